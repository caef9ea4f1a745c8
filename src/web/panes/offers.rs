//! The tray under the comte, with the moves that apply.

use std::rc::Rc;

use yew::prelude::*;

use crate::editor::ComteAction;
use crate::editor::{Action, ComteMove, Notice, Offers, Part};
use crate::graph::Graph;
use crate::moves::MoveKind;
use crate::web::page::Page;
use crate::web::widgets::controls::{chip, flow_input};

pub fn view(page: &Page) -> Html {
    let editor = page.editor;
    if editor.is_pulling() {
        return html! {
            <div class="tray"><p class="quiet">{ "The comte follows your hand, move by move." }</p></div>
        };
    }
    if let Some(draft) = editor.draft() {
        return super::draft::view(page, draft);
    }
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
fn MoveList(MoveListProps { graph, offers, is_narrowed, shift, act }: &MoveListProps) -> Html {
    let offer = |title: &str, words: &str, previewed: ComteMove, action: ComteAction| {
        let previews = [Some(previewed), None].map(|shown| ComteAction::Preview(shown).into());
        chip(title, words, act, action.into(), Some(previews))
    };
    let moves = offers.worded(graph).into_iter().map(|(found, words)| {
        offer(
            &found.kind().to_string(),
            &words,
            ComteMove::Forward(found),
            ComteAction::Play(ComteMove::Forward(found)),
        )
    });
    let drafts = offers.drafts.iter().map(|growth| {
        let (title, words) = growth.summary(graph);
        offer(
            title,
            &format!("{words}…"),
            ComteMove::Inverse(growth.clone()),
            ComteAction::Draft(growth.clone()),
        )
    });
    let sides = offers.sides.iter().map(|growth| {
        let ((title, words), choice) = (growth.summary(graph), ComteMove::Inverse(growth.clone()));
        offer(title, &words, choice.clone(), ComteAction::Play(choice))
    });
    let failures = offers.failures.iter().map(|(kind, why)| {
        let words = format!("{kind} does not apply here: {why}.");
        let onclick = act.reform(move |_| Action::Notify(Notice::Refusal(words.clone())));
        html! { <button class="offer fails" title={why.clone()} {onclick}>{ format!("Why not {kind}?") }</button> }
    });
    let remark = match () {
        () if graph.check_balance().is_err() => {
            "Moves wait until the flow balances, or is switched off."
        }
        () if offers.has_more => "There are more. Select an arrow to see its own.",
        () if *is_narrowed || graph.names().is_empty() => "",
        () if offers.moves.is_empty() => {
            "No move removes an arrow. Click a vertex or an arrow for the inverse moves."
        }
        () => "Click a vertex or an arrow for the inverse moves.",
    };
    html! {
        <div class="tray" role="group" aria-label="Moves">
            <div class="offers">
                { for moves }{ for drafts }{ for sides }
                if offers.moves.iter().any(|offered| offered.kind() == MoveKind::R3b) {
                    <label class="quiet">{ "R3(b) shifts by" }{ flow_input("Flow that R3(b) shifts", *shift, act, |shift| ComteAction::SetShift(shift).into()) }</label>
                }
                { for failures }
            </div>
            if !remark.is_empty() { <p class="quiet">{ remark }</p> }
        </div>
    }
}
