//! Every r-graph or q-graph on a few vertices, by homology.

use std::rc::Rc;

use kurbo::Size;
use yew::prelude::*;

use super::parts::{labeled, number, output, pager, quiet, setter, use_lab};
use crate::drawing::graph::{GraphFigure, GraphLight, ring_layout};
use crate::editor::lab::{Question, numbers, opening};
use crate::editor::{Action, Values};
use crate::homology::{Census, GraphKind, Theory};
use crate::web::canvas::picture;
use crate::web::math::with_scripts;
use crate::web::painter::Theme;
use crate::web::widgets::{Field, checkbox, choice};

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
    let begun = use_state(|| None::<Question>);
    let (_, kind, vertices) = CENSUSES[*chosen];
    let theory = if *is_quotient && kind == GraphKind::Q { Theory::Quotient } else { Theory::Full };
    let question = Question::Census { kind, vertices, up_to: *up_to, theory };
    let (is_begun, asked) = (begun.as_ref() == Some(&question), question.clone());
    let size =
        format!("There are at least {:.0} such graphs.", Census::estimate(kind, vertices).ceil());
    html! {
        <>
            <div class="row">
                { labeled("All", choice("Census", &CENSUSES.map(|census| census.0), *chosen, setter(&chosen))) }
                { number("Homology up to", [1, 6], &up_to) }
                if kind == GraphKind::Q { { checkbox("Quotient", *is_quotient, setter(&is_quotient)) } }
                <button class="primary" disabled={is_begun} onclick={setter(&begun).reform(move |_| Some(asked.clone()))}>{ "Take the census" }</button>
            </div>
            if is_begun {
                <Listing {question} {kind} {vertices} theme={theme.clone()} {act} />
            } else {
                { quiet(&format!("{size} Each is listed once up to isomorphism, and its homology is computed here and now.")) }
            }
        </>
    }
}

#[derive(PartialEq, Properties)]
struct ListingProps {
    question: Question,
    kind: GraphKind,
    vertices: usize,
    theme: Rc<Theme>,
    act: Callback<Action>,
}

#[component]
fn Listing(ListingProps { question, kind, vertices, theme, act }: &ListingProps) -> Html {
    let answer = use_lab(question.clone(), &Rc::default());
    let (filter, class, page) = (use_state(String::new), use_state(|| 0_usize), use_state(|| 0));
    let census = Census::new(*kind, *vertices).expect("it has few vertices");
    answer.view(|classes: &Values| {
        let plain = |text: &str| text.to_lowercase().replace('ℤ', "z").replace('⊕', "+").replace(' ', "");
        let wanted = plain(&filter);
        let fitting: Vec<_> = classes.iter().filter(|class| plain(&class[0]).contains(&wanted)).collect();
        let mut options = vec![format!("Any of these {}", fitting.len())];
        options.extend(fitting.iter().map(|class| format!("{} ({})", class[0], class.len() - 1)));
        let chosen = (*class).min(fitting.len());
        let shown = if chosen == 0 { &fitting[..] } else { &fitting[chosen - 1..chosen] };
        let count: usize = shown.iter().map(|class| class.len() - 1).sum();
        let start = (*page).min(count.saturating_sub(1)) / PAGE * PAGE;
        let entries = shown.iter().flat_map(|class| numbers(&class[1..]).map(|code| (&class[0], code)));
        let card = |(homology, code): (&String, u64)| {
            let graph = census.graph(code);
            let places = ring_layout(&graph);
            let figure = GraphFigure::new(&graph, &places);
            html! {
                <button class="card" onclick={act.reform(move |_| opening(graph.clone(), places.clone()))}>
                    { picture(figure.thumbnail(&GraphLight::default(), Size::new(180.0, 160.0), 0.7), theme) }
                    <span class="homology">{ with_scripts(homology) }</span>
                </button>
            }
        };
        let (turn, narrow, pick) = (setter(&page), setter(&filter), setter(&class));
        let (rewind, reset, back) = (turn.clone(), pick.clone(), turn.clone());
        let commit = Callback::from(move |text| _ = (narrow.emit(text), reset.emit(0), rewind.emit(0)));
        let pick = Callback::from(move |class| _ = (pick.emit(class), back.emit(0)));
        let total: usize = classes.iter().map(|class| class.len() - 1).sum();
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
