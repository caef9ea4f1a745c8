//! Counting the solutions of linear equations modulo n.

use dashu_int::IBig;
use dashu_int::ops::{Gcd, RemEuclid};

use super::sparse::Reduced;
use crate::{Budget, OutOfBudget};

/// How many vectors over ℤ/modulus satisfy every relation.
pub(crate) fn count_solutions(
    system: &Reduced<IBig>,
    modulus: u32,
    budget: &Budget,
) -> Result<IBig, OutOfBudget> {
    let big_modulus = IBig::from(modulus);
    let residue = |entry: &IBig| {
        u64::try_from(entry.rem_euclid(&big_modulus)).expect("a residue is below the modulus")
    };
    let rows = system.rows.iter().map(|row| row.iter().map(residue).collect()).collect();
    let diagonal = diagonalize(rows, modulus.into(), budget)?;
    let free = big_modulus.pow(system.generators - diagonal.len());
    Ok(diagonal.iter().fold(free, |count, &entry| count * entry.gcd(u64::from(modulus))))
}

/// The non-zero entries of a diagonal form, reached by Euclid's algorithm on rows and columns.
fn diagonalize(
    mut rows: Vec<Vec<u64>>,
    modulus: u64,
    budget: &Budget,
) -> Result<Vec<u64>, OutOfBudget> {
    let mut diagonal = Vec::new();
    while let Some((pivot, row, column)) = smallest_entry(&rows) {
        budget.check()?;
        let mut pivot_row = rows.swap_remove(row);
        for row in &mut rows {
            let factor = row[column] / pivot;
            for (entry, above) in row.iter_mut().zip(&pivot_row) {
                *entry = (*entry + modulus - factor * above % modulus) % modulus;
            }
        }
        if rows.iter().all(|row| row[column] == 0) {
            // Column operations now touch the pivot's row alone.
            pivot_row.iter_mut().for_each(|entry| *entry %= pivot);
            if pivot_row.iter().all(|&entry| entry == 0) {
                diagonal.push(pivot);
                continue;
            }
            pivot_row[column] = pivot;
        }
        rows.push(pivot_row);
    }
    Ok(diagonal)
}

fn smallest_entry(rows: &[Vec<u64>]) -> Option<(u64, usize, usize)> {
    let entries = rows.iter().enumerate().flat_map(|(row, entries)| {
        entries.iter().enumerate().map(move |(column, &entry)| (entry, row, column))
    });
    entries.filter(|&(entry, ..)| entry != 0).min()
}
