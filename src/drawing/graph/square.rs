//! Stands the square of an R3 upright, with its witness beside it, for as long as the move plays.

use kurbo::{Point, Rect, Vec2};

use super::{ARROW_LENGTH, Places};
use crate::drawing::curve::direction;
use crate::moves::Step;

const SIDE: f64 = 1.1 * ARROW_LENGTH;
/// From the square to its witness, and from both to any other vertex.
const WITNESS_GAP: f64 = 125.0;
const CLEARANCE: f64 = 75.0;

/// The names round the square, and of the witness's two ends. A square with a vertex at two of its
/// corners cannot be drawn as one.
fn names_in(step: &Step) -> Option<([&str; 4], [&str; 2])> {
    let (graph, square) = (step.forward_ends().0, step.forward().square()?);
    let corners = square.corners(graph);
    let witness = graph.arrow(square.witness);
    let are_distinct = (1..4).all(|index| !corners[..index].contains(&corners[index]));
    let name = |vertex| graph.name(vertex);
    are_distinct.then(|| (corners.map(name), [witness.source, witness.target].map(name)))
}

fn middle(points: [Point; 4]) -> Point {
    points[0].midpoint(points[2]).midpoint(points[1].midpoint(points[3]))
}

/// Whether the step has a square that does not look like one, or whose witness is far away.
pub fn needs_squaring(step: &Step, places: &Places) -> bool {
    let Some((corners, witness)) = names_in(step) else { return false };
    let [a, b, c, d] = corners.map(|name| places[name]);
    let (first, second) = (c - a, d - b);
    let slack = 0.2 * first.length();

    let is_square = a.midpoint(c).distance(b.midpoint(d)) < slack
        && [second, -second].iter().any(|&other| (first.turn_90() - other).length() < slack);
    let is_near = |&name: &&str| places[name].distance(middle([a, b, c, d])) < 1.5 * first.length();
    !(is_square && witness.iter().all(is_near))
}

pub fn squared(step: &Step, places: &Places) -> Places {
    let mut squared = places.clone();
    let Some((corners, witness)) = names_in(step) else { return squared };
    let points = corners.map(|name| places[name]);
    let center = middle(points);
    let mut set = |name: &str, place| _ = squared.insert(name.to_owned(), place);

    let upright = nearest_upright(points, center);
    corners.iter().zip(upright).for_each(|(name, place)| set(name, place));
    let mut taken = Rect::from_center_size(center, (SIDE, SIDE));

    // The witness stands on the side where it was. An end that is a corner stays one.
    let [from, to] = witness.map(|name| places[name]);
    let anchor = corners.iter().position(|name| witness.contains(name)).map(|k| upright[k]);
    let away = anchor.unwrap_or(from.midpoint(to)) - center;
    let out = if anchor.is_some() || away.x.abs() >= away.y.abs() {
        Vec2::new(away.x.signum(), 0.0)
    } else {
        Vec2::new(0.0, away.y.signum())
    };
    let along = out.turn_90() * out.turn_90().dot(to - from).signum() * SIDE / 2.0;
    for (name, side) in witness.into_iter().zip([-1.0, 1.0]) {
        if !corners.contains(&name) {
            let beside = center + out * (SIDE / 2.0 + WITNESS_GAP) + along * side;
            let place = anchor.map_or(beside, |corner| corner + out * SIDE);
            set(name, place);
            taken = taken.union_pt(place);
        }
    }

    let is_placed = |name: &str| corners.contains(&name) || witness.contains(&name);
    for (name, place) in &mut squared {
        if !is_placed(name) {
            *place = outside(taken.inflate(CLEARANCE, CLEARANCE), *place);
        }
    }
    squared
}

/// Of the eight ways to stand the square upright, the one that moves its corners least.
fn nearest_upright(points: [Point; 4], center: Point) -> [Point; 4] {
    let corners = [(-1.0, -1.0), (1.0, -1.0), (1.0, 1.0), (-1.0, 1.0)];
    let way = |index: usize| -> [Point; 4] {
        let stride = if index < 4 { 1 } else { 3 };
        std::array::from_fn(|k| center + Vec2::from(corners[(index + stride * k) % 4]) * SIDE / 2.0)
    };
    let misfit = |way: &[Point; 4]| -> f64 {
        way.iter().zip(points).map(|(corner, point)| corner.distance_squared(point)).sum()
    };
    (0..8).map(way).min_by(|a, b| misfit(a).total_cmp(&misfit(b))).unwrap_or(points)
}

/// Pushes a point straight out of the area. Those near it give way too, so that no two meet.
fn outside(area: Rect, point: Point) -> Point {
    const SOFTNESS: f64 = 1.4;
    let offset = point - area.center();
    let way = direction(offset + Vec2::new(1e-3, 0.0));
    let edge = (area.width() / way.x.abs()).min(area.height() / way.y.abs()) / 2.0;
    let part = offset.length() / (SOFTNESS * edge);
    if part >= 1.0 { point } else { area.center() + way * edge * (1.0 + (SOFTNESS - 1.0) * part) }
}
