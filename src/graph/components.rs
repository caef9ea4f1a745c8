//! Connected components.

use super::{Arrow, Graph, VertexId};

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
        self.classes(|arrow| arrow.source)
    }

    /// For each vertex, the index of its component.
    pub(crate) fn component_indices(&self) -> Vec<usize> {
        let mut indices = vec![0; self.names.len()];
        for (index, component) in self.components().iter().enumerate() {
            component.iter().for_each(|vertex| indices[vertex.0] = index);
        }
        indices
    }

    /// The graphs whose disjoint union this is, labels included. With several, it is split.
    pub fn pieces(&self) -> Vec<Vec<VertexId>> {
        self.classes(|arrow| arrow.label)
    }

    /// Each arrow joins its ends, and one more of its vertices.
    fn classes(&self, joined: fn(&Arrow) -> VertexId) -> Vec<Vec<VertexId>> {
        let mut partition = Partition::new(self.names.len());
        for arrow in &self.arrows {
            partition.join(arrow.source.0, arrow.target.0);
            partition.join(arrow.source.0, joined(arrow).0);
        }
        partition.sets().into_iter().map(|set| set.into_iter().map(VertexId).collect()).collect()
    }
}
