//! Drawing a new strand. Clicked points are the document's sketch until they close, and a freehand
//! stroke that does not close joins the loose ones.

use kurbo::Point;

use crate::drawing::curve;
use crate::drawing::link::STEP;
use crate::drawing::link::stroke::{self, SNAP};
use crate::drawing::scene::{Ink, Scene};
use crate::editor::action::Action;
use crate::editor::context::Context;
use crate::editor::input::{CLICK_SLACK, Pane};
use crate::editor::model::command::{Command, LinkEdit, LooseEdit};
use crate::editor::notice::Notice;

/// In pixels, how near a click must be to an end or to the middle of a gap.
const END_REACH: f64 = 16.0;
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
        // Among other open ends, one that comes near its own start may not be meant to close.
        let ends = [whole[whole.len() - 1], whole[0]];
        let is_alone = !ends.iter().any(|&end| context.document().loose.has_end_near(end));
        if is_alone && let Some(strand) = stroke::closed(&whole, pixel) {
            let falls_short = (ends[1] - ends[0]).dot(ends[0] - whole[whole.len() - 3]) > 0.0;
            let is_gap = falls_short && ends[0].distance(ends[1]) < SNAP * pixel;
            return vec![LinkEdit::AddStrand(strand, is_gap.then_some(ends)).into()];
        }
        if curve::length(&self.points) < 2.0 * CLICK_SLACK * pixel {
            return click(context, self.points[0]);
        }
        if self.is_a_missed_pull(context) {
            let words = "That missed the strands. Start on one to pull it, or draw a closed curve.";
            return vec![Notice::hint(words).into()];
        }

        let taken_over = self.continues_the_sketch.then(|| Command::SetSketch(Vec::new()).into());
        taken_over.into_iter().chain([LooseEdit::AddStroke(whole).into()]).collect()
    }

    /// Nobody starts a new component beside a diagram with a straight line.
    fn is_a_missed_pull(&self, context: &Context) -> bool {
        let apart = self.points[0].distance(self.points[self.points.len() - 1]);
        let is_straight = curve::length(&self.points) < NEARLY_STRAIGHT * apart;
        is_straight
            && !context.document().is_being_drawn()
            && !context.document().diagram.is_empty()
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

/// A click on an end picks it, and one on a second joins the two. A click in a gap parts its ends.
pub fn click_ends(context: &Context, picked: &mut Option<Point>, at: Point) -> Option<Vec<Action>> {
    let (pairing, first) = (context.pairing(), picked.take());
    let ends = pairing.ends.iter().map(|end| [end.at; 2]);
    let gaps = pairing.gaps().map(|ends| ends.map(|end| end.at)).filter(|_| first.is_none());
    let distance = |[from, to]: &[Point; 2]| from.midpoint(*to).distance(at);
    let nearest = gaps.chain(ends).min_by(|a, b| distance(a).total_cmp(&distance(b)));

    let action = match (
        nearest.filter(|near| distance(near) < END_REACH * context.pixel(Pane::Link)),
        first,
    ) {
        (None, None) => return None,
        (Some([from, to]), None) if from != to => LooseEdit::Part([from, to]).into(),
        (Some([end, _]), None) => {
            *picked = Some(end);
            Notice::hint("Now click the end that this one goes on in.").into()
        }
        (Some([end, _]), Some(first)) if end != first => LooseEdit::Join([first, end]).into(),
        (_, Some(_)) => Notice::hint("No ends were joined.").into(),
    };
    Some(vec![action])
}

fn set_sketch(points: Vec<Point>, hint: &str) -> Vec<Action> {
    vec![Command::SetSketch(points).into(), Notice::hint(hint).into()]
}

fn sketch_line(context: &Context) -> Vec<Point> {
    curve::spline(&context.document().sketch, false, STEP * context.pixel(Pane::Link))
}

/// The loose strokes, and the strand that is being drawn, with a ring where it would close.
pub fn paint(context: &Context, stroke: Option<&Stroke>, scene: &mut Scene) {
    context.document().loose.paint(&context.pairing(), scene, context.pen(Pane::Link));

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
