//! The flows on a saturated table, up to R3(b).

use rustc_hash::FxHashMap;

use super::partial::{Cell, Triple};
use crate::moves::DIRECTIONS;

/// The integer combinations of the circuits round some squares, in echelon form. Whatever would
/// overflow gives `None`.
pub(super) struct Shifts {
    /// For each arrow, the row that starts there, with a positive entry. After the arrows, a row
    /// may go on to say how much of each square it is made of.
    rows: Vec<Option<Vec<i64>>>,
    width: usize,
}

fn take(from: &mut [i64], times: i64, row: &[i64]) -> Option<()> {
    for (entry, &other) in from.iter_mut().zip(row).filter(|_| times != 0) {
        *entry = entry.checked_sub(other.checked_mul(times)?)?;
    }
    Some(())
}

impl Shifts {
    /// Earlier squares are used in preference to later ones.
    pub fn new(arrows: &[Triple], cells: &[Cell], keeps_track: bool) -> Option<Self> {
        let columns: FxHashMap<Triple, usize> = arrows.iter().copied().zip(0..).collect();
        let width = arrows.len() + if keeps_track { cells.len() } else { 0 };
        let mut shifts = Self { rows: vec![None; arrows.len()], width };
        for (index, cell) in cells.iter().enumerate() {
            let mut row = vec![0; width];
            for (side, direction) in cell.sides.iter().zip(DIRECTIONS) {
                columns.get(side).into_iter().for_each(|&column| row[column] += direction);
            }
            row.get_mut(arrows.len() + index).into_iter().for_each(|entry| *entry = 1);
            shifts.insert(row)?;
        }
        Some(shifts)
    }

    fn insert(&mut self, mut row: Vec<i64>) -> Option<()> {
        for (column, known) in self.rows.iter_mut().enumerate() {
            while row[column] != 0 {
                let Some(known) = known else {
                    let sign = row[column].signum();
                    *known = Some(
                        row.iter().map(|entry| entry.checked_mul(sign)).collect::<Option<_>>()?,
                    );
                    return Some(());
                };
                let times = row[column].div_euclid(known[column]);
                take(&mut row, times, known)?;
                if row[column] != 0 {
                    std::mem::swap(known, &mut row);
                }
            }
        }
        Some(())
    }

    /// The one flow that stands for all that differ from this by shifts. If track is kept, it goes
    /// on with the amounts by which the squares must be shifted to get there.
    pub fn least(&self, mut flow: Vec<i64>) -> Option<Vec<i64>> {
        flow.resize(self.width, 0);
        for (column, row) in self.rows.iter().enumerate() {
            if let Some(row) = row {
                let times = flow[column].div_euclid(row[column]);
                take(&mut flow, times, row)?;
            }
        }
        Some(flow)
    }
}
