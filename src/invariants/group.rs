//! The group of a self-indexed graph.

use crate::{Graph, VertexId};

/// An equation between two words in the vertices.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Relation {
    /// The word on the left.
    pub left: [VertexId; 2],
    /// The word on the right.
    pub right: [VertexId; 2],
}

/// The relations of the group that the vertices generate: `ab = ca` for each arrow from `b` to `c`
/// with label `a`. The group is an invariant; this presentation of it is not.
pub fn group_relations(graph: &Graph) -> Vec<Relation> {
    let relation = |[b, a, c]: [VertexId; 3]| Relation { left: [a, b], right: [c, a] };
    graph.arrows().iter().map(|arrow| relation(arrow.vertices())).collect()
}
