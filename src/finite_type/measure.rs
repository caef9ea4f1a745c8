//! The invariants, as maps to abelian groups.

use std::collections::BTreeMap;
use std::fmt;
use std::num::NonZeroU32;

use dashu_int::IBig;

use super::expand;
use crate::algebra::{power, write_sum};
use crate::graph::Graph;
use crate::quandle::{Group, Target};
use crate::{Budget, Comte, OutOfBudget, invariants};

#[derive(Clone, Copy)]
pub(crate) enum Measure<'a> {
    /// Also the rank of the group made abelian.
    Components,
    /// Δ_i, normalized, in ℤ[t].
    Alexander(usize),
    /// In the free group on its values, up to renumbering the components.
    Multivariable(usize),
    /// In the free group on the matrices, up to renumbering the components.
    Linking,
    Colorings(&'a Target),
    /// The target has a cocycle.
    StateSum(&'a Target),
    Dihedral(NonZeroU32),
}

/// An element of a free abelian group: for each basis element, as its place in the order of
/// printing and its factors, a coefficient that is not zero.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Value(BTreeMap<(i64, Vec<String>), IBig>);

impl Value {
    fn add(&mut self, basis: (i64, Vec<String>), coefficient: IBig) {
        let sum = self.0.remove(&basis).unwrap_or_default() + coefficient;
        self.0.extend((!sum.is_zero()).then_some((basis, sum)));
    }

    pub fn is_zero(&self) -> bool {
        self.0.is_empty()
    }
}

impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write_sum(f, &mut self.0.iter().map(|((_, factors), sum)| (sum.clone(), factors.clone())))
    }
}

impl Measure<'_> {
    pub fn needs_flow(self) -> bool {
        matches!(self, Self::Linking | Self::StateSum(_))
    }

    /// The value on [G, S]; `None` if it needs a balanced flow, and there is none.
    pub fn of_sum(self, graph: &Graph, budget: &Budget) -> Result<Option<Value>, OutOfBudget> {
        if self.needs_flow() && Comte::new(graph.clone()).is_err() {
            return Ok(None);
        }
        let mut sum = Value::default();
        for term in expand(graph, budget)? {
            for (basis, coefficient) in self.of(term.graph(graph), budget)? {
                sum.add(basis, coefficient * &term.coefficient);
            }
        }
        Ok(Some(sum))
    }

    fn of(self, graph: Graph, budget: &Budget) -> Result<Vec<Summand>, OutOfBudget> {
        let number = |number: IBig| vec![((0, Vec::new()), number)];
        let formal = |text: String| vec![((0, vec![format!("[{text}]")]), IBig::ONE)];
        let comte = |graph| Comte::new(graph).expect("a contraction keeps the balance");
        Ok(match self {
            Self::Components => number(graph.components().len().into()),
            Self::Colorings(target) => number(invariants::colorings(&graph, target, budget)?.0),
            Self::Dihedral(order) => {
                number(invariants::dihedral_colorings(&graph, order, budget)?.0)
            }
            Self::Alexander(index) => {
                let delta = nth(invariants::alexander_polynomials(&graph, budget)?, index);
                let terms = delta.terms();
                terms.map(|(e, c)| ((-e, Vec::from_iter(power("t", e.into()))), c.0)).collect()
            }
            Self::StateSum(target) => {
                let sum = invariants::state_sum(&comte(graph), target, budget)?;
                let terms = sum.iter().flat_map(invariants::StateSum::terms);
                terms.map(|(weight, count)| ((0, Group::factors(weight)), count.0)).collect()
            }
            Self::Multivariable(index) => {
                formal(nth(invariants::multivariable_classes(&graph, budget)?, index))
            }
            Self::Linking => formal(invariants::linking_class(&comte(graph), budget)?),
        })
    }
}

type Summand = ((i64, Vec<String>), IBig);

/// Past the end of the list, every Δ_i is its last, 1.
fn nth<T>(mut polynomials: Vec<T>, index: usize) -> T {
    polynomials.swap_remove(index.min(polynomials.len() - 1))
}
