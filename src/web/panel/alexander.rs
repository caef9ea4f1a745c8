//! The Alexander polynomials, and the matrix that they come from.

use yew::prelude::*;

use super::matrix::{self, Cell};
use super::{Copies, Invariant, MOST_SHOWN, SectionProps};
use crate::editor::{Job, Values};
use crate::invariants::relation_matrix;
use crate::web::live::use_answer;
use crate::web::math::{indexed, polynomial, polynomial_in_latex, vertex, vertex_list};

/// In entries.
const LARGEST_MATRIX: usize = 1600;

#[component]
pub fn Alexander(SectionProps { subject, focus }: &SectionProps) -> Html {
    let answer = use_answer(Job::Alexander, subject.graph.clone());
    let copies = answer.values().map(copies);
    let how = html! {
        <>
            <p>
                { "An arrow from " }<i>{ "b" }</i>{ " to " }<i>{ "c" }</i>{ " with label " }<i>{ "a" }</i>
                { " gives the relation " }<i class="whole">{ "c = tb + (1 − t)a" }</i>
                { ", a row of a matrix. " }<math>{ indexed("Δ", "i") }</math>
                { " is the greatest common divisor of its minors of order #V − " }<i>{ "i" }</i>
                { ". After the first 1, all are 1." }
            </p>
            <Relations subject={subject.clone()} focus={*focus} />
            <Reduced subject={subject.steadied()} />
        </>
    };
    let show = |values: &Values| {
        let remarks = values[1].iter().map(|remark| html! { <p class="remark">{ remark }</p> });
        html! { <>{ equations(&values[0], "") }{ for remarks }</> }
    };
    let watch = subject.watch(copies.as_ref().map(|copies| copies.text.clone()));
    html! { <Invariant title="Alexander polynomials" {watch} {how} {copies}>{ answer.view(show) }</Invariant> }
}

/// With one component, these would repeat the ordinary polynomials.
#[component]
pub fn Multivariable(SectionProps { subject, .. }: &SectionProps) -> Html {
    html! { if subject.graph.components().len() > 1 { <Several subject={subject.clone()} /> } }
}

#[component]
fn Several(SectionProps { subject, .. }: &SectionProps) -> Html {
    let answer = use_answer(Job::Multivariable, subject.graph.clone());
    let copies = answer.values().map(copies);
    let t = |index: &'static str| html! { <i>{ "t" }<sub>{ index }</sub></i> };
    let how = html! {
        <p>
            { "Each component has its variable. An arrow in component " }<i>{ "j" }</i>{ ", from " }<i>{ "b" }</i>
            { " to " }<i>{ "c" }</i>{ ", whose label " }<i>{ "a" }</i>{ " is in component " }<i>{ "i" }</i>{ ", gives " }
            <i class="whole">{ "c = " }{ t("i") }{ "b + (1 − " }{ t("j") }{ ")a" }</i>
            { ". The minors are taken as with one variable." }
        </p>
    };
    let watch = subject.watch(copies.as_ref().map(|copies| copies.text.clone()));
    html! {
        <Invariant title="Multivariable polynomials" {watch} {how} {copies}>
            { answer.view(|values| equations(&values[0], "Multivariable ")) }
        </Invariant>
    }
}

fn copies(values: &Values) -> Copies {
    let lines = |line: fn((usize, &String)) -> String| {
        values[0].iter().enumerate().map(line).collect::<Vec<_>>()
    };
    Copies {
        text: lines(|(index, delta)| format!("Δ_{index} = {delta}")).join("\n"),
        latex: lines(|(i, delta)| format!("\\Delta_{{{i}}} = {}", polynomial_in_latex(delta)))
            .join(",\\quad "),
    }
}

fn equations(values: &[String], kind: &str) -> Html {
    // A graph of many lone vertices starts with as many zeros.
    let zeros = values.iter().take_while(|value| *value == "0").count();
    let hidden = if zeros > MOST_SHOWN / 8 { zeros - 1 } else { 0 };
    let equation = |(index, delta): (usize, &String)| {
        html! {
            <p class="equation">
                if hidden > 0 && index == hidden { <math>{ indexed("Δ", 0) }<mo>{ "=" }</mo><mo>{ "⋯" }</mo><mo>{ "=" }</mo></math> }
                <math>{ indexed("Δ", index) }<mo form="infix">{ "=" }</mo></math>
                <output aria-label={format!("{kind}Δ{index}")}>{ polynomial(delta) }</output>
            </p>
        }
    };
    values.iter().enumerate().skip(hidden).map(equation).collect()
}

fn too_large(rows: usize, columns: usize) -> Option<Html> {
    let words = format!("It has {rows} rows and {columns} columns, which is too large to show.");
    (rows * columns > LARGEST_MATRIX).then(|| html! { <p class="quiet">{ words }</p> })
}

fn heading(name: &str) -> Html {
    html! { <math>{ vertex(name) }</math> }
}

#[component]
fn Relations(SectionProps { subject, focus }: &SectionProps) -> Html {
    let graph = &subject.graph;
    if graph.arrows().is_empty() {
        return Html::default();
    }
    too_large(graph.arrows().len(), graph.names().len()).unwrap_or_else(|| {
        let entries = relation_matrix(graph);
        let rows = graph.arrows_by_id().map(|(id, arrow)| {
            let [source, target] = [arrow.source, arrow.target].map(|end| vertex(graph.name(end)));
            let title = html! { <math>{ source }<mo>{ "→" }</mo>{ target }</math> };
            let row = graph.vertices().map(|v| polynomial(&entries.entry(id.0, v.0).to_string()));
            [title]
                .into_iter()
                .chain(row)
                .map(|content| Cell { content, arrows: vec![id] })
                .collect()
        });
        matrix::view(subject, *focus, graph.names().iter().map(|name| heading(name)), rows)
    })
}

#[component]
fn Reduced(SectionProps { subject, .. }: &SectionProps) -> Html {
    use_answer(Job::ReducedMatrix, subject.graph.clone()).view(|values| {
        let [columns, free, rows @ ..] = &values[..] else { return Html::default() };
        let cells = |row: &Vec<String>| {
            [Html::default()].into_iter().chain(row.iter().map(|e| polynomial(e))).map(Cell::from).collect()
        };
        html! {
            <>
                <p>
                    { "An entry ±" }<i>{ "t" }<sup>{ "k" }</sup></i>{ " lets its row and its column go. " }
                    { if rows.is_empty() { "Then no relation is left." } else { "This is what is left:" } }
                </p>
                if !rows.is_empty() {
                    { too_large(rows.len(), columns.len()).unwrap_or_else(|| {
                        matrix::view(subject, None, columns.iter().map(|name| heading(name)), rows.iter().map(cells))
                    }) }
                }
                if !free.is_empty() {
                    <p>{ "In no relation: " }{ vertex_list(free.iter().take(MOST_SHOWN).map(String::as_str)) }{ super::remainder(free.len()) }</p>
                }
            </>
        }
    })
}
