//! The graph Y_n, and its faces.
//!
//! A vertex is a non-empty set of the numbers 1, …, n, held as bits; y_m has those whose greatest
//! is m. An arrow adds a smaller number s to a set, and its label is the new set up to s.

use crate::graph::{Arrow, ArrowId, Graph, Homomorphism, VertexId};
use crate::{Budget, OutOfBudget};

/// D_s^0 or D_s^1, an embedding of Y_{n−1} in Y_n.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Face {
    /// s, from 1 to n − 1.
    pub direction: usize,
    pub is_far: bool,
}

impl Face {
    pub fn all(degree: usize) -> impl Iterator<Item = Self> {
        (1..degree).flat_map(|direction| [false, true].map(|is_far| Self { direction, is_far }))
    }

    /// In the boundary.
    pub fn sign(self) -> i64 {
        if (self.direction % 2 == 1) == self.is_far { 1 } else { -1 }
    }

    fn image(self, set: usize) -> usize {
        let bit = 1 << (self.direction - 1);
        let (low, high) = (set % bit, set - set % bit);
        low + 2 * high + if self.is_far && high > 0 { bit } else { 0 }
    }
}

pub(crate) struct Cube {
    pub graph: Graph,
    pub degree: usize,
    /// For each set, the first of the arrows that end there.
    first_arrows: Vec<usize>,
}

impl Cube {
    pub fn new(degree: usize, budget: &Budget) -> Result<Self, OutOfBudget> {
        let sets = Some(degree).filter(|&degree| degree < 26).ok_or(OutOfBudget::Memory)?;
        let sets: usize = 1 << sets;
        budget.check_room(sets, 100 * degree)?;
        let (mut graph, mut first_arrows) = (Graph::default(), vec![0]);
        for set in 1..sets {
            let members = (0..degree).filter(|bit| set >> bit & 1 == 1);
            let digits: Vec<String> = members.clone().map(|bit| (bit + 1).to_string()).collect();
            graph.add_vertex(digits.join(if degree < 10 { "" } else { "_" }));
            first_arrows.push(graph.arrows().len());
            for bit in members.take(digits.len() - 1).map(|bit| 1 << bit) {
                let [source, label, target] = [set - bit, set % (2 * bit), set].map(Self::vertex);
                graph.add_arrow(Arrow::new(source, label, target, 0));
            }
        }
        Ok(Self { graph, degree, first_arrows })
    }

    pub fn vertex(set: usize) -> VertexId {
        VertexId(set - 1)
    }

    /// The vertices 1, …, n.
    pub fn corners(&self) -> impl Iterator<Item = VertexId> + use<> {
        (0..self.degree).map(|bit| Self::vertex(1 << bit))
    }

    pub fn face(&self, face: Face) -> Homomorphism {
        // Y_{n−1} has the first vertices and the first arrows.
        let sets = 1 << (self.degree - 1);
        let image = |arrow: &Arrow| {
            let [source, target] = [arrow.source, arrow.target].map(|v| face.image(v.0 + 1));
            let earlier = (target % (target - source)).count_ones();
            ArrowId(self.first_arrows[target] + earlier as usize)
        };
        Homomorphism {
            vertices: (1..sets).map(|set| Self::vertex(face.image(set))).collect(),
            arrows: self.graph.arrows()[..self.first_arrows[sets]].iter().map(image).collect(),
        }
    }
}
