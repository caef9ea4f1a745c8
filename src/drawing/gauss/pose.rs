//! Where the circles lie, and the ends of the arrows on them.
//!
//! Several circles stand in a ring. One that shares arrows with others has its ends on the side
//! that faces them, so that no arrow has to pass through a circle.

use std::f64::consts::{FRAC_PI_2, PI, TAU};

use kurbo::{Circle, Point, Vec2};

use crate::link::{Gap, GaussDiagram, NamedLink, Passage};

/// The least length of circle from one end to the next.
const SLOT: f64 = 50.0;
const SINGLE_RADIUS: f64 = 150.0;
const LEAST_RADIUS: f64 = 70.0;
/// The angle that the ends take up on a circle that shares arrows.
const FRONT: f64 = 2.5;

#[derive(Clone, Debug, PartialEq)]
pub struct Pose {
    pub circles: Vec<Circle>,
    /// For each passage, counterclockwise on the screen. They rise along a component.
    pub angles: Vec<Vec<f64>>,
}

/// For each crossing, where its head and its tail are among the passages.
pub fn seats(gauss: &GaussDiagram) -> Vec<[Gap; 2]> {
    let mut seats = vec![[Gap { component: 0, index: 0 }; 2]; gauss.positive.len()];
    for (component, passages) in gauss.components.iter().enumerate() {
        for (index, passage) in passages.iter().enumerate() {
            seats[passage.crossing][usize::from(passage.over)] = Gap { component, index };
        }
    }
    seats
}

/// The way out of a circle at an angle.
pub fn outwards(angle: f64) -> Vec2 {
    Vec2::from_angle(-angle)
}

impl Pose {
    pub fn of(link: &NamedLink) -> Self {
        let (gauss, count) = (&link.gauss, link.gauss.components.len());
        let (seats, arcs) = (seats(gauss), gauss.arcs_at_crossings());
        let spans = gauss.components.iter().map(|passages| {
            let is_shared =
                |p: &Passage| seats[p.crossing][0].component != seats[p.crossing][1].component;
            if passages.iter().any(is_shared) { FRONT } else { TAU }
        });
        let spans: Vec<f64> = spans.collect();
        let least = if count == 1 { SINGLE_RADIUS } else { LEAST_RADIUS };
        let radii = gauss
            .components
            .iter()
            .zip(&spans)
            .map(|(passages, span)| (SLOT * passages.len() as f64 / span).max(least));
        let radii: Vec<f64> = radii.collect();
        let largest = radii.iter().copied().fold(0.0, f64::max);
        let ring = (1.35 * largest + 40.0) / (PI / count.max(2) as f64).sin();

        let mut pose = Self { circles: Vec::new(), angles: Vec::new() };
        for (component, passages) in gauss.components.iter().enumerate() {
            let bearing = PI - TAU * component as f64 / count as f64;
            let center = outwards(bearing) * if count == 1 { 0.0 } else { ring };
            pose.circles.push(Circle::new(center.to_point(), radii[component]));
            // The arc with the first name leads. A base point would slide during a pull.
            let heads = passages.iter().enumerate().filter(|(_, passage)| !passage.over);
            let name = |passage: &Passage| &link.names[arcs[passage.crossing].incoming];
            let lead = heads.min_by_key(|(_, head)| (name(head).len(), name(head)));
            let lead = lead.map_or(0, |(index, _)| index);
            let step = spans[component] / passages.len() as f64;
            let start = if spans[component] == TAU {
                FRAC_PI_2
            } else {
                bearing + PI - (FRONT - step) / 2.0
            };
            let angle = |index: usize| match index.checked_sub(lead) {
                Some(ahead) => start + step * ahead as f64,
                None => start + step * (index + passages.len() - lead) as f64 - TAU,
            };
            pose.angles.push((0..passages.len()).map(angle).collect());
        }
        pose
    }

    pub fn point(&self, component: usize, angle: f64) -> Point {
        let Circle { center, radius } = self.circles[component];
        center + outwards(angle) * radius
    }

    /// The angles of the ends on both sides of a gap. An empty circle has all of itself.
    pub fn sides(&self, Gap { component, index }: Gap) -> [f64; 2] {
        let angles = &self.angles[component];
        match index {
            _ if angles.is_empty() => [-FRAC_PI_2, TAU - FRAC_PI_2],
            0 => [angles[angles.len() - 1] - TAU, angles[0]],
            _ => [angles[index - 1], angles[index]],
        }
    }

    /// Part of the way to `goal`, where each end has the seat that `seat` gives. One that has none
    /// keeps between its neighbors.
    pub fn towards(&self, goal: &Self, part: f64, seat: impl Fn(Gap) -> Option<Gap>) -> Self {
        let circles = self.circles.iter().zip(&goal.circles).map(|(from, to)| {
            Circle::new(
                from.center.lerp(to.center, part),
                from.radius + (to.radius - from.radius) * part,
            )
        });
        let angles = self.angles.iter().enumerate().map(|(component, angles)| {
            let mut first = None;
            let ways = angles.iter().enumerate().map(|(index, angle)| {
                let way = goal.angles[component][seat(Gap { component, index })?.index] - angle;
                // All go the same way round as the first, or they would pass each other.
                let nearest = |to: f64| way - TAU * ((way - to) / TAU).round();
                Some(nearest(*first.get_or_insert(nearest(0.0))))
            });
            let ways: Vec<Option<f64>> = ways.collect();
            let way = |index: usize| {
                let [behind, ahead] = [ways.len() - 1, 1].map(|step| {
                    (0..ways.len())
                        .find_map(|k| ways[(index + k * step) % ways.len()])
                        .unwrap_or(0.0)
                });
                (behind + ahead) / 2.0
            };
            angles.iter().enumerate().map(|(index, angle)| angle + way(index) * part).collect()
        });
        Self { circles: circles.collect(), angles: angles.collect() }
    }
}
