//! The Alexander polynomials.

use yew::prelude::*;

use super::{Copies, GraphProps, Invariant, MOST_SHOWN, matrix};
use crate::editor::Job;
use crate::graph::Graph;
use crate::invariants::relation_matrix;
use crate::web::math::{indexed, polynomial, polynomial_in_latex, vertex};
use crate::web::worker::use_answer;

const LARGEST_MATRIX: usize = 16;

#[component]
pub fn Alexander(GraphProps { graph }: &GraphProps) -> Html {
    let answer = use_answer(Job::Alexander, graph.clone());
    let copies = answer.values().map(|values| {
        let lines = |line: fn((usize, &String)) -> String| {
            values.iter().enumerate().map(line).collect::<Vec<_>>()
        };
        Copies {
            text: lines(|(index, delta)| format!("Δ_{index} = {delta}")).join("\n"),
            latex: lines(|(i, delta)| format!("\\Delta_{{{i}}} = {}", polynomial_in_latex(delta)))
                .join(",\\quad "),
        }
    });
    let how = html! {
        <>
            <p>
                { "An arrow from " }<i>{ "b" }</i>{ " to " }<i>{ "c" }</i>{ " with label " }<i>{ "a" }</i>
                { " gives the relation " }<i class="whole">{ "c = tb + (1 − t)a" }</i>
                { ", a row of a matrix. " }<math>{ indexed("Δ", "i") }</math>
                { " is the greatest common divisor of its minors of order #V − " }<i>{ "i" }</i>
                { ". After the first 1, all are 1." }
            </p>
            { relations(graph) }
        </>
    };
    html! { <Invariant title="Alexander polynomials" {how} {copies}>{ answer.view(equations) }</Invariant> }
}

fn equations(values: &[String]) -> Html {
    // A graph of many lone vertices starts with as many zeros.
    let zeros = values.iter().take_while(|value| *value == "0").count();
    let hidden = if zeros > MOST_SHOWN / 8 { zeros - 1 } else { 0 };
    let equation = |(index, delta): (usize, &String)| {
        html! {
            <p class="equation">
                if hidden > 0 && index == hidden { <math>{ indexed("Δ", 0) }<mo>{ "=" }</mo><mo>{ "⋯" }</mo><mo>{ "=" }</mo></math> }
                <math>{ indexed("Δ", index) }<mo form="infix">{ "=" }</mo></math>
                <output aria-label={format!("Δ{index}")}>{ polynomial(delta) }</output>
            </p>
        }
    };
    values.iter().enumerate().skip(hidden).map(equation).collect()
}

fn relations(graph: &Graph) -> Html {
    if graph.arrows().is_empty()
        || graph.vertices().len().max(graph.arrows().len()) > LARGEST_MATRIX
    {
        return Html::default();
    }
    let entries = relation_matrix(graph);
    let name = |id| vertex(graph.name(id));
    let rows = graph.arrows().iter().enumerate().map(|(row, arrow)| {
        let heading =
            html! { <math>{ name(arrow.source) }<mo>{ "→" }</mo>{ name(arrow.target) }</math> };
        (
            heading,
            graph
                .vertices()
                .map(|column| polynomial(&entries.entry(row, column.0).to_string()))
                .collect(),
        )
    });
    matrix(graph.vertices().map(|id| html! { <math>{ name(id) }</math> }), rows)
}
