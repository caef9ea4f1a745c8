//! Automatic layout: circles as regular polygons, anything else by stress, and components in rows.

use std::collections::VecDeque;
use std::f64::consts::{FRAC_PI_2, PI, TAU};

use kurbo::{Affine, Line, Point, Rect, Vec2};

use super::figure::{label_text, radius};
use super::{ARROW_LENGTH, GraphFigure, Places};
use crate::drawing::{curve, rows};
use crate::graph::{Arrow, Graph, VertexId};

/// A longer circle would not fit a pane at any zoom, and is folded into rows.
const LONGEST_POLYGON: usize = 300;
/// The polygons' sides shrink to keep them this long in all, for as long as an arrow can be seen.
const PERIMETER: f64 = 2100.0;
const SHORTEST_ARROW: f64 = 30.0;
/// The side of a polygon with many corners, in parts of the usual length.
const LONG_SIDE: f64 = 0.85;
pub(super) const COMPONENT_GAP: f64 = 32.0;

pub fn layout(graph: &Graph) -> Places {
    let components = graph.components();
    let pieces: Vec<Piece> = components.iter().map(|members| Piece::new(graph, members)).collect();
    let shifts =
        rows::pack(&pieces.iter().map(|piece| piece.area).collect::<Vec<_>>(), COMPONENT_GAP);
    let placed = pieces.into_iter().zip(shifts).flat_map(|(piece, shift)| {
        piece.places.into_iter().map(move |(name, place)| (name, place + shift))
    });
    placed.collect()
}

/// All vertices on one polygon, so that small graphs can be compared at a glance.
pub fn ring_layout(graph: &Graph) -> Places {
    let corners =
        if graph.names().len() > 1 { polygon(graph.names().len()) } else { vec![Point::ZERO] };
    graph
        .names()
        .iter()
        .cloned()
        .zip(corners.into_iter().map(|at| Affine::scale(1.15 * ARROW_LENGTH) * at))
        .collect()
}

/// One component, laid out.
pub(super) struct Piece {
    pub places: Places,
    pub area: Rect,
}

impl Piece {
    pub fn new(graph: &Graph, members: &[VertexId]) -> Self {
        let local = |vertex| members.binary_search(&vertex).ok();
        // Labels from outside are stood in for by a vertex inside, with room for the true text.
        let mut part = Graph::default();
        part.set_has_flow(graph.has_flow());
        members.iter().for_each(|&vertex| _ = part.add_vertex(graph.name(vertex)));
        let mut neighbors = vec![Vec::new(); members.len()];
        let mut widest_label = 0.0_f64;
        for (id, arrow) in graph.arrows_by_id() {
            let (Some(a), Some(b)) = (local(arrow.source), local(arrow.target)) else { continue };
            let label = local(arrow.label).unwrap_or(a);
            part.add_arrow(Arrow::new(VertexId(a), VertexId(label), VertexId(b), arrow.flow));
            widest_label = widest_label.max(label_text(graph, id).extent().width);
            if a != b && !neighbors[a].contains(&b) {
                neighbors[a].push(b);
                neighbors[b].push(a);
            }
        }
        let ring = circle_or_path(&neighbors);
        let is_ring = ring.is_some();
        let shape = ring.unwrap_or_else(|| by_stress(&neighbors));
        let widest_disc = part.names().iter().map(|name| 2.0 * radius(name)).fold(0.0, f64::max);
        let roomy = if members.len() <= 4 { 1.25 } else { 1.0 };
        let mut length = (roomy * ARROW_LENGTH).max(widest_label + widest_disc + 50.0);
        if is_ring && members.len() <= LONGEST_POLYGON {
            let shortest = (widest_disc + SHORTEST_ARROW).max(widest_label + 8.0);
            length = length.min((PERIMETER / graph.names().len() as f64).max(shortest) / LONG_SIDE);
        }

        let mut best: Option<(usize, Self)> = None;
        for _ in 0..if members.len() > 200 { 1 } else { 5 } {
            let scaled = shape.iter().map(|&point| Affine::scale(length) * point);
            let places: Places = part.names().iter().cloned().zip(scaled).collect();
            let figure = GraphFigure::new(&part, &places);
            let outside = (widest_label - 50.0).max(0.0) / 2.0;
            let area = figure.bounds().unwrap_or_default().inflate(outside, 0.0);
            if best.as_ref().is_none_or(|(misfits, _)| figure.misfits < *misfits) {
                best = Some((figure.misfits, Self { places, area }));
            }
            if figure.misfits == 0 {
                break;
            }
            length *= 1.2;
        }
        best.expect("there is at least one attempt").1
    }
}

/// Places, with edges of length 1, if the component is one circle or one path.
fn circle_or_path(neighbors: &[Vec<usize>]) -> Option<Vec<Point>> {
    let count = neighbors.len();
    if neighbors.iter().any(|neighbors| neighbors.len() > 2) {
        return None;
    }
    let end = neighbors.iter().position(|neighbors| neighbors.len() < 2);
    let tour = match count {
        ..=3 if end.is_some() => (0..count).map(|k| Point::new(0.8 * k as f64, 0.0)).collect(),
        ..=LONGEST_POLYGON => polygon(count),
        _ => folded_circle(count),
    };
    let mut places = vec![Point::ZERO; count];
    let (mut previous, mut current) = (None, end.unwrap_or(0));
    for place in tour {
        places[current] = place;
        let next = neighbors[current].iter().find(|&&next| Some(next) != previous);
        (previous, current) = (Some(current), next.copied().unwrap_or(current));
    }
    Some(places)
}

/// Clockwise from the top, standing on a side.
fn polygon(count: usize) -> Vec<Point> {
    let turn = TAU / count as f64;
    let start = -FRAC_PI_2 - if count.is_multiple_of(2) { turn / 2.0 } else { 0.0 };
    let radius = 0.5 / (turn / 2.0).sin() * if count > 6 { LONG_SIDE } else { 1.0 };
    (0..count).map(|k| (Vec2::from_angle(start + turn * k as f64) * radius).to_point()).collect()
}

/// To and fro along an even number of rows, and back up the left side.
fn folded_circle(count: usize) -> Vec<Point> {
    let rows = 2 * ((count as f64).sqrt() / 2.0).round() as usize;
    let pairs = (count - rows) / 2;
    let mut tour = Vec::new();
    for band in 0..rows / 2 {
        let columns = (pairs + rows / 2 - 1 - band) / (rows / 2);
        let y = 2.0 * band as f64;
        tour.extend((1..=columns).map(|x| Point::new(x as f64, y)));
        if band == rows / 2 - 1 && count % 2 == 1 {
            tour.push(Point::new(columns as f64 + 0.85, y + 0.5));
        }
        tour.extend((1..=columns).rev().map(|x| Point::new(x as f64, y + 1.0)));
    }
    tour.extend((0..rows).rev().map(|y| Point::new(0.0, y as f64)));
    tour.rotate_right(1);
    tour.iter().map(|&point| Affine::scale(0.85) * point).collect()
}

/// Makes distances in the plane as near as it can to distances in the graph, from several starts.
fn by_stress(neighbors: &[Vec<usize>]) -> Vec<Point> {
    let count = neighbors.len();
    let hops: Vec<Vec<u16>> = (0..count).map(|start| hops_from(neighbors, start)).collect();
    let edges: Vec<[usize; 2]> = (0..count)
        .flat_map(|a| neighbors[a].iter().filter(move |&&b| a < b).map(move |&b| [a, b]))
        .collect();
    let starts = if edges.len() <= 60 { 10 } else { 1 };
    let sweeps = (30_000_000 / (count * count)).clamp(8, 150);
    let attempts = (0..starts).map(|start| {
        let scatter = |k: usize| Vec2::from_angle((k * k) as f64 * 0.7 + (k * start) as f64 * 1.9);
        let mut places: Vec<Point> = (0..count)
            .map(|k| (scatter(k) * (1.0 + f64::from(hops[0][k]) + 0.01 * k as f64)).to_point())
            .collect();
        (0..sweeps).for_each(|sweep| relax(&mut places, &hops, sweep as f64 / sweeps as f64));
        (if starts > 1 { tangles(&places, &edges) } else { 0 }, places)
    });
    let places = attempts.min_by_key(|(tangles, _)| *tangles).unwrap_or_default().1;
    spread(leveled(places, &edges))
}

fn hops_from(neighbors: &[Vec<usize>], start: usize) -> Vec<u16> {
    let mut hops = vec![u16::MAX; neighbors.len()];
    hops[start] = 0;
    let mut queue = VecDeque::from([start]);
    while let Some(vertex) = queue.pop_front() {
        for &next in &neighbors[vertex] {
            if hops[next] == u16::MAX {
                hops[next] = hops[vertex] + 1;
                queue.push_back(next);
            }
        }
    }
    hops
}

/// One sweep of gradient descent over all pairs, with steps that shrink as `progress` nears 1.
fn relax(places: &mut [Point], hops: &[Vec<u16>], progress: f64) {
    let widest = f64::from(hops[0].iter().copied().max().unwrap_or(1)).max(1.0).powi(2);
    let rate = widest * (0.005 / widest).powf(progress);
    for a in 0..places.len() {
        for b in 0..a {
            let (wanted, apart) = (f64::from(hops[a][b]), places[b] - places[a]);
            let distance = apart.hypot2().sqrt().max(1e-9);
            let step =
                apart * ((rate / wanted.powi(2)).min(1.0) * (distance - wanted) / distance / 2.0);
            places[a] += step;
            places[b] -= step;
        }
    }
}

/// Edges that cross, and vertices that lie on an edge.
fn tangles(places: &[Point], edges: &[[usize; 2]]) -> usize {
    let line = |&[a, b]: &[usize; 2]| Line::new(places[a], places[b]);
    let mut tangles = 0;
    for (index, edge) in edges.iter().enumerate() {
        tangles += edges[..index].iter().filter(|other| cross(line(edge), line(other))).count();
        let others = (0..places.len()).filter(|vertex| !edge.contains(vertex));
        let ends = edge.map(|end| places[end]);
        tangles +=
            2 * others.filter(|&vertex| curve::nearest(&ends, places[vertex]).0 < 0.2).count();
    }
    tangles
}

/// Whether two segments cross at a point inside both.
pub(super) fn cross(a: Line, b: Line) -> bool {
    let splits = |a: Line, b: Line| {
        (a.p1 - a.p0).cross(b.p0 - a.p0) * (a.p1 - a.p0).cross(b.p1 - a.p0) < -1e-9
    };
    splits(a, b) && splits(b, a)
}

/// Turned so that some edge is level and the whole is as low as it can be, and read from the left.
fn leveled(places: Vec<Point>, edges: &[[usize; 2]]) -> Vec<Point> {
    let turned =
        |angle: f64| -> Vec<Point> { places.iter().map(|&p| Affine::rotate(angle) * p).collect() };
    let angles = edges.iter().take(60).map(|&[a, b]| -(places[b] - places[a]).atan2());
    let height =
        |angle: &f64| (curve::bounds(turned(*angle)).unwrap_or_default().height() * 20.0) as i64;
    let angle = angles.min_by_key(height).unwrap_or(0.0);
    let level = turned(angle);
    let center = curve::bounds(level.iter().copied()).unwrap_or_default().center();
    if level[0].x > center.x + 0.1 { turned(angle + PI) } else { level }
}

/// Pushes apart the vertices that stress leaves close, such as the leaves of a star.
fn spread(mut places: Vec<Point>) -> Vec<Point> {
    const CLOSEST: f64 = 0.55;
    for _ in 0..(20_000_000 / places.len().pow(2)).min(200) {
        let mut moved = false;
        for a in 0..places.len() {
            for b in 0..a {
                let apart = places[b] - places[a];
                if apart.hypot2() < CLOSEST * CLOSEST {
                    let away = curve::direction(apart + Vec2::from_angle(a as f64) * 1e-6);
                    let step = away * (1.05 * CLOSEST - apart.length()) / 2.0;
                    places[a] -= step;
                    places[b] += step;
                    moved = true;
                }
            }
        }
        if !moved {
            break;
        }
    }
    places
}
