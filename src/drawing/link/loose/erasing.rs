//! The eraser. A component that it touches leaves the diagram, and what is left of it becomes strokes.

use std::rc::Rc;

use kurbo::{Point, Vec2};

use super::{Loose, Stroke, snapped};
use crate::drawing::curve::{self, direction};
use crate::drawing::grid::Grid;
use crate::drawing::link::Diagram;
use crate::link::Passage;

/// Its radius.
pub const ERASER: f64 = 11.0;
/// How far a strand is hidden on each side of a crossing that it goes under.
const HIDDEN: f64 = 12.0;
/// A shorter piece beside a cut is a crumb.
const SHORTEST_PIECE: f64 = 2.6 * HIDDEN;

/// The places where the strands of a diagram go under, each with the way that it runs there.
pub(super) struct Underpasses {
    grid: Grid<(Point, Vec2)>,
    reach: f64,
}

impl Underpasses {
    pub fn of(diagram: &Diagram, pixel: f64) -> Self {
        let mut grid = Grid::new(4.0 * HIDDEN * pixel);
        for crossing in 0..diagram.gauss().positive.len() {
            let spot = diagram.spot(Passage { crossing, over: false });
            let at = diagram.shadow().point(spot);
            grid.insert_at(at, (at, diagram.shadow().tangent(spot)));
        }
        Self { grid, reach: HIDDEN * pixel }
    }

    /// Whether this point of a line lies in one of them.
    pub fn hides(&self, line: &[Point], index: usize) -> bool {
        let (point, last) = (line[index], line.len() - 1);
        let way = direction(line[(index + 1).min(last)] - line[index.saturating_sub(1)]);
        let mut near = self.grid.near(point, self.reach);
        near.any(|(at, under)| at.distance(point) < self.reach && under.dot(way) > 0.94)
    }
}

/// The runs of points that are kept.
pub(super) fn runs(line: &[Point], is_kept: &[bool]) -> Vec<Vec<Point>> {
    let mut runs = vec![Vec::new()];
    for (&point, &is_kept) in line.iter().zip(is_kept) {
        match runs.last_mut() {
            Some(run) if is_kept => run.push(point),
            _ => runs.push(Vec::new()),
        }
    }
    runs.retain(|run| run.len() > 1);
    runs
}

impl Loose {
    /// Rubs along a trail. Returns the components that stay closed, or `None` if it touched nothing.
    pub fn erase(&mut self, diagram: &Diagram, trail: &[Point], pixel: f64) -> Option<Diagram> {
        let mut next = self.clone();
        next.begin(pixel);
        let former = self.former.clone().unwrap_or_else(|| Rc::new(diagram.clone()));
        let underpasses = Underpasses::of(&former, next.pixel);

        let mut rubbed = Grid::new(4.0 * ERASER * pixel);
        for at in curve::resampled(&[&trail[..1], trail].concat(), false, 2.0 * pixel) {
            rubbed.insert_at(at, at);
        }
        // What cannot be seen is not rubbed out, so the strand on top can be cut alone.
        let kept = |line: &[Point]| -> Vec<bool> {
            let is_rubbed = |point| {
                rubbed
                    .near(point, ERASER * pixel)
                    .any(|at: Point| at.distance(point) < ERASER * pixel)
            };
            (0..line.len()).map(|k| !is_rubbed(line[k]) || underpasses.hides(line, k)).collect()
        };
        let pieces = |line: &[Point], is_kept: &[bool], is_old| {
            let long = runs(line, is_kept)
                .into_iter()
                .filter(|run| curve::length(run) > SHORTEST_PIECE * pixel);
            Vec::from_iter(
                long.map(|run| Stroke { points: run.into_iter().map(snapped).collect(), is_old }),
            )
        };

        next.strokes.clear();
        for stroke in &self.strokes {
            match kept(&stroke.points) {
                is_kept if is_kept.contains(&false) => {
                    next.strokes.extend(pieces(&stroke.points, &is_kept, stroke.is_old))
                }
                _ => next.strokes.push(stroke.clone()),
            }
        }
        let mut closed = diagram.clone();
        // A stray stroke can be rubbed out without harm to the component beside it.
        let strands = diagram.strands().iter().enumerate().rev();
        let spares_components = next.strokes != self.strokes;
        for (index, strand) in strands.filter(|_| !spares_components) {
            let (mut line, mut is_kept) = (strand.clone(), kept(strand));
            let Some(cut) = is_kept.iter().position(|&is_kept| !is_kept) else { continue };
            line.rotate_left(cut);
            is_kept.rotate_left(cut);
            next.strokes.extend(pieces(&line, &is_kept, true));
            next.former = Some(Rc::clone(&former));
            closed = closed.without_strand(index)?;
        }
        if next.strokes == self.strokes && closed == *diagram {
            return None;
        }

        // A hole must not close by itself.
        let known = Vec::from_iter(self.ends().into_iter().map(|end| end.at));
        loop {
            let pairing = next.pairing(&closed);
            let mut gaps = pairing.gaps().map(|ends| ends.map(|end| end.at));
            match gaps.find(|gap| gap.iter().all(|end| !known.contains(end))) {
                Some(hole) => next.part(hole),
                None => break,
            }
        }
        if let Some(checking) = &mut next.checking {
            checking.doubts.retain(|&doubt| {
                rubbed
                    .near(doubt, 2.0 * ERASER * pixel)
                    .all(|at| at.distance(doubt) > 2.0 * ERASER * pixel)
            });
        }
        next.forget(&closed);
        *self = next;
        Some(closed)
    }
}
