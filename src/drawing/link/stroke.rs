//! From a hand's stroke to the strand that was meant. Lengths here are in pixels.

use kurbo::{Affine, Point};

use super::separate::separated;
use super::{Diagram, STEP, Shadow};
use crate::drawing::curve;

/// A stroke closes, or is continued, within this distance.
pub const SNAP: f64 = 26.0;
const FINE_STEP: f64 = 3.0;
const SHORTEST_STRAND: f64 = 90.0;
/// A loop shorter than this is a slip of the hand.
const SHORTEST_LOOP: f64 = 42.0;
/// Ends that cross each other may stick out this far.
const LONGEST_STUB: f64 = 48.0;
/// Ends that run along each other may do so for this part of the stroke.
const LONGEST_OVERLAP: f64 = 0.35;

/// A stroke without its jitter, as points a few pixels apart. `pixel` is a pixel's size.
pub fn steadied(raw: &[Point], pixel: f64) -> Vec<Point> {
    // A resting hand piles up points, which would count as length.
    let mut spread: Vec<Point> = raw.to_vec();
    spread.dedup_by(|next, kept| next.distance(*kept) < FINE_STEP * pixel);
    spread.extend(raw.last());
    let step = FINE_STEP * pixel;
    let even = curve::resampled(&spread, false, step);
    curve::resampled(&curve::blurred(&even, false, 1.5), false, step)
}

/// The closed curve of a steadied stroke, if it ends near its start or has run past it.
pub fn closed(stroke: &[Point], pixel: f64) -> Option<Vec<Point>> {
    let step = curve::length(stroke) / (stroke.len() - 1) as f64 / pixel;
    let count = |pixels: f64| (pixels / step) as usize;
    let (last, reach) = (stroke.len() - 1, (stroke.len() as f64 * LONGEST_OVERLAP) as usize);
    if last < count(SHORTEST_STRAND) {
        return None;
    }
    let gap = |head: usize, tail: usize| stroke[head].distance(stroke[last - tail]) / pixel;
    let stub = count(LONGEST_STUB).min(reach);
    let stubs = (0..=stub).flat_map(|head| (0..=stub).map(move |tail| (head, tail)));
    let retraces = |tail: usize| {
        let start = &stroke[..=(2 * tail).min(last - tail - 1).min(last / 2)];
        stroke[last - tail..].iter().all(|&point| curve::nearest(start, point).0 < SNAP * pixel)
    };
    let overlaps = (stub + 1..=reach).filter(|&tail| gap(0, tail) < SNAP && retraces(tail));
    let cuts = stubs.chain(overlaps.map(|tail| (0, tail))).filter(|&(head, tail)| {
        // Ends that merely lie near each other's strand, without meeting it, are no join.
        let turns_away = head > 0 && tail > 0 && gap(0, tail).min(gap(head, 0)) > SNAP;
        gap(head, tail) < if turns_away { FINE_STEP * 2.0 } else { SNAP }
    });
    let cost = |&(head, tail): &(usize, usize)| gap(head, tail) + 0.1 * step * (head + tail) as f64;
    let (head, tail) = cuts.min_by(|a, b| cost(a).total_cmp(&cost(b)))?;

    let size = curve::bounds(stroke.iter().copied())?.size().to_vec2().length() / pixel;
    let sigma = (size / 32.0).clamp(5.0, 15.0) / FINE_STEP;
    let mut strand = stroke[head..=last - tail].to_vec();
    for sigma in [sigma, sigma / 1.5] {
        strand = without_slips(curve::resampled(&strand, true, FINE_STEP * pixel), pixel);
        strand = curve::smoothed(&strand, true, sigma);
    }
    let breadth = curve::bounds(strand.iter().copied())?.size().max_side() / pixel;
    (breadth > SNAP).then_some(strand)
}

/// Cuts out the loops that are too small to have been meant.
fn without_slips(strand: Vec<Point>, pixel: f64) -> Vec<Point> {
    let Some(shadow) = Shadow::new(vec![strand.clone()]) else { return strand };
    let mut keep = vec![true; strand.len()];
    for [a, b] in shadow.meetings().iter().map(|meeting| meeting.spots) {
        let offset = shadow.offset(a, b);
        if offset.abs() * FINE_STEP < SHORTEST_LOOP {
            let start = if offset > 0.0 { a.along } else { b.along };
            let inside = start.ceil() as usize..=(start + offset.abs()) as usize;
            inside.for_each(|index| keep[index % strand.len()] = false);
        }
    }
    let kept: Vec<Point> =
        strand.iter().zip(keep).filter_map(|(&p, keep)| keep.then_some(p)).collect();
    if kept.len() < 6 { strand } else { curve::resampled(&kept, true, FINE_STEP * pixel) }
}

impl Diagram {
    /// Adds a closed curve, first moved clear of tangencies and triple points.
    pub fn with_drawn_strand(&self, strand: &[Point], pixel: f64) -> Option<Self> {
        let scaled = |points: &[Point], factor: f64| -> Vec<Point> {
            points.iter().map(|&point| Affine::scale(factor) * point).collect()
        };
        let others: Vec<_> =
            self.strands().iter().map(|other| scaled(other, 1.0 / pixel)).collect();
        let strand = separated(&others, curve::resampled(&scaled(strand, 1.0 / pixel), true, STEP));
        self.with_strand(scaled(&strand, pixel))
    }
}
