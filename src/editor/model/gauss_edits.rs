//! Edits of the Gauss diagram, and a link for a comte. Both draw the link diagram afresh.

use std::rc::Rc;

use super::command::Scale;
use super::moves;
use super::outcome::{EditError, Effect};
use super::state::{self, Next, State};
use crate::drawing::document::{Bond, Document, check_size};
use crate::drawing::link::Diagram;
use crate::drawing::link::isotopy::{MoveRequest, Refusal};
use crate::editor::input::Pane;
use crate::editor::notice::Notice;
use crate::link::{GaussEdit, NamedLink};

pub fn edit(state: &State, edit: GaussEdit, scale: Scale) -> Result<Next, EditError> {
    let before = state.document.diagram.named_link();
    let after = before.edited(edit);

    let same_numbers: Vec<usize> = (0..before.gauss.positive.len()).collect();
    if after.gauss.positive == before.gauss.positive
        && before.gauss.agrees_with(&after.gauss, &same_numbers)
    {
        return Ok(state.unchanged());
    }
    if before.gauss.is_welded_move(edit) {
        return moves::of_diagram(state, &MoveRequest::Weld(edit), scale);
    }

    check_size(&after.comte())?;
    let diagram = Diagram::of_named_link(&after).ok_or(Refusal::TooTangled)?;
    Ok(state::with_new_diagram(&state.document, diagram, words_for(edit)).laid_out(Pane::Link))
}

fn words_for(edit: GaussEdit) -> &'static str {
    match edit {
        GaussEdit::AddCircle => {
            "A circle was added. Drag from one place on it to another for an arrow."
        }
        GaussEdit::AddArrow { .. } => "An arrow was added. Click it to flip its sign.",
        GaussEdit::DeleteArrow(_) => "An arrow was deleted.",
        GaussEdit::FlipSign(_) => "A sign was flipped.",
        GaussEdit::ReverseArrow(_) => "An arrow was reversed.",
        GaussEdit::Swap(_) => {
            "Two heads were swapped. Unlike the welded move, this can change the comte."
        }
        GaussEdit::MoveEnd { .. } => "An end of an arrow was moved.",
    }
}

/// The vertices stay where they are.
pub fn draw_link(state: &State) -> Result<Next, EditError> {
    let link = NamedLink::of_comte(&state.document.graph)?;
    let diagram = Diagram::of_named_link(&link).ok_or(Refusal::TooTangled)?;
    let next = State::from(Document {
        graph: Rc::new(diagram.comte()),
        diagram: Rc::new(diagram),
        bond: Bond::Follows,
        pinned: Vec::new(),
        ..state.document.clone()
    });

    let hint = format!(
        "This link has that comte. So has any other that differs from it by welded moves.{}",
        state.loss_of_moves(&next)
    );
    Ok(next.with_effect(Effect::Redrawn).saying(Notice::Hint(hint)).laid_out(Pane::Link))
}
