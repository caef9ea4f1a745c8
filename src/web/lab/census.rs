//! Every r-graph or q-graph on a few vertices, by homology.

use std::rc::Rc;

use kurbo::Size;
use yew::prelude::*;

use super::parts::opening;
use super::parts::{labeled, number, output, pager, quiet, setter};
use crate::drawing::graph::{GraphFigure, GraphLight, ring_layout};
use crate::editor::Action;
use crate::homology::{Census, GraphKind, Theory};
use crate::query::lab::{CensusClass, TakeCensus};
use crate::web::platform::painter::Theme;
use crate::web::widgets::canvas::picture;
use crate::web::widgets::controls::{Field, checkbox, choice};
use crate::web::widgets::live::use_answer;
use crate::web::widgets::math::summands;

const CENSUSES: [(&str, GraphKind, usize); 7] = [
    ("r-graphs on 1 vertex", GraphKind::R, 1),
    ("r-graphs on 2 vertices", GraphKind::R, 2),
    ("r-graphs on 3 vertices", GraphKind::R, 3),
    ("q-graphs on 1 vertex", GraphKind::Q, 1),
    ("q-graphs on 2 vertices", GraphKind::Q, 2),
    ("q-graphs on 3 vertices", GraphKind::Q, 3),
    ("q-graphs on 4 vertices", GraphKind::Q, 4),
];
const PAGE: usize = 12;

#[derive(PartialEq, Properties)]
pub struct CensusProps {
    pub theme: Rc<Theme>,
    pub act: Callback<Action>,
}

#[component]
pub fn CensusPart(CensusProps { theme, act }: &CensusProps) -> Html {
    let (chosen, up_to, is_quotient) = (use_state(|| 2), use_state(|| 5), use_state(|| false));
    let begun = use_state(|| None::<TakeCensus>);
    let (_, kind, vertices) = CENSUSES[*chosen];
    let theory = if *is_quotient && kind == GraphKind::Q { Theory::Quotient } else { Theory::Full };
    let question = TakeCensus { kind, vertices, up_to: *up_to, theory };
    let is_begun = *begun == Some(question);
    let size =
        format!("There are at least {:.0} such graphs.", Census::estimate(kind, vertices).ceil());
    html! {
        <>
            <div class="row">
                { labeled("All", choice("Census", &CENSUSES.map(|census| census.0), *chosen, setter(&chosen))) }
                { number("Homology up to", [1, 6], &up_to) }
                if kind == GraphKind::Q { { checkbox("Quotient", *is_quotient, setter(&is_quotient)) } }
                <button class="primary" disabled={is_begun} onclick={setter(&begun).reform(move |_| Some(question))}>{ "Take the census" }</button>
            </div>
            if is_begun {
                <Listing {question} theme={theme.clone()} {act} />
            } else {
                { quiet(&format!("{size} Each is listed once up to isomorphism, and its homology is computed here and now.")) }
            }
        </>
    }
}

#[derive(PartialEq, Properties)]
struct ListingProps {
    question: TakeCensus,
    theme: Rc<Theme>,
    act: Callback<Action>,
}

fn homology_as_text(class: &CensusClass) -> String {
    Vec::from_iter(class.groups.iter().map(ToString::to_string)).join(", ")
}

/// So that `Z/3 + Z` finds `ℤ/3 ⊕ ℤ`.
fn plain(text: &str) -> String {
    text.to_lowercase().replace('ℤ', "z").replace('⊕', "+").replace(' ', "")
}

#[component]
fn Listing(ListingProps { question, theme, act }: &ListingProps) -> Html {
    let answer = use_answer(*question);
    let (filter, class, page) = (use_state(String::new), use_state(|| 0_usize), use_state(|| 0));
    let census = Census::new(question.kind, question.vertices).expect("it has few vertices");
    answer.view(|classes| {
        let wanted = plain(&filter);
        let fitting = Vec::from_iter(classes.iter().filter(|class| plain(&homology_as_text(class)).contains(&wanted)));
        let mut options = vec![format!("Any of these {}", fitting.len())];
        options.extend(fitting.iter().map(|class| format!("{} ({})", homology_as_text(class), class.codes.len())));
        let chosen = (*class).min(fitting.len());
        let shown = if chosen == 0 { &fitting[..] } else { &fitting[chosen - 1..chosen] };

        let count: usize = shown.iter().map(|class| class.codes.len()).sum();
        let start = (*page).min(count.saturating_sub(1)) / PAGE * PAGE;
        let entries = shown.iter().flat_map(|&class| class.codes.iter().map(move |&code| (class, code)));
        let card = |(class, code): (&CensusClass, u64)| {
            let graph = census.graph(code);
            let places = ring_layout(&graph);
            let figure = GraphFigure::new(&graph, &places);
            let group = |(index, group)| html! { <>if index > 0 { { ", " } }{ summands(group) }</> };
            html! {
                <button class="card" onclick={act.reform(move |_| opening(&graph, &places))}>
                    { picture(figure.thumbnail(&GraphLight::default(), Size::new(180.0, 160.0), 0.7), theme) }
                    <span class="homology">{ for class.groups.iter().enumerate().map(group) }</span>
                </button>
            }
        };

        let (turn, narrow, pick) = (setter(&page), setter(&filter), setter(&class));
        let (rewind, reset, back) = (turn.clone(), pick.clone(), turn.clone());
        let commit = Callback::from(move |text| {
            narrow.emit(text);
            reset.emit(0);
            rewind.emit(0);
        });
        let pick = Callback::from(move |class| {
            pick.emit(class);
            back.emit(0);
        });
        let total: usize = classes.iter().map(|class| class.codes.len()).sum();
        let sides = [start.checked_sub(PAGE), Some(start + PAGE).filter(|&next| next < count)];
        html! {
            <>
                <p class="value">{ output("Result of the census", format!("Graphs: {total}. Different homologies: {}.", classes.len()).into()) }</p>
                <div class="row filters">
                    <Field name="Homology contains" placeholder="Contains, as in Z/3" value={(*filter).clone()} {commit} />
                    { choice("Homology", &options, chosen, pick) }
                    { pager(format!("{}–{} of {count}", count.min(start + 1), count.min(start + PAGE)), sides, &turn) }
                </div>
                <div class="cards">{ for entries.skip(start).take(PAGE).map(card) }</div>
            </>
        }
    })
}
