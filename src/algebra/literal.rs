//! The definition of the gcds of minors, followed slowly, for tests to compare with.

use super::Domain;
use crate::Budget;

fn determinant<R: Domain>(matrix: &[Vec<R>], rows: &[usize], columns: &[usize]) -> R {
    let Some((&row, other_rows)) = rows.split_first() else { return R::unity() };
    (0..columns.len()).fold(R::default(), |sum, index| {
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
pub(crate) fn gcds_of_all_minors<R: Domain>(matrix: &[Vec<R>]) -> Vec<R> {
    let gcds = (1..=matrix.len()).map(|order| {
        let mut common = R::default();
        for rows in subsets(matrix.len(), order) {
            for columns in subsets(matrix[0].len(), order) {
                common = common
                    .gcd(&determinant(matrix, &rows, &columns), &Budget::unlimited())
                    .unwrap();
            }
        }
        common
    });
    gcds.take_while(|common| !common.is_zero()).collect()
}
