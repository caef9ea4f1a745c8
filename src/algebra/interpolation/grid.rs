//! The values of minors on a grid of points modulo one prime, and their coefficients from those.
//!
//! The last axis is walked point by point. The points of all other axes form a slice, and up to
//! `BATCH` of them go through the same elimination side by side.

use super::field::{Field, Sum};
use super::layout::Layout;
use crate::chance::Chance;
use crate::{Budget, OutOfBudget};

pub(super) const BATCH: usize = 256;
/// The elimination looks at the budget after so many rows.
const ROWS_PER_CHECK: usize = 16;

pub(super) struct Grid {
    field: Field,
    /// The coordinates along each axis. They rise by 1, and none is zero.
    axes: Vec<Vec<u32>>,
}

impl Grid {
    pub fn new(field: Field, lengths: &[usize], chance: &mut Chance) -> Self {
        let axis = |&length: &usize| {
            let first = field.residue(&(1 + chance.below(field.prime as usize - length)).into());
            let next = |&x: &u32| Some(field.plus(x, field.one));
            std::iter::successors(Some(first), next).take(length).collect()
        };
        Self { field, axes: lengths.iter().map(axis).collect() }
    }

    /// For each exponent from `low` through `high`, that power of every coordinate of an axis.
    fn powers(&self, axis: usize, (low, high): (i32, i32)) -> Vec<Vec<u32>> {
        let (field, axis) = (self.field, &self.axes[axis]);
        let base = if low < 0 { field.inverses(axis).expect("none is zero") } else { axis.clone() };
        let mut powers = vec![Vec::from_iter(base.iter().map(|&x| field.power(x, low.abs())))];
        for index in 0..(high - low) as usize {
            powers.push(powers[index].clone());
            field.scale(&mut powers[index + 1], axis);
        }
        powers
    }

    /// The values of the leading minor and of those that border it, one after another, with the first
    /// axis running fastest. `None` if a pivot is zero at some point. `step` hears how many points are done.
    pub fn minors(
        &self,
        layout: &Layout,
        step: &dyn Fn(usize) -> Result<(), OutOfBudget>,
        budget: &Budget,
    ) -> Result<Option<Vec<u32>>, OutOfBudget> {
        let field = self.field;
        let (last_axis, slice_axes) = self.axes.split_last().expect("there is an axis");
        let slice: usize = slice_axes.iter().map(Vec::len).product();
        let mut powers: Vec<_> =
            layout.spans.iter().enumerate().map(|(axis, &span)| self.powers(axis, span)).collect();
        let last_powers = powers.pop().expect("there is an axis");
        let residues: Vec<u32> = layout.terms.iter().map(|term| field.residue(term.1)).collect();

        let mut minors = vec![0; slice * last_axis.len() * layout.minors()];
        let mut groups = vec![Vec::new(); layout.groups.len()];
        let mut entries = vec![Vec::new(); layout.entries.len()];
        let batch = slice.div_ceil(slice.div_ceil(BATCH));
        for start in (0..slice).step_by(batch) {
            let batch = batch.min(slice - start);
            let monomials = self.monomials(layout, &powers, start, batch);
            let mut sum = Sum::new(field, batch);
            for (values, (_, terms)) in groups.iter_mut().zip(&layout.groups) {
                sum.add_multiples(terms.clone(), |term| {
                    (residues[term], &monomials[layout.terms[term].0])
                });
                sum.move_to(values);
            }

            for point in 0..last_axis.len() {
                step(start * last_axis.len() + point * batch)?;
                let add_entry = |sum: &mut Sum, entry: usize| {
                    sum.add_multiples(layout.entries[entry].clone(), |group| {
                        (last_powers[layout.groups[group].0][point], &groups[group])
                    });
                };
                let Some(found) =
                    self.eliminate(layout, &add_entry, &mut sum, &mut entries, budget)?
                else {
                    return Ok(None);
                };
                for (minor, values) in minors.chunks_mut(slice * last_axis.len()).zip(found) {
                    minor[point * slice + start..][..values.len()].copy_from_slice(&values);
                }
            }
        }
        Ok(Some(minors))
    }

    /// The values of the layout's monomials at some points of the slice.
    fn monomials(
        &self,
        layout: &Layout,
        powers: &[Vec<Vec<u32>>],
        start: usize,
        count: usize,
    ) -> Vec<Vec<u32>> {
        let (mut monomials, mut stride) = (vec![Vec::new(); layout.monomials.len()], 1);
        for (axis, powers) in powers.iter().enumerate() {
            let length = self.axes[axis].len();
            let places: Vec<usize> =
                (start..start + count).map(|at| at / stride % length).collect();
            let spread = |power: &Vec<u32>| places.iter().map(|&place| power[place]).collect();
            let powers: Vec<Vec<u32>> = powers.iter().map(spread).collect();
            for (values, exponents) in monomials.iter_mut().zip(&layout.monomials) {
                if axis == 0 {
                    values.clone_from(&powers[exponents[axis]]);
                } else {
                    self.field.scale(values, &powers[exponents[axis]]);
                }
            }
            stride *= length;
        }
        monomials
    }

    /// Gauss's elimination in Doolittle's order, where each entry is finished as one sum.
    fn eliminate(
        &self,
        layout: &Layout,
        add_entry: &dyn Fn(&mut Sum, usize),
        sum: &mut Sum,
        entries: &mut [Vec<u32>],
        budget: &Budget,
    ) -> Result<Option<Vec<Vec<u32>>>, OutOfBudget> {
        let (field, order, width) = (self.field, layout.order, layout.width);
        let height = entries.len() / width;
        let mut negated_inverses: Vec<Vec<u32>> = Vec::new();
        for row in 0..height {
            if (row + 1).is_multiple_of(ROWS_PER_CHECK) {
                budget.check()?;
            }
            for column in 0..width {
                add_entry(sum, row * width + column);
                for k in 0..row.min(column).min(order) {
                    sum.add_product(&entries[row * width + k], &entries[k * width + column]);
                }
                sum.move_to(&mut entries[row * width + column]);
                if let Some(factors) = negated_inverses.get(column) {
                    field.scale(&mut entries[row * width + column], factors);
                }
            }
            if row < order && row + 1 < height {
                let Some(mut inverses) = field.inverses(&entries[row * width + row]) else {
                    return Ok(None);
                };
                inverses.iter_mut().for_each(|value| *value = field.minus(0, *value));
                negated_inverses.push(inverses);
            }
        }

        let mut leading = entries[0].clone();
        (1..order).for_each(|k| field.scale(&mut leading, &entries[k * width + k]));
        let mut minors = vec![leading];
        for row in entries.chunks(width).skip(order) {
            for entry in &row[order..] {
                let mut minor = entry.clone();
                field.scale(&mut minor, &minors[0]);
                minors.push(minor);
            }
        }
        Ok(Some(minors))
    }

    /// From the values of some polynomials, their coefficients from these exponents up. Those of one
    /// monomial stand together, and the monomials are in the order of the points.
    ///
    /// Lagrange's formula is used along one axis after another. The polynomial that is 1 at xᵢ and
    /// 0 at the other points is a multiple of W/(x − xᵢ), where W vanishes at all of them. Those
    /// quotients are found together, a coefficient at a time.
    pub fn interpolate(
        &self,
        mut values: Vec<u32>,
        lowest: &[i32],
        budget: &Budget,
    ) -> Result<Vec<u32>, OutOfBudget> {
        let (field, size) = (self.field, values.len());
        for (index, (axis, &low)) in self.axes.iter().zip(lowest).enumerate() {
            let length = axis.len();
            let mut weights = self.weights(length);
            field.scale(&mut weights, &self.powers(index, (-low, -low))[0]);
            let lines = values.chunks_mut(length).enumerate();
            let mut lines: Vec<_> =
                lines.filter(|(_, line)| line.iter().any(|&v| v != 0)).collect();
            lines.iter_mut().for_each(|(_, line)| field.scale(line, &weights));

            // This axis becomes the slowest, so that all are back in their places at the end.
            let mut coefficients = vec![0; size];
            let mut quotients = vec![0; length];
            let layers = coefficients.chunks_mut(size / length).rev();
            for (done, (layer, leading)) in layers.zip(self.vanishing(axis)).enumerate() {
                if done.is_multiple_of(ROWS_PER_CHECK) {
                    budget.check()?;
                }
                for (quotient, &x) in quotients.iter_mut().zip(axis) {
                    *quotient = field.plus(field.times(*quotient, x), leading);
                }
                for (place, line) in &lines {
                    layer[*place] = field.dot(&quotients, line);
                }
            }
            values = coefficients;
        }
        Ok(values)
    }

    /// The coefficients of W, the highest first.
    fn vanishing(&self, axis: &[u32]) -> Vec<u32> {
        let field = self.field;
        let (mut product, mut before) = (vec![field.one], Vec::new());
        for &x in axis {
            before.clone_from(&product);
            product.push(0);
            for (coefficient, &higher) in product[1..].iter_mut().zip(&before) {
                *coefficient = field.minus(*coefficient, field.times(higher, x));
            }
        }
        product
    }

    /// The inverse of each W′(xᵢ), which is ± i! (n − 1 − i)! on n points that rise by 1.
    fn weights(&self, length: usize) -> Vec<u32> {
        let field = self.field;
        let (mut factorials, mut number) = (vec![field.one], 0);
        for index in 1..length {
            number = field.plus(number, field.one);
            factorials.push(field.times(factorials[index - 1], number));
        }
        let derivative = |before: usize| {
            let after = length - 1 - before;
            let size = field.times(factorials[before], factorials[after]);
            if after.is_multiple_of(2) { size } else { field.minus(0, size) }
        };
        field.inverses(&Vec::from_iter((0..length).map(derivative))).expect("the prime is larger")
    }
}
