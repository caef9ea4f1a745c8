//! Smooths a new stretch of strand, and eases it away from its neighbors.

use kurbo::{Point, Vec2};

use super::splice::Splice;
use crate::drawing::curve::{self, ease};
use crate::drawing::grid::Grid;
use crate::drawing::link::STEP;

const ROUNDS: usize = 36;
/// In units of the pen.
const ELBOW_ROOM: f64 = 38.0;
const TIGHTEST_RADIUS: f64 = 15.0;
const LONGEST_STEP: f64 = 3.0;

/// Stops early if a round would give a stretch that is not `acceptable`.
pub fn polished(
    splice: &Splice,
    mut stretch: Vec<Point>,
    pen: f64,
    mut acceptable: impl FnMut(&[Point]) -> bool,
) -> Vec<Point> {
    let (room, step) = (ELBOW_ROOM * pen, STEP * pen);
    let ends = [stretch[0], stretch[stretch.len() - 1]];
    let mut neighbors = Grid::new(room);
    splice.surroundings().for_each(|point| neighbors.insert_at(point, point));
    for _ in 0..ROUNDS {
        let count = stretch.len();
        let push = |index: usize| {
            let here = stretch[index];
            let normal = curve::direction(
                stretch[(index + 1).min(count - 1)] - stretch[index.saturating_sub(1)],
            )
            .turn_90();
            let own =
                (0..count).filter(|other| other.abs_diff(index) > 7).map(|other| stretch[other]);
            let near =
                neighbors.near(here, room).chain(own).filter(|other| other.distance(here) < room);
            let force: f64 = near
                .map(|other| {
                    normal.dot(curve::direction(here - other)) * (1.0 - other.distance(here) / room)
                })
                .sum();
            (normal * force * 0.9 * pen).to_point()
        };
        let pushes = curve::blurred(&(0..count).map(push).collect::<Vec<_>>(), false, 2.0);
        let mut smooth = curve::smoothed(&stretch, false, 2.6);
        for (index, point) in smooth.iter_mut().enumerate().take(count.saturating_sub(3)).skip(3) {
            *point += tension(&stretch, index, TIGHTEST_RADIUS * pen);
        }
        let moved = stretch.iter().zip(smooth).zip(pushes).map(|((&point, smooth), push)| {
            let way: Vec2 = (smooth - point) + push.to_vec2();
            let from_end = point.distance(ends[0]).min(point.distance(ends[1]));
            point
                + way
                    * (LONGEST_STEP * pen / way.length()).min(1.0)
                    * ease(from_end, 0.0, 5.0 * step)
        });
        let moved = curve::resampled(&moved.collect::<Vec<_>>(), false, step);
        if !acceptable(&moved) {
            break;
        }
        stretch = moved;
    }
    stretch
}

/// The pull on a point from its neighbors. A gentle curve feels little of it, but a tight one is
/// drawn out at once, which takes up slack before it can fold.
pub fn tension(points: &[Point], index: usize, tightest_radius: f64) -> Vec2 {
    let near = |by: isize| {
        points[(index as isize + by).rem_euclid(points.len() as isize) as usize] - points[index]
    };
    let bend =
        (near(-1) + near(1)) * 0.2 + (near(-2) + near(2)) * 0.14 + (near(-3) + near(3)) * 0.05;
    let (behind, ahead) = (-near(-3), near(3));
    let curvature = 2.0 * behind.cross(ahead).atan2(behind.dot(ahead)).abs()
        / (behind.length() + ahead.length());
    bend * (0.08 + 0.92 * ease(curvature * tightest_radius, 0.5, 1.3))
}
