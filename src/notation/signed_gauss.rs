//! Signed Gauss codes: `O1+U2+O3+U1+O2+U3+`. Each passage is over or under, with its crossing's
//! number and sign. `|` parts the components, and `()` is one without crossings.

use std::collections::HashMap;
use std::fmt::Write;

use super::source::{Source, eat, eat_while};
use super::{MAX_ITEMS, ReadError, Reading};
use crate::link::{GaussDiagram, Passage};

pub(super) fn is_likely(text: &str) -> bool {
    let mut rest = text.trim_start_matches(['(', ')', '|', ' ', '\n']);
    if rest.is_empty() {
        return text.contains('|');
    }
    let starts_with_passage = rest.starts_with(['O', 'U', 'o', 'u']) && {
        rest = &rest[1..];
        !eat_while(&mut rest, |c| c.is_ascii_digit()).is_empty() && rest.starts_with(['+', '-'])
    };
    // `O1-U2-> a` is an arrow of the text format.
    starts_with_passage && !text.contains(['>', '→'])
}

pub(super) fn read(source: &Source) -> Result<Reading, ReadError> {
    let mut diagram = GaussDiagram { components: vec![Vec::new()], positive: Vec::new() };
    let mut crossings: HashMap<&str, usize> = HashMap::new();
    // For each crossing: its number, its first place, and whether it has been passed under and over.
    let mut seen: Vec<(&str, &str, [bool; 2])> = Vec::new();
    let mut rest = source.text().trim_end();
    let end = source.text().len() - rest.len();
    let place = |rest: &str| &source.text()[source.text().len() - end - rest.len()..];
    loop {
        rest = rest.trim_start_matches([' ', '\n', ',']);
        if rest.is_empty() {
            break;
        } else if eat(&mut rest, "|") {
            diagram.components.push(Vec::new());
        } else if !eat(&mut rest, "()") {
            let start = place(rest);
            let (over, number, positive) =
                passage(&mut rest).map_err(|what| source.expected(place(rest), what))?;
            let crossing = *crossings.entry(number).or_insert_with(|| {
                seen.push((number, start, [false; 2]));
                diagram.positive.push(positive);
                seen.len() - 1
            });
            if std::mem::replace(&mut seen[crossing].2[usize::from(over)], true) {
                let level = if over { "over" } else { "under" };
                return Err(
                    source.error(start, format!("crossing {number} is passed {level} twice"))
                );
            } else if diagram.positive[crossing] != positive {
                return Err(source.error(start, format!("crossing {number} has both signs")));
            }
            diagram
                .components
                .last_mut()
                .into_iter()
                .for_each(|c| c.push(Passage { crossing, over }));
        }
        if seen.len().max(diagram.components.len()) > MAX_ITEMS {
            return Err(source.error(
                place(rest),
                "there are more crossings or components than the limit of 100,000",
            ));
        }
    }
    match seen.iter().find(|(.., levels)| *levels != [true; 2]) {
        Some((number, start, _)) => {
            Err(source.error(start, format!("crossing {number} is passed only once")))
        }
        None => Ok(Reading::of_link(diagram, Vec::new())),
    }
}

/// Over or not, the crossing's number, and its sign; or else what was expected.
fn passage<'a>(rest: &mut &'a str) -> Result<(bool, &'a str, bool), &'static str> {
    let over = eat(rest, "O") || eat(rest, "o");
    if !over && !eat(rest, "U") && !eat(rest, "u") {
        return Err("O or U");
    }
    let number = eat_while(rest, |c| c.is_ascii_digit());
    let positive = eat(rest, "+");
    match number {
        "" => Err("the number of a crossing"),
        _ if !positive && !eat(rest, "-") => Err("the crossing's sign, + or -"),
        _ => Ok((
            over,
            &number[number.len() - number.trim_start_matches('0').len().max(1)..],
            positive,
        )),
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
