//! Moves a new strand clear of tangencies and triple points. Lengths here are in pixels.
//!
//! Each flaw is tried with bumps of a few sizes to either side. The bump that leaves the clearest
//! picture wins, among those that keep every crossing that was plainly meant.

use kurbo::Point;

use super::STEP;
use super::shadow::{Meeting, Shadow, Spot};
use crate::drawing::curve;
use crate::drawing::grid::Grid;

/// Two crossings around a face thinner than this are a tangency.
const THINNEST_BIGON: f64 = 7.0;
const LONGEST_TANGENCY: f64 = 220.0;
const CROSSINGS_APART: f64 = 24.0;
const STRANDS_APART: f64 = 11.0;
/// Strands are bound to be close this near a crossing.
const CROSSING_ZONE: f64 = 30.0;
const BUMPS: [f64; 5] = [4.0, 8.0, 13.0, 19.0, 27.0];
const BUMP_SLOPE: f64 = 80.0;
const MAX_REPAIRS: usize = 24;

/// A stretch of the new strand, in segments, that is hard to read.
#[derive(Clone, Copy)]
struct Flaw {
    middle: f64,
    half_width: f64,
    badness: f64,
}

struct Survey {
    flaws: Vec<Flaw>,
    meant_crossings: usize,
}

pub fn separated(others: &[Vec<Point>], mut strand: Vec<Point>) -> Vec<Point> {
    let Some(mut survey) = Survey::new(others, &strand) else { return strand };
    let mut hopeless: Vec<f64> = Vec::new();
    for _ in 0..MAX_REPAIRS {
        let open = |flaw: &&Flaw| hopeless.iter().all(|middle| (middle - flaw.middle).abs() > 2.0);
        let worst = survey.flaws.iter().filter(open).max_by(|a, b| a.badness.total_cmp(&b.badness));
        let Some(&flaw) = worst else { break };
        let attempts = BUMPS.iter().flat_map(|&height| [height, -height]).filter_map(|height| {
            let moved = bumped(&strand, flaw, height);
            let after = Survey::new(others, &moved)?;
            let cost = after.badness() + 0.2 * height.abs();
            let helps = after.meant_crossings == survey.meant_crossings && cost < survey.badness();
            helps.then_some((cost, moved, after))
        });
        match attempts.min_by(|a, b| a.0.total_cmp(&b.0)) {
            Some((_, moved, after)) => (strand, survey) = (moved, after),
            None => hopeless.push(flaw.middle),
        }
    }
    strand
}

fn bumped(strand: &[Point], flaw: Flaw, height: f64) -> Vec<Point> {
    let count = strand.len() as f64;
    let slope = (BUMP_SLOPE / STEP).min(count / 4.0);
    let moved = strand.iter().enumerate().map(|(index, &point)| {
        let offset = (index as f64 - flaw.middle + count / 2.0).rem_euclid(count) - count / 2.0;
        // The slopes move as their end of the flaw does, so that they cannot fold.
        let anchor = flaw.middle + offset.clamp(-flaw.half_width, flaw.half_width);
        let tangent = curve::point_at(strand, anchor + 2.0) - curve::point_at(strand, anchor - 2.0);
        let weight = 1.0 - curve::ease(offset.abs() - flaw.half_width, 0.0, slope);
        point + curve::direction(tangent).turn_90() * height * weight
    });
    moved.collect()
}

impl Survey {
    fn new(others: &[Vec<Point>], strand: &[Point]) -> Option<Self> {
        let shadow = Shadow::new([others, &[strand.to_vec()]].concat())?;
        let new = others.len();
        let meetings = shadow.meetings();
        let mut flaws = near_misses(&shadow, new);
        let mut grazes = vec![false; meetings.len()];
        for (i, a) in meetings.iter().enumerate().filter(|(_, a)| a.spots[1].strand == new) {
            for (j, b) in meetings.iter().enumerate().filter(|&(j, _)| j != i) {
                let distance = a.at.distance(b.at);
                if distance < CROSSINGS_APART {
                    let badness = CROSSINGS_APART - distance;
                    let spots = a.spots.iter().filter(|spot| spot.strand == new);
                    flaws.extend(spots.map(|s| Flaw { middle: s.along, half_width: 0.0, badness }));
                }
                if !grazes[i]
                    && !grazes[j]
                    && distance < LONGEST_TANGENCY
                    && let Some(flaw) = tangency(&shadow, a, b)
                {
                    (grazes[i], grazes[j]) = (true, true);
                    flaws.push(flaw);
                }
            }
        }
        Some(Self { flaws, meant_crossings: grazes.iter().filter(|&&grazes| !grazes).count() })
    }

    fn badness(&self) -> f64 {
        self.flaws.iter().map(|flaw| flaw.badness).sum()
    }
}

/// The flaw, if the two meetings are the corners of a thin bigon. `a` is on the new strand.
fn tangency(shadow: &Shadow, a: &Meeting, b: &Meeting) -> Option<Flaw> {
    let between = |from: Spot, to: Spot| {
        let end = from.along + shadow.offset(from, to);
        curve::stretch(&shadow.strands()[from.strand], from.along.min(end), from.along.max(end))
    };
    let [other, new] = a.spots;
    [(false, b.spots), (true, [b.spots[1], b.spots[0]])].into_iter().find_map(|(swapped, ends)| {
        let opposite = (a.turns_left != b.turns_left) != swapped;
        if !opposite || [other.strand, new.strand] != ends.map(|end| end.strand) {
            return None;
        }
        let sides = [between(other, ends[0]), between(new, ends[1])];
        let hugs = |a: &[Point], b| a.iter().all(|&p| curve::nearest(b, p).0 < THINNEST_BIGON);
        let half = shadow.offset(new, ends[1]) / 2.0;
        let flaw = Flaw { middle: new.along + half, half_width: half.abs(), badness: 500.0 };
        (hugs(&sides[0], &sides[1]) && hugs(&sides[1], &sides[0])).then_some(flaw)
    })
}

/// The stretches of the new strand that pass close to a strand without crossing it.
fn near_misses(shadow: &Shadow, new: usize) -> Vec<Flaw> {
    let mut grid = Grid::new(2.0 * STRANDS_APART);
    for (strand, points) in shadow.strands().iter().enumerate() {
        for (index, pair) in curve::round_trip(points).windows(2).enumerate() {
            let spot = Spot { strand, along: index as f64 };
            grid.insert(kurbo::Rect::from_points(pair[0], pair[1]), (spot, [pair[0], pair[1]]));
        }
    }
    let mut flaws: Vec<Flaw> = Vec::new();
    for (index, &point) in shadow.strands()[new].iter().enumerate() {
        let here = Spot { strand: new, along: index as f64 };
        let foreign = grid.near(point, STRANDS_APART).filter(|&(spot, _)| {
            spot.strand != new || shadow.offset(here, spot).abs() * STEP > CROSSING_ZONE
        });
        let gap = foreign.map(|(_, ends)| curve::nearest(&ends, point).0).fold(f64::MAX, f64::min);
        if gap >= STRANDS_APART
            || shadow.meetings().iter().any(|m| m.at.distance(point) < CROSSING_ZONE)
        {
            continue;
        }
        let badness = STRANDS_APART - gap;
        match flaws.last_mut().filter(|flaw| flaw.middle + flaw.half_width + 1.0 == here.along) {
            Some(flaw) => {
                flaw.middle += 0.5;
                flaw.half_width += 0.5;
                flaw.badness += badness;
            }
            None => flaws.push(Flaw { middle: here.along, half_width: 0.0, badness }),
        }
    }
    flaws
}
