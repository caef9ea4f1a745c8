//! The Jones and Conway polynomials, and the entries of the table that have the same.

use std::rc::Rc;

use yew::prelude::*;

use super::{Copies, Invariant, SectionProps};
use crate::editor::{Job, Values};
use crate::table::{CREDIT, SCOPE};
use crate::web::live::use_answer;
use crate::web::math::{polynomial, polynomial_in_latex, with_subscripts};

/// Each polynomial's name, its letter, and the letter in LaTeX.
const POLYNOMIALS: [(&str, &str, &str); 2] = [("Jones", "V", "V"), ("Conway", "∇", "\\nabla")];

#[component]
pub fn InTheTable(SectionProps { subject, .. }: &SectionProps) -> Html {
    let answer = use_answer(Job::Identify(subject.diagram.gauss().clone()), Rc::default());
    let fitting = |values: &Values| match values[1].join("; ") {
        entries if entries.is_empty() => "no entry of the table".to_owned(),
        entries => entries,
    };
    let how = html! {
        <p>
            { format!("The table has {SCOPE}, from {CREDIT}. An entry is listed if it has the diagram's Jones and \
                       Conway polynomials. That is no proof: a link outside the table may have the same.") }
        </p>
    };
    let show = |values: &Values| {
        html! {
            <p class="consistent">
                <span class="quiet">{ if subject.is_detached { "The faded diagram is consistent with " } else { "Consistent with " } }</span>
                <output aria-label="Consistent with">{ with_subscripts(&fitting(values)) }</output>
            </p>
        }
    };
    let watch = subject.watch(answer.values().map(fitting));
    html! { <Invariant title="Which link is it?" {watch} {how} copies={None}>{ answer.view(show) }</Invariant> }
}

#[component]
pub fn Polynomials(SectionProps { subject, .. }: &SectionProps) -> Html {
    let answer = use_answer(Job::Identify(subject.diagram.gauss().clone()), Rc::default());
    let copies = answer.values().map(|values| {
        let named = || POLYNOMIALS.into_iter().zip(&values[0]);
        let text = named().map(|((name, ..), value)| format!("{name} = {value}"));
        let latex =
            named().map(|((.., tex), value)| format!("{tex} = {}", polynomial_in_latex(value)));
        Copies {
            text: text.collect::<Vec<_>>().join("\n"),
            latex: latex.collect::<Vec<_>>().join(",\\quad "),
        }
    });
    let how = html! {
        <p>
            { "The Jones polynomial " }<i>{ "V" }</i>{ " comes from Kauffman's bracket. The Conway polynomial ∇ is \
               Δ₁ with its sign fixed, in " }<i class="whole">{ "z = √t − 1/√t" }</i>
            { ". Both need the diagram: the welded move keeps the comte, but may change " }<i>{ "V" }</i>{ "." }
        </p>
    };
    let whose = if subject.is_detached {
        "Of the faded diagram, not of the comte"
    } else {
        "Of the diagram, not of the comte"
    };
    let watch = subject.watch(copies.as_ref().map(|copies| copies.text.clone()));
    html! {
        <Invariant title="Jones and Conway" {watch} {how} {copies}>
            <p class="quiet whose">{ whose }</p>
            { answer.view(show) }
        </Invariant>
    }
}

fn show(values: &Values) -> Html {
    let equation = |((name, letter, _), value): ((&str, &str, &str), &String)| {
        html! {
            <p class="equation">
                <math><mi>{ letter }</mi><mo>{ "=" }</mo></math>
                <output aria-label={format!("{name} polynomial")}>{ polynomial(value) }</output>
            </p>
        }
    };
    html! {
        <>
            { for POLYNOMIALS.into_iter().zip(&values[0]).map(equation) }
            if values[0].len() < POLYNOMIALS.len() { <p class="quiet">{ "A virtual diagram has no Conway polynomial." }</p> }
        </>
    }
}
