//! Sparse matrices, and the elimination of their unit pivots.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet, BinaryHeap};

use dashu_int::IBig;

use super::propagation;
use crate::{Budget, OutOfBudget};

const MAX_DENSE_ENTRIES: usize = 4_000_000;

/// A commutative ring whose default value is zero.
pub(crate) trait Ring: Clone + Default {
    fn is_zero(&self) -> bool;
    fn inverse(&self) -> Option<Self>;
    fn plus(&self, other: &Self) -> Self;
    fn negated(&self) -> Self;
    fn times(&self, other: &Self) -> Self;
    /// A rough cost of computing with this element.
    fn size(&self) -> usize;
}

impl Ring for IBig {
    fn is_zero(&self) -> bool {
        *self == IBig::ZERO
    }
    fn inverse(&self) -> Option<Self> {
        (*self == IBig::ONE || *self == IBig::NEG_ONE).then(|| self.clone())
    }
    fn plus(&self, other: &Self) -> Self {
        self + other
    }
    fn negated(&self) -> Self {
        -self
    }
    fn times(&self, other: &Self) -> Self {
        self * other
    }
    fn size(&self) -> usize {
        1
    }
}

/// The relations (rows) of a module on some generators (columns).
pub(crate) struct SparseMatrix<R> {
    rows: Vec<BTreeMap<usize, R>>,
    rows_of_column: Vec<BTreeSet<usize>>,
}

/// A smaller presentation of the same module.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Reduced<R> {
    /// How many generators are left, those in no relation included.
    pub generators: usize,
    /// The relations, with a column for each generator that occurs in one.
    pub rows: Vec<Vec<R>>,
}

impl<R: Ring> SparseMatrix<R> {
    pub fn new(rows: usize, columns: usize) -> Self {
        Self { rows: vec![BTreeMap::new(); rows], rows_of_column: vec![BTreeSet::new(); columns] }
    }

    pub fn add(&mut self, row: usize, column: usize, value: &R) {
        let sum = self.rows[row].remove(&column).unwrap_or_default().plus(value);
        if sum.is_zero() {
            self.rows_of_column[column].remove(&row);
        } else {
            self.rows[row].insert(column, sum);
            self.rows_of_column[column].insert(row);
        }
    }

    pub fn entry(&self, row: usize, column: usize) -> R {
        self.rows[row].get(&column).cloned().unwrap_or_default()
    }

    /// Sets the fullest column to zero.
    pub fn clear_fullest_column(&mut self) {
        let columns = 0..self.rows_of_column.len();
        if let Some(column) = columns.max_by_key(|&column| self.rows_of_column[column].len()) {
            for row in std::mem::take(&mut self.rows_of_column[column]) {
                self.rows[row].remove(&column);
            }
        }
    }

    /// Eliminates every generator that a relation solves for: by substitution, and then by any
    /// units that are left, cheapest first.
    pub fn reduce(mut self, budget: &Budget) -> Result<Reduced<R>, OutOfBudget> {
        let mut generators = self.rows_of_column.len();
        let shape = |row: &BTreeMap<usize, R>| {
            row.iter().map(|(&column, value)| (column, value.inverse().is_some())).collect()
        };
        let shapes: Vec<propagation::Row> = self.rows.iter().map(shape).collect();
        for (row, column) in propagation::pivots(&shapes, generators, budget)? {
            let inverse = self
                .entry(row, column)
                .inverse()
                .expect("substitution leaves later pivots as they were");
            self.eliminate(row, column, &inverse, budget)?;
            generators -= 1;
        }
        let mut queue: BinaryHeap<_> = (0..self.rows.len()).map(|row| Reverse((0, row))).collect();
        while let Some(Reverse((queued_cost, row))) = queue.pop() {
            let Some((cost, column, inverse)) = self.cheapest_pivot(row) else { continue };
            if cost > queued_cost {
                queue.push(Reverse((cost, row)));
                continue;
            }
            let changed = self.eliminate(row, column, &inverse, budget)?;
            queue.extend(changed.into_iter().map(|row| Reverse((0, row))));
            generators -= 1;
        }
        let used = |&column: &usize| !self.rows_of_column[column].is_empty();
        let columns: Vec<usize> = (0..self.rows_of_column.len()).filter(used).collect();
        let rows: Vec<usize> = (0..self.rows.len()).filter(|&r| !self.rows[r].is_empty()).collect();
        if rows.len().saturating_mul(columns.len()) > MAX_DENSE_ENTRIES {
            return Err(OutOfBudget::Memory);
        }
        let dense = |&row: &usize| columns.iter().map(|&column| self.entry(row, column)).collect();
        Ok(Reduced { generators, rows: rows.iter().map(dense).collect() })
    }

    /// The unit in a row that causes the least fill, as (cost, column, inverse).
    fn cheapest_pivot(&self, row: usize) -> Option<(usize, usize, R)> {
        let weight: usize = self.rows[row].values().map(R::size).sum();
        let units = self.rows[row].iter().filter_map(|(&column, value)| {
            let inverse = value.inverse()?;
            let others = self.rows_of_column[column].len() - 1;
            Some((others.saturating_mul(weight - 1), column, inverse))
        });
        units.min_by_key(|&(cost, column, _)| (cost, column))
    }

    /// Removes a pivot's row and column, and returns the rows that changed.
    fn eliminate(
        &mut self,
        row: usize,
        column: usize,
        inverse: &R,
        budget: &Budget,
    ) -> Result<BTreeSet<usize>, OutOfBudget> {
        let mut pivot_row = std::mem::take(&mut self.rows[row]);
        for &column in pivot_row.keys() {
            self.rows_of_column[column].remove(&row);
        }
        pivot_row.remove(&column);
        let changed = std::mem::take(&mut self.rows_of_column[column]);
        for &other in &changed {
            budget.check()?;
            let entry = self.rows[other].remove(&column).unwrap_or_default();
            let factor = entry.times(inverse).negated();
            for (&column, value) in &pivot_row {
                self.add(other, column, &factor.times(value));
            }
        }
        Ok(changed)
    }
}
