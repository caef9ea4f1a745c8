//! Closed curves in general position, and where they meet.
//!
//! Coordinates are multiples of 1/64 below 2^19, so every cross product here is exact in an `f64`.
//! Division rounds, but never out of order, and a tie counts as a degeneracy. So which segments
//! meet, and in what order, is exact.

use kurbo::{Point, Rect, Vec2};

use crate::drawing::curve;

/// Grid lines per unit.
pub const GRID: f64 = 64.0;
const MAX_COORDINATE: f64 = 500_000.0;
const MAX_NUDGES: u32 = 200;
const RUN: usize = 6;

/// A place on a strand. `along` counts segments from the strand's first point.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct Spot {
    pub strand: usize,
    pub along: f64,
}

impl Spot {
    pub fn order(&self, other: &Self) -> std::cmp::Ordering {
        self.strand.cmp(&other.strand).then(self.along.total_cmp(&other.along))
    }
}

/// A double point.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Meeting {
    /// In order along the strands.
    pub spots: [Spot; 2],
    pub at: Point,
    /// Whether the crossing is positive when the first spot is over.
    pub turns_left: bool,
}

/// A diagram without its overs and unders.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Shadow {
    strands: Vec<Vec<Point>>,
    meetings: Vec<Meeting>,
}

struct Segment {
    strand: usize,
    index: usize,
    from: Point,
    to: Point,
    area: Rect,
}

impl Shadow {
    /// Snaps the points to the grid, and nudges those at a tangency or a triple point by far less
    /// than a pixel. Fails for a strand of under three points, or if no nudge helps.
    pub fn new(mut strands: Vec<Vec<Point>>) -> Option<Self> {
        let snap = |value: f64| {
            (value.clamp(-MAX_COORDINATE, MAX_COORDINATE) * GRID).round_ties_even() / GRID
        };
        for point in strands.iter_mut().flatten() {
            *point = Point::new(snap(point.x), snap(point.y));
        }
        if strands.iter().any(|points| points.len() < 3 || points.iter().any(|p| p.is_nan())) {
            return None;
        }
        for attempt in 0..MAX_NUDGES {
            match meetings(&strands) {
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
        (to.along - from.along + count / 2.0).rem_euclid(count) - count / 2.0
    }

    /// For each strand, its visits in order, as (meeting, which of its spots).
    pub fn visits(&self) -> Vec<Vec<(usize, usize)>> {
        let mut visits = vec![Vec::new(); self.strands.len()];
        for (index, meeting) in self.meetings.iter().enumerate() {
            for (which, spot) in meeting.spots.iter().enumerate() {
                visits[spot.strand].push((index, which));
            }
        }
        let spot = |&(index, which): &(usize, usize)| self.meetings[index].spots[which];
        visits.iter_mut().for_each(|visits| visits.sort_by(|a, b| spot(a).order(&spot(b))));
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

/// The meetings, or else the points (strand, index) that are not in general position.
fn meetings(strands: &[Vec<Point>]) -> Result<Vec<Meeting>, Vec<(usize, usize)>> {
    let mut segments = Vec::with_capacity(strands.iter().map(Vec::len).sum());
    let mut degenerate = Vec::new();
    for (strand, points) in strands.iter().enumerate() {
        for (index, &from) in points.iter().enumerate() {
            let after = |k: usize| if k + 1 == points.len() { 0 } else { k + 1 };
            let (to, next) = (points[after(index)], points[after(after(index))]);
            if (to - from).cross(next - to) == 0.0 && (to - from).dot(next - to) <= 0.0 {
                degenerate.push((strand, (index + 1) % points.len()));
            }
            segments.push(Segment { strand, index, from, to, area: curve::span(from, to) });
        }
    }
    // Sweeping over runs of segments, not over single ones, leaves far less to sort.
    let mut runs: Vec<(Rect, &[Segment])> = segments
        .chunks(RUN)
        .filter_map(|run| Some((run.iter().map(|segment| segment.area).reduce(curve::union)?, run)))
        .collect();
    runs.sort_unstable_by(|a, b| a.0.x0.total_cmp(&b.0.x0));

    let mut meetings = Vec::new();
    let mut compare = |a: &Segment, b: &Segment| {
        if !a.area.overlaps(b.area) {
            return;
        }
        let (a, b) = if (a.strand, a.index) < (b.strand, b.index) { (a, b) } else { (b, a) };
        let count = strands[b.strand].len();
        let are_neighbors =
            a.strand == b.strand && (b.index == a.index + 1 || b.index == a.index + count - 1);
        if !are_neighbors {
            match meet(a, b) {
                Ok(meeting) => meetings.extend(meeting),
                Err(()) => {
                    degenerate.extend([b.index, (b.index + 1) % count].map(|i| (b.strand, i)))
                }
            }
        }
    };
    for (position, &(area, run)) in runs.iter().enumerate() {
        (1..run.len()).for_each(|later| run[..later].iter().for_each(|a| compare(a, &run[later])));
        let ahead = runs[position + 1..].iter().take_while(|(other, _)| other.x0 <= area.x1);
        for &(other_area, other) in ahead.filter(|(other, _)| other.overlaps(area)) {
            for a in run.iter().filter(|a| a.area.overlaps(other_area)) {
                other.iter().for_each(|b| compare(a, b));
            }
        }
    }
    let mut spots: Vec<Spot> = meetings.iter().flat_map(|meeting| meeting.spots).collect();
    spots.sort_by(Spot::order);
    let ties = spots.windows(2).filter(|pair| pair[0] == pair[1]);
    degenerate.extend(ties.map(|pair| (pair[0].strand, pair[0].along as usize)));
    if !degenerate.is_empty() {
        degenerate.sort_unstable();
        degenerate.dedup();
        return Err(degenerate);
    }
    meetings.sort_by(|a, b| a.spots[0].order(&b.spots[0]));
    Ok(meetings)
}

/// Fails if the segments, whose boxes overlap, touch without crossing cleanly.
fn meet(a: &Segment, b: &Segment) -> Result<Option<Meeting>, ()> {
    let sides = |of: &Segment, ends: &Segment| {
        [ends.from, ends.to].map(|end| (of.to - of.from).cross(end - of.from))
    };
    let (b_ends, a_ends) = (sides(a, b), sides(b, a));
    let apart = |[p, q]: [f64; 2]| (p > 0.0 && q > 0.0) || (p < 0.0 && q < 0.0);
    if apart(a_ends) || apart(b_ends) {
        return Ok(None);
    }
    let spot = |segment: &Segment, [p, q]: [f64; 2]| {
        let along = segment.index as f64 + p / (p - q);
        (along.fract() > 0.0).then_some(Spot { strand: segment.strand, along }).ok_or(())
    };
    let spots = [spot(a, a_ends)?, spot(b, b_ends)?];
    let at = a.from.lerp(a.to, spots[0].along.fract());
    Ok(Some(Meeting { spots, at, turns_left: (a.to - a.from).cross(b.to - b.from) < 0.0 }))
}
