//! Finds places for new vertices without moving the old ones.

use std::f64::consts::TAU;

use kurbo::{Line, Point, Rect, Vec2};

use super::layout::{Piece, cross, layout};
use super::{ARROW_LENGTH, Places};
use crate::drawing::curve;
use crate::graph::{Graph, VertexId};

/// With more new vertices than this, the old picture is no help, and all is laid out afresh.
const MOST_NEWCOMERS: usize = 120;

pub fn place_new_vertices(graph: &Graph, places: &mut Places) {
    let mut at: Vec<Option<Point>> =
        graph.names().iter().map(|name| places.get(name).copied()).collect();
    let newcomers = at.iter().filter(|place| place.is_none()).count();
    if newcomers == 0 {
        return;
    }
    if newcomers == at.len() || newcomers > MOST_NEWCOMERS {
        return places.extend(layout(graph));
    }
    let (attached, apart): (Vec<_>, Vec<_>) = graph
        .components()
        .into_iter()
        .partition(|members| members.iter().any(|v| at[v.0].is_some()));

    let mut waiting: Vec<VertexId> =
        attached.concat().into_iter().filter(|v| at[v.0].is_none()).collect();
    let mut order = Vec::new();
    while let Some(index) =
        waiting.iter().position(|&v| !placed_neighbors(graph, &at, v).is_empty())
    {
        let vertex = waiting.remove(index);
        at[vertex.0] = Some(best_place(graph, &at, vertex));
        order.push(vertex);
    }
    // Each was placed before the later ones were known.
    for &vertex in order.iter().cycle().take(if order.len() > 1 { 3 * order.len() } else { 0 }) {
        at[vertex.0] = None;
        at[vertex.0] = Some(best_place(graph, &at, vertex));
    }
    places.extend(order.iter().filter_map(|&v| Some((graph.name(v).to_owned(), at[v.0]?))));

    let mut taken =
        curve::bounds(at.iter().flatten().copied()).unwrap_or_default().inflate(95.0, 95.0);
    for members in apart {
        let piece = Piece::new(graph, &members);
        let half = (taken.size() + piece.area.size()).to_vec2() / 2.0;
        let offset = if taken.width() <= taken.height() { (half.x, 0.0) } else { (0.0, half.y) };
        let area = Rect::from_center_size(taken.center() + offset, piece.area.size());
        let shift = area.center() - piece.area.center();
        places.extend(piece.places.into_iter().map(|(name, place)| (name, place + shift)));
        taken = taken.union(area.inflate(30.0, 30.0));
    }
}

/// The nearest place at which a vertex would lie on none of those at `others`.
pub fn clear_of(others: &[Point], wanted: Point) -> Point {
    const CLOSEST: f64 = 48.0;
    let is_free = |place: &Point| others.iter().all(|other| other.distance(*place) >= CLOSEST);
    let ring = |ring: u32| {
        let way = |k: u32| Vec2::from_angle(TAU * f64::from(k) / 16.0);
        (0..16).map(move |k| wanted + way(k) * f64::from(ring) * CLOSEST / 4.0)
    };
    (0..).flat_map(ring).find(is_free).unwrap_or(wanted)
}

fn placed_neighbors(graph: &Graph, at: &[Option<Point>], vertex: VertexId) -> Vec<Point> {
    let ends = graph.arrows().iter().flat_map(|a| [(a.source, a.target), (a.target, a.source)]);
    ends.filter(|&(end, _)| end == vertex).filter_map(|(_, other)| at[other.0]).collect()
}

fn best_place(graph: &Graph, at: &[Option<Point>], vertex: VertexId) -> Point {
    let neighbors = placed_neighbors(graph, at, vertex);
    let middle = curve::bounds(neighbors.iter().copied()).unwrap_or_default().center();
    let reach = neighbors.iter().map(|at| at.distance(middle)).fold(3.0 * ARROW_LENGTH, f64::max);
    let is_near = |point: &Point| point.distance(middle) < reach;
    let others: Vec<Point> = at.iter().flatten().copied().filter(is_near).collect();
    let center = curve::bounds(others.iter().copied()).map_or(middle, |area| area.center());
    let lines: Vec<Line> = (graph.arrows().iter().filter(|arrow| !arrow.is_loop()))
        .filter_map(|arrow| Some(Line::new(at[arrow.source.0]?, at[arrow.target.0]?)))
        .filter(|line| curve::nearest(&[line.p0, line.p1], middle).0 < reach)
        .collect();

    let closeness =
        |distance: f64, wanted: f64| (1.0 - distance / (wanted * ARROW_LENGTH)).max(0.0).powi(2);
    // The cheap terms come first, and rule out most places.
    let energy = |place: Point, to_beat: f64| {
        let mut energy = 0.05 * place.distance(center) / ARROW_LENGTH;
        energy += neighbors
            .iter()
            .map(|at| (place.distance(*at) / ARROW_LENGTH - 1.0).powi(2))
            .sum::<f64>();
        energy +=
            others.iter().map(|other| 12.0 * closeness(other.distance(place), 1.0)).sum::<f64>();
        if energy < to_beat {
            let gaps = lines.iter().map(|line| curve::nearest(&[line.p0, line.p1], place).0);
            energy += gaps.map(|gap| 5.0 * closeness(gap, 0.6)).sum::<f64>();
        }
        for &neighbor in &neighbors {
            if energy >= to_beat {
                break;
            }
            let edge = Line::new(place, neighbor);
            energy += 0.8 * lines.iter().filter(|&&line| cross(edge, line)).count() as f64;
            for &other in others.iter().filter(|&&other| other != neighbor) {
                energy += 4.0 * closeness(curve::nearest(&[place, neighbor], other).0, 0.5);
            }
        }
        energy
    };
    let rings = [0.0, 0.3, 0.6, 0.85, 1.05, 1.4, 1.9].into_iter().flat_map(|radius| {
        (0..24).map(move |k| {
            middle + Vec2::from_angle(TAU * f64::from(k) / 24.0) * radius * ARROW_LENGTH
        })
    });
    let keep_better = |best: (f64, Point), place| {
        let energy = energy(place, best.0);
        if energy < best.0 { (energy, place) } else { best }
    };
    rings.fold((f64::MAX, middle), keep_better).1
}
