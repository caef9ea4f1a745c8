//! Copying text, also in a frame and over plain http, where a page gets no clipboard.

use gloo::utils::{body, document, window};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{HtmlDocument, HtmlElement, HtmlTextAreaElement};

/// Must be called during the click on the button. The future says whether the text was copied.
pub fn copy(text: String, button: &HtmlElement) -> impl Future<Output = bool> + use<> {
    // This way comes first, since Safari no longer allows it once the other has failed.
    let is_done = copy_a_selection(&text, button).unwrap_or(false);
    let writing = (!is_done && window().is_secure_context())
        .then(|| window().navigator().clipboard().write_text(&text));
    async move {
        match writing {
            Some(writing) => writing.await.is_ok(),
            None => is_done,
        }
    }
}

fn copy_a_selection(text: &str, button: &HtmlElement) -> Result<bool, JsValue> {
    let area: HtmlTextAreaElement = document().create_element("textarea")?.unchecked_into();
    area.set_class_name("being-copied");
    area.set_read_only(true);
    area.set_value(text);
    // Nothing outside an open dialog can be selected.
    button.closest("dialog")?.unwrap_or_else(|| body().into()).append_child(&area)?;

    area.focus()?;
    area.select();
    let outcome = document().unchecked_into::<HtmlDocument>().exec_command("copy");
    area.remove();
    button.focus()?;
    outcome
}
