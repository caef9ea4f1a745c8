//! The definition of the gcds of minors, followed slowly, for tests to compare with.

use super::gcd::gcd;
use super::{Laurent, Ring};

fn determinant(matrix: &[Vec<Laurent>], rows: &[usize], columns: &[usize]) -> Laurent {
    let Some((&row, other_rows)) = rows.split_first() else { return Laurent::one() };
    (0..columns.len()).fold(Laurent::default(), |sum, index| {
        let rest = [&columns[..index], &columns[index + 1..]].concat();
        let term = matrix[row][columns[index]].times(&determinant(matrix, other_rows, &rest));
        sum.plus(&if index % 2 == 0 { term } else { term.negated() })
    })
}

fn subsets(of: usize, size: usize) -> impl Iterator<Item = Vec<usize>> {
    let masks = (0..1u32 << of).filter(move |mask| mask.count_ones() as usize == size);
    masks.map(move |mask| (0..of).filter(|bit| mask >> bit & 1 == 1).collect())
}

/// For the orders 1, 2, …, up to the rank.
pub(crate) fn gcds_of_all_minors(matrix: &[Vec<Laurent>]) -> Vec<Laurent> {
    let gcds = (1..=matrix.len()).map(|order| {
        let mut common = Laurent::default();
        for rows in subsets(matrix.len(), order) {
            for columns in subsets(matrix[0].len(), order) {
                common = gcd(&common, &determinant(matrix, &rows, &columns));
            }
        }
        common
    });
    gcds.take_while(|common| !common.is_zero()).collect()
}
