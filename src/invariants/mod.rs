//! Invariants of graphs and comtes under R0–R3.
//!
//! The components, which are one too, are [`Graph::components`](crate::Graph::components).

mod alexander;
mod colorings;
mod group;
mod linking;

pub use alexander::alexander_polynomials;
pub(crate) use alexander::relation_matrix;
pub use colorings::dihedral_colorings;
pub use group::{Relation, group_relations};
pub use linking::{Linking, linking};

use crate::algebra::{Ring, SparseMatrix};
use crate::graph::Graph;

/// The equations `t·b + (1 − t)·a − c = 0`, a row for each arrow from `b` to `c` with label `a`.
fn linear_relations<R: Ring>(graph: &Graph, t: R, one: R) -> SparseMatrix<R> {
    let coefficients = [t.clone(), one.plus(&t.negated()), one.negated()];
    let mut matrix = SparseMatrix::new(graph.arrows().len(), graph.vertices().len());
    for (row, arrow) in graph.arrows().iter().enumerate() {
        for (vertex, coefficient) in arrow.vertices().iter().zip(&coefficients) {
            matrix.add(row, vertex.0, coefficient);
        }
    }
    matrix
}

#[cfg(test)]
mod tests;
