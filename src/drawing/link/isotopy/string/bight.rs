//! The stretch of strand that the hand has lifted.
//!
//! It runs from the hand to the first crossing on each side that holds it down. There it lies on top
//! of everything, so any move that it makes is legal, and nothing pushes it away.

use kurbo::{Point, Vec2};

use super::beads::{Beads, unit_vector};
use crate::drawing::curve::{ease, greater, lesser};
use crate::drawing::link::faces::Face;
use crate::drawing::link::isotopy::Pass;
use crate::drawing::link::{Diagram, Spot};
use crate::link::{Edge, Passage};

/// From the hand: the tip moves with it, less and less follows, and no more is lifted.
const TIP: f64 = 18.0;
const FOLLOWING: f64 = 110.0;
const LONGEST: f64 = 280.0;
/// This much of the strand on either side of the hand is its tip.
pub const GRIP: f64 = 55.0;
/// From the crossing that holds it down: where it starts to rise, and where it is clear.
const RISE: [f64; 2] = [22.0, 52.0];
/// How much less the strand follows beyond that crossing.
const DRAG: f64 = 0.95;
/// How much less it is smoothed at that crossing, which would otherwise slide away from the hand.
const FRICTION: f64 = 0.9;
/// How far from the path of the hand it keeps that crossing.
const CLEARANCE: f64 = 55.0;
/// A strand that is not virtual keeps this far from a virtual crossing.
const ROUND_A_VIRTUAL_CROSSING: f64 = 14.0;

pub struct Grip<'a> {
    pub hand: Spot,
    pub pass: Pass,
    /// The hand's edge, if the hand is closing a face of it that allows a move.
    pub closing: Option<Edge>,
    /// Crossings that the bight could lift off, but that stay where they lie until it comes near.
    pub resting: &'a [usize],
}

pub struct Bight {
    pub hand: Spot,
    pub is_lifted: bool,
    /// For each bead, in the string's unit. It is infinite on other strands.
    pub from_hand: Vec<f64>,
    /// For each bead, from 0 to 1: how far it is off the table, and its share of the hand's stride.
    pub lift: Vec<f64>,
    pub follows: Vec<f64>,
    /// For each bead, from 0 where a crossing holds the strand in place, to 1.
    pub freedom: Vec<f64>,
    /// The crossings at its ends, each with its signed distance from the hand.
    ends: Vec<(Point, f64)>,
    /// The beads that the bight cannot pass.
    barred: Vec<usize>,
}

impl Bight {
    /// With nothing lifted: the hand has let go.
    pub fn lying(beads: &Beads, hand: Spot, unit: f64) -> Self {
        let count = beads.points.len();
        let (mut from_hand, walked) = (vec![f64::INFINITY; count], beads.walked_to(hand));
        for bead in beads.of_strand(hand.strand) {
            from_hand[bead] = beads.offset(hand.strand, walked, beads.walked(bead)) / unit;
        }
        let (lift, follows, freedom) = (vec![0.0; count], vec![0.0; count], vec![1.0; count]);
        Self {
            hand,
            is_lifted: false,
            from_hand,
            lift,
            follows,
            freedom,
            ends: Vec::new(),
            barred: Vec::new(),
        }
    }

    pub fn lifted(diagram: &Diagram, beads: &Beads, grip: &Grip, unit: f64) -> Self {
        let &Grip { hand, pass, closing, resting } = grip;
        let mut bight = Self { is_lifted: true, ..Self::lying(beads, hand, unit) };
        let length = beads.length(hand.strand) / unit;
        let walked = beads.walked_to(hand);
        let corners = closing.map(|edge| diagram.plane().ends(edge));

        // How far it is to what holds the bight down, behind the hand and ahead of it.
        let mut room = [LONGEST.min(0.5 * length + RISE[0]); 2];
        let mut ends = [None; 2];
        for &passage in &diagram.plane().components[hand.strand] {
            if !holds_down(diagram, passage, pass) && !resting.contains(&passage.crossing) {
                continue;
            }
            let way = (beads.walked_to(diagram.spot(passage)) - walked) / unit;
            let ahead = if way < 0.0 { way + length } else { way };
            let give = if corners.is_some_and(|ends| ends.contains(&passage)) {
                1.5 * RISE[1]
            } else {
                0.0
            };
            for (side, way) in [ahead - length, ahead].into_iter().enumerate() {
                if way.abs() + give < room[side] {
                    room[side] = way.abs() + give;
                    ends[side] = (give == 0.0).then(|| (beads.point(diagram.spot(passage)), way));
                }
            }
        }
        bight.ends.extend(ends.into_iter().flatten());

        let following = FOLLOWING.min(0.4 * length);
        for bead in beads.of_strand(hand.strand) {
            let (distance, room) =
                (bight.from_hand[bead].abs(), room[usize::from(bight.from_hand[bead] > 0.0)]);
            if distance < LONGEST {
                // On a short edge there is room for no more than the tip.
                let as_tip = (1.0 - ease(distance, 0.6 * TIP, 1.3 * TIP))
                    * ease(room - distance, 0.3 * RISE[0], RISE[0]);
                bight.lift[bead] = ease(room - distance, RISE[0], RISE[1]).max(as_tip);
                bight.freedom[bead] =
                    1.0 - FRICTION * (1.0 - ease((room - distance).abs(), 0.0, 2.0 * RISE[1]));
                let dragged = 1.0 - DRAG * ease(distance, 0.0, room.max(RISE[1]));
                bight.follows[bead] =
                    dragged * (1.0 - ease(distance, TIP.min(0.2 * following), following));
            }
        }
        if pass != Pass::Virtually {
            bight.bar_virtual_crossings(diagram, beads, closing.is_some(), unit);
        }
        bight
    }

    fn bar_virtual_crossings(
        &mut self,
        diagram: &Diagram,
        beads: &Beads,
        is_closing: bool,
        unit: f64,
    ) {
        let meetings = &diagram.shadow().meetings()[diagram.virtual_crossings()];
        let hand = beads.point(self.hand);
        for meeting in meetings
            .iter()
            .filter(|meeting| !is_closing && meeting.at.distance(hand) < LONGEST * unit)
        {
            for bead in meeting.spots.map(|spot| beads.at(spot)) {
                let around = [beads.previous(bead), bead, beads.next(bead)].into_iter();
                let is_near = |&bead: &usize| {
                    beads.points[bead].distance(meeting.at) < ROUND_A_VIRTUAL_CROSSING * unit
                };
                self.barred.extend(around.filter(is_near));
            }
        }
    }

    /// How far each bead goes in a stride of the hand. An end that lies in the hand's way steps
    /// aside. Otherwise the strand would only slide through that crossing, and lay no bight.
    pub fn ways(&self, diagram: &Diagram, stride: Vec2, unit: f64) -> impl Fn(usize) -> Vec2 + '_ {
        let (heading, hand) = (unit_vector(stride), diagram.shadow().point(self.hand));
        let step_aside = |&(crossing, along): &(Point, f64)| {
            let leg = diagram.shadow().tangent(self.hand) * along.signum();
            let outwards = heading.turn_90() * heading.cross(leg).signum();
            let [ahead, beside] = [heading, outwards].map(|axis| axis.dot(crossing - hand) / unit);
            let is_near = ease(ahead, -20.0, 0.0) * (1.0 - ease(ahead, 0.5 * FOLLOWING, FOLLOWING));
            let is_in_the_way = ease(beside, -CLEARANCE, -0.5 * CLEARANCE)
                * (1.0 - ease(beside, 0.7 * CLEARANCE, CLEARANCE));
            (along, outwards * stride.length() * is_near * is_in_the_way)
        };
        let steps: Vec<(f64, Vec2)> = self.ends.iter().map(step_aside).collect();

        move |bead| {
            let from_hand = self.from_hand[bead];
            let share = |along: f64| {
                ease(from_hand / along, 0.0, 1.0)
                    * (1.0 - ease((from_hand - along).abs(), 0.0, FOLLOWING))
            };
            let asides = steps
                .iter()
                .filter(|_| from_hand.is_finite())
                .map(|&(along, step)| step * share(along));
            asides.fold(stride * self.follows[bead], |sum, aside| sum + aside)
        }
    }

    /// From 0 if two beads may pass through each other, to 1 if they may not. The two sides of the
    /// bight keep apart, but its tip can be laid across either.
    pub fn firmness(&self, first: usize, second: usize) -> f64 {
        let lifts = [self.lift[first], self.lift[second]];
        if lifts == [0.0; 2] || self.barred.contains(&first) || self.barred.contains(&second) {
            return 1.0;
        }
        let (near, far) = (self.from_hand[first].abs(), self.from_hand[second].abs());
        let overtakes = ease((near - far).abs(), 2.0 * TIP, 4.0 * TIP);
        1.0 - greater(lifts[0], lifts[1]) + lesser(lifts[0], lifts[1]) * (1.0 - overtakes)
    }

    /// Away from the tip, a lifted bead still shies a little, so that it does not lie along a strand.
    pub fn felt(&self, bead: usize, firmness: f64) -> f64 {
        if firmness >= 1.0 {
            return firmness;
        }
        let is_far = ease(self.from_hand[bead].abs(), GRIP, 2.0 * GRIP);
        greater(firmness, 0.3 * self.lift[bead] * is_far)
    }

    /// The firmness of two crossings, each given by a bead on both its strands.
    pub fn firmness_of_crossings(&self, crossings: [[usize; 2]; 2]) -> f64 {
        let beads = crossings.as_flattened();
        if beads.iter().any(|bead| self.barred.contains(bead)) {
            return 1.0;
        }
        1.0 - beads.iter().map(|&bead| self.lift[bead]).fold(0.0, f64::max)
    }
}

pub fn holds_down(diagram: &Diagram, passage: Passage, pass: Pass) -> bool {
    match (pass, diagram.is_virtual(passage.crossing)) {
        (Pass::Virtually, is_virtual) => !is_virtual,
        (_, true) => true,
        (pass, false) => passage.over != (pass == Pass::Over),
    }
}

/// The hand's edge, and the small face beside it that the hand is heading into.
pub fn face_ahead(diagram: &Diagram, hand: Spot, heading: Vec2) -> Option<(Edge, Face)> {
    let (edge, _) = diagram.edge_at(hand)?;
    let ends = diagram.plane().ends(edge).map(|end| end.crossing);
    let is_beside =
        |corners: &[usize]| corners.len() <= 3 && ends.iter().all(|end| corners.contains(end));

    let is_left = diagram.shadow().tangent(hand).cross(heading) < 0.0;
    let face = diagram
        .faces_with(is_beside)
        .into_iter()
        .find(|face| face.edges.contains(&(edge, is_left)))?;
    Some((edge, face))
}
