//! Grid diagrams and arc presentations. Each row and each column of a square has two marks, joined
//! by a line, and the vertical lines pass over the horizontal ones. Rows count upward,
//! except in KnotInfo's list of marks.

use super::brackets::{self, Number};
use super::source::Source;
use super::{MAX_ITEMS, ReadError, Reading, TOO_MANY_CROSSINGS};
use crate::link::{GaussDiagram, Passage};

const MAX_SIZE: usize = 5000;

/// Reads from `code` on: the marks as KnotInfo has them, a pair of rows for each column as in an
/// arc presentation, or the two lists X and O.
pub(super) fn read(source: &Source, code: &str) -> Result<Reading, ReadError> {
    let parsed = brackets::parse_from(source, code, 6 * MAX_SIZE + 32)?;
    let mut nodes = &parsed[..];
    while let [list] = nodes
        && let Some(items) = list.plain_items()
    {
        nodes = items;
    }
    let rows = brackets::rows(source, nodes)?;
    let values = || rows.iter().flatten().map(|&(value, _)| value);
    let first = values().min().unwrap_or(1).clamp(0, 1);
    let are_marks = rows.len() > 2
        && values().all(|value| value.saturating_sub(first) < (rows.len() as i64 + 1) / 2);

    let heads: Vec<String> = nodes.iter().map(|node| node.head().to_ascii_uppercase()).collect();
    let is_named =
        matches!(&heads.concat()[..], "XO" | "OX") && heads.iter().all(|head| head.len() == 1);
    if let Some(named) = nodes.iter().find(|node| !node.head().is_empty() && !is_named) {
        return Err(source.error(named.place, "expected pairs of numbers, or the lists X and O"));
    }
    let (columns, is_of_marks) = match &rows[..] {
        [a, b] if a.len() == b.len() && (a.len() > 2 || is_named) => {
            let (x, o) = if heads[0] == "O" { (b, a) } else { (a, b) };
            (x.iter().zip(o).map(|(&x, &o)| vec![x, o]).collect(), false)
        }
        _ => {
            if let Some(odd) = rows.iter().find(|row| row.len() != 2) {
                let place = odd.first().map_or(code, |&(_, place)| place);
                return Err(source.error(place, "expected a pair of numbers, such as [1,3]"));
            }
            if are_marks {
                (columns_of_marks(source, &rows, first)?, true)
            } else {
                (rows.clone(), false)
            }
        }
    };

    let mut columns = checked(source, code, &columns, first)?;
    let was_turned = direct(&mut columns);
    let link = diagram(&columns).ok_or_else(|| source.error(code, TOO_MANY_CROSSINGS))?;
    let (link, way) = if is_of_marks { (link.reflected(), "downward") } else { (link, "upward") };
    let mut notes = vec![format!(
        "Vertical lines pass over, and rows count {way}, as in KnotInfo and LinkInfo. Other \
         programs may mean the mirror image."
    )];
    if link.components.len() > 1 && (was_turned || is_of_marks) {
        notes.push(
            "The grid does not fix the directions of the components. Some were chosen.".into(),
        );
    }
    Ok(Reading { mirror_was_chosen: true, ..Reading::of_link(link, notes) })
}

/// Each mark is a column and a row.
fn columns_of_marks<'a>(
    source: &Source,
    marks: &[Vec<Number<'a>>],
    first: i64,
) -> Result<Vec<Vec<Number<'a>>>, ReadError> {
    let mut columns = vec![Vec::new(); marks.len().div_ceil(2)];
    for mark in marks {
        let (number, place) = mark[0];
        let column = usize::try_from(number - first).ok().and_then(|index| columns.get_mut(index));
        match column.filter(|column| column.len() < 2) {
            Some(column) => column.push(mark[1]),
            None => {
                return Err(
                    source.error(place, format!("column {number} has no room for this mark"))
                );
            }
        }
    }
    Ok(columns)
}

/// Each column's two rows, counted from 0, if every row has two marks.
fn checked(
    source: &Source,
    code: &str,
    columns: &[Vec<Number>],
    first: i64,
) -> Result<Vec<[usize; 2]>, ReadError> {
    if columns.len() > MAX_SIZE {
        return Err(source.error(code, "the grid has more columns than the limit of 5,000"));
    }
    let mut marks = vec![0; columns.len()];
    let mut row = |(number, place): Number| {
        let index = usize::try_from(number - first).ok().filter(|&index| index < marks.len());
        let cause = match index {
            Some(index) if marks[index] < 2 => {
                marks[index] += 1;
                return Ok(index);
            }
            Some(_) => format!("row {number} has more than two marks"),
            None => format!("a grid of {} columns has no row {number}", marks.len()),
        };
        Err(source.error(place, cause))
    };
    let column = |column: &Vec<Number>| match column[..] {
        [from, to] if from.0 != to.0 => Ok([row(from)?, row(to)?]),
        _ => {
            let place = column.first().map_or(code, |&(_, place)| place);
            Err(source.error(place, "a column needs marks in two different rows"))
        }
    };
    columns.iter().map(column).collect()
}

/// Turns columns around until each starts in the row where another ends. Says whether it turned any.
fn direct(columns: &mut [[usize; 2]]) -> bool {
    let mut in_row = vec![Vec::new(); columns.len()];
    for (index, column) in columns.iter().enumerate() {
        column.iter().for_each(|&row| in_row[row].push(index));
    }
    let (mut is_done, mut was_turned) = (vec![false; columns.len()], false);
    for start in 0..columns.len() {
        let mut current = start;
        while !std::mem::replace(&mut is_done[current], true) {
            let row = columns[current][1];
            current = in_row[row][usize::from(in_row[row][0] == current)];
            if columns[current][0] != row {
                columns[current].reverse();
                was_turned = true;
            }
        }
    }
    was_turned
}

/// `None` past the limit of crossings.
fn diagram(columns: &[[usize; 2]]) -> Option<GaussDiagram> {
    let mut rows = vec![[0; 2]; columns.len()];
    for (index, &[from, to]) in columns.iter().enumerate() {
        rows[to][0] = index;
        rows[from][1] = index;
    }
    let is_inside = |[a, b]: [usize; 2], at: usize| a.min(b) < at && at < a.max(b);

    // The passages of each line, in rising order.
    let mut on_column = vec![Vec::new(); columns.len()];
    let mut on_row = on_column.clone();
    let mut positive = Vec::new();
    for (x, &column) in columns.iter().enumerate() {
        for y in (0..rows.len()).filter(|&y| is_inside(column, y) && is_inside(rows[y], x)) {
            on_column[x].push(Passage { crossing: positive.len(), over: true });
            on_row[y].push(Passage { crossing: positive.len(), over: false });
            positive.push((column[0] < column[1]) != (rows[y][0] < rows[y][1]));
        }
        if positive.len() > MAX_ITEMS {
            return None;
        }
    }

    let (mut components, mut is_done) = (Vec::new(), vec![false; columns.len()]);
    for start in 0..columns.len() {
        if is_done[start] {
            continue;
        }
        let (mut passages, mut x) = (Vec::new(), start);
        while !std::mem::replace(&mut is_done[x], true) {
            let y = columns[x][1];
            for (line, [from, to]) in [(&mut on_column[x], columns[x]), (&mut on_row[y], rows[y])] {
                if from > to {
                    line.reverse();
                }
                passages.append(line);
            }
            x = rows[y][1];
        }
        components.push(passages);
    }
    Some(GaussDiagram { components, positive })
}
