//! What the page shows and colors by, which the browser keeps.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

use super::host::{Host, NotStored, Store};
use crate::notation::palette::Palette;

const KEY: &str = "comte.panel";
const VERSION: u32 = 1;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Preferences {
    version: u32,
    /// The keys of sections. A section that a later version adds is thus shown.
    pub hidden: BTreeSet<String>,
    pub palette: Palette,
    /// Whether the bar at the top has the tools that a beginner does without.
    #[serde(default)]
    pub shows_more: bool,
}

impl Preferences {
    /// What cannot be read stays in the browser until the user chooses something else.
    pub(super) fn load(host: &dyn Host) -> Self {
        let text = host.get(Store::Browser, KEY);
        let stored = text.and_then(|text| serde_json::from_str::<Self>(&text).ok());
        stored.filter(|stored| stored.version == VERSION).unwrap_or_else(|| Self {
            version: VERSION,
            hidden: BTreeSet::from(["quandle".into()]),
            palette: Palette::default(),
            shows_more: false,
        })
    }

    pub(super) fn save(&self, host: &dyn Host) -> Result<(), NotStored> {
        let text = serde_json::to_string(self).expect("every key is a string");
        host.set(Store::Browser, KEY, &text)
    }
}
