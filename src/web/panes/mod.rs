//! The two panes with the drawings, and the trays and bars that belong to them.

mod coloring;
mod draft;
mod gauss;
mod inspector;
mod offers;
mod reidemeister;
mod simplify;
mod table;
mod text_view;

use std::rc::Rc;

use yew::prelude::*;

use crate::drawing::document::Bond;
use crate::editor::Command;
use crate::editor::{Action, GraphEdit, LinkEdit, Pane, ViewChange};
use crate::web::page::ComteView;
use crate::web::page::{Message, Page};
use crate::web::widgets::canvas::Canvas;
use crate::web::widgets::controls::{Icon, button, checkbox, tabs};
use simplify::Simplify;
use table::Table;
use text_view::TextView;

const ZOOM_STEP: f64 = 1.3;

pub fn link(page: &Page, is_panning: bool) -> Html {
    let document = page.editor.document();
    let has_crossings = !document.diagram.first_is_over().is_empty() && !page.editor.is_exam();
    let edit = |edit: LinkEdit| page.on(edit);
    let shows_gauss = page.editor.shows_gauss();
    let invitation = if shows_gauss {
        "Add a circle, then drag between two places on it for an arrow."
    } else if page.editor.is_exam() {
        "This exercise has no diagram."
    } else if document.graph.names().is_empty() {
        "Draw a closed curve here, freehand or by clicking points."
    } else {
        "This graph has no diagram. Draw one here to start afresh."
    };
    html! {
        <section class="pane" id="link">
            <div class="toolbar">
                { gauss::tabs(page) }
                <div class="spacer" />
                { button("Mirror", "Swap every crossing", has_crossings, edit(LinkEdit::Mirror)) }
                { button("Alternate", "Make the crossings alternate", has_crossings, edit(LinkEdit::MakeAlternating)) }
                { button("Simplify", "Remove crossings by Reidemeister moves", has_crossings && !page.editor.is_untangling(), page.on(Action::Untangle)) }
                { button("Tidy", "Smooth the drawing, keeping every crossing", has_crossings, page.on(Action::TidyDiagram)) }
            </div>
            <div class={classes!("stage", shows_gauss.then_some("gauss"))}>
                if shows_gauss { { canvas(page, Pane::Gauss, "Gauss diagram", is_panning) } }
                { canvas(page, Pane::Link, "Link diagram", is_panning) }
                if document.diagram.is_empty() && document.sketch.is_empty() {
                    <p class="invitation">{ invitation }</p>
                }
                <div class="zoom">
                    <button
                        class="icon"
                        aria-label="Pan"
                        title="Drag to pan, instead of drawing"
                        aria-pressed={is_panning.to_string()}
                        onclick={page.send.reform(|_| Message::TogglePanning)}
                    >{ Icon::PAN.view() }</button>
                    { zoom_buttons(page, if shows_gauss { Pane::Gauss } else { Pane::Link }) }
                </div>
                { gauss::from_comte(page) }
                { inspector::for_link(page) }
            </div>
            if page.editor.is_exam() {
                <div class="tray" />
            } else if shows_gauss && page.editor.picked_spot().is_none() {
                { gauss::tray(page) }
            } else {
                { reidemeister::view(page) }
            }
        </section>
    }
}

pub fn comte(page: &Page, view: ComteView) -> Html {
    let document = page.editor.document();
    let graph = &document.graph;
    let views = [ComteView::Picture, ComteView::Table, ComteView::Text];
    let switch = page.send.reform(move |index: usize| Message::SwitchView(views[index]));
    let set_has_flow = page.act.reform(|has_flow| Action::from(GraphEdit::SetHasFlow(has_flow)));
    html! {
        <section class="pane" id="comte">
            <div class="toolbar">
                { tabs("Views of the graph", &["Comte", "Table", "Text"], view as usize, &switch) }
                <div class="spacer" />
                { checkbox("Flow", graph.has_flow(), set_has_flow) }
                if graph.check_balance().is_err() && !page.editor.is_exam() {
                    <button class="primary" title="Complete the flow" onclick={page.on(Action::from(GraphEdit::Balance))}>
                        { "Balance" }
                    </button>
                }
                if graph.check_balance().is_ok() && !page.editor.is_exam() { <Simplify graph={graph.clone()} act={&page.act} /> }
                { button("Tidy", "Lay the graph out afresh", !graph.names().is_empty(), page.on(Command::TidyComte)) }
            </div>
            <div class="stage">
                { canvas(page, Pane::Comte, "Comte", false) }
                if graph.names().is_empty() {
                    <p class="invitation">{ if page.editor.is_exam() { "Click to add a vertex." } else { "The diagram's comte appears here. Or click to add a vertex of your own." } }</p>
                }
                <div class="zoom">{ zoom_buttons(page, Pane::Comte) }</div>
                { bond(page) }
                if view == ComteView::Picture && page.editor.draft().is_none() { { inspector::for_comte(page) } }
            </div>
            { coloring::bar(page) }
            { match view {
                ComteView::Picture => offers::view(page),
                ComteView::Table => html! { <Table graph={graph.clone()} act={&page.act} /> },
                ComteView::Text => html! { <TextView graph={graph.clone()} act={&page.act} /> },
            } }
        </section>
    }
}

fn canvas(page: &Page, pane: Pane, label: &'static str, is_panning: bool) -> Html {
    html! {
        <Canvas
            {pane}
            {label}
            {is_panning}
            scene={Rc::new(page.editor.scene(pane))}
            camera={page.editor.camera(pane)}
            cursor={page.editor.cursor(pane)}
            theme={page.theme.clone()}
            act={&page.act}
        />
    }
}

fn zoom_buttons(page: &Page, pane: Pane) -> Html {
    let change = |change| page.on(Action::View(pane, change));
    html! {
        <>
            { Icon::MINUS.button("Zoom out", true, change(ViewChange::Zoom(None, 1.0 / ZOOM_STEP))) }
            { Icon::PLUS.button("Zoom in", true, change(ViewChange::Zoom(None, ZOOM_STEP))) }
            { Icon::FIT.button("Fit", true, change(ViewChange::Fit)) }
        </>
    }
}

fn bond(page: &Page) -> Html {
    let document = page.editor.document();
    let (class, words) = match document.bond {
        _ if document.diagram.is_empty() || page.editor.is_exam() => return Html::default(),
        Bond::Follows => return Html::default(),
        Bond::Moved => ("moved", "Isotopic to the diagram's comte"),
        Bond::Detached => ("detached", "Detached from the diagram"),
    };
    html! {
        <p class={classes!("bond", class)}>
            { words }{ button("Rejoin", "Show the diagram's own comte", true, page.on(Command::Rejoin)) }
        </p>
    }
}
