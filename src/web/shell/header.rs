//! The bar at the top.

use yew::prelude::*;

use crate::editor::{Command, opening};
use crate::session::Change;
use crate::session::Session;
use crate::web::page::Dialog;
use crate::web::page::{Message, Mode, Page};
use crate::web::platform::browser;
use crate::web::widgets::controls::{Icon, button, dialog_button};

pub fn view(page: &Page, session: &Session, mode: Mode) -> Html {
    let (shows_more, shows_lab) = (session.shows_more(), session.shows_lab());
    let show = |words, title, dialog| {
        dialog_button(words, title, true, page.send.reform(move |_| Message::Show(Some(dialog))))
    };
    let present = |mode| page.send.reform(move |_| Message::SetMode(mode));
    let middle = match mode {
        Mode::Presenting => html! {
            <nav aria-label="Presentation">
                { show("Examples", "The paper's examples", Dialog::Examples) }
                { show("Move gallery", "Every oriented Reidemeister move", Dialog::Gallery) }
                { show("Share", "A link and a QR code for the room", Dialog::Share) }
                { button("Stop presenting", "", true, present(Mode::Working)) }
            </nav>
        },
        Mode::Embedded => {
            html! { <a href={browser::unembedded_address()} target="_blank" rel="noopener">{ "Open in a tab of its own" }</a> }
        }
        Mode::Working => html! {
            <nav aria-label="Document">
                { button("New", "Start with empty canvases", true, page.act.reform(|_| opening::blank().into())) }
                { show("Examples", "The paper's examples", Dialog::Examples) }
                { show("Knots", "The table of knots and links", Dialog::Knots) }
                { show("Open", "A name, a code, a graph or a file", Dialog::Open) }
                <span class="gap" />
                { show("Documents", "Your work in this browser", Dialog::Documents) }
                { show("Share", "A link, a QR code or an exercise", Dialog::Share) }
                { show("Export", "A picture, a code, a proof or the document", Dialog::Export) }
                <span class="gap" />
                <button title="The move gallery, presenting, comparing and the lab" aria-expanded={shows_more.to_string()} onclick={page.send.reform(|_| Message::Change(Change::ToggleMore))}>
                    { if shows_more { "Less" } else { "More" } }
                </button>
                if shows_more {
                    { show("Move gallery", "Every oriented Reidemeister move", Dialog::Gallery) }
                    { button("Present", "Full screen, large, with the invariants hidden", true, present(Mode::Presenting)) }
                    { show("Compare", "Are two drawings isotopic?", Dialog::Compare { is_negating: false }) }
                }
                if shows_more || shows_lab {
                    <button title="Homology, the census and finite type" aria-pressed={shows_lab.to_string()} onclick={page.send.reform(|_| Message::Change(Change::ToggleLab))}>{ "Lab" }</button>
                }
            </nav>
        },
    };
    html! {
        <header>
            <h1>{ "comte" }</h1>
            { middle }
            <p class="title">{ if session.guide().is_none() { session.title() } else { "" } }</p>
            if mode == Mode::Working { <span class="learn">{ show("Lessons", "Learn it step by step, and practise", Dialog::Lessons) }</span> }
            { Icon::UNDO.button("Undo", page.editor.can_undo(), page.on(Command::Undo)) }
            { Icon::REDO.button("Redo", page.editor.can_redo(), page.on(Command::Redo)) }
            <button class="icon" aria-label="Help" aria-haspopup="dialog" title="Gestures, keys, and the meaning of every word" onclick={page.send.reform(|_| Message::Show(Some(Dialog::Help)))}>{ "?" }</button>
        </header>
    }
}
