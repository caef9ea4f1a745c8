//! The panel of invariants.

mod alexander;
mod colorings;
mod components;
mod diagram;
mod dihedral;
mod linking;
mod matrix;
mod presentations;
mod section;

use std::rc::Rc;

use yew::prelude::*;

use super::app::Message;
use super::dialogs::Dialog;
use super::preferences::Preferences;
use super::widgets::{Icon, button, checkbox, dialog_button};
use crate::drawing::link::Diagram;
use crate::editor::Action;
use crate::graph::{ArrowId, Graph};
use crate::invariants::Structure;
pub use section::HidesValues;
use section::{Copies, Invariant, Watch};

/// Longer lists are cut short on the page. Their copies are whole.
const MOST_SHOWN: usize = 40;

/// Each section's key in the browser's storage, and its title.
const SECTIONS: [(&str, &str); 10] = [
    ("table", "Which link is it?"),
    ("components", "Components"),
    ("alexander", "Alexander polynomials"),
    ("multivariable", "Multivariable polynomials"),
    ("linking", "Linking numbers"),
    ("colorings", "Colorings and state sum"),
    ("diagram", "Jones and Conway"),
    ("dihedral", "Dihedral colorings"),
    ("group", "Group"),
    ("quandle", "Quandle"),
];

/// What the invariants are of.
#[derive(Clone, PartialEq)]
pub struct Subject {
    pub graph: Rc<Graph>,
    /// The same up to moves. It stays put during a pull, for the invariants that are slow.
    pub steady: Rc<Graph>,
    /// It stays put during a pull as well.
    pub diagram: Rc<Diagram>,
    pub is_detached: bool,
    pub edits: u64,
    pub send: Callback<Message>,
}

impl Subject {
    fn steadied(&self) -> Self {
        Self { graph: self.steady.clone(), ..self.clone() }
    }

    /// A change of `value` is news; a change of the graph that leaves it alone is too.
    fn watch(&self, value: Option<String>) -> Watch {
        Watch { value, graph: self.graph.clone(), edits: self.edits, setting: None }
    }

    fn on<E: 'static>(&self, action: Action) -> Callback<E> {
        self.send.reform(move |_| Message::Act(action.clone()))
    }
}

#[derive(PartialEq, Properties)]
pub struct SectionProps {
    subject: Subject,
    /// The arrow that is pointed at on a canvas.
    #[prop_or_default]
    focus: Option<ArrowId>,
}

#[derive(PartialEq, Properties)]
pub struct PanelProps {
    pub subject: Subject,
    pub preferences: Preferences,
    pub focus: Option<ArrowId>,
}

#[component]
pub fn Panel(PanelProps { subject, preferences, focus }: &PanelProps) -> Html {
    let is_choosing = use_state(|| false);
    let Preferences { hidden, palette, .. } = preferences;
    let steady = subject.steadied();
    let section = |(key, _): &(&'static str, &str)| match *key {
        "components" => html! { <components::Components key={*key} subject={subject.clone()} /> },
        "alexander" => {
            html! { <alexander::Alexander key={*key} subject={subject.clone()} focus={*focus} /> }
        }
        "multivariable" => {
            html! { <alexander::Multivariable key={*key} subject={steady.clone()} /> }
        }
        "linking" => {
            html! { <linking::Linking key={*key} subject={subject.clone()} focus={*focus} /> }
        }
        "colorings" => {
            // Moves keep the colorings by a quandle only.
            let subject = if palette.target.quandle().is_some() { &steady } else { subject };
            html! { <colorings::Colorings key={*key} subject={subject.clone()} palette={palette.clone()} /> }
        }
        "table" => html! { <diagram::InTheTable key={*key} subject={steady.clone()} /> },
        "diagram" => html! { <diagram::Polynomials key={*key} subject={steady.clone()} /> },
        "dihedral" => html! { <dihedral::Dihedral key={*key} subject={steady.clone()} /> },
        _ => {
            let structure = if *key == "group" { Structure::Group } else { Structure::Quandle };
            html! { <presentations::Presented key={*key} subject={steady.clone()} {structure} /> }
        }
    };
    let applies = |key: &str| match key {
        "table" | "diagram" => !subject.diagram.is_empty(),
        "linking" => subject.graph.components().len() > 1,
        _ => true,
    };
    let option = |(key, title): (&'static str, &'static str)| {
        checkbox(
            title,
            !hidden.contains(key),
            subject.send.reform(move |_| Message::ToggleSection(key)),
        )
    };
    let (graph, toggled) = (&subject.graph, is_choosing.clone());
    html! {
        <aside class="panel" aria-label="Invariants">
            <div class="toolbar">
                <h2>{ "Invariants" }</h2>
                <div class="spacer" />
                <button
                    class="icon"
                    aria-label="Choose the invariants"
                    title="Choose the invariants"
                    aria-pressed={is_choosing.to_string()}
                    onclick={move |_| toggled.set(!*toggled)}
                >{ Icon::SLIDERS.view() }</button>
            </div>
            <div class="picker" role="group" aria-label="Invariants to show" hidden={!*is_choosing}>
                if *is_choosing { { for SECTIONS.map(option) } }
            </div>
            <div class="invariants">
                if graph.names().is_empty() {
                    <p class="quiet">{ "They appear here as you draw." }</p>
                } else {
                    <>{ for SECTIONS.iter().filter(|(key, _)| !hidden.contains(*key) && applies(key)).map(section) }</>
                    <div class="afterword">
                        { button("Mirror and reverse", "The same graph, with every flow negated", graph.has_flow() && !graph.arrows().is_empty(), subject.on(Action::MirrorAndReverse)) }
                        { dialog_button("Compare with that", "Is the comte isotopic to its negated flow?", graph.has_flow() && !graph.arrows().is_empty(), subject.send.reform(|_| Message::Show(Some(Dialog::Compare { is_negating: true })))) }
                    </div>
                }
            </div>
        </aside>
    }
}

/// Says how much of a list is not shown.
fn remainder(count: usize) -> Html {
    html! { if count > MOST_SHOWN { <span class="quiet">{ format!(" … and {} more", count - MOST_SHOWN) }</span> } }
}
