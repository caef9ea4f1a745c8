//! A graph for Graphviz.

use std::fmt::Write;

use crate::Graph;

/// Each arrow is captioned with its label and its flow.
pub(super) fn write(graph: &Graph) -> String {
    let mut text = String::from("digraph {\n  node [shape=circle];\n");
    for name in graph.names() {
        let _ = writeln!(text, "  {};", string(name));
    }
    for arrow in graph.arrows() {
        let [source, label, target] = arrow.vertices().map(|vertex| graph.name(vertex));
        let flow = if graph.has_flow() { format!(", {}", arrow.flow) } else { String::new() };
        let style = if arrow.semi_virtual { ", style=dashed" } else { "" };
        let [source, caption, target] = [source, &format!("{label}{flow}"), target].map(string);
        let _ = writeln!(text, "  {source} -> {target} [label={caption}{style}];");
    }
    text + "}\n"
}

/// Graphviz expands backslashes and HTML's entities even between quotation marks.
fn string(text: &str) -> String {
    format!("\"{}\"", text.replace('\\', "\\\\").replace('"', "\\\"").replace('&', "&amp;"))
}
