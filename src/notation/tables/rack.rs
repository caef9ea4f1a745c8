//! A rack's table: `x ▷ y` in row x and column y, counted from 0 or from 1.

use super::table::{Entries, Table};
use super::{Convention, Refusal};
use crate::notation::source::Source;
use crate::quandle::{Color, Flaw, Rack, Target, are_isomorphic};

pub(super) fn read(source: &Source, convention: Option<Convention>) -> Result<Target, Refusal> {
    let table = Table::read(source, Entries::Elements)?;
    let size = table.size;
    let first = usize::from(table.numbers(false).all(|number| number != 0));
    let range = first as i64..(first + size) as i64;
    if let Some((place, numbers)) = table.entries.iter().find(|(_, n)| !range.contains(&n[0])) {
        let (number, last) = (numbers[0], range.end - 1);
        let cause = format!("{number} is no element: these run from {first} to {last}");
        return Err(source.error(place, cause).into());
    }
    let colors = |transposed| -> Vec<Color> {
        table.numbers(transposed).map(|number| (number - range.start) as Color).collect()
    };
    let rack = |transposed| Rack::new(size, colors(transposed));

    let is_by_columns = convention == Some(Convention::Columns);
    let (rack, was_transposed, note) = match (rack(is_by_columns), convention) {
        (Ok(own), Some(_)) => (own, is_by_columns, None),
        (Ok(own), None) => {
            let differs = rack(true).is_ok_and(|other| are_isomorphic(&own, &other) != Some(true));
            (own, false, differs.then_some(TWO_RACKS))
        }
        (Err(flaw), _) => match rack(!is_by_columns) {
            Ok(transpose) if convention.is_none() => (transpose, true, Some(TRANSPOSED)),
            other => {
                let mut refusal =
                    refuse(&table, &colors(is_by_columns), flaw, first, is_by_columns);
                if other.is_ok() {
                    refusal.error.cause += ". By the other convention it is a rack";
                }
                return Err(refusal);
            }
        },
    };

    let mut target = Target::of_rack(format!("a table of order {size}"), rack, first);
    target.meanings = table.names.iter().map(|&name| name.to_owned()).collect();
    target.notes.splice(..0, note.map(String::from));
    Ok(Target { was_transposed, has_note_on_convention: note.is_some(), ..target })
}

const TRANSPOSED: &str = "Only the table's transpose is a rack, so that was taken: here the label \
                          acts on the left, and row x, column y is x ▷ y.";
const TWO_RACKS: &str = "The table is read by rows: row x, column y is x ▷ y. Many authors use \
                         columns, and the transpose is another quandle. For that, put “columns:” \
                         before the table, or use --convention columns on the command line.";

fn refuse(
    table: &Table,
    colors: &[Color],
    flaw: Flaw,
    first: usize,
    is_transposed: bool,
) -> Refusal {
    let act = |x: Color, y: Color| colors[usize::from(x) * table.size + usize::from(y)];
    let name = |color: Color| usize::from(color) + first;
    let (culprits, cause) = match flaw {
        Flaw::NotBijective([x, y, z]) => {
            let [a, b, c, value] = [x, y, z, act(x, y)].map(name);
            let cause =
                format!("{a} ▷ {b} and {a} ▷ {c} are both {value}, so {a} ▷ · is no bijection");
            (vec![(x, z), (x, y)], cause)
        }
        Flaw::NotDistributive([x, y, z]) => {
            let (left, right) = ((x, act(y, z)), (act(x, y), act(x, z)));
            let [a, b, c, one, other] =
                [x, y, z, act(left.0, left.1), act(right.0, right.1)].map(name);
            let cause = format!(
                "at the triple ({a}, {b}, {c}), {a} ▷ ({b} ▷ {c}) = {one}, \
                 but ({a} ▷ {b}) ▷ ({a} ▷ {c}) = {other}"
            );
            (vec![left, right, (y, z), (x, y), (x, z)], cause)
        }
    };
    let as_typed = |(x, y)| if is_transposed { (y, x) } else { (x, y) };
    let culprits: Vec<_> = culprits.into_iter().map(as_typed).collect();
    table.refuse(&culprits, first, format!("this is no rack: {cause}"))
}
