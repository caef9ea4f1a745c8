//! How warmth gets from the hand to the rest of the string: along a strand, and by pressing.

use kurbo::Point;

use super::beads::{Beads, SPACING};
use super::contacts::{CROSSINGS_APART, Contact, Contacts, CrossingContact, Rim};
use crate::drawing::curve::ease;

/// Warmth fades to nothing over this much of a strand.
const FADING: f64 = 130.0;
/// A bead that is less warm counts as cold.
const LUKEWARM: f64 = 0.02;
/// What a bead passes on of its warmth to one that it presses on.
const CONDUCTION: f64 = 0.93;

/// A bend of a smaller radius is a dent, which is left where a warm stretch ends in a cold one.
const DENT: f64 = 40.0;

pub fn spread(beads: &Beads, warmth: &mut [f64], unit: f64) {
    for (bead, warmth) in
        warmth.iter_mut().enumerate().filter(|(_, warmth)| **warmth > 0.0 && **warmth < 0.5)
    {
        if beads.curvature(bead).0.abs() * DENT * unit > 1.0 {
            *warmth = 0.6;
        }
    }

    // Twice round each way, since a strand has no end.
    for own in beads.strands() {
        spread_along(beads, warmth, unit, own.clone().chain(own.clone()));
        spread_along(beads, warmth, unit, own.clone().chain(own).rev());
    }
}

fn spread_along(beads: &Beads, warmth: &mut [f64], unit: f64, order: impl Iterator<Item = usize>) {
    let (mut carried, mut last) = (0.0, Point::ZERO);
    for bead in order {
        if carried > 0.0 {
            carried -= last.distance_squared(beads.points[bead]).sqrt() / (FADING * unit);
        }
        carried = if carried > warmth[bead] { carried } else { warmth[bead] };
        carried = if carried < LUKEWARM { 0.0 } else { carried };
        warmth[bead] = carried;
        last = beads.points[bead];
    }
}

/// Warms whatever a warm bead presses on.
pub fn conduct(beads: &Beads, contacts: &Contacts, warmth: &mut [f64], unit: f64) {
    for &Contact { bead, segment, wanted, firmness } in &contacts.of_beads {
        let pressed =
            1.0 - beads.points[bead].distance(beads.points[segment]) / wanted.max(SPACING * unit);
        let passed = CONDUCTION * warmth[bead] * firmness * ease(pressed, 0.08, 0.25);
        warmth[segment] = warmth[segment].max(passed);
    }
    let is_pressed = |rim: &&Rim| rim.thickness < 0.75 * rim.wanted;
    for face in contacts.rims.chunk_by(|a, b| a.thickness == b.thickness) {
        let warmest = face.iter().map(|rim| warmth[rim.bead]).fold(0.0, f64::max);
        for rim in face.iter().filter(is_pressed) {
            warmth[rim.bead] = warmth[rim.bead].max(CONDUCTION * warmest * rim.firmness);
        }
    }
    for &CrossingContact { crossings, firmness } in &contacts.of_crossings {
        let distance = beads.point(crossings[0][0]).distance(beads.point(crossings[1][0]));
        let pressed = 1.0 - distance / (CROSSINGS_APART * unit);
        let all = crossings.as_flattened().iter().map(|&spot| beads.at(spot));
        let warmest = all.clone().map(|bead| warmth[bead]).fold(0.0, f64::max);
        for bead in all {
            warmth[bead] =
                warmth[bead].max(CONDUCTION * warmest * firmness * ease(pressed, 0.08, 0.25));
        }
    }
}
