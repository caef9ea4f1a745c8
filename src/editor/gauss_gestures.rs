//! The pointer on the Gauss diagram's canvas.

use kurbo::Point;

use super::link_gestures::{CLICK_SLACK, FINGER};
use super::{Editor, Pane, Part, Pointer, ViewChange};
use crate::drawing::curve;
use crate::drawing::scene::{Ink, Scene};
use crate::link::{Gap, GaussEdit, Passage};

// In pixels.
const END_REACH: f64 = 11.0;
const LINE_REACH: f64 = 9.0;
/// Something that is let go this near a circle lands on it.
const LANDING: f64 = 26.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Target {
    End(Passage),
    Circle(Gap, Point),
    Arrow(usize),
}

/// Places are in pixels.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum GaussGesture {
    #[default]
    Idle,
    /// Not yet known to be a click or a drag.
    Pressed {
        at: Point,
        on: Option<Target>,
    },
    Dragging {
        at: Point,
        from: Option<Target>,
    },
}

impl Editor {
    pub(super) fn point_at_gauss(&mut self, pointer: Pointer) {
        use GaussGesture::{Dragging, Idle, Pressed};
        self.gauss.gesture = match (pointer, std::mem::take(&mut self.gauss.gesture)) {
            (Pointer::Down { at, is_finger }, _) => {
                Pressed { at, on: self.gauss_target(at, if is_finger { FINGER } else { 1.0 }) }
            }
            (Pointer::Move { at, .. }, Idle) => {
                let target = self.gauss_target(at, 1.0).filter(|_| !self.is_playing());
                self.hover = target.map(|target| self.part_of(target));
                Idle
            }
            (Pointer::Move { at: to, .. }, Pressed { at, on }) if at.distance(to) < CLICK_SLACK => {
                Pressed { at, on }
            }
            (Pointer::Move { at: to, .. }, Pressed { at, on: from } | Dragging { at, from }) => {
                if matches!(from, None | Some(Target::Arrow(_))) {
                    self.change_view(Pane::Gauss, ViewChange::Pan(to - at));
                }
                Dragging { at: to, from }
            }
            (Pointer::Up, Pressed { on, .. }) => {
                self.click_on_gauss(on);
                Idle
            }
            (Pointer::Up, Dragging { at, from }) => {
                match (from, self.landing(at)) {
                    (Some(Target::End(end)), Some((to, _))) => {
                        self.edit_gauss(GaussEdit::MoveEnd { end, to })
                    }
                    (Some(Target::Circle(tail, start)), Some((head, end))) => {
                        // Within one gap, the gaps alone do not tell which end comes first.
                        let is_backwards =
                            tail == head && self.gauss_figure().precedes(tail, end, start);
                        self.edit_gauss(GaussEdit::AddArrow {
                            tail,
                            head,
                            head_first: is_backwards,
                        });
                    }
                    (Some(Target::End(_) | Target::Circle(..)), None) => {
                        self.hint("An arrow's ends lie on circles, so let go on one.")
                    }
                    _ => {}
                }
                Idle
            }
            (Pointer::Up, Idle) => Idle,
            (Pointer::Cancel, _) => {
                self.hover = None;
                Idle
            }
        };
    }

    fn click_on_gauss(&mut self, on: Option<Target>) {
        let part = on.map(|target| self.part_of(target));
        if self.daub(part) {
            return;
        }
        let mut picked = std::mem::take(&mut self.gauss.picked);
        self.forget_parts();
        if let Some(Target::Circle(gap, at)) = on {
            picked.truncate(picked.len() % 2);
            picked.push((gap, at));
            self.selection = (picked.len() == 1).then_some(Part::Strand(gap.component));
            self.gauss.picked = picked;
        } else {
            self.selection = part;
        }
    }

    fn gauss_target(&self, pixel: Point, bluntness: f64) -> Option<Target> {
        let (figure, at) = (self.gauss_figure(), self.camera(Pane::Gauss).to_drawing(pixel));
        let reach = bluntness * self.pixel(Pane::Gauss);
        let circle =
            || figure.gap_at(at, LINE_REACH * reach).map(|(gap, at)| Target::Circle(gap, at));
        let arrow = || figure.arrow_at(at, LINE_REACH * reach).map(Target::Arrow);
        figure.end_at(at, END_REACH * reach).map(Target::End).or_else(circle).or_else(arrow)
    }

    fn part_of(&self, target: Target) -> Part {
        match target {
            Target::End(Passage { crossing, .. }) | Target::Arrow(crossing) => {
                Part::Crossing(crossing)
            }
            Target::Circle(gap, _) => Part::Arc(self.document().diagram.gauss().arc_of(gap)),
        }
    }

    fn landing(&self, pixel: Point) -> Option<(Gap, Point)> {
        let at = self.camera(Pane::Gauss).to_drawing(pixel);
        self.gauss_figure().gap_at(at, LANDING * self.pixel(Pane::Gauss))
    }

    /// The arrow as it would be if it were let go.
    pub(super) fn paint_gauss_gesture(&self, scene: &mut Scene, pen: f64) {
        let GaussGesture::Dragging { at, from: Some(from) } = self.gauss.gesture else { return };
        let landing = self.landing(at).map(|(_, place)| place);
        let hand = landing.unwrap_or_else(|| self.camera(Pane::Gauss).to_drawing(at));
        let other = |end: Passage| self.gauss_figure().end(Passage { over: !end.over, ..end });
        let [tail, head] = match from {
            Target::Circle(_, start) => [start, hand],
            Target::End(end) if end.over => [hand, other(end)],
            Target::End(end) => [other(end), hand],
            Target::Arrow(_) => return,
        };
        landing.iter().for_each(|&at| scene.ring(at, 9.0 * pen, 2.0 * pen, Ink::Line, 1.0));
        scene.dashes(&[tail, head], 1.8 * pen, Ink::Line, 1.0);
        scene.arrowhead(head - curve::direction(head - tail) * 14.0 * pen, head, Ink::Line, 1.0);
    }

    pub(super) fn gauss_cursor(&self) -> &'static str {
        match (self.gauss.gesture, self.hover) {
            (GaussGesture::Dragging { .. }, _) => "grabbing",
            (_, Some(Part::Crossing(_))) => "pointer",
            (_, Some(Part::Arc(_))) => "crosshair",
            _ => "default",
        }
    }
}
