//! The pieces that several parts of the page are made of.

pub mod canvas;
pub mod controls;
pub mod live;
pub mod math;
pub mod terms;
