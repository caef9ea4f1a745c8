//! The lab's questions, a file for each of the paper's last sections.

mod finite_type;
mod homology;
mod kinds;
mod pairings;

pub(crate) use finite_type::{DegreeFinding, DegreeSearch, Expansion, ValueOnSum};
pub(crate) use homology::{
    Basis, CensusClass, CubeFound, GroupFound, GroupGenerators, GroupName, HomologyGroup, NthCube,
    TakeCensus, Unfit,
};
pub(crate) use kinds::{Kinds, Obstruction, Subgraph};
pub(crate) use pairings::{Integral, IntegralFound, Pair, PairingSum, SumFound};
