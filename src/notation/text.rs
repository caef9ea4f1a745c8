//! The text format: `a -c,1-> b` is an arrow from a to b with label c and flow 1.

use std::collections::HashMap;
use std::fmt;

#[cfg(any(feature = "web", test))]
use super::source::plain;
use super::source::{Source, eat, eat_integer, eat_while, eat_zero_fraction};
use super::{MAX_ITEMS, ReadError, Reading};
use crate::graph::{Arrow, Graph, VertexId, checked_flow, names};

const FLOW_TOO_LARGE: &str = "a flow must lie within the limit of ±2^53";

pub(super) fn read(source: &Source) -> Result<Reading, ReadError> {
    let mut parser =
        Parser { source, rest: source.text(), graph: Graph::default(), ids: HashMap::new() };
    loop {
        eat_while(&mut parser.rest, |c| matches!(c, ' ' | '\n' | ';' | ','));
        if parser.rest.is_empty() {
            break;
        }
        parser.statement()?;
    }
    let mut reading = Reading::of_graph(parser.graph);
    if let ([name], []) = (reading.graph.names(), reading.graph.arrows())
        && name.chars().count() > 2
    {
        reading.notes.push(format!("“{name}” is read as the name of a single vertex."));
    } else if let Some(name) = reading
        .graph
        .names()
        .iter()
        .find(|name| reading.graph.arrows().is_empty() && super::name::is_numbered(name))
    {
        reading.notes.push(format!("“{name}” is read as the name of a vertex, not of a knot."));
    }
    Ok(reading)
}

/// One letter, perhaps with digits or primes: `a`, `v0`, `x_1`, `x'`.
pub(super) fn is_plainly_a_vertex(word: &str) -> bool {
    word.strip_prefix(char::is_alphabetic).is_some_and(|rest| {
        let index = rest.strip_prefix('_').unwrap_or(rest).trim_end_matches('\'');
        names::is_name(word) && index.chars().all(|c| c.is_numeric() || c == '\'')
    })
}

/// Whether the text is only words with a `;` among them. `4_1;;` is GAP's way to end a line.
pub(super) fn lists_vertices(text: &str) -> bool {
    let mut words = text.split([';', '\n']).map(str::trim).filter(|word| !word.is_empty());
    let is_one_line_of_gap = || text.trim_end().ends_with(";;") && text.matches(';').count() == 2;
    text.contains(';') && !is_one_line_of_gap() && words.all(names::is_name)
}

/// A flow typed on its own.
#[cfg(any(feature = "web", test))]
pub(crate) fn parse_flow(text: &str) -> Result<i64, &'static str> {
    let text: String = text.chars().map(plain).collect();
    let mut rest = text.trim();
    let flow = eat_integer(&mut rest).filter(|_| rest.is_empty());
    checked_flow(flow.ok_or("a flow must be a whole number")?).ok_or(FLOW_TOO_LARGE)
}

struct Parser<'a> {
    source: &'a Source,
    rest: &'a str,
    graph: Graph,
    ids: HashMap<&'a str, VertexId>,
}

impl Parser<'_> {
    fn statement(&mut self) -> Result<(), ReadError> {
        let start = self.rest;
        let source = self.vertex("the name of a vertex")?;
        if self.at_statement_end() {
            return Ok(());
        }
        let semi_virtual = self.token("~");
        if !semi_virtual && !self.token("-") {
            return Err(self.expected("an arrow such as “a -c-> b”, “;” or a new line"));
        }
        let label = self.vertex("the arrow's label, as in “a -c-> b”")?;
        let flow = if self.token(",") { Some(self.flow()?) } else { None };
        let head = if semi_virtual { "~>" } else { "->" };
        if !self.token(head) && !self.token("→") {
            return Err(self.expected(&format!("“{head}”")));
        }
        let target = self.vertex("the arrow's target")?;
        if !self.at_statement_end() {
            return Err(self.expected("“;” or a new line after the arrow"));
        }
        if self.graph.arrows().len() == MAX_ITEMS {
            return Err(self
                .source
                .error(start, "there are more arrows than the limit of 100,000"));
        }
        if flow.is_some() {
            self.graph.set_has_flow(true);
        }
        self.graph.add_arrow(Arrow {
            source,
            label,
            target,
            flow: flow.unwrap_or(0),
            semi_virtual,
        });
        Ok(())
    }

    fn vertex(&mut self, role: &str) -> Result<VertexId, ReadError> {
        let start = self.rest;
        let name = eat_while(&mut self.rest, names::is_name_character);
        if name.is_empty() {
            return Err(self.expected(role));
        }
        self.skip_spaces();
        let vertex = *self.ids.entry(name).or_insert_with(|| self.graph.add_vertex(name));
        if self.ids.len() > MAX_ITEMS {
            return Err(self
                .source
                .error(start, "there are more vertices than the limit of 100,000"));
        }
        Ok(vertex)
    }

    fn flow(&mut self) -> Result<i64, ReadError> {
        let start = self.rest;
        let flow =
            eat_integer(&mut self.rest).ok_or_else(|| self.expected("a whole-number flow"))?;
        eat_zero_fraction(&mut self.rest);
        if self.rest.starts_with(['.', '/']) {
            return Err(self.source.error(start, "a flow must be a whole number"));
        }
        self.skip_spaces();
        checked_flow(flow).ok_or_else(|| self.source.error(start, FLOW_TOO_LARGE))
    }

    fn token(&mut self, token: &str) -> bool {
        let found = eat(&mut self.rest, token);
        self.skip_spaces();
        found
    }

    fn skip_spaces(&mut self) {
        self.rest = self.rest.trim_start_matches(' ');
    }

    /// A trailing comma is allowed; one between statements is not, since it parts label and flow.
    fn at_statement_end(&self) -> bool {
        let rest = self.rest.trim_start_matches([',', ' ']);
        rest.is_empty() || rest.starts_with([';', '\n'])
    }

    fn expected(&self, what: &str) -> ReadError {
        self.source.expected(self.rest, what)
    }
}

impl fmt::Display for Graph {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        // Listing the vertices first fixes their order.
        if let ([name], []) = (self.names(), self.arrows())
            && (!is_plainly_a_vertex(name) || super::name::is_likely(name))
        {
            // Without the semicolon it would be taken for a knot's name.
            return writeln!(f, "{name};");
        } else if !self.names().is_empty() {
            writeln!(f, "{}", self.names().join("; "))?;
        }
        for arrow in self.arrows() {
            let [source, label, target] = arrow.vertices().map(|vertex| self.name(vertex));
            let shaft = if arrow.semi_virtual { '~' } else { '-' };
            write!(f, "{source} {shaft}{label}")?;
            if self.has_flow() {
                write!(f, ",{}", arrow.flow)?;
            }
            writeln!(f, "{shaft}> {target}")?;
        }
        Ok(())
    }
}
