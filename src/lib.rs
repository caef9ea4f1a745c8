//! Knot theory for self-indexed graphs, after Matías Graña and Vladimir Turaev.
//!
//! A *self-indexed graph* is a directed graph whose arrows are labeled by its own vertices. With an
//! integer flow it is a *comte*. Every link diagram gives one, and the moves R0–R3 play the part of
//! the Reidemeister moves.
//!
//! ```
//! use comte::{Budget, invariants, moves};
//!
//! // A trefoil with a kink, as a PD code.
//! let kinked = comte::read("[[1,7,2,6],[3,1,4,8],[5,5,6,4],[7,3,8,2]]")?.graph;
//! let r1 = moves::find(&kinked).next().expect("the kink gives a move");
//! let trefoil = r1.apply(&kinked)?;
//! assert_eq!(trefoil.vertices().len(), 3);
//!
//! let delta = invariants::alexander_polynomials(&trefoil, &Budget::unlimited())?;
//! assert_eq!(delta[1].to_string(), "t^2 - t + 1");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

// The lower layers hold parts that only one front end uses. With both on, nothing may be unused.
#![cfg_attr(not(all(feature = "web", feature = "cli")), allow(dead_code, unused_imports))]

mod algebra;
mod budget;
mod chance;
mod drawing;
#[cfg(any(feature = "web", test))]
mod editor;
mod finite_type;
mod graph;
mod homology;
pub mod invariants;
mod isotopy;
mod link;
pub mod moves;
mod notation;
mod parallel;
mod quandle;
mod table;
#[cfg(test)]
mod testing;

#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;
#[cfg(feature = "web")]
#[doc(hidden)]
pub mod web;

pub use algebra::{Integer, Laurent};
pub use budget::{Budget, OutOfBudget};
pub use graph::{Arrow, Comte, FlowError, Graph, VertexId};
pub use notation::tables::read_target;
pub use notation::{ReadError, Reading, read};
pub use quandle::Target;
