//! The actions that replace the document.

use std::rc::Rc;

use super::{Action, Document, Editor, Notice, document};
use crate::notation::Reading;
use crate::quandle::Target;

impl Editor {
    /// The action that opens what was read, or the reason why the page cannot hold it.
    pub fn opening(mut reading: Reading) -> Result<Action, String> {
        if let Some(claims) = &reading.claims {
            return super::proofs::checked(claims).map(|proof| Action::Prove(Rc::new(proof)));
        }
        if reading.graph.names().is_empty() && reading.drawing.is_none() {
            return Ok(Self::clearing());
        }
        // The notes on a document are for those who read only its graph.
        let mut notes = std::mem::take(&mut reading.notes);
        notes.retain(|_| reading.drawing.is_none());
        let other = reading.mirror_was_chosen.then(|| reading.mirrored()).flatten();
        let other =
            other.map(|other| other.noting("The code fits this link and its mirror image."));
        let is_link = reading.link.is_some();
        let document = Document::of_reading(reading)?;
        if is_link && document.is_graph_alone() {
            let note = "Only its comte is shown: a diagram would take more than the limit of \
                        2,000 virtual crossings.";
            notes.push(note.into());
        }
        let notice = if notes.is_empty() {
            Notice::Hint("Opened. Undo brings back what was here.".into())
        } else {
            Notice::Assumed(notes.join(" "), other.map(Rc::new))
        };
        Ok(Action::Open(document, notice))
    }

    /// The action that opens the text, or else says why not.
    pub fn opening_text(text: &str) -> Action {
        let action = crate::read(text).map_err(|error| error.to_string()).and_then(Self::opening);
        action
            .unwrap_or_else(|cause| Action::Notify(Notice::Refusal(format!("Not opened: {cause}"))))
    }

    /// The action that opens a rack as its self-indexed graph.
    pub fn opening_target(target: &Target) -> Result<Action, String> {
        document::check_count(target.arrows().count().max(target.names.len()))?;
        let hint = "This is the target's own graph: an arrow from y to x ▷ y, with label x.";
        Ok(Action::Open(Document::default().with_graph(target.graph()), Notice::Hint(hint.into())))
    }

    /// The action that empties both canvases.
    pub fn clearing() -> Action {
        let hint =
            "Draw a closed curve for a link diagram, or click on the other canvas to add a vertex.";
        Action::Open(Document::default(), Notice::Hint(hint.into()))
    }
}
