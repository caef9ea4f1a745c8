//! Makes a comte as small as a bounded search can.

use super::builder::{Builder, Halt, unless_stuck};
use super::partial::{MAX_VERTICES, Table};
use super::search::Search;
use super::stitch::shortened;
use crate::graph::Graph;
use crate::moves::Step;
use crate::{Budget, OutOfBudget};

/// How many tables on 10 vertices are looked at without finding a smaller one. Larger ones cost
/// more, and get fewer.
const PATIENCE: usize = 4000;

/// Every R0, R1 and R2; then, if that leads to fewer vertices and arrows, R3 and inverse moves.
pub(crate) fn simplify(graph: &Graph, budget: &Budget) -> Result<Vec<Step>, OutOfBudget> {
    let size = |builder: &Builder| builder.graph.names().len() + builder.graph.arrows().len();
    let mut best = Builder::new(graph, budget);
    if unless_stuck(best.fold(true))?.is_none() || best.graph.names().len() > MAX_VERTICES {
        return Ok(best.steps);
    }
    let Some(table) = Table::of(&best.graph).saturated(budget)? else { return Ok(best.steps) };
    let patience = PATIENCE * 100 / table.size.max(10).pow(2);
    let mut search = Search::new(vec![table], budget)?;
    search.descend(best.graph.components().len(), patience.max(50), budget)?;

    let folded = best.clone();
    for end in [0, search.least] {
        let mut builder = folded.clone();
        let mut build = || -> Result<(), Halt> {
            builder.follow(&search.path(end))?;
            builder.prune()?;
            builder.fold(true)
        };
        if unless_stuck(build())?.is_some() && size(&builder) < size(&best) {
            best = builder;
        }
    }
    Ok(shortened(graph, best.steps.clone(), budget)?.unwrap_or(best.steps))
}
