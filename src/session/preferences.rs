//! What the page shows and colors by, which the browser keeps.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

use super::host::{Host, NotStored, Store};
use crate::notation::palette::Palette;
use crate::query::catalogue::CATALOGUE;
use crate::query::invariant::Section;

const KEY: &str = "comte.panel";
const VERSION: u32 = 1;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Preferences {
    version: u32,
    /// The keys of sections. A section that a later version adds is thus shown.
    pub hidden: BTreeSet<String>,
    pub palette: Palette,
    /// Whether the list of moves stays open under the diagram, and under the comte.
    #[serde(default)]
    pub open_trays: [bool; 2],
    /// Without a choice, the page follows the system.
    #[serde(default)]
    pub is_dark: Option<bool>,
}

/// The keys of the panel's sections that a first visit does without.
pub fn further_sections() -> BTreeSet<String> {
    let is_further = |section: &Section| section.gist.is_none();
    let further =
        CATALOGUE.iter().filter(|invariant| invariant.panel.as_ref().is_some_and(is_further));
    further.map(|invariant| invariant.key.into()).collect()
}

impl Preferences {
    pub(super) fn are_stored(host: &dyn Host) -> bool {
        host.get(Store::Browser, KEY).is_some()
    }

    /// What cannot be read stays in the browser until the user chooses something else.
    pub(super) fn load(host: &dyn Host) -> Self {
        let text = host.get(Store::Browser, KEY);
        let stored = text.and_then(|text| serde_json::from_str::<Self>(&text).ok());
        stored.filter(|stored| stored.version == VERSION).unwrap_or_else(|| Self {
            version: VERSION,
            hidden: further_sections(),
            palette: Palette::default(),
            open_trays: [false; 2],
            is_dark: None,
        })
    }

    pub(super) fn save(&self, host: &dyn Host) -> Result<(), NotStored> {
        let text = serde_json::to_string(self).expect("every key is a string");
        host.set(Store::Browser, KEY, &text)
    }
}
