//! Smooths a new stretch of strand, and eases it away from its neighbors.

use kurbo::{Point, Vec2};

use super::splice::Splice;
use crate::drawing::curve::{self, ease};
use crate::drawing::grid::Grid;
use crate::drawing::link::STEP;

const ROUNDS: usize = 30;
/// In units of the pen.
const ELBOW_ROOM: f64 = 30.0;
const LONGEST_STEP: f64 = 3.0;

/// Stops early if a round would give a stretch that is not `acceptable`.
pub fn polished(
    splice: &Splice,
    mut stretch: Vec<Point>,
    pen: f64,
    acceptable: impl Fn(&[Point]) -> bool,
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
            (normal * force * 1.3 * pen).to_point()
        };
        let pushes = curve::blurred(&(0..count).map(push).collect::<Vec<_>>(), false, 2.0);
        let smooth = curve::smoothed(&stretch, false, 3.5);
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
