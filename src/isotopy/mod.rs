//! Are two comtes isotopic? Moves that simplify one, moves that join two, or an invariant that
//! tells them apart.

mod builder;
mod compare;
mod comtes;
mod diagrams;
mod flows;
mod partial;
mod refute;
mod search;
mod simplify;
mod stitch;

pub(crate) use compare::{Comparison, Side, Verdict, compare};
pub(crate) use diagrams::{Untangling, diagram_key};
pub(crate) use simplify::simplify;
pub(crate) use stitch::stitch;

#[cfg(test)]
mod tests;
