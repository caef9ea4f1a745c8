//! A target to color by, together with the text that it was read from.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use crate::notation::ReadError;
use crate::notation::tables::{self, Refusal};
use crate::quandle::Target;

/// A target as the user gave it. This is what is stored, and sent to a worker.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct PaletteText {
    pub target: String,
    /// If it is blank, the target keeps the cocycle that it brings.
    pub cocycle: String,
    pub group: String,
}

impl PaletteText {
    pub fn of(target: impl Into<String>) -> Self {
        Self { target: target.into(), cocycle: String::new(), group: "2".into() }
    }
}

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(into = "PaletteText", try_from = "PaletteText")]
pub struct Palette {
    pub text: Rc<PaletteText>,
    pub target: Rc<Target>,
}

impl Palette {
    pub fn read(target: &str) -> Result<Self, Refusal> {
        Ok(Self { text: Rc::new(PaletteText::of(target)), target: Rc::new(tables::read(target)?) })
    }

    pub fn with_cocycle(&self, table: &str, group: &str) -> Result<Self, Refusal> {
        if table.trim().is_empty() {
            return Ok(self.clone());
        }
        let orders = tables::read_group(group).map_err(ReadError::at_start)?;
        let target = tables::with_cocycle((*self.target).clone(), table, orders)?;
        let text =
            PaletteText { cocycle: table.into(), group: group.into(), ..(*self.text).clone() };
        Ok(Self { text: Rc::new(text), target: Rc::new(target) })
    }
}

impl Default for Palette {
    fn default() -> Self {
        Self::read("tetrahedron").expect("it is a target's name")
    }
}

impl PartialEq for Palette {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.text, &other.text) || self.text == other.text
    }
}

impl From<Palette> for PaletteText {
    fn from(palette: Palette) -> Self {
        (*palette.text).clone()
    }
}

impl TryFrom<PaletteText> for Palette {
    type Error = ReadError;

    fn try_from(text: PaletteText) -> Result<Self, ReadError> {
        let plain = Self::read(&text.target);
        plain.and_then(|p| p.with_cocycle(&text.cocycle, &text.group)).map_err(|r| r.error)
    }
}
