//! Decides what each pointer on a canvas is for: one works, two steer the view, and a palm does nothing.

use std::collections::BTreeMap;

use kurbo::Point;
use web_sys::PointerEvent;

use crate::editor::{Action, Pane, Pointer, ViewChange};

/// In pixels. A finger that has come this far is drawing, and a second one no longer makes a pinch.
const UNDER_WAY: f64 = 24.0;
/// In milliseconds. A touch this soon after a pen was near is the hand that holds it.
const PEN_NEARBY: f64 = 700.0;

#[derive(Default)]
pub struct Contacts {
    /// Of the pointers that are down and count.
    places: BTreeMap<i32, Point>,
    /// Whether they move the view rather than work on the drawing.
    steer: bool,
    /// Where the working pointer came down, and whether no other may interrupt it.
    start: Point,
    is_exclusive: bool,
    /// When a pen last moved on or over the canvas.
    pen_time: Option<f64>,
}

impl Contacts {
    pub fn handle(
        &mut self,
        event: &PointerEvent,
        at: Point,
        pane: Pane,
        is_panning: bool,
    ) -> Vec<Action> {
        let (id, kind) = (event.pointer_id(), event.pointer_type());
        let pointer = |pointer| Action::Pointer(pane, pointer);
        let moved = Pointer::Move { at, shift: event.shift_key() };
        if kind == "pen" {
            self.pen_time = Some(event.time_stamp());
        }
        if event.type_() == "pointerdown" {
            return self
                .press(event, at, is_panning)
                .into_iter()
                .flat_map(|down| {
                    // A key that was pressed since the mouse last moved counts too.
                    let is_news = pane == Pane::Comte && kind == "mouse" && down != Pointer::Cancel;
                    is_news.then_some(moved).into_iter().chain([down]).map(pointer)
                })
                .collect();
        }

        let Some(from) = self.places.get(&id).copied() else {
            // It hovers, or is a palm. Neither may disturb a pointer that is down.
            let hover = match event.type_().as_str() {
                "pointermove" if kind != "touch" => Some(moved),
                "pointerleave" => Some(Pointer::Cancel),
                _ => None,
            };
            return Vec::from_iter(hover.filter(|_| self.places.is_empty()).map(pointer));
        };
        if event.type_() != "pointermove" {
            self.places.remove(&id);
            let is_done = event.type_() == "pointerup" && !self.steer;
            return vec![pointer(if is_done { Pointer::Up } else { Pointer::Cancel })];
        }

        self.places.insert(id, at);
        if self.steer {
            return self.steering(id, from, at).map(|change| Action::View(pane, change)).collect();
        }
        self.is_exclusive |= self.start.distance(at) > UNDER_WAY;
        vec![pointer(moved)]
    }

    fn press(&mut self, event: &PointerEvent, at: Point, is_panning: bool) -> Vec<Pointer> {
        let (is_pen, is_finger) = (event.pointer_type() == "pen", event.pointer_type() == "touch");
        let is_palm =
            is_finger && self.pen_time.is_some_and(|time| event.time_stamp() - time < PEN_NEARBY);
        if is_palm || (!is_pen && self.is_exclusive && !self.places.is_empty()) {
            return Vec::new();
        }

        // What was down before a pen is the hand that holds it.
        let mut pointers = Vec::new();
        if is_pen && !std::mem::take(&mut self.places).is_empty() {
            pointers.push(Pointer::Cancel);
        }
        self.places.insert(event.pointer_id(), at);
        self.steer = is_panning || event.button() != 0 || self.places.len() > 1;
        (self.start, self.is_exclusive) = (at, !is_finger);
        pointers.push(if self.steer { Pointer::Cancel } else { Pointer::Down { at, is_finger } });
        pointers
    }

    /// One pointer pans; with a second, the drawing sticks to both.
    fn steering(
        &self,
        id: i32,
        from: Point,
        to: Point,
    ) -> impl Iterator<Item = ViewChange> + use<> {
        let other = self.places.iter().find(|&(&other, _)| other != id).map(|(_, &place)| place);
        let pan = ViewChange::Pan((to - from) / if other.is_some() { 2.0 } else { 1.0 });
        let pinch = other.map(|other| {
            let factor = other.distance(to).max(1.0) / other.distance(from).max(1.0);
            ViewChange::Zoom(Some(other.midpoint(to)), factor)
        });
        [pan].into_iter().chain(pinch)
    }
}
