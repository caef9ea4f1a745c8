//! Brings a sparse integer matrix to diagonal form, by operations on its rows and columns.
//!
//! The pivot is always an entry of least size in a shortest row. So the pivots ±1 come first, and
//! Euclid's algorithm is left with little.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use dashu_int::ops::{DivRem, Gcd, UnsignedAbs};
use dashu_int::{IBig, UBig};

use crate::sorting::SharedSort;
use crate::{Budget, OutOfBudget, parallel};

pub(super) const ENTRY_BYTES: usize = 64;
/// Fewer entries to change are not worth other threads.
const WORTH_SHARING: usize = 20_000;

/// Places with their entries, in order, and without zeros.
pub(crate) type Vector = Vec<(u32, IBig)>;

/// Adds a multiple of the row `from` to the row `to`.
pub(crate) struct RowOperation {
    pub to: u32,
    pub from: u32,
    pub times: IBig,
}

pub(crate) struct Pivot {
    pub row: u32,
    pub size: UBig,
}

/// `base + times·other`. `fresh` hears of the places that only `other` has.
pub(crate) fn plus_multiple(
    base: Vector,
    times: &IBig,
    other: &[(u32, IBig)],
    mut fresh: impl FnMut(u32),
) -> Vector {
    let mut sum = Vec::with_capacity(base.len() + other.len());
    let mut base = base.into_iter().peekable();
    for (place, value) in other {
        while let Some(entry) = base.next_if(|entry| entry.0 < *place) {
            sum.push(entry);
        }
        let value = match base.next_if(|entry| entry.0 == *place) {
            Some((_, own)) => own + times * value,
            None => {
                fresh(*place);
                times * value
            }
        };
        if !value.is_zero() {
            sum.push((*place, value));
        }
    }
    sum.extend(base);
    sum
}

/// A row's least entry and its length.
type Rank = (UBig, usize);

fn rank(row: &Vector) -> Option<Rank> {
    let is_unit = |value: &IBig| value.as_sign_words().1 == [1];
    if row.iter().any(|(_, value)| is_unit(value)) {
        return Some((UBig::ONE, row.len()));
    }
    Some((row.iter().map(|(_, value)| value.unsigned_abs()).min()?, row.len()))
}

struct Elimination<'a> {
    rows: Vec<Vector>,
    /// It may list a row twice, or one that has left the column.
    rows_of_column: Vec<Vec<u32>>,
    /// Each row is in here with at most its true rank, which is the one in `queued`.
    queue: BinaryHeap<Reverse<(Rank, u32)>>,
    queued: Vec<Option<Rank>>,
    entries: usize,
    log: Option<&'a mut Vec<RowOperation>>,
}

/// The non-zero entries of the diagonal form. The operations on rows are added to the log.
pub(crate) fn diagonalize(
    rows: Vec<Vector>,
    columns: usize,
    log: Option<&mut Vec<RowOperation>>,
    budget: &Budget,
) -> Result<Vec<Pivot>, OutOfBudget> {
    let mut matrix = Elimination {
        rows_of_column: vec![Vec::new(); columns],
        queue: BinaryHeap::new(),
        queued: vec![None; rows.len()],
        entries: rows.iter().map(Vec::len).sum(),
        rows,
        log,
    };
    for row in 0..matrix.rows.len() as u32 {
        for (column, _) in &matrix.rows[row as usize] {
            matrix.rows_of_column[*column as usize].push(row);
        }
        matrix.enqueue(row, rank(&matrix.rows[row as usize]));
    }
    let mut pivots = Vec::new();
    while let Some((row, size)) = matrix.next_row() {
        budget.step("Reducing a boundary", pivots.len(), columns.min(matrix.rows.len()))?;
        let logged = matrix.log.as_ref().map_or(0, |log| log.len());
        budget.check_room(matrix.entries + logged, ENTRY_BYTES)?;
        if matrix.isolate(row, &size) {
            pivots.push(Pivot { row, size });
        }
    }
    Ok(pivots)
}

impl Elimination<'_> {
    fn enqueue(&mut self, row: u32, rank: Option<Rank>) {
        let queued = &mut self.queued[row as usize];
        if let Some(rank) = rank.filter(|rank| queued.as_ref().is_none_or(|old| rank < old)) {
            *queued = Some(rank.clone());
            self.queue.push(Reverse((rank, row)));
        }
    }

    fn next_row(&mut self) -> Option<(u32, UBig)> {
        loop {
            let Reverse((promised, row)) = self.queue.pop()?;
            if self.queued[row as usize].take_if(|queued| *queued == promised).is_none() {
                continue;
            }
            match rank(&self.rows[row as usize]) {
                Some(rank) if rank == promised => return Some((row, rank.0)),
                rank => self.enqueue(row, rank),
            }
        }
    }

    /// Takes the row out if an entry of this size clears its column and divides the row. Otherwise
    /// it leaves a smaller entry somewhere.
    fn isolate(&mut self, row: u32, size: &UBig) -> bool {
        let mut own = std::mem::take(&mut self.rows[row as usize]);
        let least = own.iter().filter(|(_, value)| value.as_sign_words().1 == size.as_words());
        let least = least.min_by_key(|(column, _)| self.rows_of_column[*column as usize].len());
        let (column, pivot) = least.expect("the size is an entry's").clone();

        let mut due = Vec::new();
        for other in std::mem::take(&mut self.rows_of_column[column as usize]) {
            let entries = &mut self.rows[other as usize];
            if let Ok(index) = entries.binary_search_by_key(&column, |entry| entry.0) {
                let (times, rest) = (&entries[index].1).div_rem(&pivot);
                if !rest.is_zero() {
                    self.rows_of_column[column as usize].push(other);
                }
                self.entries -= entries.len();
                due.push((other, -times, std::mem::take(entries)));
            }
        }
        let work: usize = due.iter().map(|(.., entries)| entries.len() + own.len()).sum();
        let reduce = |(other, times, entries)| {
            let mut fresh = Vec::new();
            let entries = plus_multiple(entries, &times, &own, |column| fresh.push(column));
            (other, times, rank(&entries), entries, fresh)
        };
        let reduced: Vec<_> = if work < WORTH_SHARING {
            due.into_iter().map(reduce).collect()
        } else {
            parallel::map(due, reduce)
        };
        for (other, times, rank, entries, fresh) in reduced {
            fresh.into_iter().for_each(|column| self.rows_of_column[column as usize].push(other));
            self.entries += entries.len();
            self.rows[other as usize] = entries;
            self.enqueue(other, rank);
            if let Some(log) = &mut self.log {
                log.push(RowOperation { to: other, from: row, times });
            }
        }

        if self.rows_of_column[column as usize].is_empty() {
            // Operations on columns now touch this row alone.
            self.entries -= own.len();
            own.iter_mut().filter(|entry| entry.0 != column).for_each(|entry| entry.1 %= &pivot);
            own.retain(|(_, value)| !value.is_zero());
            if own.len() == 1 {
                return true;
            }
            self.entries += own.len();
        }
        self.rows_of_column[column as usize].push(row);
        self.enqueue(row, rank(&own));
        self.rows[row as usize] = own;
        false
    }
}

/// The same sum of finite cyclic groups, with each order dividing the next and none trivial.
pub(crate) fn invariant_factors(orders: impl IntoIterator<Item = UBig>) -> Vec<UBig> {
    let mut orders: Vec<UBig> = orders.into_iter().filter(|order| !order.is_one()).collect();
    orders.shared_sort();
    let mut factors: Vec<UBig> = Vec::new();
    for mut order in orders {
        // ℤ/a ⊕ ℤ/b is ℤ/gcd ⊕ ℤ/lcm, so the gcd sinks to its place.
        let mut place = factors.len();
        while place > 0 && !(&order % &factors[place - 1]).is_zero() {
            place -= 1;
            let common = (&order).gcd(&factors[place]);
            factors[place] *= &order / &common;
            order = common;
        }
        factors.insert(place, order);
    }
    factors.retain(|factor| !factor.is_one());
    factors
}
