//! What the line under the canvases says.

use std::rc::Rc;

use crate::notation::Reading;

/// Names stand between `$` signs, except in a refusal and in what was assumed, which may quote
/// the user.
#[derive(Clone, Debug, PartialEq)]
pub enum Notice {
    Hint(String),
    /// Something that may have changed the invariants.
    Edit(String),
    Refusal(String),
    /// What was assumed in reading a code, and its mirror image if that fits the code as well.
    Assumed(String, Option<Rc<Reading>>),
}

impl Notice {
    pub fn hint(words: impl Into<String>) -> Self {
        Self::Hint(words.into())
    }

    pub fn refusal(cause: impl ToString) -> Self {
        Self::Refusal(cause.to_string())
    }
}
