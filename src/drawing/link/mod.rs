//! Link diagrams in the plane.

mod alternate;
mod diagram;
mod edits;
pub mod faces;
mod figure;
pub mod isotopy;
mod layout;
pub mod loose;
mod point_grid;
mod reflect;
mod separate;
mod shadow;
pub mod stroke;
mod survivors;
mod sweep;

pub use diagram::{Diagram, Level};
pub use figure::{LinkFigure, LinkLight};
pub use shadow::{GRID, Shadow, Spot};

/// The usual distance between the points of a strand.
pub const STEP: f64 = 6.0;

#[cfg(test)]
mod tests;
