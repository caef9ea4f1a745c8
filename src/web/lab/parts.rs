//! Small pieces that the parts of the lab share.

use std::rc::Rc;

use yew::prelude::*;

use crate::drawing::graph::GraphLight;
use crate::drawing::scene::typeset_number;
use crate::editor::lab::Question;
use crate::editor::{Action, Job, Values};
use crate::graph::Graph;
use crate::homology::{Theory, Variance};
use crate::web::live::{Live, use_answer};
use crate::web::math::caption;
use crate::web::widgets::{Icon, choice};
pub use crate::web::widgets::{labeled, setter};

const MOST_TERMS: usize = 60;

#[hook]
pub fn use_lab(question: Question, graph: &Rc<Graph>) -> Live {
    use_answer(Job::Lab(question), graph.clone())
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
    html! { <p class="quiet">{ crate::web::terms::explained(words) }</p> }
}

pub fn output(name: impl Into<AttrValue>, value: Html) -> Html {
    html! { <output aria-label={name.into()}>{ value }</output> }
}

/// An answer whose first list is empty has a reason in its place.
pub fn unless_refused(values: &Values, show: impl FnOnce() -> Html) -> Html {
    match &values[..] {
        [first, cause] if first.is_empty() && !cause.is_empty() => {
            html! { <p class="refusal" role="alert">{ caption(&cause[0]) }{ "." }</p> }
        }
        _ => show(),
    }
}

/// A letter with a superscript and a subscript, either of which may be empty.
pub fn scripted(letter: &'static str, above: String, below: String) -> Html {
    html! { <math><msubsup><mi>{ letter }</mi><mn>{ below }</mn><mn>{ above }</mn></msubsup></math> }
}

pub fn group_symbol(degree: usize, theory: Theory, variance: Variance) -> Html {
    let (degree, mark) = (degree.to_string(), if theory == Theory::Quotient { "Q" } else { "" });
    match variance {
        Variance::Homology => scripted("H", mark.into(), degree),
        Variance::Cohomology => scripted("H", degree, mark.into()),
    }
}

/// A chain as the command line prints it.
pub fn chain(text: &str) -> Html {
    let terms: Vec<&str> = text.split_inclusive('>').collect();
    let term = |term: &&str| {
        let Some((coefficient, cube)) = term.split_once('<') else { return (*term).to_owned() };
        let cube = cube.trim_end_matches('>');
        let (names, ordinal) = cube.split_at(cube.find(';').unwrap_or(cube.len()));
        let names = names.replace(',', "$,\u{202f}$");
        format!("{}⟨${names}${ordinal}⟩", typeset_number(coefficient))
    };
    let shown: String = terms.iter().take(MOST_TERMS).map(term).collect();
    let rest = terms.len().saturating_sub(MOST_TERMS);
    caption(&if rest == 0 { shown } else { format!("{shown} … and {rest} more terms") })
}

/// ℤ or ℤ/n.
pub fn cyclic(order: &str) -> String {
    if order == "0" { "ℤ".into() } else { format!("ℤ/{order}") }
}
