//! Braids in letters, `aBaB`, and in generators, `σ1σ2^-1σ1σ2^-1`.

use super::brackets::{Number, QUOTES};
use super::source::{Source, eat, eat_integer, eat_while};
use super::{MAX_ITEMS, ReadError, Reading, TOO_MANY_CROSSINGS, braid, dt, planar, text};

const GENERATORS: [&str; 5] = ["\\sigma", "sigma", "σ", "𝜎", "s"];
const PRODUCTS: [&str; 8] = [" ", "\n", "*", "·", "⋅", "\\cdot", "\\,", ","];
const MAX_DEPTH: usize = 32;

/// Whether a captioned braid is anything but a list of numbers.
pub(super) fn is_in_words(text: &str) -> bool {
    text.trim_start_matches(QUOTES)
        .trim_start_matches('(')
        .starts_with(|c: char| c.is_alphabetic() || c == '\\')
}

pub(super) fn is_likely(text: &str) -> bool {
    let is_graph = || {
        text.contains([';', '>', '→'])
            || text
                .lines()
                .all(|line| line.trim().is_empty() || text::is_plainly_a_vertex(line.trim()))
    };
    is_likely_in_letters(text) || (starts_with_a_generator(text) && !is_graph())
}

fn starts_with_a_generator(text: &str) -> bool {
    let mut rest = text.trim_start_matches(['(', ' ']);
    GENERATORS.iter().any(|generator| eat(&mut rest, generator))
        && rest.trim_start_matches(['_', '{']).starts_with(char::is_numeric)
}

/// It repeats a letter, and skips none from `a` on. Hardly any ordinary word does both.
fn is_likely_in_letters(text: &str) -> bool {
    if !text.bytes().all(|byte| byte.is_ascii_alphabetic()) {
        return false;
    }
    let used = text.bytes().fold(0_u64, |used, letter| used | 1 << (letter % 32)) >> 1;
    (used + 1).is_power_of_two() && text.len() > used.count_ones() as usize
}

pub(super) fn read_uncaptioned(source: &Source, code: &str) -> Result<Reading, ReadError> {
    let reading = read(source, code)?;
    let note = "The word is read as a braid, where a is σ₁ and A is its inverse. For a vertex of \
                that name, add a “;”.";
    Ok(if is_likely_in_letters(code) { reading.noting(note) } else { reading })
}

/// A word without a caption that has the form of a DT code. It may be a braid as well.
pub(super) fn read_as_dt(source: &Source, code: &str) -> Result<Reading, ReadError> {
    let may_be_braid = is_likely_in_letters(code);
    let reading = match dt::read_letters(source, code) {
        Err(_) if may_be_braid => return read_uncaptioned(source, code),
        outcome => outcome?,
    };
    let realized = reading.link.clone().and_then(planar::realize);
    if may_be_braid && realized.is_some_and(|found| found.parts == 0) {
        let cause = "this is the unknot as a DT code, but another link as a braid word: put “DT:” \
                     or “braid:” before it";
        return Err(source.error(code, cause));
    }
    Ok(reading.noting(
        "The word is read as a DT code. For a braid, put “braid:” before it, and for a vertex of \
         that name, add a “;”.",
    ))
}

/// Reads from `rest` on.
pub(super) fn read(source: &Source, mut rest: &str) -> Result<Reading, ReadError> {
    if !starts_with_a_generator(rest) {
        return braid::of_word(source, &letters(source, rest)?, None);
    }
    let factors = product(source, &mut rest, 0)?;
    if !rest.is_empty() {
        return Err(source.expected(rest, "a generator, such as σ1"));
    }

    let is_from_zero = factors.iter().any(|factor| factor.index == 0);
    let letter = |factor: &Factor<'_>| {
        let index = factor.index.saturating_add(is_from_zero.into());
        if factor.is_inverse { -index } else { index }
    };
    let word: Vec<Number> = factors.iter().map(|factor| (letter(factor), factor.place)).collect();
    let reading = braid::of_word(source, &word, None)?;
    let note = "The generators are counted from 0, as in Sage.";
    Ok(if is_from_zero { reading.noting(note) } else { reading })
}

fn letters<'a>(source: &Source, code: &'a str) -> Result<Vec<Number<'a>>, ReadError> {
    let mut word = Vec::new();
    for (at, character) in code.char_indices().filter(|(_, c)| !matches!(c, ' ' | '\n')) {
        if !character.is_ascii_alphabetic() {
            return Err(source.expected(&code[at..], "a letter, or generators such as σ1"));
        }
        word.push((dt::value(character as u8), &code[at..]));
        if word.len() > MAX_ITEMS {
            break;
        }
    }
    Ok(word)
}

/// A generator or its inverse.
#[derive(Clone, Copy)]
struct Factor<'a> {
    index: i64,
    is_inverse: bool,
    place: &'a str,
}

/// Reads up to a closing parenthesis or the end, and writes out every power.
fn product<'a>(
    source: &Source,
    rest: &mut &'a str,
    depth: usize,
) -> Result<Vec<Factor<'a>>, ReadError> {
    let mut factors = Vec::new();
    while !rest.is_empty() && !rest.starts_with(')') {
        let place = *rest;
        let mut base = if depth < MAX_DEPTH && eat(rest, "(") {
            *rest = rest.trim_start();
            let inner = product(source, rest, depth + 1)?;
            if inner.is_empty() || !eat(rest, ")") {
                return Err(source.error(place, "this “(” is empty, or never closed"));
            }
            inner
        } else {
            vec![Factor { index: generator(source, rest)?, is_inverse: false, place }]
        };

        let power = exponent(source, rest)?;
        if power < 0 {
            base.reverse();
            base.iter_mut().for_each(|factor| factor.is_inverse ^= true);
        }
        let count = usize::try_from(power.unsigned_abs()).unwrap_or(usize::MAX);
        if count == 0 {
            return Err(source.error(place, "the exponent is 0: leave this factor out"));
        } else if count.saturating_mul(base.len()) > MAX_ITEMS - factors.len() {
            return Err(source.error(place, TOO_MANY_CROSSINGS));
        }
        factors.extend(base.repeat(count));
        while PRODUCTS.iter().any(|sign| eat(rest, sign)) {}
    }
    Ok(factors)
}

fn generator(source: &Source, rest: &mut &str) -> Result<i64, ReadError> {
    if !GENERATORS.iter().any(|generator| eat(rest, generator)) {
        return Err(source.expected(rest, "a generator, such as σ1"));
    }
    let index = small_number(rest, "₀₁₂₃₄₅₆₇₈₉").or_else(|| {
        eat(rest, "_");
        script(rest).filter(|&index| index >= 0)
    });
    let index = index.ok_or_else(|| source.expected(rest, "the generator's number"))?;
    Ok(index.try_into().unwrap_or(i64::MAX))
}

fn exponent(source: &Source, rest: &mut &str) -> Result<i128, ReadError> {
    const RAISED: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";
    let power = if eat(rest, "^") || eat(rest, "**") {
        script(rest)
    } else if eat(rest, "⁻") {
        small_number(rest, RAISED).map(|size| -size)
    } else {
        small_number(rest, RAISED).or(Some(1))
    };
    power.ok_or_else(|| source.expected(rest, "an exponent, such as -1"))
}

/// An integer, perhaps in braces or parentheses.
fn script(rest: &mut &str) -> Option<i128> {
    let close = [("{", "}"), ("(", ")")].into_iter().find(|(open, _)| eat(rest, open));
    eat_integer(rest).filter(|_| close.is_none_or(|(_, close)| eat(rest, close)))
}

/// A number in these ten digits.
fn small_number(rest: &mut &str, digits: &str) -> Option<i128> {
    let run = eat_while(rest, |c| digits.contains(c));
    let values = run.chars().filter_map(|c| digits.chars().position(|digit| digit == c));
    let values = values.map(|value| value as i128);
    values.reduce(|number, value| number.saturating_mul(10).saturating_add(value))
}
