//! A graph, made vertex by vertex and arrow by arrow.

use std::collections::HashSet;

use crate::Graph;
use crate::notation::json::{ArrowJson, BuildError, GraphJson};

/// Makes a [`Graph`]. Vertices come in the order in which they are first named.
///
/// ```
/// use comte::{Comte, GraphBuilder};
///
/// let trefoil = GraphBuilder::new()
///     .vertex("a")
///     .vertex("b")
///     .arrow("a", "c", "b", 1)
///     .arrow("b", "a", "c", 1)
///     .arrow("c", "b", "a", 1)
///     .build()?;
/// assert_eq!(trefoil, comte::read("a; b; a -c,1-> b; b -a,1-> c; c -b,1-> a")?.graph);
/// assert!(Comte::new(trefoil).is_ok());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct GraphBuilder {
    lists: GraphJson,
    named: HashSet<String>,
}

impl GraphBuilder {
    /// With no vertex yet.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds a vertex, unless there is one of that name.
    pub fn vertex(&mut self, name: &str) -> &mut Self {
        if self.named.insert(name.into()) {
            self.lists.vertices.push(name.into());
        }
        self
    }

    /// Adds an arrow with a flow, and any of its three vertices that is new.
    pub fn arrow(&mut self, source: &str, label: &str, target: &str, flow: i64) -> &mut Self {
        self.add([source, label, target], Some(flow))
    }

    /// Adds an arrow without a flow. If another arrow has one, this has the flow 0.
    pub fn bare_arrow(&mut self, source: &str, label: &str, target: &str) -> &mut Self {
        self.add([source, label, target], None)
    }

    /// The graph, if every name and flow is allowed. Its flow need not balance.
    pub fn build(&self) -> Result<Graph, BuildError> {
        self.lists.to_graph()
    }

    fn add(&mut self, names: [&str; 3], flow: Option<i64>) -> &mut Self {
        let [source, label, target] = names.map(String::from);
        self.lists.arrows.push(ArrowJson { source, label, target, flow, semi_virtual: false });
        self.vertex(names[0]).vertex(names[1]).vertex(names[2])
    }
}
