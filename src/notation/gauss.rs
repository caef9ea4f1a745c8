//! Gauss codes: `1 -2 3 -1 2 -3` passes over crossing 1, under crossing 2, and so on. A link has a
//! list for each component. Sage adds a list of the crossings' signs.

use super::brackets::{self, Node, Number};
use super::passages::Passages;
use super::source::Source;
use super::{ReadError, Reading, Written, planar};
use crate::link::{GaussDiagram, Passage};

pub(super) fn read(source: &Source, place: &str, nodes: &[Node]) -> Result<Reading, ReadError> {
    let Some((code, marks)) = brackets::code_and_marks(nodes) else {
        let unsigned = passages(source, &brackets::rows(source, nodes)?, None)?;
        return planar::read(source, place, unsigned, "Gauss");
    };
    let signs = brackets::numbers(source, marks.items().unwrap_or_default())?;
    if let Some((_, place)) = signs.iter().find(|(sign, _)| sign.unsigned_abs() != 1) {
        return Err(source.error(place, "the sign of a crossing is 1 or -1"));
    }
    let link = passages(source, &brackets::rows(source, code)?, Some(&signs))?;
    match signs.get(link.positive.len()) {
        Some((_, place)) => Err(source.error(place, "there are more signs than crossings")),
        None => Ok(Reading::of_link(link, Vec::new())),
    }
}

/// Without `signs`, which are for crossings 1, 2, …, every crossing is positive.
pub(super) fn passages(
    source: &Source,
    rows: &[Vec<Number>],
    signs: Option<&[Number]>,
) -> Result<GaussDiagram, ReadError> {
    let mut passages = Passages::new(source);
    for row in rows {
        passages.start_component(row.first().map_or("", |&(_, place)| place))?;
        for &(value, place) in row {
            let number = value.unsigned_abs();
            if number == 0 {
                return Err(source.error(place, "a Gauss code has no crossing 0, since -0 is 0"));
            }
            let sign = signs
                .map_or(Some(1), |signs| Some(signs.get(usize::try_from(number - 1).ok()?)?.0));
            let sign =
                sign.ok_or_else(|| source.error(place, format!("crossing {number} has no sign")))?;
            passages.pass(number, value > 0, sign > 0, place)?;
        }
    }
    passages.finish()
}

/// A knot as Regina writes it, and a link as LinkInfo does. Crossings are numbered as they are met.
pub(super) fn write(link: &GaussDiagram) -> Result<Written, super::WriteError> {
    let mut written = Written::without_signs(link, "Gauss")?;
    let link = planar::restarted(link, false);
    let (mut numbers, mut met) = (vec![0_i64; link.positive.len()], 0);
    let mut number = |passage: &Passage| {
        if numbers[passage.crossing] == 0 {
            met += 1;
            numbers[passage.crossing] = met;
        }
        numbers[passage.crossing] * if passage.over { 1 } else { -1 }
    };
    let rows: Vec<Vec<i64>> =
        link.components.iter().map(|passages| passages.iter().map(&mut number).collect()).collect();
    written.text = match &rows[..] {
        [knot] => brackets::bare(knot),
        _ => format!("{rows:?}").replace('[', "{").replace(']', "}"),
    };
    Ok(written)
}
