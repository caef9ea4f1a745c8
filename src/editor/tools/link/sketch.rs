//! Drawing a new strand, freehand or point by point. Until it closes, it is the document's sketch.

use kurbo::Point;

use crate::drawing::curve;
use crate::drawing::link::STEP;
use crate::drawing::link::stroke::{self, SNAP};
use crate::drawing::scene::{Ink, Scene};
use crate::editor::action::Action;
use crate::editor::context::Context;
use crate::editor::input::{CLICK_SLACK, Pane};
use crate::editor::model::command::{Command, LinkEdit};
use crate::editor::notice::Notice;

/// In pixels, between the points that are kept of a stroke that stays open.
const POINT_SPACING: f64 = 20.0;
/// A stroke is nearly straight if it is at most this many times as long as its ends are apart.
const NEARLY_STRAIGHT: f64 = 1.25;

pub struct Stroke {
    points: Vec<Point>,
    continues_the_sketch: bool,
}

impl Stroke {
    pub fn new(context: &Context, start: Point) -> Self {
        let reach = 1.5 * SNAP * context.pixel(Pane::Link);
        let end = context.document().sketch.last();
        let continues_the_sketch = end.is_some_and(|end| end.distance(start) < reach);
        Self { points: vec![start], continues_the_sketch }
    }

    pub fn continues_the_sketch(&self) -> bool {
        self.continues_the_sketch
    }

    pub fn extend(&mut self, to: Point) {
        self.points.push(to);
    }

    pub fn finish(self, context: &Context) -> Vec<Action> {
        let pixel = context.pixel(Pane::Link);
        let whole = stroke::steadied(&self.with_sketch(context), pixel);
        if let Some(strand) = stroke::closed(&whole, pixel) {
            return vec![LinkEdit::AddStrand(strand).into()];
        }
        if curve::length(&self.points) < 2.0 * CLICK_SLACK * pixel {
            return click(context, self.points[0]);
        }
        if self.is_a_missed_pull(context) {
            let words = "That missed the strands. Start on one to pull it, or draw a closed curve.";
            return vec![Notice::hint(words).into()];
        }

        let smooth = curve::smoothed(&whole, false, 3.0);
        let points = curve::resampled(&smooth, false, POINT_SPACING * pixel);
        set_sketch(points, "The strand is still open. Carry on from its end, back to the ring.")
    }

    /// Nobody starts a new component beside a diagram with a straight line.
    fn is_a_missed_pull(&self, context: &Context) -> bool {
        let apart = self.points[0].distance(self.points[self.points.len() - 1]);
        let is_straight = curve::length(&self.points) < NEARLY_STRAIGHT * apart;
        is_straight && !self.continues_the_sketch && !context.document().diagram.is_empty()
    }

    fn with_sketch(&self, context: &Context) -> Vec<Point> {
        let mut line = if self.continues_the_sketch { sketch_line(context) } else { Vec::new() };
        line.extend(&self.points);
        line
    }
}

pub fn click(context: &Context, at: Point) -> Vec<Action> {
    let sketch = &context.document().sketch;
    let is_near = |point: Option<&Point>, reach: f64| {
        point.is_some_and(|point| point.distance(at) < reach * context.pixel(Pane::Link))
    };
    if sketch.len() >= 3 && is_near(sketch.first(), 0.7 * SNAP) {
        return vec![LinkEdit::CloseSketch.into()];
    }
    if is_near(sketch.last(), CLICK_SLACK) {
        return Vec::new();
    }
    let points = sketch.iter().copied().chain([at]).collect();
    set_sketch(points, "Click the next point, or the ring to close the curve.")
}

fn set_sketch(points: Vec<Point>, hint: &str) -> Vec<Action> {
    vec![Command::SetSketch(points).into(), Notice::hint(hint).into()]
}

fn sketch_line(context: &Context) -> Vec<Point> {
    curve::spline(&context.document().sketch, false, STEP * context.pixel(Pane::Link))
}

/// The open strand, with a ring where it would close.
pub fn paint(context: &Context, stroke: Option<&Stroke>, scene: &mut Scene) {
    let line = stroke.map_or_else(|| sketch_line(context), |stroke| stroke.with_sketch(context));
    let (Some(&start), Some(&end)) = (line.first(), line.last()) else { return };

    let pixel = context.pixel(Pane::Link);
    if start.distance(end) < SNAP * pixel && curve::length(&line) > 4.0 * SNAP * pixel {
        scene.disc(start, 0.6 * SNAP * pixel, Ink::Glow, 1.0);
    }
    scene.line(&line, 3.0 * pixel, Ink::Faint, 1.0);
    scene.ring(start, 9.0 * pixel, 2.0 * pixel, Ink::Line, 1.0);
    scene.disc(end, 4.5 * pixel, Ink::Line, 1.0);
}
