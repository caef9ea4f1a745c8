//! Signed Gauss codes: `O1+U2+O3+U1+O2+U3+`. Each passage is over or under, with its crossing's
//! number and sign. `|` parts the components, and `()` is one without crossings.
//!
//! Regina's oriented Gauss codes say the same in another way: `+>1` passes over crossing 1, where
//! the other strand goes from left to right.

use std::fmt::Write;

use super::brackets::QUOTES;
use super::passages::Passages;
use super::source::{Source, eat, eat_while};
use super::{ReadError, Reading, planar};
use crate::link::{GaussDiagram, Passage};

const ORIENTED: [(&str, bool, bool); 4] =
    [("+<", true, true), ("+>", true, false), ("-<", false, false), ("->", false, true)];

pub(super) fn is_likely(text: &str) -> bool {
    let mut rest = text.trim_start_matches(QUOTES).trim_start_matches(['(', ')', '|', ' ', '\n']);
    if rest.is_empty() {
        return text.contains('|');
    }
    if ORIENTED.iter().any(|(token, ..)| eat(&mut rest, token)) {
        return rest.starts_with(|c: char| c.is_ascii_digit());
    }
    let starts_with_passage = rest.starts_with(['O', 'U', 'o', 'u']) && {
        rest = &rest[1..];
        !eat_while(&mut rest, |c| c.is_ascii_digit()).is_empty() && rest.starts_with(['+', '-'])
    };
    // `O1-U2-> a` is an arrow of the text format.
    starts_with_passage && !text.contains(['>', '→'])
}

/// Whether it starts like `O1U2`. One passage alone is the name of a vertex.
pub(super) fn lacks_signs(text: &str) -> bool {
    let mut rest = text.trim_start_matches(QUOTES);
    let mut eat_passage = || {
        rest = rest.trim_start_matches([' ', ',', '|']);
        rest.starts_with(['O', 'U', 'o', 'u']) && passage(&mut rest, false).is_ok()
    };
    eat_passage() && eat_passage() && !text.contains(['>', '→'])
}

/// Reads from `rest` on.
pub(super) fn read(source: &Source, rest: &str) -> Result<Reading, ReadError> {
    Ok(Reading::of_link(diagram(source, rest, true)?, Vec::new()))
}

/// The same code without its signs: `O1U2O3U1O2U3`.
pub(super) fn read_unsigned(source: &Source, rest: &str) -> Result<Reading, ReadError> {
    planar::read(source, rest, diagram(source, rest, false)?, "Gauss")
}

fn diagram(source: &Source, mut rest: &str, has_signs: bool) -> Result<GaussDiagram, ReadError> {
    let mut passages = Passages::new(source);
    passages.start_component(rest)?;
    loop {
        eat_while(&mut rest, |c| matches!(c, ' ' | '\n' | ',' | ';') || QUOTES.contains(&c));
        let start = rest;
        if rest.is_empty() {
            return passages.finish();
        } else if eat(&mut rest, "|") {
            passages.start_component(start)?;
        } else if !eat(&mut rest, "()") {
            let (over, number, positive) =
                passage(&mut rest, has_signs).map_err(|what| source.expected(rest, what))?;
            passages.pass(number, over, positive, start)?;
        }
    }
}

/// Over or not, the crossing's number, and its sign; or else what was expected.
fn passage(rest: &mut &str, has_signs: bool) -> Result<(bool, u64, bool), &'static str> {
    let number = |rest: &mut &str| {
        let mut after = *rest;
        let number = eat_while(&mut after, |c| c.is_ascii_digit()).parse();
        number.inspect(|_| *rest = after).map_err(|_| "the number of a crossing")
    };
    if let Some(&(_, over, positive)) =
        ORIENTED.iter().find(|(token, ..)| has_signs && eat(rest, token))
    {
        return Ok((over, number(rest)?, positive));
    }
    let over = eat(rest, "O") || eat(rest, "o");
    if !over && !eat(rest, "U") && !eat(rest, "u") {
        return Err("a passage, such as O1+ or +>1");
    }
    let number = number(rest)?;
    let positive = !has_signs || eat(rest, "+");
    if positive || eat(rest, "-") {
        Ok((over, number, positive))
    } else {
        Err("the crossing's sign, + or -")
    }
}

pub(crate) fn write(diagram: &GaussDiagram) -> String {
    let component = |passages: &Vec<Passage>| {
        let mut text = String::from(if passages.is_empty() { "()" } else { "" });
        for passage in passages {
            let (level, sign) = (
                if passage.over { 'O' } else { 'U' },
                if diagram.positive[passage.crossing] { '+' } else { '-' },
            );
            let _ = write!(text, "{level}{}{sign}", passage.crossing + 1);
        }
        text
    };
    diagram.components.iter().map(component).collect::<Vec<_>>().join(" | ")
}
