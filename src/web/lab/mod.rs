//! The lab: the paper's last sections, at work on the graph that is being drawn.

mod census;
mod clip;
mod cubes;
mod degree;
mod finite_type;
mod homology;
mod kinds;
mod pairings;
mod parts;

use yew::prelude::*;

use crate::session::Change;
use crate::web::page::Message;
use crate::web::widgets::controls::{Icon, tabs};
use parts::Bench;

const PARTS: [&str; 6] = ["Kinds", "Cubes", "Homology", "Pairings", "Census", "Finite type"];

#[component]
pub fn Lab(bench: &Bench) -> Html {
    let part = use_state(|| 0);
    let (name, choose, bench) = (PARTS[*part], parts::setter(&part), bench.clone());
    let Bench { theme, act, send, .. } = bench.clone();
    let content = match name {
        "Census" => Html::default(),
        "Finite type" => html! { <finite_type::FiniteType ..bench /> },
        _ if bench.graph.names().is_empty() => parts::quiet("Draw a graph, or open an example."),
        "Kinds" => html! { <kinds::Kinds ..bench /> },
        "Cubes" => html! { <cubes::Cubes ..bench /> },
        "Homology" => html! { <homology::Groups ..bench /> },
        _ => html! { <pairings::Pairings ..bench /> },
    };
    html! {
        <section class="panel lab" aria-label="Lab">
            <div class="toolbar">
                { tabs("Parts of the lab", &PARTS, *part, &choose) }
                <div class="spacer" />
                { Icon::CROSS.button("Close the lab", true, send.reform(|_| Message::Change(Change::ToggleLab))) }
            </div>
            <div class="bench" role="tabpanel" tabindex="0" aria-label={name}>
                { content }
                // A census takes time, so it stays while its graphs are studied in the other parts.
                <div class="part" hidden={name != "Census"}><census::CensusPart {theme} {act} /></div>
            </div>
        </section>
    }
}
