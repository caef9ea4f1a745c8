//! Closed curves in general position, and where they meet.
//!
//! Coordinates are multiples of 1/64 below 2^19, so every cross product here is exact in an `f64`.
//! Division rounds, but never out of order, and a tie counts as a degeneracy. So which segments
//! meet, and in what order, is exact.

use kurbo::{Point, Vec2};

use super::sweep;
pub use super::sweep::{Meeting, Spot};
use crate::drawing::curve;

/// Grid lines per unit.
pub const GRID: f64 = 64.0;
const MAX_COORDINATE: f64 = 500_000.0;
const MAX_NUDGES: u32 = 200;

/// A diagram without its overs and unders.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Shadow {
    strands: Vec<Vec<Point>>,
    meetings: Vec<Meeting>,
}

impl Shadow {
    /// Snaps the points to the grid, and nudges those at a tangency or a triple point by far less
    /// than a pixel. Fails for a strand of under three points, or if no nudge helps.
    pub fn new(mut strands: Vec<Vec<Point>>) -> Option<Self> {
        let snap = |value: f64| {
            (value.clamp(-MAX_COORDINATE, MAX_COORDINATE) * GRID).round_ties_even() / GRID
        };
        for points in &mut strands {
            if points.len() < 3 || points.iter().any(|point| point.is_nan()) {
                return None;
            }
            for point in points {
                *point = Point::new(snap(point.x), snap(point.y));
            }
        }
        for attempt in 0..MAX_NUDGES {
            match sweep::meetings(&strands) {
                Ok(meetings) => return Some(Self { strands, meetings }),
                Err(degenerate) => {
                    for (strand, index) in degenerate {
                        let angle = 2.4 * (f64::from(attempt) + index as f64) + strand as f64;
                        let moved = strands[strand][index] + Vec2::from_angle(angle) * 2.0 / GRID;
                        strands[strand][index] = Point::new(snap(moved.x), snap(moved.y));
                    }
                }
            }
        }
        None
    }

    /// A new shadow has its meetings in the order of their first spots. This puts meeting
    /// `order[k]` in place k.
    pub fn reordered(self, order: &[usize]) -> Self {
        Self { meetings: order.iter().map(|&index| self.meetings[index]).collect(), ..self }
    }

    pub fn strands(&self) -> &[Vec<Point>] {
        &self.strands
    }

    pub fn points(&self) -> usize {
        self.strands.iter().map(Vec::len).sum()
    }

    pub fn meetings(&self) -> &[Meeting] {
        &self.meetings
    }

    pub fn point(&self, spot: Spot) -> Point {
        curve::point_at(&self.strands[spot.strand], spot.along)
    }

    pub fn tangent(&self, spot: Spot) -> Vec2 {
        let [behind, ahead] =
            [-0.5, 0.5].map(|by| self.point(Spot { along: spot.along + by, ..spot }));
        curve::direction(ahead - behind)
    }

    /// The shorter way from one place to another on the same strand, in segments, with its sign.
    pub fn offset(&self, from: Spot, to: Spot) -> f64 {
        let count = self.strands[from.strand].len() as f64;
        let way = to.along - from.along;
        way - count * (way / count + 0.5).floor()
    }

    /// For each strand, its visits in order, as (meeting, which of its spots).
    pub fn visits(&self) -> Vec<Vec<(usize, usize)>> {
        let mut visits = vec![Vec::new(); self.strands.len()];
        for (spot, index) in sweep::spots_in_order(&self.meetings) {
            visits[spot.strand].push((index / 2, index % 2));
        }
        visits
    }

    /// The nearest place on any strand, and how far it is.
    pub fn nearest(&self, to: Point) -> Option<(f64, Spot)> {
        let places = self.strands.iter().enumerate().map(|(strand, points)| {
            let (distance, along) = curve::nearest(&curve::round_trip(points), to);
            (distance, Spot { strand, along: along % points.len() as f64 })
        });
        places.min_by(|a, b| a.0.total_cmp(&b.0))
    }
}
