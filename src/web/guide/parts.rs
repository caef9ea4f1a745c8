//! What the bars of a lesson and of an exercise share.

use wasm_bindgen::JsCast;
use yew::prelude::*;

use crate::web::widgets::terms::explained;

/// Hints that are shown one more at each press: the button, and those so far.
pub fn hints(all: &[String], shown: &UseStateHandle<usize>) -> [Html; 2] {
    let (more, next) = (shown.setter(), **shown + 1);
    [
        html! { if !all.is_empty() { <button disabled={**shown >= all.len()} onclick={move |_| more.set(next)}>{ "Hint" }</button> } },
        html! { <div role="status">{ for all.iter().take(**shown).map(|hint| html! { <p class="tip">{ explained(hint) }</p> }) }</div> },
    ]
}

/// The heading takes the focus, so that the keyboard and a screen reader start there. It cannot
/// while a dialog is open, so one that closes calls this again.
pub fn focus_heading() {
    if let Ok(Some(heading)) = gloo::utils::document().query_selector(".guide h2") {
        _ = heading.unchecked_into::<web_sys::HtmlElement>().focus();
    }
}
