//! Why a move does not apply at a vertex or an arrow.

use super::{Move, MoveKind, Pattern, r0};
use crate::graph::{ArrowId, End, Graph, VertexId};

/// The condition of R0 that a vertex fails, if any.
pub(crate) fn at_vertex(graph: &Graph, vertex: VertexId) -> Option<String> {
    r0::check_leaf(graph, vertex).err().map(|failure| failure.to_string())
}

/// The condition that fails for a kind of move, given that none applies at this arrow.
pub(crate) fn at_arrow(graph: &Graph, id: ArrowId, kind: MoveKind) -> String {
    let arrow = graph.arrow(id);
    let [source, label, target] = arrow.vertices().map(|vertex| graph.name(vertex));
    match kind {
        MoveKind::R0 => {
            let mut failures = Vec::from_iter(
                End::BOTH.iter().filter_map(|&end| at_vertex(graph, arrow.end(end))),
            );
            failures.dedup();
            failures.join(", and ")
        }
        MoveKind::R1 => {
            let failure = Move(Pattern::R1 { arrow: id, kept: End::Source }).effect(graph).err();
            failure.map(|failure| failure.to_string()).unwrap_or_default()
        }
        MoveKind::R2a => format!("no other arrow labeled {label} leaves {source}"),
        MoveKind::R2b => format!("no other arrow labeled {label} enters {target}"),
        MoveKind::R3 | MoveKind::R3a | MoveKind::R3b => {
            missing_witness(graph, id).unwrap_or_else(|| {
                "the arrow is no side of a square in which two opposite sides share a label"
                    .to_owned()
            })
        }
    }
}

fn missing_witness(graph: &Graph, id: ArrowId) -> Option<String> {
    let mut leaving = vec![Vec::new(); graph.vertices().len()];
    graph.arrows_by_id().for_each(|(id, arrow)| leaving[arrow.source.0].push(id));
    let after = |id: ArrowId| leaving[graph.arrow(id).target.0].iter().copied();
    let paths = leaving.iter().flat_map(|starts| {
        let paths = move || {
            starts.iter().flat_map(move |&first| after(first).map(move |second| [first, second]))
        };
        paths().flat_map(move |[left, bottom]| {
            paths().map(move |[top, right]| [left, bottom, top, right])
        })
    });
    // A dense graph has too many pairs of paths to look at them all for the sake of a message.
    let [left, bottom, top, _] = paths.take(1_000_000).find(|&sides| {
        let [left, bottom, _, right] = sides.map(|id| graph.arrow(id));
        let distinct = (1..4).all(|side| !sides[..side].contains(&sides[side]));
        distinct
            && sides.contains(&id)
            && left.label == right.label
            && bottom.target == right.target
    })?;
    let [b, a, t] = [top, left, bottom].map(|side| graph.name(graph.arrow(side).label));
    Some(format!("its square needs a fifth arrow as a witness, from {b} to {t} with the label {a}"))
}
