//! The homology of self-indexed graphs, the pairings of its chains and cochains, and the census.

mod census;
mod complex;
mod cube;
mod generators;
mod groups;
mod literal;
mod pairing;
mod tuples;

pub(crate) use census::{Census, GraphKind};
pub(crate) use complex::{Chain, Complex, Theory};
pub(crate) use cube::{Cube, Face};
pub(crate) use generators::{Generators, Variance};
pub use groups::AbelianGroup;
#[cfg(any(feature = "web", test))]
pub(crate) use groups::Summands;
pub(crate) use groups::{Homology, integral_homology};
pub(crate) use pairing::{Cochain, Pairing, Terms, built_in_cochain, flow_chain};

/// Only the smallest graphs get anywhere near it.
pub(crate) const MAX_DEGREE: usize = 100;

#[cfg(test)]
mod tests;
