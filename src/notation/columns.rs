//! PD codes without brackets: a crossing on each line, perhaps with its sign in a fifth column.

use super::brackets::{Node, Value};
use super::source::{Source, eat_integer, enclosed};
use super::{MAX_ITEMS, ReadError, Reading, pd};

const SEPARATORS: [char; 4] = [' ', ',', ';', '"'];

fn words(line: &str) -> impl Iterator<Item = &str> {
    line.split(SEPARATORS).filter(|word| !word.is_empty())
}

fn lines(text: &str) -> impl Iterator<Item = &str> {
    text.lines().filter(|line| words(line).next().is_some())
}

/// Whether a PD code, if the text is one, has this form.
pub(super) fn may_be(text: &str) -> bool {
    let text = enclosed(text, '[', ']').unwrap_or(text);
    text.trim_start_matches('"').starts_with(|c: char| c.is_ascii_digit())
        && !text.contains(['[', '(', '{'])
}

/// A DT or Gauss code may be broken into rows of four too, but it repeats no number.
pub(super) fn is_likely(text: &str) -> bool {
    let mut labels = Vec::new();
    for line in lines(text).take(MAX_ITEMS + 1) {
        let row: Vec<&str> = words(line).take(6).collect();
        let edges = row.iter().take(4).map_while(|word| word.parse::<u64>().ok());
        labels.extend(edges);
        if !matches!(row.len(), 4 | 5) || labels.len() % 4 != 0 || labels.is_empty() {
            return false;
        }
    }
    let total = labels.len();
    labels.sort_unstable();
    labels.dedup();
    total > 4 && 4 * labels.len() <= 3 * total && may_be(text) && !text.contains(['>', '→'])
}

/// Reads from `code` on. One line alone may hold all the crossings.
pub(super) fn read(source: &Source, code: &str) -> Result<Reading, ReadError> {
    let code = enclosed(code, '[', ']').unwrap_or(code);
    let mut rows: Vec<Vec<&str>> =
        lines(code).take(MAX_ITEMS + 1).map(|line| words(line).collect()).collect();
    if let [all] = &rows[..]
        && all.len() > 5
    {
        rows = all.chunks(4).take(MAX_ITEMS + 1).map(<[_]>::to_vec).collect();
    }
    let crossings = rows.iter().map(|row| crossing(source, row));
    pd::read(source, &crossings.collect::<Result<Vec<_>, _>>()?)
}

fn crossing<'a>(source: &'a Source, row: &[&str]) -> Result<Node<'a>, ReadError> {
    let (head, edges) = match row {
        [edges @ .., sign] if edges.len() == 4 => match *sign {
            "+" | "1" | "+1" => ("Xp", edges),
            "-" | "-1" => ("Xm", edges),
            _ => return Err(source.expected(source.onward(sign), "the crossing's sign, 1 or -1")),
        },
        _ => ("X", row),
    };
    let edge = |word: &&str| {
        let (place, mut rest) = (source.onward(word), *word);
        let label =
            eat_integer(&mut rest).filter(|_| rest.is_empty()).and_then(|n| n.try_into().ok());
        let label = label.ok_or_else(|| source.error(place, "expected the number of an edge"))?;
        Ok(Node { place, value: Value::Integer(label) })
    };
    let items = edges.iter().map(edge).collect::<Result<_, ReadError>>()?;
    Ok(Node { place: source.onward(row[0]), value: Value::List { head, items } })
}
