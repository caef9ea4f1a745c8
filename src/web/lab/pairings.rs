//! A chain on the graph paired with a cochain on a target: along one homomorphism, and over all.

use std::rc::Rc;

use yew::prelude::*;

use super::Bench;
use super::parts::{self, cyclic, number, output, pager, quiet, setter, use_lab};
use crate::editor::Values;
use crate::editor::lab::{Pair, Question, Setting};
use crate::graph::Graph;
use crate::homology::{Theory, Variance};
use crate::web::app::Message;
use crate::web::dialogs::Dialog;
use crate::web::math::{caption, polynomial};
use crate::web::widgets::Field;

const ABOUT: &str = "A homomorphism carries the chain to the target, where the cochain has a value \
                     on it: that is ∫. The state sum ∬ adds these up over all homomorphisms.";

#[component]
pub fn Pairings(Bench { graph, palette, send, .. }: &Bench) -> Html {
    let (chain, cochain) = (use_state(String::new), use_state(String::new));
    let (group, degree, along) =
        (use_state(|| "2".to_owned()), use_state(|| 2), use_state(|| 0_usize));
    let target = use_memo(palette.clone(), |palette| palette.target.graph());
    let [typed_chain, typed_cochain, typed_group] =
        [&chain, &cochain, &group].map(|s| (**s).clone());
    let pair = Pair {
        palette: palette.clone(),
        chain: typed_chain,
        cochain: typed_cochain,
        group: typed_group,
    };
    let sum = use_lab(Question::StateSum(pair.clone()), graph);
    let integral = use_lab(Question::Integral(pair, *along as u64), graph);

    let basis = |graph: &Rc<Graph>, variance, state: &UseStateHandle<String>| {
        let is_dual = variance == Variance::Cohomology;
        let is_quotient = is_dual && graph.q_graph_obstacle().is_none();
        let setting = Setting {
            degree: *degree,
            theory: if is_quotient { Theory::Quotient } else { Theory::Full },
            variance,
            coefficients: if is_dual { (*group).clone() } else { "0".into() },
        };
        html! { <Basis graph={graph.clone()} {setting} chosen={(**state).clone()} pick={setter(state)} /> }
    };
    let field = |name: &'static str, placeholder: &'static str, state: &UseStateHandle<String>| {
        html! { <Field class="wide" {name} {placeholder} value={(**state).clone()} commit={setter(state)} /> }
    };
    let show_sum = |values: &Values| {
        parts::unless_refused(values, || {
            html! {
                <>
                    <p class="equation value">
                        <span class="whole">{ "∬ =\u{a0}" }</span>{ output("State sum", polynomial(&values[0][0])) }
                        <span class="quiet">{ format!("in {}", values[0][1]) }</span>
                    </p>
                    <p class="remark" role="note">{ &values[0][2] }</p>
                </>
            }
        })
    };
    let show_integral = |values: &Values| {
        let sides = [along.checked_sub(1), (!values.is_empty()).then_some(*along + 1)];
        let found = match &values[..] {
            [value, images] if !value.is_empty() => {
                let pairs =
                    graph.names().iter().zip(images).map(|(a, b)| format!("${a}$\u{a0}↦\u{a0}{b}"));
                html! {
                    <>
                        <p class="working">{ caption(&pairs.take(60).collect::<Vec<_>>().join(", ")) }</p>
                        <p class="equation value"><span class="whole">{ "∫ =\u{a0}" }</span>{ output("Integral", polynomial(&value[0])) }</p>
                    </>
                }
            }
            _ => quiet("There is no homomorphism with this number."),
        };
        html! { <>{ pager(format!("Along homomorphism {}", *along + 1), sides, &setter(&along)) }{ found }</> }
    };
    html! {
        <div class="part">
            { quiet(ABOUT) }
            <div class="row">
                <button aria-haspopup="dialog" title="Choose a quandle, or any graph" onclick={send.reform(|_| Message::Show(Some(Dialog::Palette)))}>
                    { format!("Into {}…", palette.target.title) }
                </button>
                { number("Bases in degree", [1, 6], &degree) }
                <label title="0 for ℤ, 3 for ℤ/3, and 2,4 for ℤ/2 ⊕ ℤ/4">
                    { "Values mod" }<Field class="number" name="Values" value={(*group).clone()} commit={setter(&group)} />
                </label>
            </div>
            <h3>{ "A chain on your graph" }</h3>
            { field("Chain", "The flow. Or type one, such as 2<a,b> - <b,c>", &chain) }
            { basis(graph, Variance::Homology, &chain) }
            <h3>{ "A cochain on the target" }</h3>
            { field("Cochain", "The target's own cocycle. Or type one, such as <0,1> + <1,0>", &cochain) }
            { basis(&target, Variance::Cohomology, &cochain) }
            { sum.view(show_sum) }
            if sum.values().is_none_or(|values| !values[0].is_empty()) { { integral.view(show_integral) } }
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct BasisProps {
    graph: Rc<Graph>,
    setting: Setting,
    chosen: String,
    pick: Callback<String>,
}

#[component]
fn Basis(BasisProps { graph, setting, chosen, pick }: &BasisProps) -> Html {
    let noun = if setting.variance == Variance::Homology { "Cycle" } else { "Cocycle" };
    use_lab(Question::Generators(setting.clone()), graph).view(|values| {
        let option = |((order, text), number): ((&String, &String), usize)| {
            let (is_chosen, text) = (text == chosen, text.clone());
            let onclick = pick.reform(move |_| if is_chosen { String::new() } else { text.clone() });
            html! { <button aria-pressed={is_chosen.to_string()} title={format!("It generates a {}", cyclic(order))} {onclick}>{ format!("{noun} {number}") }</button> }
        };
        parts::unless_refused(values, || html! {
            <div class="row">
                <span class="value">{ parts::group_symbol(setting.degree, setting.theory, setting.variance) }</span>
                { for values[0].iter().zip(&values[1]).zip(1..).map(option) }
                if values[0].is_empty() { { quiet("is 0, so there is nothing to pick.") } }
            </div>
        })
    })
}
