//! Tables with headings for their rows, their columns or both.

use crate::notation::ReadError;
use crate::notation::source::Source;
use crate::quandle::MAX_COLORS;
use crate::sorting::SharedSort;

/// A table without its headings. Each word is a part of the source.
pub(super) struct Headed<'a> {
    /// The elements in the order of the rows and columns. Numbers are in rising order.
    pub names: Vec<&'a str>,
    /// Row by row.
    pub entries: Vec<&'a str>,
}

fn words(row: &str) -> Vec<&str> {
    row.split([' ', ',', ';', '\n']).filter(|word| !word.is_empty()).take(MAX_COLORS + 2).collect()
}

fn is_number(word: &str) -> bool {
    word.parse::<i64>().is_ok()
}

/// `None` if the text has not the shape of such a table.
pub(super) fn read(source: &Source) -> Result<Option<Headed<'_>>, ReadError> {
    let text = source.text();
    if text.contains(['[', '(']) || text.trim_start().starts_with('{') {
        return Ok(None);
    }
    let rows_by = |mark| {
        text.split(mark).map(words).filter(|row| !row.is_empty()).take(MAX_COLORS + 2).collect()
    };
    let by_lines: Vec<Vec<&str>> = rows_by('\n');
    let rows = if by_lines.len() > 1 { by_lines } else { rows_by(';') };
    let Some((top, body)) = rows.split_first().filter(|(_, body)| !body.is_empty()) else {
        return Ok(None);
    };

    let size = body.len();
    let all_have = |rows: &[Vec<&str>], length| rows.iter().all(|row| row.len() == length);
    let has_corner = top.len() == size + 1 && !is_number(top[0]);
    if all_have(body, size + 1) && (top.len() == size || has_corner) {
        in_order(source, &top[top.len() - size..], body).map(Some)
    } else if all_have(&rows, size) && counts_up(top) && size > 1 {
        Ok(Some(Headed { names: top.clone(), entries: body.concat() }))
    } else if all_have(&rows, size + 2) {
        let names: Vec<&str> = rows.iter().map(|row| row[0]).collect();
        let entries = rows.iter().flat_map(|row| &row[1..]).copied().collect();
        Ok(counts_up(&names).then_some(Headed { names, entries }))
    } else {
        Ok(None)
    }
}

/// Headings on one side alone are words, or count from 0 or 1.
fn counts_up(names: &[&str]) -> bool {
    let from =
        |first: i64| names.iter().zip(first..).all(|(name, number)| name.parse() == Ok(number));
    from(0) || from(1) || !names.iter().any(|name| is_number(name))
}

/// Each row starts with its heading.
fn in_order<'a>(
    source: &Source,
    columns: &[&'a str],
    rows: &[Vec<&'a str>],
) -> Result<Headed<'a>, ReadError> {
    let refuse = |word, cause: &str| {
        Err(source.error(source.onward(word), format!("the heading “{word}” {cause}")))
    };
    let mut order: Vec<usize> = (0..columns.len()).collect();
    if columns.iter().all(|name| is_number(name)) {
        order.shared_sort_by_key(|&column| columns[column].parse::<i64>().ok());
    }
    // R heads the columns V1, V2, … and the rows 1, 2, ….
    let sides: Vec<&str> = rows.iter().map(|row| row[0]).collect();
    if !columns.iter().any(|name| is_number(name))
        && sides.iter().all(|name| is_number(name))
        && counts_up(&sides)
    {
        let entries = rows.iter().flat_map(|row| &row[1..]).copied().collect();
        return Ok(Headed { names: sides, entries });
    }

    let mut headed = Headed { names: Vec::new(), entries: Vec::new() };
    for name in order.iter().map(|&column| columns[column]) {
        if headed.names.contains(&name) {
            return refuse(name, "is over two columns");
        }
        let Some(row) = rows.iter().find(|row| row[0] == name) else {
            return refuse(name, "is over a column, but starts no row");
        };
        headed.names.push(name);
        headed.entries.extend(order.iter().map(|&column| row[column + 1]));
    }
    Ok(headed)
}
