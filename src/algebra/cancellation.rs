//! Shrinks a sparse integer matrix with far more rows than its rank, before it is diagonalized.
//!
//! The rows are relations between the columns. They are read one at a time, always one with the
//! fewest columns that no earlier row had. A row with an entry ±1 cancels against that column, which
//! from then on stands for a combination of the columns that are still alive. In this order few are
//! alive at once, so the combinations stay short, and the rows that wait are never touched. The rows
//! that cancel nothing are merged into a basis of the lattice that they span.

use std::collections::VecDeque;

use dashu_int::IBig;

use super::coefficients::add_multiple;
use super::diagonal::ENTRY_BYTES;
use super::{Ring, Vector, plus_multiple};
use crate::{Budget, OutOfBudget};

const ROWS_PER_CHECK: usize = 16;

/// The matrix has the diagonal form of `rest`, with a 1 more for each cancelled row.
pub(crate) struct Cancelled {
    /// Their entries in some columns form a square matrix that is invertible over ℤ.
    pub rows: Vec<u32>,
    pub rest: Vec<Vector>,
}

pub(crate) fn cancel(
    rows: &[Vector],
    columns: usize,
    budget: &Budget,
) -> Result<Cancelled, OutOfBudget> {
    let mut combinations = Combinations::new(columns);
    let given: usize = rows.iter().map(Vec::len).sum();
    let (mut cancelled, mut others) = (Vec::new(), Vec::new());
    for (done, row) in reading_order(rows, columns, budget)?.into_iter().enumerate() {
        if done.is_multiple_of(ROWS_PER_CHECK) {
            budget.step("Cancelling cubes", done, rows.len())?;
            budget.check_room(given + combinations.entries, ENTRY_BYTES)?;
        }
        let relation = combinations.rewritten(&rows[row as usize]);
        if relation.is_empty() {
            continue;
        }
        if combinations.cancel(&relation) { cancelled.push(row) } else { others.push(row) }
    }

    let mut lattice = Lattice { rows: vec![Vec::new(); columns], entries: 0 };
    for (done, &row) in others.iter().enumerate() {
        if done.is_multiple_of(ROWS_PER_CHECK) {
            budget.step("Merging relations", done, others.len())?;
            budget.check_room(given + combinations.entries + lattice.entries, ENTRY_BYTES)?;
        }
        lattice.insert(combinations.rewritten(&rows[row as usize]), budget)?;
    }
    let rest = lattice.rows.into_iter().filter(|row| !row.is_empty()).collect();
    Ok(Cancelled { rows: cancelled, rest })
}

/// The rows that are not zero, each with the fewest columns that the rows before it lack.
fn reading_order(
    rows: &[Vector],
    columns: usize,
    budget: &Budget,
) -> Result<Vec<u32>, OutOfBudget> {
    let mut rows_of_column = vec![Vec::new(); columns];
    let mut unseen: Vec<usize> = rows.iter().map(Vec::len).collect();
    // By the number of unseen columns. A row is in the queue of each number that it has had.
    let mut queues = vec![VecDeque::new(); unseen.iter().max().map_or(0, |most| most + 1)];
    for (entries, row) in rows.iter().zip(0_u32..).filter(|(entries, _)| !entries.is_empty()) {
        entries.iter().for_each(|(column, _)| rows_of_column[*column as usize].push(row));
        queues[entries.len()].push_back(row);
    }

    let (mut order, mut is_read) = (Vec::new(), vec![false; rows.len()]);
    while let Some(row) = queues.iter_mut().find_map(VecDeque::pop_front) {
        if std::mem::replace(&mut is_read[row as usize], true) {
            continue;
        }
        if order.len().is_multiple_of(64 * ROWS_PER_CHECK) {
            budget.check()?;
        }
        order.push(row);
        for (column, _) in &rows[row as usize] {
            for other in std::mem::take(&mut rows_of_column[*column as usize]) {
                unseen[other as usize] -= 1;
                queues[unseen[other as usize]].push_back(other);
            }
        }
    }
    Ok(order)
}

/// Each column in terms of those that are alive.
struct Combinations {
    of_column: Vec<Vector>,
    /// The columns whose combinations have had each column.
    users: Vec<Vec<u32>>,
    entries: usize,
    /// Zeros, for adding up a row.
    sums: Vec<IBig>,
}

impl Combinations {
    fn new(columns: usize) -> Self {
        let all = 0..columns as u32;
        Self {
            of_column: all.clone().map(|column| vec![(column, IBig::ONE)]).collect(),
            users: all.map(|column| vec![column]).collect(),
            entries: columns,
            sums: vec![IBig::ZERO; columns],
        }
    }

    fn rewritten(&mut self, row: &Vector) -> Vector {
        let mut touched = Vec::new();
        for (column, factor) in row {
            for (alive, value) in &self.of_column[*column as usize] {
                let sum = &mut self.sums[*alive as usize];
                if sum.is_zero() {
                    touched.push(*alive);
                }
                add_multiple(sum, factor, value);
            }
        }
        touched.sort_unstable();
        let sums = touched.into_iter().map(|at| (at, std::mem::take(&mut self.sums[at as usize])));
        sums.filter(|(_, sum)| !sum.is_zero()).collect()
    }

    /// Whether the relation has an entry ±1. If so, the least used of those columns is replaced.
    fn cancel(&mut self, relation: &Vector) -> bool {
        let units = relation.iter().filter(|(_, value)| value.inverse().is_some());
        let least_used = units.min_by_key(|(column, _)| self.users[*column as usize].len());
        let Some((column, unit)) = least_used else { return false };

        for user in std::mem::take(&mut self.users[*column as usize]) {
            let old = &mut self.of_column[user as usize];
            let Ok(index) = old.binary_search_by_key(column, |entry| entry.0) else { continue };
            let times = -(&old[index].1 * unit);
            self.entries -= old.len();
            let note = |fresh: u32| self.users[fresh as usize].push(user);
            *old = plus_multiple(std::mem::take(old), &times, relation, note);
            self.entries += old.len();
        }
        true
    }
}

/// A basis in echelon form.
struct Lattice {
    /// For each column, the row that starts there, or an empty one.
    rows: Vec<Vector>,
    entries: usize,
}

impl Lattice {
    /// Each entry becomes smaller than the first of the row that starts in its column.
    fn reduced(&self, mut row: Vector) -> Vector {
        let mut index = 0;
        while let Some((column, value)) = row.get(index) {
            let (column, basis) = (*column, &self.rows[*column as usize]);
            let times = basis.first().map_or(IBig::ZERO, |(_, leading)| -(value / leading));
            if !times.is_zero() {
                row = plus_multiple(row, &times, basis, drop);
            }
            index += usize::from(row.get(index).is_some_and(|entry| entry.0 == column));
        }
        row
    }

    /// Puts a row in a place, and returns the one that was there.
    fn replace(&mut self, column: usize, row: Vector) -> Vector {
        self.entries = self.entries + row.len() - self.rows[column].len();
        std::mem::replace(&mut self.rows[column], row)
    }

    /// By Euclid's algorithm. The rows above a changed one are reduced again, or they would swell.
    fn insert(&mut self, mut row: Vector, budget: &Budget) -> Result<(), OutOfBudget> {
        let mut last_changed = 0;
        loop {
            row = self.reduced(row);
            let Some(&(first, _)) = row.first() else { break };
            budget.check()?;
            last_changed = first as usize;
            row = self.replace(last_changed, row);
        }
        for column in (0..last_changed).rev() {
            if !self.rows[column].is_empty() {
                let above = self.replace(column, Vec::new());
                self.replace(column, self.reduced(above));
            }
        }
        Ok(())
    }
}
