//! Tells whether a drag has gone round a square, and how often.

use kurbo::Point;

use crate::drawing::curve;
use crate::drawing::graph::GraphFigure;
use crate::graph::{ArrowId, Graph};
use crate::moves::{DIRECTIONS, Square};

// In the units of the drawing.
const SPACING: f64 = 6.0;
/// How far the hand may stray from the sides, and how far it may skip ahead to cut a corner.
const TOLERANCE: f64 = 48.0;
const LONGEST_SKIP: f64 = 120.0;
/// This much of a lap counts as a whole one.
const NEARLY_A_LAP: f64 = 0.75;

/// One way round one square, from where the drag began.
pub struct Circuit {
    pub square: Square,
    /// 1 along c → u → s → r, and −1 the other way.
    pub sense: i64,
    points: Vec<Point>,
    /// How many points the hand has passed, and how far off it was in all.
    passed: usize,
    pub straying: f64,
    pub is_followed: bool,
}

impl Circuit {
    /// A loop need not be traced, unless the drag starts on it.
    pub fn new(
        graph: &Graph,
        figure: &GraphFigure,
        (square, sense): (Square, i64),
        (held, start): (ArrowId, Point),
    ) -> Self {
        let mut sides = [0, 1, 3, 2];
        if sense < 0 {
            sides.reverse();
        }
        let (mut points, mut first) = (Vec::new(), 0);
        for side in sides {
            let id = square.sides[side];
            if graph.arrow(id).is_loop() && id != held {
                continue;
            }
            let mut line = curve::resampled(figure.route(id), false, SPACING);
            if DIRECTIONS[side] != sense {
                line.reverse();
            }
            if id == held {
                first = points.len() + curve::nearest(&line, start).1 as usize;
            }
            points.extend(line);
        }
        points.rotate_left(first);
        Self { square, sense, points, passed: 0, straying: 0.0, is_followed: true }
    }

    pub fn follow(&mut self, from: Point, to: Point) {
        let count = self.points.len();
        let ahead = ((LONGEST_SKIP / SPACING) as usize).min(count / 4);
        for hand in curve::resampled(&[from, to], false, SPACING).into_iter().skip(1) {
            let distance = |skip: &usize| self.points[(self.passed + skip) % count].distance(hand);
            let skip = (0..=ahead).min_by(|a, b| distance(a).total_cmp(&distance(b))).unwrap_or(0);
            let distance = distance(&skip);

            self.straying += distance;
            self.is_followed = distance < TOLERANCE;
            if self.is_followed {
                self.passed += skip;
            }
        }
    }

    /// In laps.
    pub fn progress(&self) -> f64 {
        self.passed as f64 / self.points.len() as f64
    }

    pub fn laps(&self) -> i64 {
        (self.progress() + 1.0 - NEARLY_A_LAP) as i64
    }

    /// The stretch that the hand has gone along.
    pub fn trail(&self) -> &[Point] {
        &self.points[..(self.passed + 1).min(self.points.len())]
    }

    pub fn middle(&self) -> Point {
        curve::bounds(self.points.iter().copied()).unwrap_or_default().center()
    }
}
