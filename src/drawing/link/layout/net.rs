//! One connected piece of a diagram as a plane graph with straight edges.

use kurbo::{Point, Rect, Shape, Triangle, Vec2};

use crate::drawing::curve;
use crate::drawing::grid::Grid;
use crate::drawing::link::STEP;

/// Edges are kept between about 0.7 of this and one and a half times it.
pub const SPACING: f64 = 30.0;
/// With fewer edges from one crossing to the next, a twist would lie flat and a kink pull tight.
const FEWEST_EDGES: usize = 4;
const FEWEST_IN_KINK: usize = 6;
/// Deeply nested loops make a strand so long that its points would slow every frame.
const MOST_EVEN_POINTS: usize = 30_000;

pub struct Net {
    pub points: Vec<Point>,
    /// The nodes below this number are crossings, and lie on the strands twice.
    pub crossings: usize,
    /// Each is a component's number, and its nodes in order from its first crossing.
    pub strands: Vec<(usize, Vec<usize>)>,
}

/// How the nodes lie about their center.
pub struct Spread {
    pub center: Point,
    /// The angle of their longest extent.
    pub axis: f64,
    /// From 0 for a round net to 1 for a line.
    pub oblongness: f64,
    pub variance: f64,
}

impl Net {
    pub fn new(points: Vec<Point>, crossings: usize, strands: Vec<(usize, Vec<usize>)>) -> Self {
        let mut net = Self { points, crossings, strands };
        while net.split_long_edges(false) {}
        net
    }

    pub fn edges(&self) -> impl Iterator<Item = [usize; 2]> + '_ {
        self.strands.iter().flat_map(|(_, nodes)| {
            (0..nodes.len()).map(|index| [nodes[index], nodes[(index + 1) % nodes.len()]])
        })
    }

    /// Each node with its neighbors along a strand.
    pub fn corners(&self) -> impl Iterator<Item = [usize; 3]> + '_ {
        self.strands.iter().flat_map(|(_, nodes)| {
            (0..nodes.len())
                .map(|index| [0, 1, 2].map(|ahead| nodes[(index + ahead) % nodes.len()]))
        })
    }

    /// The nodes that are on a strand. Dropped ones keep their numbers.
    pub fn nodes(&self) -> impl Iterator<Item = usize> + '_ {
        let on_edges = self.strands.iter().flat_map(|(_, nodes)| nodes).copied();
        (0..self.crossings).chain(on_edges.filter(|&node| node >= self.crossings))
    }

    pub fn length(&self) -> f64 {
        self.edges().map(|[a, b]| self.points[a].distance(self.points[b])).sum()
    }

    pub fn spread(&self) -> Spread {
        let points: Vec<Vec2> = self.nodes().map(|node| self.points[node].to_vec2()).collect();
        let center = points.iter().copied().sum::<Vec2>() / points.len() as f64;
        let offsets = points.iter().map(|&point| point - center);
        let squares: f64 = offsets.clone().map(Vec2::hypot2).sum();
        let moment: Vec2 = offsets.map(|v| Vec2::new(v.x * v.x - v.y * v.y, 2.0 * v.x * v.y)).sum();
        Spread {
            center: center.to_point(),
            axis: moment.atan2() / 2.0,
            oblongness: moment.length() / squares,
            variance: squares / points.len() as f64,
        }
    }

    /// Halves the edges that are long, that end in a sharp corner, or that are too few.
    /// Returns whether there were any.
    pub fn split_long_edges(&mut self, at_corners: bool) -> bool {
        let before = self.points.len();
        for (_, nodes) in &mut self.strands {
            let old = std::mem::take(nodes);
            for index in 0..old.len() {
                let around = [old.len() - 1, 0, 1, 2].map(|ahead| old[(index + ahead) % old.len()]);
                let [a, b, c, d] = around.map(|node| self.points[node]);
                let is_sharp =
                    at_corners && straightness(a, b, c).min(straightness(b, c, d)) < 0.75;
                let longest = if is_sharp { 0.55 * SPACING } else { 1.5 * SPACING };
                nodes.push(old[index]);
                if b.distance(c) > longest || fullness(&old, index, self.crossings) < 1.0 {
                    nodes.push(self.points.len());
                    self.points.push(b.midpoint(c));
                }
            }
        }
        self.points.len() > before
    }

    /// Drops nodes between short edges, where no other node lies in the corner that is cut off.
    /// Returns whether there were any.
    pub fn drop_crowded_nodes(&mut self) -> bool {
        let mut grid = Grid::new(2.0 * SPACING);
        self.nodes().for_each(|node| grid.insert_at(self.points[node], node));
        let mut dropped = false;
        for (_, nodes) in &mut self.strands {
            let old = std::mem::take(nodes);
            let mut may_drop = false;
            for (index, &node) in old.iter().enumerate() {
                let around = [old.len() - 1, 0, 1].map(|ahead| old[(index + ahead) % old.len()]);
                let [a, b, c] = around.map(|node| self.points[node]);
                let is_spare = may_drop
                    && node >= self.crossings
                    && around[0].max(around[2]) >= self.crossings
                    && a.distance(b) + b.distance(c) < 1.42 * SPACING
                    && straightness(a, b, c) > 0.92
                    && fullness(&old, index, self.crossings) >= 1.5;
                let corner = Triangle::new(a, b, c);
                let blocks = |other: usize| {
                    let at = self.points[other];
                    !around.contains(&other)
                        && (corner.contains(at) || curve::nearest(&[a, c], at).0 < 0.01)
                };
                let area: Rect = corner.bounding_box();
                may_drop = !is_spare || grid.within(area).any(blocks);
                nodes.extend(may_drop.then_some(node));
                dropped |= !may_drop;
            }
        }
        dropped
    }

    /// Each component's curve, starting just before its first crossing.
    pub fn curves(&self, smooth: bool, step: f64) -> Vec<(usize, Vec<Point>)> {
        let curve = |(component, nodes): &(usize, Vec<usize>)| {
            let mut knots: Vec<Point> = nodes.iter().map(|&node| self.points[node]).collect();
            knots.rotate_right(1);
            if smooth {
                let points = curve::spline(&knots, true, step);
                if points.len() > MOST_EVEN_POINTS {
                    return (*component, curve::coarsened(&points));
                }
                return (*component, curve::smoothed(&points, true, 2.5 * STEP / step));
            }
            let trip = curve::round_trip(&knots);
            let edges =
                trip.windows(2).flat_map(|edge| curve::divided(edge, 4).into_iter().take(4));
            (*component, edges.collect())
        };
        self.strands.iter().map(curve).collect()
    }
}

/// The cosine of the turn at `b`.
fn straightness(a: Point, b: Point, c: Point) -> f64 {
    curve::direction(b - a).dot(curve::direction(c - b))
}

/// How many edges lie between the two crossings round the edge from a strand's node `index`, as a
/// multiple of the fewest that there may be. Only a short run is counted.
fn fullness(nodes: &[usize], index: usize, crossings: usize) -> f64 {
    let walk = |from: usize, step: usize| {
        let way = (0..2 * FEWEST_IN_KINK).map(|k| nodes[(from + k * step) % nodes.len()]);
        way.enumerate().find(|&(_, node)| node < crossings)
    };
    match walk(index, nodes.len() - 1).zip(walk(index + 1, 1)) {
        Some(((back, from), (ahead, to))) => {
            let fewest = if from == to { FEWEST_IN_KINK } else { FEWEST_EDGES };
            (back + 1 + ahead) as f64 / fewest as f64
        }
        None => f64::INFINITY,
    }
}
