//! Regina's signatures of knots and links: `eabcdbadcvbZa`.
//!
//! Each character holds six bits. A connected piece has its number of crossings n, the crossing of
//! each passage, with n between components, and then two rows of bits, lowest first: whether each
//! passage is over, and whether its crossing is positive. From 63 crossings on, a piece starts with
//! `-` and the number of characters that each of its numbers takes. `a` is a circle.

use super::passages::Passages;
use super::source::Source;
use super::{MAX_ITEMS, ReadError, Reading, TOO_MANY_CROSSINGS};

const DIGITS: &[u8; 64] = b"abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789+-";
const BITS: usize = 6;
const MAX_WIDTH: usize = 4;

/// Whether it is a whole signature with a crossing. A word of `a` alone is likelier a braid.
pub(super) fn is_likely(text: &str) -> bool {
    let is_word = text.bytes().all(|byte| DIGITS.contains(&byte));
    is_word && text.bytes().any(|byte| byte != b'a') && read(&Source::new(text), text).is_ok()
}

/// Reads from `rest` on.
pub(super) fn read(source: &Source, rest: &str) -> Result<Reading, ReadError> {
    let mut reader = Reader { source, rest, passages: Passages::new(source), crossings: 0 };
    reader.piece()?;
    while !reader.rest.is_empty() {
        reader.piece()?;
    }
    let link = reader.passages.finish()?;
    let note = "A signature from Regina fixes the mirror image and the directions only if it was \
                asked to. By default it does not.";
    let mirror_was_chosen = !link.positive.is_empty();
    Ok(Reading { mirror_was_chosen, ..Reading::of_link(link, vec![note.into()]) })
}

struct Reader<'a> {
    source: &'a Source,
    rest: &'a str,
    passages: Passages<'a>,
    /// Of the pieces that have been read.
    crossings: usize,
}

impl Reader<'_> {
    fn piece(&mut self) -> Result<(), ReadError> {
        let start = self.rest;
        let (width, count) = match self.number(1)? {
            63 => match self.number(1)? {
                width @ 1..=MAX_WIDTH => (width, self.number(width)?),
                _ => return Err(self.source.error(start, TOO_MANY_CROSSINGS)),
            },
            count => (1, count),
        };
        if count > MAX_ITEMS {
            return Err(self.source.error(start, TOO_MANY_CROSSINGS));
        }

        // Each passage as its crossing, its place, and whether a component starts with it.
        let (mut visits, mut met, mut starts) = (Vec::new(), 0, false);
        while visits.len() < 2 * count {
            let place = self.rest;
            match self.number(width)? {
                crossing if crossing == count && !starts && !visits.is_empty() => starts = true,
                crossing if crossing <= met && crossing < count => {
                    met = met.max(crossing + 1);
                    visits.push((crossing, place, std::mem::take(&mut starts)));
                }
                _ => return Err(self.source.error(place, "no signature has this crossing here")),
            }
        }
        let (over, positive) = (self.bits(visits.len())?, self.bits(visits.len())?);

        self.passages.start_component(start)?;
        for (index, (crossing, place, starts)) in visits.into_iter().enumerate() {
            if starts {
                self.passages.start_component(place)?;
            }
            let number = (self.crossings + crossing + 1) as u64;
            self.passages.pass(number, over[index], positive[index], place)?;
        }
        self.crossings += count;
        Ok(())
    }

    fn number(&mut self, width: usize) -> Result<usize, ReadError> {
        let mut number = 0;
        for position in 0..width {
            let first = self.rest.bytes().next();
            let digit = DIGITS.iter().position(|&digit| Some(digit) == first);
            let digit =
                digit.ok_or_else(|| self.source.expected(self.rest, "more of the signature"))?;
            number |= digit << (BITS * position);
            self.rest = &self.rest[1..];
        }
        Ok(number)
    }

    fn bits(&mut self, count: usize) -> Result<Vec<bool>, ReadError> {
        let mut bits = Vec::new();
        while bits.len() < count {
            let (place, used) = (self.rest, BITS.min(count - bits.len()));
            let digit = self.number(1)?;
            if digit >> used != 0 {
                return Err(self.source.error(place, "no signature has this character here"));
            }
            bits.extend((0..used).map(|bit| digit >> bit & 1 == 1));
        }
        Ok(bits)
    }
}
