//! The state sum Φ of a quandle 2-cocycle.

use std::collections::BTreeMap;
use std::fmt;

use dashu_int::UBig;

use super::search::Search;
use crate::algebra::Formula;
use crate::quandle::{Group, Target, Weight};
use crate::{Budget, Comte, Integer, OutOfBudget};

/// An element of the group ring of a cocycle's group. It prints as `4 + 12*σ`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct StateSum(pub(crate) BTreeMap<Weight, UBig>);

impl StateSum {
    /// Each weight that occurs, as an exponent for each cyclic factor of the group, with the number
    /// of colorings that have it.
    pub fn terms(&self) -> impl Iterator<Item = (&[i128], Integer)> {
        self.0.iter().map(|(weight, count)| (&weight[..], Integer(count.clone().into())))
    }

    /// The number of colorings.
    pub fn colorings(&self) -> Integer {
        Integer(self.0.values().sum::<UBig>().into())
    }

    pub(crate) fn formula(&self) -> Formula {
        Formula::rising(self.terms().map(|(weight, count)| (count.0, Group::factors(weight))))
    }
}

impl fmt::Display for StateSum {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", self.formula())
    }
}

/// Φ, or `None` if the target has no cocycle.
///
/// It is the sum, over all colorings, of the product of `f(color of label, color of source)^flow`
/// over all arrows.
pub fn state_sum(
    comte: &Comte,
    target: &Target,
    budget: &Budget,
) -> Result<Option<StateSum>, OutOfBudget> {
    let Some(cocycle) = &target.cocycle else { return Ok(None) };
    Ok(Some(StateSum(Search::new(comte.graph(), target, budget)?.tally(Some(cocycle), budget)?)))
}
