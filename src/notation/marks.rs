//! Marks for the mirror image and the reverse: `m5_2`, `8_20*`, `-3_1`, `reverse of 8_17`.

use super::source::{enclosed, strip_word};
use super::{Reading, name};
use crate::graph::names;

#[derive(Clone, Copy)]
enum Change {
    /// Parentheses only group.
    None,
    Mirror,
    Reverse,
    Both,
}

#[derive(Clone, Copy)]
pub(super) struct Mark {
    change: Change,
    /// A word may stand before any code. A symbol is a mark only beside a name.
    pub is_a_word: bool,
}

const WORDS: [(&str, Change); 7] = [
    ("mirror image of", Change::Mirror),
    ("mirror of", Change::Mirror),
    ("mirrored", Change::Mirror),
    ("mirror", Change::Mirror),
    ("reverse of", Change::Reverse),
    ("reversed", Change::Reverse),
    ("reverse", Change::Reverse),
];
const BEFORE: [(&str, Change); 5] = [
    ("!", Change::Mirror),
    ("-", Change::Both),
    ("mirror", Change::Mirror),
    ("m", Change::Mirror),
    ("r", Change::Reverse),
];
const AFTER: [&str; 6] = ["^{*}", "^*", "^\\ast", "*", "!", ".mirror()"];

/// The outermost mark, and what it stands beside.
pub(super) fn peel(text: &str) -> Option<(Mark, &str)> {
    let symbol = |change, inner| Some((Mark { change, is_a_word: false }, inner));
    if name::is_likely(text) {
        return None;
    } else if let Some((change, inner)) = peel_word(text) {
        return Some((Mark { change, is_a_word: true }, inner));
    }

    for (prefix, change) in BEFORE {
        // `mtrefoil` is a typing error.
        let fits = |inner: &&str| {
            prefix.len() > 1
                || !prefix.starts_with(char::is_alphabetic)
                || inner.contains(char::is_numeric)
        };
        if let Some(inner) = text.strip_prefix(prefix).filter(fits) {
            return symbol(change, inner);
        }
    }
    let barred = || {
        ["\\overline", "\\bar"].iter().find_map(|bar| enclosed(text.strip_prefix(bar)?, '{', '}'))
    };
    match AFTER.iter().find_map(|suffix| text.strip_suffix(suffix)).or_else(barred) {
        Some(inner) => symbol(Change::Mirror, inner),
        None => symbol(Change::None, enclosed(text, '(', ')')?),
    }
}

fn peel_word(text: &str) -> Option<(Change, &str)> {
    let text = strip_word(text, "the ").unwrap_or(text);
    let (change, rest) =
        WORDS.iter().find_map(|&(word, change)| Some((change, strip_word(text, word)?)))?;
    let inner = enclosed(rest, '(', ')')
        .or_else(|| enclosed(rest, '[', ']'))
        .or_else(|| rest.strip_prefix([' ', ':']))?
        .trim_start_matches(' ');
    // A vertex may be called `mirror`.
    let is_graph = inner.is_empty() || inner.starts_with([';', '\n']) || inner.contains(['>', '→']);
    (!is_graph).then_some((change, inner))
}

impl Mark {
    /// A graph takes no mark.
    pub fn apply(self, reading: Reading) -> Option<Reading> {
        let mut link = reading.link?;
        if matches!(self.change, Change::Mirror | Change::Both) {
            link = link.reflected();
        }
        if matches!(self.change, Change::Reverse | Change::Both) {
            link.components.iter_mut().for_each(|passages| passages.reverse());
            link = link.renumbered();
        }

        let mut notes = reading.notes;
        if matches!(self.change, Change::Both) {
            let note = "“-” is read as the reversed mirror image. Some authors mean only the \
                        reverse: for one alone, write “reverse of” or “mirror of”.";
            notes.insert(0, note.into());
        }
        Some(Reading { graph: link.comte(names::standard()), link: Some(link), notes, ..reading })
    }
}
