//! The rings ℤ/m.

use super::Ring;

/// The default value is zero in every ℤ/m.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Residue {
    value: u32,
    modulus: u32,
}

impl Residue {
    pub fn new(value: i64, modulus: u32) -> Self {
        Self { value: value.rem_euclid(modulus.into()) as u32, modulus }
    }

    pub fn value(self) -> u32 {
        self.value
    }

    pub fn pow(self, exponent: u32) -> Self {
        let bits = (0..u32::BITS - exponent.leading_zeros()).rev();
        bits.fold(Self::new(1, self.modulus), |power, bit| {
            let square = power.times(&power);
            if exponent >> bit & 1 == 1 { square.times(&self) } else { square }
        })
    }

    fn reduced(self, other: Self, value: u64) -> Self {
        let modulus = self.modulus.max(other.modulus);
        Self { value: (value % u64::from(modulus.max(1))) as u32, modulus }
    }
}

impl Ring for Residue {
    fn is_zero(&self) -> bool {
        self.value == 0
    }

    /// By Euclid's algorithm. Each pair is a remainder and the multiple of `self` that gives it.
    fn inverse(&self) -> Option<Self> {
        let (mut old, mut new) = ((i64::from(self.modulus), 0), (i64::from(self.value), 1));
        while new.0 != 0 {
            let times = old.0 / new.0;
            (old, new) = (new, (old.0 - times * new.0, old.1 - times * new.1));
        }
        (old.0 == 1).then(|| Self::new(old.1, self.modulus))
    }

    fn plus(&self, other: &Self) -> Self {
        self.reduced(*other, u64::from(self.value) + u64::from(other.value))
    }

    fn negated(&self) -> Self {
        self.reduced(*self, u64::from(self.modulus - self.value))
    }

    fn times(&self, other: &Self) -> Self {
        self.reduced(*other, u64::from(self.value) * u64::from(other.value))
    }

    fn size(&self) -> usize {
        1
    }
}
