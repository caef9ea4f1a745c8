//! The colorings by the chosen target, and its state sum.

use yew::prelude::*;

use super::{Copies, Invariant, Subject, Watch};
use crate::editor::{Action, Job, Paint, Palette, Values};
use crate::web::app::Message;
use crate::web::dialogs::Dialog;
use crate::web::live::use_answer;
use crate::web::math::{polynomial, polynomial_in_latex};
use crate::web::widgets::button;

#[derive(PartialEq, Properties)]
pub struct ColoringsProps {
    pub subject: Subject,
    pub palette: Palette,
}

#[component]
pub fn Colorings(ColoringsProps { subject, palette }: &ColoringsProps) -> Html {
    let (graph, target) = (&subject.graph, &palette.target);
    let answer = use_answer(Job::Colorings(palette.clone()), graph.clone());
    let copies = answer.values().map(|values| {
        let (count, sum) = (&values[0][0], values[0].get(1));
        let latex = sum.map(|sum| polynomial_in_latex(sum).replace('σ', "\\sigma "));
        Copies {
            text: format!(
                "colorings = {count}{}",
                sum.map(|sum| format!("\nΦ = {sum}")).unwrap_or_default()
            ),
            latex: latex.map_or_else(|| count.clone(), |sum| format!("\\Phi = {sum}")),
        }
    });
    let show = |values: &Values| {
        let count = &values[0][0];
        html! {
            <>
                <p class="equation">
                    <output aria-label="Number of colorings">{ count }</output>
                    <span class="unit">{ if count == "1" { "coloring" } else { "colorings" } }</span>
                </p>
                { match (values[0].get(1), &target.cocycle) {
                    (Some(sum), Some(cocycle)) => html! {
                        <p class="equation">
                            <math><mi class="upright">{ "Φ" }</mi><mo form="infix">{ "=" }</mo></math>
                            <output aria-label="State sum">{ polynomial(sum) }</output>
                            <span class="quiet">{ format!("in {}", cocycle.group) }</span>
                        </p>
                    },
                    (None, Some(_)) => html! { <p class="quiet">{ "The state sum needs a flow that balances." }</p> },
                    _ => Html::default(),
                } }
            </>
        }
    };
    let how = html! {
        <>
            <p>
                { "A coloring gives each vertex an element, so that " }<i class="whole">{ "a ▷ b = c" }</i>
                { " for every arrow from " }<i>{ "b" }</i>{ " to " }<i>{ "c" }</i>{ " with label " }<i>{ "a" }</i>
                { ". It is a homomorphism to the target's graph. Colorings are counted, not listed." }
            </p>
            <p>
                { "With a cocycle " }<i>{ "f" }</i>{ ", that arrow weighs " }<i class="whole">{ "f(a, b)" }</i>
                { " to the power of its flow, and a coloring weighs the product of its arrows. Φ is the sum \
                   over all colorings. σ generates the cocycle's group." }
            </p>
        </>
    };
    let value = copies.as_ref().map(|copies| copies.text.clone());
    let watch = Watch { setting: Some(palette.clone()), ..subject.watch(value) };
    let paint = |paint| subject.on(Action::Paint(paint));
    html! {
        <Invariant title="Colorings and state sum" {watch} {how} {copies}>
            <button class="target" aria-haspopup="dialog" title="Choose the quandle and the cocycle" onclick={subject.send.reform(|_| Message::Show(Some(Dialog::Palette)))}>
                { format!("By {}…", target.title) }
            </button>
            { answer.view(show) }
            { for target.notes().iter().map(|note| html! { <p class="quiet">{ note }</p> }) }
            <div class="row">
                { button("Show them", "Page through the colorings, on both canvases", true, paint(Paint::Turn(None))) }
                { button("Color by hand", "Give the arcs or vertices colors of your own", true, paint(Paint::Blank)) }
            </div>
        </Invariant>
    }
}
