//! The homology and cohomology groups, their generators, and a basis of the flows.

use std::rc::Rc;

use kurbo::Size;
use yew::prelude::*;

use super::Bench;
use super::parts::{self, chain, cyclic, number, output, quiet, setter, use_lab};
use crate::drawing::graph::{GraphFigure, GraphLight, ring_layout};
use crate::editor::lab::{Question, Setting, isotopic_pair, opening};
use crate::editor::{Action, GraphEdit, Values};
use crate::graph::{ArrowId, Graph};
use crate::homology::{Theory, Variance};
use crate::web::canvas::picture;
use crate::web::math::with_scripts;
use crate::web::painter::Theme;
use crate::web::widgets::{CopyButton, Field, checkbox, chip};

const MOST_FLOWS: usize = 24;
const WARNING: &str = "Homology is no isotopy invariant. These two graphs, G₂ and G₃ with a loop \
                       at each vertex, are isotopic, and yet their groups differ.";

#[component]
pub fn Groups(Bench { graph, theme, act, .. }: &Bench) -> Html {
    let (up_to, coefficients) = (use_state(|| 4), use_state(|| "0".to_owned()));
    let (is_quotient, is_dual) = (use_state(|| false), use_state(|| false));
    let setting = Setting {
        degree: 1,
        theory: if *is_quotient { Theory::Quotient } else { Theory::Full },
        variance: if *is_dual { Variance::Cohomology } else { Variance::Homology },
        coefficients: (*coefficients).clone(),
    };
    let basis = graph.flow_basis();
    let count = basis.len();
    let flow = |(flows, number): (Vec<i64>, usize)| {
        let arrows: Vec<ArrowId> =
            (0..flows.len()).filter(|&k| flows[k] != 0).map(ArrowId).collect();
        let words =
            format!("on {} arrow{}", arrows.len(), if arrows.len() == 1 { "" } else { "s" });
        let preview = [Action::Light(arrows), Action::Light(Vec::new())];
        let set = Action::EditGraph(GraphEdit::SetFlows(flows));
        chip(&format!("Flow {number}"), &words, act, set, Some(preview))
    };
    let about_flows = match count {
        0 => "The graph has no circuit, so its only flow is 0.".into(),
        1..=MOST_FLOWS => {
            "A flow is a 2-cycle, and these are a basis. Click one to put it on the graph.".into()
        }
        _ => format!(
            "These are the first of a basis of {count} flows. Click one to put it on the graph."
        ),
    };
    let example =
        |graph: Graph| html! { <Witness graph={Rc::new(graph)} theme={theme.clone()} {act} /> };
    let pair = use_memo((), |()| isotopic_pair());
    html! {
        <div class="part">
            <div class="row">
                { number("Up to degree", [1, 12], &up_to) }
                { checkbox("Cohomology", *is_dual, setter(&is_dual)) }
                { checkbox("Quotient", *is_quotient, setter(&is_quotient)) }
                <label title="0 for ℤ, 3 for ℤ/3, and 2,4 for ℤ/2 ⊕ ℤ/4">
                    { "Coefficients mod" }
                    <Field class="number" name="Coefficients" value={(*coefficients).clone()} commit={setter(&coefficients)} />
                </label>
            </div>
            <div class="groups"><Row graph={graph.clone()} {setting} up_to={*up_to} cubes={String::new()} /></div>
            <h3>{ "Flows" }</h3>
            { quiet(&about_flows) }
            <div class="offers">{ for basis.zip(1..).take(MOST_FLOWS).map(flow) }</div>
            <h3>{ "A warning" }</h3>
            { quiet(WARNING) }
            <div class="row">{ for (*pair).clone().map(example) }</div>
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct RowProps {
    graph: Rc<Graph>,
    setting: Setting,
    up_to: usize,
    /// About how many cubes this degree needs.
    cubes: String,
}

/// One degree, and once that is done the next, so the finished ones outlive a spent budget.
#[component]
fn Row(RowProps { graph, setting, up_to, cubes }: &RowProps) -> Html {
    let (answer, is_open) = (use_lab(Question::Group(setting.clone()), graph), use_state(|| false));
    let (degree, unfold) = (setting.degree, !*is_open);
    let show = |values: &Values| {
        parts::unless_refused(values, || {
            html! {
                <p class="equation">
                    { output(format!("Degree {degree}"), with_scripts(&values[0][0])) }
                    <span class="quiet">{ format!("cubes: {}", values[0][1]) }</span>
                    <button class="how" disabled={values[0][0] == "0"} aria-expanded={is_open.to_string()} onclick={setter(&is_open).reform(move |_| unfold)}>
                        { "Generators" }
                    </button>
                </p>
            }
        })
    };
    let done = answer.values().and_then(|values| values[0].get(2));
    html! {
        <>
            <span>{ parts::group_symbol(degree, setting.theory, setting.variance) }{ " =" }</span>
            <div>
                { answer.view(show) }
                if answer.values().is_none() && !cubes.is_empty() {
                    { quiet(&format!("This needs about {cubes} cubes of degree {}.", degree + 1)) }
                }
                if *is_open && done.is_some() { <GeneratorList graph={graph.clone()} setting={setting.clone()} /> }
            </div>
            if let Some(cubes) = done.filter(|_| degree < *up_to).cloned() {
                <Row graph={graph.clone()} setting={Setting { degree: degree + 1, ..setting.clone() }} up_to={*up_to} {cubes} />
            }
        </>
    }
}

#[derive(PartialEq, Properties)]
struct GeneratorsProps {
    graph: Rc<Graph>,
    setting: Setting,
}

#[component]
fn GeneratorList(GeneratorsProps { graph, setting }: &GeneratorsProps) -> Html {
    use_lab(Question::Generators(setting.clone()), graph).view(|values| {
        let line = |(order, text): (&String, &String)| {
            html! { <li><span><b>{ cyclic(order) }{ ": " }</b>{ chain(text) }</span><CopyButton words="Copy" text={text.clone()} /></li> }
        };
        let rest = values[0].len().saturating_sub(values[1].len());
        html! {
            <ul class="working generators" aria-label="Generators">
                { for values[0].iter().zip(&values[1]).map(line) }
                if rest > 0 { <li class="quiet">{ format!("The command line gives the other {rest}.") }</li> }
            </ul>
        }
    })
}

#[derive(PartialEq, Properties)]
struct WitnessProps {
    graph: Rc<Graph>,
    theme: Rc<Theme>,
    act: Callback<Action>,
}

/// A graph with its H₃.
#[component]
fn Witness(WitnessProps { graph, theme, act }: &WitnessProps) -> Html {
    let (theory, variance) = (Theory::Full, Variance::Homology);
    let setting = Setting { degree: 3, theory, variance, coefficients: "0".into() };
    let answer = use_lab(Question::Group(setting), graph);
    let (places, graph) = (ring_layout(graph), graph.clone());
    let figure = GraphFigure::new(&graph, &places);
    html! {
        <div class="specimen">
            <button class="card" aria-label="Open this graph" onclick={act.reform(move |_| opening((*graph).clone(), places.clone()))}>
                { picture(figure.thumbnail(&GraphLight::default(), Size::new(210.0, 190.0), 0.7), theme) }
            </button>
            { answer.view(|values| html! {
                <p class="value">{ parts::group_symbol(3, theory, variance) }{ " = " }{ output("H₃ of the example", with_scripts(&values[0][0])) }</p>
            }) }
        </div>
    }
}
