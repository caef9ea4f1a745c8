//! The diagram of closed polygons in space, by exact arithmetic.
//!
//! They are seen from above. If that view is not generic, space is sheared, which keeps the link,
//! and they are seen again. Only finitely many lines of shears are bad, and those that are tried
//! lie on a parabola, so one is good unless two sides meet in space.

use std::cmp::Ordering;

use dashu_int::IBig;
use dashu_int::ops::Abs;

use super::{GaussDiagram, Passage};
use crate::sorting::SharedSort;

pub(crate) type Corner = [IBig; 3];

#[derive(Debug, PartialEq)]
pub(crate) enum NoProjection {
    /// These two sides meet in space. Sides are counted through all polygons, from 0.
    Touches([usize; 2]),
    TooManyCrossings,
}

/// Why one view fails.
enum Flaw {
    NotGeneric,
    Final(NoProjection),
}

/// Each polygon has at least three corners, and no two in a row are equal.
pub(crate) fn projection(
    polygons: &[Vec<Corner>],
    most_crossings: usize,
) -> Result<GaussDiagram, NoProjection> {
    // The first shears are slight, so that they add few crossings.
    const SCALE: u32 = 10_007;
    for step in 0_u64.. {
        let (a, b) = (IBig::from(step) * 97, IBig::from(step).pow(2) * 61);
        let sheared = |[x, y, z]: &Corner| [x * SCALE + z * &a, y * SCALE + z * &b, z.clone()];
        let polygons: Vec<Vec<Corner>> =
            polygons.iter().map(|corners| corners.iter().map(sheared).collect()).collect();
        match from_above(&polygons, most_crossings) {
            Ok(link) => return Ok(link),
            Err(Flaw::Final(failure)) => return Err(failure),
            Err(Flaw::NotGeneric) => {}
        }
    }
    unreachable!("some view is generic")
}

struct Side<'a> {
    from: &'a Corner,
    to: &'a Corner,
    along: Corner,
    /// The side that starts where this one ends.
    next: usize,
}

impl Side<'_> {
    fn least(&self, axis: usize) -> &IBig {
        (&self.from[axis]).min(&self.to[axis])
    }

    fn most(&self, axis: usize) -> &IBig {
        (&self.from[axis]).max(&self.to[axis])
    }

    fn overlaps(&self, other: &Self, axis: usize) -> bool {
        self.least(axis) <= other.most(axis) && other.least(axis) <= self.most(axis)
    }
}

/// How far along its side a passage is: a fraction with a positive denominator.
struct Place(IBig, IBig);

impl Place {
    fn compare(&self, other: &Self) -> Ordering {
        (&self.0 * &other.1).cmp(&(&other.0 * &self.1))
    }
}

fn minus(a: &Corner, b: &Corner) -> Corner {
    [0, 1, 2].map(|axis| &a[axis] - &b[axis])
}

/// One coordinate of the cross product.
fn cross(a: &Corner, b: &Corner, axis: usize) -> IBig {
    let (i, j) = ((axis + 1) % 3, (axis + 2) % 3);
    &a[i] * &b[j] - &a[j] * &b[i]
}

fn are_parallel(a: &Corner, b: &Corner) -> bool {
    (0..3).all(|axis| cross(a, b, axis).is_zero())
}

fn from_above(polygons: &[Vec<Corner>], most_crossings: usize) -> Result<GaussDiagram, Flaw> {
    let mut sides: Vec<Side> = Vec::new();
    for corners in polygons {
        let first = sides.len();
        for (index, from) in corners.iter().enumerate() {
            let next = (index + 1) % corners.len();
            let to = &corners[next];
            sides.push(Side { from, to, along: minus(to, from), next: first + next });
        }
    }
    check_corners(&sides)?;

    // Sweeping from left to right leaves few pairs to try.
    let mut order: Vec<usize> = (0..sides.len()).collect();
    order.shared_sort_by(|&a, &b| sides[a].least(0).cmp(sides[b].least(0)));
    let mut passages: Vec<Vec<(Place, Passage)>> = sides.iter().map(|_| Vec::new()).collect();
    let mut positive = Vec::new();
    for (rank, &a) in order.iter().enumerate() {
        for &b in order[rank + 1..].iter().take_while(|&&b| sides[a].overlaps(&sides[b], 0)) {
            if sides[a].next == b || sides[b].next == a || !sides[a].overlaps(&sides[b], 1) {
                continue;
            }
            let Some(Meeting { places, first_is_over, is_positive }) = meeting(&sides, [a, b])?
            else {
                continue;
            };
            if positive.len() == most_crossings {
                return Err(Flaw::Final(NoProjection::TooManyCrossings));
            }
            let ([on_a, on_b], crossing) = (places, positive.len());
            passages[a].push((on_a, Passage { crossing, over: first_is_over }));
            passages[b].push((on_b, Passage { crossing, over: !first_is_over }));
            positive.push(is_positive);
        }
    }

    for on_side in &mut passages {
        on_side.shared_sort_by(|a, b| a.0.compare(&b.0));
        if on_side.windows(2).any(|pair| pair[0].0.compare(&pair[1].0).is_eq()) {
            return Err(Flaw::NotGeneric);
        }
    }
    let mut by_side = passages.into_iter();
    let component = |corners: &Vec<Corner>| {
        by_side.by_ref().take(corners.len()).flatten().map(|(_, passage)| passage).collect()
    };
    Ok(GaussDiagram { components: polygons.iter().map(component).collect(), positive })
}

/// No side may be seen as a point, or double back on the one before it.
fn check_corners(sides: &[Side]) -> Result<(), Flaw> {
    for (index, side) in sides.iter().enumerate() {
        let (a, b) = (&side.along, &sides[side.next].along);
        let seen = &a[0] * &b[0] + &a[1] * &b[1];
        if are_parallel(a, b) && &seen + &a[2] * &b[2] < IBig::ZERO {
            return Err(Flaw::Final(NoProjection::Touches([index, side.next])));
        } else if cross(a, b, 2).is_zero() && seen <= IBig::ZERO {
            return Err(Flaw::NotGeneric);
        }
    }
    Ok(())
}

struct Meeting {
    places: [Place; 2],
    first_is_over: bool,
    is_positive: bool,
}

/// For two sides that share no corner, and whose extents in x and y overlap.
fn meeting(sides: &[Side], pair: [usize; 2]) -> Result<Option<Meeting>, Flaw> {
    let [a, b] = pair.map(|index| &sides[index]);
    let touching = Flaw::Final(NoProjection::Touches([pair[0].min(pair[1]), pair[0].max(pair[1])]));
    let (between, turn) = (minus(b.from, a.from), cross(&a.along, &b.along, 2));
    if turn.is_zero() {
        let is_one_line = are_parallel(&a.along, &b.along) && are_parallel(&a.along, &between);
        return match cross(&between, &a.along, 2).is_zero() {
            false => Ok(None),
            true if is_one_line && a.overlaps(b, 2) => Err(touching),
            true => Err(Flaw::NotGeneric),
        };
    }

    let (turns_left, whole) = (turn > IBig::ZERO, turn.clone().abs());
    let parts = [&b.along, &a.along].map(|along| cross(&between, along, 2) * turn.signum());
    if parts.iter().any(|part| *part < IBig::ZERO || *part > whole) {
        return Ok(None);
    }
    let height = |side: &Side, part: &IBig| &side.from[2] * &whole + &side.along[2] * part;
    let first_is_over = match height(a, &parts[0]).cmp(&height(b, &parts[1])) {
        Ordering::Equal => return Err(touching),
        order => order.is_gt(),
    };
    if parts.iter().any(|part| part.is_zero() || *part == whole) {
        return Err(Flaw::NotGeneric);
    }
    let places = parts.map(|part| Place(part, whole.clone()));
    Ok(Some(Meeting { places, first_is_over, is_positive: first_is_over == turns_left }))
}
