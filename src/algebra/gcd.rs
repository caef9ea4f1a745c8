//! Greatest common divisors in ℤ[t, t⁻¹].

use dashu_int::ops::{BitTest, Gcd, UnsignedAbs};
use dashu_int::{IBig, UBig};

use super::{Laurent, Ring};

/// The normalized gcd, content included.
///
/// This is Char, Geddes and Gonnet's method: take the gcd of the values at a large integer, and
/// read its digits as coefficients. Past twice the height of either input, a candidate that
/// divides both is the gcd. The values' stray common factor divides a resultant, so a large enough
/// integer always succeeds.
pub(super) fn gcd(a: &Laurent, b: &Laurent) -> Laurent {
    if a.is_zero() || b.is_zero() {
        return a.plus(b).normalized();
    }
    let common_content = Laurent::new(0, [content(a).gcd(content(b))]);
    let (a, b) = (primitive_part(a), primitive_part(b));
    let mut bits = height_in_bits(&a).max(height_in_bits(&b)) + 8;
    loop {
        let value = value_at_power_of_two(&a, bits).gcd(value_at_power_of_two(&b, bits));
        let candidate = primitive_part(&from_digits(value.into(), bits));
        let divides = |p: &Laurent| candidate.is_unit() || p.divided_by(&candidate).is_some();
        if divides(&a) && divides(&b) {
            return candidate.times(&common_content).normalized();
        }
        bits += bits / 2 + 1;
    }
}

/// The non-zero `a` without any prime factor that it shares with `b`.
pub(super) fn coprime_part(a: &Laurent, b: &Laurent) -> Laurent {
    let mut rest = a.normalized();
    let mut shared = gcd(&rest, b);
    while !shared.is_unit() {
        rest = rest.divided_by(&shared).expect("a gcd divides");
        shared = gcd(&rest, &shared);
    }
    rest
}

fn content(p: &Laurent) -> UBig {
    let magnitudes = p.coefficients().iter().filter(|c| !c.is_zero()).map(|c| c.unsigned_abs());
    magnitudes.reduce(|a, b| if a.is_one() { a } else { a.gcd(b) }).unwrap_or(UBig::ONE)
}

fn primitive_part(p: &Laurent) -> Laurent {
    let content = IBig::from(content(p));
    Laurent::new(0, p.coefficients().iter().map(|c| c / &content))
}

fn height_in_bits(p: &Laurent) -> usize {
    p.coefficients().iter().map(|c| c.unsigned_abs().bit_len()).max().unwrap_or(0)
}

fn value_at_power_of_two(p: &Laurent, bits: usize) -> IBig {
    p.coefficients().iter().rev().fold(IBig::ZERO, |value, c| (value << bits) + c)
}

/// The digits of `value` in base 2^bits, each between minus and plus half the base.
fn from_digits(mut value: IBig, bits: usize) -> Laurent {
    let half = IBig::ONE << (bits - 1);
    let mut digits = Vec::new();
    while !value.is_zero() {
        let higher = (&value + &half) >> bits;
        digits.push(value - (&higher << bits));
        value = higher;
    }
    Laurent::new(0, digits)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn product(factors: &[&[i64]]) -> Laurent {
        factors.iter().fold(Laurent::one(), |p, f| p.times(&Laurent::new(0, f.to_vec())))
    }

    #[test]
    fn keeps_the_content() {
        let a = product(&[&[6], &[1, -1, 1], &[-2, 1]]);
        let b = product(&[&[0, -4], &[1, -1, 1], &[1, 1]]);
        assert_eq!(gcd(&a, &b), product(&[&[2], &[1, -1, 1]]));
    }

    #[test]
    fn is_not_fooled_by_values_with_a_common_factor() {
        for k in 1..600 {
            assert_eq!(
                gcd(&product(&[&[1, 1]]), &product(&[&[k + 1, 0, 0, 1, 1]])),
                Laurent::one()
            );
        }
    }

    #[test]
    fn strips_every_power_of_a_shared_prime() {
        let a = product(&[&[12], &[1, 1], &[1, 1], &[-2, 1]]);
        assert_eq!(coprime_part(&a, &product(&[&[2, 2]])), product(&[&[3], &[-2, 1]]));
    }
}
