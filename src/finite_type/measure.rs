//! The invariants, as maps to abelian groups.

use std::collections::BTreeMap;
use std::fmt;
use std::num::NonZeroU32;

use dashu_int::IBig;

use super::expand;
use crate::algebra::{power, write_sum};
use crate::graph::{Arrow, Graph, VertexId};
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
            Self::Multivariable(index) => formal(least_multivariable(&graph, index, budget)?),
            Self::Linking => formal(linking_class(&comte(graph), budget)?),
        })
    }
}

type Summand = ((i64, Vec<String>), IBig);

/// Past the end of the list, every Δ_i is its last, 1.
fn nth<T>(mut polynomials: Vec<T>, index: usize) -> T {
    polynomials.swap_remove(index.min(polynomials.len() - 1))
}

/// Δ_i as it prints under the numbering of the components that makes that text least.
fn least_multivariable(
    graph: &Graph,
    index: usize,
    budget: &Budget,
) -> Result<String, OutOfBudget> {
    let delta = |order: &[Vec<VertexId>]| {
        let polynomials = invariants::multivariable_alexander_polynomials(
            &graph.reordered(&order.concat()),
            budget,
        )?;
        Ok(nth(polynomials, index).to_string())
    };
    let mut order = graph.components();
    let mut least: String = delta(&order)?;
    while least.contains('t') && next_permutation(&mut order) {
        budget.check()?;
        least = least.min(delta(&order)?);
    }
    Ok(least)
}

fn next_permutation<T: Ord>(items: &mut [T]) -> bool {
    let Some(rise) = items.windows(2).rposition(|pair| pair[0] < pair[1]) else { return false };
    let larger = items.iter().rposition(|item| *item > items[rise]).unwrap_or(rise);
    items.swap(rise, larger);
    items[rise + 1..].reverse();
    true
}

/// The matrix under a numbering of the components that depends only on its entries.
fn linking_class(comte: &Comte, budget: &Budget) -> Result<String, OutOfBudget> {
    let size = comte.graph().components().len();
    budget.check_room(size * size, 100)?;
    let rows: Vec<Vec<i128>> = invariants::linking(comte).rows().collect();
    let mut entries = rows.concat();
    entries.sort_unstable();
    // An entry may be too large for a flow, so its rank among the entries stands for it.
    let mut table = Graph::default();
    (0..size).for_each(|component| _ = table.add_vertex(component.to_string()));
    for (i, j) in
        (0..size).flat_map(|i| (0..size).map(move |j| (i, j))).filter(|&(i, j)| rows[i][j] != 0)
    {
        let rank = entries.partition_point(|&entry| entry < rows[i][j]) as i64;
        table.add_arrow(Arrow::new(VertexId(i), VertexId(i), VertexId(j), rank));
    }
    let mut sorted = vec![vec![0; size]; size];
    for ([i, _, j], rank) in table.canonical_form(budget)?.arrows() {
        sorted[i][j] = entries[rank as usize];
    }
    let row = |row: &Vec<i128>| row.iter().map(i128::to_string).collect::<Vec<_>>().join(" ");
    Ok(sorted.iter().map(row).collect::<Vec<_>>().join("; "))
}
