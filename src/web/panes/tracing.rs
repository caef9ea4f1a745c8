//! The eraser, and the picture that lies faded under a trace until the user says that it is right.

use std::rc::Rc;

use kurbo::{Affine, Rect};
use web_sys::Element;
use yew::prelude::*;

use crate::editor::{Action, LinkAction, LooseEdit, NextGesture, Pane, ViewChange};
use crate::web::page::Page;
use crate::web::platform::photo::Photo;
use crate::web::widgets::controls::button;

fn photo_in_place<'a>(page: &Page<'a>) -> Option<(&'a Rc<Photo>, Rect)> {
    Photo::under(page.photos, page.editor.document())
}

pub fn backdrop(page: &Page) -> Html {
    let Some((photo, _)) = photo_in_place(page).filter(|_| !page.editor.shows_gauss()) else {
        return html! { <div class="backdrop" /> };
    };
    let view = Affine::scale(page.theme.magnification) * page.editor.camera(Pane::Link).to_pixels();
    html! { <Backdrop photo={photo.clone()} placing={view * photo.placing} /> }
}

#[derive(PartialEq, Properties)]
struct BackdropProps {
    photo: Rc<Photo>,
    placing: Affine,
}

#[component]
fn Backdrop(BackdropProps { photo, placing }: &BackdropProps) -> Html {
    let node = use_node_ref();
    use_effect_with((node.clone(), photo.clone(), *placing), |(node, photo, placing)| {
        let [scale, .., x, y] = placing.as_coeffs();
        photo
            .canvas
            .style()
            .set_css_text(&format!("transform: matrix({scale}, 0, 0, {scale}, {x}, {y})"));
        if let Some(frame) = node.cast::<Element>() {
            frame.replace_children_with_node_1(&photo.canvas);
        }
    });
    html! { <div ref={node} class="backdrop" aria-hidden="true" /> }
}

pub fn eraser(page: &Page, class: &'static str) -> Html {
    let is_on = page.editor.will_erase();
    let action =
        if is_on { Action::Select(None) } else { LinkAction::Expect(NextGesture::Erase).into() };
    html! {
        <button {class} title="Rub out a part of a strand" aria-pressed={is_on.to_string()} onclick={page.on(action)}>{ "Erase" }</button>
    }
}

pub fn buttons(page: &Page) -> Html {
    let crop = photo_in_place(page).map(|(_, area)| {
        let act = page.act.clone();
        let onclick = Callback::from(move |_| {
            act.emit(Action::View(Pane::Link, ViewChange::Reveal(area)));
            act.emit(LinkAction::Expect(NextGesture::Crop).into());
        });
        button("Crop", "Trace one part of the picture", true, onclick)
    });
    let document = page.editor.document();
    html! {
        <>
            { crop }
            { eraser(page, "") }
            if document.loose.is_empty() {
                { button("It is right", "Put the picture away", true, page.on(LooseEdit::AcceptTrace)) }
            } else {
                { button("Discard the open strokes", "", true, page.on(LooseEdit::Discard)) }
            }
        </>
    }
}
