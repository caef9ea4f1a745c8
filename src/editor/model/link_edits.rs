//! Edits of the link diagram. The comte follows.

use std::rc::Rc;

use super::command::{LinkEdit, Scale};
use super::loose_edits;
use super::outcome::{EditError, Effect};
use super::state::{self, Next, State};
use crate::drawing::curve;
use crate::drawing::document::check_size;
use crate::drawing::link::STEP;
use crate::editor::notice::Notice;

pub fn edit(state: &State, link_edit: LinkEdit, scale: Scale) -> Result<Next, EditError> {
    let mut document = state.document.clone();
    let old = &state.document.diagram;
    let (diagram, words) = match link_edit {
        LinkEdit::DiscardSketch => return Ok(discard_sketch(state)),
        LinkEdit::CloseSketch if document.sketch.len() < 3 => return Err(EditError::TooFewPoints),
        LinkEdit::CloseSketch => {
            let strand = curve::spline(&document.sketch, true, STEP * scale.pixel);
            return edit(state, LinkEdit::AddStrand(strand, None), scale);
        }
        LinkEdit::Loose(edit) => return loose_edits::edit(state, edit, scale),
        LinkEdit::AddStrand(strand, gap) => {
            document.sketch.clear();
            let loose = Rc::make_mut(&mut document.loose);
            let drawn = old.with_drawn_strand(&strand, scale.pixel);
            let drawn = drawn.map(|drawn| loose.heed_gaps(drawn, gap, scale.pixel));
            let words = "A component was added. Click a crossing twice to swap it.";
            (drawn.map(|drawn| loose.close(&drawn).map_or(drawn, |closed| closed.diagram)), words)
        }
        LinkEdit::Swap(crossing) => {
            (Some(old.with_crossing_swapped(crossing)), "A crossing was swapped.")
        }
        LinkEdit::ToggleVirtual(crossing) => {
            let words = if old.is_virtual(crossing) {
                "A crossing was made classical."
            } else {
                "A crossing was made virtual: it cuts no arc and gives no arrow."
            };
            (Some(old.with_virtual_toggled(crossing)), words)
        }
        LinkEdit::Reverse(strand) => {
            (old.with_strand_reversed(strand), "A component was reversed.")
        }
        LinkEdit::Move(strand, by) => (old.with_strand_moved(strand, by), "A component was moved."),
        LinkEdit::Delete(strand) => (old.without_strand(strand), "A component was deleted."),
        LinkEdit::Mirror => {
            (Some(old.mirrored()), "This is the mirror image: every crossing was swapped.")
        }
        LinkEdit::MakeAlternating => {
            let diagram = old.made_alternating();
            if diagram.gauss() == old.gauss() {
                return Ok(state
                    .unchanged()
                    .saying(Notice::hint("The diagram alternates already.")));
            }
            (Some(diagram), "The crossings now alternate.")
        }
    };

    let diagram = diagram.ok_or(EditError::UnclearCrossings)?;
    check_size(&diagram.comte())?;
    Ok(state::with_new_diagram(&document, diagram, words))
}

fn discard_sketch(state: &State) -> Next {
    if state.document.sketch.is_empty() {
        return state.unchanged();
    }
    let mut next = state.clone();
    next.document.sketch.clear();
    next.with_effect(Effect::Arranged).saying(Notice::hint("The open strand was discarded."))
}

pub fn rejoin(State { document, .. }: &State) -> Next {
    let document = document.following((*document.diagram).clone());
    state::edited(document, "This is the diagram's comte again.")
}

pub fn mirror_and_reverse(State { document, .. }: &State) -> Next {
    let words = "Mirrored and reversed: the graph is the same, and every flow is negated.";
    state::edited(document.mirrored_and_reversed(), words)
}
