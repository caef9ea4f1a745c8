//! Conway's notation for algebraic links, such as `2 1 1 2` or `(3,2)(21,2-)`, and its two best
//! known cases: rational links and pretzel links.

use super::brackets::{self, Node};
use super::source::{Source, eat, eat_integer, eat_while, enclosed};
use super::tangle::Tangle;
use super::{MAX_ITEMS, ReadError, Reading, TOO_MANY_CROSSINGS};

const MAX_DEPTH: usize = 32;
const MIRROR: &str = "Authors differ on which mirror image this notation means. Here the tangle 3 \
                      closes to the left-handed trefoil, as in Rolfsen's table.";

/// Reads from `code` on.
pub(super) fn read(source: &Source, code: &str) -> Result<Reading, ReadError> {
    let inner = enclosed(code, '[', ']').or_else(|| enclosed(code, '{', '}')).unwrap_or(code);
    let source = &source.only(inner);
    let code = source.text().trim();
    if let Some(at) = code.find(['.', ':', '*']) {
        let cause = "this is one of Conway's polyhedra, which comte does not read: give the knot's \
                     name or a code";
        return Err(source.error(source.onward(&code[at..]), cause));
    }

    let words: Vec<&str> = code.split_whitespace().collect();
    let is_spaced = words.windows(2).any(|pair| {
        pair[0].ends_with(char::is_numeric)
            && pair[1].trim_start_matches('-').starts_with(char::is_numeric)
    });
    let start = source.text().trim_start();
    let mut parser = Parser {
        source,
        rest: start,
        is_spaced,
        has_shared_minus: false,
        split: None,
        room: 2 * MAX_ITEMS,
    };
    let tangle = parser.tangle(0)?;
    if !parser.rest.trim().is_empty() {
        return Err(source.expected(parser.rest, "a number, “,” or “(”"));
    }

    let mut reading = close(source, start, &tangle)?.noting(MIRROR);
    reading.notes.extend(parser.split.map(|run| {
        format!("Each digit of {run} is read as a number, as in the tables. For one number, write <{run}>.")
    }));
    if code.contains(',') && !code.contains(['(', '+']) && !is_spaced && parser.split.is_none() {
        let note =
            "With commas this is a pretzel link. For a rational link, part the numbers by spaces.";
        reading.notes.push(note.into());
    }
    if parser.has_shared_minus {
        let note = "A minus before a product is read as negating all of its numbers, as in \
                    KnotInfo. For the first alone, write it as in <-2> 1 1.";
        reading.notes.push(note.into());
    }
    Ok(Reading { mirror_was_chosen: true, ..reading })
}

/// A fraction, `13/5`, or the terms of Conway's continued fraction, `[2, 1, 1, 2]`.
pub(super) fn read_rational(source: &Source, code: &str) -> Result<Reading, ReadError> {
    let inner = enclosed(code, '(', ')').unwrap_or(code);
    let (terms, note) = match inner.split_once('/') {
        Some((top, bottom)) => {
            let whole = |part: &str| part.trim().parse::<i64>().ok().map(i128::from);
            let fraction =
                whole(top).zip(whole(bottom)).and_then(|(p, q)| continued_fraction(p, q));
            let cause = "expected a fraction in lowest terms, such as 13/5";
            (fraction.ok_or_else(|| source.error(code, cause))?, None)
        }
        None => {
            let terms = integers(source, code)?;
            let note =
                "The two numbers are read as a continued fraction. For a fraction, write p/q.";
            let note = (terms.len() == 2).then_some(note);
            (terms, note)
        }
    };
    let tangle = Tangle::Product(terms.into_iter().map(Tangle::Twist).collect());
    let mut reading = close(source, code, &Tangle::Mirror(Box::new(tangle)))?.noting(
        "The signs are KnotInfo's and SnapPy's, where 3/1 is the right-handed trefoil. Other \
         authors may mean the mirror image.",
    );
    reading.notes.extend(note.map(String::from));
    Ok(Reading { mirror_was_chosen: true, ..reading })
}

/// In Conway's order, with the whole part last. `None` unless p/q is a fraction in lowest terms.
fn continued_fraction(p: i128, q: i128) -> Option<Vec<i64>> {
    let sign = p.signum() * q.signum();
    let (mut top, mut bottom, mut terms) = (p.abs(), q.abs(), Vec::new());
    while bottom != 0 {
        terms.insert(0, i64::try_from(sign * (top / bottom)).ok()?);
        (top, bottom) = (bottom, top % bottom);
    }
    (top == 1 && q != 0).then_some(terms)
}

/// The half twists of each column, with KnotInfo's signs: `P(-1,-1,-1)` is the right-handed trefoil.
pub(super) fn read_pretzel(source: &Source, code: &str) -> Result<Reading, ReadError> {
    let columns = integers(source, code)?.into_iter().map(Tangle::Twist).collect();
    let note = "The signs are KnotInfo's, where P(-1,-1,-1) is the right-handed trefoil. Other \
                authors may mean the mirror image.";
    Ok(close(source, code, &Tangle::ramification(columns))?.noting(note))
}

fn integers(source: &Source, code: &str) -> Result<Vec<i64>, ReadError> {
    let parsed = brackets::parse_from(source, code, MAX_ITEMS)?;
    let mut nodes = &parsed[..];
    while let [list] = nodes
        && let Some(items) = Node::plain_items(list)
    {
        nodes = items;
    }
    if nodes.is_empty() {
        return Err(source.error(code, "expected at least one number"));
    }
    Ok(brackets::numbers(source, nodes)?.into_iter().map(|(number, _)| number).collect())
}

fn close(source: &Source, place: &str, tangle: &Tangle) -> Result<Reading, ReadError> {
    if tangle.crossings() > MAX_ITEMS as u64 {
        return Err(source.error(place, TOO_MANY_CROSSINGS));
    }
    let link = tangle.closure();
    let note = "The notation does not fix the directions of the components. Some were chosen.";
    let notes = Vec::from_iter((link.components.len() > 1).then(|| note.to_owned()));
    Ok(Reading::of_link(link, notes))
}

struct Parser<'a> {
    source: &'a Source,
    rest: &'a str,
    /// Whether spaces part the numbers. Otherwise each digit is one.
    is_spaced: bool,
    has_shared_minus: bool,
    /// The first run of digits that was taken apart.
    split: Option<&'a str>,
    /// How many more numbers and signs may come.
    room: usize,
}

impl Parser<'_> {
    fn eat(&mut self, token: &str) -> bool {
        self.rest = self.rest.trim_start();
        eat(&mut self.rest, token)
    }

    fn take_room(&mut self, count: usize) -> Result<(), ReadError> {
        let room = self.room.checked_sub(count);
        self.room = room.ok_or_else(|| self.source.error(self.rest, TOO_MANY_CROSSINGS))?;
        Ok(())
    }

    /// Products between commas, for which KnotInfo has semicolons. Each `+` or `-` after them adds
    /// a crossing, and `+` with a number adds that tangle.
    fn tangle(&mut self, depth: usize) -> Result<Tangle, ReadError> {
        let mut parts = vec![self.product(depth)?];
        while self.eat(",") || self.eat(";") {
            parts.push(self.product(depth)?);
        }
        let mut terms = if parts.len() == 1 { parts } else { vec![Tangle::ramification(parts)] };
        loop {
            self.take_room(1)?;
            terms.push(if self.eat("+") {
                if self.at_factor() { self.product(depth)? } else { Tangle::Twist(1) }
            } else if self.eat("-") {
                Tangle::Twist(-1)
            } else {
                return Ok(Tangle::Sum(terms));
            });
        }
    }

    fn at_factor(&self) -> bool {
        let rest = self.rest.trim_start();
        let unsigned = rest.strip_prefix('-').unwrap_or(rest);
        unsigned.starts_with(|c: char| c.is_ascii_digit() || c == '(' || c == '<')
    }

    fn product(&mut self, depth: usize) -> Result<Tangle, ReadError> {
        if !self.at_factor() {
            return Err(self.source.expected(self.rest.trim_start(), "a number or “(”"));
        }
        let mut factors = Vec::new();
        while self.at_factor() {
            let is_negative = self.eat("-");
            let is_number = self.rest.starts_with(char::is_numeric);
            let mut next = self.factors(depth, factors.is_empty())?;
            if is_negative && is_number && factors.is_empty() {
                next.extend(self.rest_of_a_negated_product());
            }
            self.take_room(next.len())?;
            let signed =
                |factor| if is_negative { Tangle::Mirror(Box::new(factor)) } else { factor };
            factors.extend(next.into_iter().map(signed));
        }
        Ok(Tangle::Product(factors))
    }

    /// KnotInfo writes `-2 1 1` for −2 −1 −1. A second minus shows that each has its own sign.
    fn rest_of_a_negated_product(&mut self) -> Vec<Tangle> {
        let mut after = self.rest;
        let numbers = eat_while(&mut after, |c| c.is_ascii_digit() || c == ' ');
        let has_more_signs =
            after.strip_prefix('-').is_some_and(|rest| rest.starts_with(char::is_numeric));
        if !self.is_spaced || has_more_signs || numbers.trim().is_empty() {
            return Vec::new();
        }
        self.rest = after;
        self.has_shared_minus = true;
        let numbers = numbers.split_whitespace().take(self.room + 1);
        numbers.map(|number| Tangle::Twist(number.parse().unwrap_or(i64::MAX))).collect()
    }

    /// A tangle in parentheses, a number, or a run of digits.
    fn factors(&mut self, depth: usize, is_first: bool) -> Result<Vec<Tangle>, ReadError> {
        let place = self.rest;
        let twist = |count: i128| Tangle::Twist(count.try_into().unwrap_or(i64::MAX));
        if self.eat("(") {
            if depth == MAX_DEPTH {
                return Err(self.source.error(place, brackets::TOO_DEEP));
            }
            let inner = self.tangle(depth + 1)?;
            return if self.eat(")") {
                Ok(vec![inner])
            } else {
                Err(self.source.expected(self.rest, "“)”"))
            };
        } else if self.eat("<") {
            let count = eat_integer(&mut self.rest).filter(|_| self.eat(">"));
            let cause = "expected one number between “<” and “>”";
            return Ok(vec![twist(count.ok_or_else(|| self.source.error(place, cause))?)]);
        }

        let run = eat_while(&mut self.rest, |c| c.is_ascii_digit());
        // No symbol in the tables starts with a 1, so `11` is eleven.
        if self.is_spaced || run.len() == 1 || (is_first && run.len() == 2 && run.starts_with('1'))
        {
            return Ok(vec![twist(run.parse().unwrap_or(i128::MAX))]);
        } else if run.len() > MAX_ITEMS {
            return Err(self.source.error(place, TOO_MANY_CROSSINGS));
        }
        self.split.get_or_insert(run);
        Ok(run.bytes().map(|digit| twist((digit - b'0').into())).collect())
    }
}
