//! The order in which vertices get their colors.

use crate::algebra::propagation;
use crate::graph::{Arrow, Graph, VertexId};
use crate::sorting::SharedSort;
use crate::{Budget, OutOfBudget};

pub struct Round {
    pub seed: usize,
    pub checks: Vec<Check>,
    /// The colored vertices that later rounds look at.
    pub frontier: Vec<usize>,
}

/// An arrow, at the moment when its last vertex gets a color.
pub struct Check {
    /// Source, label and target: the three roles.
    pub vertices: [usize; 3],
    /// The role whose color this arrow forces, if any.
    pub forces: Option<usize>,
    pub flow: i64,
}

/// `is_solvable` tells for each role whether the other two colors leave it at most one.
pub fn rounds(
    graph: &Graph,
    is_solvable: [bool; 3],
    budget: &Budget,
) -> Result<Vec<Round>, OutOfBudget> {
    let mut arrows_at: Vec<Vec<usize>> = vec![Vec::new(); graph.vertices().len()];
    for (index, arrow) in graph.arrows().iter().enumerate() {
        distinct(arrow).for_each(|(_, vertex)| arrows_at[vertex.0].push(index));
    }
    let mut uncolored: Vec<usize> = graph.arrows().iter().map(|a| distinct(a).count()).collect();
    let mut unchecked: Vec<usize> = arrows_at.iter().map(Vec::len).collect();
    let (mut rounds, mut frontier, mut stored) = (Vec::new(), Vec::new(), 0);
    for piece in graph.pieces() {
        for order in orders(graph, &piece, &arrows_at, is_solvable, budget)? {
            let mut checks = Vec::new();
            for &(vertex, forced_by) in &order {
                let first = checks.len();
                for &index in &arrows_at[vertex] {
                    uncolored[index] -= 1;
                    if uncolored[index] > 0 {
                        continue;
                    }
                    let arrow = &graph.arrows()[index];
                    distinct(arrow).for_each(|(_, other)| unchecked[other.0] -= 1);
                    let vertices = arrow.vertices().map(|vertex| vertex.0);
                    let role = vertices.iter().position(|&other| other == vertex);
                    let forces = role.filter(|_| forced_by == Some(index));
                    let place = if forces.is_some() { first } else { checks.len() };
                    checks.insert(place, Check { vertices, forces, flow: arrow.flow });
                }
                frontier.push(vertex);
            }
            frontier.retain(|&vertex| unchecked[vertex] > 0);
            stored += frontier.len();
            budget.check_room(stored, size_of::<usize>())?;
            rounds.push(Round { seed: order[0].0, checks, frontier: frontier.clone() });
        }
    }
    Ok(rounds)
}

/// An arrow's vertices without repeats, each with its first role.
fn distinct(arrow: &Arrow) -> impl Iterator<Item = (usize, VertexId)> + use<> {
    let vertices = arrow.vertices();
    vertices
        .into_iter()
        .enumerate()
        .filter(move |(role, vertex)| !vertices[..*role].contains(vertex))
}

/// A round's vertices: the seed, and then the others, each with the arrow that forces it.
type Order = Vec<(usize, Option<usize>)>;

fn orders(
    graph: &Graph,
    piece: &[VertexId],
    arrows_at: &[Vec<usize>],
    is_solvable: [bool; 3],
    budget: &Budget,
) -> Result<Vec<Order>, OutOfBudget> {
    if let [lone] = piece {
        return Ok(vec![vec![(lone.0, None)]]);
    }
    let mut arrows: Vec<usize> = piece.iter().flat_map(|v| &arrows_at[v.0]).copied().collect();
    arrows.shared_sort();
    arrows.dedup();
    let row = |&index: &usize| {
        let arrow = &graph.arrows()[index];
        let entry = |(role, vertex): (usize, VertexId)| {
            let is_alone = arrow.vertices().iter().filter(|&&other| other == vertex).count() == 1;
            (piece.partition_point(|&other| other < vertex), is_solvable[role] && is_alone)
        };
        distinct(arrow).map(entry).collect()
    };
    let rows: Vec<propagation::Row> = arrows.iter().map(row).collect();
    let order = |round: propagation::Round| {
        let forced = round.pivots.iter().map(|&(row, column)| (piece[column].0, Some(arrows[row])));
        [(piece[round.seed].0, None)].into_iter().chain(forced).collect()
    };
    Ok(propagation::rounds(&rows, piece.len(), budget)?.into_iter().map(order).collect())
}
