//! Linking numbers.

use std::collections::BTreeMap;

use crate::graph::{Arrow, ArrowId, Comte, Graph};

/// The linking matrix of a comte. It need not be symmetric.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Linking {
    components: usize,
    non_zero: BTreeMap<(usize, usize), i128>,
}

impl Linking {
    /// The rows. Entry `j` of row `i` is lk_ij, and the diagonal is 0.
    pub fn rows(&self) -> impl ExactSizeIterator<Item = Vec<i128>> + '_ {
        (0..self.components).map(|i| {
            (0..self.components).map(|j| self.non_zero.get(&(i, j)).copied().unwrap_or(0)).collect()
        })
    }
}

/// lk_ij is the sum of the flows of the arrows in component `j` whose label is in component `i`.
pub fn linking(comte: &Comte) -> Linking {
    let graph = comte.graph();
    let component_of = graph.component_indices();
    let mut non_zero = BTreeMap::new();
    for arrow in graph.arrows() {
        let entry = (component_of[arrow.label.0], component_of[arrow.source.0]);
        *non_zero.entry(entry).or_default() += i128::from(arrow.flow);
    }
    non_zero.retain(|(i, j), sum| i != j && *sum != 0);
    Linking { components: graph.components().len(), non_zero }
}

/// The arrows whose flows lk_ij adds up.
pub(crate) fn linking_arrows(graph: &Graph, i: usize, j: usize) -> Vec<ArrowId> {
    let component_of = graph.component_indices();
    let counts = |arrow: &Arrow| [arrow.label, arrow.source].map(|v| component_of[v.0]) == [i, j];
    graph.arrows_by_id().filter(|(_, arrow)| i != j && counts(arrow)).map(|(id, _)| id).collect()
}
