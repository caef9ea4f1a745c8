//! What a command did, or why it could not be carried out.

use crate::drawing::document::TooLarge;
use crate::drawing::link::isotopy::Refusal;
use crate::editor::input::Pane;
use crate::editor::notice::Notice;
use crate::graph::NoFlowFits;
use crate::link::NoLink;
use crate::moves::MoveError;

/// The kind of a change, which decides what the other parts of the editor do about it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Effect {
    Nothing,
    /// Another document took this one's place.
    Opened,
    /// Undo or redo brought back another state.
    Restored,
    /// The invariants may have changed, and the timeline is empty.
    Edited,
    /// The link and the comte are the same, but their parts may have other indices.
    Redrawn,
    /// Something lies elsewhere, and every index still holds.
    Arranged,
    /// There are new moves on the timeline, which have not been played yet.
    Moved,
    /// The diagram has followed the hand. The comte has yet to play any new moves.
    Pulled {
        has_new_moves: bool,
    },
    /// The hand has left a strand after making moves with it.
    LetGo,
    /// A pulled strand has stopped moving.
    CameToRest,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Outcome {
    pub effect: Effect,
    pub notice: Option<Notice>,
    /// The pane whose drawing was laid out afresh, so that nothing in it is where it was.
    pub laid_out: Option<Pane>,
}

impl From<Effect> for Outcome {
    fn from(effect: Effect) -> Self {
        Self { effect, notice: None, laid_out: None }
    }
}

#[derive(Debug, thiserror::Error)]
pub enum EditError {
    #[error(transparent)]
    TooLarge(#[from] TooLarge),
    #[error("A closed curve needs at least three points.")]
    TooFewPoints,
    #[error("There is a limit of 2,000 open strokes.")]
    TooManyStrokes,
    #[error("The crossings of that curve cannot be told apart.")]
    UnclearCrossings,
    #[error("“{typed}” was not taken: {cause}.")]
    BadFlow { typed: String, cause: String },
    #[error(transparent)]
    CannotBalance(#[from] NoFlowFits),
    #[error("“{0}” is no name: use letters, digits, _ and '.")]
    BadName(String),
    #[error("There is a vertex {0} already.")]
    NameTaken(String),
    #[error("No link has this graph as its comte: {0}.")]
    NoLink(#[from] NoLink),
    #[error("The move does not apply: {0}.")]
    ComteMove(#[from] MoveError),
    #[error(transparent)]
    DiagramMove(#[from] Refusal),
}
