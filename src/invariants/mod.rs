//! Invariants of graphs and comtes under R0–R3.
//!
//! The components, which are one too, are [`Graph::components`](crate::Graph::components).

mod alexander;
mod colorings;
mod group;
mod linking;
mod presentation;
mod search;
mod state_sum;
mod unnumbered;
mod words;

pub use alexander::{Multivariate, alexander_polynomials, multivariable_alexander_polynomials};
pub(crate) use alexander::{is_no_link, relation_matrix};
pub(crate) use colorings::{ColoringList, PartialColoring};
pub use colorings::{colorings, dihedral_colorings};
pub use group::{Relation, group_relations};
pub(crate) use linking::linking_arrows;
pub use linking::{Linking, linking};
pub(crate) use presentation::{Presentation, Structure};
pub use state_sum::{StateSum, state_sum};
pub(crate) use unnumbered::{linking_class, multivariable_classes};

use crate::algebra::{Ring, SparseMatrix};
use crate::graph::{Graph, VertexId};

/// The equations `t(a)·b + (1 − t(b))·a − c = 0`, a row for each arrow from `b` to `c` with label `a`.
fn linear_relations<R: Ring>(graph: &Graph, t: impl Fn(VertexId) -> R, one: R) -> SparseMatrix<R> {
    let mut matrix = SparseMatrix::new(graph.arrows().len(), graph.vertices().len());
    for (row, arrow) in graph.arrows().iter().enumerate() {
        matrix.add(row, arrow.source.0, t(arrow.label));
        matrix.add(row, arrow.label.0, one.plus(&t(arrow.source).negated()));
        matrix.add(row, arrow.target.0, one.negated());
    }
    matrix
}

#[cfg(test)]
mod tests;
#[cfg(test)]
mod tests_of_colorings;
