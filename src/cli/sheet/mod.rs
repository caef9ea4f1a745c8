//! The inputs of `--each-line`: the lines of a list, or one column of a table that a spreadsheet saved.

mod layout;
mod records;

use super::Failure;
use super::input::Input;
use crate::graph::names;
use crate::notation::{self, Notation};
use layout::{Column, Content, Layout, SAMPLE};
use records::records;

/// Of two that fit equally well, the later is taken.
const DELIMITERS: [u8; 3] = [b',', b';', b'\t'];

pub(super) struct Row {
    /// Counted from 1 in the input.
    pub line: usize,
    pub code: String,
    pub notation: Option<Notation>,
    pub name: Option<String>,
    /// Why it cannot be read at all.
    pub flaw: Option<String>,
}

/// Every line that holds anything.
pub(super) fn lines(input: &Input, notation: Option<Notation>) -> impl Iterator<Item = Row> {
    let filled = input.lines().zip(1..).filter(|(code, _)| !notation::is_blank(code));
    filled.map(move |(code, line)| Row {
        line,
        code: code.into(),
        notation,
        name: None,
        flaw: None,
    })
}

pub(super) fn rows(
    input: &Input,
    from: Option<Notation>,
    wanted: Option<&str>,
) -> Result<Vec<Row>, Failure> {
    let text = input.lines().collect::<Vec<_>>().join("\n");
    let layouts = DELIMITERS.map(|delimiter| Layout::new(&text, delimiter, from, wanted));
    let fitness = |layout: &Layout| {
        (layout.header.as_ref().map(|header| header.cells.len()), layout.most_readable())
    };
    let layout = layouts.into_iter().max_by_key(fitness).expect("there are delimiters");

    // Where nothing can be read, each line gets its error.
    let has_start = layout.header.is_some() || layout.most_readable() > 0 || layout.sampled > 0;
    let first_line = if has_start { layout.first_line } else { 1 };
    let header_line = layout.header.as_ref().map(|header| header.line);
    for title in lines(input, None).take_while(|row| row.line < header_line.unwrap_or(first_line)) {
        if title.code.contains(char::is_alphanumeric) {
            tell!("note: Line {} is taken for a title.", title.line);
        }
    }

    let below = || lines(input, from).filter(|row| row.line >= first_line);
    if wanted.is_none() && layout.header.is_none() && is_a_list(below(), &layout, input) {
        return Ok(below().collect());
    }
    let column = match wanted {
        Some(wanted) => named_column(&layout, wanted)?,
        None => found_column(&layout)?,
    };
    Ok(column_of(&text, &layout, column, from))
}

/// Without a header, commas and semicolons are likelier a part of the codes.
fn is_a_list(lines: impl Iterator<Item = Row>, layout: &Layout, input: &Input) -> bool {
    let is_whole = |row: &Row| {
        notation::read_as(&row.code, row.notation).is_ok_and(|reading| {
            !input.is_named_as_a_table()
                || reading.link.is_some()
                || !reading.graph.arrows().is_empty()
        })
    };
    let whole = lines.take(layout.sampled.min(SAMPLE)).filter(is_whole).count();
    // One bad line is no table of one row.
    let is_evident = input.is_named_as_a_table()
        || (layout.most_readable() > 1 && 2 * whole < layout.most_readable());
    whole >= layout.most_readable() || !is_evident
}

fn named_column(layout: &Layout, wanted: &str) -> Result<usize, Failure> {
    let headings = layout.header.as_ref().map_or(&[][..], |header| &header.cells);
    let by_name = headings.iter().position(|heading| heading.eq_ignore_ascii_case(wanted.trim()));
    let by_number = || wanted.parse::<usize>().ok()?.checked_sub(1);
    by_name.or_else(by_number).ok_or_else(|| {
        let headings: Vec<String> = headings.iter().map(|heading| format!("“{heading}”")).collect();
        let known = match &headings[..] {
            [] => "The table has no header, so give a number from 1".to_owned(),
            _ => format!("The headings are {}", names::in_words(&headings)),
        };
        Failure::BadInput(format!("there is no column “{wanted}”. {known}"))
    })
}

/// Codes come before names. A column that seldom reads, such as one of remarks, does not count.
fn found_column(layout: &Layout) -> Result<usize, Failure> {
    let is_serious = |column: &&Column| {
        2 * column.readable >= layout.most_readable() || layout.notation(column.index).is_some()
    };
    let holding = |content| -> Vec<usize> {
        let columns = layout.columns.iter().filter(is_serious);
        columns.filter(|column| column.content == content).map(|column| column.index).collect()
    };
    // A column that is headed as codes is read even if all its first rows are wrong.
    let width = layout.header.as_ref().map_or(0, |header| header.width());
    let is_for_codes = |&index: &usize| {
        matches!(layout.notation(index), Some(Notation::Pd | Notation::Dt | Notation::Gauss))
    };
    let choices = [
        holding(Content::Codes),
        (0..width).filter(is_for_codes).collect(),
        holding(Content::Names),
    ];

    match choices.iter().find(|columns| !columns.is_empty()).map(Vec::as_slice) {
        Some(&[column]) => Ok(column),
        Some(columns) => {
            let named = |&index: &usize| match layout.heading(index) {
                "" => (index + 1).to_string(),
                heading => format!("“{heading}”"),
            };
            let columns = names::in_words(&Vec::from_iter(columns.iter().map(named)));
            Err(Failure::BadInput(format!("the columns {columns} could each be read: choose one with --column")))
        }
        None if width == 1 || layout.sampled == 0 => Ok(0),
        None => Err(Failure::BadInput(
            "no column of the first rows holds names or codes: choose one with --column, to see why".into(),
        )),
    }
}

fn column_of(text: &str, layout: &Layout, column: usize, from: Option<Notation>) -> Vec<Row> {
    let width = layout.header.as_ref().map_or(0, |header| header.width());
    let headed = (0..width).filter(|&index| layout::heads_names(layout.heading(index)));
    let of_names = layout.columns.iter().filter(|c| c.content == Content::Names).map(|c| c.index);
    let name_column = headed.chain(of_names).find(|&index| index != column);

    let records = records(text, layout.delimiter).filter(|record| record.line >= layout.first_line);
    let row = |mut record| {
        let overflow = layout.join_overflow(&mut record);
        let flaw = if overflow.is_some_and(|last| last != column) {
            Some("the row has more cells than the header: put the code in quotation marks".into())
        } else {
            record.cell(column).is_empty().then(|| format!("column {} is empty", column + 1))
        };
        let name = name_column.map(|index| record.cell(index)).filter(|name| !name.is_empty());
        Row {
            line: record.line,
            code: record.cell(column).into(),
            notation: from.or_else(|| layout.notation(column)),
            name: name.map(String::from),
            flaw,
        }
    };
    records.map(row).collect()
}
