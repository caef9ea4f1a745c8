//! The gcd of all minors of each order, without listing the minors.
//!
//! At stage k of Bareiss's elimination the entries are the k-minors that border the pivots so far.
//! Their gcd is a multiple of the gcd of *all* k-minors. The two hold the same power of a prime π
//! whenever each earlier pivot held the least power of π in its stage, for then the elimination is
//! that of the Smith form over the ring localized at π. So one pass gives upper bounds and settles
//! most primes, and further passes choose their pivots to suit the primes still in doubt. Sets of
//! primes are held as products, so nothing is ever factored.

use super::Domain;
use crate::{Budget, OutOfBudget};

/// The normalized gcds of the minors of order 1, 2, …, up to the rank.
pub(crate) fn gcds_of_minors<R: Domain>(
    matrix: &[Vec<R>],
    budget: &Budget,
) -> Result<Vec<R>, OutOfBudget> {
    let mut bounds = Vec::new();
    let mut excesses = Vec::new();
    eliminate(matrix, "Finding minors", budget, &mut |stage_gcd, pivots| {
        bounds.push(stage_gcd.clone());
        excesses.push(pivots[0].exact_quotient(stage_gcd, budget)?);
        Ok(0)
    })?;
    let Some(top) = bounds.last() else { return Ok(bounds) };

    // The last pivot leads to no further stage, so it casts no doubt.
    excesses.pop();
    let settled = excesses.iter().try_fold(top.clone(), |rest, e| rest.coprime_part(e, budget))?;
    let mut in_doubt = top.exact_quotient(&settled, budget)?;
    for order in (1..bounds.len()).rev() {
        bounds[order - 1] = bounds[order - 1].gcd(&bounds[order], budget)?;
    }

    while !in_doubt.is_invertible() {
        let mut served = in_doubt.clone();
        let mut bound = bounds.iter_mut();
        eliminate(matrix, "Settling common factors", budget, &mut |stage_gcd, pivots| {
            let bound = bound.next().expect("every pass finds the same rank");
            *bound = bound.gcd(stage_gcd, budget)?;
            for (index, pivot) in pivots.iter().enumerate() {
                let rest =
                    served.coprime_part(&pivot.exact_quotient(stage_gcd, budget)?, budget)?;
                if !rest.is_invertible() {
                    served = rest;
                    return Ok(index);
                }
            }
            unreachable!("the excesses have no common prime")
        })?;
        in_doubt = in_doubt.coprime_part(&served, budget)?;
    }
    Ok(bounds)
}

/// Gets the gcd of a stage's entries and the possible pivots, smallest first, and returns the
/// index of one.
type Chooser<'a, R> = dyn FnMut(&R, &[&R]) -> Result<usize, OutOfBudget> + 'a;

/// Bareiss's elimination.
fn eliminate<R: Domain>(
    matrix: &[Vec<R>],
    task: &'static str,
    budget: &Budget,
    choose: &mut Chooser<R>,
) -> Result<(), OutOfBudget> {
    let mut matrix = matrix.to_vec();
    let mut previous = R::unity();
    let stages = matrix.len().min(matrix.first().map_or(0, Vec::len));
    for stage in 0..stages {
        let mut places: Vec<(usize, usize)> = (0..matrix.len())
            .flat_map(|row| (0..matrix[row].len()).map(move |column| (row, column)))
            .filter(|&(row, column)| !matrix[row][column].is_zero())
            .collect();
        if places.is_empty() {
            break;
        }
        places.sort_by_key(|&(row, column)| matrix[row][column].size());
        let pivots: Vec<&R> = places.iter().map(|&(r, c)| &matrix[r][c]).collect();
        budget.check_room(pivots.iter().map(|pivot| pivot.size()).sum(), super::TERM_BYTES)?;
        let (row, column) = places[choose(&R::gcd_of_all(&pivots, budget)?, &pivots)?];

        let mut pivot_row = matrix.swap_remove(row);
        let pivot = pivot_row.swap_remove(column);
        for row in &mut matrix {
            let factor = row.swap_remove(column).negated();
            for (entry, above) in row.iter_mut().zip(&pivot_row) {
                budget.step(task, stage, stages)?;
                let cross = entry.times_within(&pivot, budget)?;
                let cross = cross.plus(&factor.times_within(above, budget)?);
                // Sylvester's identity makes the division exact.
                *entry = cross.exact_quotient(&previous, budget)?;
            }
        }
        previous = pivot;
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::algebra::{Laurent, Ring};
    use crate::testing::seeded;

    /// Entries are products of a few primes, so that the first pivots are often unlucky.
    fn matrices() -> impl Strategy<Value = Vec<Vec<Laurent>>> {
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
