//! What happens to the window, as messages.

use std::cell::Cell;
use std::rc::Rc;

use gloo::events::{EventListener, EventListenerOptions};
use gloo::utils::{document, document_element, window};
use wasm_bindgen::prelude::*;
use yew::Callback;

use super::intake;
use crate::editor::Action;
use crate::web::page::{Message, Mode};
use crate::web::platform::keys;

pub fn listen(send: &Callback<Message>, mode: &Rc<Cell<Mode>>) -> Vec<EventListener> {
    let on = |target: &web_sys::EventTarget, event: &'static str, message: fn() -> Message| {
        let send = send.clone();
        EventListener::new(target, event, move |_| send.emit(message()))
    };
    let mut listeners = vec![
        on(&window(), "hashchange", || Message::AddressChanged),
        on(&window(), "pagehide", || Message::Refresh),
        on(&window(), "beforeprint", || Message::Print),
        on(&window(), "afterprint", || Message::RestyleCanvases),
        on(&window(), "resize", || Message::RestyleCanvases),
        on(&document().fonts(), "loadingdone", || Message::RestyleCanvases),
    ];
    if let Ok(Some(query)) = window().match_media("(prefers-color-scheme: dark)") {
        listeners.push(on(&query, "change", || Message::RestyleCanvases));
    }
    listeners.extend(intake::listen(&send.reform(Message::Take)));
    let (leaving, mode) = (send.clone(), mode.clone());
    listeners.push(EventListener::new(&document(), "fullscreenchange", move |_| {
        if document().fullscreen_element().is_none() {
            leaving.emit(Message::SetMode(Mode::Working));
        }
    }));
    let (send, options) = (send.clone(), EventListenerOptions::enable_prevent_default());
    listeners.push(EventListener::new_with_options(&window(), "keydown", options, move |event| {
        let is_presenting = mode.get() == Mode::Presenting;
        if let Some(action) = event.dyn_ref().and_then(|event| keys::action(event, is_presenting)) {
            event.prevent_default();
            if is_presenting && matches!(action, Action::Escape) {
                send.emit(Message::SetMode(Mode::Working));
            }
            send.emit(Message::Act(action));
        }
    }));
    listeners
}

/// Where the browser has no full screen or refuses it, presenting goes on in the window.
pub fn fill_screen(is_wanted: bool, was_wanted: bool) {
    let root = document_element();
    let request =
        js_sys::Reflect::get(&root, &"requestFullscreen".into()).ok().filter(|_| is_wanted);
    let promise =
        request.and_then(|request| request.dyn_into::<js_sys::Function>().ok()?.call0(&root).ok());
    if let Some(promise) = promise.and_then(|promise| promise.dyn_into::<js_sys::Promise>().ok()) {
        yew::platform::spawn_local(async move { _ = promise.await });
    } else if was_wanted && document().fullscreen_element().is_some() {
        document().exit_fullscreen();
    }
}
