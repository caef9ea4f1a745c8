//! The move that does a given thing at given vertices or arrows, if there is one.

use super::{Move, Pattern, Square, r3};
use crate::graph::{Arrow, ArrowId, End, Graph, VertexId};

/// Parallel arrows can make very many squares, and the rest would look the same.
const MOST_SQUARES_SEARCHED: usize = 20_000;

fn first_that_applies(graph: &Graph, patterns: impl IntoIterator<Item = Pattern>) -> Option<Move> {
    patterns.into_iter().map(Move).find(|found| found.apply(graph).is_ok())
}

/// Makes two vertices one. `kept` keeps its name, unless it is a leaf that goes.
pub(crate) fn joining(graph: &Graph, gone: VertexId, kept: VertexId) -> Option<Move> {
    let at = |vertex, end| graph.arrows_by_id().filter(move |(_, arrow)| arrow.end(end) == vertex);
    let mut between = Vec::new();
    let mut folds = Vec::new();
    for shared in End::BOTH {
        let end = shared.opposite();
        for (id, arrow) in at(gone, end) {
            if arrow.end(shared) == kept {
                between.extend(shrinking(graph, id, shared));
            }
            let hinge = |arrow: Arrow| (arrow.end(shared), arrow.label);
            let fits = at(kept, end).find(|&(_, other)| hinge(other) == hinge(arrow));
            folds.extend(fits.map(|(kept, _)| Pattern::R2 { kept, folded: id, shared }));
        }
    }
    between.first().copied().or_else(|| first_that_applies(graph, folds))
}

/// Shrinks an arrow into its end `kept`, or else deletes the leaf at that end.
pub(crate) fn shrinking(graph: &Graph, arrow: ArrowId, kept: End) -> Option<Move> {
    let patterns = [
        Pattern::R0 { arrow, leaf: kept.opposite() },
        Pattern::R1 { arrow, kept },
        Pattern::R0 { arrow, leaf: kept },
    ];
    first_that_applies(graph, patterns)
}

pub(crate) fn folding(graph: &Graph, folded: ArrowId, kept: ArrowId) -> Option<Move> {
    first_that_applies(graph, End::BOTH.map(|shared| Pattern::R2 { kept, folded, shared }))
}

/// The squares that have this arrow as a side, each with the index of that side.
pub(crate) fn squares_at(graph: &Graph, arrow: ArrowId) -> impl Iterator<Item = (Square, usize)> {
    let squares = r3::squares(graph).take(MOST_SQUARES_SEARCHED);
    squares.filter_map(move |square| Some((square, square.sides.iter().position(|&s| s == arrow)?)))
}

/// R3(a) if the side carries no flow, and otherwise R3.
pub(crate) fn removal(graph: &Graph, square: Square, side: usize) -> Move {
    let is_unloaded = graph.has_flow() && graph.arrow(square.sides[side]).flow == 0;
    Move(if is_unloaded { Pattern::R3a { square, side } } else { Pattern::R3 { square, side } })
}

pub(crate) fn shift(square: Square, amount: i64) -> Move {
    Move(Pattern::R3b { square, amount })
}
