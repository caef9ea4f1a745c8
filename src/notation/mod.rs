//! Reading and writing: one file per format, and the detection of which one a text is in.

mod atlas;
mod brackets;
mod braid;
pub(crate) mod chains;
pub(crate) mod document;
mod dot;
mod dt;
mod exchange;
pub(crate) mod gap;
mod gauss;
pub(crate) mod json;
mod lists;
mod name;
pub(crate) mod pairing;
#[cfg(any(feature = "web", test))]
pub(crate) mod palette;
mod passages;
mod pd;
mod planar;
mod plink;
pub(crate) mod proof;
pub(crate) mod signed_gauss;
mod source;
mod sum;
pub(crate) mod tables;
mod text;
mod writing;

pub use source::ReadError;
use source::Source;
pub(crate) use source::encoding_of;
#[cfg(any(feature = "web", test))]
pub(crate) use text::parse_flow;
pub(crate) use writing::{Format, Subject, write};
pub use writing::{WriteError, Written};

use crate::graph::{Graph, names};
use crate::link::GaussDiagram;
use crate::moves::Claims;

pub(crate) const MAX_BYTES: usize = 16 << 20;
pub(crate) const TOO_LONG: &str = "the input is longer than the limit of 16 MB";
pub(crate) const DASHES_ARE_IGNORED: &str =
    "Moves and invariants take semi-virtual arrows as ordinary ones.";
/// The most crossings, vertices or arrows.
pub(crate) const MAX_ITEMS: usize = 100_000;
pub(crate) const TOO_MANY_CROSSINGS: &str = "there are more crossings than the limit of 100,000";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
pub(crate) enum Notation {
    /// The text format: a -c,1-> b
    Comte,
    /// A planar diagram code: [[1,5,2,4],[3,1,4,6],[5,3,6,2]]
    Pd,
    /// A Dowker–Thistlethwaite code: 4 6 2, or bca
    Dt,
    /// A Gauss code: 1 -2 3 -1 2 -3
    Gauss,
    /// A signed or oriented Gauss code: O1+U2+O3+U1+O2+U3+, or +>1 -<2 +>3 -<1 +>2 -<3
    #[cfg_attr(feature = "cli", value(alias = "oriented-gauss"))]
    SignedGauss,
    /// A braid word: 1 -2 1 -2
    Braid,
    /// A name: 4_1, L6a4, T(3,5), trefoil
    Name,
    /// A link projection that PLink saved
    #[cfg_attr(feature = "cli", value(alias = "lnk"))]
    Plink,
    /// A graph as --json prints it, or a document that the page saved
    Json,
}

/// What [`read`](crate::read) found.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Reading {
    /// The graph, or the comte of the link. Its flows are as written, balanced or not.
    pub graph: Graph,
    /// Whatever was assumed, in sentences for the user.
    pub notes: Vec<String>,
    pub(crate) link: Option<GaussDiagram>,
    /// Whether the code leaves the mirror image open, so that [`Self::mirrored`] fits it as well.
    pub(crate) mirror_was_chosen: bool,
    /// Whether the text is a saved document, which holds a drawing beside its graph.
    pub(crate) is_document: bool,
    /// Only a proof has them.
    pub(crate) claims: Option<Box<Claims>>,
}

impl Reading {
    fn of_graph(graph: Graph) -> Self {
        let mut notes = Vec::new();
        if graph.arrows().iter().any(|arrow| arrow.semi_virtual) {
            notes.push(DASHES_ARE_IGNORED.into());
        }
        Self {
            graph,
            notes,
            link: None,
            mirror_was_chosen: false,
            is_document: false,
            claims: None,
        }
    }

    fn of_link(link: GaussDiagram, mut notes: Vec<String>) -> Self {
        let link = link.renumbered();
        if !link.is_planar() {
            notes.push("The code is not planar, so it is read as a virtual link.".into());
        }
        let graph = link.comte(names::standard());
        Self { notes, link: Some(link), ..Self::of_graph(graph) }
    }

    pub(crate) fn noting(mut self, note: impl Into<String>) -> Self {
        self.notes.insert(0, note.into());
        self
    }

    /// The link reflected in the plane, without notes. A graph has none.
    pub(crate) fn mirrored(&self) -> Option<Self> {
        let link = self.link.as_ref()?.reflected();
        let (graph, link) = (link.comte(self.graph.names().iter().cloned()), Some(link));
        Some(Self { graph, notes: Vec::new(), link, is_document: false, claims: None, ..*self })
    }
}

/// Without a notation, it is detected.
pub(crate) fn read_as(text: &str, notation: Option<Notation>) -> Result<Reading, ReadError> {
    if text.len() > MAX_BYTES {
        return Err(ReadError::at_start(TOO_LONG));
    }
    let source = Source::new(text).without_call(&pd::WRAPPERS);
    let (keyword, rest) = keyword(source.text());
    if let Some(pair @ (forced, own)) = notation.zip(keyword)
        && forced != own
        && pair != (Notation::SignedGauss, Notation::Gauss)
    {
        return Err(source
            .error(source.text().trim_start(), "this names another notation than was asked for"));
    }
    match notation.or(keyword).or_else(|| detect(rest)) {
        Some(Notation::Comte) => text::read(&source),
        Some(Notation::Json) => {
            brackets::check_depth(&source)?;
            let read = match () {
                () if json::has_key(rest, "format") => document::read,
                () if proof::is_likely(rest) => proof::read,
                () => exchange::read,
            };
            read(&source.without_trailing_commas())
        }
        Some(Notation::SignedGauss) => signed_gauss::read(&source, rest),
        Some(Notation::Gauss) if signed_gauss::is_likely(rest) => signed_gauss::read(&source, rest),
        Some(Notation::Dt) if dt::is_in_letters(rest) => {
            let reading = dt::read_letters(&source, rest)?;
            let note = "The word is read as a DT code. For a vertex of that name, add a “;”.";
            Ok(if notation.or(keyword).is_none() { reading.noting(note) } else { reading })
        }
        Some(Notation::Pd) if atlas::is_likely(rest) => atlas::read(&source, rest),
        Some(Notation::Name) => sum::read(&source, text),
        Some(Notation::Plink) => plink::read(&source),
        notation => lists::read(&source, rest, notation),
    }
}

/// As [`read_as`], but a quandle's name or a rack's table stands for its graph.
#[cfg(any(feature = "cli", test))]
pub(crate) fn read_or_rack(text: &str, notation: Option<Notation>) -> Result<Reading, ReadError> {
    match notation.is_none().then(|| tables::read(text)) {
        Some(Ok(target)) if target.rack().is_some() => {
            let reading = Reading::of_graph(target.graph());
            Ok(if target.was_transposed { reading.noting(tables::TRANSPOSED) } else { reading })
        }
        Some(Err(refusal)) if !refusal.culprits.is_empty() || tables::names_a_family(text) => {
            read_as(text, None).map_err(|_| refusal.error)
        }
        _ => read_as(text, notation),
    }
}

/// Whether the text holds nothing but space and comments.
pub(crate) fn is_blank(text: &str) -> bool {
    Source::new(text).text().trim().is_empty()
}

/// The notation that a caption such as `DT:` or `BR[` names, and the text after it.
fn keyword(text: &str) -> (Option<Notation>, &str) {
    let mut rest = text.trim_start().trim_start_matches(brackets::QUOTES);
    let word = source::eat_while(&mut rest, |c| c.is_ascii_alphabetic() || c == '_');
    let notation = match &*word.to_ascii_lowercase().replace('_', "") {
        "dt" | "dtcode" => Notation::Dt,
        "gauss" | "gausscode" => Notation::Gauss,
        "br" | "braid" => Notation::Braid,
        _ => return (None, text.trim_start()),
    };
    let code = rest.trim_start_matches(' ');
    // `dt2` is a name.
    let is_list =
        code.starts_with(['[', '(', '{']) || (rest.starts_with(' ') && lists::is_bare(code));
    match code.strip_prefix([':', '=']) {
        Some(code) => (Some(notation), code.trim_start()),
        None if is_list => (Some(notation), code),
        None => (None, text.trim_start()),
    }
}

/// `None` stands for lists of numbers, which must be parsed before their notation shows.
fn detect(text: &str) -> Option<Notation> {
    Some(if text.strip_prefix('{').is_some_and(|rest| rest.trim_start().starts_with('"')) {
        Notation::Json
    } else if text.starts_with('%') {
        Notation::Plink
    } else if signed_gauss::is_likely(text) {
        Notation::SignedGauss
    } else if atlas::is_likely(text) {
        Notation::Pd
    } else if name::is_likely(text) {
        Notation::Name
    } else if dt::is_likely_a_word(text) {
        Notation::Dt
    } else if brackets::opens(text) || lists::is_bare(text) {
        return None;
    } else {
        Notation::Comte
    })
}

#[cfg(test)]
mod tests;
