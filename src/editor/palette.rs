//! What the page colors by, with the text that it was read from.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use crate::notation::ReadError;
use crate::notation::tables::{self, Refusal};
use crate::quandle::Target;

/// A target as the user gave it. This is what is stored, and sent to a worker.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Recipe {
    pub target: String,
    /// If it is blank, the target keeps the cocycle that it brings.
    pub cocycle: String,
    pub group: String,
}

impl Recipe {
    pub fn of(target: impl Into<String>) -> Self {
        Self { target: target.into(), cocycle: String::new(), group: "2".into() }
    }
}

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(into = "Recipe", try_from = "Recipe")]
pub struct Palette {
    pub recipe: Rc<Recipe>,
    pub target: Rc<Target>,
}

impl Palette {
    pub fn read(target: &str) -> Result<Self, Refusal> {
        Ok(Self { recipe: Rc::new(Recipe::of(target)), target: Rc::new(tables::read(target)?) })
    }

    pub fn with_cocycle(&self, table: &str, group: &str) -> Result<Self, Refusal> {
        if table.trim().is_empty() {
            return Ok(self.clone());
        }
        let orders = tables::read_group(group).map_err(ReadError::at_start)?;
        let target = tables::with_cocycle((*self.target).clone(), table, orders)?;
        let recipe =
            Recipe { cocycle: table.into(), group: group.into(), ..(*self.recipe).clone() };
        Ok(Self { recipe: Rc::new(recipe), target: Rc::new(target) })
    }
}

impl Default for Palette {
    fn default() -> Self {
        Self::read("tetrahedron").expect("it is a target's name")
    }
}

impl PartialEq for Palette {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.recipe, &other.recipe) || self.recipe == other.recipe
    }
}

impl From<Palette> for Recipe {
    fn from(palette: Palette) -> Self {
        (*palette.recipe).clone()
    }
}

impl TryFrom<Recipe> for Palette {
    type Error = ReadError;

    fn try_from(recipe: Recipe) -> Result<Self, ReadError> {
        let plain = Self::read(&recipe.target);
        plain.and_then(|p| p.with_cocycle(&recipe.cocycle, &recipe.group)).map_err(|r| r.error)
    }
}
