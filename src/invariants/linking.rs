//! Linking numbers.

use std::collections::BTreeMap;

use crate::graph::{ArrowId, Comte, Graph};

/// The linking matrix of a comte. It need not be symmetric.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Linking {
    components: usize,
    non_zero: BTreeMap<(usize, usize), i128>,
}

impl Linking {
    pub(crate) fn entry(&self, row: usize, column: usize) -> i128 {
        self.non_zero.get(&(row, column)).copied().unwrap_or(0)
    }

    /// The rows. Entry `j` of row `i` is lk_ij, and the diagonal is 0.
    pub fn rows(&self) -> impl ExactSizeIterator<Item = Vec<i128>> + '_ {
        (0..self.components).map(|i| (0..self.components).map(|j| self.entry(i, j)).collect())
    }
}

/// lk_ij is the sum of the flows of the arrows in component `j` whose label is in component `i`.
pub fn linking(comte: &Comte) -> Linking {
    let graph = comte.graph();
    let sum =
        |arrows: Vec<ArrowId>| arrows.iter().map(|&id| i128::from(graph.arrow(id).flow)).sum();
    let sums = linking_arrows(graph).into_iter().map(|(entry, arrows)| (entry, sum(arrows)));
    let non_zero = sums.filter(|&(_, sum)| sum != 0).collect();
    Linking { components: graph.components().len(), non_zero }
}

/// For each (i, j), the arrows whose flows lk_ij adds up.
pub(crate) fn linking_arrows(graph: &Graph) -> BTreeMap<(usize, usize), Vec<ArrowId>> {
    let component_of = graph.component_indices();
    let mut arrows: BTreeMap<_, Vec<ArrowId>> = BTreeMap::new();
    for (id, arrow) in graph.arrows_by_id() {
        arrows
            .entry((component_of[arrow.label.0], component_of[arrow.source.0]))
            .or_default()
            .push(id);
    }
    arrows.retain(|(i, j), _| i != j);
    arrows
}
