//! The Gauss diagram's view: what it shows, and the edits that are made in it.

use std::rc::Rc;

use kurbo::Point;

use super::document::check_size;
use super::gauss_gestures::GaussGesture;
use super::memo::Same;
use super::scenes::DETACHED;
use super::{Bond, Document, Editor, Pane, Part, State, Timeline};
use crate::drawing::gauss::GaussFigure;
use crate::drawing::link::isotopy::{MoveRequest, Refusal};
use crate::drawing::link::{Diagram, LinkFigure, LinkLight};
use crate::drawing::scene::{Ink, Scene};
use crate::link::{Gap, GaussEdit, NamedLink};

#[derive(Clone, Debug, PartialEq)]
pub enum GaussAction {
    Show(bool),
    /// It is played as a move if it is the welded one.
    Edit(GaussEdit),
    /// Lights the arrows of a move on offer.
    Mark(Vec<usize>),
    /// Draws a link whose comte is the one on the screen.
    FromComte,
}

#[derive(Default)]
pub struct GaussView {
    pub is_shown: bool,
    pub gesture: GaussGesture,
    /// Up to two places on the circles, for a move that adds arrows.
    pub picked: Vec<(Gap, Point)>,
    pub marked: Vec<usize>,
    /// The diagram that the camera was last set for.
    framed: Option<Same<Diagram>>,
}

impl Editor {
    pub fn shows_gauss(&self) -> bool {
        self.gauss.is_shown
    }

    pub(super) fn act_on_gauss(&mut self, action: GaussAction) {
        match action {
            GaussAction::Show(is_shown) => {
                self.cancel_gestures();
                self.forget_parts();
                self.gauss.is_shown = is_shown;
                [Pane::Link, Pane::Gauss].into_iter().for_each(|pane| self.fit(pane));
            }
            GaussAction::Edit(edit) => self.edit_gauss(edit),
            GaussAction::Mark(arrows) => self.gauss.marked = arrows,
            GaussAction::FromComte => self.draw_comte(),
        }
    }

    pub(super) fn edit_gauss(&mut self, edit: GaussEdit) {
        let before = self.document().diagram.named_link();
        let after = before.edited(edit);
        let numbers: Vec<usize> = (0..before.gauss.positive.len()).collect();
        if after.gauss.positive == before.gauss.positive
            && before.gauss.agrees_with(&after.gauss, &numbers)
        {
            return;
        } else if before.gauss.is_welded_move(edit) {
            return self.grant(&MoveRequest::Weld(edit), self.pen());
        } else if let Err(refusal) = check_size(&after.comte()) {
            return self.refuse(refusal);
        }
        let Some(diagram) = Diagram::of_named_link(&after) else {
            return self.refuse(Refusal::TooTangled.to_string());
        };
        let words = match edit {
            GaussEdit::AddCircle => {
                "A circle was added. Drag from one place on it to another for an arrow."
            }
            GaussEdit::AddArrow { .. } => "An arrow was added. Click it to flip its sign.",
            GaussEdit::DeleteArrow(_) => "An arrow was deleted.",
            GaussEdit::FlipSign(_) => "A sign was flipped.",
            GaussEdit::ReverseArrow(_) => "An arrow was reversed.",
            GaussEdit::Swap(_) => {
                "Two heads were swapped. Unlike the welded move, this can change the comte."
            }
            GaussEdit::MoveEnd { .. } => "An end of an arrow was moved.",
        };
        self.adopt(self.document().clone(), diagram, words, None);
        if let GaussEdit::FlipSign(crossing) = edit {
            self.selection = Some(Part::Crossing(crossing));
        }
        self.fit(Pane::Link);
    }

    fn draw_comte(&mut self) {
        let link = match NamedLink::of_comte(&self.document().graph) {
            Ok(link) => link,
            Err(cause) => {
                return self.refuse(format!("No link has this graph as its comte: {cause}."));
            }
        };
        let Some(diagram) = Diagram::of_named_link(&link) else {
            return self.refuse(Refusal::TooTangled.to_string());
        };
        let loss = self.loss_of_moves(&Timeline::default());
        let (graph, diagram) = (Rc::new(diagram.comte()), Rc::new(diagram));
        let (bond, pinned) = (Bond::Follows, Vec::new());
        let document = Document { diagram, graph, bond, pinned, ..self.document().clone() };
        self.commit(State { document, timeline: Timeline::default() }, None);
        self.forget_parts();
        self.hint(format!(
            "This link has that comte. So has any other that differs from it by welded moves.{loss}"
        ));
        self.fit(Pane::Link);
    }

    /// Keeps the circles in view, whatever has changed them.
    pub(super) fn frame_gauss(&mut self) {
        let diagram = Some(Same::of(&self.document().diagram));
        if self.gauss.is_shown && self.gauss.framed != diagram {
            self.gauss.framed = diagram;
            self.keep_in_view(Pane::Gauss);
        }
    }

    fn gauss_pen(&self) -> f64 {
        LinkFigure::pen(self.camera(Pane::Gauss).scale)
    }

    pub(super) fn gauss_figure(&self) -> Rc<GaussFigure> {
        let (diagram, pen) = (&self.document().diagram, self.gauss_pen());
        self.cache
            .gauss
            .get((Same::of(diagram), pen), || GaussFigure::new(&diagram.named_link(), pen))
    }

    pub(super) fn gauss_scene(&self) -> Scene {
        let (mut scene, pen) = (Scene::default(), self.gauss_pen());
        if let Some((animation, time)) = self.animation_in_play()
            && let Some(rewrite) = &animation.rewrite
        {
            let (figure, crossings) = GaussFigure::during(rewrite, time, pen);
            figure.paint(&mut scene, &LinkLight { crossings, arcs: Vec::new() }, 1.0);
            return scene;
        }
        let opacity = if self.document().bond == Bond::Detached { DETACHED } else { 1.0 };
        self.gauss_figure().paint(&mut scene, &self.lights().0, opacity);
        for &(_, at) in &self.gauss.picked {
            scene.disc(at, 6.5 * pen, Ink::Paper, 1.0);
            scene.ring(at, 6.5 * pen, 2.5 * pen, Ink::Line, 1.0);
        }
        self.paint_gauss_gesture(&mut scene, pen);
        scene
    }
}
