//! The search for a counterexample to “its degree is at most n”.

use std::rc::Rc;

use kurbo::Size;
use yew::prelude::*;

use super::parts::opening;
use super::parts::{number, output, quiet, setter};
use crate::drawing::graph::{GraphFigure, GraphLight, layout};
use crate::drawing::scene::typeset_number;
use crate::editor::Action;
use crate::finite_type::MAX_FINITE_DEGREE;
use crate::graph::names::in_words;
use crate::query::lab::{self, DegreeFinding};
use crate::query::measure::Measurement;
use crate::web::platform::painter::Theme;
use crate::web::widgets::canvas::picture;
use crate::web::widgets::live::use_answer;

#[derive(PartialEq, Properties)]
pub struct DegreeProps {
    pub measurement: Measurement,
    pub theme: Rc<Theme>,
    pub act: Callback<Action>,
}

#[component]
pub fn DegreeSearch(DegreeProps { measurement, theme, act }: &DegreeProps) -> Html {
    let (degree, begun) = (use_state(|| 1), use_state(|| None::<lab::DegreeSearch>));
    let question = lab::DegreeSearch { measurement: measurement.clone(), degree: *degree };
    let (is_begun, asked) = (begun.as_ref() == Some(&question), question.clone());
    let has_values = !measurement.lacks_a_cocycle();
    html! {
        <>
            <h3>{ "Is its degree at most n?" }</h3>
            { quiet("It is if its value is 0 whenever n arrows are semi-virtual.") }
            <div class="row">
                { number("n", [1, MAX_FINITE_DEGREE], &degree) }
                <button disabled={is_begun || !has_values} onclick={setter(&begun).reform(move |_| Some(asked.clone()))}>{ "Search for a counterexample" }</button>
            </div>
            if is_begun { <Finding {question} theme={theme.clone()} {act} /> }
        </>
    }
}

#[derive(PartialEq, Properties)]
struct FindingProps {
    question: lab::DegreeSearch,
    theme: Rc<Theme>,
    act: Callback<Action>,
}

#[component]
fn Finding(FindingProps { question, theme, act }: &FindingProps) -> Html {
    let outcome = |words: String| html! { <p class="working">{ output("Outcome of the search", words.into()) }</p> };
    use_answer(question.clone()).view(|finding| match finding {
        DegreeFinding::Nothing { tried, covered } => {
            let size = |(vertices, arrows): &(usize, usize)| format!("{vertices} with up to {arrows} arrows");
            let sizes = in_words(&Vec::from_iter(covered.iter().map(size)));
            outcome(format!(
                "Unknown: there is no counterexample among {tried} graphs. They are all those whose number of vertices is {sizes}."
            ))
        }
        DegreeFinding::Counterexample(graph, value) => {
            let places = layout(graph);
            let shown = GraphFigure::new(graph, &places).thumbnail(&GraphLight::default(), Size::new(210.0, 150.0), 0.8);
            let open = opening(graph, &places);
            html! {
                <>
                    { outcome(format!("No. On this graph's sum its value is {}.", typeset_number(value))) }
                    <div class="row">
                        <button class="card" aria-label="Open the counterexample" onclick={act.reform(move |_| open.clone())}>{ picture(shown, theme) }</button>
                    </div>
                </>
            }
        }
    })
}
