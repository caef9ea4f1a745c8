//! Matrices, whose rows and entries can stand for arrows.

use yew::prelude::*;

use super::subject::Subject;
use crate::editor::Action;
use crate::graph::ArrowId;

/// A row's heading, or an entry.
pub struct Cell {
    pub content: Html,
    /// What pointing at it lights.
    pub arrows: Vec<ArrowId>,
}

impl From<Html> for Cell {
    fn from(content: Html) -> Self {
        Self { content, arrows: Vec::new() }
    }
}

/// A matrix between brackets, with headings. Each row starts with its own.
pub fn view(
    subject: &Subject,
    focus: Option<ArrowId>,
    columns: impl Iterator<Item = Html>,
    rows: impl Iterator<Item = Vec<Cell>>,
) -> Html {
    let cell = |(index, Cell { content, arrows }): (usize, Cell)| {
        let tag = if index == 0 { "th" } else { "td" };
        if arrows.is_empty() {
            return html! { <@{tag}>{ content }</@> };
        }
        let is_lit = focus.is_some_and(|arrow| arrows.contains(&arrow));
        let (light, darken) = (Action::Light(arrows), Action::Light(Vec::new()));
        html! {
            <@{tag}
                class={classes!("tied", is_lit.then_some("lit"))}
                tabindex="0"
                onpointerover={subject.on(light.clone())}
                onfocus={subject.on(light)}
                onpointerout={subject.on(darken.clone())}
                onblur={subject.on(darken)}
            >{ content }</@>
        }
    };
    html! {
        <div class="scroll">
            <table class="matrix">
                <thead><tr><td />{ for columns.map(|heading| html! { <th scope="col">{ heading }</th> }) }</tr></thead>
                <tbody>{ for rows.map(|row| html! { <tr>{ for row.into_iter().enumerate().map(cell) }</tr> }) }</tbody>
            </table>
        </div>
    }
}
