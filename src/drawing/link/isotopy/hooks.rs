//! Where a pulled strand gets caught.
//!
//! A clasp, a cyclic triangle, or a face with just one virtual corner can never vanish, so it is
//! held at a size that can still be read.

use super::Change;
use crate::drawing::link::Diagram;
use crate::drawing::link::faces::{Face, Obstacle};

/// In units of the pen.
const THINNEST_FACE: f64 = 15.0;

/// A stretch of the strand that stays, measured in segments.
#[derive(Clone, Copy)]
pub struct Pin {
    pub middle: f64,
    pub half: f64,
}

/// The faces that allow no move and that a change makes too thin, as they were before it.
pub fn squeezed_faces(before: &Diagram, change: &Change, pen: f64) -> Vec<Face> {
    let place = |diagram: &Diagram, crossing: usize| diagram.shadow().meetings()[crossing].at;
    let has_moved = |&new: &usize| {
        change.origins[new].is_some_and(|old| place(before, old) != place(&change.diagram, new))
    };
    let faces =
        change.diagram.faces_with(|corners| corners.len() <= 3 && corners.iter().any(has_moved));
    let thin = faces.into_iter().filter(|face| {
        matches!(
            face.verdict,
            Err(Obstacle::Clasp | Obstacle::Cycle | Obstacle::Forbidden | Obstacle::HalfVirtual)
        ) && face.thickness() < THINNEST_FACE * pen
    });
    let squeezed = thin.filter_map(|face| {
        let origins: Vec<usize> =
            face.crossings.iter().map(|&new| change.origins[new]).collect::<Option<_>>()?;
        let olds = before.faces_with(|corners| {
            corners.len() == origins.len() && corners.iter().all(|c| origins.contains(c))
        });
        // Two faces can have the same corners.
        let unlikeness = |old: &Face| (old.thickness() - face.thickness()).abs();
        let old = olds.into_iter().min_by(|a, b| unlikeness(a).total_cmp(&unlikeness(b)))?;
        (face.thickness() < old.thickness()).then_some(old)
    });
    squeezed.collect()
}

/// A strand's sides of a face.
pub fn pins_for(diagram: &Diagram, face: &Face, strand: usize) -> Vec<Pin> {
    let sides = face.edges.iter().filter(|(edge, _)| edge.component == strand);
    let pin = |&(edge, _): &_| {
        let [from, to] = diagram.span(edge);
        Pin { middle: diagram.middle_of(edge).along, half: (to - from) / 2.0 }
    };
    sides.map(pin).collect()
}
