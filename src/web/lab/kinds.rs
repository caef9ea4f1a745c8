//! Whether the graph is an r-graph, a q-graph, or that of a rack or a quandle.

use yew::prelude::*;

use super::Bench;
use super::parts::{quiet, setter, use_lab, use_light};
use crate::editor::lab::{Question, light};
use crate::editor::{Action, GraphEdit, Values};
use crate::web::math::caption;
use crate::web::widgets::button;

const KINDS: [(&str, &str); 4] = [
    ("An r-graph", "No two arrows with one label share a source, or a target."),
    ("A q-graph", "An r-graph in which every vertex has a loop labeled by itself."),
    (
        "A rack's graph",
        "An r-graph with every label at every vertex, in which a · (b · c) = (a · b) · (a · c).",
    ),
    ("A quandle's graph", "A rack's graph that is a q-graph."),
];

#[component]
pub fn Kinds(Bench { graph, act, .. }: &Bench) -> Html {
    let (answer, pointed) = (use_lab(Question::Kinds, graph), use_state(|| 0));
    // The kind that was clicked, or else the first that fails.
    let lit = answer.values().and_then(|values| {
        [*pointed, 0, 1, 2, 3]
            .into_iter()
            .find(|kind| !values[3 * kind].is_empty())
            .zip(Some(values))
    });
    let shine = lit.map(|(kind, values)| light(&values[3 * kind + 1], &values[3 * kind + 2]));
    use_light(shine.unwrap_or_default(), act);
    let show = |values: &Values| {
        let row = |(kind, (name, meaning)): (usize, (&'static str, &'static str))| {
            let obstacle = values[3 * kind].first();
            let is_lit = lit.is_some_and(|(lit, _)| lit == kind);
            html! {
                <button class="kind" aria-pressed={is_lit.to_string()} onclick={setter(&pointed).reform(move |_| kind)}>
                    <b>{ name }{ "? " }</b>
                    <output aria-label={name}>
                        { obstacle.map_or_else(|| "Yes.".into(), |reason| caption(&format!("No: {reason}."))) }
                    </output>
                    <span class="quiet">{ meaning }</span>
                </button>
            }
        };
        KINDS.into_iter().enumerate().map(row).collect()
    };
    let add = act.reform(|_| Action::EditGraph(GraphEdit::AddLoops));
    html! {
        <div class="part">
            { answer.view(show) }
            { quiet("Click a kind to light the vertices and arrows that prevent it.") }
            <div class="row">
                { button("Add the loops", "Give each vertex a loop labeled by itself", !graph.vertices_without_loops().is_empty(), add) }
            </div>
        </div>
    }
}
