//! Turns a net so that its axis of symmetry is upright, or else its longest extent.

use std::f64::consts::{FRAC_PI_2, PI};

use kurbo::{Affine, Vec2};

use super::net::{Net, Spread};

const AXES: u32 = 180;
/// How far the crossings may be from their mirror images, on average.
const ASYMMETRY: f64 = 9.0;
/// With more crossings, nobody would see the symmetry.
const MAX_CROSSINGS: usize = 40;

pub fn turn(net: &mut Net) {
    let Spread { center, axis: longest, .. } = net.spread();
    let crossings = &net.points[..net.crossings];
    let asymmetry = |angle: f64| {
        let normal = Vec2::from_angle(angle).turn_90();
        let misses = crossings.iter().map(|&at| {
            let image = at - normal * 2.0 * normal.dot(at - center);
            crossings.iter().map(|&other| (other - image).hypot2()).fold(f64::MAX, f64::min).sqrt()
        });
        misses.sum::<f64>() / crossings.len() as f64 + (angle - longest).sin().abs()
    };
    let axes = (0..if net.crossings > MAX_CROSSINGS { 0 } else { AXES })
        .map(|k| longest + PI * f64::from(k) / f64::from(AXES))
        .map(|angle| (asymmetry(angle), angle));
    let best = axes.filter(|axis| axis.0 < ASYMMETRY).min_by(|a, b| a.0.total_cmp(&b.0));
    let angle = best.map_or(longest, |(_, angle)| angle);
    let turn = Affine::rotate(FRAC_PI_2 - angle) * Affine::translate(-center.to_vec2());
    net.points.iter_mut().for_each(|point| *point = turn * *point);
}
