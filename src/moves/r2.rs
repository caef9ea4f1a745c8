//! R2 folds two arrows with one label and one source (a), or one label and one target (b).
//!
//! ```text
//!     ╭──b,I──▶ s
//!   a                ⇌     a ──b,I+J──▶ s = t
//!     ╰──b,J──▶ t
//! ```

use std::collections::BTreeMap;

use super::{Effect, MoveError, Pattern, require};
use crate::graph::{ArrowId, End, Graph};
use crate::sorting::SharedSort;

pub(super) fn find(graph: &Graph) -> impl Iterator<Item = Pattern> + '_ {
    End::BOTH.into_iter().flat_map(move |shared| {
        let mut bundles: BTreeMap<_, Vec<ArrowId>> = BTreeMap::new();
        for (id, arrow) in graph.arrows_by_id() {
            bundles.entry((arrow.end(shared), arrow.label)).or_default().push(id);
        }
        bundles.into_values().flat_map(move |mut bundle| {
            // The earlier of the two far ends keeps its name.
            bundle.shared_sort_by_key(|&id| graph.arrow(id).end(shared.opposite()));
            let pairs = (1..bundle.len()).flat_map(|j| (0..j).map(move |i| (i, j)));
            pairs.map(move |(i, j)| Pattern::R2 { kept: bundle[i], folded: bundle[j], shared })
        })
    })
}

pub(super) fn effect(
    graph: &Graph,
    kept: ArrowId,
    folded: ArrowId,
    shared: End,
) -> Result<Effect, MoveError> {
    let (first, second) = (graph.arrow(kept), graph.arrow(folded));
    require(first.label == second.label, || "the two arrows have different labels".into())?;
    require(first.end(shared) == second.end(shared), || match shared {
        End::Source => "the two arrows have different sources".into(),
        End::Target => "the two arrows have different targets".into(),
    })?;
    let (stays, gone) = (first.end(shared.opposite()), second.end(shared.opposite()));
    Ok(Effect {
        shifts: vec![(kept, second.flow)],
        removed: Some(folded),
        merged: (stays != gone).then_some((gone, stays)),
    })
}
