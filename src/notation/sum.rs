//! Connected sums of knots: `3_1#4_1`.

use super::source::Source;
use super::{MAX_ITEMS, ReadError, Reading, TOO_MANY_CROSSINGS};
use crate::link::{GaussDiagram, Passage};

pub(super) const MAX_SUMMANDS: usize = 100;

/// The parts between those `#` that no bracket encloses. TeX writes `\#`.
pub(super) fn summands(text: &str) -> Vec<&str> {
    if !text.contains('#') {
        return vec![text];
    }
    let mut depth = 0_usize;
    let is_sign = |character| {
        match character {
            '(' | '[' | '{' => depth += 1,
            ')' | ']' | '}' => depth = depth.saturating_sub(1),
            _ => {}
        }
        character == '#' && depth == 0
    };
    let mut parts: Vec<&str> = text.split(is_sign).collect();
    for part in parts.iter_mut().rev().skip(1) {
        *part = part.strip_suffix('\\').unwrap_or(part);
    }
    parts
}

pub(super) fn read(
    source: &Source,
    summands: &[&str],
    read_summand: impl Fn(&str) -> Result<Reading, ReadError>,
) -> Result<Reading, ReadError> {
    let refuse = |part: &str, cause: &str| source.error(source.onward(part.trim_start()), cause);
    if let Some(excess) = summands.get(MAX_SUMMANDS) {
        return Err(refuse(excess, "there are more summands than the limit of 100"));
    }

    let (mut passages, mut positive, mut notes) = (Vec::new(), Vec::new(), Vec::new());
    for &part in summands {
        if part.trim().is_empty() {
            return Err(refuse(part, "expected a summand, such as 4_1"));
        }
        let summand = read_summand(part)?;
        let knot = summand.link.filter(|link| link.components.len() == 1 && link.is_planar());
        let knot = knot.ok_or_else(|| refuse(part, "a summand must be a classical knot"))?;

        let shifted = |p: &Passage| Passage { crossing: positive.len() + p.crossing, ..*p };
        passages.extend(knot.components[0].iter().map(shifted));
        positive.extend(knot.positive);
        if positive.len() > MAX_ITEMS {
            return Err(refuse(part, TOO_MANY_CROSSINGS));
        }
        for note in summand.notes {
            if !notes.contains(&note) {
                notes.push(note);
            }
        }
    }
    Ok(Reading::of_link(GaussDiagram { components: vec![passages], positive }, notes))
}
