//! A rack's table: `x ▷ y` in row x and column y, counted from 0 or from 1.

use super::Refusal;
use super::table::Table;
use crate::notation::source::Source;
use crate::quandle::{Color, Flaw, Rack, Target};

pub(super) fn read(source: &Source) -> Result<Target, Refusal> {
    let table = Table::read(source, 1)?;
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
    let target = |rack| Target::of_rack(format!("a table of order {size}"), rack, first);
    let flaw = match Rack::new(size, colors(false)) {
        Ok(rack) => return Ok(target(rack)),
        Err(flaw) => flaw,
    };
    let Ok(transpose) = Rack::new(size, colors(true)) else {
        return Err(refuse(&table, &colors(false), flaw, first));
    };
    let mut target = Target { was_transposed: true, ..target(transpose) };
    target.notes.insert(0, TRANSPOSED.into());
    Ok(target)
}

pub(crate) const TRANSPOSED: &str = "Only the table's transpose is a rack, so that was taken: \
                          here the label acts on the left, and row x, column y is x ▷ y.";

fn refuse(table: &Table, colors: &[Color], flaw: Flaw, first: usize) -> Refusal {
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
    table.refuse(&culprits, first, format!("this is no rack: {cause}"))
}
