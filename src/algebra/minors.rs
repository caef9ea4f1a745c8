//! The gcd of all minors of each order, without listing the minors.
//!
//! At stage k of Bareiss's elimination the entries are the k-minors that border the pivots so far.
//! Their gcd is a multiple of the gcd of *all* k-minors. The two hold the same power of a prime π
//! whenever each earlier pivot held the least power of π in its stage, for then the elimination is
//! that of the Smith form over the ring localized at π. So one pass gives upper bounds and settles
//! most primes, and further passes choose their pivots to suit the primes still in doubt. Sets of
//! primes are held as products, so nothing is ever factored.

use super::gcd::{coprime_part, gcd};
use super::{Laurent, Ring};
use crate::{Budget, OutOfBudget};

type Matrix = Vec<Vec<Laurent>>;

/// The normalized gcds of the minors of order 1, 2, …, up to the rank.
pub(crate) fn gcds_of_minors(
    matrix: &Matrix,
    budget: &Budget,
) -> Result<Vec<Laurent>, OutOfBudget> {
    let mut bounds = Vec::new();
    let mut excesses = Vec::new();
    eliminate(matrix, budget, |stage_gcd, pivots| {
        bounds.push(stage_gcd.clone());
        excesses.push(excess(pivots[0], stage_gcd));
        0
    })?;
    let Some(top) = bounds.last() else { return Ok(bounds) };

    // The last pivot leads to no further stage, so it casts no doubt.
    excesses.pop();
    let settled = excesses.iter().fold(top.clone(), |rest, excess| coprime_part(&rest, excess));
    let mut in_doubt = coprime_part(top, &settled);
    for order in (1..bounds.len()).rev() {
        bounds[order - 1] = gcd(&bounds[order - 1], &bounds[order]);
    }

    while !in_doubt.is_unit() {
        let mut served = in_doubt.clone();
        let mut bound = bounds.iter_mut();
        eliminate(matrix, budget, |stage_gcd, pivots| {
            let bound = bound.next().expect("every pass finds the same rank");
            *bound = gcd(bound, stage_gcd);
            let rests = pivots.iter().map(|p| coprime_part(&served, &excess(p, stage_gcd)));
            let choice = rests.enumerate().find(|(_, rest)| !rest.is_unit());
            let (index, rest) = choice.expect("the excesses have no common prime");
            served = rest;
            index
        })?;
        in_doubt = coprime_part(&in_doubt, &served);
    }
    Ok(bounds)
}

fn excess(pivot: &Laurent, stage_gcd: &Laurent) -> Laurent {
    pivot.divided_by(stage_gcd).expect("a gcd divides")
}

/// Bareiss's elimination. At each stage, `choose` gets the gcd of the entries and the possible
/// pivots, smallest first, and returns the index of one.
fn eliminate(
    matrix: &Matrix,
    budget: &Budget,
    mut choose: impl FnMut(&Laurent, &[&Laurent]) -> usize,
) -> Result<(), OutOfBudget> {
    let mut matrix = matrix.clone();
    let mut previous = Laurent::one();
    loop {
        let mut places: Vec<(usize, usize)> = (0..matrix.len())
            .flat_map(|row| (0..matrix[row].len()).map(move |column| (row, column)))
            .filter(|&(row, column)| !matrix[row][column].is_zero())
            .collect();
        if places.is_empty() {
            return Ok(());
        }
        places.sort_by_key(|&(row, column)| matrix[row][column].size());
        let pivots: Vec<&Laurent> = places.iter().map(|&(r, c)| &matrix[r][c]).collect();
        let (row, column) = places[choose(&gcd_of_all(&pivots, budget)?, &pivots)];

        let mut pivot_row = matrix.swap_remove(row);
        let pivot = pivot_row.swap_remove(column);
        for row in &mut matrix {
            let factor = row.swap_remove(column).negated();
            for (entry, above) in row.iter_mut().zip(&pivot_row) {
                budget.check()?;
                let cross = entry.times(&pivot).plus(&factor.times(above));
                *entry = cross.divided_by(&previous).expect("Sylvester's identity");
            }
        }
        previous = pivot;
    }
}

fn gcd_of_all(entries: &[&Laurent], budget: &Budget) -> Result<Laurent, OutOfBudget> {
    let mut common = Laurent::default();
    for entry in entries {
        if common.is_unit() {
            break;
        }
        budget.check()?;
        if entry.divided_by(&common).is_none() {
            common = gcd(&common, entry);
        }
    }
    Ok(common)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::testing::seeded;

    /// Entries are products of a few primes, so that the first pivots are often unlucky.
    fn matrices() -> impl Strategy<Value = Matrix> {
        let factors: [&[i32]; 7] = [&[], &[2], &[3], &[-1, 1], &[1, 1], &[1, -1, 1], &[-1]];
        let entry = prop::collection::vec(prop::sample::select(factors.to_vec()), 1..4).prop_map(
            |chosen| {
                chosen.iter().fold(Laurent::one(), |p, f| p.times(&Laurent::new(0, f.to_vec())))
            },
        );
        (1..5usize, 1..5usize).prop_flat_map(move |(rows, columns)| {
            prop::collection::vec(prop::collection::vec(entry.clone(), columns), rows)
        })
    }

    proptest! {
        #![proptest_config(seeded(2000))]

        #[test]
        fn agrees_with_listing_every_minor(matrix in matrices()) {
            let literal = crate::algebra::gcds_of_all_minors(&matrix);
            prop_assert_eq!(gcds_of_minors(&matrix, &Budget::unlimited()).unwrap(), literal);
        }
    }
}
