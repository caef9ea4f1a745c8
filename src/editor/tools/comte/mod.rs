//! The tool of the comte's canvas: the pointer's gestures, and moves that are previewed or drafted.

pub mod draft;
mod gesture;

use crate::drawing::scene::Scene;
use crate::editor::action::{Action, ComteAction};
use crate::editor::context::Context;
use crate::editor::input::{Pane, Part, Pointer};
use crate::editor::model::command::{Command, ComteMove};
use crate::editor::notice::Notice;
use crate::editor::view::ViewChange;
use crate::moves::Growth;
use draft::{Draft, Prospect};
use gesture::Gesture;

pub struct ComteTool {
    gesture: Gesture,
    preview: Option<Prospect>,
    draft: Option<Draft>,
    /// The J of the R3(b) moves that are offered.
    shift: i64,
}

impl Default for ComteTool {
    fn default() -> Self {
        Self { gesture: Gesture::Idle, preview: None, draft: None, shift: 1 }
    }
}

impl ComteTool {
    pub fn is_busy(&self) -> bool {
        !matches!(self.gesture, Gesture::Idle | Gesture::OverRim(_))
    }

    pub fn preview(&self) -> Option<&Prospect> {
        self.preview.as_ref()
    }

    pub fn draft(&self) -> Option<&Draft> {
        self.draft.as_ref()
    }

    pub fn shift(&self) -> i64 {
        self.shift
    }

    pub fn cursor(&self, hover: Option<Part>) -> &'static str {
        if self.draft.is_some() { "pointer" } else { self.gesture.cursor(hover) }
    }

    pub fn paint(&self, context: &Context, scene: &mut Scene) {
        self.gesture.paint(context, scene);
    }

    /// Returns whether there was one.
    pub fn drop_draft(&mut self) -> bool {
        self.draft.take().is_some()
    }

    pub fn drop_prospects(&mut self) {
        self.preview = None;
        self.draft = None;
    }

    pub fn drop_gesture(&mut self) {
        self.gesture = Gesture::Idle;
    }

    pub fn forget_parts(&mut self) {
        self.drop_prospects();
        if !matches!(self.gesture, Gesture::Panning { .. }) {
            self.drop_gesture();
        }
    }

    pub fn point(&mut self, context: &Context, pointer: Pointer) -> Vec<Action> {
        if let (Some(draft), Pointer::Down { at, .. }) = (&self.draft, pointer) {
            let at = context.camera(Pane::Comte).to_drawing(at);
            let growth = draft.clicked(context.document(), at, context.pixel(Pane::Comte));
            self.drop_gesture();
            return growth.map(|growth| self.set_draft(context, growth)).unwrap_or_default();
        }
        self.gesture.point(context, pointer)
    }

    pub fn act(&mut self, context: &Context, action: ComteAction) -> Vec<Action> {
        match action {
            ComteAction::Play(chosen) => {
                let places = self.draft.as_ref().map(|draft| draft.prospect.places.clone());
                vec![Command::Play(chosen, places).into()]
            }
            ComteAction::Preview(chosen) => {
                let prospect =
                    |chosen| Prospect::new(context.document(), &chosen, self.draft()).ok();
                self.preview = chosen.and_then(prospect);
                Vec::from_iter(self.preview.is_some().then_some(Action::DismissRefusal))
            }
            ComteAction::Draft(growth) => self.set_draft(context, growth),
            ComteAction::SetShift(shift) => {
                self.shift = shift;
                Vec::new()
            }
            ComteAction::AwaitLabel { source, to, side } => {
                self.gesture.await_label(context, source, to, side)
            }
        }
    }

    fn set_draft(&mut self, context: &Context, growth: Growth) -> Vec<Action> {
        let chosen = ComteMove::Inverse(growth.clone());
        let prospect = match Prospect::new(context.document(), &chosen, self.draft()) {
            Ok(prospect) => prospect,
            Err(error) => return vec![Notice::refusal(error).into()],
        };

        self.preview = None;
        let area = self.draft.insert(Draft { growth, prospect }).figure().bounds();
        let mut actions = vec![Action::Hover(None), Action::DismissRefusal];
        actions.extend(area.map(|area| Action::View(Pane::Comte, ViewChange::Reveal(area))));
        actions
    }
}
