//! The browser's storage and the page's address.

use std::cell::Cell;

use gloo::utils::window;
use web_sys::Storage;

use super::fragment;
use crate::course::Workspace;
use crate::formats::packing::PackingError;
use crate::session::address::{Request, fragment_of};
use crate::session::{Host, NotStored, Store};

pub struct Browser;

/// There is none where the user has blocked it.
fn storage(store: Store) -> Option<Storage> {
    let storage = match store {
        Store::Tab => window().session_storage(),
        Store::Browser => window().local_storage(),
    };
    storage.ok().flatten()
}

impl Host for Browser {
    fn get(&self, store: Store, key: &str) -> Option<String> {
        storage(store)?.get_item(key).ok().flatten()
    }

    fn set(&self, store: Store, key: &str, text: &str) -> Result<(), NotStored> {
        storage(store).ok_or(NotStored)?.set_item(key, text).map_err(|_| NotStored)
    }

    fn ask_to_keep(&self) {
        thread_local!(static HAS_ASKED: Cell<bool> = const { Cell::new(false) });
        // Plain http has no manager.
        let manager = window().navigator().storage();
        if !HAS_ASKED.replace(true)
            && !manager.is_undefined()
            && let Ok(answer) = manager.persist()
        {
            yew::platform::spawn_local(async move { _ = answer.await });
        }
    }

    fn keys(&self) -> Vec<String> {
        let Some(local) = storage(Store::Browser) else { return Vec::new() };
        let indices = 0..local.length().unwrap_or(0);
        indices.filter_map(|index| local.key(index).ok().flatten()).collect()
    }

    fn stamp(&self) -> String {
        format!("{}.{}", js_sys::Date::now(), (js_sys::Math::random() * 1e6) as u32)
    }

    fn set_fragment(&self, fragment: &str) {
        // An embedded page stores nothing.
        fragment::set(fragment, storage(Store::Tab).filter(|_| !self.is_embedded()));
    }

    fn is_embedded(&self) -> bool {
        let query = window().location().search().unwrap_or_default();
        query.split(['?', '&', '=']).any(|key| key == "embed")
    }
}

pub fn delete_stored(key: &str) {
    if let Some(local) = storage(Store::Browser) {
        let _ = local.remove_item(key);
    }
}

fn whole_address() -> String {
    window().location().href().unwrap_or_default()
}

fn page_address() -> String {
    whole_address().split(['?', '#']).next().unwrap_or_default().into()
}

fn fragment() -> String {
    fragment::get(storage(Store::Tab))
}

pub fn request() -> Option<Request> {
    Request::of_fragment(&fragment())
}

/// `query` is empty, or starts with `?`.
pub fn link(workspace: &Workspace, query: &str) -> Result<String, PackingError> {
    Ok(format!("{}{query}{}", page_address(), fragment_of(workspace)?))
}

pub fn unembedded_address() -> String {
    page_address() + &fragment()
}
