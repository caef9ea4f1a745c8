//! How the warm beads move in one step.
//!
//! A bead moves only across its strand. Its speed has two parts: *pressure* from what is too near,
//! and *shape*, which evens out the curvature and takes up slack. Both are blurred along the strand,
//! which lets long strides be stable. No bead closes more than half of the gap to a firm contact,
//! so nearly every step passes the exact test.

use kurbo::{Point, Vec2};

use super::beads::{Beads, SPACING, unit_vector};
use super::bight::{Bight, GRIP};
use super::contacts::{CROSSINGS_APART, Contact, Contacts, CrossingContact, Rim};
use crate::drawing::curve::{ease, foot, greater, lesser};
use crate::drawing::link::Spot;

const STIFFNESS: f64 = 7.0;
const PUSH: f64 = 0.13;
const PUSH_OF_CROSSINGS: f64 = 1.0;
const PUSH_IN_A_FACE: f64 = 4.0;
/// What a bead keeps of its neighbor's speed, in each pass of the blur.
const BLUR: f64 = 0.61;
const FASTEST: f64 = 3.0;
/// A firm contact is never pressed below this share of the distance that it wants.
const HARD_CORE: f64 = 0.45;
/// The spring that holds the tip in the hand, and the most that it can pull.
const HOLD: f64 = 4.0;
const STRONGEST_HOLD: f64 = 40.0;
const HOLD_AFTER_LETTING_GO: f64 = 18.0;
/// From the hand: within the first another strand stays, and beyond the second it is free.
const UNDER_THE_HAND: [f64; 2] = [25.0, 65.0];
/// The radius of the lens that opens a wedge, and how much it enlarges in a step.
const LENS: f64 = 70.0;
const MAGNIFICATION: f64 = 0.15;
const EVENING: f64 = 0.5;
/// Slack is taken up this far from the hand.
const SLACK_REACH: f64 = 420.0;
/// Tension would shrink a shorter component to nothing.
const SHORTEST_COMPONENT: f64 = 380.0;

/// How hard the string is drawn tight: where it lies, and where it is lifted.
#[derive(Clone, Copy)]
pub struct Tension {
    pub lying: f64,
    pub lifted: f64,
}

pub struct Motion<'a> {
    beads: &'a mut Beads,
    contacts: &'a Contacts,
    bight: Option<&'a Bight>,
    unit: f64,
    /// The warm beads, as runs of neighbors one after another. The lists below are in this order.
    warm: Vec<usize>,
    /// For each bead, its place in that order.
    places: Vec<u32>,
    /// The places of its two neighbors, or its own for one that is cold.
    beside: Vec<[usize; 2]>,
    normals: Vec<Vec2>,
    pressures: Vec<f64>,
    /// The least and the greatest speed.
    limits: Vec<[f64; 2]>,
}

const COLD: u32 = u32::MAX;

impl<'a> Motion<'a> {
    pub fn new(
        beads: &'a mut Beads,
        warmth: &[f64],
        contacts: &'a Contacts,
        bight: Option<&'a Bight>,
        unit: f64,
    ) -> Self {
        let warm: Vec<usize> = (0..warmth.len()).filter(|&bead| warmth[bead] > 0.0).collect();
        let mut places = vec![COLD; warmth.len()];
        for (place, &bead) in warm.iter().enumerate() {
            places[bead] = place as u32;
        }
        let beside = warm.iter().map(|&bead| {
            let place = |other| places[if places[other] == COLD { bead } else { other }] as usize;
            [place(beads.previous(bead)), place(beads.next(bead))]
        });
        let beside = beside.collect();
        let (normals, pressures, limits) = Default::default();
        Self { beads, contacts, bight, unit, warm, places, beside, normals, pressures, limits }
    }

    pub fn point(&self, spot: Spot) -> Point {
        self.beads.point(spot)
    }

    /// Carries the bight along with the hand, as far as the firm contacts let it.
    pub fn follow(&mut self, stride: f64, way: impl Fn(usize) -> Vec2) {
        self.feel(stride);
        self.spread_limits(2.5 * self.unit);
        for place in 0..self.warm.len() {
            self.shift(place, way(self.warm[place]));
        }
    }

    /// Opens the places where the string is wedged so tight that its limits let nothing move. A lens
    /// moves everything there together, so it changes no crossing. With a number, only one lens is used.
    pub fn magnify_wedges(&mut self, mut pace: f64, only: Option<usize>) {
        let mut centers: Vec<Point> = Vec::new();
        for at in self.contacts.wedges(self.beads, self.unit) {
            if centers.iter().all(|center| center.distance(at) > 0.5 * LENS * self.unit) {
                centers.push(at);
            }
        }
        if let Some(number) = only.filter(|_| !centers.is_empty()) {
            centers = vec![centers[number % centers.len()]];
            pace *= 1.0 + (number % 7) as f64 / 3.0;
        }
        for center in centers {
            for &bead in &self.warm {
                let way = self.beads.points[bead] - center;
                let nearness = 1.0 - ease(way.length(), 0.0, LENS * self.unit);
                self.beads.points[bead] += way * MAGNIFICATION * nearness * pace;
            }
        }
    }

    /// `pace` is at most 1.
    pub fn relax(&mut self, warmth: &[f64], tension: Tension, anchor: Option<Point>, pace: f64) {
        self.feel(FASTEST * self.unit);
        self.spread_limits(0.6 * self.unit);
        let mut speeds = self.shapes(tension);
        speeds.iter_mut().zip(&self.pressures).for_each(|(speed, pressure)| *speed += pressure);
        self.hold(&mut speeds, anchor);
        self.blur(&mut speeds);

        let ways = self.warm.iter().enumerate().map(|(place, &bead)| {
            let way = self.normals[place] * speeds[place] + self.evening(bead, self.normals[place]);
            way * pace * ease(warmth[bead], 0.0, 0.5) * self.looseness(bead, anchor)
        });
        for (place, way) in Vec::from_iter(ways).into_iter().enumerate() {
            self.shift(place, way);
        }
    }

    /// What lies under the hand stays there, or the bight would push it along and never cross it.
    fn looseness(&self, bead: usize, anchor: Option<Point>) -> f64 {
        match self.bight.zip(anchor) {
            Some((bight, hand)) if bight.is_lifted && bight.from_hand[bead].abs() > GRIP => {
                let distance = self.beads.points[bead].distance(hand) / self.unit;
                greater(ease(distance, UNDER_THE_HAND[0], UNDER_THE_HAND[1]), 0.15)
            }
            _ => 1.0,
        }
    }

    /// A spring from the held place to its anchor.
    fn hold(&self, speeds: &mut [f64], anchor: Option<Point>) {
        let Some((bight, anchor)) = self.bight.zip(anchor) else { return };
        let strongest =
            if bight.is_lifted { STRONGEST_HOLD } else { HOLD_AFTER_LETTING_GO } * self.unit;
        let way = anchor - self.beads.point(bight.hand);
        for (bead, share) in self.beads.around(bight.hand) {
            if let Some(place) = self.place(bead) {
                speeds[place] +=
                    share * (HOLD * self.normals[place].dot(way)).clamp(-strongest, strongest);
            }
        }
    }

    /// Along the strand, towards the middle between its neighbors. Uneven beads would fold it.
    fn evening(&self, bead: usize, normal: Vec2) -> Vec2 {
        let points = &self.beads.points;
        let middle = points[self.beads.previous(bead)].midpoint(points[self.beads.next(bead)]);
        let tangent = normal.turn_90();
        tangent * EVENING * tangent.dot(middle - points[bead])
    }

    /// As far across the strand as the limits allow.
    fn shift(&mut self, place: usize, way: Vec2) {
        let (normal, [least, most]) = (self.normals[place], self.limits[place]);
        let across = normal.dot(way);
        self.beads.points[self.warm[place]] += way + normal * (across.clamp(least, most) - across);
    }

    fn place(&self, bead: usize) -> Option<usize> {
        Some(self.places[bead]).filter(|&place| place != COLD).map(|place| place as usize)
    }

    /// Finds the normals, the pressures and the limits.
    fn feel(&mut self, fastest: f64) {
        self.normals.clear();
        self.normals.extend(self.warm.iter().map(|&bead| self.beads.normal(bead)));
        self.pressures.clear();
        self.pressures.resize(self.warm.len(), 0.0);
        self.limits.clear();
        self.limits.resize(self.warm.len(), [-fastest, fastest]);

        let contacts = self.contacts;
        for own in contacts.of_beads.chunk_by(|a, b| a.bead == b.bead) {
            self.feel_bead(own, fastest);
        }
        contacts.of_crossings.iter().for_each(|contact| self.feel_crossing(contact));
        contacts.rims.iter().for_each(|rim| self.feel_rim(rim));
    }

    /// All the contacts of one bead.
    fn feel_bead(&mut self, contacts: &[Contact], fastest: f64) {
        let place = self.places[contacts[0].bead] as usize;
        let (here, normal) = (self.beads.points[contacts[0].bead], self.normals[place]);
        let mut pressure = 0.0;

        for &Contact { segment, wanted, firmness, weight, .. } in contacts {
            let points = &self.beads.points;
            let (_, away) = foot(points[segment], points[self.beads.next(segment)], here);
            let reach = greater(wanted, HARD_CORE * wanted + 2.0 * fastest);
            if away.hypot2() >= reach * reach {
                continue;
            }

            let distance = greater(away.length(), 1e-9);
            let facing = normal.dot(away) / distance;
            pressure += weight * greater(wanted - distance, 0.0) * facing;
            if firmness > 0.5 && facing.abs() > 0.5 && wanted > SPACING * self.unit {
                self.limit(place, facing, greater(distance - HARD_CORE * wanted, 0.0) / 2.0);
            }
        }
        self.pressures[place] += PUSH * pressure;
    }

    fn feel_crossing(&mut self, &CrossingContact { crossings, firmness }: &CrossingContact) {
        let [first, second] =
            crossings.map(|spots| self.beads.point(spots[0]).midpoint(self.beads.point(spots[1])));
        let distance = first.distance(second);
        let lack = greater(CROSSINGS_APART * self.unit - distance, 0.0);

        for (spots, away) in crossings.into_iter().zip([first - second, second - first]) {
            for spot in spots {
                for (bead, share) in self.beads.around(spot) {
                    let Some(place) = self.place(bead) else { continue };
                    let facing = self.normals[place].dot(unit_vector(away));
                    let felt = self.bight.map_or(1.0, |bight| bight.felt(bead, firmness));
                    self.pressures[place] += PUSH_OF_CROSSINGS * share * felt * lack * facing;
                    if firmness > 0.5 && facing.abs() > 0.3 {
                        let core = HARD_CORE * CROSSINGS_APART * self.unit;
                        self.limit(place, facing, greater(distance - core, 0.0) / 2.0);
                    }
                }
            }
        }
    }

    fn feel_rim(&mut self, &Rim { bead, outwards, thickness, wanted, firmness }: &Rim) {
        let Some(place) = self.place(bead) else { return };
        self.pressures[place] +=
            PUSH_IN_A_FACE * self.unit * firmness * outwards * (1.0 - thickness / wanted);
        if firmness > 0.5 {
            self.limit(place, outwards, greater(thickness - 0.7 * wanted, 0.0) / 4.0);
        }
    }

    /// `facing` is positive if the normal points away from the contact.
    #[inline(always)]
    fn limit(&mut self, place: usize, facing: f64, approach: f64) {
        let [least, most] = &mut self.limits[place];
        if facing > 0.0 {
            *least = greater(*least, -approach);
        } else {
            *most = lesser(*most, approach);
        }
    }

    /// A bead that is held back holds its neighbors back, or the strand would get a dent.
    fn spread_limits(&mut self, slope: f64) {
        let (limits, beside) = (&mut self.limits, &self.beside);
        let count = limits.len();
        for side in 0..2 {
            for turn in 0..count {
                let place = if side == 0 { turn } else { count - 1 - turn };
                let ([least, most], [low, high]) = (limits[place], limits[beside[place][side]]);
                limits[place] = [greater(least, low - slope), lesser(most, high + slope)];
            }
        }
    }

    fn shapes(&self, tension: Tension) -> Vec<f64> {
        let curvatures: Vec<_> = self.warm.iter().map(|&bead| self.beads.curvature(bead)).collect();
        let shape = |(place, &(own, span)): (usize, &(f64, f64))| {
            let [behind, ahead] = self.beside[place];
            let smoothing = STIFFNESS * (2.0 * own - curvatures[behind].0 - curvatures[ahead].0);
            let bead = self.warm[place];
            let freedom = self.bight.map_or(1.0, |bight| bight.freedom[bead]);
            (smoothing + self.tension_at(bead, tension) * own) * span * span * freedom
        };
        curvatures.iter().enumerate().map(shape).collect()
    }

    fn tension_at(&self, bead: usize, Tension { lying, lifted }: Tension) -> f64 {
        let length = self.beads.length(self.beads.strand(bead)) / self.unit;
        let can_shrink = ease(length, SHORTEST_COMPONENT, 1.5 * SHORTEST_COMPONENT);
        let Some(bight) = self.bight else { return lying * can_shrink };

        let distance = bight.from_hand[bead].abs();
        let nearness = ease(distance, 0.3 * GRIP, GRIP)
            * (1.0 - ease(distance, 0.5 * SLACK_REACH, SLACK_REACH));
        (lying + lifted * bight.lift[bead]) * nearness * can_shrink
    }

    /// Two passes each way. A strand that is warm all round has no end, so each pass starts early.
    fn blur(&self, speeds: &mut [f64]) {
        const RUN_UP: usize = 12;
        let mut start = 0;
        while start < speeds.len() {
            let own = self.beads.of_strand(self.beads.strand(self.warm[start]));
            let end = start + self.warm[start..].partition_point(|bead| own.contains(bead));
            let (beads, speeds) = (&self.warm[start..end], &mut speeds[start..end]);
            let count = speeds.len();

            for is_backwards in [false, true, false, true] {
                let (mut carried, mut last) = (0.0, usize::MAX);
                let run_up = RUN_UP.min(count);
                for turn in 0..run_up + count {
                    let index = if turn < run_up { count - run_up + turn } else { turn - run_up };
                    let index = if is_backwards { count - 1 - index } else { index };
                    let gap = beads[index].abs_diff(last);
                    let kept = if gap == 1 || gap == own.len() - 1 { BLUR * carried } else { 0.0 };
                    carried = kept + (1.0 - BLUR) * speeds[index];
                    last = beads[index];
                    if turn >= run_up {
                        speeds[index] = carried;
                    }
                }
            }
            start = end;
        }
    }
}
