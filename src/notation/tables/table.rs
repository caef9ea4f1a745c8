//! Square tables, bracketed or as a spreadsheet writes them.

use rustc_hash::FxHashMap;

use super::Refusal;
use super::headings::{self, Headed};
use crate::notation::ReadError;
use crate::notation::brackets::{self, Node, Value};
use crate::notation::source::Source;
use crate::quandle::{Color, MAX_COLORS};

/// A square table, whose entries are whole numbers or tuples of them.
pub(super) struct Table<'a> {
    source: &'a Source,
    pub size: usize,
    /// Row by row: each entry's place and numbers.
    pub entries: Vec<(&'a str, Vec<i64>)>,
    /// What the headings call the elements, if the entries are those names.
    pub names: Vec<&'a str>,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Entries {
    Elements,
    /// Each has so many numbers.
    Values(usize),
}

impl<'a> Table<'a> {
    pub fn read(source: &'a Source, entries: Entries) -> Result<Self, ReadError> {
        let width = match entries {
            Entries::Elements => 1,
            Entries::Values(width) => width,
        };
        if let Some(headed) =
            headings::read(source)?.filter(|headed| width == 1 && headed.names.len() <= MAX_COLORS)
        {
            return Self::of_headed(source, headed, entries);
        }

        let parsed = brackets::parse(source)?;
        let rows = rows(&parsed, width);
        let Some(first) = rows.first().and_then(|row| row.first()) else {
            return Err(source.expected(source.text().trim_start(), "rows of whole numbers"));
        };
        let size = rows.len();
        if size > MAX_COLORS {
            return Err(
                source.error(first.place, "the table has more rows than the limit of 1,000")
            );
        }
        if let Some((row, number)) = rows.iter().zip(1..).find(|(row, _)| row.len() != size) {
            let cause = format!(
                "the table has {size} rows, so each needs {size} entries, but row {number} has {}",
                row.len()
            );
            return Err(source.error(row.first().unwrap_or(first).place, cause));
        }
        let entry = |node: &Node<'a>| {
            let parts = items(node).unwrap_or(std::slice::from_ref(node));
            let numbers = parts.iter().map(|part| match part.value {
                Value::Integer(number) if parts.len() == width => Some(number),
                _ => None,
            });
            let numbers = numbers.collect::<Option<Vec<_>>>().filter(|found| found.len() == width);
            numbers.map(|numbers| (node.place, numbers)).ok_or_else(|| match width {
                1 => source.expected(node.place, "a whole number"),
                _ => source
                    .expected(node.place, &format!("{width} numbers in brackets, one a factor")),
            })
        };
        let entries = rows.into_iter().flatten().map(entry).collect::<Result<_, _>>()?;
        Ok(Self { source, size, entries, names: Vec::new() })
    }

    /// Elements are numbers as in any table, unless the headings give them other names.
    fn of_headed(source: &'a Source, headed: Headed<'a>, kind: Entries) -> Result<Self, ReadError> {
        let size = headed.names.len();
        let is_plain = |word: &&str| word.parse().is_ok_and(|number: usize| number <= size);
        let are_named = kind == Entries::Elements
            && !headed.entries.iter().all(is_plain)
            && !headed.names.iter().all(is_plain);
        let numbers: FxHashMap<&str, i64> = headed.names.iter().copied().zip(1..).collect();

        let entry = |word: &&str| {
            let place = source.onward(word);
            let (number, what) = match are_named {
                true => (numbers.get(word).copied(), "one of the headings"),
                false => (word.parse().ok(), "a whole number"),
            };
            Ok((place, vec![number.ok_or_else(|| source.expected(place, what))?]))
        };
        let entries = headed.entries.iter().map(entry).collect::<Result<_, ReadError>>()?;
        Ok(Self { source, size, entries, names: if are_named { headed.names } else { Vec::new() } })
    }

    pub fn numbers(&self, transposed: bool) -> impl Iterator<Item = i64> + '_ {
        let size = self.size;
        let place = move |at: usize| if transposed { at % size * size + at / size } else { at };
        (0..size * size).flat_map(move |at| self.entries[place(at)].1.iter().copied())
    }

    /// The error stands at the first culprit.
    pub fn refuse(&self, culprits: &[(Color, Color)], first: usize, cause: String) -> Refusal {
        let culprits: Vec<(usize, usize)> =
            culprits.iter().map(|&(r, c)| (r.into(), c.into())).collect();
        let written = |(_, numbers): &(&str, Vec<i64>)| {
            numbers.iter().map(i64::to_string).collect::<Vec<_>>().join(",")
        };
        Refusal {
            error: self
                .source
                .error(self.entries[culprits[0].0 * self.size + culprits[0].1].0, cause),
            rows: self
                .entries
                .chunks(self.size)
                .map(|row| row.iter().map(written).collect())
                .collect(),
            culprits,
            first,
        }
    }
}

fn items<'a, 'b>(node: &'b Node<'a>) -> Option<&'b [Node<'a>]> {
    if let Value::List { items, .. } = &node.value { Some(items) } else { None }
}

/// Rows are lists, or else they end at line breaks, or else at semicolons.
fn rows<'a, 'b>(mut nodes: &'b [Node<'a>], width: usize) -> Vec<&'b [Node<'a>]> {
    // How many brackets open before the first number.
    let depth = |nodes: &[Node]| {
        std::iter::successors(nodes.first().and_then(items), |inner| items(inner.first()?)).count()
    };
    let entry_depth = usize::from(width > 1);
    while let [wrapper] = nodes
        && depth(nodes) > entry_depth
    {
        nodes = items(wrapper).unwrap_or_default();
    }
    if depth(nodes) > entry_depth {
        return nodes
            .iter()
            .map(|node| items(node).unwrap_or(std::slice::from_ref(node)))
            .collect();
    }
    let parted_by = |mark: char| -> Vec<&[Node]> {
        nodes.chunk_by(|a, b| !a.place[..a.place.len() - b.place.len()].contains(mark)).collect()
    };
    Some(parted_by('\n')).filter(|rows| rows.len() > 1).unwrap_or_else(|| parted_by(';'))
}
