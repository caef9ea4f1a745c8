//! What the pointer is near, on the diagram's canvas.

use kurbo::Point;

use crate::drawing::link::Spot;
use crate::editor::context::Context;
use crate::editor::input::{FINGER, Pane, Part};

// In pixels.
const CROSSING_REACH: f64 = 14.0;
/// How near a click must be to a strand.
pub const STRAND_REACH: f64 = 9.0;
/// A drag that missed its strand would draw a new one, so it reaches much further than a click.
pub const PULL_REACH: f64 = 26.0;

/// In pixels. While a strand is open, a drag that is not right on another one is meant to draw.
pub fn pull_reach(context: &Context) -> f64 {
    if context.document().is_being_drawn() { STRAND_REACH / 2.0 } else { PULL_REACH }
}

/// `reach` is in pixels, here and below.
pub fn spot_near(context: &Context, at: Point, reach: f64) -> Option<Spot> {
    let (distance, spot) = context.document().diagram.shadow().nearest(at)?;
    (distance / context.pixel(Pane::Link) < reach).then_some(spot)
}

pub fn part_at(context: &Context, at: Point, is_finger: bool, reach: f64) -> Option<Part> {
    let diagram = &context.document().diagram;
    let bluntness = if is_finger { FINGER } else { 1.0 };

    let distances = diagram.shadow().meetings().iter().map(|meeting| meeting.at.distance(at));
    let nearest = distances.enumerate().min_by(|a, b| a.1.total_cmp(&b.1));
    if let Some((crossing, distance)) = nearest
        && distance < bluntness * CROSSING_REACH * context.pixel(Pane::Link)
    {
        return Some(Part::Crossing(crossing));
    }
    let reach = reach.max(bluntness * STRAND_REACH);
    spot_near(context, at, reach).map(|spot| Part::Arc(diagram.arc_at(spot)))
}
