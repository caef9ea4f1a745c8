//! Whether the graph is an r-graph, a q-graph, or that of a rack or a quandle.

use yew::prelude::*;

use super::parts::Bench;
use super::parts::light_of;
use super::parts::{quiet, setter, use_light};
use crate::editor::{Action, GraphEdit};
use crate::query::lab::{self, Obstruction};
use crate::web::widgets::controls::button;
use crate::web::widgets::live::use_answer;
use crate::web::widgets::math::caption;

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
    let (answer, pointed) = (use_answer(lab::Kinds(graph.into())), use_state(|| 0));
    // The kind that was clicked, or else the first that fails.
    let lit = answer.answer().and_then(|obstructions| {
        let mut kinds = [*pointed].into_iter().chain(0..KINDS.len());
        kinds.find_map(|kind| Some((kind, obstructions[kind].as_ref()?)))
    });
    use_light(lit.map(|(_, found)| light_of(&found.culprits)).unwrap_or_default(), act);

    let show = |obstructions: &[Option<Obstruction>; 4]| {
        let row = |(kind, (name, meaning)): (usize, (&'static str, &'static str))| {
            let obstacle = obstructions[kind].as_ref().map(|found| &found.reason);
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
    let add = act.reform(|_| Action::from(GraphEdit::AddLoops));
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
