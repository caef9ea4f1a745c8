//! Self-indexed graphs in the plane.

mod contraction;
mod cube;
mod figure;
mod film;
mod labels;
mod layout;
mod placement;
mod rounding;
mod routes;
mod storyboard;

use std::collections::BTreeMap;

pub use contraction::Contraction;
pub use cube::{MAX_DRAWN_CUBE, cube_places};
pub use figure::{GraphFigure, GraphLight};
pub use film::Film;
pub use layout::{layout, ring_layout};
pub use placement::place_new_vertices;
pub use rounding::rounded_out;
pub use storyboard::Storyboard;

/// Where each vertex is, by name. Names outlive moves and edits; indices do not.
pub type Places = BTreeMap<String, kurbo::Point>;

/// The usual length of an arrow.
const ARROW_LENGTH: f64 = 150.0;

#[cfg(test)]
mod tests;
