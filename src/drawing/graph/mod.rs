//! Self-indexed graphs in the plane.

mod contraction;
mod cube;
mod figure;
mod film;
mod ghosts;
mod labels;
mod layout;
mod placement;
#[cfg(feature = "cli")]
mod proof;
mod rounding;
mod routes;
mod rule;
mod square;
mod translation;

use std::collections::BTreeMap;

pub use contraction::Contraction;
pub use cube::{MAX_DRAWN_CUBE, cube_places};
pub use figure::{GraphFigure, GraphLight};
pub use film::Film;
pub use ghosts::Ghost;
pub use layout::{layout, ring_layout};
pub use placement::{clear_of, place_new_vertices};
#[cfg(feature = "cli")]
pub use proof::ProofFilm;
pub use rounding::rounded_out;
pub use rule::rule;
pub use square::{needs_squaring, squared};
pub use translation::{Pace, TranslationFilm};

/// Where each vertex is, by name. Names outlive moves and edits; indices do not.
pub type Places = BTreeMap<String, kurbo::Point>;

/// The usual length of an arrow.
const ARROW_LENGTH: f64 = 150.0;

#[cfg(test)]
mod tests;
