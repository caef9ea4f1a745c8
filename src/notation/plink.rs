//! PLink's link projections (`.lnk`). After a title come four counted lists: the components, the
//! corners as x and y (with y pointing down), the edges as two corners, and the crossings as the
//! lower and the upper edge. In a virtual projection, `r` or `v` comes before each crossing.

use super::source::{Source, eat_integer, eat_while};
use super::{MAX_ITEMS, ReadError, Reading};
use crate::link::{GaussDiagram, Passage};
use crate::sorting::SharedSort;

/// Small enough for every product below to be exact.
const MAX_COORDINATE: i128 = 1 << 28;

type Vector = [i128; 2];

struct Edge<'a> {
    place: &'a str,
    corners: [usize; 2],
    /// Each passage, with how far along the edge it is, as a fraction.
    passages: Vec<([i128; 2], Passage)>,
}

struct Parser<'a> {
    source: &'a Source,
    rest: &'a str,
}

pub(super) fn read(source: &Source) -> Result<Reading, ReadError> {
    let mut parser = Parser { source, rest: source.text() };
    let place = parser.place();
    let title = eat_while(&mut parser.rest, |c| c != '\n').to_ascii_lowercase();
    if !title.starts_with('%') || !title.contains("link projection") {
        return Err(source.error(place, "expected PLink's title, “% Link Projection”"));
    }
    // The edges tell the components too.
    let starts = parser.list("components", |parser| {
        let place = parser.place();
        Ok((place, parser.pair("a corner", MAX_ITEMS)?[0]))
    })?;
    let corners =
        parser.list("corners", |parser| Ok([parser.coordinate()?, parser.coordinate()?]))?;
    let mut edges = parser.list("edges", |parser| {
        let place = parser.place();
        Ok(Edge { place, corners: parser.pair("a corner", corners.len())?, passages: Vec::new() })
    })?;
    let mut positive = Vec::new();
    parser.list("crossings", |parser| {
        let place = parser.place();
        let kind = eat_while(&mut parser.rest, |c| matches!(c, 'r' | 'v' | 'R' | 'V'));
        let pair = parser.pair("an edge", edges.len())?;
        let [under, over] = pair.map(|edge| edges[edge].corners.map(|corner| corners[corner]));
        let (fractions, is_positive) = meeting(under, over)
            .ok_or_else(|| source.error(place, "these two edges do not cross"))?;
        if !kind.eq_ignore_ascii_case("v") {
            for ((edge, fraction), over) in pair.into_iter().zip(fractions).zip([false, true]) {
                edges[edge].passages.push((fraction, Passage { crossing: positive.len(), over }));
            }
            positive.push(is_positive);
        }
        Ok(())
    })?;
    if edges.is_empty() {
        return Err(source.error(place, "the projection is empty"));
    }
    let components = components(source, &starts, edges)?;
    Ok(Reading::of_link(GaussDiagram { components, positive }, Vec::new()))
}

/// How far along each edge the two cross, and whether the crossing is positive.
fn meeting(under: [Vector; 2], over: [Vector; 2]) -> Option<([[i128; 2]; 2], bool)> {
    let minus = |a: Vector, b: Vector| [a[0] - b[0], a[1] - b[1]];
    let cross = |a: Vector, b: Vector| a[0] * b[1] - a[1] * b[0];
    let (lower, upper) = (minus(under[1], under[0]), minus(over[1], over[0]));
    let (turn, offset) = (cross(lower, upper), minus(over[0], under[0]));
    let fractions = [upper, lower].map(|other| [cross(offset, other) * turn.signum(), turn.abs()]);
    let is_inside = fractions.iter().all(|&[part, whole]| (0..=whole).contains(&part));
    (turn != 0 && is_inside).then_some((fractions, turn > 0))
}

/// Follows the edges from the corner at which each component is said to start.
fn components(
    source: &Source,
    starts: &[(&str, usize)],
    edges: Vec<Edge>,
) -> Result<Vec<Vec<Passage>>, ReadError> {
    let mut leaving: Vec<Option<Edge>> = Vec::new();
    for mut edge in edges {
        edge.passages.shared_sort_by(|([a, b], _), ([c, d], _)| (a * d).cmp(&(c * b)));
        let is_tied = |pair: &[([i128; 2], Passage)]| {
            pair[0].0[0] * pair[1].0[1] == pair[1].0[0] * pair[0].0[1]
        };
        let (place, from) = (edge.place, edge.corners[0]);
        leaving.resize_with(leaving.len().max(from + 1), || None);
        if edge.passages.windows(2).any(is_tied) {
            return Err(source.error(place, "two crossings lie at one point of this edge"));
        } else if leaving[from].replace(edge).is_some() {
            return Err(source.error(place, format!("two edges leave corner {from}")));
        }
    }
    let mut components = Vec::new();
    for &(place, start) in starts {
        let (mut passages, mut corner) = (Vec::new(), None);
        while corner != Some(start) {
            let edge = leaving.get_mut(corner.unwrap_or(start)).and_then(Option::take);
            let edge = edge.ok_or_else(|| source.error(place, "this component is not closed"))?;
            passages.extend(edge.passages.iter().map(|&(_, passage)| passage));
            corner = Some(edge.corners[1]);
        }
        components.push(passages);
    }
    match leaving.iter().flatten().next() {
        Some(edge) => Err(source.error(edge.place, "this edge is in none of the components")),
        None => Ok(components),
    }
}

impl<'a> Parser<'a> {
    fn place(&mut self) -> &'a str {
        self.rest = self.rest.trim_start_matches([' ', '\n', ',']);
        self.rest
    }

    fn integer(&mut self, what: &str) -> Result<(i128, &'a str), ReadError> {
        let place = self.place();
        let value = eat_integer(&mut self.rest).ok_or_else(|| self.source.expected(place, what))?;
        Ok((value, place))
    }

    fn coordinate(&mut self) -> Result<i128, ReadError> {
        match self.integer("a whole-number coordinate")? {
            (value, _) if value.abs() <= MAX_COORDINATE => Ok(value),
            (_, place) => Err(self.source.error(place, "a coordinate is past the limit of ±2^28")),
        }
    }

    /// Two indices into a list of this length.
    fn pair(&mut self, what: &str, length: usize) -> Result<[usize; 2], ReadError> {
        let mut index = || {
            let (value, place) = self.integer(&format!("the number of {what}"))?;
            let index = usize::try_from(value).ok().filter(|&index| index < length);
            index.ok_or_else(|| {
                self.source.error(place, format!("{value} is not the number of {what}"))
            })
        };
        Ok([index()?, index()?])
    }

    fn list<T>(
        &mut self,
        what: &str,
        mut item: impl FnMut(&mut Self) -> Result<T, ReadError>,
    ) -> Result<Vec<T>, ReadError> {
        let (count, place) = self.integer(&format!("the number of {what}"))?;
        if !(0..=MAX_ITEMS as i128).contains(&count) {
            let cause = format!("the number of {what} must lie between 0 and the limit of 100,000");
            return Err(self.source.error(place, cause));
        }
        (0..count).map(|_| item(self)).collect()
    }
}
