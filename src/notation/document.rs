//! The page's saved document, as far as it is a graph and a link. `editor/saved.rs` writes it, and
//! restores the rest.

use std::collections::BTreeMap;

use kurbo::Point;
use serde::Deserialize;

use super::json::GraphJson;
use super::source::Source;
use super::{MAX_ITEMS, ReadError, Reading, TOO_MANY_CROSSINGS};
use crate::drawing::graph::Places;
use crate::drawing::link::{Diagram, GRID, Shadow};

const VERSION: u32 = 1;

/// The pictures as the user left them.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Drawing {
    pub diagram: Diagram,
    pub places: Places,
}

#[derive(Deserialize)]
struct Header {
    format: String,
    version: u32,
}

#[derive(Deserialize)]
struct Saved {
    strands: Vec<Vec<[i32; 2]>>,
    first_is_over: Vec<bool>,
    arcs: Vec<String>,
    graph: GraphJson,
    has_flow: bool,
    places: BTreeMap<String, [i32; 2]>,
    bond: String,
}

/// A GRAPH has no such key, and no name of a vertex comes before a colon.
pub(super) fn is_likely(text: &str) -> bool {
    text.split("\"format\"").skip(1).any(|after| after.trim_start().starts_with(':'))
}

pub(super) fn read(source: &Source) -> Result<Reading, ReadError> {
    let Header { format, version } = super::json::parse(source)?;
    if format != "comte" {
        return Err(ReadError::at_start(format!("this is a document of “{format}”, not of comte")));
    } else if version > VERSION {
        let cause = format!("this was saved by a newer version of comte (format {version})");
        return Err(ReadError::at_start(cause));
    }
    reading(super::json::parse(source)?).map_err(ReadError::at_start)
}

/// A small file can hold curves that cross billions of times, so the pairs of segments that might
/// cross are counted before any crossing is sought. A drawing stays far below both bounds.
fn is_scribble(strands: &[Vec<[i32; 2]>]) -> bool {
    const MAX_SIDE_BY_SIDE: usize = 200_000_000;
    let mut boxes = Vec::new();
    for points in strands {
        for (a, b) in points.iter().zip(points.iter().cycle().skip(1)) {
            boxes.push([0, 1].map(|axis| [a[axis].min(b[axis]), a[axis].max(b[axis])]));
        }
    }
    boxes.sort_unstable();
    let (mut side_by_side, mut overlapping) = (0, 0);
    boxes.iter().enumerate().any(|(index, &[[_, right], [top, bottom]])| {
        let later = &boxes[index + 1..];
        let near = &later[..later.partition_point(|[[left, _], _]| *left <= right)];
        side_by_side += near.len();
        overlapping += near.iter().filter(|[_, [from, to]]| *from <= bottom && top <= *to).count();
        side_by_side > MAX_SIDE_BY_SIDE || overlapping > 4 * (boxes.len() + MAX_ITEMS)
    })
}

fn reading(saved: Saved) -> Result<Reading, String> {
    if saved.first_is_over.len() > MAX_ITEMS {
        return Err(TOO_MANY_CROSSINGS.into());
    }
    if is_scribble(&saved.strands) {
        return Err("the document's curves are tangled past the limit of a drawing".into());
    }
    let mut graph = saved.graph.to_graph()?;
    graph.set_has_flow(saved.has_flow);
    let point = |&[x, y]: &[i32; 2]| Point::new(f64::from(x) / GRID, f64::from(y) / GRID);
    let diagram =
        Shadow::new(saved.strands.iter().map(|s| s.iter().map(point).collect()).collect())
            .filter(|shadow| shadow.meetings().len() == saved.first_is_over.len())
            .and_then(|shadow| Diagram::new(shadow, saved.first_is_over).with_names(saved.arcs))
            .ok_or("the document's crossings and arcs do not match its curves")?;
    let places: Places = saved.places.iter().map(|(name, at)| (name.clone(), point(at))).collect();
    if let Some(name) = graph.names().iter().find(|&name| !places.contains_key(name)) {
        return Err(format!("the document has no place for the vertex {name}"));
    }
    let mut reading = Reading::of_graph(graph);
    if diagram.is_empty() {
        // There is nothing for the graph to follow.
    } else if saved.bond != "follows" {
        reading
            .notes
            .push("The document's graph is read. It no longer follows the diagram.".into());
    } else if reading.graph == diagram.comte() {
        reading.link = Some(diagram.gauss().clone());
    } else {
        return Err("the document's graph is not its diagram's comte".into());
    }
    Ok(Reading { drawing: Some(Box::new(Drawing { diagram, places })), ..reading })
}
