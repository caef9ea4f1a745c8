//! Dowker–Thistlethwaite codes. Number the passages from 1 along each component in turn: every
//! crossing gets an odd and an even number. The code lists the even partners of 1, 3, 5, …, negated
//! where the even passage is over.
//!
//! Spherogram may add a *flip* for each crossing, which fixes its sign: 0 if the second passage
//! goes from right to left as seen from the first, and 1 if not.

use super::brackets::{self, Node, Number, QUOTES};
use super::source::{Source, eat, eat_while};
use super::{MAX_ITEMS, ReadError, Reading, TOO_MANY_CROSSINGS, Written, planar};
use crate::graph::Partition;
use crate::link::{GaussDiagram, Passage};

pub(super) fn read(source: &Source, place: &str, nodes: &[Node]) -> Result<Reading, ReadError> {
    let Some((code, marks)) = brackets::code_and_marks(nodes) else {
        return link(source, place, &brackets::rows(source, nodes)?, None);
    };
    let flips = brackets::numbers(source, marks.items().unwrap_or_default())?;
    link(source, place, &brackets::rows(source, code)?, Some((marks.place, &flips)))
}

fn link(
    source: &Source,
    place: &str,
    rows: &[Vec<Number>],
    flips: Option<(&str, &[Number])>,
) -> Result<Reading, ReadError> {
    let evens = rows.concat();
    if evens.len().max(rows.len()) > MAX_ITEMS {
        return Err(source.error(place, TOO_MANY_CROSSINGS));
    }
    let mut passages = passages(source, &evens)?.into_iter();
    let components = rows.iter().map(|row| passages.by_ref().take(2 * row.len()).collect());
    let mut diagram =
        GaussDiagram { components: components.collect(), positive: vec![true; evens.len()] };
    let Some((flips_place, flips)) = flips else {
        return planar::read(source, place, diagram, "DT");
    };

    if flips.len() != evens.len() || flips.iter().any(|(flip, _)| !matches!(flip, 0 | 1)) {
        let cause = format!("expected a flip, 0 or 1, for each of the {} crossings", evens.len());
        return Err(source.error(flips_place, cause));
    }
    // Going backward, the first passage of each crossing has the last word.
    for passage in diagram.components.iter().flatten().rev() {
        diagram.positive[passage.crossing] = passage.over == (flips[passage.crossing].0 == 0);
    }
    if !diagram.is_planar() {
        return Err(source.error(flips_place, "no diagram in the plane has these flips"));
    }
    Ok(Reading::of_link(diagram, Vec::new()))
}

/// All passages in order. Crossing k is the one with the odd number 2k + 1.
fn passages(source: &Source, evens: &[Number]) -> Result<Vec<Passage>, ReadError> {
    let last = 2 * evens.len();
    let mut passages = vec![None; last];
    for (crossing, &(even, place)) in evens.iter().enumerate() {
        let size = usize::try_from(even.unsigned_abs()).unwrap_or(usize::MAX);
        let cause = if even % 2 != 0 {
            format!("{even} is odd, but a DT code has only even numbers")
        } else if !(2..=last).contains(&size) {
            format!("{even} is out of range: a DT code of this length has the numbers 2 to {last}")
        } else if passages[size - 1].replace(Passage { crossing, over: even < 0 }).is_some() {
            format!("the number {size} is repeated, but a DT code has each even number once")
        } else {
            passages[2 * crossing] = Some(Passage { crossing, over: even > 0 });
            continue;
        };
        return Err(source.error(place, cause));
    }
    Ok(passages.into_iter().flatten().collect())
}

fn is_wrapping(character: char) -> bool {
    matches!(character, '[' | ']' | ' ' | '\n' | ',') || QUOTES.contains(&character)
}

pub(super) fn is_in_letters(text: &str) -> bool {
    text.trim_start_matches(is_wrapping).starts_with(|c: char| c.is_ascii_alphabetic())
}

/// a, b, c, … count from 1, and capitals are negative.
pub(super) fn value(letter: u8) -> i64 {
    i64::from(letter % 32) * if letter.is_ascii_lowercase() { 1 } else { -1 }
}

/// The lengths of the components, if the word starts as Spherogram's do: with the number of
/// crossings, the number of components, and those lengths. Regina's word is a knot's code alone.
fn header(word: &[u8]) -> Option<Vec<usize>> {
    let mut counts = word.iter().map(|&letter| usize::try_from(value(letter)).ok());
    let (crossings, components) = (counts.next()??, counts.next()??);
    let lengths: Vec<usize> = counts.take(components).collect::<Option<_>>()?;
    (word.len() == 2 + components + crossings && lengths.iter().sum::<usize>() == crossings)
        .then_some(lengths)
}

/// Whether a word without a caption is a code rather than the name of a vertex.
pub(super) fn is_likely_a_word(text: &str) -> bool {
    let mut rest = text.trim_start_matches(QUOTES);
    let word = eat_while(&mut rest, |c| c.is_ascii_alphabetic()).as_bytes();
    let code = &word[header(word).map_or(0, |lengths| 2 + lengths.len())..];
    if eat(&mut rest, ".") {
        eat_while(&mut rest, |c| c.is_ascii_digit());
    }
    let has = |size| code.iter().any(|&letter| value(letter).unsigned_abs() as usize == size);
    word.len() > 2 && rest.chars().all(is_wrapping) && (1..=code.len()).all(has)
}

/// `bca`, `cacbca` or `cacbca.001`, from `rest` on.
pub(super) fn read_letters(source: &Source, rest: &str) -> Result<Reading, ReadError> {
    if rest.matches('[').count() != rest.matches(']').count() {
        return Err(source.error(rest, "the brackets do not match"));
    }
    let place = rest.trim_start_matches(is_wrapping);
    let mut rest = place;
    let word = eat_while(&mut rest, |c| c.is_ascii_alphabetic()).as_bytes();
    if word.len() > MAX_ITEMS {
        return Err(source.error(place, TOO_MANY_CROSSINGS));
    }
    let lengths = header(word).unwrap_or_else(|| vec![word.len()]);
    let start = word.len() - lengths.iter().sum::<usize>();
    let mut evens = (start..word.len()).map(|index| (2 * value(word[index]), &place[index..]));
    let rows: Vec<Vec<Number>> =
        lengths.iter().map(|&length| evens.by_ref().take(length).collect()).collect();

    let flips_place = eat(&mut rest, ".").then_some(rest);
    let digits = flips_place.map_or("", |_| eat_while(&mut rest, |c| c.is_ascii_digit()));
    let flips: Vec<Number> =
        digits.bytes().take(word.len() + 1).map(|digit| (i64::from(digit - b'0'), rest)).collect();
    match rest.trim_start_matches(is_wrapping) {
        "" => link(source, place, &rows, flips_place.map(|place| (place, &flips[..]))),
        rest => Err(source.expected(rest, "the end of the code")),
    }
}

/// A knot as Regina writes it, and a link as Spherogram does.
pub(super) fn write(link: &GaussDiagram) -> Result<Written, super::WriteError> {
    let mut written = Written::without_signs(link, "DT")?;
    written.notes.extend(Written::without_circles(link, "DT").notes);
    // Starting over a crossing keeps the numbers of an alternating knot positive.
    let components = with_parity(planar::restarted(link, true));
    let mut evens = vec![0; link.positive.len()];
    for (passage, number) in components.iter().flatten().zip(1_i64..).skip(1).step_by(2) {
        evens[passage.crossing] = if passage.over { -number } else { number };
    }
    let row =
        |passages: &Vec<Passage>| passages.iter().step_by(2).map(|p| evens[p.crossing]).collect();
    let rows: Vec<Vec<i64>> = components.iter().filter(|c| !c.is_empty()).map(row).collect();
    written.text = if rows.len() < 2 {
        brackets::bare(&rows.concat())
    } else {
        // In Python, one number in parentheses needs a comma to be a tuple.
        let tuple = |row: &Vec<i64>| {
            let comma = if row.len() == 1 { "," } else { "" };
            format!("({}{comma})", brackets::bare(row).replace(' ', ","))
        };
        format!("DT: [{}]", rows.iter().map(tuple).collect::<Vec<_>>().join(","))
    };
    Ok(written)
}

/// The components, some started one passage later, so that each crossing gets an odd and an even
/// number. In the plane that is always possible. The first component keeps its start.
fn with_parity(link: GaussDiagram) -> Vec<Vec<Passage>> {
    // Class 2c + i holds the passages of component c whose indices have the parity of i.
    let mut classes = Partition::new(2 * link.components.len());
    let mut first_class = vec![None; link.positive.len()];
    for (component, passages) in link.components.iter().enumerate() {
        for (index, passage) in passages.iter().enumerate() {
            let class = 2 * component + index % 2;
            if let Some(other) = first_class[passage.crossing].replace(class) {
                classes.join(class, other ^ 1);
                classes.join(class ^ 1, other);
            }
        }
    }
    let mut components = link.components;
    let mut is_odd = vec![false; 2 * components.len()];
    for (component, passages) in components.iter_mut().enumerate() {
        let [first, second] = [0, 1].map(|parity| classes.find(2 * component + parity));
        is_odd[first] = !is_odd[second];
        passages.rotate_left(usize::from(is_odd[second]));
    }
    components
}
