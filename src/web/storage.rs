//! Keeps documents in the browser, each under a key of its own.
//!
//! A tab writes a key only if it still holds what that tab last saw there. Otherwise another tab
//! has been at work, and this one's version becomes a document beside it.

use gloo::utils::window;

use crate::editor::Document;
use crate::notation::document::title_of;

/// Every document's key starts so.
const KEY: &str = "comte.document";
/// The key of the document that was open last: for the browser, and for the tab.
const LAST: &str = "comte.last";
const FAILED: &str = "The browser's storage is full or blocked, so this work will not be back after a reload. Export saves it as a file.";
const FORKED: &str = "Another tab has changed this document, so your version is kept beside it. Both are in Documents.";

pub fn local() -> Option<web_sys::Storage> {
    window().local_storage().ok().flatten()
}

fn both() -> impl Iterator<Item = web_sys::Storage> {
    window().session_storage().ok().flatten().into_iter().chain(local())
}

pub fn text_at(key: &str) -> Option<String> {
    local()?.get_item(key).ok().flatten()
}

/// The newest first.
pub fn keys() -> Vec<String> {
    let Some(local) = local() else { return Vec::new() };
    let all = (0..local.length().unwrap_or(0)).filter_map(|index| local.key(index).ok().flatten());
    let mut keys: Vec<String> = all.filter(|key| key.starts_with(KEY)).collect();
    keys.sort_unstable_by(|a, b| b.cmp(a));
    keys
}

/// When the document was begun, in milliseconds.
pub fn birth(key: &str) -> Option<f64> {
    key.strip_prefix(KEY)?.split('.').nth(1)?.parse().ok()
}

pub fn delete(key: &str) {
    local().into_iter().for_each(|local| _ = local.remove_item(key));
}

/// The open document's place in the storage.
#[derive(Clone, Default)]
pub struct Slot {
    pub title: String,
    /// The key, and the text that this tab last saw under it.
    place: Option<(String, String)>,
    /// What needs no saving: what was last saved, or what the user has not touched.
    settled: (Document, String),
    has_warned: bool,
}

impl Slot {
    /// For a document that is kept only once it is changed, and then as a new one.
    pub fn unsaved(document: &Document, title: &str) -> Self {
        Self { title: title.into(), settled: (document.clone(), title.into()), ..Self::default() }
    }

    pub fn last_key() -> Option<String> {
        let noted = both().filter_map(|storage| storage.get_item(LAST).ok().flatten());
        noted.chain(keys()).find(|key| text_at(key).is_some())
    }

    /// What cannot be read stays where it is.
    pub fn open(key: &str) -> Result<(Self, Document), String> {
        let text = text_at(key).ok_or("it has been deleted")?;
        let document = Document::restore(&text).map_err(|error| error.cause)?;
        let slot = Self::unsaved(&document, &title_of(&text));
        both().for_each(|storage| _ = storage.set_item(LAST, key));
        Ok((Self { place: Some((key.into(), text)), ..slot }, document))
    }

    pub fn key(&self) -> Option<&str> {
        self.place.as_ref().map(|(key, _)| key.as_str())
    }

    pub fn is_settled(&self, document: &Document) -> bool {
        (document, &self.title) == (&self.settled.0, &self.settled.1)
    }

    /// Returns what the user must be told.
    pub fn save(&mut self, document: &Document) -> Option<&'static str> {
        self.settled = (document.clone(), self.title.clone());
        let is_forking = self
            .place
            .take_if(|(key, seen)| text_at(key).is_some_and(|now| now != *seen))
            .is_some();
        let new_key =
            || format!("{KEY}.{}.{}", js_sys::Date::now(), (js_sys::Math::random() * 1e6) as u32);
        let (key, text) =
            (self.key().map_or_else(new_key, String::from), document.save_as(&self.title));
        if local().is_none_or(|local| local.set_item(&key, &text).is_err()) {
            return (!std::mem::replace(&mut self.has_warned, true)).then_some(FAILED);
        }
        both().for_each(|storage| _ = storage.set_item(LAST, &key));
        (self.place, self.has_warned) = (Some((key, text)), false);
        is_forking.then_some(FORKED)
    }
}
