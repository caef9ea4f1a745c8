//! Small pieces that the parts of the lab share.

use std::rc::Rc;

use yew::prelude::*;

use crate::drawing::graph::GraphLight;
use crate::drawing::graph::Places;
use crate::drawing::scene::typeset_number;
use crate::editor::Action;
use crate::editor::opening::of_lab_graph;
use crate::graph::Graph;
use crate::graph::VertexId;
use crate::homology::{Theory, Variance};
use crate::notation::chains::{CubeName, WrittenChain};
use crate::notation::palette::Palette;
use crate::query::lab::{GroupName, Subgraph, Unfit};
use crate::web::page::Message;
use crate::web::platform::painter::Theme;
use crate::web::widgets::controls::{Icon, choice};
pub use crate::web::widgets::controls::{labeled, setter};
use crate::web::widgets::math::caption;
use dashu_int::UBig;

const MOST_TERMS: usize = 60;

/// What every part of the lab works with.
#[derive(Clone, PartialEq, Properties)]
pub struct Bench {
    pub graph: Rc<Graph>,
    pub places: Rc<Places>,
    pub palette: Palette,
    pub theme: Rc<Theme>,
    pub send: Callback<Message>,
    pub act: Callback<Action>,
}

/// Puts a graph that the lab has drawn on the canvas.
pub fn opening(graph: &Graph, places: &Places) -> Action {
    of_lab_graph(graph.clone(), places.clone()).into()
}

pub fn light_of(part: &Subgraph) -> GraphLight {
    let vertices = part.vertices.iter().copied().map(VertexId).collect();
    GraphLight { vertices, arrows: part.arrows.clone(), ..GraphLight::default() }
}

/// Lights these on the canvas for as long as the component asks for it.
#[hook]
pub fn use_light(light: GraphLight, act: &Callback<Action>) {
    use_effect_with((light, act.clone()), |(light, act)| {
        act.emit(Action::LightImage(light.clone()));
        let act = act.clone();
        move || act.emit(Action::LightImage(GraphLight::default()))
    });
}

/// A choice of a whole number.
pub fn number(
    name: &'static str,
    [least, most]: [usize; 2],
    state: &UseStateHandle<usize>,
) -> Html {
    let options: Vec<String> = (least..=most).map(|number| number.to_string()).collect();
    labeled(name, choice(name, &options, **state - least, setter(state).reform(move |k| k + least)))
}

/// Steps to either side, with words between.
pub fn pager(words: String, [back, forward]: [Option<usize>; 2], go: &Callback<usize>) -> Html {
    let step = |icon: Icon, name, to: Option<usize>| {
        icon.button(name, to.is_some(), go.reform(move |_| to.unwrap_or_default()))
    };
    html! {
        <span class="pager">
            { step(Icon::BACK, "Previous", back) }<span>{ words }</span>{ step(Icon::FORWARD, "Next", forward) }
        </span>
    }
}

pub fn quiet(words: &str) -> Html {
    html! { <p class="quiet">{ crate::web::widgets::terms::explained(words) }</p> }
}

pub fn output(name: impl Into<AttrValue>, value: Html) -> Html {
    html! { <output aria-label={name.into()}>{ value }</output> }
}

pub fn unless_unfit<T>(answer: &Result<T, Unfit>, show: impl FnOnce(&T) -> Html) -> Html {
    match answer {
        Ok(found) => show(found),
        Err(unfit) => {
            html! { <p class="refusal" role="alert">{ caption(&unfit.to_string()) }{ "." }</p> }
        }
    }
}

/// A letter with a superscript and a subscript, either of which may be empty.
pub fn scripted(letter: &'static str, above: String, below: String) -> Html {
    html! { <math><msubsup><mi>{ letter }</mi><mn>{ below }</mn><mn>{ above }</mn></msubsup></math> }
}

pub fn group_symbol(&GroupName { degree, theory, variance, .. }: &GroupName) -> Html {
    let (degree, mark) = (degree.to_string(), if theory == Theory::Quotient { "Q" } else { "" });
    match variance {
        Variance::Homology => scripted("H", mark.into(), degree),
        Variance::Cohomology => scripted("H", degree, mark.into()),
    }
}

pub fn cube_name(CubeName { tuple, ordinal }: &CubeName) -> Html {
    let ordinal = ordinal.map(|ordinal| format!(";{ordinal}")).unwrap_or_default();
    caption(&format!("⟨${}${ordinal}⟩", tuple.join("$,\u{202f}$")))
}

pub fn chain(WrittenChain(terms): &WrittenChain) -> Html {
    let term = |(coefficient, cube): &(String, CubeName)| {
        html! { <>{ typeset_number(coefficient) }{ cube_name(cube) }</> }
    };
    let rest = terms.len().saturating_sub(MOST_TERMS);
    html! {
        <>
            if terms.is_empty() { { "0" } }
            { for terms.iter().take(MOST_TERMS).map(term) }
            if rest > 0 { { format!(" … and {rest} more terms") } }
        </>
    }
}

/// ℤ or ℤ/n.
pub fn cyclic(order: &UBig) -> String {
    if order.is_zero() { "ℤ".into() } else { format!("ℤ/{order}") }
}
