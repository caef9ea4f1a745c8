//! Nested lists of integers, as Mathematica, Python, Sage and the knot tables write them.

use super::ReadError;
use super::source::{Source, eat, eat_integer, eat_while};

const MAX_DEPTH: usize = 32;
const BRACKETS: [(&str, &str); 3] = [("[", "]"), ("(", ")"), ("{", "}")];

pub(super) struct Node<'a> {
    /// The input from this node on, for errors.
    pub place: &'a str,
    pub value: Value<'a>,
}

pub(super) enum Value<'a> {
    Integer(i64),
    /// The head is the word before the bracket, as in `X[1,2,3,4]`; it may be empty.
    List {
        head: &'a str,
        items: Vec<Node<'a>>,
    },
}

/// Whether the text starts with a list.
pub(super) fn opens(text: &str) -> bool {
    let mut rest = text.trim_start_matches(QUOTES);
    let before = rest;
    eat_head(&mut rest);
    if before[..before.len() - rest.len()].contains([':', '=']) {
        eat_head(&mut rest);
    }
    BRACKETS.iter().any(|(open, _)| rest.starts_with(open))
}

/// A spreadsheet's cell or a string literal brings its quotation marks along.
const QUOTES: [char; 4] = ['"', '\'', '“', '”'];

/// The whole input, as the items of one list without brackets.
pub(super) fn parse(source: &Source) -> Result<Vec<Node<'_>>, ReadError> {
    let mut rest = source.text().trim_start().trim_start_matches(QUOTES);
    let items = items(source, &mut rest, 0)?;
    let rest = rest.trim_start_matches(QUOTES).trim_start();
    if rest.is_empty() { Ok(items) } else { Err(source.expected(rest, "the end of the code")) }
}

fn eat_head<'a>(rest: &mut &'a str) -> &'a str {
    let head = eat_while(rest, |c| c.is_ascii_alphabetic() || c == '_' || c == '.');
    *rest = rest.trim_start_matches([' ', ':', '=']);
    head
}

fn items<'a>(
    source: &Source,
    rest: &mut &'a str,
    depth: usize,
) -> Result<Vec<Node<'a>>, ReadError> {
    let mut items = Vec::new();
    loop {
        *rest = rest.trim_start();
        if rest.is_empty() || rest.starts_with([']', ')', '}']) || rest.starts_with(QUOTES) {
            return Ok(items);
        }
        items.push(node(source, rest, depth)?);
        *rest = rest.trim_start();
        *rest = rest.strip_prefix([',', ';']).unwrap_or(rest);
    }
}

fn node<'a>(source: &Source, rest: &mut &'a str, depth: usize) -> Result<Node<'a>, ReadError> {
    let place = *rest;
    if let Some(number) = eat_integer(rest) {
        if rest.starts_with(|c: char| c.is_alphanumeric() || matches!(c, '.' | '-' | '+')) {
            return Err(source.expected(rest, "a comma after the whole number"));
        }
        let number =
            number.try_into().map_err(|_| source.error(place, "the number is too large"))?;
        return Ok(Node { place, value: Value::Integer(number) });
    }
    let head = eat_head(rest);
    // `PD: X[…] X[…]` has a caption but no outer brackets.
    if depth == 0 && !head.is_empty() && rest.starts_with(char::is_alphabetic) && opens(place) {
        return Ok(Node { place, value: Value::List { head, items: items(source, rest, 1)? } });
    }
    let Some((open, close)) = BRACKETS.into_iter().find(|(open, _)| eat(rest, open)) else {
        return Err(source.expected(place, "a whole number or a bracket"));
    };
    if depth == MAX_DEPTH {
        return Err(source.error(place, "brackets are nested deeper than the limit of 32"));
    }
    let items = items(source, rest, depth + 1)?;
    if rest.is_empty() {
        return Err(source.error(place, format!("this “{open}” is never closed")));
    }
    if !eat(rest, close) {
        return Err(source.expected(rest, &format!("“{close}”")));
    }
    Ok(Node { place, value: Value::List { head, items } })
}
