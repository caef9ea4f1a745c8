//! Nested lists of integers, as Mathematica, Python, Sage and the knot tables write them.

use super::source::{Source, eat, eat_integer, eat_while};
use super::{ReadError, TOO_MANY_CROSSINGS};

const MAX_DEPTH: usize = 32;
pub(super) const TOO_DEEP: &str = "brackets are nested deeper than the limit of 32";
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
pub(super) const QUOTES: [char; 4] = ['"', '\'', '“', '”'];

/// The whole input, as the items of one list without brackets.
pub(super) fn parse(source: &Source) -> Result<Vec<Node<'_>>, ReadError> {
    // Ranges cannot make more numbers than the longest input could spell out.
    parse_from(source, source.text(), super::MAX_BYTES / 2)
}

/// As [`parse`], from `rest` on. More than `room` numbers and lists count as too many crossings.
pub(super) fn parse_from<'a>(
    source: &Source,
    rest: &'a str,
    mut room: usize,
) -> Result<Vec<Node<'a>>, ReadError> {
    let mut rest = rest.trim_start().trim_start_matches(QUOTES);
    let items = items(source, &mut rest, 0, &mut room)?;
    let rest = rest.trim_start_matches(QUOTES).trim_start();
    if rest.is_empty() { Ok(items) } else { Err(source.expected(rest, "the end of the code")) }
}

/// For JSON, whose parser has another limit.
pub(super) fn check_depth(source: &Source) -> Result<(), ReadError> {
    let mut depth = 0_usize;
    for (index, byte) in source.text().bytes().enumerate() {
        match byte {
            b'[' | b'{' if depth == MAX_DEPTH => {
                return Err(source.error(&source.text()[index..], TOO_DEEP));
            }
            b'[' | b'{' => depth += 1,
            b']' | b'}' => depth = depth.saturating_sub(1),
            _ => {}
        }
    }
    Ok(())
}

/// An integer, and the input from it on.
pub(super) type Number<'a> = (i64, &'a str);

impl<'a> Node<'a> {
    pub fn number(&self) -> Option<Number<'a>> {
        match self.value {
            Value::Integer(value) => Some((value, self.place)),
            Value::List { .. } => None,
        }
    }

    /// The word before a list's bracket.
    pub fn head(&self) -> &'a str {
        match self.value {
            Value::Integer(_) => "",
            Value::List { head, .. } => head,
        }
    }

    /// The items of a list that has no such word.
    pub fn plain_items(&self) -> Option<&[Node<'a>]> {
        self.items().filter(|_| self.head().is_empty())
    }

    pub fn items(&self) -> Option<&[Node<'a>]> {
        match &self.value {
            Value::Integer(_) => None,
            Value::List { items, .. } => Some(items),
        }
    }
}

pub(super) fn numbers<'a>(
    source: &Source,
    nodes: &[Node<'a>],
) -> Result<Vec<Number<'a>>, ReadError> {
    let number =
        |node: &Node<'a>| node.number().ok_or_else(|| source.expected(node.place, "a number"));
    nodes.iter().map(number).collect()
}

/// A word before a bracket is an error, where the notation gives it no meaning.
pub(super) fn refuse_heads(source: &Source, nodes: &[Node]) -> Result<(), ReadError> {
    for node in nodes {
        if !node.head().is_empty() {
            return Err(source.expected(node.place, "a whole number or a bracket"));
        }
        refuse_heads(source, node.items().unwrap_or_default())?;
    }
    Ok(())
}

/// Lists of numbers, or else numbers, which make one row.
pub(super) fn rows<'a>(
    source: &Source,
    nodes: &[Node<'a>],
) -> Result<Vec<Vec<Number<'a>>>, ReadError> {
    if nodes.first().and_then(Node::items).is_none() {
        return Ok(vec![numbers(source, nodes)?]);
    }
    let row = |node: &Node<'a>| {
        numbers(source, node.items().ok_or_else(|| source.expected(node.place, "a bracket"))?)
    };
    nodes.iter().map(row).collect()
}

/// A list of lists and then a list of numbers: a code, and something for each of its crossings.
pub(super) fn code_and_marks<'a, 'b>(
    nodes: &'b [Node<'a>],
) -> Option<(&'b [Node<'a>], &'b Node<'a>)> {
    let [code, marks] = nodes else { return None };
    let code = code.items().filter(|code| code.first().and_then(Node::items).is_some())?;
    marks.items()?.iter().all(|mark| mark.number().is_some()).then_some((code, marks))
}

fn eat_head<'a>(rest: &mut &'a str) -> &'a str {
    let head = eat_while(rest, |c| c.is_ascii_alphabetic() || c == '_' || c == '.');
    if !head.is_empty() {
        *rest = rest.trim_start_matches([' ', ':', '=']);
    }
    head
}

fn items<'a>(
    source: &Source,
    rest: &mut &'a str,
    depth: usize,
    room: &mut usize,
) -> Result<Vec<Node<'a>>, ReadError> {
    let mut items = Vec::new();
    loop {
        *rest = rest.trim_start();
        if rest.is_empty() || rest.starts_with([']', ')', '}']) || rest.starts_with(QUOTES) {
            return Ok(items);
        }
        *room = room.checked_sub(1).ok_or_else(|| source.error(rest, TOO_MANY_CROSSINGS))?;
        let place = *rest;
        if items.is_empty()
            && let Some(range) = eat_range(rest)
        {
            *room = room
                .checked_sub(range.clone().count())
                .ok_or_else(|| source.error(place, TOO_MANY_CROSSINGS))?;
            items.extend(range.map(|number| Node { place, value: Value::Integer(number) }));
            continue;
        }
        *rest = place;
        items.push(node(source, rest, depth, room)?);
        *rest = rest.trim_start();
        *rest = rest.strip_prefix([',', ';']).unwrap_or(rest);
    }
}

/// GAP prints a row such as `[ 1, 2, 3 ]` as `[ 1 .. 3 ]`, and `[ 3, 2, 1 ]` as `[ 3, 2 .. 1 ]`.
fn eat_range(rest: &mut &str) -> Option<impl Iterator<Item = i64> + Clone + use<>> {
    const LONGEST: i64 = 1000;
    let number = |rest: &mut &str| {
        let number = i32::try_from(eat_integer(rest)?).ok();
        *rest = rest.trim_start();
        number.map(i64::from)
    };
    let token = |rest: &mut &str, token| {
        let is_there = eat(rest, token);
        *rest = rest.trim_start();
        is_there
    };
    let first = number(rest)?;
    let step = if token(rest, ",") { number(rest)? - first } else { 1 };
    let span = token(rest, "..").then(|| number(rest))?? - first;
    let steps = span
        .checked_div(step)
        .filter(|steps| (0..LONGEST).contains(steps) && steps * step == span)?;
    rest.starts_with(']').then(move || (0..=steps).map(move |index| first + index * step))
}

fn node<'a>(
    source: &Source,
    rest: &mut &'a str,
    depth: usize,
    room: &mut usize,
) -> Result<Node<'a>, ReadError> {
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
        return Ok(Node {
            place,
            value: Value::List { head, items: items(source, rest, 1, room)? },
        });
    }
    let Some((open, close)) = BRACKETS.into_iter().find(|(open, _)| eat(rest, open)) else {
        return Err(source.expected(place, "a whole number or a bracket"));
    };
    if depth == MAX_DEPTH {
        return Err(source.error(place, TOO_DEEP));
    }
    let items = items(source, rest, depth + 1, room)?;
    if rest.is_empty() {
        return Err(source.error(place, format!("this “{open}” is never closed")));
    }
    if !eat(rest, close) {
        return Err(source.expected(rest, &format!("“{close}”")));
    }
    Ok(Node { place, value: Value::List { head, items } })
}

/// The numbers with spaces between them. An empty text would be no link, but `[]` is the unknot.
pub(super) fn bare(numbers: &[i64]) -> String {
    let words: Vec<String> = numbers.iter().map(i64::to_string).collect();
    if words.is_empty() { "[]".into() } else { words.join(" ") }
}
