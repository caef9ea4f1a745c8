//! Finds a table's header, and tells from its first rows what each column holds.

use super::records::{Record, records};
use crate::notation::{self, Notation};

/// How many rows are tried.
pub(super) const SAMPLE: usize = 24;

const FOR_NAMES: [&str; 7] = ["name", "names", "knot", "knots", "link", "links", "title"];
const OTHER_HEADINGS: [&str; 6] = ["code", "codes", "input", "graph", "comte", "id"];

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Content {
    Codes,
    Names,
}

pub(super) struct Column {
    pub index: usize,
    pub content: Content,
    /// In how many of the first rows it can be read.
    pub readable: usize,
}

pub(super) struct Layout {
    pub delimiter: u8,
    pub header: Option<Record>,
    /// The first line that is neither a title nor the header.
    pub first_line: usize,
    /// How many rows were tried.
    pub sampled: usize,
    /// Those that hold codes or names.
    pub columns: Vec<Column>,
}

pub(super) fn heads_names(heading: &str) -> bool {
    heading
        .split([' ', '_'])
        .all(|word| FOR_NAMES.iter().any(|known| word.eq_ignore_ascii_case(known)))
}

fn is_heading(cell: &str) -> bool {
    heads_names(cell)
        || notation::notation_named(cell).is_some()
        || OTHER_HEADINGS.iter().any(|known| cell.eq_ignore_ascii_case(known))
}

/// Whether it is words that no one meant for a knot.
pub(super) fn is_prose(cell: &str) -> bool {
    let first = cell.split([' ', ':']).next().unwrap_or_default();
    let is_captioned =
        notation::notation_named(first).is_some() && cell[first.len()..].starts_with(':');
    first.chars().filter(|c| c.is_alphabetic()).count() > 1
        && !cell.contains(['[', '{', '>', '→'])
        && !is_captioned
        && !notation::resembles_a_name(cell)
        && content(cell, None).is_none()
}

/// A lone number or word reads as a kink or a vertex, but in a table it is neither.
fn content(cell: &str, notation: Option<Notation>) -> Option<Content> {
    let may_be_a_number = matches!(notation, Some(Notation::Conway | Notation::Braid));
    if cell.is_empty() || (cell.parse::<i64>().is_ok() && !may_be_a_number) {
        return None;
    }
    let reading = notation::read_as(cell, notation).ok()?;
    if reading.link.is_none() && reading.graph.arrows().is_empty() {
        return None;
    }
    let is_name =
        notation.is_none_or(|notation| notation == Notation::Name) && notation::is_a_name(cell);
    Some(if is_name { Content::Names } else { Content::Codes })
}

impl Layout {
    /// `heading` is one that the user has named.
    pub fn new(text: &str, delimiter: u8, from: Option<Notation>, heading: Option<&str>) -> Self {
        let mut sample: Vec<Record> = records(text, delimiter).take(SAMPLE).collect();
        let top = &sample[..first_row(&sample, from)];

        let is_known = |cell: &str| {
            is_heading(cell) || heading.is_some_and(|own| cell.eq_ignore_ascii_case(own))
        };
        let has_words = |record: &Record| record.filled().filter(|cell| is_prose(cell)).count() > 1;
        let known = top.iter().rposition(|record| record.filled().any(is_known));
        let header = known.or_else(|| top.iter().rposition(has_words));
        let titles = top.iter().take_while(|record| is_title(record)).count();
        let mut rows = sample.split_off(header.map_or(titles, |header| header + 1));
        let first_line = sample.last().map_or(0, |record| record.line) + 1;
        let header = header.and_then(|_| sample.pop());

        let mut layout =
            Self { delimiter, header, first_line, sampled: rows.len(), columns: Vec::new() };
        for row in &mut rows {
            layout.join_overflow(row);
        }
        let width = rows.iter().map(Record::width).max().unwrap_or(0);
        layout.columns = (0..width).filter_map(|index| layout.column(&rows, index, from)).collect();
        layout
    }

    fn column(&self, rows: &[Record], index: usize, from: Option<Notation>) -> Option<Column> {
        let notation = from.or_else(|| self.notation(index));
        let found: Vec<Content> =
            rows.iter().filter_map(|row| content(row.cell(index), notation)).collect();
        let content =
            if found.contains(&Content::Codes) { Content::Codes } else { *found.first()? };
        Some(Column { index, content, readable: found.len() })
    }

    pub fn heading(&self, column: usize) -> &str {
        self.header.as_ref().map_or("", |header| header.cell(column))
    }

    /// The one that the column's heading names.
    pub fn notation(&self, column: usize) -> Option<Notation> {
        notation::notation_named(self.heading(column))
    }

    /// What goes past the header belongs to its last column, as in `3_1,4,6,2` under `name,dt`.
    /// Returns that column, if anything did.
    pub fn join_overflow(&self, row: &mut Record) -> Option<usize> {
        let header = self.header.as_ref().filter(|header| row.width() > header.cells.len())?;
        let last = header.width() - 1;
        let joined = row.cells[last..row.width()].join(&char::from(self.delimiter).to_string());
        row.cells.truncate(last);
        row.cells.push(joined);
        Some(last)
    }

    pub fn most_readable(&self) -> usize {
        self.columns.iter().map(|column| column.readable).max().unwrap_or(0)
    }
}

/// The index of the first record that holds a knot, or an attempt at one.
fn first_row(sample: &[Record], from: Option<Notation>) -> usize {
    let is_attempt = |index: usize, cell: &str| {
        if !is_heading(cell) {
            return cell.contains(['[', '{']) && !cell.starts_with(char::is_alphabetic)
                || notation::resembles_a_name(cell);
        }
        // A lone `conway` may head a column, or be meant for the knot.
        let below = sample.get(index + 1).map_or("", |next| next.cell(0));
        notation::resembles_a_name(cell)
            && sample[index].width() == 1
            && content(below, notation::notation_named(cell)).is_none()
    };
    let is_row = |&index: &usize| {
        let has_headings = sample[index].filled().any(is_heading)
            && sample[index].filled().count() > 1
            && sample[index].filled().all(|cell| {
                !cell.starts_with(char::is_numeric) && content(cell, from) != Some(Content::Codes)
            });
        !has_headings
            && sample[index]
                .filled()
                .any(|cell| content(cell, from).is_some() || is_attempt(index, cell))
    };
    (0..sample.len()).find(is_row).unwrap_or(sample.len())
}

/// Several words in one cell. One word alone may be a misspelt name, which must get its error.
fn is_title(record: &Record) -> bool {
    let mut cells = record.filled();
    let first = cells.next().unwrap_or_default();
    let is_separator_line = first.starts_with("sep=");
    is_separator_line || (first.contains(' ') && is_prose(first) && cells.next().is_none())
}
