//! The search for a counterexample to “its degree is at most n”.

use std::rc::Rc;

use kurbo::Size;
use yew::prelude::*;

use super::parts::{number, output, quiet, setter, use_lab};
use crate::drawing::graph::{GraphFigure, GraphLight, layout};
use crate::drawing::scene::typeset_number;
use crate::editor::lab::{Gauge, Question, opening};
use crate::editor::{Action, Palette};
use crate::finite_type::MAX_FINITE_DEGREE;
use crate::web::canvas::picture;
use crate::web::painter::Theme;

#[derive(PartialEq, Properties)]
pub struct DegreeProps {
    pub gauge: Gauge,
    pub palette: Palette,
    pub theme: Rc<Theme>,
    pub act: Callback<Action>,
}

#[component]
pub fn DegreeSearch(DegreeProps { gauge, palette, theme, act }: &DegreeProps) -> Html {
    let (degree, begun) = (use_state(|| 1), use_state(|| None::<Question>));
    let question = Question::Degree(*gauge, palette.clone(), *degree);
    let (is_begun, asked) = (begun.as_ref() == Some(&question), question.clone());
    let has_values = *gauge != Gauge::StateSum || palette.target.cocycle.is_some();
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
    question: Question,
    theme: Rc<Theme>,
    act: Callback<Action>,
}

#[component]
fn Finding(FindingProps { question, theme, act }: &FindingProps) -> Html {
    use_lab(question.clone(), &Rc::default()).view(|values| {
        let found = values.get(1).and_then(|found| Some((crate::read(&found[0]).ok()?.graph, &found[1])));
        let words = match &found {
            Some((_, value)) => format!("No. On this graph's sum its value is {}.", typeset_number(value)),
            None => format!(
                "Unknown: there is no counterexample among {} graphs. They are all those whose number of vertices is {}.",
                values[0][0], values[0][1]
            ),
        };
        let card = found.map(|(graph, _)| {
            let places = layout(&graph);
            let shown = GraphFigure::new(&graph, &places).thumbnail(&GraphLight::default(), Size::new(210.0, 150.0), 0.8);
            html! {
                <div class="row">
                    <button class="card" aria-label="Open the counterexample" onclick={act.reform(move |_| opening(graph.clone(), places.clone()))}>{ picture(shown, theme) }</button>
                </div>
            }
        });
        html! { <><p class="working">{ output("Outcome of the search", words.into()) }</p>{ card }</> }
    })
}
