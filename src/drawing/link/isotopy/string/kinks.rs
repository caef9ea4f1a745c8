//! Kinks by hand. Stiff string cannot gain or lose one by sliding, since that takes a cusp. So a
//! twist of the hand puts in a small curl, and a kink that is pushed shut is cut out.

use std::collections::VecDeque;
use std::f64::consts::TAU;

use kurbo::{Point, Vec2};

use crate::drawing::curve::{self, ease};
use crate::drawing::link::isotopy::Change;
use crate::drawing::link::isotopy::splice::{Layer, Splice};
use crate::drawing::link::{Diagram, Spot};
use crate::link::{Edge, Reidemeister};

/// The hand's path is kept in legs of at least this length, and no more of it than this.
const LEG: f64 = 6.0;
const LONGEST_TWIST: f64 = 380.0;
/// In turns.
const LEAST_TWIST: f64 = 0.85;
/// In radians. A sharper corner is the hand going back, as in a wobble.
const SHARPEST_CORNER: f64 = 1.7;
/// The radius of a new curl, which then grows by itself.
const CURLS: [f64; 2] = [9.0, 4.0];
/// A kink that is this short is gone.
const SHORTEST_LOOP: f64 = 45.0;

/// Watches the hand for a small circle.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Twist {
    last: Option<Point>,
    legs: VecDeque<Vec2>,
}

impl Twist {
    /// Once the hand has gone round, says whether it went clockwise on the screen.
    pub fn follow(&mut self, hand: Point, unit: f64) -> Option<bool> {
        let leg = (hand - *self.last.get_or_insert(hand)) / unit;
        if leg.length() < LEG {
            return None;
        }
        self.last = Some(hand);
        if self.legs.back().is_some_and(|&last| turn(last, leg).abs() > SHARPEST_CORNER) {
            self.legs.clear();
        }
        self.legs.push_back(leg);
        while self.legs.iter().map(|leg| leg.length()).sum::<f64>() > LONGEST_TWIST {
            self.legs.pop_front();
        }

        // It may have come to its circle by any way, so the turns are added up from the last one.
        let mut turned = 0.0;
        for index in (1..self.legs.len()).rev() {
            turned += turn(self.legs[index - 1], self.legs[index]);
            if turned.abs() > LEAST_TWIST * TAU {
                self.legs.clear();
                return Some(turned > 0.0);
            }
        }
        None
    }
}

fn turn(from: Vec2, to: Vec2) -> f64 {
    from.cross(to).atan2(from.dot(to))
}

/// The diagram with a curl on the outside of the bend at the hand, and the curl's tip.
pub fn curled(diagram: &Diagram, hand: Spot, positive: bool, unit: f64) -> Option<(Change, Spot)> {
    let shadow = diagram.shadow();
    let [behind, ahead] =
        [-3.0, 3.0].map(|by| shadow.point(Spot { along: hand.along + by, ..hand }));
    let here = shadow.point(hand);
    let on_left = (here - behind).cross(ahead - here) > 0.0;

    CURLS.into_iter().find_map(|radius| {
        let at = diagram.clear_of_crossings(hand, 3.0 * radius * unit);
        let splice = Splice::around(diagram, at.strand, [at.along; 2], 2.4 * radius * unit);
        let curl = curve::divided(&splice.curl(at, on_left, radius * unit), 20);
        let change = splice.replaced(&curl, Layer::Positive(positive))?;
        let tip = nearest_on(&change.diagram, hand.strand, curl[curl.len() / 2]);
        change.is(Reidemeister::One, true).then_some((change, tip))
    })
}

/// One stride of a hand that pushes a kink towards its crossing, and where the hand is then. The
/// kink shrinks about the crossing, and goes once it is small.
pub fn shrunk(
    diagram: &Diagram,
    kink: Edge,
    hand: Spot,
    stride: Vec2,
    unit: f64,
) -> Option<(Change, Spot)> {
    let crossing = diagram.shadow().point(diagram.spot(diagram.plane().ends(kink)[0]));
    let inwards = crossing - diagram.shadow().point(hand);
    let gain = stride.dot(inwards) / inwards.hypot2();
    if gain < 0.6 * stride.length() / inwards.length() {
        return None;
    }

    let (span, points) = (diagram.span(kink), &diagram.strands()[hand.strand]);
    let length = curve::length(&diagram.edge_points(kink, true));
    let (margin, is_last) = (4.0 * unit, length * (1.0 - gain) < SHORTEST_LOOP * unit);
    let splice = Splice::around(diagram, hand.strand, span, margin);
    let [head, tail] = splice.tails(span, 0.5 * margin);
    let middle: Vec<Point> = if is_last {
        Vec::new()
    } else {
        let inner = curve::stretch(points, span[0], span[1]);
        let shrink = |point: &Point| {
            point.lerp(crossing, gain * ease(point.distance(crossing), 0.0, margin))
        };
        inner[1..inner.len() - 1].iter().map(shrink).collect()
    };
    let mut replacement = [head, middle, tail].concat();
    replacement.dedup();

    let change = splice.replaced(&replacement, Layer::Positive(true))?;
    let is_wanted = if is_last { change.origins.len() + 1 } else { change.origins.len() }
        == diagram.first_is_over().len();
    let held = crossing - inwards * if is_last { 0.0 } else { 1.0 - gain };
    let hand = nearest_on(&change.diagram, hand.strand, held);
    is_wanted.then_some((change, hand))
}

fn nearest_on(diagram: &Diagram, strand: usize, to: Point) -> Spot {
    let points = &diagram.strands()[strand];
    Spot { strand, along: curve::nearest(&curve::round_trip(points), to).1 % points.len() as f64 }
}
