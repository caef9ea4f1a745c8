//! Turning a diagram over, so that its outer face comes to lie inside.
//!
//! A diagram lies on a sphere, whose point at infinity is in the outer face. Turning the sphere
//! carries that point into another face. One strand swings out and comes back round the other side,
//! and no crossing changes. In the plane this is a family of Möbius maps.

use kurbo::{Affine, Point, Rect, Vec2};

use super::Relaxation;
use crate::drawing::curve;
use crate::drawing::link::Diagram;

const FRAMES: usize = 40;
/// The map stretches some parts tenfold, so it is given points this close together.
const FINE_STEP: f64 = 3.0;
/// It leaves the far parts small, and the string then opens them in this many steps.
const STEPS: usize = 160;
const WORK: usize = 1_500_000;

impl Diagram {
    /// The film of the turn, which ends with the roomiest face outside.
    pub(super) fn turned_over(&self) -> Option<Vec<Self>> {
        let faces = self.faces_with(|_| true).into_iter();
        let roomiest = faces.max_by(|a, b| {
            (a.edges.len(), a.thickness())
                .partial_cmp(&(b.edges.len(), b.thickness()))
                .unwrap_or(std::cmp::Ordering::Equal)
        })?;
        let (area, pole) = (self.bounds()?, roomiest.middle());
        let outwards = curve::direction(pole - area.center() + Vec2::new(0.01, 0.0));
        let center = pole - outwards * area.size().max_side() / 2.0;
        let fine: Vec<_> =
            self.strands().iter().map(|points| curve::resampled(points, true, FINE_STEP)).collect();

        // A frame in which a strand is too near infinity to be drawn truly is left out.
        let frame = |number: usize| {
            let time = number as f64 / FRAMES as f64;
            let map = |point: &Point| moebius(*point - center, (pole - center) / time).to_point();
            let mapped = fine.iter().map(|points| points.iter().map(map).collect()).collect();
            let classical = self.gauss().positive.len();
            Self::realizing(fitted(mapped, area), self.plane(), classical)?
                .with_names(self.names().to_vec())
        };
        let end = frame(FRAMES)?;
        let mut frames: Vec<Self> = (1..FRAMES).filter_map(frame).collect();

        let opening = Relaxation::everywhere(&end).run(&end, STEPS, WORK);
        frames.push(end);
        let last = opening.len().saturating_sub(1);
        let kept =
            opening.into_iter().enumerate().filter(|(step, _)| step % 6 == 0 || *step == last);
        frames.extend(kept.map(|(_, change)| change.diagram));
        Some(frames)
    }
}

/// z ↦ z / (1 − z / pole), which fixes 0 and sends the pole to infinity.
fn moebius(z: Vec2, pole: Vec2) -> Vec2 {
    let divide = |a: Vec2, b: Vec2| Vec2::new(a.dot(b), b.cross(a)) / b.hypot2();
    divide(z, Vec2::new(1.0, 0.0) - divide(z, pole))
}

fn fitted(mut strands: Vec<Vec<Point>>, area: Rect) -> Vec<Vec<Point>> {
    let own = curve::bounds(strands.iter().flatten().copied()).unwrap_or_default();
    let fit = Affine::translate(area.center().to_vec2())
        * Affine::scale(area.size().max_side() / own.size().max_side())
        * Affine::translate(-own.center().to_vec2());
    strands.iter_mut().flatten().for_each(|point| *point = fit * *point);
    strands
}
