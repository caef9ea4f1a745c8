//! The comte moves that are on offer.

use std::collections::BTreeSet;

use crate::editor::input::Part;
use crate::graph::{ArrowId, End, Graph};
use crate::moves::{self, Growth, Move, MoveKind, Square, obstacles};

/// More would be no use in a list, and k parallel arrows can make about k⁴.
const MAX_OFFERS: usize = 200;
const MAX_SEARCHED: usize = 200_000;

/// All are empty while the flow does not balance.
#[derive(Debug, Default, PartialEq)]
pub struct Offers {
    pub moves: Vec<Move>,
    /// Whether there are more of those than are listed.
    pub has_more: bool,
    /// Inverse moves that need no choice.
    pub sides: Vec<Growth>,
    /// Inverse moves to start a draft from.
    pub drafts: Vec<Growth>,
    /// The moves that do not apply at the selection, and why not.
    pub failures: Vec<(MoveKind, String)>,
}

impl Offers {
    /// The moves at the selected vertex or arrow, or else all of them. Each R3(b) shifts by `shift`.
    pub fn new(graph: &Graph, selection: Option<Part>, shift: i64) -> Self {
        if graph.check_balance().is_err() {
            return Self::default();
        }

        let is_selected = |id: &ArrowId| match (selection, graph.arrows().get(id.0)) {
            (Some(Part::Arrow(arrow)), _) => *id == arrow,
            (Some(Part::Vertex(vertex)), arrow) => {
                arrow.is_some_and(|a| a.source == vertex || a.target == vertex)
            }
            _ => true,
        };
        let is_on_square =
            |square: Square| square.sides.iter().chain([&square.witness]).any(is_selected);
        let is_at_selection = |found: &Move| {
            found.arrows().iter().any(is_selected) || found.square().is_some_and(is_on_square)
        };

        let mut search = moves::find_with_halves(graph, shift);
        let moves: Vec<Move> =
            search.by_ref().take(MAX_SEARCHED).filter(is_at_selection).take(MAX_OFFERS).collect();
        let has_more = search.next().is_some();

        let mut sides = moves::missing_sides(graph, MAX_OFFERS);
        sides.retain(
            |growth| matches!(*growth, Growth::Side { square, .. } if is_on_square(square)),
        );

        let dealt = BTreeSet::new();
        let (drafts, failures) = match selection {
            Some(Part::Vertex(vertex)) => {
                let drafts = vec![
                    Growth::Leaf { at: vertex, label: vertex, leaf: End::Target },
                    Growth::Loop { vertex, flow: 0 },
                    Growth::Split { vertex, dealt, new_end: End::Target, label: End::Source },
                ];
                (
                    drafts,
                    Vec::from_iter(
                        obstacles::at_vertex(graph, vertex).map(|why| (MoveKind::R0, why)),
                    ),
                )
            }
            Some(Part::Arrow(arrow)) => {
                let kinds =
                    [MoveKind::R0, MoveKind::R1, MoveKind::R2a, MoveKind::R2b, MoveKind::R3];
                let absent = kinds
                    .into_iter()
                    .filter(|&kind| !has_more && moves.iter().all(|found| found.kind() != kind));
                let drafts =
                    End::BOTH.map(|shared| Growth::Unfold { arrow, shared, dealt: dealt.clone() });
                (
                    drafts.to_vec(),
                    absent.map(|kind| (kind, obstacles::at_arrow(graph, arrow, kind))).collect(),
                )
            }
            _ => Default::default(),
        };
        Self { moves, has_more, sides, drafts, failures }
    }
}
