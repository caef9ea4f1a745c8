//! Teaching: lessons, exercises, and the meanings of words.

mod checks;
mod exercise;
mod generator;
pub mod glossary;
mod grading;
mod lesson;

pub use exercise::{Exercise, ExerciseJson, Task};
pub use lesson::Lesson;

use crate::Budget;
use crate::graph::Graph;

/// A check runs on the page's own thread, and a lesson's graphs are small.
fn budget() -> Budget {
    Budget::unlimited().capped(20_000).with_megabytes(50)
}

fn are_isomorphic(a: &Graph, b: &Graph) -> bool {
    a.solid().isomorphism_to(&b.solid(), &budget()).is_ok_and(|images| images.is_some())
}

#[cfg(test)]
mod tests;
