//! The gcd of all minors of each order, without listing the minors.
//!
//! At stage k of Bareiss's elimination the entries are the k-minors that border the pivots so far.
//! Their gcd is a multiple of the gcd of *all* k-minors. The two hold the same power of a prime π
//! whenever each earlier pivot held the least power of π in its stage, for then the elimination is
//! that of the Smith form over the ring localized at π. So one pass gives upper bounds and settles
//! most primes, and further passes choose their pivots to suit the primes still in doubt. Sets of
//! primes are held as products, so nothing is ever factored.

use super::Domain;
use super::bareiss::Bareiss;
use crate::{Budget, OutOfBudget};

/// How many of the cheapest pivots are tried for one that suits every prime still served.
const PIVOTS_TRIED: usize = 12;

/// The normalized gcds of the minors of order 1, 2, …, up to the rank.
pub(crate) fn gcds_of_minors<R: Domain>(
    matrix: &[Vec<R>],
    budget: &Budget,
) -> Result<Vec<R>, OutOfBudget> {
    let (mut bounds, mut excesses) = (Vec::new(), Vec::new());
    let mut stage = Bareiss::new(matrix, "Finding minors", budget);
    while let Some(&place) = stage.places()?.first() {
        let stage_gcd = stage.gcd()?;
        excesses.push(stage.entry(place)?.exact_quotient(&stage_gcd, budget)?);
        bounds.push(stage_gcd);
        stage.eliminate(place)?;
    }
    let Some(top) = bounds.last() else { return Ok(bounds) };

    // The last pivot leads to no further stage, so it casts no doubt.
    excesses.pop();
    let settled = excesses.iter().try_fold(top.clone(), |rest, e| rest.coprime_part(e, budget))?;
    let mut in_doubt = top.exact_quotient(&settled, budget)?;
    for order in (1..bounds.len()).rev() {
        bounds[order - 1] = bounds[order - 1].gcd(&bounds[order], budget)?;
    }
    while !in_doubt.is_invertible() {
        let served = settle(matrix, &in_doubt, &mut bounds, budget)?;
        in_doubt = in_doubt.coprime_part(&served, budget)?;
    }
    Ok(bounds)
}

/// A pass that makes the bounds exact for some of the primes, and returns those.
fn settle<R: Domain>(
    matrix: &[Vec<R>],
    primes: &R,
    bounds: &mut [R],
    budget: &Budget,
) -> Result<R, OutOfBudget> {
    let mut served = primes.clone();
    let mut stage = Bareiss::new(matrix, "Settling common factors", budget);
    for bound in bounds {
        let stage_gcd = stage.gcd()?;
        *bound = bound.gcd(&stage_gcd, budget)?;
        let mut best: Option<(R, _)> = None;
        for (tried, place) in stage.places()?.into_iter().enumerate() {
            let excess = stage.entry(place)?.exact_quotient(&stage_gcd, budget)?;
            let rest = served.coprime_part(&excess, budget)?;
            let suits_all = served.exact_quotient(&rest, budget)?.is_invertible();
            if suits_all || (best.is_none() && !rest.is_invertible()) {
                best = Some((rest, place));
            }
            if suits_all || (best.is_some() && tried >= PIVOTS_TRIED) {
                break;
            }
        }
        let place;
        (served, place) = best.expect("the excesses have no common prime");
        stage.eliminate(place)?;
    }
    Ok(served)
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
