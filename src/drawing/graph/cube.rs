//! Y_n as the paper draws it: a point, a segment, a square and a cube.

use kurbo::{Point, Vec2};

use super::Places;
use crate::graph::Graph;

pub const MAX_DRAWN_CUBE: usize = 4;

/// For each y_m, where its first vertex is, and the direction of each of its edges.
const FRAMES: [(Point, &[Vec2]); MAX_DRAWN_CUBE] = [
    (Point::new(0.0, 0.0), &[]),
    (Point::new(0.0, 85.0), &[Vec2::new(150.0, 0.0)]),
    (Point::new(0.0, 320.0), &[Vec2::new(150.0, 0.0), Vec2::new(0.0, -145.0)]),
    (
        Point::new(255.0, 320.0),
        &[Vec2::new(235.0, 0.0), Vec2::new(105.0, -88.0), Vec2::new(0.0, -232.0)],
    ),
];

/// Vertex k of the cube is the set whose bits are k + 1.
pub fn cube_places(cube: &Graph) -> Places {
    let is_small = cube.names().len() < 1 << (MAX_DRAWN_CUBE - 1);
    let place = |set: usize| {
        let (origin, edges) = FRAMES[set.ilog2() as usize];
        // Without the cube, the rest stand in a row.
        let origin = match set.ilog2() as usize {
            m if is_small => Point::new([0.0, 95.0, 340.0][m], [0.0, 0.0, 72.0][m]),
            _ => origin,
        };
        let taken = edges.iter().enumerate().filter(|(bit, _)| set >> bit & 1 == 1);
        taken.fold(origin, |at, (_, &edge)| at + edge)
    };
    cube.names().iter().cloned().zip((1..).map(place)).collect()
}
