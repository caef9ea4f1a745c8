//! The tool of the Gauss diagram's canvas. It draws arrows, moves their ends, and picks places.

use std::rc::Rc;

use kurbo::Point;

use crate::drawing::curve;
use crate::drawing::link::Diagram;
use crate::drawing::scene::{Ink, Scene};
use crate::editor::action::{Action, GaussAction};
use crate::editor::cache::{Memo, Same};
use crate::editor::context::Context;
use crate::editor::input::{CLICK_SLACK, FINGER, Pane, Part, Pointer};
use crate::editor::notice::Notice;
use crate::editor::offers::gauss::{Focus, GaussOffers};
use crate::editor::view::ViewChange;
use crate::link::{Gap, GaussEdit, Passage};

// In pixels.
const END_REACH: f64 = 11.0;
const LINE_REACH: f64 = 9.0;
/// Something that is let go this near a circle lands on it.
const LANDING: f64 = 26.0;

#[derive(Clone, Copy)]
enum Target {
    End(Passage),
    Circle(Gap, Point),
    Arrow(usize),
}

/// Places are in pixels.
#[derive(Clone, Copy, Default)]
enum Gesture {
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

#[derive(Default)]
pub struct GaussTool {
    is_shown: bool,
    gesture: Gesture,
    /// Up to two places on the circles, for a move that adds arrows.
    picked: Vec<(Gap, Point)>,
    /// The arrows of the move on offer that is pointed at.
    marked: Vec<usize>,
    offers: Memo<(Same<Diagram>, Focus), GaussOffers>,
}

impl GaussTool {
    pub fn is_shown(&self) -> bool {
        self.is_shown
    }

    pub fn is_busy(&self) -> bool {
        !matches!(self.gesture, Gesture::Idle)
    }

    pub fn marked(&self) -> &[usize] {
        &self.marked
    }

    pub fn show(&mut self, is_shown: bool) {
        self.is_shown = is_shown;
    }

    pub fn pick(&mut self, places: Vec<(Gap, Point)>) {
        self.picked = places;
    }

    pub fn mark(&mut self, arrows: Vec<usize>) {
        self.marked = arrows;
    }

    pub fn drop_gesture(&mut self) {
        self.gesture = Gesture::Idle;
    }

    pub fn forget_parts(&mut self) {
        self.drop_gesture();
        self.picked.clear();
        self.marked.clear();
    }

    pub fn offers(&self, context: &Context) -> Rc<GaussOffers> {
        let focus = match (&self.picked[..], context.selection()) {
            (&[(gap, _)], _) => Focus::Place(gap),
            (&[(over, first), (under, second)], _) => {
                let over_first = context.gauss_figure().precedes(over, first, second);
                Focus::Places { over, under, over_first }
            }
            (_, Some(Part::Crossing(arrow))) => Focus::Arrow(Some(arrow)),
            _ => Focus::Arrow(None),
        };
        let diagram = &context.document().diagram;
        self.offers.get((Same::of(diagram), focus), || GaussOffers::new(diagram, focus))
    }

    pub fn point(&mut self, context: &Context, pointer: Pointer) -> Vec<Action> {
        match (pointer, std::mem::take(&mut self.gesture)) {
            (Pointer::Down { at, is_finger }, _) => {
                let on = target_at(context, at, if is_finger { FINGER } else { 1.0 });
                self.gesture = Gesture::Pressed { at, on };
                Vec::new()
            }
            (Pointer::Move { at, .. }, Gesture::Idle) => {
                let target = target_at(context, at, 1.0).filter(|_| !context.playback.is_playing());
                vec![Action::Hover(target.map(|target| part_of(context, target)))]
            }
            (Pointer::Move { at: to, .. }, pressed @ Gesture::Pressed { at, .. })
                if at.distance(to) < CLICK_SLACK =>
            {
                self.gesture = pressed;
                Vec::new()
            }
            (
                Pointer::Move { at: to, .. },
                Gesture::Pressed { at, on: from } | Gesture::Dragging { at, from },
            ) => {
                self.gesture = Gesture::Dragging { at: to, from };
                let pans = matches!(from, None | Some(Target::Arrow(_)));
                Vec::from_iter(pans.then_some(Action::View(Pane::Gauss, ViewChange::Pan(to - at))))
            }
            (Pointer::Up, Gesture::Pressed { on, .. }) => self.click(context, on),
            (Pointer::Up, Gesture::Dragging { at, from }) => {
                Vec::from_iter(from.and_then(|from| drop_at(context, from, at)))
            }
            (Pointer::Up, Gesture::Idle) => Vec::new(),
            (Pointer::Cancel, _) => vec![Action::Hover(None)],
        }
    }

    fn click(&self, context: &Context, on: Option<Target>) -> Vec<Action> {
        let part = on.map(|target| part_of(context, target));
        if let Some(click) = context.coloring_click(part) {
            return vec![click.into()];
        }
        let Some(Target::Circle(gap, at)) = on else { return vec![Action::Select(part)] };

        // A third place starts a new pair.
        let (picked, selection) = match self.picked[..] {
            [first] => (vec![first, (gap, at)], None),
            _ => (vec![(gap, at)], Some(Part::Strand(gap.component))),
        };
        vec![Action::Select(selection), GaussAction::Pick(picked).into()]
    }

    /// The picked places, and the dragged arrow as it would be if it were let go.
    pub fn paint(&self, context: &Context, scene: &mut Scene) {
        let pen = context.pen(Pane::Gauss);
        for &(_, at) in &self.picked {
            scene.pin(at, pen);
        }

        let Gesture::Dragging { at, from: Some(from) } = self.gesture else { return };
        let landing = landing(context, at).map(|(_, place)| place);
        let hand = landing.unwrap_or_else(|| context.camera(Pane::Gauss).to_drawing(at));
        let other = |end: Passage| context.gauss_figure().end(Passage { over: !end.over, ..end });
        let [tail, head] = match from {
            Target::Circle(_, start) => [start, hand],
            Target::End(end) if end.over => [hand, other(end)],
            Target::End(end) => [other(end), hand],
            Target::Arrow(_) => return,
        };

        if let Some(at) = landing {
            scene.ring(at, 9.0 * pen, 2.0 * pen, Ink::Line, 1.0);
        }
        scene.dashes(&[tail, head], 1.8 * pen, Ink::Line, 1.0);
        scene.arrowhead(head - curve::direction(head - tail) * 14.0 * pen, head, Ink::Line, 1.0);
    }

    pub fn cursor(&self, hover: Option<Part>) -> &'static str {
        match (self.gesture, hover) {
            (Gesture::Dragging { .. }, _) => "grabbing",
            (_, Some(Part::Crossing(_))) => "pointer",
            (_, Some(Part::Arc(_))) => "crosshair",
            _ => "default",
        }
    }
}

fn drop_at(context: &Context, from: Target, pixel: Point) -> Option<Action> {
    Some(match (from, landing(context, pixel)) {
        (Target::Arrow(_), _) => return None,
        (_, None) => Notice::hint("An arrow's ends lie on circles, so let go on one.").into(),
        (Target::End(end), Some((to, _))) => GaussEdit::MoveEnd { end, to }.into(),
        (Target::Circle(tail, start), Some((head, end))) => {
            // Within one gap, the gaps alone do not tell which end comes first.
            let head_first = tail == head && context.gauss_figure().precedes(tail, end, start);
            GaussEdit::AddArrow { tail, head, head_first }.into()
        }
    })
}

fn target_at(context: &Context, pixel: Point, bluntness: f64) -> Option<Target> {
    let figure = context.gauss_figure();
    let at = context.camera(Pane::Gauss).to_drawing(pixel);
    let reach = bluntness * context.pixel(Pane::Gauss);

    let circle = || figure.gap_at(at, LINE_REACH * reach).map(|(gap, at)| Target::Circle(gap, at));
    let arrow = || figure.arrow_at(at, LINE_REACH * reach).map(Target::Arrow);
    figure.end_at(at, END_REACH * reach).map(Target::End).or_else(circle).or_else(arrow)
}

fn part_of(context: &Context, target: Target) -> Part {
    match target {
        Target::End(Passage { crossing, .. }) | Target::Arrow(crossing) => Part::Crossing(crossing),
        Target::Circle(gap, _) => Part::Arc(context.document().diagram.gauss().arc_of(gap)),
    }
}

fn landing(context: &Context, pixel: Point) -> Option<(Gap, Point)> {
    let at = context.camera(Pane::Gauss).to_drawing(pixel);
    context.gauss_figure().gap_at(at, LANDING * context.pixel(Pane::Gauss))
}
