//! The dialogs that the top bar opens.

mod examples;
mod gallery;
mod help;
mod open;
mod palette;

use std::rc::Rc;

use web_sys::HtmlDialogElement;
use yew::prelude::*;

use super::app::Message;
use super::canvas::Thumbnail;
use super::painter::Theme;
use super::widgets::Icon;
use crate::drawing::camera::Camera;
use crate::drawing::scene::Scene;
use crate::editor::{Document, Palette};

const THUMBNAIL: kurbo::Size = kurbo::Size::new(128.0, 104.0);

#[derive(Clone, Copy, PartialEq)]
pub enum Dialog {
    Examples,
    Gallery,
    Open,
    Palette,
    Help,
}

#[derive(PartialEq, Properties)]
pub struct DialogsProps {
    pub open: Option<Dialog>,
    pub palette: Palette,
    /// Only while a dialog is open.
    pub document: Option<Document>,
    pub theme: Rc<Theme>,
    pub send: Callback<Message>,
}

#[component]
pub fn Dialogs(DialogsProps { open, palette, document, theme, send }: &DialogsProps) -> Html {
    let node = use_node_ref();
    use_effect_with((node.clone(), open.is_some()), |(node, is_open)| {
        match node.cast::<HtmlDialogElement>() {
            Some(dialog) if *is_open => _ = dialog.show_modal(),
            Some(dialog) => dialog.close(),
            None => {}
        }
    });
    let close = send.reform(|()| Message::Show(None));
    let (closing, acting, dialog) = (close.clone(), send.clone(), node.clone());
    let choose = Callback::from(move |action| {
        // Closing gives the focus back to the top bar's button, where Space would not pause.
        dialog.cast::<HtmlDialogElement>().iter().for_each(HtmlDialogElement::close);
        super::widgets::drop_focus();
        acting.emit(Message::Act(action));
        closing.emit(());
    });
    let document = document.clone().unwrap_or_default();
    let (title, content) = match open {
        None => ("", Html::default()),
        Some(Dialog::Examples) => ("Examples", examples::view(theme, &choose)),
        Some(Dialog::Gallery) => ("Reidemeister moves", gallery::view(theme, &choose)),
        Some(Dialog::Open) => ("Open", html! { <open::OpenBox {choose} /> }),
        Some(Dialog::Palette) => (
            "Color by",
            html! { <palette::PaletteBox palette={palette.clone()} graph={document.graph} {choose} /> },
        ),
        Some(Dialog::Help) => ("Help", help::view()),
    };
    // The content fills the dialog, so a press on the dialog itself is on its backdrop.
    let (backdrop, dismiss) = (node.clone(), close.clone());
    let onpointerdown = move |event: PointerEvent| {
        if event.target() == backdrop.get().map(Into::into) {
            dismiss.emit(());
        }
    };
    html! {
        <dialog ref={node} aria-label={title} onclose={close.reform(|_| ())} {onpointerdown}>
            if open.is_some() {
                <div class="sheet">
                    <h2>{ title }</h2>
                    { content }
                    { Icon::CROSS.button("Close", true, close.reform(|_| ())) }
                </div>
            }
        </dialog>
    }
}

fn card(
    id: &str,
    title: &str,
    (scene, camera): (Scene, Camera),
    theme: &Rc<Theme>,
    onclick: Callback<MouseEvent>,
) -> Html {
    html! {
        <button class="card" data-example={id.to_owned()} {onclick}>
            <Thumbnail scene={Rc::new(scene)} {camera} theme={theme.clone()} />
            { title }
        </button>
    }
}
