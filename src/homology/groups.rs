//! The homology and cohomology groups, with any coefficients.
//!
//! A complex of free groups is a sum of copies of ℤ and of ℤ → ℤ. The diagonal forms of its
//! boundaries list these pieces, and each piece's groups are known.

use std::fmt;

use dashu_int::UBig;
use dashu_int::ops::Gcd;

use super::{Complex, Variance};
use crate::algebra::{cancel, diagonalize, invariant_factors};
use crate::quandle::Group;
use crate::{Budget, Integer, OutOfBudget};

/// A finitely generated abelian group. It prints as `ℤ^2 ⊕ (ℤ/2)^3 ⊕ ℤ/4`.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct AbelianGroup {
    pub(crate) rank: usize,
    /// The invariant factors.
    pub(crate) torsion: Vec<UBig>,
}

impl AbelianGroup {
    /// The number of summands ℤ.
    pub fn rank(&self) -> usize {
        self.rank
    }

    /// The orders of the finite cyclic summands. Each divides the next.
    pub fn torsion(&self) -> Vec<Integer> {
        self.torsion.iter().map(|order| Integer(order.clone().into())).collect()
    }

    /// The sum of cyclic groups of these orders, with 0 for ℤ.
    pub(crate) fn of_orders(orders: impl IntoIterator<Item = UBig>) -> Self {
        let (free, finite): (Vec<_>, Vec<_>) = orders.into_iter().partition(UBig::is_zero);
        Self { rank: free.len(), torsion: invariant_factors(finite) }
    }
}

/// The same as its distinct cyclic summands: each one's order, with 0 for ℤ, and how often it occurs.
#[derive(Clone, Debug, PartialEq, serde::Serialize, serde::Deserialize)]
pub(crate) struct Summands(pub Vec<(UBig, usize)>);

impl From<&AbelianGroup> for Summands {
    fn from(group: &AbelianGroup) -> Self {
        let free = (group.rank > 0).then_some((UBig::ZERO, group.rank));
        let finite = group.torsion.chunk_by(UBig::eq).map(|alike| (alike[0].clone(), alike.len()));
        Self(free.into_iter().chain(finite).collect())
    }
}

impl Summands {
    /// Each power of a cyclic group, as what stands below the exponent, and any exponent.
    pub fn powers(&self) -> impl Iterator<Item = (String, Option<usize>)> + '_ {
        self.0.iter().map(|(order, count)| match (order.is_zero(), *count) {
            (true, 1) => ("ℤ".into(), None),
            (true, count) => ("ℤ".into(), Some(count)),
            (false, 1) => (format!("ℤ/{order}"), None),
            (false, count) => (format!("(ℤ/{order})"), Some(count)),
        })
    }
}

impl fmt::Display for Summands {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let power = |(base, count)| match count {
            Some(count) => format!("{base}^{count}"),
            None => base,
        };
        let powers: Vec<String> = self.powers().map(power).collect();
        f.write_str(&if powers.is_empty() { "0".into() } else { powers.join(" ⊕ ") })
    }
}

impl fmt::Display for AbelianGroup {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Summands::from(self).fmt(f)
    }
}

/// The piece of the complex that a basis element of one degree lies in.
#[derive(Clone, Debug, PartialEq)]
pub(super) enum Piece {
    Free,
    /// Its boundary is this multiple of a basis element.
    Bounding(UBig),
    /// This multiple of it is the boundary of a basis element.
    Bounded(UBig),
}

impl Piece {
    /// The order of its group with coefficients in ℤ/m, and the multiple of it that generates that.
    pub fn summand(&self, variance: Variance, modulus: u64) -> (UBig, UBig) {
        let modulus = UBig::from(modulus);
        match (self, variance) {
            (Self::Free, _) => (modulus, UBig::ONE),
            (Self::Bounded(size), Variance::Homology)
            | (Self::Bounding(size), Variance::Cohomology) => (size.gcd(&modulus), UBig::ONE),
            _ if modulus.is_zero() => (UBig::ONE, UBig::ZERO),
            (Self::Bounded(size) | Self::Bounding(size), _) => {
                let order = size.gcd(&modulus);
                (order.clone(), modulus / order)
            }
        }
    }
}

/// All that the groups of one degree depend on.
pub(crate) struct Degree(Vec<Piece>);

impl Degree {
    pub fn group(&self, variance: Variance, coefficients: &Group) -> AbelianGroup {
        let orders = |&modulus| self.0.iter().map(move |piece| piece.summand(variance, modulus).0);
        AbelianGroup::of_orders(coefficients.0.iter().flat_map(orders))
    }
}

/// Goes up through the degrees, from 1.
pub(crate) struct Homology<'a> {
    pub complex: Complex<'a>,
    done: usize,
    /// The cubes of the next degree that cancel against cubes below.
    cancelled: Vec<u32>,
    /// The rest of the diagonal form of the boundary that leaves that degree.
    diagonal: Vec<UBig>,
}

impl<'a> Homology<'a> {
    pub fn new(complex: Complex<'a>) -> Self {
        Self { complex, done: 0, cancelled: Vec::new(), diagonal: Vec::new() }
    }

    pub fn next_degree(&mut self, budget: &Budget) -> Result<Degree, OutOfBudget> {
        let degree = self.done + 1;
        let mut rows = self.complex.boundaries(degree + 1, budget)?;
        // A cycle's coefficients on the cancelled cubes follow from its others.
        let mut is_needed = vec![true; self.complex.count(degree)];
        self.cancelled.iter().for_each(|&cube| is_needed[cube as usize] = false);
        rows.iter_mut().for_each(|row| row.retain(|(cube, _)| is_needed[*cube as usize]));
        let found = cancel(&rows, is_needed.len(), budget)?;
        let pivots = diagonalize(found.rest, is_needed.len(), None, budget)?;

        let rank_below = self.cancelled.len() + self.diagonal.len();
        let free = is_needed.len() - rank_below - found.rows.len() - pivots.len();
        let above = pivots.into_iter().map(|pivot| pivot.size).collect();
        let below = std::mem::replace(&mut self.diagonal, above);
        (self.done, self.cancelled) = (degree, found.rows);

        let mut pieces = vec![Piece::Free; free];
        pieces.extend(below.into_iter().map(Piece::Bounding));
        pieces.extend(self.diagonal.iter().cloned().map(Piece::Bounded));
        Ok(Degree(pieces))
    }
}

/// H_1, …, H_n over ℤ.
pub(crate) fn integral_homology(
    complex: Complex,
    up_to: usize,
    budget: &Budget,
) -> Result<Vec<AbelianGroup>, OutOfBudget> {
    let (mut homology, integers) = (Homology::new(complex), Group(vec![0]));
    (0..up_to)
        .map(|_| Ok(homology.next_degree(budget)?.group(Variance::Homology, &integers)))
        .collect()
}
