//! Connected sums of named knots: `3_1#4_1`. Everywhere else, `#` starts a comment.

use super::source::Source;
use super::{MAX_ITEMS, ReadError, Reading, TOO_MANY_CROSSINGS, name};
use crate::link::{GaussDiagram, Passage};

const MAX_SUMMANDS: usize = 100;

/// Reads a name, and looks at what follows it in `text`, which still has its comments.
pub(super) fn read(source: &Source, text: &str) -> Result<Reading, ReadError> {
    let first = name::read(source)?;
    let mut lines = text.trim_start_matches('\u{feff}').split(['\n', '\r']).map(str::trim);
    let line = lines.find(|line| !line.is_empty() && !line.starts_with('#')).unwrap_or_default();
    let is_tight = |&(index, _): &(usize, &str)| {
        !line[..index].ends_with(char::is_whitespace)
            && !line[index + 1..].starts_with(char::is_whitespace)
    };
    let end = line.match_indices('#').find(|mark| !is_tight(mark)).map_or(line.len(), |(at, _)| at);
    let (sum, comment) = line.split_at(end);
    let is_name = |part: &str| name::is_likely(Source::new(part).text());

    let mut reading = match sum.split('#').nth(1) {
        Some(second) if is_name(second) => {
            summed(sum).map_err(|cause| source.error(source.text().trim_start(), cause))?
        }
        _ => first,
    };
    if comment.strip_prefix('#').is_some_and(is_name) {
        let note = "What follows “#” is read as a comment. For a connected sum, leave out the \
                    spaces, as in 3_1#4_1.";
        reading.notes.push(note.into());
    }
    Ok(reading)
}

fn summed(sum: &str) -> Result<Reading, String> {
    if sum.split('#').count() > MAX_SUMMANDS {
        return Err("there are more summands than the limit of 100".into());
    }
    let (mut passages, mut positive, mut notes) = (Vec::new(), Vec::new(), Vec::new());
    for part in sum.split('#') {
        let summand = name::read(&Source::new(part)).map_err(|error| error.cause)?;
        let knot = summand.link.filter(|link| link.components.len() == 1 && link.is_planar());
        let knot =
            knot.ok_or_else(|| format!("a summand must be a classical knot, unlike {part}"))?;
        let shifted = |p: &Passage| Passage { crossing: positive.len() + p.crossing, ..*p };
        passages.extend(knot.components[0].iter().map(shifted));
        positive.extend(knot.positive);
        if positive.len() > MAX_ITEMS {
            return Err(TOO_MANY_CROSSINGS.into());
        }
        notes.extend(summand.notes);
    }
    notes.dedup();
    Ok(Reading::of_link(GaussDiagram { components: vec![passages], positive }, notes))
}
