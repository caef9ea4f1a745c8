//! Gauss diagrams: a circle for each component, and an arrow for each crossing, from its passage
//! over to its passage under.

mod figure;
mod pose;

pub use figure::GaussFigure;

#[cfg(test)]
mod tests;
