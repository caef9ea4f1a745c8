//! Closed polygons in space, as rows of `x y z`. An empty line, or a list of its own, starts the
//! next component.

use std::ops::RangeInclusive;

use dashu_int::IBig;
use rustc_hash::FxHashSet;

use super::source::{Source, eat, eat_integer, eat_while};
use super::{MAX_ITEMS, ReadError, Reading, TOO_MANY_CROSSINGS};
use crate::link::{Corner, NoProjection, projection};

const MAX_CORNERS: usize = 10_000;
const MAX_DIGITS: usize = 100;
const SEPARATORS: [char; 3] = [' ', ',', ';'];
const BRACKETS: [char; 6] = ['[', ']', '(', ')', '{', '}'];

/// A number as its digits and its power of ten.
struct Decimal(IBig, i32);

struct Row<'a> {
    place: &'a str,
    coordinates: [Decimal; 3],
}

/// Whether it has a heading `x y z`, or starts with three numbers and has a decimal point.
pub(super) fn is_likely(text: &str) -> bool {
    let mut rest = text
        .trim_start_matches(BRACKETS)
        .trim_start_matches(|c| BRACKETS.contains(&c) || c == ' ' || c == '\n');
    let mut first_row = (0..3).map(|_| {
        rest = rest.trim_start_matches(SEPARATORS);
        decimal(&mut rest)
    });
    let starts_with_a_row = first_row.all(|number| number.is_some())
        && rest.trim_start_matches(SEPARATORS).starts_with(['\n', ']', ')', '}']);
    after_heading(text).is_some()
        || (starts_with_a_row
            && text.contains(['.', 'e', 'E'])
            && text.trim_end().ends_with(|c: char| !c.is_alphabetic())
            && !text.contains('>'))
}

/// Whether it is at least three lines of three words.
pub(super) fn is_in_rows(text: &str) -> bool {
    let mut lines = text.lines().filter(|line| !line.trim().is_empty());
    let is_row = |line: &str| line.split(SEPARATORS).filter(|word| !word.is_empty()).count() == 3;
    !text.contains(BRACKETS) && lines.clone().nth(2).is_some() && lines.all(is_row)
}

/// Whether rows of three whole numbers are, but for a slip, a DT or Gauss code, a PD code that has
/// lost a column, or the table of a quandle.
pub(super) fn may_be_a_damaged_code(text: &str) -> bool {
    const SLIPS: usize = 2;
    let words = text.split([' ', ',', ';', '\n']).filter(|word| !word.is_empty());
    let Ok(values) = words.map(str::parse).collect::<Result<Vec<i32>, _>>() else { return false };
    let distinct: FxHashSet<i32> = values.iter().copied().collect();
    let most_are = |fits: &dyn Fn(i32) -> bool| {
        distinct.iter().filter(|&&value| fits(value)).count() + SLIPS >= values.len()
    };
    let all_lie_in = |range: RangeInclusive<usize>| {
        values.iter().all(|&value| usize::try_from(value).is_ok_and(|value| range.contains(&value)))
    };

    let rows = values.len() / 3;
    let is_dt = most_are(&|value| value % 2 == 0);
    let is_gauss = most_are(&|value| distinct.contains(&value.wrapping_neg()));
    let is_pd = all_lie_in(0..=2 * rows) && 2 * distinct.len() > values.len();
    let is_table = rows == 3 && distinct.len() == 3 && all_lie_in(0..=3);
    is_dt || is_gauss || is_pd || is_table
}

fn after_heading(text: &str) -> Option<&str> {
    let (line, rest) = text.split_once('\n')?;
    let words =
        line.split(SEPARATORS).map(|word| word.trim_matches('"')).filter(|word| !word.is_empty());
    let is_heading = line.len() < 40 && words.map(str::to_ascii_lowercase).eq(["x", "y", "z"]);
    is_heading.then_some(rest)
}

/// Reads from `code` on.
pub(super) fn read(source: &Source, code: &str) -> Result<Reading, ReadError> {
    let groups = groups(source, after_heading(code).unwrap_or(code))?;
    let numbers = || groups.iter().flatten().flat_map(|row| &row.coordinates);
    let least = numbers().map(|number| number.1).min().unwrap_or(0);
    let whole =
        |Decimal(digits, power): &Decimal| digits * IBig::from(10).pow((power - least) as usize);

    let (mut polygons, mut places) = (Vec::new(), Vec::new());
    for group in &groups {
        let mut corners: Vec<(Corner, &str)> =
            group.iter().map(|row| (row.coordinates.each_ref().map(whole), row.place)).collect();
        corners.dedup_by(|a, b| a.0 == b.0);
        if corners.len() > 1 && corners[0].0 == corners[corners.len() - 1].0 {
            corners.pop();
        }
        if corners.len() < 3 {
            let cause = "a polygon needs three corners, and an empty line starts the next polygon";
            return Err(source.error(group[0].place, cause));
        }
        places.extend(corners.iter().map(|&(_, place)| place));
        polygons.push(corners.into_iter().map(|(corner, _)| corner).collect());
    }

    let link = projection(&polygons, MAX_ITEMS).map_err(|failure| match failure {
        NoProjection::TooManyCrossings => source.error(code, TOO_MANY_CROSSINGS),
        NoProjection::Touches(sides) => {
            let [first, second] = sides.map(|side| places[side]);
            let line = source.error(second, "").line;
            source.error(first, format!("the side from this corner meets the one from the corner on line {line}, so this is no link"))
        }
    })?;
    let note = match polygons.len() {
        1 => "The rows are read as the corners of a closed polygon in space.".to_owned(),
        count => format!("The rows are read as the corners of {count} closed polygons in space."),
    };
    Ok(Reading::of_link(link, vec![note]))
}

/// The rows of each component.
fn groups<'a>(source: &Source, code: &'a str) -> Result<Vec<Vec<Row<'a>>>, ReadError> {
    let is_bracketed = code.contains(BRACKETS);
    let is_gap =
        |c: char| SEPARATORS.contains(&c) || BRACKETS.contains(&c) || c == '\n' || c == '"';
    let (mut rest, mut groups, mut count) = (code, Vec::<Vec<Row>>::new(), 0);
    loop {
        let gap = eat_while(&mut rest, is_gap);
        if rest.is_empty() {
            break;
        } else if count == MAX_CORNERS {
            return Err(source.error(rest, "there are more corners than the limit of 10,000"));
        }
        let ends = if is_bracketed {
            gap.matches([']', ')', '}']).count()
        } else {
            gap.matches('\n').count()
        };
        if count > 0 && ends == 0 && (is_bracketed || !gap.contains(';') || code.contains('\n')) {
            return Err(source.expected(rest, "the end of the row, after x, y and z"));
        }

        let row = row(source, &mut rest)?;
        match groups.last_mut().filter(|_| ends < 2) {
            Some(group) => group.push(row),
            None => groups.push(vec![row]),
        }
        count += 1;
    }

    if code.matches(['[', '(', '{']).count() != code.matches([']', ')', '}']).count() {
        return Err(source.error(code, "the brackets do not match"));
    } else if groups.is_empty() {
        return Err(source.expected(rest, "rows of x, y and z"));
    } else if groups.iter().all(|group| group.len() == 1) {
        // The text is only double-spaced.
        return Ok(vec![groups.into_iter().flatten().collect()]);
    }
    Ok(groups)
}

fn row<'a>(source: &Source, rest: &mut &'a str) -> Result<Row<'a>, ReadError> {
    let place = *rest;
    let mut number = || {
        eat_while(rest, |c| SEPARATORS.contains(&c) || c == '"');
        let start = *rest;
        let is_whole =
            |rest: &str| !rest.starts_with(|c: char| c.is_alphanumeric() || ".+-".contains(c));
        let number = decimal(rest).filter(|_| is_whole(rest));
        number.ok_or_else(|| {
            source.expected(start, "a coordinate of at most 100 digits, such as -1.25")
        })
    };
    Ok(Row { place, coordinates: [number()?, number()?, number()?] })
}

fn decimal(rest: &mut &str) -> Option<Decimal> {
    let is_negative = !eat(rest, "+") && eat(rest, "-");
    let whole = eat_while(rest, |c| c.is_ascii_digit());
    let fraction = if eat(rest, ".") { eat_while(rest, |c| c.is_ascii_digit()) } else { "" };
    let power =
        if eat(rest, "e") || eat(rest, "E") || eat(rest, "*^") { eat_integer(rest)? } else { 0 };
    if whole.len() + fraction.len() > MAX_DIGITS || power.abs() > MAX_DIGITS as i128 {
        return None;
    }
    let digits: IBig = [whole, fraction].concat().parse().ok()?;
    Some(Decimal(if is_negative { -digits } else { digits }, power as i32 - fraction.len() as i32))
}
