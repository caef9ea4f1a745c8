//! PD codes with the edges as subscripts: `X_{1,5,2,4}` from TeX, or `X1524` and `X9,1,10,4` as
//! they are copied from the Knot Atlas.

use super::brackets::{Node, Value};
use super::source::{Source, eat, eat_while};
use super::{MAX_ITEMS, ReadError, Reading, pd};

/// `X1524` alone on its line is the name of a vertex.
pub(super) fn is_likely(mut text: &str) -> bool {
    let start = text;
    crossing(&mut text).is_some()
        && (start[..start.len() - text.len()].contains(',')
            || text.trim_start_matches([' ', ',']).starts_with('X'))
}

/// Reads from `rest` on.
pub(super) fn read(source: &Source, mut rest: &str) -> Result<Reading, ReadError> {
    let mut crossings = Vec::new();
    while !rest.is_empty() && crossings.len() <= MAX_ITEMS {
        let place = rest;
        let cause = "expected a crossing, such as X1524 or X9,1,10,4";
        let items = crossing(&mut rest).ok_or_else(|| source.error(place, cause))?;
        crossings.push(Node { place, value: Value::List { head: "X", items } });
        rest = rest.trim_start_matches([' ', '\n', ',']);
    }
    pd::read(source, &crossings)
}

fn crossing<'a>(rest: &mut &'a str) -> Option<Vec<Node<'a>>> {
    *rest = rest.strip_prefix('X')?;
    let has_braces = eat(rest, "_{");
    let start = *rest;
    let subscript = eat_while(rest, |c| c.is_ascii_digit() || c == ',' || (has_braces && c == ' '));
    let subscript = subscript.trim_end_matches(',');
    let has_commas = subscript.contains(',');
    let mut offset = 0;
    let edge = |label: &str| {
        let place = &start[offset..];
        offset += label.len();
        Some(Node { place, value: Value::Integer(label.trim_matches([',', ' ']).parse().ok()?) })
    };
    let labels = subscript.split_inclusive(|c| !has_commas || c == ',');
    let edges: Vec<Node> = labels.take(5).map(edge).collect::<Option<_>>()?;
    (edges.len() == 4 && (!has_braces || eat(rest, "}"))).then_some(edges)
}
