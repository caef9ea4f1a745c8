//! The pointer on the comte's canvas.

use kurbo::{Point, Vec2};

use super::history::Burst;
use super::link_gestures::{CLICK_SLACK, FINGER};
use super::{Editor, GraphEdit, Pane, Part, Pointer, ViewChange};
use crate::drawing::scene::{Ink, Scene};
use crate::graph::{Arrow, VertexId};

/// The part of a disc's radius where its rim begins.
const RIM_START: f64 = 0.68;
/// In pixels, how far the rim and an arrow reach.
const REACH: f64 = 9.0;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum ComteGesture {
    #[default]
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
    Pulling {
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

impl ComteGesture {
    pub fn is_idle(&self) -> bool {
        matches!(self, Self::Idle | Self::OverRim(_))
    }

    pub fn forget_vertices(&mut self) {
        if !matches!(self, Self::Panning { .. }) {
            *self = Self::Idle;
        }
    }
}

impl Editor {
    pub(super) fn point_at_comte(&mut self, pointer: Pointer) {
        let gesture = std::mem::take(&mut self.comte_gesture);
        self.comte_gesture = match (pointer, gesture) {
            (Pointer::Down { at, .. }, _) if self.draft.is_some() => {
                self.click_on_draft(self.camera(Pane::Comte).to_drawing(at));
                ComteGesture::Idle
            }
            (Pointer::Down { at, .. }, ComteGesture::Labeling { source, target, .. }) => {
                match self.comte_part_at(at, FINGER).0 {
                    Some(Part::Vertex(label)) => {
                        self.edit_graph(GraphEdit::AddArrow(Arrow::new(source, label, target, 0)));
                    }
                    _ => self.hint("The arrow got no label, so it was dropped."),
                }
                ComteGesture::Idle
            }
            (Pointer::Down { at, is_finger }, _) => {
                self.hold_view(Pane::Comte);
                let (on, on_rim) = self.comte_part_at(at, if is_finger { FINGER } else { 1.0 });
                ComteGesture::Pressed { at, on, on_rim }
            }
            (Pointer::Move { at, .. }, gesture) => self.drag_on_comte(gesture, at),
            (Pointer::Up, gesture) => {
                self.history.end_burst();
                self.release_on_comte(gesture)
            }
            (Pointer::Cancel, gesture) => {
                self.hover = None;
                self.history.end_burst();
                if matches!(gesture, ComteGesture::Labeling { .. }) {
                    gesture
                } else {
                    ComteGesture::Idle
                }
            }
        };
    }

    fn drag_on_comte(&mut self, gesture: ComteGesture, to: Point) -> ComteGesture {
        let camera = self.camera(Pane::Comte);
        let place = camera.to_drawing(to);
        match gesture {
            ComteGesture::Idle | ComteGesture::OverRim(_) | ComteGesture::Labeling { .. } => {
                let (on, on_rim) = self.comte_part_at(to, 1.0);
                self.hover = on.filter(|_| self.film_in_play().is_none());
                match (gesture, self.hover) {
                    (ComteGesture::Labeling { .. }, _) => gesture,
                    (_, Some(Part::Vertex(vertex))) if on_rim => ComteGesture::OverRim(vertex),
                    _ => ComteGesture::Idle,
                }
            }
            ComteGesture::Pressed { at, .. } if at.distance(to) < CLICK_SLACK => gesture,
            ComteGesture::Pressed { at, on, on_rim } => {
                let started = match on {
                    Some(Part::Vertex(source)) if on_rim => {
                        ComteGesture::Pulling { source, to: place, side: None }
                    }
                    Some(Part::Vertex(vertex)) => {
                        let grip = self.graph_figure().disc(vertex).center - camera.to_drawing(at);
                        ComteGesture::Dragging { vertex, grip }
                    }
                    _ => ComteGesture::Panning { at },
                };
                self.drag_on_comte(started, to)
            }
            ComteGesture::Panning { at } => {
                self.change_view(Pane::Comte, ViewChange::Pan(to - at));
                ComteGesture::Panning { at: to }
            }
            ComteGesture::Dragging { vertex, grip } => {
                self.commit(self.with_vertex_at(vertex, place + grip), Some(Burst::Dragging));
                gesture
            }
            ComteGesture::Pulling { source, side, .. } => {
                let over = self.vertex_near(place);
                self.hover = over.map(Part::Vertex);
                ComteGesture::Pulling {
                    source,
                    to: place,
                    side: if over == Some(source) { side } else { Some(place) },
                }
            }
        }
    }

    fn release_on_comte(&mut self, gesture: ComteGesture) -> ComteGesture {
        match gesture {
            ComteGesture::Pressed { on, .. } if self.daub(on) => {}
            // A click that misses its vertex must not add one.
            ComteGesture::Pressed { on: None, .. } if self.painting.is_some() => {
                self.forget_parts()
            }
            ComteGesture::Pressed { at, on: None, .. } if self.selection.is_none() => {
                self.edit_graph(GraphEdit::AddVertex(Some(
                    self.camera(Pane::Comte).to_drawing(at),
                )));
            }
            ComteGesture::Pressed { on, .. } => {
                self.forget_parts();
                self.selection = on;
            }
            ComteGesture::Pulling { source, to, side: Some(side) } => {
                if self.vertex_near(to).is_none() {
                    self.edit_graph(GraphEdit::AddVertex(Some(to)));
                }
                if let Some(target) = self.vertex_near(to) {
                    self.selection = None;
                    self.hint("Now click the vertex that labels the new arrow.");
                    return ComteGesture::Labeling { source, target, side };
                }
            }
            ComteGesture::Labeling { .. } => return gesture,
            _ => {}
        }
        ComteGesture::Idle
    }

    fn vertex_near(&self, place: Point) -> Option<VertexId> {
        self.graph_figure().vertex_at(place, FINGER * REACH * self.pixel(Pane::Comte))
    }

    /// What is at a pixel, and whether it is the rim of a vertex.
    fn comte_part_at(&self, at: Point, bluntness: f64) -> (Option<Part>, bool) {
        let (figure, place) = (self.graph_figure(), self.camera(Pane::Comte).to_drawing(at));
        let reach = REACH * bluntness * self.pixel(Pane::Comte);
        let Some(vertex) = figure.vertex_at(place, reach) else {
            return (figure.arrow_at(place, reach).map(Part::Arrow), false);
        };
        let disc = figure.disc(vertex);
        (
            Some(Part::Vertex(vertex)),
            disc.center.distance(place) > (RIM_START * bluntness).min(1.0) * disc.radius,
        )
    }

    pub(super) fn paint_comte_gesture(&self, scene: &mut Scene) {
        let figure = self.graph_figure();
        match self.comte_gesture {
            ComteGesture::OverRim(vertex) => {
                let disc = figure.disc(vertex);
                scene.ring(disc.center, disc.radius + 7.0, 2.0, Ink::Line, 0.7);
            }
            ComteGesture::Pulling { source, to, side: Some(side) } => {
                figure.paint_draft(scene, source, side, self.vertex_near(to));
            }
            ComteGesture::Labeling { source, target, side } => {
                figure.paint_draft(scene, source, side, Some(target))
            }
            _ => {}
        }
    }

    pub(super) fn comte_cursor(&self) -> &'static str {
        match (self.comte_gesture, self.hover) {
            _ if self.draft.is_some() => "pointer",
            (ComteGesture::Panning { .. } | ComteGesture::Dragging { .. }, _) => "grabbing",
            (ComteGesture::OverRim(_) | ComteGesture::Pulling { .. }, _) => "crosshair",
            (ComteGesture::Labeling { .. }, Some(Part::Vertex(_))) | (_, Some(Part::Arrow(_))) => {
                "pointer"
            }
            (_, Some(Part::Vertex(_))) => "grab",
            _ => "default",
        }
    }
}
