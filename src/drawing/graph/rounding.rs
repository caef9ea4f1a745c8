//! Rounds out the cycles of a graph that moves have dented.
//!
//! Each cycle takes the shape that a fresh layout would give it, started at the corner and run the
//! way round that move its vertices least. Then components that overlap are pushed apart.

use std::collections::BTreeSet;

use kurbo::{Point, Rect, Vec2};

use super::layout::{COMPONENT_GAP, Piece};
use super::{ARROW_LENGTH, Places};
use crate::drawing::curve;
use crate::graph::{Graph, VertexId};

/// One more vertex shifts a cycle that is longer than this by more than a dent is worth.
const LONGEST_CYCLE: usize = 100;
const MOST_COMPONENTS: usize = 30;
/// Room for the discs and labels of a component that keeps its shape.
const MARGIN: f64 = 55.0;

/// A component on its way to its new place.
struct Part<'a> {
    names: Vec<&'a str>,
    points: Vec<Point>,
    area: Rect,
    is_fixed: bool,
}

/// The new places, unless nothing would move. The vertices in `fixed` stay where they are.
pub fn rounded_out(graph: &Graph, places: &Places, fixed: &BTreeSet<String>) -> Option<Places> {
    let components = graph.components();
    if components.len() > MOST_COMPONENTS {
        return None;
    }
    let neighbors = neighbors(graph);
    // Two vertices are round whichever way they lie, unless they are too close or too far apart.
    let is_round = |members: &[VertexId]| {
        let apart = |a, b| places[graph.name(a)].distance(places[graph.name(b)]) / ARROW_LENGTH;
        matches!(*members, [a, b] if (0.75..1.6).contains(&apart(a, b)))
    };
    let cycle = |members: &Vec<VertexId>| cycle(&neighbors, members).filter(|_| !is_round(members));
    let cycles: Vec<_> = components.iter().map(cycle).collect();
    if cycles.iter().all(Option::is_none) {
        return None;
    }

    let mut parts = Vec::new();
    for (members, cycle) in components.iter().zip(&cycles) {
        let mut part = Part::new(graph, cycle.as_ref().unwrap_or(members), places, fixed);
        if cycle.is_some() {
            part.take_shape(&Piece::new(graph, members), fixed);
        }
        parts.push(part);
    }
    push_apart(&mut parts);

    let mut rounded = places.clone();
    for part in parts {
        rounded.extend(part.names.into_iter().map(String::from).zip(part.points));
    }
    let has_moved = |(name, place): (&String, &Point)| place.distance(places[name]) > 1.0;
    rounded.iter().any(has_moved).then_some(rounded)
}

/// Loops are left out, and parallel arrows count once.
fn neighbors(graph: &Graph) -> Vec<Vec<VertexId>> {
    let mut neighbors = vec![Vec::new(); graph.names().len()];
    for arrow in graph.arrows().iter().filter(|arrow| !arrow.is_loop()) {
        if !neighbors[arrow.source.0].contains(&arrow.target) {
            neighbors[arrow.source.0].push(arrow.target);
            neighbors[arrow.target.0].push(arrow.source);
        }
    }
    neighbors
}

/// The vertices of a component in order round it, if it is one cycle.
fn cycle(neighbors: &[Vec<VertexId>], members: &[VertexId]) -> Option<Vec<VertexId>> {
    if members.len() == 2 {
        return Some(members.to_vec());
    }
    if members.len() > LONGEST_CYCLE || members.iter().any(|v| neighbors[v.0].len() != 2) {
        return None;
    }

    let mut tour = vec![members[0], neighbors[members[0].0][0]];
    while let [.., previous, current] = tour[..]
        && tour.len() < members.len()
    {
        tour.extend(neighbors[current.0].iter().find(|&&next| next != previous));
    }
    Some(tour)
}

fn mean(vectors: impl ExactSizeIterator<Item = Vec2>) -> Vec2 {
    let count = vectors.len() as f64;
    vectors.fold(Vec2::ZERO, |sum, vector| sum + vector) / count
}

impl<'a> Part<'a> {
    fn new(
        graph: &'a Graph,
        order: &[VertexId],
        places: &Places,
        fixed: &BTreeSet<String>,
    ) -> Self {
        let names: Vec<&str> = order.iter().map(|&vertex| graph.name(vertex)).collect();
        let points: Vec<Point> = names.iter().map(|&name| places[name]).collect();
        let area =
            curve::bounds(points.iter().copied()).unwrap_or_default().inflate(MARGIN, MARGIN);
        let is_fixed = names.iter().any(|&name| fixed.contains(name));
        Self { names, points, area, is_fixed }
    }

    fn take_shape(&mut self, fresh: &Piece, fixed: &BTreeSet<String>) {
        let corners: Vec<Point> = self.names.iter().map(|&name| fresh.places[name]).collect();
        let corners = nearest_turn(corners, &self.points);
        let offsets: Vec<Vec2> = self.points.iter().zip(&corners).map(|(&a, &b)| a - b).collect();

        if self.is_fixed {
            let anchors: Vec<usize> =
                (0..corners.len()).filter(|&k| fixed.contains(self.names[k])).collect();
            self.bend_between(&anchors, &corners, &offsets);
        } else {
            let shift = mean(offsets.into_iter());
            self.points = corners.iter().map(|&corner| corner + shift).collect();
            self.area = fresh.area + shift;
        }
    }

    /// From each anchor to the next, the shape is bent evenly to meet both.
    fn bend_between(&mut self, anchors: &[usize], corners: &[Point], offsets: &[Vec2]) {
        let count = corners.len();
        let nexts = anchors[1..].iter().copied().chain([anchors[0] + count]);
        for (&from, to) in anchors.iter().zip(nexts) {
            for index in from + 1..to {
                let part = (index - from) as f64 / (to - from) as f64;
                let offset = offsets[from].lerp(offsets[to % count], part);
                self.points[index % count] = corners[index % count] + offset;
            }
        }
        let area = curve::bounds(self.points.iter().copied()).unwrap_or_default();
        self.area = area.inflate(MARGIN, MARGIN);
    }

    fn shift(&mut self, by: Vec2) {
        self.area = self.area + by;
        for point in &mut self.points {
            *point += by;
        }
    }
}

/// The corners in the order round the cycle, from any start and either way, that is most like `points`.
fn nearest_turn(mut corners: Vec<Point>, points: &[Point]) -> Vec<Point> {
    let misfit = |corners: &[Point]| -> f64 {
        let offsets = || points.iter().zip(corners).map(|(&point, &corner)| point - corner);
        let shift = mean(offsets());
        offsets().map(|offset| (offset - shift).hypot2()).sum()
    };

    let mut best = (misfit(&corners), corners.clone());
    for _ in ["one way", "the other"] {
        for _ in 0..corners.len() {
            corners.rotate_left(1);
            let misfit = misfit(&corners);
            if misfit < best.0 {
                best = (misfit, corners.clone());
            }
        }
        corners.reverse();
    }
    best.1
}

fn push_apart(parts: &mut [Part]) {
    const MOST_ROUNDS: usize = 60;
    for _ in 0..MOST_ROUNDS {
        let mut has_pushed = false;
        for second in 1..parts.len() {
            let (earlier, [part, ..]) = parts.split_at_mut(second) else { continue };
            for other in earlier {
                let Some(push) = way_out(part.area, other.area) else { continue };
                let share = match (part.is_fixed, other.is_fixed) {
                    (true, true) => continue,
                    (true, false) => 0.0,
                    (false, true) => 1.0,
                    (false, false) => 0.5,
                };
                part.shift(push * share);
                other.shift(push * (share - 1.0));
                has_pushed = true;
            }
        }
        if !has_pushed {
            return;
        }
    }
}

/// The shortest level or upright shift that takes `area` off `other`, if they overlap.
fn way_out(area: Rect, other: Rect) -> Option<Vec2> {
    let apart = area.center() - other.center();
    let wanted = (area.size() + other.size()).to_vec2() / 2.0;
    let lack = Vec2::new(wanted.x - apart.x.abs(), wanted.y - apart.y.abs());
    if lack.x <= 0.0 || lack.y <= 0.0 {
        None
    } else if lack.x < lack.y {
        Some(Vec2::new((lack.x + COMPONENT_GAP).copysign(apart.x), 0.0))
    } else {
        Some(Vec2::new(0.0, (lack.y + COMPONENT_GAP).copysign(apart.y)))
    }
}
