//! Signed Gauss codes: `O1+U2+O3+U1+O2+U3+`. Each passage is over or under, with its crossing's
//! number and sign. `|` parts the components, and `()` is one without crossings.
//!
//! Regina's oriented Gauss codes say the same in another way: `+>1` passes over crossing 1, where
//! the other strand goes from left to right.

use std::fmt::Write;

use super::brackets::QUOTES;
use super::passages::Passages;
use super::source::{Source, eat, eat_while};
use super::{ReadError, Reading};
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

/// Reads from `rest` on.
pub(super) fn read(source: &Source, mut rest: &str) -> Result<Reading, ReadError> {
    let mut passages = Passages::new(source);
    passages.start_component(rest)?;
    loop {
        eat_while(&mut rest, |c| matches!(c, ' ' | '\n' | ',' | ';') || QUOTES.contains(&c));
        let start = rest;
        if rest.is_empty() {
            return Ok(Reading::of_link(passages.finish()?, Vec::new()));
        } else if eat(&mut rest, "|") {
            passages.start_component(start)?;
        } else if !eat(&mut rest, "()") {
            let (over, number, positive) =
                passage(&mut rest).map_err(|what| source.expected(rest, what))?;
            passages.pass(number, over, positive, start)?;
        }
    }
}

/// Over or not, the crossing's number, and its sign; or else what was expected.
fn passage(rest: &mut &str) -> Result<(bool, u64, bool), &'static str> {
    let number = |rest: &mut &str| {
        let mut after = *rest;
        let number = eat_while(&mut after, |c| c.is_ascii_digit()).parse();
        number.inspect(|_| *rest = after).map_err(|_| "the number of a crossing")
    };
    if let Some(&(_, over, positive)) = ORIENTED.iter().find(|(token, ..)| eat(rest, token)) {
        return Ok((over, number(rest)?, positive));
    }
    let over = eat(rest, "O") || eat(rest, "o");
    if !over && !eat(rest, "U") && !eat(rest, "u") {
        return Err("a passage, such as O1+ or +>1");
    }
    let number = number(rest)?;
    let positive = eat(rest, "+");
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
