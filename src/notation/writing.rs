//! Writing a graph or a link in any notation, with what the format loses.

use super::{dot, dt, exchange, gap, gauss, pd, planar, signed_gauss};
use crate::Graph;
use crate::link::GaussDiagram;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
pub(crate) enum Format {
    /// The text format
    Comte,
    /// A planar diagram code
    Pd,
    /// A Dowker–Thistlethwaite code
    Dt,
    /// A Gauss code
    Gauss,
    /// A signed Gauss code, which loses nothing of a link
    SignedGauss,
    /// The graph as --json prints it, with its diagram
    Json,
    /// The graph, for Graphviz
    Dot,
    /// The group, for GAP
    Gap,
}

#[cfg(any(feature = "web", test))]
impl Format {
    /// Whether it holds a diagram, and no graph.
    pub fn is_code(self) -> bool {
        matches!(self, Self::Pd | Self::Dt | Self::Gauss | Self::SignedGauss)
    }
}

/// What is to be written. Codes need the link, whose comte the graph must be.
#[derive(Clone, Copy)]
pub(crate) struct Subject<'a> {
    pub graph: &'a Graph,
    pub link: Option<&'a GaussDiagram>,
}

/// A text in some format.
#[derive(Clone, Debug, Default, PartialEq, Eq, serde::Serialize)]
#[non_exhaustive]
pub struct Written {
    /// It ends with a line break.
    pub text: String,
    /// What the format loses, in sentences for the user.
    pub notes: Vec<String>,
}

/// Why a format cannot hold what was to be written.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum WriteError {
    /// A code was asked of a graph.
    #[error("this format needs a link diagram, not a graph")]
    NoDiagram,
    /// A code that has no signs, with this name, was asked of a virtual link.
    #[error("a {0} code cannot hold virtual crossings; a signed Gauss code or a PD code can")]
    Virtual(&'static str),
}

pub(crate) fn write(format: Format, subject: Subject) -> Result<Written, WriteError> {
    let Subject { graph, link } = subject;
    let link = || {
        let link = link.filter(|link| !link.components.is_empty());
        link.ok_or(WriteError::NoDiagram)
    };
    let plain = |text| Written { text, notes: Vec::new() };
    let mut written = match format {
        Format::Comte => plain(graph.to_string()),
        Format::Json => plain(exchange::write(graph, link().ok())),
        Format::Dot => plain(dot::write(graph)),
        Format::Gap => plain(gap::write(graph)),
        Format::Pd => pd::write(link()?),
        Format::Dt => dt::write(link()?)?,
        Format::Gauss => gauss::write(link()?)?,
        Format::SignedGauss => plain(signed_gauss::write(link()?)),
    };
    match (format, link().is_ok()) {
        (Format::Comte | Format::Dot, true) => {
            written.note("Only the comte is written. The diagram cannot be read back from it.");
        }
        (Format::Comte | Format::Json, false) if graph.has_flow() && graph.arrows().is_empty() => {
            written.note("With no arrow to carry a flow, it reads back as a bare graph.");
        }
        (Format::Gap, _) if graph.has_flow() => {
            written.note("Only the group is written, which does not depend on the flow.");
        }
        _ => {}
    }
    if !written.text.ends_with('\n') {
        written.text.push('\n');
    }
    Ok(written)
}

impl Written {
    pub(crate) fn note(&mut self, note: impl Into<String>) {
        self.notes.push(note.into());
    }

    /// The notes of a code that has no place for a component without crossings.
    pub(super) fn without_circles(link: &GaussDiagram, notation: &str) -> Self {
        let circles = link.components.iter().filter(|passages| passages.is_empty()).count();
        // The empty code stands for one circle.
        let notes = match circles - usize::from(link.positive.is_empty()) {
            0 => None,
            1 => Some("1 is left out".to_owned()),
            lost => Some(format!("{lost} are left out")),
        };
        let note = |lost| {
            format!(
                "A {notation} code cannot hold a component with no crossings: {lost}. A signed \
                 Gauss code can."
            )
        };
        Self { text: String::new(), notes: notes.map(note).into_iter().collect() }
    }

    /// The notes of a code that leaves out the signs. It would turn a virtual link into another.
    pub(super) fn without_signs(
        link: &GaussDiagram,
        notation: &'static str,
    ) -> Result<Self, WriteError> {
        let found = planar::realize(link.clone())
            .filter(|_| link.is_planar())
            .ok_or(WriteError::Virtual(notation))?;
        let note = (!link.positive.is_empty()).then(|| planar::left_open(notation, found.parts));
        Ok(Self { text: String::new(), notes: Vec::from_iter(note) })
    }
}
