//! Records a pull. It arrives as a stream of diagrams, some of which are one move on from the last,
//! and is cut into an entry of the timeline for each move.

use std::rc::Rc;

use super::outcome::Effect;
use super::state::{Next, State};
use super::timeline::{Entry, Snapshot, Timeline};
use crate::drawing::document::{Bond, Document};
use crate::drawing::link::Diagram;
use crate::drawing::link::isotopy::{Animation, Change, most_frames, thinned};
use crate::editor::notice::Notice;

pub struct Recording {
    /// The diagrams since the last move, or since the strand was taken. There is at least one.
    trail: Vec<Rc<Diagram>>,
    has_moved: bool,
    has_changed_comte: bool,
}

/// A strand that was left open goes, or it would lie in the way.
pub fn take_hold(state: &State, hint: &str) -> Next {
    let mut start = state.ready_for_reidemeister();
    start.document.sketch.clear();

    let hint = if state.document.bond == Bond::Detached {
        "The comte follows the diagram again; undo brings yours back.".to_owned()
    } else {
        format!("{hint}{}", state.loss_of_moves(&start))
    };
    start.with_effect(Effect::Redrawn).saying(Notice::Hint(hint))
}

impl Recording {
    pub fn new(document: &Document) -> Self {
        let trail = vec![Rc::clone(&document.diagram)];
        Self { trail, has_moved: false, has_changed_comte: false }
    }

    pub fn add(&mut self, state: &State, changes: Vec<Change>) -> Next {
        let State { mut document, mut timeline } = state.clone();
        let has_new_moves = changes.iter().any(|change| change.event.is_some());

        for change in changes {
            let diagram = Rc::new(change.diagram);
            self.trail.push(Rc::clone(&diagram));
            let Some(event) = change.event else { continue };

            // The way between two moves is shared out: the end of one, and the start of the next.
            let handover = if self.has_moved { (self.trail.len() - 1) / 2 } else { 0 };
            timeline.extend_last(&self.trail[1..=handover]);
            let animation = Animation::new(&event, &self.trail[handover..]);
            let entry = Entry::of_animation(animation, event.steps, &document.places);

            self.trail = vec![diagram];
            self.has_moved = true;
            self.has_changed_comte |= !entry.steps.is_empty();
            document.places = Rc::clone(&entry.places);
            timeline.push(entry);
        }
        if self.trail.len() > 4 * most_frames(&document.diagram) {
            self.trail = thinned(&self.trail);
        }

        Snapshot::following(&self.trail[self.trail.len() - 1]).put_into(&mut document);
        // What was computed from the graph is remembered by its address.
        if document.graph == state.document.graph {
            document.graph = Rc::clone(&state.document.graph);
        }
        State { document, timeline }.with_effect(Effect::Pulled { has_new_moves })
    }

    pub fn let_go(&self, state: &State) -> Next {
        if !self.has_moved {
            return state.unchanged();
        }
        let mut next = state.clone();
        if self.has_changed_comte {
            next.round_out();
        }
        next.with_effect(Effect::LetGo)
    }

    /// What the strand did after its last move becomes the end of that move's film.
    pub fn finish(self, timeline: &mut Timeline) {
        timeline.extend_last(&self.trail[1..]);
    }
}
