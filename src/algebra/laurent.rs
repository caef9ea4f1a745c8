//! The ring ℤ[t, t⁻¹].

use std::fmt;

use dashu_int::IBig;
use dashu_int::ops::{DivRem, UnsignedAbs};

use super::{Integer, Ring};

/// A Laurent polynomial in `t` with integer coefficients. It prints as `t^2 - 3*t + 1`.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Laurent {
    lowest: i64,
    /// From the lowest exponent up. The first and the last are not zero.
    coefficients: Vec<IBig>,
}

impl Laurent {
    pub(crate) fn new(
        lowest: i64,
        coefficients: impl IntoIterator<Item = impl Into<IBig>>,
    ) -> Self {
        let mut coefficients: Vec<IBig> = coefficients.into_iter().map(Into::into).collect();
        let Some(last) = coefficients.iter().rposition(|c| !c.is_zero()) else {
            return Self::default();
        };
        coefficients.truncate(last + 1);
        let zeros = coefficients.iter().take_while(|c| c.is_zero()).count();
        coefficients.drain(..zeros);
        Self { lowest: lowest + zeros as i64, coefficients }
    }

    pub(crate) fn one() -> Self {
        Self::new(0, [1])
    }

    /// The terms as (exponent, coefficient), highest first, without those that are zero.
    pub fn terms(&self) -> impl Iterator<Item = (i64, Integer)> + '_ {
        let terms = self.coefficients.iter().enumerate().rev().filter(|(_, c)| !c.is_zero());
        terms.map(|(offset, c)| (self.lowest + offset as i64, Integer(c.clone())))
    }

    pub(crate) fn coefficients(&self) -> &[IBig] {
        &self.coefficients
    }

    pub(crate) fn is_unit(&self) -> bool {
        matches!(&self.coefficients[..], [c] if *c == IBig::ONE || *c == IBig::NEG_ONE)
    }

    /// The multiple by ±tᵏ with lowest exponent 0 and a positive leading coefficient.
    pub(crate) fn normalized(&self) -> Self {
        let negate = self.coefficients.last().is_some_and(|c| *c < IBig::ZERO);
        Self::new(0, self.coefficients.iter().map(|c| if negate { -c } else { c.clone() }))
    }

    /// `self / divisor`, if that is a Laurent polynomial.
    pub(crate) fn divided_by(&self, divisor: &Self) -> Option<Self> {
        let leading = divisor.coefficients.last()?;
        if self.is_zero() {
            return Some(Self::default());
        }
        let degree = divisor.coefficients.len() - 1;
        let mut rest = self.coefficients.clone();
        let mut quotient = vec![IBig::ZERO; rest.len().checked_sub(degree)?];
        for offset in (0..quotient.len()).rev() {
            let (factor, remainder) = (&rest[offset + degree]).div_rem(leading);
            if !remainder.is_zero() {
                return None;
            }
            if !factor.is_zero() {
                for (slot, c) in rest[offset..].iter_mut().zip(&divisor.coefficients) {
                    *slot -= &factor * c;
                }
            }
            quotient[offset] = factor;
        }
        rest.iter().all(IBig::is_zero).then(|| Self::new(self.lowest - divisor.lowest, quotient))
    }
}

impl Ring for Laurent {
    fn is_zero(&self) -> bool {
        self.coefficients.is_empty()
    }

    fn inverse(&self) -> Option<Self> {
        self.is_unit().then(|| Self { lowest: -self.lowest, ..self.clone() })
    }

    fn plus(&self, other: &Self) -> Self {
        if self.is_zero() || other.is_zero() {
            return if self.is_zero() { other.clone() } else { self.clone() };
        }
        let lowest = self.lowest.min(other.lowest);
        let end = |p: &Self| (p.lowest - lowest) as usize + p.coefficients.len();
        let mut sum = vec![IBig::ZERO; end(self).max(end(other))];
        for p in [self, other] {
            for (slot, c) in sum[(p.lowest - lowest) as usize..].iter_mut().zip(&p.coefficients) {
                *slot += c;
            }
        }
        Self::new(lowest, sum)
    }

    fn negated(&self) -> Self {
        Self { lowest: self.lowest, coefficients: self.coefficients.iter().map(|c| -c).collect() }
    }

    fn times(&self, other: &Self) -> Self {
        let mut product = vec![IBig::ZERO; self.coefficients.len() + other.coefficients.len()];
        for (offset, a) in self.coefficients.iter().enumerate().filter(|(_, a)| !a.is_zero()) {
            for (slot, b) in product[offset..].iter_mut().zip(&other.coefficients) {
                *slot += a * b;
            }
        }
        Self::new(self.lowest + other.lowest, product)
    }

    fn size(&self) -> usize {
        self.coefficients.len()
    }
}

impl fmt::Display for Laurent {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.is_zero() {
            return f.write_str("0");
        }
        for (index, (exponent, Integer(coefficient))) in self.terms().enumerate() {
            f.write_str(match (index, coefficient < IBig::ZERO) {
                (0, false) => "",
                (0, true) => "-",
                (_, false) => " + ",
                (_, true) => " - ",
            })?;
            let magnitude = coefficient.unsigned_abs();
            match exponent {
                0 => write!(f, "{magnitude}")?,
                _ if magnitude.is_one() => f.write_str("t")?,
                _ => write!(f, "{magnitude}*t")?,
            }
            if exponent != 0 && exponent != 1 {
                write!(f, "^{exponent}")?;
            }
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn prints_signs_and_exponents() {
        assert_eq!(Laurent::new(-1, [2, -1, 0, 1, -3]).to_string(), "-3*t^3 + t^2 - 1 + 2*t^-1");
        assert_eq!(Laurent::new(4, [0, 0]).to_string(), "0");
    }

    #[test]
    fn divides_only_exactly() {
        let cube_plus_one = Laurent::new(0, [1, 0, 0, 1]);
        let quotient = cube_plus_one.divided_by(&Laurent::new(1, [1, 1]));
        assert_eq!(quotient, Some(Laurent::new(-1, [1, -1, 1])));
        for divisor in [&[-1, 1][..], &[2, 2], &[1, 0, 0, 0, 1], &[1, 0, 0, 0, 0, 1], &[]] {
            assert_eq!(cube_plus_one.divided_by(&Laurent::new(0, divisor.to_vec())), None);
        }
    }
}
