//! Keeps the open document in the browser.

use gloo::utils::window;

use crate::ReadError;
use crate::editor::examples::EXAMPLES;
use crate::editor::{Action, Document, Editor, Notice};

const KEY: &str = "comte.document";
/// Followed by the time, this holds a document that could not be opened.
const KEPT_KEY: &str = "comte.unreadable.";

pub struct Storage {
    /// What needs no saving: the document last saved, or one that the user has not touched.
    settled: Document,
    has_warned: bool,
    /// An unreadable document that could not be set aside must not be overwritten.
    is_locked: bool,
}

pub fn local() -> Option<web_sys::Storage> {
    window().local_storage().ok().flatten()
}

impl Storage {
    /// An editor on the last work, or else on the trefoil.
    pub fn open() -> (Self, Editor) {
        let text = local().and_then(|local| local.get_item(KEY).ok().flatten());
        let mut is_locked = false;
        let (document, notice) = match text.as_deref().map(|text| (text, Document::restore(text))) {
            None => (EXAMPLES[0].document(), Notice::Hint(EXAMPLES[0].remark.into())),
            Some((_, Ok(document))) => {
                (document, Notice::Hint("This is your work as you left it.".into()))
            }
            Some((text, Err(ReadError { cause, .. }))) => {
                let key = format!("{KEPT_KEY}{}", js_sys::Date::now());
                is_locked = local().is_none_or(|local| {
                    local.set_item(&key, text).and_then(|()| local.remove_item(KEY)).is_err()
                });
                let key = if is_locked { KEY } else { &key };
                let words = format!(
                    "Your last work cannot be opened: {cause}. It is kept in this browser as {key}."
                );
                (EXAMPLES[0].document(), Notice::Refusal(words))
            }
        };
        (
            Self { settled: document.clone(), has_warned: false, is_locked },
            Editor::new(document, notice),
        )
    }

    /// A document from the address replaces the saved one only once it is changed.
    pub fn leave_unsaved(&mut self, document: &Document) {
        self.settled = document.clone();
    }

    pub fn save(&mut self, editor: &mut Editor) {
        if *editor.document() == self.settled {
            return;
        }
        self.settled = editor.document().clone();
        super::api::clear_address();
        let local = local().filter(|_| !self.is_locked);
        let failed = local.is_none_or(|local| local.set_item(KEY, &self.settled.save()).is_err());
        if failed && !self.has_warned {
            let words = "The browser's storage is full or blocked, so this work will not be back after a reload.";
            editor.update(Action::Notify(Notice::Refusal(words.into())));
        }
        self.has_warned = failed;
    }
}
