//! The pointer on the diagram's canvas.

use kurbo::Point;

use super::history::Burst;
use super::reidemeister::{Errand, Hold};
use super::{Document, Editor, LinkEdit, Pane, Part, Pointer};
use crate::drawing::curve;
use crate::drawing::link::STEP;
use crate::drawing::link::isotopy::MoveRequest;
use crate::drawing::link::stroke::{self, SNAP};
use crate::drawing::scene::{Ink, Scene};

/// In pixels: a press that travels less than this is a click.
pub const CLICK_SLACK: f64 = 5.0;
const CROSSING_REACH: f64 = 14.0;
const STRAND_REACH: f64 = 9.0;
/// A finger that misses a strand would start a new one, so to it a strand is 44 pixels wide.
const STRAND_REACH_OF_FINGER: f64 = 22.0;
/// Fingers are less exact.
pub const FINGER: f64 = 1.7;
/// Between the points that are kept of a stroke that stays open.
const KNOT_SPACING: f64 = 20.0;

#[derive(Clone, Debug, Default, PartialEq)]
pub enum LinkGesture {
    #[default]
    Idle,
    /// Not yet known to be a click or a drag.
    Pressed {
        at: Point,
        on: Option<Part>,
    },
    Drawing {
        stroke: Vec<Point>,
        continues: bool,
    },
    Moving {
        strand: usize,
        at: Point,
    },
    Pulling(Box<Hold>),
}

impl LinkGesture {
    pub fn is_idle(&self) -> bool {
        *self == Self::Idle
    }
}

impl Editor {
    pub(super) fn point_at_link(&mut self, pointer: Pointer) {
        let (camera, pixel) = (self.camera(Pane::Link), self.pixel(Pane::Link));
        if matches!(pointer, Pointer::Up | Pointer::Cancel) {
            self.let_go_of_strand();
        }
        let gesture = std::mem::take(&mut self.link_gesture);
        self.link_gesture = match (pointer, gesture) {
            (Pointer::Down { at, is_finger }, _) => {
                self.hold_view(Pane::Link);
                (self.link_tools.marked, self.draft) = (None, None);
                LinkGesture::Pressed {
                    at: camera.to_drawing(at),
                    on: self.link_part_under(at, is_finger),
                }
            }
            (Pointer::Move { at, shift }, gesture) => {
                self.drag_on_link(gesture, camera.to_drawing(at), shift)
            }
            (Pointer::Up, gesture) => {
                match gesture {
                    LinkGesture::Pressed { on, .. } if self.daub(on) => {}
                    LinkGesture::Pressed { at, on } => self.click_on_link(at, on),
                    LinkGesture::Drawing { stroke, continues } => {
                        self.finish_stroke(&stroke, continues, pixel)
                    }
                    _ => self.history.end_burst(),
                }
                LinkGesture::Idle
            }
            (Pointer::Cancel, _) => {
                self.hover = None;
                self.history.end_burst();
                LinkGesture::Idle
            }
        };
    }

    /// `at` is in pixels.
    pub(super) fn link_part_under(&self, at: Point, is_finger: bool) -> Option<Part> {
        self.link_part_at(self.camera(Pane::Link).to_drawing(at), is_finger)
    }

    fn drag_on_link(&mut self, gesture: LinkGesture, to: Point, shift: bool) -> LinkGesture {
        let pixel = self.pixel(Pane::Link);
        match gesture {
            LinkGesture::Idle => {
                self.hover = self.link_part_at(to, false).filter(|_| self.film_in_play().is_none());
                gesture
            }
            LinkGesture::Pressed { at, .. } if at.distance(to) < CLICK_SLACK * pixel => gesture,
            LinkGesture::Pressed { at, on } => {
                let spot =
                    on.and(self.document().diagram.shadow().nearest(at)).map(|(_, spot)| spot);
                let started = match spot {
                    Some(spot) if self.link_tools.errand == Some(Errand::MoveComponent) => {
                        self.selection = Some(Part::Strand(spot.strand));
                        LinkGesture::Moving { strand: spot.strand, at }
                    }
                    Some(spot) => LinkGesture::Pulling(Box::new(self.take_hold(spot))),
                    None => {
                        self.forget_parts();
                        let end = self.document().sketch.last();
                        let continues =
                            end.is_some_and(|end| end.distance(at) < 1.5 * SNAP * pixel);
                        LinkGesture::Drawing { stroke: vec![at], continues }
                    }
                };
                self.drag_on_link(started, to, shift)
            }
            LinkGesture::Drawing { mut stroke, continues } => {
                stroke.push(to);
                LinkGesture::Drawing { stroke, continues }
            }
            LinkGesture::Moving { strand, at } => {
                if at != to {
                    self.edit_link(LinkEdit::Move(strand, to - at), Some(Burst::Dragging));
                }
                LinkGesture::Moving { strand, at: to }
            }
            LinkGesture::Pulling(mut hold) => {
                self.pull(&mut hold, to, shift);
                LinkGesture::Pulling(hold)
            }
        }
    }

    fn click_on_link(&mut self, at: Point, on: Option<Part>) {
        let (pixel, mut sketch) = (self.pixel(Pane::Link), self.document().sketch.clone());
        let is_near = |point: Option<&Point>, reach: f64| {
            point.is_some_and(|p| p.distance(at) < reach * pixel)
        };
        let spot = on.and(self.document().diagram.shadow().nearest(at)).map(|(_, spot)| spot);
        if let (Some(Errand::Push { over }), Some(from), Some(to)) =
            (self.link_tools.errand, self.link_tools.picked, spot)
        {
            return self.grant(&MoveRequest::Push { from, to, over }, self.pen());
        }
        let had_selection = self.selection.is_some();
        self.forget_parts();
        // A lit face may be so small that all of it is near a strand.
        let face = self
            .document()
            .diagram
            .face_at(at)
            .filter(|_| self.link_tools.lights_faces && sketch.is_empty());
        match (on, face) {
            (_, Some(face))
                if face.verdict.is_ok()
                    && (on.is_none() || face.middle().distance(at) < STRAND_REACH * pixel) =>
            {
                self.grant(&MoveRequest::Across(face), self.pen());
            }
            (Some(Part::Crossing(crossing)), _) => {
                let toggles =
                    self.link_tools.is_virtual || self.document().diagram.is_virtual(crossing);
                self.edit_link(
                    if toggles {
                        LinkEdit::ToggleVirtual(crossing)
                    } else {
                        LinkEdit::Swap(crossing)
                    },
                    None,
                );
            }
            (Some(_), _) => {
                (self.selection, self.link_tools.picked) =
                    (spot.map(|spot| Part::Strand(spot.strand)), spot);
            }
            (None, Some(face)) => self.explain(face),
            _ if had_selection || self.painting.is_some() => {}
            _ if sketch.len() >= 3 && is_near(sketch.first(), 0.7 * SNAP) => {
                self.edit_link(LinkEdit::CloseSketch, None)
            }
            _ if is_near(sketch.last(), CLICK_SLACK) => {}
            _ => {
                sketch.push(at);
                self.set_sketch(sketch, "Click the next point, or the ring to close the curve.");
            }
        }
    }

    fn finish_stroke(&mut self, stroke: &[Point], continues: bool, pixel: f64) {
        let sketch = if continues { self.document().sketch.clone() } else { Vec::new() };
        let whole = stroke::steadied(
            &[&curve::spline(&sketch, false, STEP * pixel), stroke].concat(),
            pixel,
        );
        if let Some(strand) = stroke::closed(&whole, pixel) {
            self.edit_link(LinkEdit::AddStrand(strand), None);
        } else if curve::length(stroke) < 2.0 * CLICK_SLACK * pixel {
            self.click_on_link(stroke[0], None);
        } else {
            let knots =
                curve::resampled(&curve::smoothed(&whole, false, 3.0), false, KNOT_SPACING * pixel);
            self.set_sketch(
                knots,
                "The strand is still open. Carry on from its end, back to the ring.",
            );
        }
    }

    fn set_sketch(&mut self, sketch: Vec<Point>, hint: &str) {
        self.rearrange(Document { sketch, ..self.document().clone() }, None);
        self.hint(hint);
    }

    /// While a strand is open, the pointer draws, even over other strands.
    fn link_part_at(&self, at: Point, is_finger: bool) -> Option<Part> {
        let Document { diagram, sketch, .. } = self.document();
        let pixel = self.pixel(Pane::Link);
        let [crossing_reach, strand_reach] = if is_finger {
            [FINGER * CROSSING_REACH, STRAND_REACH_OF_FINGER]
        } else {
            [CROSSING_REACH, STRAND_REACH]
        };
        let (distance, spot) = diagram.shadow().nearest(at).filter(|_| sketch.is_empty())?;
        let gaps =
            diagram.shadow().meetings().iter().map(|meeting| meeting.at.distance(at)).enumerate();
        match gaps.min_by(|a, b| a.1.total_cmp(&b.1)) {
            Some((crossing, gap)) if gap < crossing_reach * pixel => Some(Part::Crossing(crossing)),
            _ => (distance < strand_reach * pixel).then(|| Part::Arc(diagram.arc_at(spot))),
        }
    }

    pub(super) fn paint_link_gesture(&self, scene: &mut Scene) {
        let pixel = self.pixel(Pane::Link);
        let sketch = &self.document().sketch;
        let mut line = curve::spline(sketch, false, STEP * pixel);
        if let LinkGesture::Drawing { stroke, continues } = &self.link_gesture {
            line.truncate(if *continues { line.len() } else { 0 });
            line.extend(stroke);
        }
        let (Some(&start), Some(&end)) = (line.first(), line.last()) else { return };
        let would_close =
            start.distance(end) < SNAP * pixel && curve::length(&line) > 4.0 * SNAP * pixel;
        scene.disc(start, 0.6 * SNAP * pixel, Ink::Glow, if would_close { 1.0 } else { 0.0 });
        scene.line(&line, 3.0 * pixel, Ink::Faint, 1.0);
        scene.ring(start, 9.0 * pixel, 2.0 * pixel, Ink::Line, 1.0);
        scene.disc(end, 4.5 * pixel, Ink::Line, 1.0);
    }

    /// The CSS name of the cursor that tells what a press would do.
    pub fn cursor(&self, pane: Pane) -> &'static str {
        match (pane, &self.link_gesture, self.hover) {
            (Pane::Comte, ..) => self.comte_cursor(),
            (Pane::Gauss, ..) => self.gauss_cursor(),
            (_, LinkGesture::Moving { .. } | LinkGesture::Pulling(_), _) => "grabbing",
            (_, _, Some(_)) if self.link_tools.errand == Some(Errand::MoveComponent) => "move",
            (_, _, Some(Part::Crossing(_))) => "pointer",
            (_, _, Some(Part::Arc(_))) => "grab",
            _ => "crosshair",
        }
    }
}
