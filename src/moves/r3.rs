//! R3 works on a square, in the presence of a witness.
//!
//! ```text
//!   c ──b──▶ r        b
//!   │a       │a       │a   the witness
//!   ▼        ▼        ▼
//!   u ──t──▶ s        t
//! ```
//!
//! R3(b) adds J to the flows along c → u → s and takes J from those along c → r → s. R3(a) removes
//! a side whose flow is 0. R3 is the R3(b) that empties a side, then the R3(a) that removes it.

use std::collections::BTreeMap;
use std::rc::Rc;

use super::{Effect, MoveError, require};
use crate::graph::{Arrow, ArrowId, Graph, VertexId};

/// Five different arrows in the pattern above.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Square {
    pub witness: ArrowId,
    /// c → u, u → s, c → r, r → s.
    pub sides: [ArrowId; 4],
}

/// Whether each side runs with the circuit c → u → s → r → c, or against it.
pub(crate) const DIRECTIONS: [i64; 4] = [1, 1, -1, -1];

/// Every square, once: witnesses that are parallel give the same moves.
pub(super) fn squares(graph: &Graph) -> impl Iterator<Item = Square> + '_ {
    let index = Rc::new(Index::new(graph));
    let corners = graph.arrows_by_id().map(move |(left, _)| (left, Rc::clone(&index)));
    corners.flat_map(move |(left, index)| {
        let paths = index.leaving[graph.arrow(left).target.0].clone().into_iter();
        paths.flat_map(move |bottom| Rc::clone(&index).squares_on(graph, left, bottom))
    })
}

struct Index {
    leaving: Vec<Vec<ArrowId>>,
    /// By source, label and target.
    parallel: BTreeMap<[VertexId; 3], Vec<ArrowId>>,
}

impl Index {
    fn new(graph: &Graph) -> Self {
        let mut index =
            Self { leaving: vec![Vec::new(); graph.vertices().len()], parallel: BTreeMap::new() };
        for (id, arrow) in graph.arrows_by_id() {
            index.leaving[arrow.source.0].push(id);
            index.parallel.entry(arrow.vertices()).or_default().push(id);
        }
        index
    }

    fn matching(&self, vertices: [VertexId; 3]) -> &[ArrowId] {
        self.parallel.get(&vertices).map_or(&[], Vec::as_slice)
    }

    fn squares_on(
        self: Rc<Self>,
        graph: &Graph,
        left: ArrowId,
        bottom: ArrowId,
    ) -> impl Iterator<Item = Square> + '_ {
        let [c, a, _] = graph.arrow(left).vertices();
        let [_, t, s] = graph.arrow(bottom).vertices();
        let tops = 0..if left == bottom { 0 } else { self.leaving[c.0].len() };
        tops.flat_map(move |position| {
            let top = self.leaving[c.0][position];
            let [_, b, r] = graph.arrow(top).vertices();
            let squares = self.matching([r, a, s]).iter().filter_map(|&right| {
                let sides = [left, bottom, top, right];
                let distinct = (1..4).all(|side| !sides[..side].contains(&sides[side]));
                let witness = *self.matching([b, a, t]).iter().find(|id| !sides.contains(id))?;
                distinct.then_some(Square { witness, sides })
            });
            squares.collect::<Vec<_>>()
        })
    }
}

impl Square {
    fn check(&self, graph: &Graph) -> Result<(), MoveError> {
        let [left, bottom, top, right] = self.sides.map(|id| graph.arrow(id));
        let closes = left.source == top.source
            && left.target == bottom.source
            && top.target == right.source
            && bottom.target == right.target;
        require(closes, || "the four arrows do not form a square".into())?;
        require(left.label == right.label, || "no two opposite sides share a label".into())?;
        let needed = [top.label, left.label, bottom.label];
        require(graph.arrow(self.witness).vertices() == needed, || {
            let [b, a, t] = needed.map(|vertex| graph.name(vertex));
            format!("the square needs a witness from {b} to {t} with the label {a}")
        })
    }

    /// c, u, s and r.
    pub(crate) fn corners(&self, graph: &Graph) -> [VertexId; 4] {
        let [left, bottom, top, _] = self.sides.map(|id| graph.arrow(id));
        [left.source, left.target, bottom.target, top.target]
    }

    /// The arrow that this side has to be, judging by the witness and the other sides.
    pub(crate) fn needed_side(&self, graph: &Graph, side: usize) -> Arrow {
        let [b, a, t] = graph.arrow(self.witness).vertices();
        let other = |side: usize| graph.arrow(self.sides[side]);
        match side {
            0 => Arrow::new(other(2).source, a, other(1).source, 0),
            1 => Arrow::new(other(0).target, t, other(3).target, 0),
            2 => Arrow::new(other(0).source, b, other(3).source, 0),
            _ => Arrow::new(other(2).target, a, other(1).target, 0),
        }
    }

    fn circulation(&self, amount: i64) -> Vec<(ArrowId, i64)> {
        self.sides.iter().zip(DIRECTIONS).map(|(&id, direction)| (id, direction * amount)).collect()
    }

    /// The J of the R3(b) that leaves this side with flow 0.
    pub(crate) fn amount_that_empties(&self, graph: &Graph, side: usize) -> i64 {
        -graph.arrow(self.sides[side]).flow * DIRECTIONS[side]
    }

    pub(super) fn shift(&self, graph: &Graph, amount: i64) -> Result<Effect, MoveError> {
        self.check(graph)?;
        require(graph.has_flow(), || "a bare graph has no flow to shift".into())?;
        Ok(Effect { shifts: self.circulation(amount), ..Effect::default() })
    }

    pub(super) fn remove(&self, graph: &Graph, side: usize) -> Result<Effect, MoveError> {
        self.check(graph)?;
        let shifts = self.circulation(self.amount_that_empties(graph, side));
        Ok(Effect { shifts, removed: Some(self.sides[side]), merged: None })
    }

    pub(super) fn remove_unloaded(&self, graph: &Graph, side: usize) -> Result<Effect, MoveError> {
        let flow = graph.arrow(self.sides[side]).flow;
        require(flow == 0, || format!("the side's flow is {flow}, not 0"))?;
        self.remove(graph, side)
    }
}
