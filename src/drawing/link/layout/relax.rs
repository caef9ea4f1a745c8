//! Lets a net settle like stiff wire under tension, whose parts push each other away.
//!
//! No node moves more than a third of its distance from any edge in one step, so none ever passes
//! through one.

use kurbo::{Point, Rect, Vec2};

use super::net::{Net, SPACING, Spread};
use crate::drawing::curve::foot;
use crate::drawing::grid::Grid;

const STIFFNESS: f64 = 42.0;
const TENSION: f64 = 0.14;
const EVENNESS: f64 = 0.06;
const SQUARENESS: f64 = 18.0;
/// How near a node feels an edge, and how strongly.
const REACH: f64 = 52.0;
const PUSH: f64 = 0.4;
const CROSSINGS_APART: f64 = 84.0;
const WIDENING: f64 = 12.0;
const MOMENTUM: f64 = 0.94;
const LONGEST_STEP: f64 = 2.5;
const STEPS_PER_ROUND: usize = 8;
/// Nodes and near pairs to visit in all rounds, so that a huge diagram gets rough corners rather
/// than no answer.
const WORK: f64 = 650_000.0;
const ROUNDS: [f64; 2] = [2.0, 220.0];

/// `share` is this net's part of the work.
pub fn relax(net: &mut Net, share: f64) {
    let (mut velocities, mut progress) = (Vec::new(), 0.0_f64);
    while progress < 1.0 {
        // The last rounds keep their nodes, so that the wire comes to rest.
        if progress < 0.9 {
            net.drop_crowded_nodes();
            net.split_long_edges(progress >= 0.4);
        }
        velocities.resize(net.points.len(), Vec2::ZERO);
        let frame = Frame::new(net);
        // A hard pull at first takes up the slack of the first drawing.
        let tension = TENSION * (1.0 + 2.0 * (1.0 - progress / 0.6).max(0.0));
        let work = (2 * frame.nodes.len() + frame.near.len()) as f64;
        progress += (share * WORK / work).clamp(ROUNDS[0], ROUNDS[1]).recip();
        let widening = widening(net, &frame.nodes);
        for _ in 0..STEPS_PER_ROUND {
            let (forces, limits) = frame.forces(&net.points, tension);
            for (&node, &outwards) in frame.nodes.iter().zip(&widening) {
                let velocity = velocities[node] * MOMENTUM + forces[node] + outwards;
                let is_too_fast = velocity.hypot2() > limits[node] * limits[node];
                let brake = if is_too_fast { limits[node] / velocity.hypot2().sqrt() } else { 1.0 };
                velocities[node] = velocity * brake;
                net.points[node] += velocities[node];
            }
        }
    }
}

/// For each node, a force away from the long axis of an oblong net. Tension alone leaves twists in
/// a narrow column.
fn widening(net: &Net, nodes: &[usize]) -> Vec<Vec2> {
    let Spread { center, axis, oblongness, variance } = net.spread();
    let across = Vec2::from_angle(axis).turn_90();
    let strength = WIDENING * oblongness / variance;
    nodes.iter().map(|&node| across * across.dot(net.points[node] - center) * strength).collect()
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
        let mut neighbors = vec![[usize::MAX; 8]; net.points.len()];
        let mut counts = vec![0; net.points.len()];
        let mut crosses = vec![Vec::new(); net.crossings];
        for &[a, b, c] in &corners {
            // Nodes up to two edges apart on a strand must not push, or it could never get shorter.
            for (node, neighbor) in [(b, a), (b, c), (a, c), (c, a)] {
                neighbors[node][counts[node]] = neighbor;
                counts[node] += 1;
            }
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
    fn forces(&self, points: &[Point], tension: f64) -> (Vec<Vec2>, Vec<f64>) {
        let mut forces = vec![Vec2::ZERO; points.len()];
        let mut limits = vec![LONGEST_STEP; points.len()];
        // How the angle of a segment changes as its far end moves. Short ones are not made stiffer.
        let swing =
            |segment: Vec2| segment.turn_90() / segment.hypot2().max(0.4 * SPACING * SPACING);
        let unit = |vector: Vec2| vector / vector.hypot2().sqrt().max(1e-9);

        for &[a, b, c] in &self.corners {
            let (before, after) = (points[b] - points[a], points[c] - points[b]);
            let lengths = [before, after].map(|edge| edge.hypot2().sqrt().max(1e-9));
            let (back, ahead) = (before / lengths[0], after / lengths[1]);
            // Twice the sine of half the turn is nearly the turn, and much quicker to find.
            let torque = STIFFNESS * (ahead - back).hypot2().sqrt().copysign(back.cross(ahead));
            let swings = [swing(before) * torque, swing(after) * torque];
            // A short edge pushes its ends apart, which keeps a kink from being pulled tight.
            let squeeze = ahead * 0.1 * (0.66 * SPACING - lengths[1]).max(0.0);
            forces[a] -= swings[0];
            forces[b] += swings[0] + swings[1] + (ahead - back) * tension - squeeze;
            forces[c] += squeeze - swings[1];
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
            if away.hypot2() >= reach * reach {
                continue;
            }
            let distance = away.hypot2().sqrt().max(1e-9);
            for moved in [node, a, b] {
                if distance < 3.0 * limits[moved] {
                    limits[moved] = distance / 3.0;
                }
            }
            let force = away * (PUSH * (reach - distance) / (distance * distance));
            forces[node] += force;
            forces[a] -= force * (1.0 - part);
            forces[b] -= force * part;
        }
        (forces, limits)
    }
}
