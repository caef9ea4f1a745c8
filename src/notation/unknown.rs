//! Refuses words that are no name and no code, and says what they may have meant.

use super::source::{Source, shown};
use super::{ReadError, name, text};
use crate::graph::names;

/// Whether words without an arrow may be a graph's vertices.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Vertices {
    /// In a call or a sum, say.
    None,
    /// Such as `a` or `v0`.
    Plain,
    /// A `;` followed them.
    Any,
}

/// `None` if the text is meant for a graph.
pub(super) fn refusal(source: &Source, vertices: Vertices) -> Option<ReadError> {
    let place = source.text().trim_start();
    if place.contains(['>', '→', ';']) || vertices == Vertices::Any {
        return None;
    }
    let lines = place.lines().map(|line| line.trim().trim_end_matches([',', ' ']));
    let mut lines = lines.filter(|line| !line.is_empty());
    // After a vertex and a dash, the text format has the better message.
    let is_statement = |line: &str| {
        let first = line.split(['-', '~']).next().unwrap_or_default().trim_end();
        vertices == Vertices::Plain && text::is_plainly_a_vertex(first)
    };
    let is_list = lines.clone().nth(1).is_some();
    let Some(line) = lines.find(|line| !is_statement(line)) else {
        return (vertices == Vertices::None).then(|| source.expected(place, "a name or a code"));
    };

    let mut cause = if is_list && (name::is_likely(line) || line.parse::<i64>().is_ok()) {
        "these lines are no graph and no single code. Put a code on one line. To answer for each \
         line of a list, the command line has --each-line"
            .to_owned()
    } else {
        format!("“{}” is no name or code that comte knows", shown(line))
    };
    if !name::is_likely(line) {
        cause += &name::suggestion(line);
    }
    if let Some(hint) = resemblance(line) {
        cause += &format!(". {hint}");
    }
    if is_list && line.contains([',', ' ']) && !line.contains(char::is_numeric) {
        cause += ". For a table with a header, the command line has --each-line";
    } else if vertices == Vertices::Plain && names::is_name(line) {
        cause += ". For a vertex of that name, add a “;”";
    }
    Some(source.error(source.onward(line), cause))
}

/// The notations that the line looks like.
fn resemblance(line: &str) -> Option<&'static str> {
    let is_made_of = |others: &str| line.chars().all(|c| c.is_ascii_digit() || others.contains(c));
    Some(if line.contains('\u{fffd}') {
        "It has a byte that is not UTF-8: save the file as UTF-8"
    } else if line.contains('/') && is_made_of("/- ") {
        "For a rational link, put “rational:” before it"
    } else if is_made_of(" ,+-.*:()") {
        "For Conway's notation or a braid word, put “Conway:” or “braid:” before it"
    } else if line.contains(':') {
        "The captions are PD, DT, Gauss, braid, Conway, pretzel, rational, grid, signature and polygon"
    } else if line.chars().all(|c| c.is_ascii_alphabetic()) {
        "For a code in letters, put “DT:”, “braid:” or “signature:” before it"
    } else {
        return None;
    })
}
