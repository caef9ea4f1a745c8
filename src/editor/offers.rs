//! The moves that are on offer.

use std::rc::Rc;

use super::memo::Same;
use super::{Editor, Part};
use crate::graph::Graph;
use crate::moves::{self, Move};

/// More would be no use in a list, and k parallel arrows can make about k⁴.
const MAX_OFFERS: usize = 200;
const MAX_SEARCHED: usize = 200_000;

#[derive(Debug, PartialEq)]
pub enum Offers {
    /// Moves keep a flow balanced, so they need one that is.
    Unbalanced,
    Moves {
        moves: Vec<Move>,
        is_complete: bool,
    },
}

impl Editor {
    pub fn shift(&self) -> i64 {
        self.shift
    }

    /// The moves at the selected vertex or arrow, or else all of them.
    pub fn offers(&self) -> Rc<Offers> {
        let graph = &self.document().graph;
        let key = (Same::of(graph), self.selection, self.shift);
        self.cache.offers.get(key, || offers(graph, self.selection, self.shift))
    }
}

fn offers(graph: &Graph, selection: Option<Part>, shift: i64) -> Offers {
    if graph.check_balance().is_err() {
        return Offers::Unbalanced;
    }
    let is_at_selection = |found: &Move| {
        let mut arrows =
            found.arrows().into_iter().chain(found.square().map(|square| square.witness));
        match selection {
            Some(Part::Arrow(arrow)) => arrows.any(|id| id == arrow),
            Some(Part::Vertex(v)) => {
                arrows.any(|id| graph.arrow(id).source == v || graph.arrow(id).target == v)
            }
            _ => true,
        }
    };
    let mut search = moves::find_with_halves(graph, shift);
    let moves =
        search.by_ref().take(MAX_SEARCHED).filter(is_at_selection).take(MAX_OFFERS).collect();
    Offers::Moves { moves, is_complete: search.next().is_none() }
}
