//! The bar at the top.

use yew::prelude::*;

use super::app::{Message, Page};
use super::dialogs::Dialog;
use super::widgets::{Icon, button};
use crate::editor::{Action, Editor};

pub fn view(page: &Page, shows_lab: bool) -> Html {
    let show = |dialog| page.send.reform(move |_| Message::Show(Some(dialog)));
    html! {
        <header>
            <h1>{ "comte" }</h1>
            <nav aria-label="Document">
                { button("New", "Start with empty canvases", true, page.act.reform(|_| Editor::clearing())) }
                { button("Examples", "The paper's examples", true, show(Dialog::Examples)) }
                { button("Knots", "The table of knots and links", true, show(Dialog::Knots)) }
                { button("Gallery", "Every oriented Reidemeister move", true, show(Dialog::Gallery)) }
                { button("Open", "A name, a code, a graph or a file", true, show(Dialog::Open)) }
                { button("Export", "A picture, a code or the document", true, show(Dialog::Export)) }
                { button("Compare", "Are two drawings isotopic?", true, show(Dialog::Compare { is_negating: false })) }
                <button title="Homology, the census and finite type" aria-pressed={shows_lab.to_string()} onclick={page.send.reform(|_| Message::ToggleLab)}>{ "Lab" }</button>
            </nav>
            <div class="spacer" />
            { Icon::UNDO.button("Undo", page.editor.can_undo(), page.on(Action::Undo)) }
            { Icon::REDO.button("Redo", page.editor.can_redo(), page.on(Action::Redo)) }
            <button class="icon" aria-label="Help" title="Help" onclick={show(Dialog::Help)}>{ "?" }</button>
        </header>
    }
}
