//! Pulling a strand by hand. Lengths are in units of the pen.
//!
//! The strand follows in short strides. A stride that would make two moves at once is cut down
//! until it makes one. A face that allows no move is not squeezed past a small size: the strand is
//! pinned there, and the rest of it goes on.

use kurbo::{Point, Vec2};

use super::Change;
use crate::drawing::curve::{self, ease};
use crate::drawing::link::faces::{Face, Obstacle};
use crate::drawing::link::{Diagram, STEP, Spot};

const STRIDE: f64 = 8.0;
/// Bounds the work for one report of the pointer. The strand catches up at the next.
const MAX_ATTEMPTS: usize = 400;
/// This much of the strand on either side moves with the hand, which keeps the tip round.
const GRIP: f64 = 24.0;
const REACH: f64 = 150.0;
const PIN_REACH: f64 = 55.0;
const THINNEST_FACE: f64 = 10.5;
/// After the whole stride fails: the part of it to try, and on which side of the hand.
const RETRIES: [(f64, f64); 8] = [
    (1.0, 0.0),
    (0.5, 0.0),
    (0.2, 0.0),
    (0.2, 1.0),
    (0.2, -1.0),
    (0.04, 0.0),
    (0.04, 1.0),
    (0.04, -1.0),
];

#[derive(Clone, Debug, PartialEq)]
pub struct Pull {
    hand: Spot,
    pen: f64,
    /// The face that held the strand back in the last pull.
    pub blocked_by: Option<Face>,
}

/// A stretch of the strand that stays: its middle and half its length, in segments.
type Pin = (f64, f64);

impl Pull {
    pub fn new(hand: Spot, pen: f64) -> Self {
        Self { hand, pen, blocked_by: None }
    }

    pub fn hand(&self, diagram: &Diagram) -> Point {
        diagram.shadow().point(self.hand)
    }

    /// Pulls towards a point, over or under whatever is in the way. Returns each stage on the way.
    pub fn towards(&mut self, start: &Diagram, target: Point, over: bool) -> Vec<Change> {
        let mut changes: Vec<Change> = Vec::new();
        let mut pins: Vec<Pin> = Vec::new();
        let mut retry = 0;
        self.blocked_by = None;
        for _ in 0..MAX_ATTEMPTS {
            let diagram = changes.last().map_or(start, |change| &change.diagram);
            let way = target - self.hand(diagram);
            let weights = self.weights(diagram, &pins);
            let is_held = weights[self.hand.along.round() as usize % weights.len()].0 < 0.15;
            let Some(&(part, side)) =
                RETRIES.get(retry).filter(|_| way.length() > 0.7 * self.pen && !is_held)
            else {
                break;
            };
            let stride = way * (STRIDE * self.pen / way.length()).min(1.0) * part;
            let Some((change, new_index)) =
                self.attempt(diagram, &weights, stride, side, over, retry == 0)
            else {
                retry += 1;
                continue;
            };
            if let Some(face) = self.squeezed_face(diagram, &change) {
                let edges =
                    face.edges.iter().filter(|(edge, _)| edge.component == self.hand.strand);
                let new_pins = edges
                    .map(|&(edge, _)| diagram.span(edge))
                    .map(|[a, b]| ((a + b) / 2.0, (b - a) / 2.0));
                let new_pins: Vec<Pin> = new_pins.filter(|pin| !pins.contains(pin)).collect();
                retry += usize::from(new_pins.is_empty());
                pins.extend(new_pins);
                self.blocked_by = Some(face);
                continue;
            }
            let carry = |along: f64| carried(&new_index, along);
            let gain = way.length()
                - target.distance(curve::point_at(
                    &change.diagram.strands()[self.hand.strand],
                    carry(self.hand.along),
                ));
            self.hand.along = carry(self.hand.along);
            pins.iter_mut().for_each(|pin| pin.0 = carry(pin.0));
            changes.push(change);
            // The strand's own stiffness can undo a stride that pins have weakened.
            if gain < 0.05 * stride.length() && retry == 0 {
                break;
            }
            retry = 0;
        }
        changes
    }

    /// For each point: how much it follows the hand, how much it is smoothed, and its signed
    /// distance from the hand.
    fn weights(&self, diagram: &Diagram, pins: &[Pin]) -> Vec<(f64, f64, f64)> {
        let points = &diagram.strands()[self.hand.strand];
        let mut walked = vec![0.0];
        for pair in curve::round_trip(points).windows(2) {
            walked.push(walked[walked.len() - 1] + (pair[1] - pair[0]).hypot2().sqrt() / self.pen);
        }
        let length = walked[points.len()];
        let at = |along: f64| {
            let along = along.rem_euclid(points.len() as f64).min(points.len() as f64 - 1e-9);
            walked[along as usize]
                + (walked[along as usize + 1] - walked[along as usize]) * along.fract()
        };
        let apart = |from: f64, to: f64| to - from - length * ((to - from) / length).round();
        let pins: Vec<(f64, f64)> = pins
            .iter()
            .map(|&(middle, half)| {
                (
                    at(middle - half),
                    (at(middle + half) - at(middle - half)).rem_euclid(length) / 2.0,
                )
            })
            .collect();
        let (hand, reach) = (at(self.hand.along), REACH.min(0.4 * length));
        let weight = |&here: &f64| {
            let offset = apart(hand, here);
            let gaps = pins.iter().map(|&(start, half)| apart(start + half, here).abs() - half);
            let free: f64 = gaps.map(|gap| ease(gap, STEP, PIN_REACH)).product();
            let follows = 1.0 - ease(offset.abs(), GRIP.min(0.2 * reach), reach);
            (free * follows, free * (1.0 - ease(offset.abs(), 0.9 * reach, 1.24 * reach)), offset)
        };
        walked[..points.len()].iter().map(weight).collect()
    }

    /// One stride, and for each old point its index among the new ones.
    fn attempt(
        &self,
        diagram: &Diagram,
        weights: &[(f64, f64, f64)],
        stride: Vec2,
        side: f64,
        over: bool,
        respace: bool,
    ) -> Option<(Change, Vec<f64>)> {
        let old = &diagram.strands()[self.hand.strand];
        let stiffness = 0.5 * stride.length() / (STRIDE * self.pen);
        let mut moved = old.clone();
        for (index, &(follows, smooths, offset)) in
            weights.iter().enumerate().filter(|(_, w)| w.1 > 0.0)
        {
            let near = |by: isize| {
                old[(index as isize + by).rem_euclid(old.len() as isize) as usize] - old[index]
            };
            let bend = (near(-1) + near(1)) * 0.22
                + (near(-2) + near(2)) * 0.14
                + (near(-3) + near(3)) * 0.04;
            let lean = if side == 0.0 { 1.0 } else { ease(side * offset, -GRIP, GRIP) };
            moved[index] += (stride * follows + bend * stiffness * smooths) * lean;
        }
        let (points, new_index) =
            respaced(&moved, |index| respace && weights[index].1 > 0.0, STEP * self.pen);
        let hand = carried(&new_index, self.hand.along);
        let count = points.len() as f64;
        let from_hand = |spot: Spot| {
            let offset = (spot.along - hand).abs();
            if spot.strand == self.hand.strand { offset.min(count - offset) } else { f64::MAX }
        };
        let change = diagram.continued(
            self.hand.strand,
            points,
            |along| carried(&new_index, along),
            |meeting| (from_hand(meeting.spots[0]) < from_hand(meeting.spots[1])) == over,
        )?;
        Some((change, new_index))
    }

    /// A clasp or a cyclic triangle that is small and getting smaller, as it was before the change.
    fn squeezed_face(&self, before: &Diagram, change: &Change) -> Option<Face> {
        let place = |diagram: &Diagram, crossing: usize| diagram.shadow().meetings()[crossing].at;
        let has_moved = |&new: &usize| {
            change.origins[new].is_some_and(|old| place(before, old) != place(&change.diagram, new))
        };
        let faces = change
            .diagram
            .faces_with(|corners| corners.len() <= 3 && corners.iter().any(has_moved));
        let mut thin = faces.into_iter().filter(|face| {
            matches!(face.verdict, Err(Obstacle::Clasp | Obstacle::Cycle))
                && face.thickness() < THINNEST_FACE * self.pen
        });
        thin.find_map(|face| {
            let origins: Vec<usize> =
                face.crossings.iter().map(|&new| change.origins[new]).collect::<Option<_>>()?;
            let olds = before.faces_with(|corners| {
                corners.len() == origins.len() && corners.iter().all(|c| origins.contains(c))
            });
            let old = olds.into_iter().min_by(|a, b| a.thickness().total_cmp(&b.thickness()))?;
            (face.thickness() < old.thickness() - 0.002 * self.pen).then_some(old)
        })
    }
}

/// Where a place has gone, given each old point's new index and then the new count.
fn carried(new_index: &[f64], along: f64) -> f64 {
    let along = along.rem_euclid((new_index.len() - 1) as f64);
    let index = (along as usize).min(new_index.len() - 2);
    (new_index[index] + (new_index[index + 1] - new_index[index]) * (along - index as f64))
        % new_index[new_index.len() - 1]
}

/// Splits long segments and drops crowded points, where `may_change` allows it.
fn respaced(
    points: &[Point],
    may_change: impl Fn(usize) -> bool,
    step: f64,
) -> (Vec<Point>, Vec<f64>) {
    const FEWEST: usize = 12;
    let (mut kept, mut new_index) = (Vec::<Point>::new(), Vec::new());
    let mut may_drop = false;
    for index in 0..points.len() {
        let [a, b, c, d] =
            [points.len() - 1, 0, 1, 2].map(|ahead| points[(index + ahead) % points.len()]);
        if may_drop
            && may_change(index)
            && points.len() > FEWEST
            && a.distance(b) + b.distance(c) < 1.3 * step
        {
            new_index.push(kept.len() as f64 - 0.5);
            may_drop = false;
            continue;
        }
        new_index.push(kept.len() as f64);
        kept.push(b);
        may_drop = true;
        if may_change(index) && b.distance(c) > 1.5 * step {
            // The four-point rule puts the new point on the curve, not on its chord.
            kept.push(b.midpoint(c) + ((b - a) + (c - d)) / 16.0);
        }
    }
    new_index.push(kept.len() as f64);
    (kept, new_index)
}
