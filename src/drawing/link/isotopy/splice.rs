//! Replacing one stretch of a strand, and leaving every other point where it is.

use std::f64::consts::TAU;

use kurbo::Point;

use super::{Change, Pass};
use crate::drawing::curve::{self, ease};
use crate::drawing::link::shadow::{Meeting, Spot};
use crate::drawing::link::{Diagram, Level};

/// The points of a strand from `first` to `first + segments`, wrapping round.
#[derive(Clone, Copy)]
pub struct Splice<'a> {
    pub diagram: &'a Diagram,
    pub strand: usize,
    first: usize,
    segments: usize,
}

/// How to decide a new crossing.
#[derive(Clone, Copy)]
pub enum Layer {
    /// How the new stretch passes.
    Passing(Pass),
    Positive(bool),
}

impl<'a> Splice<'a> {
    /// The stretch from `from` to `to`, and up to `margin` further each way.
    pub fn around(diagram: &'a Diagram, strand: usize, [from, to]: [f64; 2], margin: f64) -> Self {
        let points = &diagram.strands()[strand];
        let count = points.len() as f64;
        let spare = ((count - (to - from)) / 2.0 - 2.0).max(0.0);
        let reach = |start: f64, sense: f64| {
            let (mut segments, mut walked) = (0.0, 0.0);
            while walked < margin && segments + 1.0 <= spare {
                let [a, b] =
                    [segments, segments + 1.0].map(|k| curve::point_at(points, start + sense * k));
                (segments, walked) = (segments + 1.0, walked + a.distance(b));
            }
            start + sense * segments
        };
        let (first, last) = (reach(from, -1.0).floor(), reach(to, 1.0).ceil());
        Self {
            diagram,
            strand,
            first: first.rem_euclid(count) as usize,
            segments: ((last - first) as usize).min(points.len() - 1),
        }
    }

    fn points(&self) -> &'a [Point] {
        &self.diagram.strands()[self.strand]
    }

    /// The old points, both ends included.
    pub fn stretch(&self) -> Vec<Point> {
        (0..=self.segments).map(|k| self.points()[(self.first + k) % self.points().len()]).collect()
    }

    /// The old points before and after a part of the stretch, without `gap` next to that part.
    pub fn tails(&self, [from, to]: [f64; 2], gap: f64) -> [Vec<Point>; 2] {
        let start = from - (from - self.first as f64).rem_euclid(self.points().len() as f64);
        let head = curve::stretch(self.points(), start, from);
        let tail = curve::stretch(self.points(), to, (start + self.segments as f64).max(to));
        let [mut kept_head, mut kept_tail] =
            [curve::trimmed(&head, 0.0, gap), curve::trimmed(&tail, gap, 0.0)];
        kept_head.insert(0, head[0]);
        kept_tail.push(tail[tail.len() - 1]);
        [kept_head, kept_tail]
    }

    /// The stretch with a loop in its middle, which is at `at`.
    pub fn curl(&self, at: Spot, on_left: bool, radius: f64) -> Vec<Point> {
        let base = curve::divided(&self.stretch(), 400);
        let along = self.diagram.shadow().tangent(at);
        let aside = along.turn_90() * if on_left { -1.0 } else { 1.0 };
        let point = |part: f64| {
            // The foot of the curl lingers in the middle, which makes the loop round.
            let foot = 0.5 + (part - 0.5) * (0.35 + 2.6 * (part - 0.5).powi(2));
            let angle = TAU * ease(part, 0.0, 1.0);
            base[(400.0 * foot).round() as usize]
                + (along * angle.sin() + aside * (1.0 - angle.cos())) * radius
        };
        (0..=100).map(|k| point(f64::from(k) / 100.0)).collect()
    }

    /// Every point of the diagram that is not in the stretch.
    pub fn surroundings(&self) -> impl Iterator<Item = Point> + '_ {
        let others =
            self.diagram.strands().iter().enumerate().filter(|&(strand, _)| strand != self.strand);
        others.flat_map(|(_, points)| points.iter().copied()).chain(self.rest())
    }

    fn rest(&self) -> impl Iterator<Item = Point> + '_ {
        (self.segments + 1..self.points().len())
            .map(|k| self.points()[(self.first + k) % self.points().len()])
    }

    /// Where the stretch starts once it is replaced. The strand keeps its first point if it can.
    fn new_first(&self) -> usize {
        if self.first + self.segments < self.points().len() { self.first } else { 0 }
    }

    /// The same stretch in a diagram where it has been replaced by `count` points.
    pub fn within<'b>(&self, diagram: &'b Diagram, count: usize) -> Splice<'b> {
        Splice { diagram, strand: self.strand, first: self.new_first(), segments: count - 1 }
    }

    pub fn replaced(&self, replacement: &[Point], layer: Layer) -> Option<Change> {
        let mut points: Vec<Point> = replacement.iter().copied().chain(self.rest()).collect();
        points.rotate_right(self.new_first());
        let (old_count, new_count) = (self.points().len() as f64, points.len() as f64);
        let (old_length, new_length) = (self.segments as f64, (replacement.len() - 1) as f64);
        let start = self.new_first() as f64;
        let carry = |spot: Spot| {
            if spot.strand != self.strand {
                return spot;
            }
            let offset = (spot.along - self.first as f64).rem_euclid(old_count);
            let offset = if offset < old_length {
                offset * new_length / old_length
            } else {
                offset - old_length + new_length
            };
            Spot { along: (start + offset) % new_count, ..spot }
        };
        // A finger's tip is in the middle of the stretch, and may cross the stretch's own end.
        let from_tip = |spot: Spot| {
            if spot.strand == self.strand {
                (spot.along - start - new_length / 2.0).abs()
            } else {
                f64::MAX
            }
        };
        let mut strands = self.diagram.strands().to_vec();
        strands[self.strand] = points;
        self.diagram.continued(strands, carry, |meeting: &Meeting| match layer {
            Layer::Passing(pass) => {
                pass.level(from_tip(meeting.spots[0]) < from_tip(meeting.spots[1]))
            }
            Layer::Positive(positive) => Level::classical(meeting.turns_left == positive),
        })
    }
}
