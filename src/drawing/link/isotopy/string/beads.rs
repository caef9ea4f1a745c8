//! The points of all strands in one list, each with its neighbors and its place along its strand.

use std::ops::Range;

use kurbo::{Point, Vec2};

use crate::drawing::curve::{self, greater};
use crate::drawing::link::{Diagram, Spot};

/// Between warm beads.
pub const SPACING: f64 = 9.0;
const FEWEST_OF_A_STRAND: usize = 12;
/// The cosine of the sharpest corner that may lose its bead.
const SHARPEST_TO_DROP: f64 = 0.93;

#[derive(Clone)]
pub struct Beads {
    pub points: Vec<Point>,
    /// Where each strand starts, and then the end of the list.
    starts: Vec<usize>,
    strand_of: Vec<u32>,
    /// Behind each bead, and ahead of it.
    neighbors: Vec<[usize; 2]>,
    /// From the strand's first bead, when the list was made.
    walked: Vec<f64>,
    lengths: Vec<f64>,
}

/// New strands, and how they stand to the beads that they were made from.
pub struct Respaced {
    pub strands: Vec<Vec<Point>>,
    /// For each new point, the bead that it is or follows.
    pub sources: Vec<usize>,
    /// For each strand, each bead's new index and then the new count.
    new_indices: Vec<Vec<f64>>,
}

impl Beads {
    pub fn of(diagram: &Diagram) -> Self {
        let points = diagram.strands().concat();
        let mut walked = Vec::with_capacity(points.len());
        let mut strand_of = Vec::with_capacity(points.len());
        let mut neighbors = Vec::from_iter((0..points.len()).map(|k| [k.wrapping_sub(1), k + 1]));
        let (mut starts, mut lengths) = (vec![0], Vec::new());

        for (strand, own) in diagram.strands().iter().enumerate() {
            let (first, last) = (walked.len(), walked.len() + own.len() - 1);
            neighbors[first][0] = last;
            neighbors[last][1] = first;

            let (mut length, mut behind) = (0.0, own[0]);
            for &point in own {
                length += behind.distance(point);
                walked.push(length);
                behind = point;
            }
            lengths.push(length + behind.distance(own[0]));
            starts.push(walked.len());
            strand_of.resize(walked.len(), strand as u32);
        }
        Self { points, starts, strand_of, neighbors, walked, lengths }
    }

    pub fn strand(&self, bead: usize) -> usize {
        self.strand_of[bead] as usize
    }

    pub fn strands(&self) -> impl Iterator<Item = Range<usize>> + '_ {
        self.starts.windows(2).map(|pair| pair[0]..pair[1])
    }

    pub fn of_strand(&self, strand: usize) -> Range<usize> {
        self.starts[strand]..self.starts[strand + 1]
    }

    pub fn length(&self, strand: usize) -> f64 {
        self.lengths[strand]
    }

    #[inline(always)]
    pub fn next(&self, bead: usize) -> usize {
        self.neighbors[bead][1]
    }

    #[inline(always)]
    pub fn previous(&self, bead: usize) -> usize {
        self.neighbors[bead][0]
    }

    /// The last one at or before a place.
    pub fn at(&self, spot: Spot) -> usize {
        let own = self.of_strand(spot.strand);
        own.start + spot.along as usize % own.len()
    }

    /// The two beads on either side of a place, each with its share in it.
    pub fn around(&self, spot: Spot) -> [(usize, f64); 2] {
        let (behind, part) = (self.at(spot), spot.along.fract());
        [(behind, 1.0 - part), (self.next(behind), part)]
    }

    pub fn point(&self, spot: Spot) -> Point {
        curve::point_at(&self.points[self.of_strand(spot.strand)], spot.along)
    }

    pub fn normal(&self, bead: usize) -> Vec2 {
        unit_vector(self.points[self.next(bead)] - self.points[self.previous(bead)]).turn_90()
    }

    /// Towards the normal, and with the bead's share of the strand's length.
    pub fn curvature(&self, bead: usize) -> (f64, f64) {
        let points = &self.points;
        let before = points[bead] - points[self.previous(bead)];
        let after = points[self.next(bead)] - points[bead];
        let lengths = [greater(before.length(), 1e-9), greater(after.length(), 1e-9)];
        // Twice the sine of half the turn is nearly the turn, and much quicker to find.
        let turn = (after / lengths[1] - before / lengths[0])
            .hypot2()
            .sqrt()
            .copysign(before.cross(after));
        let span = (lengths[0] + lengths[1]) / 2.0;
        (turn / span, span)
    }

    pub fn walked(&self, bead: usize) -> f64 {
        self.walked[bead]
    }

    pub fn walked_to(&self, spot: Spot) -> f64 {
        let bead = self.at(spot);
        let span = self.offset(spot.strand, self.walked[bead], self.walked[self.next(bead)]);
        self.walked[bead] + span * spot.along.fract()
    }

    /// The shorter way between two places of a strand, with its sign.
    #[inline(always)]
    pub fn offset(&self, strand: usize, from: f64, to: f64) -> f64 {
        let (way, length) = (to - from, self.lengths[strand]);
        if way.abs() > length / 2.0 { way - length.copysign(way) } else { way }
    }

    /// Shifts them all, so that their middle is where it was.
    pub fn move_back_to(&mut self, before: &Self) {
        let middle =
            |beads: &Self| curve::bounds(beads.points.iter().copied()).unwrap_or_default().center();
        let shift = middle(before) - middle(self);
        self.points.iter_mut().for_each(|point| *point += shift);
    }

    /// Splits long segments and drops crowded beads, where `may_change` allows it.
    pub fn respaced(&self, unit: f64, may_change: impl Fn(usize) -> bool) -> Respaced {
        let sources = Vec::with_capacity(self.points.len() + 8);
        let mut respaced = Respaced { strands: Vec::new(), sources, new_indices: Vec::new() };
        for strand in 0..self.lengths.len() {
            let own = self.of_strand(strand);
            let mut kept = Vec::with_capacity(own.len() + 8);
            let mut new_indices = Vec::with_capacity(own.len() + 1);
            let mut may_drop = false;

            for bead in own.clone() {
                let here = self.points[bead];
                let is_free = may_change(bead);
                if is_free
                    && may_drop
                    && own.len() > FEWEST_OF_A_STRAND
                    && self.is_crowded(bead, unit)
                {
                    new_indices.push(kept.len() as f64 - 0.5);
                    may_drop = false;
                    continue;
                }
                new_indices.push(kept.len() as f64);
                kept.push(here);
                respaced.sources.push(bead);
                may_drop = true;

                if is_free && here.distance(self.points[self.next(bead)]) > 1.45 * SPACING * unit {
                    kept.push(self.halfway_after(bead));
                    respaced.sources.push(bead);
                }
            }
            new_indices.push(kept.len() as f64);
            respaced.strands.push(kept);
            respaced.new_indices.push(new_indices);
        }
        respaced
    }

    fn is_crowded(&self, bead: usize, unit: f64) -> bool {
        let before = self.points[bead] - self.points[self.previous(bead)];
        let after = self.points[self.next(bead)] - self.points[bead];
        let span = (before.length() + after.length()) / unit;
        let is_blunt = || unit_vector(before).dot(unit_vector(after)) > SHARPEST_TO_DROP;
        (span < 1.4 * SPACING && is_blunt()) || span < 0.3 * SPACING
    }

    /// The four-point rule puts it on the curve, and not on the chord.
    fn halfway_after(&self, bead: usize) -> Point {
        let next = self.next(bead);
        let [a, b, c, d] =
            [self.previous(bead), bead, next, self.next(next)].map(|k| self.points[k]);
        let normal = unit_vector(c - b).turn_90();
        b.midpoint(c) + normal * normal.dot((b - a) + (c - d)) / 16.0
    }
}

impl Respaced {
    /// Where a place has gone.
    pub fn carry(&self, Spot { strand, along }: Spot) -> Spot {
        let indices = &self.new_indices[strand];
        let last = indices.len() - 1;
        let index = (along as usize).min(last - 1);
        let carried =
            indices[index] + (indices[index + 1] - indices[index]) * (along - index as f64);
        let count = indices[last];
        Spot { strand, along: if carried < count { carried } else { carried - count } }
    }
}

pub fn unit_vector(vector: Vec2) -> Vec2 {
    vector / greater(vector.length(), 1e-9)
}
