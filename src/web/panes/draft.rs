//! The tray for an inverse move that is being set up.

use std::collections::BTreeSet;

use yew::prelude::*;

use crate::editor::ComteAction;
use crate::editor::{Action, ComteMove, Draft, Repeats};
use crate::graph::{End, Graph};
use crate::moves::{Growth, Mention, Role};
use crate::web::page::Page;
use crate::web::widgets::controls::{button, checkbox, choice, flow_input, vertex_choice};
use crate::web::widgets::math::caption;

pub fn view(page: &Page, draft: &Draft) -> Html {
    let (graph, growth) = (&*page.editor.document().graph, &draft.growth);
    let (title, words) = growth.summary(graph);
    let mut seen = Repeats::default();
    let hint = match growth {
        Growth::Leaf { .. } if draft.plays_when_labeled => "Now click the vertex that labels it.",
        Growth::Leaf { .. } => "Click a vertex to make it the label.",
        Growth::Split { .. } | Growth::Unfold { .. } => {
            "Click a ringed end or label to deal it to the other half."
        }
        _ => "",
    };
    html! {
        <div class="tray draft" role="group" aria-label="Inverse move">
            <div class="row">
                <b class="tag">{ title }</b><span class="words">{ caption(&words) }</span><span>{ hint }</span>
                <div class="spacer" />
                { button("Cancel", "", true, page.on(Action::Escape)) }
                <button class="primary" onclick={page.on(ComteAction::Play(ComteMove::Inverse(growth.clone())))}>{ "Play" }</button>
            </div>
            <div class="row">
                { choices(page, graph, draft) }
                { for growth.mentions(graph).into_iter().map(|mention| dealer(page, graph, growth, mention, &mut seen)) }
            </div>
        </div>
    }
}

fn choices(page: &Page, graph: &Graph, draft: &Draft) -> Html {
    let set = page.act.reform(|growth| ComteAction::Draft(growth).into());
    let end_choice = |name,
                      options: [String; 2],
                      chosen: End,
                      growth: Box<dyn Fn(End) -> Growth>| {
        let pick = set.reform(move |index: usize| growth(End::BOTH[index]));
        html! { <label>{ name }{ choice(name, &options, usize::from(chosen == End::Target), pick) }</label> }
    };
    let flow = |flow, growth: Box<dyn Fn(i64) -> Growth>| {
        html! {
            if graph.has_flow() {
                <label>{ "Flow" }{ flow_input("Flow of the new arrow", flow, &page.act, move |flow| ComteAction::Draft(growth(flow)).into()) }</label>
            }
        }
    };
    let new = draft.prospect.step.after().names().last().map_or("", String::as_str);
    let directions =
        |old| [format!("{new} → {}", graph.name(old)), format!("{} → {new}", graph.name(old))];
    match draft.growth.clone() {
        Growth::Leaf { at, label, leaf } => html! {
            <>
                { end_choice("Arrow", directions(at), leaf, Box::new(move |leaf| Growth::Leaf { at, label, leaf })) }
                <label>
                    { "Label" }{ vertex_choice("Label", graph, label, set.reform(move |label| Growth::Leaf { at, label, leaf })) }
                </label>
            </>
        },
        Growth::Loop { vertex, flow: value } => {
            flow(value, Box::new(move |flow| Growth::Loop { vertex, flow }))
        }
        Growth::Split { vertex, dealt, new_end, label } => {
            let split = move |new_end, label| Growth::Split {
                vertex,
                dealt: dealt.clone(),
                new_end,
                label,
            };
            let (turned, ends) = (
                split.clone(),
                End::BOTH.map(|end| if end == new_end { new } else { graph.name(vertex) }),
            );
            html! {
                <>
                    { end_choice("Arrow", directions(vertex), new_end, Box::new(move |end| turned(end, label))) }
                    { end_choice("Label", ends.map(str::to_owned), label, Box::new(move |label| split(new_end, label))) }
                </>
            }
        }
        Growth::Unfold { arrow, shared, .. } => checkbox(
            "Keep the far ends together",
            false,
            set.reform(move |_| Growth::Double { arrow, shared, flow: 0 }),
        ),
        Growth::Double { arrow, shared, flow: value } => {
            let part =
                set.reform(move |_| Growth::Unfold { arrow, shared, dealt: BTreeSet::new() });
            html! {
                <>
                    { checkbox("Keep the far ends together", true, part) }
                    { flow(value, Box::new(move |flow| Growth::Double { arrow, shared, flow })) }
                </>
            }
        }
        Growth::Side { .. } => Html::default(),
    }
}

/// The button that does what a click on the mention's ring does.
fn dealer(
    page: &Page,
    graph: &Graph,
    growth: &Growth,
    mention: Mention,
    seen: &mut Repeats,
) -> Html {
    let is_dealt = matches!(growth, Growth::Split { dealt, .. } | Growth::Unfold { dealt, .. } if dealt.contains(&mention));
    let [source, label, target] =
        graph.arrow(mention.0).vertices().map(|vertex| graph.name(vertex));
    let role = match mention.1 {
        Role::Source => "start",
        Role::Label => "label",
        Role::Target => "end",
    };
    html! {
        <button class="offer" aria-pressed={is_dealt.to_string()} onclick={page.on(ComteAction::Draft(growth.toggled(mention)))}>
            { caption(&seen.numbered("", format!("{role} of ${source}$\u{a0}→\u{a0}${target}$ (${label}$)"))) }
        </button>
    }
}
