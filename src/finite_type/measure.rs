//! An invariant as a map to an abelian group, which extends to sums of graphs.

use super::expand;
use crate::algebra::Formula;
use crate::graph::Graph;
use crate::{Budget, Comte, OutOfBudget};

pub(crate) trait Measure {
    fn needs_flow(&self) -> bool;

    /// The graph has no semi-virtual arrow, and a flow that balances if one is needed.
    fn of(&self, graph: &Graph, budget: &Budget) -> Result<Formula, OutOfBudget>;

    /// The value on [G, S]; `None` if it needs a balanced flow, and there is none.
    fn of_sum(&self, graph: &Graph, budget: &Budget) -> Result<Option<Formula>, OutOfBudget> {
        if self.needs_flow() && Comte::new(graph.clone()).is_err() {
            return Ok(None);
        }
        let mut sum = Formula::default();
        for term in expand(graph, budget)? {
            sum.add(self.of(&term.graph(graph), budget)?, &term.coefficient);
        }
        Ok(Some(sum))
    }
}
