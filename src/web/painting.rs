//! The bar for paging through colorings, and for coloring by hand.

use std::rc::Rc;

use yew::prelude::*;

use super::app::Page;
use super::live::use_answer;
use super::math::polynomial;
use super::painter::variable;
use super::widgets::{Field, Icon, button, choice};
use crate::drawing::coloring::Swatch;
use crate::editor::{Action, Job, Paint, Painting};
use crate::graph::Graph;
use crate::quandle::{Color, Target};

/// More colors than this go into a menu.
const MOST_BRUSHES: usize = 10;

pub fn bar(page: &Page) -> Html {
    let Some(painting) = page.editor.painting() else { return Html::default() };
    let (paint, on) = (page.act.reform(Action::Paint), |paint| page.on(Action::Paint(paint)));
    let graph = &page.editor.document().graph;
    html! {
        <div class="painting" role="group" aria-label="Coloring">
            <div class="row">
                { Icon::BACK.button("Previous coloring", true, on(Paint::Previous)) }
                if let Some([number, count]) = &painting.page {
                    <Field class="number" name="Number of the coloring" value={number.to_string()} commit={paint.reform(|typed| Paint::Turn(Some(typed)))} />
                    <span class="count" title={count.to_string()}>{ format!("of {count}") }</span>
                } else {
                    <span>{ "Your own" }</span>
                }
                { Icon::FORWARD.button("Next coloring", true, on(Paint::Next)) }
                <div class="verdict" role="status">
                    if let Some(job) = &painting.request {
                        <Turning job={job.clone()} graph={graph.clone()} paint={&paint} />
                    } else {
                        { verdict(painting) }
                    }
                </div>
                { Icon::CROSS.button("Stop coloring", true, on(Paint::Stop)) }
            </div>
            <div class="row">
                { brushes(&page.editor.palette().target, painting.brush, &paint) }
                <div class="spacer" />
                { button("Fill in", "Color whatever the arrows decide", painting.blanks() > 0, on(Paint::FillIn)) }
                { button("Clear", "Take every color away", true, on(Paint::Blank)) }
            </div>
        </div>
    }
}

fn verdict(painting: &Painting) -> Html {
    match (painting.objections.len(), painting.blanks()) {
        (0, 0) => html! {
            <>{ "✓ A coloring" }if let Some(weight) = &painting.weight { { " of weight " }{ polynomial(weight) } }</>
        },
        (0, blanks) => html! { format!("{blanks} left to color") },
        (1, _) => html! { <span class="refusal">{ "1 arrow objects" }</span> },
        (count, _) => html! { <span class="refusal">{ format!("{count} arrows object") }</span> },
    }
}

fn brushes(target: &Target, chosen: Color, paint: &Callback<Paint>) -> Html {
    let meaning = |index: usize| match target.meanings.get(index) {
        Some(meaning) => format!("{} = {meaning}", target.names[index]),
        None => target.names[index].clone(),
    };
    if target.names.len() > MOST_BRUSHES {
        let options: Vec<String> = (0..target.names.len()).map(meaning).collect();
        let pick = paint.reform(|index| Paint::Brush(index as Color));
        return html! { <label>{ "Color " }{ choice("Color", &options, chosen.into(), pick) }</label> };
    }
    let brush = |color: Color| {
        let swatch = Swatch { index: color.into(), name: &target.names[usize::from(color)] };
        html! {
            <button
                class="brush"
                style={format!("--brush: var({})", variable(swatch.ink()))}
                aria-label={format!("Color {}", swatch.name)}
                title={meaning(swatch.index)}
                aria-pressed={(color == chosen).to_string()}
                onclick={paint.reform(move |_| Paint::Brush(color))}
            >{ swatch.name }</button>
        }
    };
    target.colors().map(brush).collect()
}

#[derive(PartialEq, Properties)]
struct TurningProps {
    job: Job,
    graph: Rc<Graph>,
    paint: Callback<Paint>,
}

/// Computes the page that was asked for, and hands it to the editor.
#[component]
fn Turning(TurningProps { job, graph, paint }: &TurningProps) -> Html {
    let answer = use_answer(job.clone(), graph.clone());
    let (values, paint) = (answer.values().cloned(), paint.clone());
    use_effect(move || values.into_iter().for_each(|values| paint.emit(Paint::Arrive(values))));
    answer.view(|_| Html::default())
}
