//! Comte moves before they are made: previews, and inverse moves whose choices are being settled.

use std::rc::Rc;

use kurbo::Point;

use crate::drawing::document::Document;
use crate::drawing::graph::{GraphFigure, GraphLight, Places};
use crate::drawing::scene::{Ink, Scene};
use crate::editor::model::command::ComteMove;
use crate::editor::model::moves::entry_for;
use crate::editor::model::outcome::EditError;
use crate::graph::ArrowId;
use crate::moves::{Growth, Step};

/// In pixels.
const HANDLE_REACH: f64 = 22.0;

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
    /// For a leaf that was pulled out by hand.
    pub plays_when_labeled: bool,
}

impl Prospect {
    /// A vertex that a draft has placed stays where it is while the choices change.
    pub fn new(
        document: &Document,
        chosen: &ComteMove,
        draft: Option<&Draft>,
    ) -> Result<Self, EditError> {
        let entry = entry_for(document, chosen, draft.map(|draft| &draft.prospect.places))?;
        Ok(Self { step: Rc::clone(&entry.steps[0]), places: entry.places })
    }
}

impl Draft {
    pub fn figure(&self) -> GraphFigure {
        GraphFigure::new(self.prospect.step.after(), &self.prospect.places)
    }

    /// The move after a click, which deals an end or a label, or picks a leaf's label.
    pub fn clicked(&self, document: &Document, at: Point, pixel: f64) -> Option<Growth> {
        let figure = self.figure();
        let reach = HANDLE_REACH * pixel;

        let vertex = figure.vertex_at(at, reach / 2.0);
        let old_vertex = vertex.filter(|vertex| vertex.0 < document.graph.vertices().len());
        if let (&Growth::Leaf { at, leaf, .. }, Some(label)) = (&self.growth, old_vertex) {
            return Some(Growth::Leaf { at, label, leaf });
        }

        let distance = |&mention: &_| figure.handle(mention).distance(at);
        let mentions = self.growth.mentions(&document.graph).into_iter();
        let nearest = mentions.min_by(|a, b| distance(a).total_cmp(&distance(b)))?;
        (distance(&nearest) < reach).then(|| self.growth.toggled(nearest))
    }

    /// The graph as it would be, with a handle on everything that can be dealt.
    pub fn scene(&self, document: &Document) -> Scene {
        let mentions = self.growth.mentions(&document.graph);
        let (figure, after) = (self.figure(), self.prospect.step.after());
        let new = ArrowId(after.arrows().len() - 1);
        let vertices =
            after.vertices().skip(self.prospect.step.before().vertices().len()).collect();

        let mut scene = Scene::default();
        for &mention in &mentions {
            scene.disc(figure.handle(mention), 11.0, Ink::Witness, 1.0);
        }
        figure.paint(&mut scene, &GraphLight { vertices, arrows: vec![new], witness: None }, 1.0);
        for &mention in &mentions {
            scene.ring(figure.handle(mention), 11.0, 1.2, Ink::Faint, 1.0);
        }
        scene
    }
}
