//! Cycles and cocycles that generate the groups of one degree.
//!
//! The operations that diagonalize the two boundaries at a degree change its basis. Played
//! backwards, they write a new basis element, or its dual, in terms of the cubes.

use dashu_int::ops::RemEuclid;
use dashu_int::{IBig, UBig};
use serde::{Deserialize, Serialize};

use super::groups::Piece;
use super::{Chain, Complex};
use crate::algebra::{RowOperation, Vector, diagonalize, plus_multiple};
use crate::quandle::Group;
use crate::{Budget, OutOfBudget};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Variance {
    Homology,
    Cohomology,
}

/// A cyclic summand of a group.
pub(crate) struct Summand {
    /// 0 for ℤ.
    pub order: UBig,
    /// The factor of the coefficients in which its generator lies.
    pub factor: usize,
    element: usize,
    multiple: UBig,
}

pub(crate) struct Generators {
    /// The group is their direct sum.
    pub summands: Vec<Summand>,
    variance: Variance,
    coefficients: Group,
    cubes: usize,
    /// Each adds a multiple of one basis element to another.
    changes: Vec<RowOperation>,
}

impl Generators {
    pub fn new(
        complex: &mut Complex,
        degree: usize,
        variance: Variance,
        coefficients: &Group,
        budget: &Budget,
    ) -> Result<Self, OutOfBudget> {
        let (rows, mut changes) = (complex.boundaries(degree, budget)?, Vec::new());
        let cubes = rows.len();
        let mut pieces = vec![Piece::Free; cubes];
        for pivot in diagonalize(rows, complex.count(degree - 1), Some(&mut changes), budget)? {
            pieces[pivot.row as usize] = Piece::Bounding(pivot.size);
        }

        let mut coordinates: Vec<Vector> = vec![Vec::new(); cubes];
        for (boundary, above) in complex.boundaries(degree + 1, budget)?.into_iter().zip(0..) {
            boundary
                .into_iter()
                .for_each(|(cube, value)| coordinates[cube as usize].push((above, value)));
        }
        change_coordinates(&mut coordinates, &changes, &pieces, budget)?;
        let mut log = Vec::new();
        for pivot in diagonalize(coordinates, complex.count(degree + 1), Some(&mut log), budget)? {
            pieces[pivot.row as usize] = Piece::Bounded(pivot.size);
        }
        let dual =
            |RowOperation { to, from, times }| RowOperation { to: from, from: to, times: -times };
        changes.extend(log.into_iter().map(dual));

        let mut summands = Vec::new();
        for (factor, &modulus) in coefficients.0.iter().enumerate() {
            for (element, piece) in pieces.iter().enumerate() {
                let (order, multiple) = piece.summand(variance, modulus);
                if !order.is_one() {
                    summands.push(Summand { order, factor, element, multiple });
                }
            }
        }
        summands.sort_by(|a, b| a.order.cmp(&b.order));
        Ok(Self { summands, variance, coefficients: coefficients.clone(), cubes, changes })
    }

    /// A cycle, or the values of a cocycle on the cubes.
    pub fn generator(&self, summand: &Summand, budget: &Budget) -> Result<Chain, OutOfBudget> {
        budget.check()?;
        let mut values = vec![IBig::ZERO; self.cubes];
        values[summand.element] = summand.multiple.clone().into();
        for RowOperation { to, from, times } in self.changes.iter().rev() {
            let (to, from) = (*to as usize, *from as usize);
            let (changed, change) = match self.variance {
                Variance::Homology => (from, times * &values[to]),
                Variance::Cohomology => (to, -(times * &values[from])),
            };
            values[changed] += change;
        }
        let modulus = IBig::from(self.coefficients.0[summand.factor]);
        let reduced =
            |value: IBig| if modulus.is_zero() { value } else { value.rem_euclid(&modulus).into() };
        Ok((0..)
            .zip(values.into_iter().map(reduced))
            .filter(|(_, value)| !value.is_zero())
            .collect())
    }
}

/// Rewrites the coordinates of boundaries for the changed basis. Those on the bounding elements come
/// out as zero, since boundaries are cycles, so the changes that bear only on them are skipped.
fn change_coordinates(
    coordinates: &mut [Vector],
    changes: &[RowOperation],
    pieces: &[Piece],
    budget: &Budget,
) -> Result<(), OutOfBudget> {
    let mut matters: Vec<bool> = pieces.iter().map(|piece| *piece == Piece::Free).collect();
    let mut needed = Vec::new();
    for change in changes.iter().rev() {
        if matters[change.from as usize] {
            matters[change.to as usize] = true;
            needed.push(change);
        }
    }
    for RowOperation { to, from, times } in needed.into_iter().rev() {
        budget.check()?;
        let old = std::mem::take(&mut coordinates[*from as usize]);
        coordinates[*from as usize] = plus_multiple(old, &-times, &coordinates[*to as usize], drop);
    }
    let bounding = coordinates.iter_mut().zip(pieces).filter(|(_, piece)| **piece != Piece::Free);
    bounding.for_each(|(coordinate, _)| coordinate.clear());
    Ok(())
}
