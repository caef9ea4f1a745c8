//! The curve of each arrow: straight where it can be, fanned where arrows are parallel, bent round
//! vertices in the way, and round for loops.

use std::collections::BTreeMap;
use std::f64::consts::{FRAC_PI_2, PI, TAU};

use kurbo::{Circle, Point, Vec2};

use crate::drawing::curve;
use crate::drawing::grid::Grid;
use crate::graph::{ArrowId, Graph, VertexId};
use crate::sorting::SharedSort;

/// Every route has this many segments, so that any can be morphed into any other.
pub const SEGMENTS: usize = 32;
const FAN: f64 = 50.0;
const LOOP_RADIUS: f64 = 24.0;
/// How deep a loop reaches into its vertex.
const LOOP_BITE: f64 = 8.0;
/// The angle that a loop and its label need.
const LOOP_ANGLE: f64 = 1.7;

/// The arrows in an order that depends on what they are, not on how they are listed. So a graph
/// looks the same however it was reached.
pub fn drawing_order(graph: &Graph) -> Vec<ArrowId> {
    let mut order: Vec<ArrowId> = graph.arrows_by_id().map(|(id, _)| id).collect();
    order.shared_sort_by_key(|&id| {
        let arrow = graph.arrow(id);
        (arrow.vertices().map(|vertex| graph.name(vertex)), arrow.flow)
    });
    order
}

/// For each arrow, a curve from the center of its source to the center of its target.
pub fn routes(graph: &Graph, discs: &[Circle]) -> Vec<Vec<Point>> {
    let mut bundles: BTreeMap<[VertexId; 2], Vec<ArrowId>> = BTreeMap::new();
    for id in drawing_order(graph) {
        let mut ends = [graph.arrow(id).source, graph.arrow(id).target];
        ends.shared_sort_by_key(|&end| graph.name(end));
        bundles.entry(ends).or_default().push(id);
    }
    let mut obstacles = Grid::new(120.0);
    discs.iter().enumerate().for_each(|(vertex, disc)| obstacles.insert_at(disc.center, vertex));

    let mut routes = vec![Vec::new(); graph.arrows().len()];
    let mut bearings = vec![Vec::new(); discs.len()];
    for (&[a, b], bundle) in bundles.iter().filter(|([a, b], _)| a != b) {
        let (from, to) = (discs[a.0].center, discs[b.0].center);
        let spread =
            FAN.min(0.45 * from.distance(to)) * (4.0 / bundle.len() as f64).sqrt().min(1.0);
        let fan = |shift: f64| -> Vec<Vec<Point>> {
            let middle = (bundle.len() - 1) as f64 / 2.0;
            (0..bundle.len()).map(|k| arc(from, to, shift + spread * (k as f64 - middle))).collect()
        };
        let hits = |fan: &Vec<Vec<Point>>| {
            let points = fan.iter().flatten();
            let near =
                points.flat_map(|&at| obstacles.near(at, 50.0).map(move |vertex| (at, vertex)));
            near.filter(|&(_, vertex)| vertex != a.0 && vertex != b.0)
                .filter(|&(at, vertex)| {
                    at.distance(discs[vertex].center) < discs[vertex].radius + 9.0
                })
                .count()
        };
        let mut best = fan(0.0);
        for shift in [24.0, -24.0, 44.0, -44.0, 70.0, -70.0] {
            if hits(&best) == 0 {
                break;
            }
            best = std::cmp::min_by_key(best, fan(shift), hits);
        }
        for (&id, mut route) in bundle.iter().zip(best) {
            bearings[a.0].push((route[SEGMENTS / 4] - from).atan2());
            bearings[b.0].push((route[3 * SEGMENTS / 4] - to).atan2());
            if graph.arrow(id).source != a {
                route.reverse();
            }
            routes[id.0] = route;
        }
    }
    for (&[vertex, _], bundle) in bundles.iter().filter(|([a, b], _)| a == b) {
        let (middle, width) = widest_gap(&mut bearings[vertex.0]);
        let petals = ((width / LOOP_ANGLE) as usize).clamp(1, bundle.len());
        let turn = (width / petals as f64).min(TAU / 3.0);
        for (k, id) in bundle.iter().enumerate() {
            let bearing = middle + turn * ((k % petals) as f64 - (petals - 1) as f64 / 2.0);
            routes[id.0] = round_loop(discs[vertex.0], bearing, k / petals);
        }
    }
    routes
}

/// The circular arc whose middle is `bulge` to one side of the straight line.
pub fn arc(from: Point, to: Point, bulge: f64) -> Vec<Point> {
    let parts = (0..=SEGMENTS).map(|k| k as f64 / SEGMENTS as f64);
    let half = from.distance(to) / 2.0;
    if bulge.abs() < 0.01 || half < 0.01 {
        return parts.map(|part| from.lerp(to, part)).collect();
    }
    let along = curve::direction(to - from);
    let opening = 2.0 * (bulge / half).atan();
    let radius = half / opening.sin();
    let point = |angle: f64| {
        from.midpoint(to)
            + along * radius * angle.sin()
            + along.turn_90() * radius * (angle.cos() - opening.cos())
    };
    parts.map(|part| point(opening * (2.0 * part - 1.0))).collect()
}

/// A circle that cuts the rim of a vertex's disc, joined to its center. `rank` 0 is the innermost.
pub fn round_loop(disc: Circle, bearing: f64, rank: usize) -> Vec<Point> {
    let radius = LOOP_RADIUS + 18.0 * rank as f64;
    let distance = disc.radius + radius - LOOP_BITE;
    let center = disc.center + Vec2::from_angle(bearing) * distance;
    let hidden = ((distance.powi(2) + radius.powi(2) - disc.radius.powi(2))
        / (2.0 * distance * radius))
        .acos();
    let angle =
        |k: usize| bearing + PI + hidden + (TAU - 2.0 * hidden) * k as f64 / (SEGMENTS - 2) as f64;
    let outside = (0..=SEGMENTS - 2).map(|k| center + Vec2::from_angle(angle(k)) * radius);
    [disc.center].into_iter().chain(outside).chain([disc.center]).collect()
}

/// The middle and the width of the widest angle that holds no bearing.
pub fn widest_gap(bearings: &mut [f64]) -> (f64, f64) {
    bearings.shared_sort_by(f64::total_cmp);
    let nexts = bearings.iter().skip(1).copied().chain(bearings.first().map(|first| first + TAU));
    let gaps = bearings.iter().zip(nexts).map(|(&from, to)| ((from + to) / 2.0, to - from));
    // Of gaps that are about as wide, the upper one wins.
    let merit = |gap: &(f64, f64)| gap.1 - 0.01 * gap.0.sin();
    gaps.max_by(|a, b| merit(a).total_cmp(&merit(b))).unwrap_or((-FRAC_PI_2, TAU))
}
