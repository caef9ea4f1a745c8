//! Tells which notation a bare code is in, and reads it.

use super::source::Source;
use super::unknown::Vertices;
use super::{
    Notation, ReadError, Reading, atlas, brackets, braid_words, columns, conway, document, dt,
    exchange, grid, json, lists, name, plink, polygon, proof, signature, signed_gauss, text,
    unknown,
};

const FOR_A_POLYGON: &str = "For the corners of a polygon, put “polygon:” first";

/// Without a notation, it is detected.
pub(super) fn read(
    source: &Source,
    notation: Option<Notation>,
    vertices: Vertices,
) -> Result<Reading, ReadError> {
    let code = source.text().trim_start();
    match notation.or_else(|| detect(code)) {
        Some(Notation::Comte) if notation.is_some() => text::read(source),
        Some(Notation::Comte) => match unknown::refusal(source, vertices) {
            Some(refusal) => Err(refusal),
            None => text::read(source),
        },
        Some(Notation::Json) => read_json(source),
        Some(Notation::SignedGauss) => signed_gauss::read(source, code),
        Some(Notation::Gauss) if signed_gauss::is_likely(code) => signed_gauss::read(source, code),
        Some(Notation::Gauss) if signed_gauss::lacks_signs(code) => {
            signed_gauss::read_unsigned(source, code)
        }
        Some(Notation::Dt) if notation.is_none() => braid_words::read_as_dt(source, code),
        Some(Notation::Dt) if dt::is_in_letters(code) => dt::read_letters(source, code),
        Some(Notation::Braid) if notation.is_none() => braid_words::read_uncaptioned(source, code),
        Some(Notation::Braid) if braid_words::is_in_words(code) => braid_words::read(source, code),
        Some(Notation::Pd) if atlas::is_likely(code) => atlas::read(source, code),
        Some(Notation::Pd) if columns::may_be(code) => columns::read(source, code),
        Some(Notation::Name) => name::read(source),
        Some(Notation::Plink) => plink::read(source),
        Some(Notation::Conway) => conway::read(source, code),
        Some(Notation::Rational) => conway::read_rational(source, code),
        Some(Notation::Pretzel) => conway::read_pretzel(source, code),
        Some(Notation::Grid) => grid::read(source, code),
        Some(Notation::Signature) => signature::read(source, code),
        Some(Notation::Polygon) => polygon::read(source, code),
        Some(Notation::Pd | Notation::Dt | Notation::Gauss | Notation::Braid) => {
            lists::read(source, code, notation)
        }
        // A long DT or Gauss code may be broken into rows of three.
        None if polygon::is_in_rows(code) => match lists::read(source, code, None) {
            Ok(reading) => Ok(reading.noting(format!("{FOR_A_POLYGON}."))),
            Err(error) if polygon::may_be_a_damaged_code(code) => {
                Err(ReadError { cause: format!("{}. {FOR_A_POLYGON}", error.cause), ..error })
            }
            Err(_) => polygon::read(source, code),
        },
        None => lists::read(source, code, None),
    }
}

fn read_json(source: &Source) -> Result<Reading, ReadError> {
    brackets::check_depth(source)?;
    let strict = source.as_strict_json();
    if json::has_key(source.text(), "format") {
        document::read(&strict)
    } else if proof::is_likely(source.text()) {
        proof::read(&strict)
    } else {
        exchange::read(&strict)
    }
}

/// `None` stands for lists of numbers, which must be parsed before their notation shows.
pub(super) fn detect(text: &str) -> Option<Notation> {
    Some(if json::is_likely(text) {
        Notation::Json
    } else if text.starts_with('%') {
        Notation::Plink
    } else if signed_gauss::is_likely(text) {
        Notation::SignedGauss
    } else if signed_gauss::lacks_signs(text) {
        Notation::Gauss
    } else if atlas::is_likely(text) || columns::is_likely(text) {
        Notation::Pd
    } else if name::is_likely(text) {
        Notation::Name
    } else if dt::is_likely_a_word(text) {
        Notation::Dt
    } else if signature::is_likely(text) {
        Notation::Signature
    } else if braid_words::is_likely(text) {
        Notation::Braid
    } else if polygon::is_likely(text) {
        Notation::Polygon
    } else if brackets::opens(text) || lists::is_bare(text) {
        return None;
    } else {
        Notation::Comte
    })
}
