//! What can be read of a saved document without any geometry: its header and its graph.
//!
//! The rest of the format is in `formats::document`.

use serde::Deserialize;

use super::json::{self, GraphJson};
use super::source::Source;
use super::{ReadError, Reading};

pub(crate) const FORMAT: &str = "comte";
pub(crate) const VERSION: u32 = 1;

#[derive(Deserialize)]
struct Header {
    format: String,
    version: u32,
    #[cfg(any(feature = "web", test))]
    #[serde(default)]
    title: String,
}

#[derive(Deserialize)]
struct GraphPart {
    graph: GraphJson,
    has_flow: bool,
}

/// Empty if the text has none, or is damaged.
#[cfg(any(feature = "web", test))]
pub(crate) fn title_of(text: &str) -> String {
    serde_json::from_str::<Header>(text).map(|header| header.title).unwrap_or_default()
}

pub(super) fn read(source: &Source) -> Result<Reading, ReadError> {
    check_header(source)?;

    let GraphPart { graph, has_flow } = json::parse(source)?;
    let mut graph = graph.to_graph().map_err(|cause| ReadError::at_start(cause.to_string()))?;
    graph.set_has_flow(has_flow);
    Ok(Reading { is_document: true, ..Reading::of_graph(graph) })
}

/// The whole document, once its header shows that this version can read it.
pub(crate) fn parse<T: serde::de::DeserializeOwned>(text: &str) -> Result<T, ReadError> {
    let source = Source::new(text).as_strict_json();
    check_header(&source)?;
    json::parse(&source)
}

fn check_header(source: &Source) -> Result<(), ReadError> {
    let Header { format, version, .. } = json::parse(source)?;
    let cause = if format != FORMAT {
        format!("this is a document of “{format}”, not of comte")
    } else if version > VERSION {
        format!("this was saved by a newer version of comte (format {version})")
    } else {
        return Ok(());
    };
    Err(ReadError::at_start(cause))
}
