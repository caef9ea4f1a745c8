//! Connected components.

use super::{Graph, VertexId};

/// Disjoint sets of the numbers below a bound. Each set is known by its least member.
pub(crate) struct Partition(Vec<usize>);

impl Partition {
    pub fn new(size: usize) -> Self {
        Self((0..size).collect())
    }

    pub fn find(&mut self, mut member: usize) -> usize {
        while self.0[member] != member {
            self.0[member] = self.0[self.0[member]];
            member = self.0[member];
        }
        member
    }

    /// Returns whether the two were in different sets.
    pub fn join(&mut self, a: usize, b: usize) -> bool {
        let (a, b) = (self.find(a), self.find(b));
        self.0[a.max(b)] = a.min(b);
        a != b
    }

    /// The sets, ordered by their least members.
    pub fn sets(mut self) -> Vec<Vec<usize>> {
        let mut sets = vec![Vec::new(); self.0.len()];
        for member in 0..sets.len() {
            sets[self.find(member)].push(member);
        }
        sets.retain(|set| !set.is_empty());
        sets
    }
}

impl Graph {
    /// The connected components, ordered by their first vertices. Labels connect nothing.
    pub fn components(&self) -> Vec<Vec<VertexId>> {
        let mut partition = Partition::new(self.names.len());
        for arrow in &self.arrows {
            partition.join(arrow.source.0, arrow.target.0);
        }
        partition.sets().into_iter().map(|set| set.into_iter().map(VertexId).collect()).collect()
    }
}
