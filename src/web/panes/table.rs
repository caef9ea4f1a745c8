//! The graph as a table, which can do all that the canvas can.

use std::ops::Range;
use std::rc::Rc;

use yew::prelude::*;

use super::inspector::{flow_field, name_field, reverse};
use crate::editor::{Action, GraphEdit, Part};
use crate::graph::{Arrow, ArrowId, Graph, VertexId};
use crate::web::widgets::controls::{Icon, button, vertex_choice};

/// Each row lists every vertex three times, so a large graph is shown a page at a time.
const PAGE: usize = 25;

#[derive(PartialEq, Properties)]
pub struct TableProps {
    pub graph: Rc<Graph>,
    pub act: Callback<Action>,
}

#[component]
pub fn Table(TableProps { graph, act }: &TableProps) -> Html {
    let edit = act.reform(Action::from);
    let wanted = use_state(|| 0);
    let pages = graph.arrows().len().max(graph.vertices().len()).div_ceil(PAGE).max(1);
    let page = (*wanted).min(pages - 1);
    let shown =
        |count: usize| -> Range<usize> { (page * PAGE).min(count)..((page + 1) * PAGE).min(count) };
    let turn_to = |page: usize| {
        let wanted = wanted.clone();
        Callback::from(move |_| wanted.set(page))
    };

    let vertices = shown(graph.vertices().len()).map(VertexId).map(|vertex| {
        let delete = edit.reform(move |_| GraphEdit::DeleteVertices(vec![vertex]));
        html! { <li>{ name_field(graph, vertex, &edit) }{ Icon::CROSS.button("Delete the vertex", true, delete) }</li> }
    });
    let first = VertexId(0);
    let add_arrow = edit.reform(move |_| GraphEdit::AddArrow(Arrow::new(first, first, first, 0)));
    html! {
        <div class="tray tall" role="tabpanel" aria-label="Table">
            if pages > 1 {
                <p class="pager">
                    { Icon::BACK.button("Previous page", page > 0, turn_to(page.saturating_sub(1))) }
                    { format!("Page {} of {pages}", page + 1) }
                    { Icon::FORWARD.button("Next page", page + 1 < pages, turn_to(page + 1)) }
                </p>
            }
            <ul class="vertices">
                { for vertices }
                <li>{ button("Add a vertex", "", true, edit.reform(|_| GraphEdit::AddVertex(None))) }</li>
            </ul>
            <table class="arrows">
                <thead>
                    <tr>{ for ["Source", "Label", "Target", "Flow"].map(|title| html! { <th>{ title }</th> }) }<td /></tr>
                </thead>
                <tbody>{ for shown(graph.arrows().len()).map(|index| row(graph, ArrowId(index), act)) }</tbody>
            </table>
            { button("Add an arrow", "", !graph.names().is_empty(), add_arrow) }
        </div>
    }
}

fn row(graph: &Graph, id: ArrowId, act: &Callback<Action>) -> Html {
    let (arrow, edit) = (graph.arrow(id), act.reform(Action::from));
    let cell = |title: &str, chosen, set: fn(Arrow, VertexId) -> Arrow| {
        let pick = edit.reform(move |vertex| GraphEdit::SetArrow(id, set(arrow, vertex)));
        html! { <td>{ vertex_choice(&format!("{title} of arrow {}", id.0 + 1), graph, chosen, pick) }</td> }
    };
    html! {
        <tr
            onpointerenter={act.reform(move |_| Action::Hover(Some(Part::Arrow(id))))}
            onpointerleave={act.reform(|_| Action::Hover(None))}
        >
            { cell("Source", arrow.source, |arrow, source| Arrow { source, ..arrow }) }
            { cell("Label", arrow.label, |arrow, label| Arrow { label, ..arrow }) }
            { cell("Target", arrow.target, |arrow, target| Arrow { target, ..arrow }) }
            <td>{ flow_field(graph, id, &format!("Flow of arrow {}", id.0 + 1), &edit) }</td>
            <td>
                { Icon::SWAP.button("Reverse the arrow", !arrow.is_loop(), reverse(graph, id, &edit)) }
                { Icon::CROSS.button("Delete the arrow", true, edit.reform(move |_| GraphEdit::DeleteArrow(id))) }
            </td>
        </tr>
    }
}
