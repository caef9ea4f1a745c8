//! Is the graph an r-graph, a q-graph, or that of a rack or a quandle?

use serde::{Deserialize, Serialize};

use crate::Budget;
use crate::graph::{ArrowId, Obstacle, VertexId};
use crate::query::question::{Question, SharedGraph};
use crate::query::value::Computed;

/// Some vertices, by their indices, and some arrows.
#[derive(Clone, Default, Serialize, Deserialize)]
pub(crate) struct Subgraph {
    pub vertices: Vec<usize>,
    pub arrows: Vec<ArrowId>,
}

impl Subgraph {
    pub(super) fn new(vertices: &[VertexId], arrows: Vec<ArrowId>) -> Self {
        Self { vertices: vertices.iter().map(|vertex| vertex.0).collect(), arrows }
    }
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub(crate) struct Kinds(pub SharedGraph);

#[derive(Serialize, Deserialize)]
pub(crate) struct Obstruction {
    /// Names stand between `$` signs.
    pub reason: String,
    pub culprits: Subgraph,
}

impl Question for Kinds {
    /// For r-graphs, q-graphs, racks and quandles in turn.
    type Answer = [Option<Obstruction>; 4];

    fn answer(&self, budget: &Budget) -> Computed<Self::Answer> {
        let q_graph = self.0.q_graph_obstacle();
        let rack = self.0.rack_obstacle(budget)?;
        let quandle = rack.clone().or_else(|| q_graph.clone());

        let obstruction = |Obstacle { reason, vertices, arrows }| Obstruction {
            reason,
            culprits: Subgraph::new(&vertices, arrows),
        };
        Ok([self.0.r_graph_obstacle(), q_graph, rack, quandle].map(|found| found.map(obstruction)))
    }
}
