//! Finds where closed polygons meet, by a sweep from left to right.
//!
//! The sweep is over *chains*: a few segments in a row that all head into one quadrant. A chain
//! cannot meet itself, its box is that of its two ends, and there are far fewer of them to sort.

use kurbo::{Point, Rect};

use crate::drawing::curve;
use crate::sorting::SharedSort;

/// In segments.
const LONGEST_CHAIN: usize = 8;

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

struct Chain<'a> {
    strand: usize,
    /// All those of the strand.
    points: &'a [Point],
    segments: std::ops::Range<usize>,
    area: Rect,
}

struct Segment {
    strand: usize,
    index: usize,
    from: Point,
    to: Point,
}

#[derive(Default)]
struct Findings {
    meetings: Vec<Meeting>,
    degenerate: Vec<(usize, usize)>,
}

/// The meetings, or else the points (strand, index) that are not in general position.
pub fn meetings(strands: &[Vec<Point>]) -> Result<Vec<Meeting>, Vec<(usize, usize)>> {
    let mut findings = Findings::default();
    let mut chains = Vec::new();
    for (strand, points) in strands.iter().enumerate() {
        findings.cut_into_chains(strand, points, &mut chains);
    }
    chains.sort_unstable_by(|a, b| a.area.x0.total_cmp(&b.area.x0));

    for (position, chain) in chains.iter().enumerate() {
        for other in &chains[position + 1..] {
            if other.area.x0 > chain.area.x1 {
                break;
            }
            if other.area.y0 <= chain.area.y1 && chain.area.y0 <= other.area.y1 {
                findings.compare(chain, other);
            }
        }
    }
    findings.checked_for_ties()
}

/// Each spot comes with its index among the spots of all the meetings, which have two each.
pub fn spots_in_order(meetings: &[Meeting]) -> Vec<(Spot, usize)> {
    let mut spots = Vec::with_capacity(2 * meetings.len());
    for meeting in meetings {
        spots.push((meeting.spots[0], spots.len()));
        spots.push((meeting.spots[1], spots.len()));
    }
    spots.sort_unstable_by(|a, b| a.0.order(&b.0));
    spots
}

impl Chain<'_> {
    #[inline(always)]
    fn segment(&self, index: usize) -> Segment {
        let to = *self.points.get(index + 1).unwrap_or(&self.points[0]);
        Segment { strand: self.strand, index, from: self.points[index], to }
    }
}

impl Findings {
    /// A point where the strand stops or doubles back is degenerate.
    fn cut_into_chains<'a>(
        &mut self,
        strand: usize,
        points: &'a [Point],
        chains: &mut Vec<Chain<'a>>,
    ) {
        let wrapped = |index: usize| index.checked_sub(points.len()).unwrap_or(index);
        let (mut start, mut here, mut before) = (0, points[1], points[1] - points[0]);
        for end in 1..points.len() + 1 {
            let next = points[wrapped(end + 1)];
            let after = next - here;
            if before.cross(after) == 0.0 && before.dot(after) <= 0.0 {
                self.degenerate.push((strand, wrapped(end)));
            }

            let turns = (before.x < 0.0) != (after.x < 0.0) || (before.y < 0.0) != (after.y < 0.0);
            if turns || end - start == LONGEST_CHAIN || end == points.len() {
                let area = curve::span(points[start], here);
                chains.push(Chain { strand, points, segments: start..end, area });
                start = end;
            }
            (here, before) = (next, after);
        }
    }

    fn compare(&mut self, one: &Chain, other: &Chain) {
        let is_first = (one.strand, one.segments.start) < (other.strand, other.segments.start);
        let (first, second) = if is_first { (one, other) } else { (other, one) };
        let count = second.points.len();

        for index in first.segments.clone() {
            let a = first.segment(index);
            let area = curve::span(a.from, a.to);
            if !area.overlaps(second.area) {
                continue;
            }
            for index in second.segments.clone() {
                let b = second.segment(index);
                let are_neighbors = a.strand == b.strand
                    && (b.index == a.index + 1 || b.index == a.index + count - 1);
                if are_neighbors || !area.overlaps(curve::span(b.from, b.to)) {
                    continue;
                }
                match meet(&a, &b) {
                    Ok(meeting) => self.meetings.extend(meeting),
                    Err(()) => {
                        self.degenerate.extend([index, (index + 1) % count].map(|k| (b.strand, k)));
                    }
                }
            }
        }
    }

    /// Two meetings at one spot may be a triple point.
    fn checked_for_ties(self) -> Result<Vec<Meeting>, Vec<(usize, usize)>> {
        let Self { meetings, mut degenerate } = self;
        let spots = spots_in_order(&meetings);

        let ties = spots.windows(2).filter(|pair| pair[0].0 == pair[1].0);
        degenerate.extend(ties.map(|pair| (pair[0].0.strand, pair[0].0.along as usize)));
        if !degenerate.is_empty() {
            degenerate.shared_sort();
            degenerate.dedup();
            return Err(degenerate);
        }
        let firsts = spots.iter().filter(|(_, index)| index % 2 == 0);
        Ok(firsts.map(|(_, index)| meetings[index / 2]).collect())
    }
}

/// Fails if the segments, whose boxes overlap, touch without crossing cleanly.
fn meet(a: &Segment, b: &Segment) -> Result<Option<Meeting>, ()> {
    let sides = |of: &Segment, ends: &Segment| {
        let way = of.to - of.from;
        [way.cross(ends.from - of.from), way.cross(ends.to - of.from)]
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::chance::Chance;

    /// By trying every pair of segments.
    fn literal_meetings(strands: &[Vec<Point>]) -> Option<Vec<Meeting>> {
        let mut segments = Vec::new();
        for (strand, points) in strands.iter().enumerate() {
            for (index, &from) in points.iter().enumerate() {
                let to = points[(index + 1) % points.len()];
                segments.push(Segment { strand, index, from, to });
            }
        }

        let mut found = Vec::new();
        for (position, a) in segments.iter().enumerate() {
            for b in &segments[position + 1..] {
                let last = strands[a.strand].len() - 1;
                let are_neighbors =
                    a.strand == b.strand && [1, last].contains(&(b.index - a.index));
                if !are_neighbors && curve::span(a.from, a.to).overlaps(curve::span(b.from, b.to)) {
                    found.extend(meet(a, b).ok()?);
                }
            }
        }
        found.sort_by(|a, b| a.spots[0].order(&b.spots[0]));
        Some(found)
    }

    #[test]
    fn it_finds_what_trying_every_pair_finds() {
        let mut chance = Chance::new(1);
        let mut accepted = 0;
        // On the coarser lattices, many segments touch or lie along an axis.
        for width in [5, 11, 41, 201].repeat(300) {
            let mut walk = || {
                let mut at = Point::new(chance.below(width) as f64, chance.below(width) as f64);
                let mut step = || chance.below(width) as f64 - (width / 2) as f64;
                Vec::from_iter((0..14).map(|_| {
                    at += (step(), step());
                    at
                }))
            };
            let strands = [walk(), walk()];
            if let Ok(found) = meetings(&strands) {
                assert_eq!(Some(found), literal_meetings(&strands));
                accepted += 1;
            }
        }
        assert!(accepted > 400, "{accepted}");
    }
}
