//! The group's presentation.

use yew::prelude::*;

use super::{Copies, GraphProps, Invariant};
use crate::graph::VertexId;
use crate::invariants::{Relation, group_relations};
use crate::web::math::{comma_list, name_in_latex, vertex, vertex_list};

const FIRST_FEW: usize = 10;

#[component]
pub fn Group(GraphProps { graph }: &GraphProps) -> Html {
    let relations = group_relations(graph);
    let is_whole = use_state(|| false);
    let shown = if *is_whole { usize::MAX } else { FIRST_FEW };
    let dots = |count: usize| html! { if count > shown { { ", …" } } };
    let written = |name: fn(&str) -> String, times: &str| {
        let word = |word: [VertexId; 2]| word.map(|letter| name(graph.name(letter))).join(times);
        let equations: Vec<_> =
            relations.iter().map(|r| format!("{} = {}", word(r.left), word(r.right))).collect();
        (graph.names().iter().map(|n| name(n)).collect::<Vec<_>>().join(", "), equations.join(", "))
    };
    let (text, latex) = (written(str::to_owned, "*"), written(name_in_latex, "\\,"));
    let copies = Copies {
        text: format!("< {} | {} >", text.0, text.1),
        latex: format!("\\langle {} \\mid {} \\rangle", latex.0, latex.1),
    };

    // Without a dot, the product of `ab` and `c` would read as that of `a` and `bc`.
    let needs_dots =
        graph.names().iter().any(|name| name.chars().filter(|c| c.is_alphabetic()).count() != 1);
    let word = |[first, second]: [VertexId; 2]| {
        html! { <>{ vertex(graph.name(first)) }if needs_dots { <mo>{ "·" }</mo> }{ vertex(graph.name(second)) }</> }
    };
    let equation = |relation: &Relation| html! { <>{ word(relation.left) }<mo>{ "=" }</mo>{ word(relation.right) }</> };
    let (setter, was_whole) = (is_whole.setter(), *is_whole);
    let toggle = move |_| setter.set(!was_whole);
    let how = html! {
        <p>
            { "The vertices generate the group. An arrow from " }<i>{ "b" }</i>{ " to " }<i>{ "c" }</i>
            { " with label " }<i>{ "a" }</i>{ " gives the relation " }<i class="whole">{ "ab = ca" }</i>
            { ". A move changes this presentation, but not the group. For a link it is the link's group." }
        </p>
    };
    html! {
        <Invariant title="Group" {how} copies={Some(copies.clone())}>
            <p class="presentation" role="math" aria-label={copies.text}>
                { "⟨\u{202f}" }{ vertex_list(graph.names().iter().take(shown).map(String::as_str)) }
                { dots(graph.names().len()) }{ "\u{a0}| " }
                { comma_list(relations.iter().take(shown).map(equation)) }{ dots(relations.len()) }{ "\u{202f}⟩" }
            </p>
            if graph.names().len().max(relations.len()) > FIRST_FEW {
                <button class="how more" onclick={toggle}>{ if *is_whole { "Show less" } else { "Show all" } }</button>
            }
        </Invariant>
    }
}
