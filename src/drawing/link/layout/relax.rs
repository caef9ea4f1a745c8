//! Lets a net settle like stiff wire under tension, whose parts push each other away.
//!
//! No node moves more than a third of its distance from any edge in one step, so none ever passes
//! through one.

use kurbo::{Affine, Point, Rect, Vec2};

use super::net::{Net, SPACING};
use crate::drawing::curve;
use crate::drawing::grid::Grid;

const STIFFNESS: f64 = 42.0;
const TENSION: f64 = 0.14;
const EVENNESS: f64 = 0.06;
const SQUARENESS: f64 = 14.0;
/// How near a node feels an edge, and how strongly.
const REACH: f64 = 52.0;
const PUSH: f64 = 0.4;
const CROSSINGS_APART: f64 = 84.0;
const MOMENTUM: f64 = 0.94;
const LONGEST_STEP: f64 = 2.5;
const STEPS_PER_ROUND: usize = 8;
/// Node-steps to spend at most, so that a huge diagram gets rough corners rather than no answer.
const WORK: usize = 1_800_000;

pub fn relax(net: &mut Net) {
    let rounds = (WORK / STEPS_PER_ROUND / net.nodes().count()).clamp(3, 220);
    let mut velocities = Vec::new();
    for round in 0..rounds {
        // The last rounds keep their nodes, so that the wire comes to rest.
        if round < rounds * 9 / 10 {
            net.drop_crowded_nodes();
            net.split_long_edges();
        }
        velocities.resize(net.points.len(), Vec2::ZERO);
        let frame = Frame::new(net);
        for _ in 0..STEPS_PER_ROUND {
            let (forces, limits) = frame.forces(&net.points);
            for &node in &frame.nodes {
                let velocity = velocities[node] * MOMENTUM + forces[node];
                velocities[node] = velocity * (limits[node] / velocity.hypot2().sqrt()).min(1.0);
                net.points[node] += velocities[node];
            }
        }
    }
    level(net);
}

/// Who acts on whom, for one round.
struct Frame {
    nodes: Vec<usize>,
    corners: Vec<[usize; 3]>,
    /// For each crossing, the neighbors along its two strands.
    crosses: Vec<Vec<[usize; 2]>>,
    /// A node, an edge that may come near it, and the distance at which they start to push.
    near: Vec<(usize, [usize; 2], f64)>,
    near_crossings: Vec<[usize; 2]>,
    crossings: usize,
}

impl Frame {
    fn new(net: &Net) -> Self {
        let corners: Vec<_> = net.corners().collect();
        // Nodes up to two edges apart on a strand must not push, or it could never get shorter.
        let mut neighbors = vec![Vec::new(); net.points.len()];
        let mut crosses = vec![Vec::new(); net.crossings];
        for &[a, b, c] in &corners {
            neighbors[b].extend([a, c]);
            neighbors[a].push(c);
            neighbors[c].push(a);
            crosses.get_mut(b).into_iter().for_each(|cross| cross.push([a, c]));
        }
        let mut grid = Grid::new(REACH);
        net.nodes().for_each(|node| grid.insert_at(net.points[node], node));
        let mut near = Vec::new();
        for edge in net.edges() {
            let [a, b] = edge.map(|node| net.points[node]);
            for node in grid.within(Rect::from_points(a, b).inflate(REACH + 6.0, REACH + 6.0)) {
                if !edge.contains(&node)
                    && foot(a, b, net.points[node]).1.hypot2() < (REACH + 6.0).powi(2)
                {
                    let is_next = edge.iter().any(|end| neighbors[node].contains(end));
                    near.push((node, edge, if is_next { 0.45 * SPACING } else { REACH }));
                }
            }
        }
        let near_crossings = (0..net.crossings).flat_map(|a| {
            grid.near(net.points[a], CROSSINGS_APART).filter(move |&b| b < a).map(move |b| [a, b])
        });
        let near_crossings = near_crossings.collect();
        Self {
            nodes: net.nodes().collect(),
            corners,
            crosses,
            near,
            near_crossings,
            crossings: net.crossings,
        }
    }

    /// The force on each node, and how far it may move.
    fn forces(&self, points: &[Point]) -> (Vec<Vec2>, Vec<f64>) {
        let mut forces = vec![Vec2::ZERO; points.len()];
        let mut limits = vec![LONGEST_STEP; points.len()];
        // How the angle of a segment changes as its far end moves. Short ones are not made stiffer.
        let swing =
            |segment: Vec2| segment.turn_90() / segment.hypot2().max(0.4 * SPACING * SPACING);
        let unit = |vector: Vec2| vector / vector.hypot2().sqrt().max(1e-9);

        for &[a, b, c] in &self.corners {
            let (before, after) = (points[b] - points[a], points[c] - points[b]);
            let torque = STIFFNESS * before.cross(after).atan2(before.dot(after));
            forces[a] -= swing(before) * torque;
            forces[c] -= swing(after) * torque;
            forces[b] +=
                (swing(before) + swing(after)) * torque + (unit(after) - unit(before)) * TENSION;
            // A short edge pushes its ends apart, which keeps a kink from being pulled tight.
            let squeeze = unit(after) * 0.1 * (0.66 * SPACING - after.hypot2().sqrt()).max(0.0);
            forces[c] += squeeze;
            forces[b] -= squeeze;
            if b >= self.crossings {
                let along = unit(before + after);
                forces[b] += along * along.dot(after - before) * EVENNESS;
            }
        }
        for cross in &self.crosses {
            let [first, second] = [0, 1].map(|k| points[cross[k][1]] - points[cross[k][0]]);
            let torque = SQUARENESS * unit(first).dot(unit(second)) * first.cross(second).signum();
            for ([back, ahead], force) in
                [(cross[0], -swing(first) * torque), (cross[1], swing(second) * torque)]
            {
                forces[ahead] += force;
                forces[back] -= force;
            }
        }
        for &[a, b] in &self.near_crossings {
            let apart = points[a] - points[b];
            let force = unit(apart) * 0.04 * (CROSSINGS_APART - apart.hypot2().sqrt()).max(0.0);
            forces[a] += force;
            forces[b] -= force;
        }
        for &(node, [a, b], reach) in &self.near {
            let (part, away) = foot(points[a], points[b], points[node]);
            let distance = away.hypot2().sqrt().max(1e-9);
            for moved in [node, a, b] {
                limits[moved] = limits[moved].min(distance / 3.0);
            }
            if distance < reach {
                let force = away / distance * PUSH * (reach / distance - 1.0);
                forces[node] += force;
                forces[a] -= force * (1.0 - part);
                forces[b] -= force * part;
            }
        }
        (forces, limits)
    }
}

/// The nearest point of a segment, as a part of its length, and the way from there to `point`.
fn foot(a: Point, b: Point, point: Point) -> (f64, Vec2) {
    let part = ((point - a).dot(b - a) / (b - a).hypot2().max(1e-18)).clamp(0.0, 1.0);
    (part, point - a.lerp(b, part))
}

/// Turns the net so that its longest extent is upright, which shows a symmetry if it has one.
fn level(net: &mut Net) {
    let points: Vec<Point> = net.nodes().map(|node| net.points[node]).collect();
    let center = points.iter().fold(Vec2::ZERO, |sum, p| sum + p.to_vec2()) / points.len() as f64;
    let offsets = points.iter().map(|point| point.to_vec2() - center);
    let moment =
        offsets.fold(Vec2::ZERO, |sum, v| sum + Vec2::new(v.x * v.x - v.y * v.y, 2.0 * v.x * v.y));
    let angle = std::f64::consts::FRAC_PI_2 - curve::direction(moment).atan2() / 2.0;
    let turn = Affine::rotate(angle) * Affine::translate(-center);
    net.points.iter_mut().for_each(|point| *point = turn * *point);
}
