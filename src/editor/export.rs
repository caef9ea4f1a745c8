//! What is on the screen, ready to be written in any format.

use std::rc::Rc;

use super::input::Pane;
use super::update::Editor;
use crate::drawing::document::{Bond, Document};
use crate::drawing::graph::Places;
use crate::drawing::scene::Scene;
use crate::moves::Proof;
use crate::notation::{self, Format, Subject, WriteError, Written};

#[derive(PartialEq)]
pub struct Exportable {
    pub document: Document,
    /// The pane that the user is most likely to want a picture of.
    pub foremost: Pane,
    pub proof: Proof,
    /// Those of the proof's start.
    pub places: Rc<Places>,
    figures: [Rc<Scene>; 3],
}

impl Editor {
    pub fn exportable(&self) -> Exportable {
        let foremost = if self.document().diagram.is_empty() {
            Pane::Comte
        } else if self.shows_gauss() {
            Pane::Gauss
        } else {
            Pane::Link
        };
        let first = self.timeline().entries().next().map(|(_, entry)| &entry.places);
        Exportable {
            document: self.document().clone(),
            foremost,
            proof: self.proof(),
            places: first.unwrap_or(&self.document().places).clone(),
            figures: Pane::ALL.map(|pane| Rc::new(self.figure(pane))),
        }
    }
}

impl Exportable {
    pub fn figure(&self, pane: Pane) -> &Rc<Scene> {
        &self.figures[pane as usize]
    }

    pub fn write(&self, format: Format) -> Result<Written, WriteError> {
        let Document { diagram, graph, bond, .. } = &self.document;
        let link = (format.is_code() || *bond == Bond::Follows).then(|| diagram.gauss());

        let mut written = notation::write(format, Subject { graph, link })?;
        if format.is_code() && *bond == Bond::Detached {
            written
                .note("This is the diagram's code. The comte on the screen is detached from it.");
        }
        Ok(written)
    }
}
