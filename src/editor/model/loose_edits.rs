//! Edits of the strokes that are still open. The comte changes only when a component opens or closes.

use std::rc::Rc;

use super::command::{LooseEdit, Scale};
use super::outcome::{EditError, Effect};
use super::state::{self, Next, State};
use crate::drawing::document::check_size;
use crate::drawing::link::loose::{Loose, MAX_STROKES};
use crate::editor::notice::Notice;

pub fn edit(state: &State, edit: LooseEdit, scale: Scale) -> Result<Next, EditError> {
    let mut next = state.clone();
    let (before, loose) = (&*state.document.diagram, Rc::make_mut(&mut next.document.loose));
    let mut opened = None;
    match edit {
        LooseEdit::AddStroke(points) => loose.add(&points, scale.pixel, false),
        LooseEdit::Join(gap) => loose.join(gap),
        LooseEdit::Part(gap) => loose.part(gap),
        LooseEdit::Discard => {
            *loose = Loose { checking: loose.checking.take(), ..Loose::default() }
        }
        LooseEdit::AcceptTrace => {
            loose.checking = None;
            return Ok(next
                .with_effect(Effect::Arranged)
                .saying(Notice::hint("The picture was put away.")));
        }
        LooseEdit::Erase(trail) => match loose.erase(before, &trail, scale.pixel) {
            None => {
                return Ok(state.unchanged().saying(Notice::hint("The eraser touched no strand.")));
            }
            Some(closed) => opened = Some(closed).filter(|closed| closed != before),
        },
    }
    if loose.strokes.len() > MAX_STROKES {
        return Err(EditError::TooManyStrokes);
    }

    let closed = loose.close(opened.as_ref().unwrap_or(before));
    let has_closed = closed.is_some();
    let changed = closed.map(|closed| closed.diagram).or(opened);
    let single_ends = loose.pairing(changed.as_ref().unwrap_or(before)).single_ends().count();
    let words = match (has_closed, single_ends) {
        (true, 0) => {
            "The ends have paired up. Each gap is a crossing where its strand goes under.".into()
        }
        (false, 0) if loose.is_empty() => "No open stroke is left.".into(),
        (_, count) => format!(
            "{count} ends are still open. Draw on in any order, and leave a gap where a strand goes \
             under. Click two ends to join them, or the dots to part them."
        ),
    };

    Ok(match changed {
        Some(diagram) => {
            check_size(&diagram.comte())?;
            state::with_new_diagram(&next.document, diagram, &words)
        }
        None => next.with_effect(Effect::Arranged).saying(Notice::Hint(words)),
    })
}
