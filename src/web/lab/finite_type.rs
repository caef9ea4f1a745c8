//! The sum [G, S] in pictures, and the value of an invariant on it.

use std::num::NonZeroU32;
use std::rc::Rc;

use kurbo::Size;
use yew::prelude::*;

use super::Bench;
use super::clip::Clip;
use super::degree::DegreeSearch;
use super::parts::{labeled, output, quiet, setter, use_lab};
use crate::drawing::camera::Camera;
use crate::drawing::graph::{Contraction, GraphLight};
use crate::drawing::scene::typeset_number;
use crate::editor::lab::{Gauge, Question, numbers, opening};
use crate::editor::{Action, GraphEdit, Values};
use crate::finite_type::{resolved, semi_virtual};
use crate::graph::{Arrow, ArrowId};
use crate::web::canvas::picture;
use crate::web::math::{caption, polynomial};
use crate::web::widgets::{Field, button, choice};

const MOST_TERMS: usize = 32;
const MOST_ARROWS: usize = 40;
const GAUGES: [&str; 7] = [
    "Components",
    "Alexander polynomial",
    "Multivariable polynomial",
    "Linking numbers",
    "Colorings",
    "State sum",
    "Dihedral colorings",
];
const ABOUT: &str = "A dashed, semi-virtual arrow stands for a difference: the graph with that \
                     arrow, minus the graph with it contracted. Click arrows here to dash them.";

#[component]
pub fn FiniteType(bench: &Bench) -> Html {
    let Bench { graph, places, palette, theme, act, .. } = bench;
    let (chosen, parameter) = (use_state(|| 1), use_state(|| None::<NonZeroU32>));
    let playing = use_state(|| None::<usize>);
    let usual = if *chosen == 6 { NonZeroU32::MIN.saturating_add(2) } else { NonZeroU32::MIN };
    let number = parameter.unwrap_or(usual);
    let gauge = match *chosen {
        0 => Gauge::Components,
        1 => Gauge::Alexander(number.get() as usize),
        2 => Gauge::Multivariable(number.get() as usize),
        3 => Gauge::Linking,
        4 => Gauge::Colorings,
        5 => Gauge::StateSum,
        _ => Gauge::Dihedral(number),
    };
    let terms = use_lab(Question::Expansion, graph);
    let value = use_lab(Question::Value(gauge, palette.clone()), graph);

    let toggle = |(id, arrow): (ArrowId, Arrow)| {
        let [source, label, target] = arrow.vertices().map(|vertex| graph.name(vertex));
        let flipped = Arrow { semi_virtual: !arrow.semi_virtual, ..arrow };
        html! {
            <button class="offer" aria-pressed={arrow.semi_virtual.to_string()} onclick={act.reform(move |_| Action::EditGraph(GraphEdit::SetArrow(id, flipped)))}>
                { caption(&format!("${source}$\u{a0}{}\u{a0}${target}$ by ${label}$", if arrow.semi_virtual { "⇢" } else { "→" })) }
            </button>
        }
    };
    let contraction = |term: &[String]| {
        let arrows: Vec<ArrowId> = numbers(&term[1..]).map(ArrowId).collect();
        let smaller = resolved(graph, &arrows);
        (Contraction::new(graph, places, &arrows, &smaller), smaller)
    };
    // The terms of an earlier graph cannot be drawn from this one.
    let show_terms = |_: &Values| {
        let Some(terms) = terms.values() else { return Html::default() };
        let term = |(index, term): (usize, &Vec<String>)| {
            let size = term[0].trim_start_matches('-');
            let sign = if size != term[0] {
                "−"
            } else if index > 0 {
                "+"
            } else {
                ""
            };
            let shown = contraction(term).0.end.thumbnail(
                &GraphLight::default(),
                Size::new(128.0, 128.0),
                0.55,
            );
            html! {
                <li>
                    <span class="value">{ sign }{ if size == "1" { "" } else { size } }</span>
                    <button class="card" aria-label={format!("Term {}, times {}", index + 1, typeset_number(&term[0]))} aria-pressed={(*playing == Some(index)).to_string()} onclick={setter(&playing).reform(move |_| Some(index))}>
                        { picture(shown, theme) }
                    </button>
                </li>
            }
        };
        let film = playing.and_then(|index| Some((index, contraction(terms.get(index)?))));
        let film = film.map(|(index, (film, smaller))| {
            let camera = Camera { size: Size::new(600.0, 280.0), ..Camera::default() }.fitted(film.bounds(), 1.0);
            let places = film.places.clone();
            html! {
                <Clip key={index} film={Rc::new(film)} {camera} theme={theme.clone()}>
                    { button("Open this term", "Put G/T on the canvas", true, act.reform(move |_| opening(smaller.clone(), places.clone()))) }
                </Clip>
            }
        });
        html! {
            <>
                <ul class="terms" aria-label="Terms">{ for terms.iter().enumerate().take(MOST_TERMS).map(term) }</ul>
                if terms.len() > MOST_TERMS { { quiet(&format!("… and {} more terms.", terms.len() - MOST_TERMS)) } }
                <div>{ for film }</div>
            </>
        }
    };
    let show_value = |values: &Values| match values[0].first() {
        _ if gauge == Gauge::StateSum && palette.target.cocycle.is_none() => {
            quiet("The panel's target has no cocycle.")
        }
        Some(value) if value.contains('[') => {
            output("Value on the sum", typeset_number(value).into())
        }
        Some(value) => output("Value on the sum", polynomial(value)),
        None => quiet("This needs a flow that balances."),
    };
    let (choose, reset) = (setter(&chosen), setter(&parameter));
    let commit = reset.reform(move |typed: String| typed.trim().parse().ok().or(Some(number)));
    let pick = Callback::from(move |index| _ = (choose.emit(index), reset.emit(None)));
    let name = if *chosen == 6 { "Order" } else { "Index" };
    let dashed = semi_virtual(graph).count();
    html! {
        <div class="part">
            { quiet(ABOUT) }
            <div class="offers" role="group" aria-label="Semi-virtual arrows">{ for graph.arrows_by_id().take(MOST_ARROWS).map(toggle) }</div>
            if dashed > 0 {
                <h3>{ "The sum [G, S]. Click a term to see its contraction." }</h3>
                { terms.view(show_terms) }
                if terms.values().is_none() { { quiet(&format!("There are up to 2^{dashed} terms.")) } }
            }
            <h3>{ "The value on it" }</h3>
            <div class="row">
                { choice("Invariant", &GAUGES, *chosen, pick) }
                if matches!(*chosen, 1 | 2 | 6) { { labeled(name, html! { <Field class="number" {name} value={number.to_string()} {commit} /> }) } }
                if matches!(*chosen, 4 | 5) { { quiet(&format!("by {}", palette.target.title)) } }
            </div>
            if !graph.names().is_empty() { <div class="value">{ value.view(show_value) }</div> }
            <DegreeSearch {gauge} palette={palette.clone()} theme={theme.clone()} {act} />
        </div>
    }
}
