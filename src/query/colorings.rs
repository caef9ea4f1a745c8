//! Questions about one coloring, and about the cocycles of a quandle.

use std::num::NonZeroU32;

use dashu_int::UBig;
use serde::{Deserialize, Serialize};

use super::question::{Question, SharedGraph};
use super::value::Computed;
use crate::Budget;
use crate::invariants::ColoringList;
use crate::notation::palette::Palette;
use crate::quandle::{Color, SecondCohomology};

/// A basis of more cocycles is cut short.
const MOST_COCYCLES: usize = 60;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct NthColoring {
    pub graph: SharedGraph,
    pub palette: Palette,
    /// From 0, and modulo the count. Without one, it is a coloring that is worth looking at.
    pub index: Option<UBig>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct ColoringPage {
    pub index: UBig,
    pub count: UBig,
    pub colors: Vec<Color>,
}

impl Question for NthColoring {
    /// There may be no coloring at all.
    type Answer = Option<ColoringPage>;

    fn answer(&self, budget: &Budget) -> Computed<Self::Answer> {
        let target = &self.palette.target;
        let list = ColoringList::new(&self.graph, target, budget)?;
        let Some(count) = UBig::try_from(list.count()).ok().filter(|count| !count.is_zero()) else {
            return Ok(None);
        };
        let index = match &self.index {
            Some(index) => index % &count,
            None => list.first_varied(target, budget)?.unwrap_or_default(),
        };
        let colors = list.nth(index.clone(), budget)?;
        Ok(Some(ColoringPage { index, count, colors }))
    }
}

/// The second quandle cohomology, with coefficients modulo a number.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub(crate) struct Cocycles {
    pub palette: Palette,
    pub modulus: NonZeroU32,
}

#[derive(Default, Serialize, Deserialize)]
pub(crate) struct CocycleBasis {
    /// Of the cyclic summands.
    pub orders: Vec<u64>,
    /// For the first few of those, a cocycle's table as the user would type it.
    pub tables: Vec<String>,
}

impl Question for Cocycles {
    type Answer = CocycleBasis;

    fn answer(&self, budget: &Budget) -> Computed<CocycleBasis> {
        let target = &self.palette.target;
        let Some(quandle) = target.quandle() else { return Ok(CocycleBasis::default()) };
        let group = SecondCohomology::new(quandle, self.modulus.get(), budget)?;

        // A table will be read back in the convention of the quandle's own.
        let at =
            |x, y| if target.was_transposed { quandle.place(y, x) } else { quandle.place(x, y) };
        let mut tables = Vec::new();
        for summand in 0..group.orders().len().min(MOST_COCYCLES) {
            budget.check()?;
            let values = group.generator(summand);
            let row = |x| {
                Vec::from_iter(quandle.elements().map(|y| values[at(x, y)].to_string())).join(" ")
            };
            tables.push(Vec::from_iter(quandle.elements().map(row)).join("\n"));
        }
        Ok(CocycleBasis { orders: group.orders().map(u64::from).collect(), tables })
    }
}
