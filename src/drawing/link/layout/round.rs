//! A first drawing of a connected planar diagram in a disc, as symmetric as the diagram is.
//!
//! The outer face is pinned to a circle, the other faces are cut into triangles, and every line is
//! a spring. By Tutte's theorem nothing crosses when they come to rest, however stiff each is. The
//! springs of a face that is too large are then stiffened, until each face has its share of room.

use std::f64::consts::{PI, TAU};

use kurbo::{Point, Vec2};

use super::Piece;
use super::net::Net;
use super::springs::Springs;
use crate::sorting::SharedSort;

/// The area that a face needs for each of its sides, and the length of a side on the rim.
const ROOM: f64 = 3200.0;
const SIDE: f64 = 80.0;
const CORNER_ROOM: f64 = 350.0;
/// The drawing is enlarged until four in five corners have this much room.
const CORNER_HEIGHT: f64 = 10.0;
/// A triangle with this part of its room is lost. Half of the rounds are enough to tell.
const CRUSHED: f64 = 1e-6;
/// Crossings to visit in all rounds, and the fewest and most rounds.
const WORK: usize = 3000;
const ROUNDS: [usize; 2] = [6, 24];

/// The crossings, then a point near each slot, then one in the middle of each edge, and then one in
/// each face.
struct Mesh<'a> {
    piece: &'a Piece,
    middles: Vec<usize>,
}

impl Mesh<'_> {
    fn near(&self, slot: usize) -> usize {
        self.piece.crossings() + slot
    }

    fn center(&self, face: usize) -> usize {
        7 * self.piece.crossings() + face
    }

    /// The points inside the edge that leaves by a slot.
    fn edge(&self, slot: usize) -> [usize; 3] {
        [self.near(slot), self.middles[slot], self.near(self.piece.far_ends[slot])]
    }

    /// Round a face, cutting its corners. No point comes twice, even where a crossing does.
    fn rim(&self, face: usize) -> Vec<usize> {
        self.piece.faces[face].iter().flat_map(|&slot| self.edge(slot)).collect()
    }

    /// Those at the face's corners, and those round its center unless it is the outer one. Each has
    /// its corners in the same sense, and its part of the face.
    fn triangles(&self, face: usize, is_outer: bool) -> Vec<([usize; 3], f64)> {
        let rim = self.rim(face);
        let part = 1.0 / rim.len() as f64;
        let sides = (0..rim.len()).map(|index| (rim[index], rim[(index + 1) % rim.len()]));
        let corners = sides.clone().skip(2).step_by(3);
        let corners = corners.map(|(a, b)| ([(a - self.piece.crossings()) / 4, b, a], 0.0));
        let fan = sides.filter(|_| !is_outer).map(|(a, b)| ([self.center(face), a, b], part));
        corners.chain(fan).collect()
    }
}

/// Fails where the diagram is nested so deeply that it would be longer than `longest` by the time
/// that its innermost part has room.
pub fn net(piece: &Piece, outer: usize, longest: f64) -> Option<Net> {
    let mut middles = vec![0; piece.far_ends.len()];
    let edges = piece.far_ends.iter().enumerate().filter(|&(slot, &far)| slot < far);
    for ((slot, &far), middle) in edges.zip(5 * piece.crossings()..) {
        (middles[slot], middles[far]) = (middle, middle);
    }
    let mesh = Mesh { piece, middles };
    let (radius, shares) = shares(piece, outer);
    let mut points = vec![Vec2::ZERO; mesh.center(piece.faces.len())];
    let rim = mesh.rim(outer);
    for (index, &point) in rim.iter().enumerate() {
        points[point] = Vec2::from_angle(TAU * index as f64 / rim.len() as f64) * radius;
    }
    let triangles = (0..piece.faces.len()).flat_map(|face| {
        let room =
            shares[face] * PI * radius * radius - CORNER_ROOM * piece.faces[face].len() as f64;
        let all = mesh.triangles(face, face == outer).into_iter();
        all.map(move |(corners, part)| (corners, (part * room).max(CORNER_ROOM)))
    });
    let triangles: Vec<_> = triangles.collect();
    let mut stiffness = triangles.iter().map(|(_, room)| room.recip()).collect::<Vec<_>>();
    let mut best = (0.0, Vec::new());
    for round in 0..(WORK / piece.crossings().max(1)).clamp(ROUNDS[0], ROUNDS[1]) {
        if round == ROUNDS[1] / 2 && best.0 < CRUSHED {
            break;
        }
        let springs = triangles.iter().zip(&stiffness).flat_map(|(&([a, b, c], _), &stiffness)| {
            [[a, b], [b, c], [c, a]].map(|ends| (ends, stiffness))
        });
        Springs::new(springs.collect(), points.len(), &rim).settle(&mut points);
        let mut tightest = f64::MAX;
        for (&(corners, room), stiffness) in triangles.iter().zip(&mut stiffness) {
            let [a, b, c] = corners.map(|corner| points[corner]);
            let fill = (c - a).cross(b - a) / 2.0 / room;
            *stiffness *= fill.clamp(0.1, 10.0).sqrt();
            tightest = tightest.min(fill);
        }
        // A later round is more even, unless it has crushed some triangle.
        if tightest > best.0 / 2.0 {
            best = (tightest.max(best.0), points.iter().map(|point| point.to_point()).collect());
        }
    }
    let (tightest, mut points): (f64, Vec<Point>) = best;
    if tightest < CRUSHED {
        return None;
    }
    let height = |&(corners, _): &([usize; 3], f64)| {
        let [a, b, c] = corners.map(|corner| points[corner]);
        (c - a).cross(b - a) / a.distance(b).max(b.distance(c)).max(c.distance(a))
    };
    // Corners on the rim are flat at any size, and have all the room outside.
    let is_inner = |&[at, a, b]: &[usize; 3]| {
        at < piece.crossings() && !(rim.contains(&a) && rim.contains(&b))
    };
    let mut heights: Vec<f64> = triangles.iter().filter(|t| is_inner(&t.0)).map(height).collect();
    heights.shared_sort_by(f64::total_cmp);
    let scale = heights.get(heights.len() / 5).map_or(1.0, |low| (CORNER_HEIGHT / low).max(1.0));
    points.iter_mut().for_each(|point| *point = (point.to_vec2() * scale).to_point());
    let half_edge = |slot: usize| {
        let [near, middle, _] = mesh.edge(slot).map(|point| points[point]);
        points[slot / 4].distance(near) + near.distance(middle)
    };
    let length: f64 = (0..piece.far_ends.len()).map(half_edge).sum();
    (length < longest).then(|| piece.net(points, |slot| mesh.edge(slot).to_vec()))
}

/// The radius of the disc, and each inner face's part of it. If the rim asks for a larger disc than
/// the faces do, the large ones get the rest.
fn shares(piece: &Piece, outer: usize) -> (f64, Vec<f64>) {
    let sides = |face: usize| if face == outer { 0.0 } else { piece.faces[face].len() as f64 };
    let faces = 0..piece.faces.len();
    let room = |face| if face == outer { 0.0 } else { ROOM * (sides(face) - 1.0).max(0.8) };
    let needed: f64 = faces.clone().map(room).sum();
    let radius = (needed / PI).sqrt().max(SIDE * piece.faces[outer].len() as f64 / TAU);
    let (area, cubes) =
        (PI * radius * radius, faces.clone().map(|f| sides(f).powi(3)).sum::<f64>());
    let share = |face| (room(face) + (area - needed) * sides(face).powi(3) / cubes) / area;
    (radius, faces.map(share).collect())
}
