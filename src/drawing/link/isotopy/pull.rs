//! Pulling a strand by hand. Lengths are in units of the pen.
//!
//! The strand follows in short strides. A stride that would make two moves at once is cut down
//! until it makes one. A face that allows no move is not squeezed thin: the strand is
//! pinned there, and the rest of it goes on.

use kurbo::{Point, Vec2};

use super::hooks::{Pin, pins_for, squeezed_faces};
use super::polish::tension;
use super::{Change, Pass};
use crate::drawing::curve::{self, ease};
use crate::drawing::link::faces::Face;
use crate::drawing::link::{Diagram, STEP, Spot};

const STRIDE: f64 = 8.0;
/// Bounds the points visited for one report of the pointer. The strand catches up at the next.
const WORK: usize = 500_000;
const ATTEMPTS: [usize; 2] = [20, 400];
/// This much of the strand on either side moves with the hand, which keeps the tip round.
const GRIP: f64 = 24.0;
const REACH: f64 = 190.0;
const TIGHTEST_RADIUS: f64 = 28.0;
const STRAIGHTENINGS: usize = 6;
const PIN_REACH: f64 = 55.0;
/// In segments.
const PIN_SLACK: f64 = 1.0;
const NARROWEST_FINGER: f64 = 50.0;
/// A component this short is not straightened, or it would shrink to nothing.
const SHORTEST_COMPONENT: f64 = 300.0;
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

/// How a point takes part in a stride.
struct Weight {
    follows: f64,
    straightens: f64,
    /// From the hand, along the strand.
    offset: f64,
}

impl Pull {
    pub fn new(hand: Spot, pen: f64) -> Self {
        Self { hand, pen, blocked_by: None }
    }

    pub fn hand(&self, diagram: &Diagram) -> Point {
        diagram.shadow().point(self.hand)
    }

    /// Pulls towards a point, across whatever is in the way. Returns each stage on the way.
    pub fn towards(&mut self, start: &Diagram, target: Point, pass: Pass) -> Vec<Change> {
        let mut changes: Vec<Change> = Vec::new();
        let mut pins: Vec<Pin> = Vec::new();
        let mut retry = 0;
        self.blocked_by = None;
        for _ in 0..(WORK / start.shadow().points().max(1)).clamp(ATTEMPTS[0], ATTEMPTS[1]) {
            let diagram = changes.last().map_or(start, |change| &change.diagram);
            let way = target - self.hand(diagram);
            let weights = self.weights(diagram, &pins);
            let is_held = weights[self.hand.along.round() as usize % weights.len()].follows < 0.15;
            let Some(&(part, side)) =
                RETRIES.get(retry).filter(|_| way.length() > 0.7 * self.pen && !is_held)
            else {
                break;
            };
            let stride = way / (way.length() / (STRIDE * self.pen)).round().max(1.0) * part;
            let Some((change, new_index)) =
                self.attempt(diagram, &weights, stride, side, pass, retry == 0)
            else {
                retry += 1;
                continue;
            };
            let squeezed = squeezed_faces(diagram, &change, self.pen);
            let wanted = squeezed.iter().flat_map(|face| {
                pins_for(diagram, face, self.hand.strand).into_iter().map(move |pin| (face, pin))
            });
            let is_in = |new: Pin| {
                pins.iter()
                    .any(|old| (new.middle - old.middle).abs() + new.half <= old.half + PIN_SLACK)
            };
            if let Some((face, pin)) = wanted.into_iter().find(|&(_, pin)| !is_in(pin)) {
                pins.push(Pin { half: pin.half + PIN_SLACK, ..pin });
                self.blocked_by = Some(face.clone());
                continue;
            }
            let carry = |along: f64| carried(&new_index, along);
            let gain = way.length()
                - target.distance(curve::point_at(
                    &change.diagram.strands()[self.hand.strand],
                    carry(self.hand.along),
                ));
            self.hand.along = carry(self.hand.along);
            pins.iter_mut().for_each(|pin| pin.middle = carry(pin.middle));
            changes.push(change);
            // The strand's own stiffness can undo a stride that pins have weakened.
            if gain < 0.05 * stride.length() && retry == 0 {
                break;
            }
            retry = 0;
        }
        changes
    }

    fn weights(&self, diagram: &Diagram, pins: &[Pin]) -> Vec<Weight> {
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
            .map(|&Pin { middle, half }| {
                (
                    at(middle - half),
                    (at(middle + half) - at(middle - half)).rem_euclid(length) / 2.0,
                )
            })
            .collect();
        let (hand, reach) = (at(self.hand.along), REACH.min(0.4 * length));
        let gap = |here: f64| {
            pins.iter()
                .map(|&(start, half)| apart(start + half, here).abs() - half)
                .fold(f64::MAX, f64::min)
        };
        let weight = |&here: &f64| {
            let (offset, gap) = (apart(hand, here), gap(here));
            Weight {
                follows: ease(gap, 0.0, PIN_REACH)
                    * (1.0 - ease(offset.abs(), GRIP.min(0.2 * reach), reach)),
                straightens: ease(length, SHORTEST_COMPONENT, 1.6 * SHORTEST_COMPONENT).max(0.001)
                    * ease(gap, 0.0, 0.3 * PIN_REACH)
                    * (1.0 - ease(offset.abs(), reach, 1.24 * reach)),
                offset,
            }
        };
        walked[..points.len()].iter().map(weight).collect()
    }

    /// One stride, and for each old point its index among the new ones.
    fn attempt(
        &self,
        diagram: &Diagram,
        weights: &[Weight],
        stride: Vec2,
        side: f64,
        pass: Pass,
        respace: bool,
    ) -> Option<(Change, Vec<f64>)> {
        let old = &diagram.strands()[self.hand.strand];
        let lean = |offset: f64| if side == 0.0 { 1.0 } else { ease(side * offset, -GRIP, GRIP) };
        let mut moved = old.clone();
        let follow = |moved: &mut [Point], by: Vec2| {
            moved
                .iter_mut()
                .zip(weights)
                .for_each(|(point, w)| *point += by * w.follows * lean(w.offset));
        };
        follow(&mut moved, stride);
        let held = curve::point_at(&moved, self.hand.along);
        let effort = (stride.length() / (STRIDE * self.pen)).min(1.0);
        self.widen_tip(&mut moved, weights, effort);
        for _ in 0..STRAIGHTENINGS {
            let active = weights.iter().enumerate().filter(|(_, w)| w.straightens > 0.0);
            let pulls: Vec<_> = active
                .map(|(k, w)| {
                    (
                        k,
                        tension(&moved, k, TIGHTEST_RADIUS * self.pen)
                            * w.straightens
                            * lean(w.offset),
                    )
                })
                .collect();
            pulls.into_iter().for_each(|(index, pull)| moved[index] += pull * effort);
        }
        // The hand does not give way, so what it holds is drawn along, and its tip grows round.
        let slip = held - curve::point_at(&moved, self.hand.along);
        follow(&mut moved, slip);
        let (points, new_index) =
            respaced(&moved, |index| respace && weights[index].straightens > 0.0, STEP * self.pen);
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
            |meeting| pass.level(from_hand(meeting.spots[0]) < from_hand(meeting.spots[1])),
        )?;
        Some((change, new_index))
    }

    /// Parts the two sides of a narrow finger. This also opens a small kink that is taken by its tip.
    fn widen_tip(&self, points: &mut [Point], weights: &[Weight], effort: f64) {
        let count = points.len() as isize;
        let sides = |k: isize| {
            [-k, k].map(|by| (self.hand.along.round() as isize + by).rem_euclid(count) as usize)
        };
        let across = curve::direction(points[sides(2)[1]] - points[sides(2)[0]]);
        for [behind, ahead] in (1..count / 4).map(sides) {
            let distance = (weights[ahead].offset - weights[behind].offset) / 2.0;
            let lack = (1.2 * distance).min(NARROWEST_FINGER) * self.pen
                - across.dot(points[ahead] - points[behind]);
            let push = across
                * lack.clamp(0.0, 20.0 * self.pen)
                * 0.12
                * effort
                * (1.0 - ease(distance, 45.0, 110.0));
            points[behind] -= push * weights[behind].follows;
            points[ahead] += push * weights[ahead].follows;
        }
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
