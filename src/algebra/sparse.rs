//! Sparse matrices, and the elimination of their unit pivots.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet, BinaryHeap};

use super::{Domain, Ring, TERM_BYTES, propagation};
use crate::{Budget, OutOfBudget};

/// The relations (rows) of a module on some generators (columns).
pub(crate) struct SparseMatrix<R> {
    rows: Vec<BTreeMap<usize, R>>,
    rows_of_column: Vec<BTreeSet<usize>>,
    is_eliminated: Vec<bool>,
    /// The sum of the entries' sizes.
    terms: usize,
}

/// A smaller presentation of the same module.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Reduced<R> {
    /// The generators that are left in some relation.
    pub columns: Vec<usize>,
    /// Those that are left in none.
    pub free: Vec<usize>,
    pub rows: Vec<Vec<R>>,
}

impl<R> Reduced<R> {
    pub fn generators(&self) -> usize {
        self.columns.len() + self.free.len()
    }
}

/// Chooses the pivots of the substitution, from the rows and the number of columns.
type Plan = fn(&[propagation::Row], usize, &Budget) -> Result<propagation::Pivots, OutOfBudget>;

/// Hears of each eliminated generator: its column, its pivot's inverse, and the rest of that row.
type Listener<'a, R> = dyn FnMut(usize, &R, &BTreeMap<usize, R>) + 'a;

impl<R: Ring> SparseMatrix<R> {
    pub fn new(rows: usize, columns: usize) -> Self {
        Self {
            rows: vec![BTreeMap::new(); rows],
            rows_of_column: vec![BTreeSet::new(); columns],
            is_eliminated: vec![false; columns],
            terms: 0,
        }
    }

    pub fn add(&mut self, row: usize, column: usize, value: R) {
        let old = self.take(row, column);
        self.put(row, column, if old.is_zero() { value } else { old.plus(&value) });
    }

    /// An entry that is taken must be put back.
    fn take(&mut self, row: usize, column: usize) -> R {
        let Some(entry) = self.rows[row].get_mut(&column) else { return R::default() };
        self.terms -= entry.size();
        std::mem::take(entry)
    }

    fn put(&mut self, row: usize, column: usize, value: R) {
        if value.is_zero() {
            self.rows[row].remove(&column);
            self.rows_of_column[column].remove(&row);
        } else {
            self.terms += value.size();
            if self.rows[row].insert(column, value).is_none() {
                self.rows_of_column[column].insert(row);
            }
        }
    }

    pub fn entry(&self, row: usize, column: usize) -> R {
        self.rows[row].get(&column).cloned().unwrap_or_default()
    }

    /// Sets the fullest of these columns to zero.
    pub fn clear_fullest_column(&mut self, columns: &mut dyn Iterator<Item = usize>) {
        if let Some(column) = columns.max_by_key(|&column| self.rows_of_column[column].len()) {
            for row in std::mem::take(&mut self.rows_of_column[column]) {
                self.terms -= self.rows[row].remove(&column).map_or(0, |entry| entry.size());
            }
        }
    }

    /// Eliminates every generator that a relation solves for: by substitution, and then by any
    /// units that are left, cheapest first.
    pub fn reduce(self, budget: &Budget) -> Result<Reduced<R>, OutOfBudget>
    where
        R: Domain,
    {
        let is_small = self.rows.len() < R::FEWEST_PLANNED;
        let plan: Plan = if is_small { propagation::pivots } else { propagation::shallow_pivots };
        self.reduce_and_tell(plan, budget, &mut |_, _, _| {})
    }

    pub(super) fn reduce_and_tell(
        mut self,
        plan: Plan,
        budget: &Budget,
        listener: &mut Listener<R>,
    ) -> Result<Reduced<R>, OutOfBudget> {
        let generators = self.rows_of_column.len();
        let mut done = 0;
        let mut eliminate = |matrix: &mut Self, row, column, inverse: R| {
            budget.step("Eliminating generators", done, generators)?;
            done += 1;
            matrix.eliminate(row, column, &inverse, budget, listener)
        };
        let shape = |row: &BTreeMap<usize, R>| {
            row.iter().map(|(&column, value)| (column, value.inverse().is_some())).collect()
        };
        let shapes: Vec<propagation::Row> = self.rows.iter().map(shape).collect();
        for (row, column) in plan(&shapes, generators, budget)? {
            let inverse = self
                .entry(row, column)
                .inverse()
                .expect("substitution leaves later pivots as they were");
            eliminate(&mut self, row, column, inverse)?;
        }
        let mut queue: BinaryHeap<_> = (0..self.rows.len()).map(|row| Reverse((0, row))).collect();
        while let Some(Reverse((queued_cost, row))) = queue.pop() {
            let Some((cost, column, inverse)) = self.cheapest_pivot(row) else { continue };
            if cost > queued_cost {
                queue.push(Reverse((cost, row)));
                continue;
            }
            let changed = eliminate(&mut self, row, column, inverse)?;
            queue.extend(changed.into_iter().map(|row| Reverse((0, row))));
        }
        let left = (0..generators).filter(|&column| !self.is_eliminated[column]);
        let (free, columns): (Vec<_>, Vec<_>) =
            left.partition(|&c| self.rows_of_column[c].is_empty());
        let rows: Vec<usize> = (0..self.rows.len()).filter(|&r| !self.rows[r].is_empty()).collect();
        budget.check_room(rows.len(), columns.len().saturating_mul(4 * TERM_BYTES))?;
        let dense = |&row: &usize| columns.iter().map(|&column| self.entry(row, column)).collect();
        Ok(Reduced { rows: rows.iter().map(dense).collect(), columns, free })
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
        listener: &mut Listener<R>,
    ) -> Result<BTreeSet<usize>, OutOfBudget> {
        let mut pivot_row = std::mem::take(&mut self.rows[row]);
        for (&column, value) in &pivot_row {
            self.rows_of_column[column].remove(&row);
            self.terms -= value.size();
        }
        pivot_row.remove(&column);
        self.is_eliminated[column] = true;
        listener(column, inverse, &pivot_row);
        let changed = std::mem::take(&mut self.rows_of_column[column]);
        let minus_inverse = inverse.negated();
        for &other in &changed {
            budget.check_room(self.terms, TERM_BYTES)?;
            let entry = self.rows[other].remove(&column).unwrap_or_default();
            self.terms -= entry.size();
            let factor = entry.times(&minus_inverse);
            for (&column, value) in &pivot_row {
                let sum = self.take(other, column).plus_product(&factor, value, budget)?;
                self.put(other, column, sum);
            }
        }
        Ok(changed)
    }
}
