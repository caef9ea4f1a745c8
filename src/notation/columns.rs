//! PD codes without brackets: a crossing on each line, perhaps with its sign in a fifth column.

use super::brackets::{Node, Value};
use super::source::{Source, enclosed};
use super::{MAX_ITEMS, ReadError, Reading, pd};
use crate::sorting::SharedSort;

const SEPARATORS: [char; 4] = [' ', ',', ';', '"'];

fn words(line: &str) -> impl Iterator<Item = &str> {
    line.split(SEPARATORS).filter(|word| !word.is_empty())
}

fn lines(text: &str) -> impl Iterator<Item = &str> {
    text.lines().filter(|line| words(line).next().is_some())
}

/// A whole number, perhaps as a numerical program writes it: `5.0` or `5.000e+00`.
fn whole(word: &str) -> Option<i64> {
    let (digits, power) = word.split_once(['e', 'E']).unwrap_or((word, "0"));
    let (before, after) = digits.split_once('.').unwrap_or((digits, ""));
    let (after, power) = (after.trim_end_matches('0'), power.parse::<u8>().ok()?);
    let zeros = usize::from(power).checked_sub(after.len())?;
    format!("{before}{after}{}", "0".repeat(zeros)).parse().ok().filter(|_| !before.is_empty())
}

/// Without a first line of four or five words, such as `a,b,c,d,sign`.
fn without_header(text: &str) -> &str {
    let is_word = |word: &str| {
        word.starts_with(char::is_alphabetic) && word.chars().all(char::is_alphanumeric)
    };
    match text.split_once('\n') {
        Some((first, rest))
            if matches!(words(first).count(), 4 | 5) && words(first).all(is_word) =>
        {
            rest.trim_start()
        }
        _ => text,
    }
}

/// Whether a PD code, if the text is one, has this form.
pub(super) fn may_be(text: &str) -> bool {
    let text = enclosed(text, '[', ']').unwrap_or(without_header(text));
    text.trim_start_matches('"').starts_with(|c: char| c.is_ascii_digit())
        && !text.contains(['[', '(', '{'])
}

/// A DT or Gauss code may be broken into rows of four too, but it repeats no number.
pub(super) fn is_likely(text: &str) -> bool {
    if !may_be(text) {
        return false;
    }
    let mut labels = Vec::new();
    for line in lines(without_header(text)).take(MAX_ITEMS + 1) {
        let row: Vec<&str> = words(line).take(6).collect();
        let edges: Vec<i64> =
            row.iter().take(4).filter_map(|word| whole(word)).filter(|&label| label >= 0).collect();
        if edges.len() < 4 || row.len() > 5 {
            return false;
        }
        labels.extend(edges);
    }
    let total = labels.len();
    labels.shared_sort();
    labels.dedup();
    total > 4 && 4 * labels.len() <= 3 * total && !text.contains(['>', '→'])
}

/// Reads from `code` on. One line alone may hold all the crossings.
pub(super) fn read(source: &Source, code: &str) -> Result<Reading, ReadError> {
    let code = enclosed(code, '[', ']').unwrap_or(without_header(code));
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
        [edges @ .., sign] if edges.len() == 4 => match (*sign, whole(sign)) {
            ("+", _) | (_, Some(1)) => ("Xp", edges),
            ("-", _) | (_, Some(-1)) => ("Xm", edges),
            _ => return Err(source.expected(source.onward(sign), "the crossing's sign, 1 or -1")),
        },
        _ => ("X", row),
    };
    let edge = |word: &&str| {
        let place = source.onward(word);
        let label =
            whole(word).ok_or_else(|| source.error(place, "expected the number of an edge"))?;
        Ok(Node { place, value: Value::Integer(label) })
    };
    let items = edges.iter().map(edge).collect::<Result<_, ReadError>>()?;
    Ok(Node { place: source.onward(row[0]), value: Value::List { head, items } })
}
