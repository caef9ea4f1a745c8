//! The presentations of the group and of the quandle.

use yew::prelude::*;

use super::{Copies, Invariant, Subject};
use crate::editor::{Job, Values};
use crate::invariants::{Presentation, Structure};
use crate::notation::gap;
use crate::web::live::use_answer;
use crate::web::math::{name_in_latex, words, words_in_latex};
use crate::web::widgets::CopyButton;

/// In bytes of text.
const SHORT: usize = 260;

#[derive(PartialEq, Properties)]
pub struct PresentedProps {
    pub subject: Subject,
    pub structure: Structure,
}

#[component]
pub fn Presented(PresentedProps { subject, structure }: &PresentedProps) -> Html {
    let (graph, structure) = (&subject.graph, *structure);
    let answer = use_answer(Job::Simplified(structure), graph.clone());
    let copies = answer.values().map(|values| {
        let generators: Vec<String> = values[0].iter().map(|name| name_in_latex(name)).collect();
        let relations = words_in_latex(&values[1].join(", "));
        Copies {
            text: as_text(values),
            latex: format!("\\langle {} \\mid {relations} \\rangle", generators.join(", ")),
        }
    });
    let (title, noun, relation) = match structure {
        Structure::Group => ("Group", "group", "ab = ca"),
        Structure::Quandle => ("Quandle", "quandle", "a ▷ b = c"),
    };
    let how = html! {
        <>
            <p>
                { format!("The vertices generate the {noun}. An arrow from ") }<i>{ "b" }</i>{ " to " }<i>{ "c" }</i>
                { " with label " }<i>{ "a" }</i>{ " gives the relation " }<i class="whole">{ relation }</i>{ ":" }
            </p>
            <ReadOff subject={subject.clone()} {structure} />
            <p>
                { format!("Tietze moves then remove the generators that a relation defines. A move may change \
                   the presentation, but not the {noun}. For a link it is the link's {noun}.") }
            </p>
        </>
    };
    let rank = graph.components().len();
    html! {
        <Invariant {title} watch={subject.watch(None)} {how} {copies}>
            { answer.view(|values| html! { <Brackets values={values.clone()} /> }) }
            if structure == Structure::Group {
                <p class="aside">
                    { "Abelianized: " }
                    <output aria-label="Abelianization">{ "ℤ" }if rank > 1 { <sup>{ rank }</sup> }</output>
                </p>
            }
        </Invariant>
    }
}

#[component]
fn ReadOff(PresentedProps { subject, structure }: &PresentedProps) -> Html {
    let (graph, presentation) = (&subject.graph, Presentation::of(&subject.graph));
    html! {
        <>
            <Brackets values={vec![presentation.names(graph), presentation.equations(graph, *structure)]} />
            if *structure == Structure::Group {
                <div class="row"><CopyButton words="Copy for GAP" text={gap::write(graph)} /></div>
            }
        </>
    }
}

fn as_text(values: &Values) -> String {
    format!("< {} | {} >", values[0].join(", "), values[1].join(", "))
}

#[derive(PartialEq, Properties)]
struct BracketsProps {
    values: Values,
}

#[component]
fn Brackets(BracketsProps { values }: &BracketsProps) -> Html {
    let is_whole = use_state(|| false);
    // Without a dot, the product of `ab` and `c` would read as that of `a` and `bc`.
    let needs_dots =
        values[0].iter().any(|name| name.chars().filter(|c| c.is_alphabetic()).count() != 1);
    let list = |items: &[String]| {
        let mut length = 0;
        let fits = |item: &&String| {
            length += item.len() + 2;
            *is_whole || length <= SHORT
        };
        let shown: Vec<&str> = items.iter().take_while(fits).map(String::as_str).collect();
        let ending = match shown.len() {
            count if count == items.len() => "",
            0 => "…",
            _ => ", …",
        };
        (html! { <>{ words(&shown.join(", "), needs_dots) }{ ending }</> }, !ending.is_empty())
    };
    let ((generators, lacks_some), (relations, lacks_others)) =
        (list(&values[0]), list(&values[1]));
    let toggled = is_whole.clone();
    html! {
        <>
            <p class="presentation" role="math" aria-label={as_text(values)}>
                { "⟨\u{202f}" }{ generators }{ "\u{a0}| " }{ relations }{ "\u{202f}⟩" }
            </p>
            if *is_whole || lacks_some || lacks_others {
                <button class="how more" onclick={move |_| toggled.set(!*toggled)}>{ if *is_whole { "Show less" } else { "Show all" } }</button>
            }
        </>
    }
}
