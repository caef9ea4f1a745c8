//! The panel of invariants.

mod alexander;
mod colorings;
mod components;
mod group;
mod linking;

use std::rc::Rc;

use yew::prelude::*;

use super::worker::Live;
use crate::graph::Graph;

/// Longer lists are cut short on the page. Their copies are whole.
const MOST_SHOWN: usize = 40;

#[derive(PartialEq, Properties)]
pub struct GraphProps {
    pub graph: Rc<Graph>,
}

#[component]
pub fn Panel(GraphProps { graph }: &GraphProps) -> Html {
    html! {
        <aside class="panel" aria-label="Invariants">
            <div class="toolbar"><h2>{ "Invariants" }</h2></div>
            <div class="invariants">
                if graph.names().is_empty() {
                    <p class="quiet">{ "They appear here as you draw." }</p>
                } else {
                    <components::Components graph={graph.clone()} />
                    <alexander::Alexander graph={graph.clone()} />
                    <colorings::Colorings graph={graph.clone()} />
                    <linking::Linking graph={graph.clone()} />
                    <group::Group graph={graph.clone()} />
                }
            </div>
        </aside>
    }
}

/// A value as plain text and as LaTeX.
#[derive(Clone, PartialEq)]
struct Copies {
    text: String,
    latex: String,
}

#[derive(PartialEq, Properties)]
struct InvariantProps {
    title: &'static str,
    /// How the value was computed.
    how: Html,
    copies: Option<Copies>,
    children: Html,
}

/// One invariant: its value, which unfolds into how it was computed.
#[component]
fn Invariant(props: &InvariantProps) -> Html {
    let is_open = use_state(|| false);
    let copied = use_state(|| None::<(String, bool)>);
    let copy = |words: &'static str, text: &String| {
        let shown = match &*copied {
            Some((done, succeeded)) if done == text => {
                if *succeeded {
                    "Copied"
                } else {
                    "The browser refused"
                }
            }
            _ => words,
        };
        let (text, copied) = (text.clone(), copied.setter());
        let onclick = move |_| {
            let (text, copied) = (text.clone(), copied.clone());
            yew::platform::spawn_local(async move {
                let window = gloo::utils::window();
                let succeeded = window.is_secure_context()
                    && window.navigator().clipboard().write_text(&text).await.is_ok();
                copied.set(Some((text, succeeded)));
            });
        };
        html! { <button {onclick}>{ shown }</button> }
    };
    let toggled = is_open.clone();
    html! {
        <section class="invariant" aria-label={props.title}>
            <h3>
                { props.title }
                <button class="how" aria-expanded={is_open.to_string()} onclick={move |_| toggled.set(!*toggled)}>
                    { "How?" }
                </button>
            </h3>
            <div class="value">{ props.children.clone() }</div>
            if *is_open {
                <div class="working">
                    { props.how.clone() }
                    if let Some(Copies { text, latex }) = &props.copies {
                        <div class="row">{ copy("Copy as text", text) }{ copy("Copy as LaTeX", latex) }</div>
                    }
                </div>
            }
        </section>
    }
}

impl Live {
    fn values(&self) -> Option<&[String]> {
        if let Self::Current(Ok(values)) = self { Some(values) } else { None }
    }

    /// An old value is greyed out and marked, never shown as current.
    fn view(&self, show: impl Fn(&[String]) -> Html) -> Html {
        match self {
            Self::Current(Ok(values)) => show(values),
            Self::Current(Err(cause)) => {
                html! { <p class="quiet">{ format!("Unknown: {cause}.") }</p> }
            }
            Self::Pending(old) => html! {
                <div aria-busy="true">
                    <p class="quiet">{ if old.is_some() { "Computing… The value below is out of date." } else { "Computing…" } }</p>
                    <div class="stale" aria-hidden="true">{ old.as_deref().map(show) }</div>
                </div>
            },
        }
    }
}

/// Says how much of a list is not shown.
fn remainder(count: usize) -> Html {
    html! { if count > MOST_SHOWN { <span class="quiet">{ format!(" … and {} more", count - MOST_SHOWN) }</span> } }
}

/// A matrix between brackets, with headings for its rows and columns.
fn matrix(
    columns: impl Iterator<Item = Html>,
    rows: impl Iterator<Item = (Html, Vec<Html>)>,
) -> Html {
    let row = |(heading, entries): (Html, Vec<Html>)| {
        html! { <tr><th scope="row">{ heading }</th>{ for entries.into_iter().map(|e| html! { <td>{ e }</td> }) }</tr> }
    };
    html! {
        <div class="scroll">
            <table class="matrix">
                <thead><tr><td />{ for columns.map(|heading| html! { <th scope="col">{ heading }</th> }) }</tr></thead>
                <tbody>{ for rows.map(row) }</tbody>
            </table>
        </div>
    }
}
