//! An order of elimination that spoils no unit.
//!
//! Some generators are taken as seeds. A relation in which all generators but one are known, and
//! that one has a unit coefficient, makes it known too. Eliminating in this order is plain
//! substitution, and leaves a matrix as wide as there are seeds: for a closed braid, about its
//! number of strands. The cheapest pivot at each step would leave far more, since it turns the
//! units of other rows into sums.

use crate::{Budget, OutOfBudget};

/// How many possible seeds are tried, and how far each is followed.
const CANDIDATES: usize = 64;
const LOOKAHEAD: usize = 64;

/// A row's columns, each with whether its entry is a unit.
pub(crate) type Row = Vec<(usize, bool)>;

/// A seed, and the pivots that it leads to, as (row, column), in order.
pub(crate) struct Round {
    pub seed: usize,
    pub pivots: Vec<(usize, usize)>,
}

struct Search<'a> {
    rows: &'a [Row],
    rows_of_column: Vec<Vec<usize>>,
    is_known: Vec<bool>,
    /// For each row, how many of its columns are not known.
    unknowns: Vec<usize>,
}

/// Every column that is in a row becomes a seed or a pivot.
pub(crate) fn rounds(
    rows: &[Row],
    columns: usize,
    budget: &Budget,
) -> Result<Vec<Round>, OutOfBudget> {
    let mut search = Search {
        rows,
        rows_of_column: vec![Vec::new(); columns],
        is_known: vec![false; columns],
        unknowns: rows.iter().map(Vec::len).collect(),
    };
    for (index, row) in rows.iter().enumerate() {
        row.iter().for_each(|&(column, _)| search.rows_of_column[column].push(index));
    }
    // Rows to look for seeds in, the most recently touched last.
    let mut frontier: Vec<usize> = (0..rows.len()).rev().collect();
    let mut rounds = Vec::new();
    while let Some(seed) = search.best_seed(&mut frontier) {
        budget.check()?;
        let found = search.spread(seed, usize::MAX);
        for column in [seed].into_iter().chain(found.iter().map(|&(_, column)| column)) {
            frontier.extend(
                search.rows_of_column[column].iter().filter(|&&row| search.unknowns[row] > 0),
            );
        }
        rounds.push(Round { seed, pivots: found });
    }
    Ok(rounds)
}

impl Search<'_> {
    fn best_seed(&mut self, frontier: &mut Vec<usize>) -> Option<usize> {
        let (mut open, mut candidates) = (Vec::new(), Vec::new());
        while candidates.len() < CANDIDATES
            && let Some(row) = frontier.pop()
        {
            if self.unknowns[row] > 0 && !open.contains(&row) {
                open.push(row);
                let unknown = self.rows[row].iter().filter(|(column, _)| !self.is_known[*column]);
                for (column, _) in unknown {
                    if !candidates.contains(column) {
                        candidates.push(*column);
                    }
                }
            }
        }
        frontier.extend(open.into_iter().rev());
        candidates.into_iter().rev().max_by_key(|&seed| {
            let found = self.spread(seed, LOOKAHEAD);
            found.iter().for_each(|&(_, column)| self.set_known(column, false));
            self.set_known(seed, false);
            found.len()
        })
    }

    fn set_known(&mut self, column: usize, is_known: bool) {
        self.is_known[column] = is_known;
        for &row in &self.rows_of_column[column] {
            self.unknowns[row] =
                if is_known { self.unknowns[row] - 1 } else { self.unknowns[row] + 1 };
        }
    }

    /// Makes the seed known, and then about `limit` of the columns that follow from it.
    fn spread(&mut self, seed: usize, limit: usize) -> Vec<(usize, usize)> {
        self.set_known(seed, true);
        let mut found: Vec<(usize, usize)> = Vec::new();
        let (mut column, mut next) = (Some(seed), 0);
        while let Some(known) = column.filter(|_| found.len() < limit) {
            for index in 0..self.rows_of_column[known].len() {
                let row = self.rows_of_column[known][index];
                let last = self.rows[row].iter().find(|(column, _)| !self.is_known[*column]);
                if let (1, Some(&(column, true))) = (self.unknowns[row], last) {
                    self.set_known(column, true);
                    found.push((row, column));
                }
            }
            column = found.get(next).map(|&(_, column)| column);
            next += 1;
        }
        found
    }
}
