//! The page's address: `#open=CODE`, `#share=DATA` and `?embed`.

use gloo::utils::window;
use wasm_bindgen::JsValue;

use crate::editor::Workspace;

const OPEN: &str = "#open=";
const SHARE: &str = "#share=";

pub enum Request {
    Code(String),
    Shared(Result<Box<Workspace>, String>),
}

fn request_in(fragment: &str) -> Option<Request> {
    let decoded = |text: &str| {
        js_sys::decode_uri_component(text).map_or_else(|_| text.to_owned(), String::from)
    };
    match fragment.strip_prefix(OPEN) {
        Some(code) => Some(Request::Code(decoded(code))),
        None => Some(Request::Shared(
            Workspace::of_link(&decoded(fragment.strip_prefix(SHARE)?)).map(Box::new),
        )),
    }
}

pub fn request() -> Option<Request> {
    request_in(&window().location().hash().ok()?)
}

/// For a link that was pasted, which may have been made by a copy of the page at another place.
pub fn request_of(text: &str) -> Option<Request> {
    let start = text
        .find(SHARE)
        .filter(|&at| text[..at].contains("://") && !text[..at].trim().contains('\n'))?;
    request_in(&text[start..])
}

pub fn is_embedded() -> bool {
    window()
        .location()
        .search()
        .is_ok_and(|query| query.split(['?', '&', '=']).any(|key| key == "embed"))
}

/// `query` is empty, or starts with `?`.
pub fn link(workspace: &Workspace, query: &str) -> Result<String, &'static str> {
    Ok(format!("{}{query}{SHARE}{}", page(), workspace.to_link()?))
}

fn page() -> String {
    let whole = window().location().href().unwrap_or_default();
    whole.split(['?', '#']).next().unwrap_or_default().into()
}

/// Puts a workspace into the address, or takes whatever is there out, without opening it.
pub fn replace(workspace: Option<&Workspace>) {
    let location = window().location();
    let fragment = workspace
        .and_then(|workspace| workspace.to_link().ok())
        .map(|data| format!("{SHARE}{data}"));
    if let (Ok(history), Ok(whole)) = (window().history(), location.href()) {
        let new = format!(
            "{}{}",
            whole.split('#').next().unwrap_or_default(),
            fragment.unwrap_or_default()
        );
        if new != whole {
            let _ = history.replace_state_with_url(&JsValue::NULL, "", Some(&new));
        }
    }
}

pub fn unembedded() -> String {
    page() + &window().location().hash().unwrap_or_default()
}
