//! The Alexander polynomials Δ_i.

use super::linear_relations;
use crate::algebra::{Laurent, SparseMatrix, gcds_of_minors};
use crate::{Budget, Graph, OutOfBudget};

/// A row for each arrow and a column for each vertex.
pub(crate) fn relation_matrix(graph: &Graph) -> SparseMatrix<Laurent> {
    linear_relations(graph, Laurent::new(1, [1]), Laurent::one())
}

/// Δ_0, Δ_1, … through the first that is 1.
///
/// An arrow from `b` to `c` with label `a` gives the relation `c = t·b + (1 − t)·a`, and Δ_i is the
/// gcd over ℤ[t, t⁻¹] of all minors of order #V − i of their matrix. Each has lowest exponent 0 and
/// a positive leading coefficient.
pub fn alexander_polynomials(graph: &Graph, budget: &Budget) -> Result<Vec<Laurent>, OutOfBudget> {
    let mut matrix = relation_matrix(graph);
    // Every row sums to zero, so adding all other columns to one clears it.
    matrix.clear_fullest_column();
    let reduced = matrix.reduce(budget)?;
    let gcds = gcds_of_minors(&reduced.rows, budget)?;

    let mut polynomials = vec![Laurent::default(); reduced.generators - gcds.len()];
    polynomials.extend(gcds.into_iter().rev().take_while(|gcd| !gcd.is_unit()));
    polynomials.push(Laurent::one());
    Ok(polynomials)
}
