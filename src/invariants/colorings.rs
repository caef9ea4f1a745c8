//! Colorings by dihedral quandles.

use std::num::NonZeroU32;

use dashu_int::IBig;

use super::linear_relations;
use crate::algebra::count_solutions;
use crate::{Budget, Graph, Integer, OutOfBudget};

/// The number of colorings by the dihedral quandle of this order, the constant ones included.
///
/// A coloring gives each vertex a residue so that `c = 2a − b` for every arrow from `b` to `c` with
/// label `a`. The equations are solved, not searched, and the count is not derived from any Δ_i.
pub fn dihedral_colorings(
    graph: &Graph,
    order: NonZeroU32,
    budget: &Budget,
) -> Result<Integer, OutOfBudget> {
    let equations = linear_relations(graph, IBig::NEG_ONE, IBig::ONE).reduce(budget)?;
    count_solutions(&equations, order.get(), budget).map(Integer)
}
