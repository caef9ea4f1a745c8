//! Teaching: lessons, exercises, and the meanings of words.
//!
//! A lesson's step and an exercise both look at a [`Screen`](crate::editor::Screen), which is what
//! the editor shows, and say whether it is what they ask for. Neither changes the editor.

mod checks;
mod exercise;
mod generator;
pub mod glossary;
mod grading;
mod lesson;
mod work;

pub use exercise::{BadExercise, Exercise, ExerciseJson, Task, Workspace};
pub use grading::Grade;
pub use lesson::Lesson;

#[cfg(test)]
mod tests;
