//! The components.

use yew::prelude::*;

use super::{Copies, Invariant, MOST_SHOWN, SectionProps, remainder};
use crate::graph::VertexId;
use crate::web::math::{indexed, name_in_latex, vertex_list};

const MOST_NAMES: usize = 12;

#[component]
pub fn Components(SectionProps { subject, .. }: &SectionProps) -> Html {
    let (graph, pieces) = (&subject.graph, subject.graph.pieces().len());
    let components = graph.components();
    let written = |name: fn(&str) -> String, open: &str, close: &str| {
        let set = |members: &Vec<VertexId>| {
            let names: Vec<String> =
                members.iter().map(|&vertex| name(graph.name(vertex))).collect();
            format!("{open}{}{close}", names.join(", "))
        };
        components.iter().map(set).collect::<Vec<_>>().join(", ")
    };
    let copies = Copies {
        text: written(str::to_owned, "{", "}"),
        latex: written(name_in_latex, "\\{", "\\}"),
    };
    let sets = components.iter().zip(1..).take(MOST_SHOWN).map(|(members, number)| {
        html! {
            <span class="set">
                if components.len() > 1 { <math>{ indexed("L", number) }<mo>{ "=" }</mo></math> }
                { "{" }{ vertex_list(members.iter().take(MOST_NAMES).map(|&vertex| graph.name(vertex))) }
                { if members.len() > MOST_NAMES { ", …}" } else { "}" } }
            </span>
        }
    });
    let how = html! { <p>{ "Vertices that arrows join, in either direction, are in one component. Labels join nothing." }</p> };
    html! {
        <Invariant title="Components" watch={subject.watch(Some(components.len().to_string()))} {how} copies={Some(copies)}>
            <output aria-label="Number of components">{ components.len() }</output>
            { for sets }{ remainder(components.len()) }
            if pieces > 1 { <p class="remark">{ format!("It is split: a disjoint union of {pieces} pieces, labels included.") }</p> }
        </Invariant>
    }
}
