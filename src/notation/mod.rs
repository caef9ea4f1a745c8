//! Reading and writing: one file per format, and the detection of which one a text is in.

mod brackets;
pub(crate) mod gap;
pub(crate) mod json;
mod pd;
pub(crate) mod signed_gauss;
mod source;
pub(crate) mod tables;
mod text;

pub use source::ReadError;
use source::Source;
pub(crate) use source::encoding_of;
pub(crate) use text::parse_flow;

use crate::graph::{Graph, names};
use crate::link::GaussDiagram;

pub(crate) const MAX_BYTES: usize = 16 << 20;
pub(crate) const TOO_LONG: &str = "the input is longer than the limit of 16 MB";
/// The most crossings, vertices or arrows.
const MAX_ITEMS: usize = 100_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
pub(crate) enum Notation {
    /// The text format: a -c,1-> b
    Comte,
    /// A planar diagram code: [[1,5,2,4],[3,1,4,6],[5,3,6,2]]
    Pd,
    /// A signed Gauss code: O1+U2+O3+U1+O2+U3+
    SignedGauss,
    /// A graph as --json prints it
    Json,
}

/// What [`read`] found.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Reading {
    /// The graph, or the comte of the link. Its flows are as written, balanced or not.
    pub graph: Graph,
    /// Whatever was assumed, in sentences for the user.
    pub notes: Vec<String>,
    pub(crate) link: Option<GaussDiagram>,
}

impl Reading {
    fn of_graph(graph: Graph) -> Self {
        let mut notes = Vec::new();
        if graph.arrows().iter().any(|arrow| arrow.semi_virtual) {
            notes.push("Moves and invariants take semi-virtual arrows as ordinary ones.".into());
        }
        Self { graph, notes, link: None }
    }

    fn of_link(link: GaussDiagram, mut notes: Vec<String>) -> Self {
        let link = link.renumbered();
        if !link.is_planar() {
            notes.push("The code is not planar, so it is read as a virtual link.".into());
        }
        Self { graph: link.comte(names::standard()), notes, link: Some(link) }
    }
}

/// Reads the text format, a PD code, a signed Gauss code or a graph in JSON, whichever the text is.
pub fn read(text: &str) -> Result<Reading, ReadError> {
    read_as(text, None)
}

pub(crate) fn read_as(text: &str, notation: Option<Notation>) -> Result<Reading, ReadError> {
    if text.len() > MAX_BYTES {
        return Err(ReadError::at_start(TOO_LONG));
    }
    let source = Source::new(text);
    match notation.unwrap_or_else(|| detect(source.text())) {
        Notation::Comte => text::read(&source),
        Notation::Pd => pd::read(&source),
        Notation::SignedGauss => signed_gauss::read(&source),
        Notation::Json => json::read_graph(&source).map(Reading::of_graph),
    }
}

/// Whether the text holds nothing but space and comments.
pub(crate) fn is_blank(text: &str) -> bool {
    Source::new(text).text().trim().is_empty()
}

fn detect(text: &str) -> Notation {
    let text = text.trim_start();
    if text.strip_prefix('{').is_some_and(|rest| rest.trim_start().starts_with('"')) {
        Notation::Json
    } else if signed_gauss::is_likely(text) {
        Notation::SignedGauss
    } else if brackets::opens(text) {
        Notation::Pd
    } else {
        Notation::Comte
    }
}

#[cfg(test)]
mod tests;
