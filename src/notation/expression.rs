//! What is built from codes and names: wrappers around them, mirror images, reverses and sums.

use super::marks;
use super::source::Source;
use super::unknown::Vertices;
use super::wrappers::{self, Unwrapped};
use super::{Notation, ReadError, Reading, codes, name, sum};

const MAX_DEPTH: usize = 32;

/// Reads `text`, which is a part of the source.
pub(super) fn read(
    source: &Source,
    text: &str,
    notation: Option<Notation>,
    depth: usize,
) -> Result<Reading, ReadError> {
    let Unwrapped { code, caption, title, is_wrapped, is_closed } = wrappers::remove(text);
    let refuse = |cause| source.error(source.onward(text.trim_start()), cause);
    if depth > MAX_DEPTH {
        return Err(refuse("marks and brackets are nested deeper than the limit of 32"));
    }
    if let Some(pair @ (forced, own)) = notation.zip(caption)
        && forced != own
        && !matches!(
            pair,
            (Notation::SignedGauss, Notation::Gauss) | (Notation::Name, Notation::Pretzel)
        )
    {
        return Err(refuse("this names another notation than was asked for"));
    }
    let notation = caption.or(notation);

    let summands = sum::summands(code);
    let mark = marks::peel(code).filter(|(mark, _)| mark.is_a_word || starts_with_a_name(code));
    let mut reading = if summands.len() > 1 {
        sum::read(source, &summands, |summand| read(source, summand, None, depth + 1))?
    } else if let Some((mark, inner)) = mark {
        let marked = mark.apply(read(source, inner, notation, depth + 1)?);
        marked.ok_or_else(|| refuse("only a link diagram has a mirror image or a reverse"))?
    } else {
        let vertices = match (depth == 0 && !is_wrapped, is_closed) {
            (false, _) => Vertices::None,
            (true, false) => Vertices::Plain,
            (true, true) => Vertices::Any,
        };
        codes::read(&source.only(code), notation, vertices)?
    };

    if let Some(title) = title {
        reading = reading.noting(format!("The code is read, and “{title}” is only its title."));
        reading.title = Some(title.into());
    }
    Ok(reading)
}

/// The name or code that comes first, without all that is around it, and what its caption says.
fn first_part(mut text: &str) -> Unwrapped<'_> {
    for _ in 0..MAX_DEPTH {
        let unwrapped = wrappers::remove(text);
        let summands = sum::summands(unwrapped.code);
        text = match marks::peel(unwrapped.code) {
            _ if unwrapped.caption.is_some() => return unwrapped,
            _ if summands.len() > 1 => summands[0],
            Some((_, inner)) => inner,
            None => return unwrapped,
        };
    }
    wrappers::remove(text)
}

pub(super) fn starts_with_a_name(text: &str) -> bool {
    let Unwrapped { code, caption, .. } = first_part(text);
    caption.map_or_else(|| name::is_likely(code), |caption| caption == Notation::Pretzel)
}

/// Such as `m4_1` or `T(2,5)`, but not `figure 8`.
pub(super) fn starts_with_a_numbered_name(text: &str) -> bool {
    let Unwrapped { code, caption, title, .. } = first_part(text);
    title.is_none()
        && caption.map_or_else(|| name::is_numbered(code), |caption| caption == Notation::Pretzel)
}
