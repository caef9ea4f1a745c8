//! The terms of a matrix, arranged for evaluation on a grid.
//!
//! An entry is written as a polynomial in the variable of the grid's last axis. Each coefficient of
//! that is a group of terms, whose monomials in the other variables are shared between all entries.

use std::ops::Range;

use dashu_int::IBig;
use rustc_hash::FxHashMap;

use super::Terms;
use crate::sorting::SharedSort;

/// Exponents count from the lowest of their variable.
pub(super) struct Layout<'a> {
    /// Of the leading block.
    pub order: usize,
    pub width: usize,
    /// The lowest and highest exponent along each axis.
    pub spans: Vec<(i32, i32)>,
    /// The groups of each entry, row by row.
    pub entries: Vec<Range<usize>>,
    /// The exponent along the last axis, and the terms that have it.
    pub groups: Vec<(usize, Range<usize>)>,
    /// A monomial and a coefficient.
    pub terms: Vec<(usize, &'a IBig)>,
    /// The exponents along the other axes.
    pub monomials: Vec<Vec<usize>>,
}

impl<'a> Layout<'a> {
    /// `variables` has the variable of each axis. With one variable, the last axis has none.
    pub fn new(matrix: &'a [Vec<Terms>], order: usize, variables: &[usize]) -> Self {
        let mut spans = Vec::from_iter(variables.iter().map(|&v| super::extent(matrix, v)));
        spans.resize(variables.len().max(2), (0, 0));
        let height = |exponents: &[i32], axis: usize| {
            variables
                .get(axis)
                .map_or(0, |&variable| (exponents[variable] - spans[axis].0) as usize)
        };
        let last = spans.len() - 1;

        let (mut entries, mut groups, mut terms) = (Vec::new(), Vec::new(), Vec::new());
        let (mut monomials, mut numbers) = (Vec::new(), FxHashMap::default());
        let mut monomial = Vec::new();
        for entry in matrix.iter().flatten() {
            let mut sorted: Vec<(usize, usize)> =
                entry.iter().map(|term| height(&term.0, last)).zip(0..).collect();
            sorted.shared_sort();
            let first_group = groups.len();
            for alike in sorted.chunk_by(|a, b| a.0 == b.0) {
                groups.push((alike[0].0, terms.len()..terms.len() + alike.len()));
                for (exponents, coefficient) in alike.iter().map(|&(_, index)| &entry[index]) {
                    monomial.clear();
                    monomial.extend((0..last).map(|axis| height(exponents, axis)));
                    if !numbers.contains_key(&monomial) {
                        numbers.insert(monomial.clone(), monomials.len());
                        monomials.push(monomial.clone());
                    }
                    terms.push((numbers[&monomial], coefficient));
                }
            }
            entries.push(first_group..groups.len());
        }
        Self { order, width: matrix[0].len(), spans, entries, groups, terms, monomials }
    }

    /// The leading one, and those that border it.
    pub fn minors(&self) -> usize {
        1 + (self.entries.len() / self.width - self.order) * (self.width - self.order)
    }
}
