//! Tells the `#` of a connected sum from the one that starts a comment.
//!
//! It is a sum's only on the first line, after a name. There, with no space beside it, it always
//! is. With a space, it is if a numbered name follows.

use super::expression::{starts_with_a_name, starts_with_a_numbered_name};
use super::source::Source;

const SPACED: &str =
    "With spaces around it, “#” before a numbered name is read as a connected sum.";
const NO_SUM: &str = "What follows “#” is read as a comment. A connected sum is made of names \
                      alone, as in 3_1#4_1.";

/// The text without its comments, and a note if a `#` could have meant the other thing.
pub(super) fn remove(text: &str) -> (Source, Option<&'static str>) {
    let whole = Source::with_comments(text);
    if !whole.text().contains('#') {
        return (whole, None);
    }
    let without_any = whole.without_comments_but(whole.text(), 0);
    let is_code = |line: &&str| !line.trim().is_empty() && !line.trim().starts_with('#');
    let Some(line) = whole.text().lines().find(is_code) else { return (without_any, None) };

    let (mut signs, mut note) = (0, None);
    let parts: Vec<&str> = line.splitn(super::sum::MAX_SUMMANDS + 2, '#').collect();
    for pair in parts.windows(2) {
        let is_tight = !pair[0].ends_with(' ') && !pair[1].starts_with(' ');
        if !is_tight && !is_summand(pair[1]) {
            let first_word = pair[1].split_whitespace().next().unwrap_or_default();
            if starts_with_a_name(pair[1]) || starts_with_a_numbered_name(first_word) {
                note = Some(NO_SUM);
            }
            break;
        }
        note = note.or((!is_tight).then_some(SPACED));
        signs += 1;
    }

    let with_sums = whole.without_comments_but(line, signs);
    if starts_with_a_name(with_sums.text()) {
        return (with_sums, note);
    }
    let follows_tightly =
        parts.get(1).is_some_and(|part| !part.starts_with(' ') && is_summand(part));
    (without_any, follows_tightly.then_some(NO_SUM))
}

/// A word that starts like `4_1` counts too, so that an error in it is not taken for a comment.
fn is_summand(part: &str) -> bool {
    let part = part.trim();
    let is_misspelt = !part.contains(' ')
        && part.contains('_')
        && part
            .trim_start_matches(['m', 'r', '!', '-', '('])
            .starts_with(|c: char| c.is_ascii_digit());
    // What closes a call or a quotation around the whole sum is no part of the name.
    let shortened = std::iter::successors(Some(part), |part| {
        part.strip_suffix([')', ']', '"', '\'', ';', '$', '*'])
    });
    is_misspelt || shortened.take(5).any(starts_with_a_numbered_name)
}
