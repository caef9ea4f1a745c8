//! The JSON that `convert` writes: a GRAPH, and beside it the diagram whose comte it is.

use serde::{Deserialize, Serialize};

use super::json::{self, GraphJson};
use super::source::Source;
use super::{ReadError, Reading, signed_gauss};
use crate::Graph;
use crate::link::GaussDiagram;

#[derive(Serialize, Deserialize)]
struct Beside {
    /// A signed Gauss code.
    #[serde(skip_serializing_if = "Option::is_none")]
    diagram: Option<String>,
}

pub(super) fn write(graph: &Graph, link: Option<&GaussDiagram>) -> String {
    #[derive(Serialize)]
    struct Whole {
        #[serde(flatten)]
        graph: GraphJson,
        #[serde(flatten)]
        beside: Beside,
    }
    let beside = Beside { diagram: link.map(signed_gauss::write) };
    serde_json::to_string(&Whole { graph: graph.into(), beside }).expect("every key is a string")
}

pub(super) fn read(source: &Source) -> Result<Reading, ReadError> {
    let graph = json::read_graph(source)?;
    let Some(code) = json::parse::<Beside>(source)?.diagram else {
        return Ok(Reading::of_graph(graph));
    };
    let code = Source::new(&code);
    let reading = signed_gauss::read(&code, code.text())
        .map_err(|error| ReadError::at_start(format!("in “diagram”, {}", error.cause)))?;
    let comte = (reading.link.as_ref())
        .filter(|_| reading.graph.names().len() == graph.names().len())
        .map(|link| link.comte(graph.names().iter().cloned()))
        .filter(|comte| comte.arrows() == graph.arrows());
    Ok(match comte {
        Some(graph) => Reading { graph, ..reading },
        None => Reading::of_graph(graph)
            .noting("The graph is read, without “diagram”: it is not that diagram's comte."),
    })
}
