//! Geometry: curves and their crossings, layouts, animation, and scenes of plain shapes.
//!
//! The y axis points down, as on a screen.

pub mod camera;
pub mod coloring;
pub mod curve;
pub mod document;
pub mod gauss;
pub mod graph;
mod grid;
pub mod link;
mod rows;
pub mod scene;
