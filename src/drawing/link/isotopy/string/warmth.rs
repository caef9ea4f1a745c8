//! How warmth gets from the hand to the rest of the string: along a strand, and by pressing.

use super::beads::{Beads, SPACING};
use super::contacts::{CROSSINGS_APART, Contact, Contacts, CrossingContact, Rim};
use crate::drawing::curve::{ease, greater};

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

    for own in beads.strands() {
        if let Some(start) = own.clone().find(|&bead| warmth[bead] > 0.0) {
            spread_along(beads, warmth, unit, start, Beads::next);
            spread_along(beads, warmth, unit, start, Beads::previous);
        }
    }
}

/// Once round a strand, and on for as long as that warms anything.
fn spread_along(
    beads: &Beads,
    warmth: &mut [f64],
    unit: f64,
    start: usize,
    onward: impl Fn(&Beads, usize) -> usize,
) {
    let count = beads.of_strand(beads.strand(start)).len();
    let (mut carried, mut last) = (warmth[start], start);
    for turn in 1..2 * count {
        let bead = onward(beads, last);
        if carried > 0.0 {
            carried -= beads.points[last].distance(beads.points[bead]) / (FADING * unit);
        }
        if turn > count && carried <= warmth[bead] {
            break;
        }
        carried = greater(carried, warmth[bead]);
        carried = if carried < LUKEWARM { 0.0 } else { carried };
        warmth[bead] = carried;
        last = bead;
    }
}

/// Warms whatever a warm bead presses on.
pub fn conduct(beads: &Beads, contacts: &Contacts, warmth: &mut [f64], unit: f64) {
    for &Contact { bead, segment, wanted, firmness, .. } in &contacts.of_beads {
        if CONDUCTION * warmth[bead] <= warmth[segment] {
            continue;
        }
        let distance = beads.points[bead].distance(beads.points[segment]);
        let pressed = 1.0 - distance / greater(wanted, SPACING * unit);
        let passed = CONDUCTION * warmth[bead] * firmness * ease(pressed, 0.08, 0.25);
        warmth[segment] = greater(warmth[segment], passed);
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
