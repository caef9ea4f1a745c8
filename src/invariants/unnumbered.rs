//! The invariants that number the components, in forms that do not depend on that numbering.

use super::{linking, multivariable_alexander_polynomials};
use crate::graph::{Arrow, Graph, VertexId};
use crate::sorting::SharedSort;
use crate::{Budget, Comte, OutOfBudget};

/// Each multivariable Δ_i, as it prints under the numbering that makes that text least.
pub(crate) fn multivariable_classes(
    graph: &Graph,
    budget: &Budget,
) -> Result<Vec<String>, OutOfBudget> {
    let printed = |order: &[Vec<VertexId>]| {
        let polynomials =
            multivariable_alexander_polynomials(&graph.reordered(&order.concat()), budget)?;
        Ok(Vec::from_iter(polynomials.iter().map(ToString::to_string)))
    };
    let mut order = graph.components();
    let mut least: Vec<String> = printed(&order)?;
    while least.iter().any(|text| text.contains('t')) && next_permutation(&mut order) {
        budget.check()?;
        least = least.into_iter().zip(printed(&order)?).map(|(a, b)| a.min(b)).collect();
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
pub(crate) fn linking_class(comte: &Comte, budget: &Budget) -> Result<String, OutOfBudget> {
    let size = comte.graph().components().len();
    budget.check_room(size * size, 100)?;
    let rows: Vec<Vec<i128>> = linking(comte).rows().collect();
    let mut entries = rows.concat();
    entries.shared_sort();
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
