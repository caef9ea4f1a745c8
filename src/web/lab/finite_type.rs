//! The sum [G, S] in pictures, and the value of an invariant on it.

use std::num::NonZeroU32;
use std::rc::Rc;

use dashu_int::IBig;
use dashu_int::ops::UnsignedAbs;
use kurbo::Size;
use yew::prelude::*;

use super::clip::Clip;
use super::degree::DegreeSearch;
use super::parts::{Bench, labeled, opening, output, quiet, setter};
use crate::algebra::{Formula, sign};
use crate::drawing::camera::Camera;
use crate::drawing::graph::{Contraction, GraphLight};
use crate::drawing::scene::typeset_number;
use crate::editor::GraphEdit;
use crate::finite_type::{Term, semi_virtual};
use crate::graph::{Arrow, ArrowId};
use crate::query::invariant::Takes;
use crate::query::lab::{Expansion, ValueOnSum};
use crate::query::measure::{Measurement, measurable};
use crate::web::widgets::canvas::picture;
use crate::web::widgets::controls::{Field, button, choice};
use crate::web::widgets::live::use_answer;
use crate::web::widgets::math::{caption, formula};

const MOST_TERMS: usize = 32;
const MOST_ARROWS: usize = 40;
const FIRST_ORDER: NonZeroU32 = NonZeroU32::new(3).unwrap();
const ABOUT: &str = "A dashed, semi-virtual arrow stands for a difference: the graph with that \
                     arrow, minus the graph with it contracted. Click arrows here to dash them.";

#[component]
pub fn FiniteType(bench: &Bench) -> Html {
    let Bench { graph, act, .. } = bench;
    let toggle = |(id, arrow): (ArrowId, Arrow)| {
        let [source, label, target] = arrow.vertices().map(|vertex| graph.name(vertex));
        let flipped = Arrow { semi_virtual: !arrow.semi_virtual, ..arrow };
        html! {
            <button class="offer" aria-pressed={arrow.semi_virtual.to_string()} onclick={act.reform(move |_| GraphEdit::SetArrow(id, flipped).into())}>
                { caption(&format!("${source}$\u{a0}{}\u{a0}${target}$ by ${label}$", if arrow.semi_virtual { "⇢" } else { "→" })) }
            </button>
        }
    };
    html! {
        <div class="part">
            { quiet(ABOUT) }
            <div class="offers" role="group" aria-label="Semi-virtual arrows">{ for graph.arrows_by_id().take(MOST_ARROWS).map(toggle) }</div>
            if semi_virtual(graph).count() > 0 { <Sum ..bench.clone() /> }
            <ValueOnIt ..bench.clone() />
        </div>
    }
}

#[component]
fn Sum(Bench { graph, places, theme, act, .. }: &Bench) -> Html {
    let playing = use_state(|| None::<usize>);
    let live = use_answer(Expansion(graph.into()));
    let contraction =
        |term: &Term| Contraction::new(graph, places, &term.contracted, &term.graph(graph));

    let card = |(index, term): (usize, &Term)| {
        let coefficient: &IBig = &term.coefficient;
        let size = Some(coefficient.unsigned_abs()).filter(|size| !size.is_one());
        let shown =
            contraction(term).end.thumbnail(&GraphLight::default(), Size::new(128.0, 128.0), 0.55);
        html! {
            <li>
                <span class="value">{ typeset_number(sign(coefficient, index == 0).trim()) }{ size.map(|size| size.to_string()) }</span>
                <button class="card" aria-label={format!("Term {}, times {}", index + 1, typeset_number(coefficient))} aria-pressed={(*playing == Some(index)).to_string()} onclick={setter(&playing).reform(move |_| Some(index))}>
                    { picture(shown, theme) }
                </button>
            </li>
        }
    };
    let clip = |index: usize, term: &Term| {
        let film = contraction(term);
        let camera = Camera { size: Size::new(600.0, 280.0), ..Camera::default() }
            .fitted(film.bounds(), 1.0);
        let open = opening(&term.graph(graph), &film.places);
        html! {
            <Clip key={index} film={Rc::new(film)} {camera} theme={theme.clone()}>
                { button("Open this term", "Put G/T on the canvas", true, act.reform(move |_| open.clone())) }
            </Clip>
        }
    };
    // The terms of an earlier graph cannot be drawn from this one.
    let show = |_: &Vec<Term>| {
        let Some(terms) = live.answer() else { return Html::default() };
        html! {
            <>
                <ul class="terms" aria-label="Terms">{ for terms.iter().enumerate().take(MOST_TERMS).map(card) }</ul>
                if terms.len() > MOST_TERMS { { quiet(&format!("… and {} more terms.", terms.len() - MOST_TERMS)) } }
                <div>{ for playing.and_then(|index| Some(clip(index, terms.get(index)?))) }</div>
            </>
        }
    };
    html! {
        <>
            <h3>{ "The sum [G, S]. Click a term to see its contraction." }</h3>
            { live.view(show) }
            if live.answer().is_none() { { quiet(&format!("There are up to 2^{} terms.", semi_virtual(graph).count())) } }
        </>
    }
}

#[component]
fn ValueOnIt(Bench { graph, palette, theme, act, .. }: &Bench) -> Html {
    let (invariants, titles): (Vec<_>, Vec<_>) =
        measurable().map(|(invariant, measuring)| (invariant, measuring.title)).unzip();
    // A polynomial shows best what a sum is.
    let chosen =
        use_state(|| invariants.iter().position(|own| own.takes == Takes::Index).unwrap_or(0));
    let typed_number = use_state(|| None::<NonZeroU32>);

    let invariant = invariants[*chosen];
    let (number_name, usual) = match invariant.takes {
        Takes::Index => (Some("Index"), NonZeroU32::MIN),
        Takes::Order => (Some("Order"), FIRST_ORDER),
        Takes::Nothing | Takes::Target | Takes::Cocycle => (None, NonZeroU32::MIN),
    };
    let number = typed_number.unwrap_or(usual);
    let measurement = Measurement::new(invariant, number, palette);
    let live = use_answer(ValueOnSum { graph: graph.into(), measurement: measurement.clone() });

    let show = |value: &Option<Formula>| match value {
        _ if measurement.lacks_a_cocycle() => quiet("The panel's target has no cocycle."),
        Some(value) => output("Value on the sum", formula(value)),
        None => quiet("This needs a flow that balances."),
    };
    let (choose, set_number) = (setter(&chosen), setter(&typed_number));
    let commit = set_number.reform(move |typed: String| typed.trim().parse().ok().or(Some(number)));
    let pick = Callback::from(move |index| {
        choose.emit(index);
        set_number.emit(None);
    });
    html! {
        <>
            <h3>{ "The value on it" }</h3>
            <div class="row">
                { choice("Invariant", &titles, *chosen, pick) }
                if let Some(name) = number_name { { labeled(name, html! { <Field class="number" {name} value={number.to_string()} {commit} /> }) } }
                if invariant.takes.has_target() { { quiet(&format!("by {}", palette.target.title)) } }
            </div>
            if !graph.names().is_empty() { <div class="value">{ live.view(show) }</div> }
            <DegreeSearch measurement={measurement.clone()} theme={theme.clone()} {act} />
        </>
    }
}
