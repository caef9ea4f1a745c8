//! R1 contracts an arrow labeled by its source or its target, or deletes such a loop.
//!
//! ```text
//!   a ──a,I──▶ b     ⇌     a = b     ⇌     a ──b,I──▶ b
//!
//!   a ──a,I──▶ a     ⇌     a
//! ```

use super::{Effect, MoveError, Pattern, require};
use crate::graph::{Arrow, ArrowId, End, Graph};

fn is_labeled_by_an_end(arrow: &Arrow) -> bool {
    arrow.label == arrow.source || arrow.label == arrow.target
}

pub(super) fn find(graph: &Graph) -> impl Iterator<Item = Pattern> + '_ {
    graph.arrows_by_id().filter(|(_, arrow)| is_labeled_by_an_end(arrow)).map(|(id, arrow)| {
        let kept = if arrow.source <= arrow.target { End::Source } else { End::Target };
        Pattern::R1 { arrow: id, kept }
    })
}

pub(super) fn effect(graph: &Graph, id: ArrowId, kept: End) -> Result<Effect, MoveError> {
    let arrow = graph.arrow(id);
    require(is_labeled_by_an_end(&arrow), || {
        format!("the label {} is neither end of the arrow", graph.name(arrow.label))
    })?;
    let merged = (!arrow.is_loop()).then(|| (arrow.end(kept.opposite()), arrow.end(kept)));
    Ok(Effect { removed: Some(id), merged, ..Effect::default() })
}
