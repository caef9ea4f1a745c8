//! Computations that may outlast a frame, as values that can be sent to a worker.

use std::num::NonZeroU32;

use serde::{Deserialize, Serialize};

use crate::{Budget, Graph, OutOfBudget, invariants};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Job {
    Alexander,
    Dihedral(Vec<NonZeroU32>),
}

impl Job {
    /// The values, as the command line prints them.
    pub fn run(&self, graph: &Graph, budget: &Budget) -> Result<Vec<String>, OutOfBudget> {
        match self {
            Self::Alexander => Ok(invariants::alexander_polynomials(graph, budget)?
                .iter()
                .map(ToString::to_string)
                .collect()),
            Self::Dihedral(orders) => {
                let count =
                    |&order| Ok(invariants::dihedral_colorings(graph, order, budget)?.to_string());
                orders.iter().map(count).collect()
            }
        }
    }
}
