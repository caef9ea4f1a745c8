//! The pointer on the comte's canvas. It adds, drags and selects vertices, and draws arrows.

use kurbo::{Point, Vec2};

use crate::drawing::scene::{Ink, Scene};
use crate::editor::action::{Action, ComteAction};
use crate::editor::context::Context;
use crate::editor::input::{CLICK_SLACK, FINGER, Pane, Part, Pointer};
use crate::editor::model::command::{Command, GraphEdit};
use crate::editor::notice::Notice;
use crate::editor::view::ViewChange;
use crate::graph::{Arrow, VertexId};

/// The part of a disc's radius where its rim begins.
const RIM_START: f64 = 0.68;
/// In pixels, how far the rim and an arrow reach.
const REACH: f64 = 9.0;

#[derive(Clone, Copy)]
pub enum Gesture {
    Idle,
    OverRim(VertexId),
    /// Not yet known to be a click or a drag. `at` is in pixels.
    Pressed {
        at: Point,
        on: Option<Part>,
        on_rim: bool,
    },
    Panning {
        at: Point,
    },
    Dragging {
        vertex: VertexId,
        grip: Vec2,
    },
    /// `side` is where the pointer last was outside the source, which is where a loop goes.
    DrawingArrow {
        source: VertexId,
        to: Point,
        side: Option<Point>,
    },
    /// An arrow waits for its label.
    Labeling {
        source: VertexId,
        target: VertexId,
        side: Point,
    },
}

impl Gesture {
    pub fn point(&mut self, context: &Context, pointer: Pointer) -> Vec<Action> {
        match pointer {
            Pointer::Down { at, is_finger } => self.press(context, at, is_finger),
            Pointer::Move { at, .. } => self.move_to(context, at),
            Pointer::Up if matches!(self, Self::Labeling { .. }) => Vec::new(),
            Pointer::Up => {
                let mut actions = vec![Command::EndGesture.into()];
                actions.extend(std::mem::replace(self, Self::Idle).release(context));
                actions
            }
            Pointer::Cancel => {
                if !matches!(self, Self::Labeling { .. }) {
                    *self = Self::Idle;
                }
                vec![Action::Hover(None), Command::EndGesture.into()]
            }
        }
    }

    fn press(&mut self, context: &Context, at: Point, is_finger: bool) -> Vec<Action> {
        if let Self::Labeling { source, target, .. } = std::mem::replace(self, Self::Idle) {
            let (Some(Part::Vertex(label)), _) = part_at(context, at, FINGER) else {
                return vec![Notice::hint("The arrow got no label, so it was dropped.").into()];
            };
            return vec![GraphEdit::AddArrow(Arrow::new(source, label, target, 0)).into()];
        }

        let (on, on_rim) = part_at(context, at, if is_finger { FINGER } else { 1.0 });
        *self = Self::Pressed { at, on, on_rim };
        vec![Action::View(Pane::Comte, ViewChange::Hold)]
    }

    fn move_to(&mut self, context: &Context, pixel: Point) -> Vec<Action> {
        let camera = context.camera(Pane::Comte);
        let place = camera.to_drawing(pixel);
        match *self {
            Self::Idle | Self::OverRim(_) | Self::Labeling { .. } => {
                let (on, on_rim) = part_at(context, pixel, 1.0);
                let on = on.filter(|_| !context.comte_is_moving());
                match (*self, on) {
                    (Self::Labeling { .. }, _) => {}
                    (_, Some(Part::Vertex(vertex))) if on_rim => *self = Self::OverRim(vertex),
                    _ => *self = Self::Idle,
                }
                vec![Action::Hover(on)]
            }
            Self::Pressed { at, .. } if at.distance(pixel) < CLICK_SLACK => Vec::new(),
            Self::Pressed { at, on, on_rim } => {
                *self = match on {
                    Some(Part::Vertex(source)) if on_rim => {
                        Self::DrawingArrow { source, to: place, side: None }
                    }
                    Some(Part::Vertex(vertex)) => {
                        let center = context.graph_figure().disc(vertex).center;
                        Self::Dragging { vertex, grip: center - camera.to_drawing(at) }
                    }
                    _ => Self::Panning { at },
                };
                self.move_to(context, pixel)
            }
            Self::Panning { at } => {
                *self = Self::Panning { at: pixel };
                vec![Action::View(Pane::Comte, ViewChange::Pan(pixel - at))]
            }
            Self::Dragging { vertex, grip } => {
                vec![Command::PlaceVertex(vertex, place + grip).into()]
            }
            Self::DrawingArrow { source, side, .. } => {
                let over = vertex_near(context, place);
                let side = if over == Some(source) { side } else { Some(place) };
                *self = Self::DrawingArrow { source, to: place, side };
                vec![Action::Hover(over.map(Part::Vertex))]
            }
        }
    }

    fn release(self, context: &Context) -> Vec<Action> {
        if let Self::Pressed { at, on, .. } = self {
            return click(context, at, on);
        }
        let Self::DrawingArrow { source, to, side: Some(side) } = self else { return Vec::new() };

        let mut actions = Vec::new();
        if vertex_near(context, to).is_none() {
            actions = add_vertex(to);
        }
        actions.extend([Action::Select(None), ComteAction::AwaitLabel { source, to, side }.into()]);
        actions
    }

    pub fn await_label(
        &mut self,
        context: &Context,
        source: VertexId,
        to: Point,
        side: Point,
    ) -> Vec<Action> {
        let Some(target) = vertex_near(context, to) else { return Vec::new() };
        *self = Self::Labeling { source, target, side };
        vec![Notice::hint("Now click the vertex that labels the new arrow.").into()]
    }

    pub fn paint(&self, context: &Context, scene: &mut Scene) {
        let figure = context.graph_figure();
        match *self {
            Self::OverRim(vertex) => {
                let disc = figure.disc(vertex);
                scene.ring(disc.center, disc.radius + 7.0, 2.0, Ink::Line, 0.7);
            }
            Self::DrawingArrow { source, to, side: Some(side) } => {
                figure.paint_draft(scene, source, side, vertex_near(context, to));
            }
            Self::Labeling { source, target, side } => {
                figure.paint_draft(scene, source, side, Some(target));
            }
            Self::Idle
            | Self::Pressed { .. }
            | Self::Panning { .. }
            | Self::Dragging { .. }
            | Self::DrawingArrow { side: None, .. } => {}
        }
    }

    pub fn cursor(&self, hover: Option<Part>) -> &'static str {
        match (self, hover) {
            (Self::Panning { .. } | Self::Dragging { .. }, _) => "grabbing",
            (Self::OverRim(_) | Self::DrawingArrow { .. }, _) => "crosshair",
            (Self::Labeling { .. }, Some(Part::Vertex(_))) | (_, Some(Part::Arrow(_))) => "pointer",
            (_, Some(Part::Vertex(_))) => "grab",
            _ => "default",
        }
    }
}

fn click(context: &Context, pixel: Point, on: Option<Part>) -> Vec<Action> {
    if let Some(click) = context.coloring_click(on) {
        return vec![click.into()];
    }
    // While coloring, a click that misses its vertex must not add one.
    if on.is_some() || context.selection().is_some() || context.coloring.shown().is_some() {
        return vec![Action::Select(on)];
    }
    add_vertex(context.camera(Pane::Comte).to_drawing(pixel))
}

/// The view stays, even if the vertex is at its edge, so that the next click lands where it is aimed.
fn add_vertex(place: Point) -> Vec<Action> {
    vec![GraphEdit::AddVertex(Some(place)).into(), Action::View(Pane::Comte, ViewChange::Hold)]
}

fn vertex_near(context: &Context, place: Point) -> Option<VertexId> {
    context.graph_figure().vertex_at(place, FINGER * REACH * context.pixel(Pane::Comte))
}

/// What is at a pixel, and whether it is the rim of a vertex.
fn part_at(context: &Context, pixel: Point, bluntness: f64) -> (Option<Part>, bool) {
    let figure = context.graph_figure();
    let place = context.camera(Pane::Comte).to_drawing(pixel);
    let reach = REACH * bluntness * context.pixel(Pane::Comte);
    let Some(vertex) = figure.vertex_at(place, reach) else {
        return (figure.arrow_at(place, reach).map(Part::Arrow), false);
    };

    let disc = figure.disc(vertex);
    let on_rim = disc.center.distance(place) > (RIM_START * bluntness).min(1.0) * disc.radius;
    (Some(Part::Vertex(vertex)), on_rim)
}
