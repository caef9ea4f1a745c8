//! R0 deletes a leaf that labels no arrow. Its arrow may point either way.
//!
//! ```text
//!   a ──t,0──▶ b     ⇌     a
//! ```

use super::{Effect, MoveError, Pattern, require};
use crate::graph::{ArrowId, End, Graph, VertexId};

pub(super) fn find(graph: &Graph) -> impl Iterator<Item = Pattern> + '_ {
    let mut mentions = vec![0_usize; graph.vertices().len()];
    for vertex in graph.arrows().iter().flat_map(|arrow| arrow.vertices()) {
        mentions[vertex.0] += 1;
    }
    let ends = graph.arrows_by_id().flat_map(|(id, arrow)| End::BOTH.map(|end| (id, arrow, end)));
    ends.filter(move |&(_, arrow, end)| mentions[arrow.end(end).0] == 1)
        .map(|(arrow, _, leaf)| Pattern::R0 { arrow, leaf })
}

pub(super) fn check_leaf(graph: &Graph, leaf: VertexId) -> Result<(), MoveError> {
    let name = graph.name(leaf);
    let ends = graph.arrows().iter().flat_map(|arrow| [arrow.source, arrow.target]);
    let valence = ends.filter(|&vertex| vertex == leaf).count();
    require(valence == 1, || format!("{name} has valence {valence}, not 1"))?;
    let labels = graph.arrows().iter().any(|arrow| arrow.label == leaf);
    require(!labels, || format!("{name} labels an arrow"))
}

pub(super) fn effect(graph: &Graph, id: ArrowId, end: End) -> Result<Effect, MoveError> {
    let arrow = graph.arrow(id);
    check_leaf(graph, arrow.end(end))?;
    // Nothing else mentions the leaf, so to merge it into its neighbor is to delete it.
    let merged = Some((arrow.end(end), arrow.end(end.opposite())));
    Ok(Effect { removed: Some(id), merged, ..Effect::default() })
}
