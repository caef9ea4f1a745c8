//! Drags that start on an arrow. Where the hand lets go decides the move:
//!
//! | After going | Move |
//! |---|---|
//! | Round a square | R3(b), once for each lap |
//! | To the mark inside a square | R3 or R3(a) removes the arrow |
//! | Onto another arrow | R2 folds them |
//! | Into one of its ends | R0 or R1 shrinks it |
//! | Off to the side | R2⁻¹: by its middle it doubles, and by an end that end splits |

use kurbo::Point;

use super::aim::{Aim, ends_along};
use super::circuit::Circuit;
use super::handles::REACH;
use crate::drawing::curve;
use crate::drawing::graph::clear_of;
use crate::drawing::scene::{Ink, Scene, Text};
use crate::editor::context::Context;
use crate::editor::input::Pane;
use crate::editor::model::command::ComteMove;
use crate::graph::{ArrowId, End};
use crate::moves::{Growth, Move, Role, local};

const MOST_SQUARES: usize = 12;
const MOST_MARKS: usize = 3;
/// In the units of the drawing.
const MARK_REACH: f64 = 24.0;
const APART: f64 = 36.0;
/// After this much of a lap, the hand is taken to be on its way round.
const UNDER_WAY: f64 = 0.3;

pub struct ArrowDrag {
    arrow: ArrowId,
    start: Point,
    hand: Point,
    circuits: Vec<Circuit>,
    /// Where to drop it to remove it.
    marks: Vec<(Point, Move)>,
    pub aim: Option<Aim>,
}

impl ArrowDrag {
    pub fn new(context: &Context, arrow: ArrowId, start: Point) -> Self {
        let (graph, figure) = (&context.document().graph, context.graph_figure());
        let mut drag =
            Self { arrow, start, hand: start, circuits: Vec::new(), marks: Vec::new(), aim: None };
        let mut taken = [context.document().vertex_places(), vec![start]].concat();
        taken.extend(graph.arrows_by_id().map(|(id, _)| figure.handle((id, Role::Label))));
        let mut outcomes = Vec::new();

        for (square, side) in local::squares_at(graph, arrow).take(MOST_SQUARES) {
            let [with, against] =
                [1, -1].map(|sense| Circuit::new(graph, &figure, (square, sense), (arrow, start)));

            let removal = local::removal(graph, square, side);
            let outcome = removal.apply(graph);
            if outcome.is_ok() && !outcomes.contains(&outcome) && outcomes.len() < MOST_MARKS {
                let place = clear_of(&taken, with.middle());
                drag.marks.push((place, removal));
                taken.push(place);
                outcomes.push(outcome);
            }
            if graph.has_flow() {
                drag.circuits.extend([with, against]);
            }
        }
        drag
    }

    /// Of those that the hand has come this far round, the one that it has kept closest to.
    fn circuit(&self, is_far_enough: fn(&Circuit) -> bool) -> Option<&Circuit> {
        let far = self.circuits.iter().filter(|circuit| is_far_enough(circuit));
        far.min_by(|a, b| a.straying.total_cmp(&b.straying))
    }

    fn under_way(&self) -> Option<&Circuit> {
        self.circuit(|circuit| circuit.is_followed && circuit.progress() > UNDER_WAY)
    }

    /// `shift` is the flow that one lap moves.
    pub fn move_to(&mut self, context: &Context, hand: Point, shift: i64) {
        let from = std::mem::replace(&mut self.hand, hand);
        self.circuits.iter_mut().for_each(|circuit| circuit.follow(from, hand));

        let forward = |found| Aim::new(context, ComteMove::Forward(found));
        let mark = self.marks.iter().find(|(place, _)| place.distance(hand) < MARK_REACH);
        self.aim = if let Some(circuit) = self.circuit(|circuit| circuit.laps() > 0) {
            let amount = shift.saturating_abs().saturating_mul(circuit.sense * circuit.laps());
            forward(local::shift(circuit.square, amount))
        } else if let Some(&(_, removal)) = mark {
            forward(removal)
        } else if self.under_way().is_some() {
            None
        } else {
            match self.dropped(context) {
                Some(found) => found.and_then(forward),
                None => self.pulled_apart(context),
            }
        };
    }

    /// If the hand is on a vertex or an arrow: the move that this makes, if there is one.
    fn dropped(&self, context: &Context) -> Option<Option<Move>> {
        let (graph, figure) = (&context.document().graph, context.graph_figure());
        let reach = 1.5 * REACH * context.pixel(Pane::Comte);
        if let Some(vertex) = figure.vertex_at(self.hand, reach / 2.0) {
            let end = End::BOTH.into_iter().find(|&end| graph.arrow(self.arrow).end(end) == vertex);
            return Some(end.and_then(|end| local::shrinking(graph, self.arrow, end)));
        }
        figure.arrow_at(self.hand, reach).map(|other| local::folding(graph, self.arrow, other))
    }

    fn pulled_apart(&self, context: &Context) -> Option<Aim> {
        let (arrow, figure) = (self.arrow, context.graph_figure());
        let route = figure.route(arrow);
        if curve::nearest(route, self.hand).0 < APART || self.start.distance(self.hand) < APART {
            return None;
        }

        let part = curve::nearest(route, self.start).1 / (route.len() - 1) as f64;
        let far = if part < 0.5 { End::Source } else { End::Target };
        let growth = if (part - 0.5).abs() < 0.13 {
            Growth::Double { arrow, shared: far, flow: 0 }
        } else {
            let vertex = context.document().graph.arrow(arrow).end(far);
            let mut dealt = ends_along(context, vertex, self.hand - figure.disc(vertex).center);
            dealt.retain(|&(id, _)| id != arrow);
            Growth::Unfold { arrow, shared: far.opposite(), dealt }
        };
        Some(Aim::new(context, ComteMove::Inverse(growth))?.holding(context, self.hand))
    }

    pub fn hint(&self) -> &'static str {
        match (self.under_way(), self.marks.is_empty()) {
            (Some(_), _) => "Go on, all the way round the square, to shift its flow.",
            (None, false) => {
                "Drop it on the mark to remove it, or go round the square to shift its flow."
            }
            (None, true) => {
                "Pull it aside to unfold it. It folds onto an arrow with the same label and a shared end."
            }
        }
    }

    pub fn paint(&self, context: &Context, scene: &mut Scene) {
        let lapped = self.circuit(|circuit| circuit.laps() > 0);
        if let Some(circuit) = lapped.or(self.under_way()) {
            return scene.arrow(circuit.trail(), 6.0, 22.0, Ink::Faint, 0.55);
        }

        let is_apart = self.aim.as_ref().is_some_and(|aim| aim.prospect.step.is_inverse());
        if !is_apart {
            let figure = context.graph_figure();
            let (arrow, route) =
                (context.document().graph.arrow(self.arrow), figure.route(self.arrow));
            let band = curve::spline(&[route[0], self.hand, route[route.len() - 1]], false, 4.0);
            let [from, to] = [arrow.source, arrow.target].map(|end| figure.disc(end).radius);
            scene.dashes(&curve::trimmed(&band, from, to), 1.9, Ink::Faint, 1.0);
        }
        for &(place, removal) in &self.marks {
            let is_hit = place.distance(self.hand) < MARK_REACH;
            let text = Text::words(&removal.kind().to_string(), 17.0);
            scene.tag(text, place, if is_hit { Ink::Glow } else { Ink::Witness }, 1.0);
        }
    }
}
