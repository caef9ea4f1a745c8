//! The trays under the canvases, with the moves that apply.

use std::rc::Rc;

use yew::prelude::*;

use super::app::Page;
use super::math::caption;
use super::widgets::Field;
use crate::drawing::scene::typeset_number;
use crate::editor::{Action, Notice, Offers, Part};
use crate::graph::Graph;
use crate::moves::MoveKind;
use crate::notation::parse_flow;

pub fn for_link(_: &Page) -> Html {
    html! {
        <div class="tray">
            <h3>{ "Drawing" }</h3>
            <p class="quiet">
                { "Drag from empty space, or click points, to draw a component. Click a crossing to swap it. \
                   Click a strand to reverse, move or delete its component." }
            </p>
        </div>
    }
}

pub fn for_comte(page: &Page) -> Html {
    let editor = page.editor;
    html! {
        <MoveList
            graph={editor.document().graph.clone()}
            offers={editor.offers()}
            is_narrowed={matches!(editor.selection(), Some(Part::Vertex(_) | Part::Arrow(_)))}
            shift={editor.shift()}
            act={&page.act}
        />
    }
}

#[derive(PartialEq, Properties)]
struct MoveListProps {
    graph: Rc<Graph>,
    offers: Rc<Offers>,
    is_narrowed: bool,
    shift: i64,
    act: Callback<Action>,
}

#[component]
fn MoveList(props: &MoveListProps) -> Html {
    let MoveListProps { graph, act, .. } = props;
    let (moves, remark) = match &*props.offers {
        Offers::Unbalanced => {
            (&[][..], "Moves need a balanced flow. Press Balance, or switch the flow off.")
        }
        Offers::Moves { moves, is_complete: false } => {
            (&moves[..], "There are more. Select an arrow to see its own.")
        }
        Offers::Moves { moves, .. } if moves.is_empty() => {
            (&[][..], "No move removes an arrow here.")
        }
        Offers::Moves { moves, .. } => (&moves[..], ""),
    };
    let chips = moves.iter().map(|&offered| {
        let (show, hide) = (Action::Preview(Some(offered)), Action::Preview(None));
        let [enter, focus, leave, blur] = [show.clone(), show, hide.clone(), hide];
        html! {
            <button
                class="offer"
                onclick={act.reform(move |_| Action::Play(offered))}
                onpointerenter={act.reform(move |_| enter.clone())}
                onfocus={act.reform(move |_| focus.clone())}
                onpointerleave={act.reform(move |_| leave.clone())}
                onblur={act.reform(move |_| blur.clone())}
            >
                <b>{ offered.kind().to_string() }</b>{ " " }{ caption(&offered.summary(graph)) }
            </button>
        }
    });
    let commit = act.reform(|typed: String| match parse_flow(&typed) {
        Ok(shift) => Action::SetShift(shift),
        Err(cause) => Action::Notify(Notice::Refusal(format!("“{typed}” was not taken: {cause}."))),
    });
    html! {
        <div class="tray" role="group" aria-label="Moves">
            <h3>
                { if props.is_narrowed { "Moves at the selection" } else { "Moves" } }
                if moves.iter().any(|offered| offered.kind() == MoveKind::R3b) {
                    <label>
                        { "R3(b) shifts by" }
                        <Field class="number" name="Flow that R3(b) shifts" value={typeset_number(props.shift)} {commit} />
                    </label>
                }
            </h3>
            <div class="offers">{ for chips }</div>
            if !remark.is_empty() { <p class="quiet">{ remark }</p> }
        </div>
    }
}
