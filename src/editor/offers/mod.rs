//! The moves that the trays under the canvases list.

pub mod comte;
pub mod gauss;
pub mod repeats;
