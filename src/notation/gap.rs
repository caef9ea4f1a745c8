//! The group of a graph, as input for GAP.

use std::fmt::Write;

use crate::Graph;

/// Defines the free group `F` on the vertices, and its quotient `G`. Names occur only in strings,
/// so none can clash with a word of GAP's.
pub(crate) fn write(graph: &Graph) -> String {
    let names: Vec<String> = graph.names().iter().map(|name| string(name)).collect();
    let mut text = format!("F := FreeGroup([{}]);;\nG := F / [\n", names.join(", "));
    for (index, arrow) in graph.arrows().iter().enumerate() {
        let [b, a, c] = arrow.vertices().map(|vertex| vertex.0 + 1);
        let comma = if index + 1 < graph.arrows().len() { "," } else { "" };
        let _ = writeln!(text, "  F.{a} * F.{b} * F.{a}^-1 * F.{c}^-1{comma}");
    }
    text + "];;\n"
}

fn string(name: &str) -> String {
    format!("\"{}\"", name.replace('\\', "\\\\").replace('"', "\\\""))
}
