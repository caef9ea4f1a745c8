//! Square tables, bracketed or as a spreadsheet writes them.

use super::Refusal;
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
}

impl<'a> Table<'a> {
    /// Each entry has `width` numbers.
    pub fn read(source: &'a Source, width: usize) -> Result<Self, ReadError> {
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
        Ok(Self { source, size, entries })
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
