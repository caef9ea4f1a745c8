//! What is on the screen, ready to be written in any format.

use std::rc::Rc;

use super::{Bond, Document, Editor, Pane};
use crate::drawing::graph::Places;
use crate::drawing::scene::Scene;
use crate::moves::Proof;
use crate::notation::{self, Format, Subject, Written};

#[derive(PartialEq)]
pub struct Exhibit {
    pub document: Document,
    /// The pane that the user is most likely to want a picture of.
    pub foremost: Pane,
    pub proof: Proof,
    /// Those of the proof's start.
    pub places: Rc<Places>,
    figures: [Rc<Scene>; 3],
}

impl Editor {
    pub fn exhibit(&self) -> Exhibit {
        let foremost = match self.shows_gauss() {
            _ if self.document().diagram.is_empty() => Pane::Comte,
            true => Pane::Gauss,
            false => Pane::Link,
        };
        let figures = Pane::ALL.map(|pane| Rc::new(self.figure(pane)));
        let first = self.timeline().entries().next().map(|(_, entry)| &entry.places);
        let places = first.unwrap_or(&self.document().places).clone();
        Exhibit {
            document: self.document().clone(),
            foremost,
            proof: self.proof(),
            places,
            figures,
        }
    }
}

impl Exhibit {
    pub fn figure(&self, pane: Pane) -> &Rc<Scene> {
        &self.figures[pane as usize]
    }

    /// `pane` matters only for a picture.
    pub fn write(&self, format: Format, pane: Pane) -> Result<Written, String> {
        let Document { diagram, graph, bond, .. } = &self.document;
        let link = (format.is_code() || *bond == Bond::Follows).then(|| diagram.gauss());
        let subject = Subject { graph, link, scene: Some(self.figure(pane)) };
        let mut written = notation::write(format, subject)?;
        if format.is_code() && *bond == Bond::Detached {
            written
                .note("This is the diagram's code. The comte on the screen is detached from it.");
        }
        Ok(written)
    }
}
