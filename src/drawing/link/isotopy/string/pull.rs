//! Pulling a strand by hand.
//!
//! The strand follows the pointer in short strides, as many as there is time for. What is left waits
//! for the next call. Each call must be given the diagram that the last one ended in.

use kurbo::{Point, Vec2};

use super::beads::{Beads, SPACING};
use super::bight::{Bight, Grip, face_ahead, holds_down};
use super::kinks::{self, Twist};
use super::relaxation::{Relaxation, Stride};
use crate::drawing::link::faces::Face;
use crate::drawing::link::isotopy::{Change, Pass};
use crate::drawing::link::{Diagram, Spot};
use crate::link::{Edge, Site};

/// Near the pointer, and when it is far ahead.
const STRIDES: [f64; 2] = [10.0, 17.0];
/// The strand is at the pointer once it is this near.
const NEAR_ENOUGH: f64 = 3.0;
/// A crossing that is this near the hand, along the strand, no longer rests.
const LOOSENED: f64 = 50.0;
/// The hand stays this many beads from a crossing that holds its strand down.
const CLEAR_BEADS: f64 = 2.5;
/// It is stuck after this many strides in a row that gain less than this share of their way.
const MOST_FUTILE: usize = 12;
const LEAST_GAIN: f64 = 0.08;
/// After a twist, the pointer goes this far before the strand follows it again.
const END_OF_A_TWIST: f64 = 50.0;

#[derive(Clone, Debug, PartialEq)]
pub struct Pull {
    string: Relaxation,
    target: Point,
    pass: Pass,
    /// The way that the hand last went.
    heading: Vec2,
    twist: Twist,
    /// The sign of a kink that the hand has asked for.
    wanted_kink: Option<bool>,
    /// A hand that goes on round would push its new kink shut again.
    has_twisted: bool,
    /// Where the pointer made a kink, while it is still near. The rest of its circle would drag the
    /// kink across the strand.
    twisted_at: Option<Point>,
    futile_strides: usize,
    /// The ends of the edge that was taken. The hand lays a bight between them.
    resting: Vec<usize>,
}

impl Pull {
    /// `pixel` is the size of one in the drawing.
    pub fn new(diagram: &Diagram, hand: Spot, pixel: f64) -> Self {
        let ends = diagram.edge_at(hand).map(|(edge, _)| diagram.plane().ends(edge));
        Self {
            resting: ends.into_iter().flatten().map(|end| end.crossing).collect(),
            string: Relaxation::held(diagram, pixel, hand),
            target: diagram.shadow().point(hand),
            pass: Pass::Over,
            heading: Vec2::ZERO,
            twist: Twist::default(),
            wanted_kink: None,
            has_twisted: false,
            twisted_at: None,
            futile_strides: 0,
        }
    }

    fn spot(&self) -> Spot {
        self.string.hand.expect("a pulled string is held")
    }

    /// Where the strand is held.
    pub fn hand(&self, diagram: &Diagram) -> Point {
        diagram.shadow().point(self.spot())
    }

    pub fn target(&self) -> Point {
        self.target
    }

    pub fn is_stuck(&self) -> bool {
        self.futile_strides >= MOST_FUTILE
    }

    /// Whether the strand has yet to reach the pointer, and may.
    pub fn lags(&self, diagram: &Diagram) -> bool {
        !self.is_stuck()
            && self.twisted_at.is_none()
            && self.hand(diagram).distance(self.target) > NEAR_ENOUGH * self.string.unit
    }

    /// The small face that the hand is pressing on.
    pub fn face_ahead(&self, diagram: &Diagram) -> Option<Face> {
        face_ahead(diagram, self.spot(), self.heading).map(|(_, face)| face)
    }

    pub fn aim(&mut self, target: Point, pass: Pass) {
        // A strand that is stuck tries once more at each move of the pointer.
        self.futile_strides = self.futile_strides.min(MOST_FUTILE - 1);
        self.target = target;
        self.pass = pass;
        self.twisted_at.take_if(|at| at.distance(target) > END_OF_A_TWIST * self.string.unit);
        if let Some(is_clockwise) = self.twist.follow(target, self.string.unit) {
            self.wanted_kink = Some(is_clockwise);
        }
    }

    /// Strides towards the pointer until it is there, or `work` is spent. Returns each stage.
    pub fn advance(&mut self, start: &Diagram, mut work: usize) -> Vec<Change> {
        let mut changes: Vec<Change> = Vec::new();
        let mut is_spent = false;
        loop {
            let diagram = changes.last().map_or(start, |change| &change.diagram);
            if is_spent || !self.lags(diagram) {
                changes.extend(self.add_kink(diagram).inspect(|change| self.follow(change)));
                return changes;
            }

            let way = self.target - self.hand(diagram);
            let distance = way.length() / self.string.unit;
            let stride = way / (distance / distance.clamp(STRIDES[0], STRIDES[1])).ceil();
            self.heading = stride;
            let change = self.stride(diagram, stride);
            work = work.saturating_sub(self.string.last_work());
            is_spent = work < self.string.work();

            let left =
                change.as_ref().map(|change| self.hand(&change.diagram).distance(self.target));
            let has_gained =
                left.is_some_and(|left| way.length() - left > LEAST_GAIN * stride.length());
            self.futile_strides = if has_gained { 0 } else { self.futile_strides + 1 };
            changes.extend(change.inspect(|change| self.follow(change)));
        }
    }

    /// One step without a move, while the hand holds still.
    pub fn wait(&mut self, diagram: &Diagram, pace: f64) -> Option<Change> {
        let beads = Beads::of(diagram);
        let closing = self.closing(diagram).map(|(edge, _)| edge);
        let bight = self.bight(diagram, &beads, closing);
        self.string.rest(diagram, &beads, Some(&bight), pace).inspect(|change| self.follow(change))
    }

    pub fn let_go(self) -> Relaxation {
        self.string
    }

    /// Finds the resting crossings again, and lets go of those that the hand has come to.
    fn follow(&mut self, change: &Change) {
        self.keep_hand_clear(&change.diagram);
        let (shadow, hand) = (change.diagram.shadow(), self.spot());
        let is_near = |spot: &Spot| {
            spot.strand == hand.strand && shadow.offset(hand, *spot).abs() * SPACING < LOOSENED
        };
        self.resting = (0..change.origins.len())
            .filter(|&new| change.origins[new].is_some_and(|old| self.resting.contains(&old)))
            .filter(|&new| !shadow.meetings()[new].spots.iter().any(is_near))
            .collect();
    }

    /// A hand cannot go under a strand with its string. It slips back along the string instead.
    fn keep_hand_clear(&mut self, diagram: &Diagram) {
        let hand = self.spot();
        let passages = diagram.plane().components[hand.strand].iter();
        let holding = passages.filter(|&&passage| holds_down(diagram, passage, self.pass));
        let offsets = holding.map(|&passage| diagram.shadow().offset(hand, diagram.spot(passage)));
        let slip: f64 =
            offsets.map(|offset| (CLEAR_BEADS - offset.abs()).max(0.0).copysign(-offset)).sum();

        let count = diagram.strands()[hand.strand].len() as f64;
        self.string.hand = Some(Spot { along: (hand.along + slip + count) % count, ..hand });
    }

    /// The hand's edge and the move there, if the face ahead allows one.
    fn closing(&self, diagram: &Diagram) -> Option<(Edge, Site)> {
        let (edge, face) = face_ahead(diagram, self.spot(), self.heading)?;
        Some((edge, face.verdict.ok()?))
    }

    fn bight(&self, diagram: &Diagram, beads: &Beads, closing: Option<Edge>) -> Bight {
        let grip = Grip { hand: self.spot(), pass: self.pass, closing, resting: &self.resting };
        Bight::lifted(diagram, beads, &grip, self.string.unit)
    }

    fn stride(&mut self, diagram: &Diagram, way: Vec2) -> Option<Change> {
        let closing = match self.closing(diagram) {
            Some((_, Site::Kink(_))) if self.has_twisted => None,
            Some((kink, Site::Kink(_))) => {
                let shrunk = kinks::shrunk(diagram, kink, self.spot(), way, self.string.unit);
                if let Some(shrunk) = shrunk {
                    return Some(self.regrip(diagram, shrunk));
                }
                None
            }
            other => other.map(|(edge, _)| edge),
        };
        let beads = Beads::of(diagram);
        let bight = self.bight(diagram, &beads, closing);
        self.string.stride(diagram, &beads, &bight, &Stride { way, pass: self.pass })
    }

    fn add_kink(&mut self, diagram: &Diagram) -> Option<Change> {
        let positive = self.wanted_kink.take().filter(|_| self.pass != Pass::Virtually)?;
        let curled = kinks::curled(diagram, self.spot(), positive, self.string.unit)?;
        self.has_twisted = true;
        self.twisted_at = Some(self.target);
        Some(self.regrip(diagram, curled))
    }

    fn regrip(&mut self, before: &Diagram, (change, hand): (Change, Spot)) -> Change {
        self.string.regrip(before, &change.diagram, hand);
        change
    }
}
