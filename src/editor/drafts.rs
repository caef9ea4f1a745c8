//! Comte moves before they are made: previews, and inverse moves whose choices are being settled.

use std::rc::Rc;

use kurbo::Point;

use super::timeline::Entry;
use super::{Document, Editor, Pane};
use crate::drawing::graph::{GraphFigure, GraphLight, Places, place_new_vertices};
use crate::drawing::scene::{Ink, Scene};
use crate::graph::{ArrowId, names};
use crate::moves::{Growth, Mention, Move, MoveError, Step};

/// In pixels.
const HANDLE_REACH: f64 = 22.0;

#[derive(Clone, Debug, PartialEq)]
pub enum Choice {
    Forward(Move),
    Inverse(Growth),
}

/// A step that could be made, with a place for its new vertex.
#[derive(Clone, Debug, PartialEq)]
pub struct Prospect {
    pub step: Rc<Step>,
    pub places: Rc<Places>,
}

/// An inverse move that is being set up.
#[derive(Clone, Debug, PartialEq)]
pub struct Draft {
    pub growth: Growth,
    pub prospect: Prospect,
}

impl Choice {
    fn step(&self, document: &Document) -> Result<Step, MoveError> {
        match self {
            Self::Forward(chosen) => Step::new(&document.graph, *chosen),
            Self::Inverse(growth) => {
                let taken = document.graph.names().iter().chain(document.diagram.names());
                growth.step(&document.graph, &names::unused(taken).next().unwrap_or_default())
            }
        }
    }
}

impl Editor {
    pub fn draft(&self) -> Option<&Draft> {
        self.draft.as_ref()
    }

    /// The step that is previewed or drafted.
    pub fn prospect(&self) -> Option<&Prospect> {
        self.preview.as_ref().or(self.draft.as_ref().map(|draft| &draft.prospect))
    }

    /// The move's entry. A drafted vertex stays where it is while the choices change.
    fn entry_for(&self, choice: &Choice) -> Result<Entry, String> {
        let step = choice
            .step(self.document())
            .map_err(|error| format!("The move does not apply: {error}."))?;
        super::document::check_size(step.after())?;
        let mut entry = Entry::of_step(self.document(), step);
        if let Some(draft) = &self.draft {
            entry.places = Rc::clone(&draft.prospect.places);
            place_new_vertices(&entry.after.graph, Rc::make_mut(&mut entry.places));
        }
        Ok(entry)
    }

    fn prospect_of(&self, choice: &Choice) -> Result<Prospect, String> {
        self.entry_for(choice)
            .map(|entry| Prospect { step: Rc::clone(&entry.steps[0]), places: entry.places })
    }

    pub(super) fn play(&mut self, choice: &Choice) {
        match self.entry_for(choice) {
            Ok(entry) => self.record(self.state.clone(), entry, None),
            Err(refusal) => self.refuse(refusal),
        }
    }

    pub(super) fn set_preview(&mut self, choice: Option<Choice>) {
        self.preview = choice.and_then(|choice| self.prospect_of(&choice).ok());
        if self.preview.is_some() {
            self.forget_refusal();
        }
    }

    pub(super) fn set_draft(&mut self, growth: Growth) {
        match self.prospect_of(&Choice::Inverse(growth.clone())) {
            Ok(prospect) => {
                (self.draft, self.preview, self.hover) =
                    (Some(Draft { growth, prospect }), None, None);
                self.forget_refusal();
                self.bring_into_view(
                    Pane::Comte,
                    self.draft.as_ref().and_then(|draft| draft.figure().bounds()),
                );
            }
            Err(refusal) => self.refuse(refusal),
        }
    }

    /// A click on the drafted graph deals an end or a label, or picks a leaf's label.
    pub(super) fn click_on_draft(&mut self, at: Point) {
        let Some(draft) = &self.draft else { return };
        let (figure, reach) = (draft.figure(), HANDLE_REACH * self.pixel(Pane::Comte));
        let graph = &self.document().graph;
        let gaps = draft
            .growth
            .mentions(graph)
            .into_iter()
            .map(|mention| (figure.handle(mention).distance(at), mention));
        let mention = gaps.filter(|&(gap, _)| gap < reach).min_by(|a, b| a.0.total_cmp(&b.0));
        let vertex =
            figure.vertex_at(at, reach / 2.0).filter(|vertex| vertex.0 < graph.vertices().len());
        match (&draft.growth, mention, vertex) {
            (&Growth::Leaf { at, leaf, .. }, _, Some(label)) => {
                self.set_draft(Growth::Leaf { at, label, leaf })
            }
            (growth, Some((_, mention)), _) => self.set_draft(growth.toggled(mention)),
            _ => {}
        }
    }
}

impl Draft {
    pub(super) fn figure(&self) -> GraphFigure {
        GraphFigure::new(self.prospect.step.after(), &self.prospect.places)
    }

    /// The graph as it would be, with a handle on everything that can be dealt.
    pub(super) fn scene(&self, mentions: &[Mention]) -> Scene {
        let (figure, after) = (self.figure(), self.prospect.step.after());
        let new = ArrowId(after.arrows().len() - 1);
        let vertices =
            after.vertices().skip(self.prospect.step.before().vertices().len()).collect();
        let mut scene = Scene::default();
        for &mention in mentions {
            scene.disc(figure.handle(mention), 11.0, Ink::Witness, 1.0);
        }
        figure.paint(&mut scene, &GraphLight { vertices, arrows: vec![new], witness: None }, 1.0);
        for &mention in mentions {
            scene.ring(figure.handle(mention), 11.0, 1.2, Ink::Faint, 1.0);
        }
        scene
    }
}
