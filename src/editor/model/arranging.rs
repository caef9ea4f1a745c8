//! Changes of how things lie, which are neither moves nor edits. The timeline stays, and is bent
//! to end in the new picture.

use std::rc::Rc;

use kurbo::Point;

use super::outcome::Effect;
use super::state::{Next, State};
use super::timeline::Timeline;
use crate::drawing::document::Bond;
use crate::drawing::graph::layout;
use crate::editor::input::Pane;
use crate::editor::notice::Notice;
use crate::graph::VertexId;

pub fn start_tidying(state: &State) -> Next {
    let mut next = state.clone();
    next.timeline.drop_what_lies_ahead();
    if next.document.bond != Bond::Follows {
        next.timeline = Timeline::default();
    }
    tidied(state, next)
}

pub fn tidy_comte(state: &State) -> Next {
    let State { mut document, mut timeline } = state.clone();
    for (name, place) in layout(&document.graph) {
        timeline.move_vertex(&name, document.places[&name], place);
        Rc::make_mut(&mut document.places).insert(name, place);
    }
    document.placed_by_hand = Rc::default();
    tidied(state, State { document, timeline }).laid_out(Pane::Comte)
}

fn tidied(before: &State, after: State) -> Next {
    let hint = format!("Tidied, without a move or an edit.{}", before.loss_of_moves(&after));
    after.with_effect(Effect::Redrawn).saying(Notice::Hint(hint))
}

pub fn place_vertex(state: &State, vertex: VertexId, place: Point) -> Next {
    let name = state.document.graph.name(vertex);
    let mut timeline = state.timeline.clone();
    timeline.move_vertex(name, state.document.places[name], place);
    State { document: state.document.with_place(name, place), timeline }
        .with_effect(Effect::Arranged)
}

pub fn set_sketch(state: &State, points: Vec<Point>) -> Next {
    let mut next = state.clone();
    next.document.sketch = points;
    next.with_effect(Effect::Arranged)
}
