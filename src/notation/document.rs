//! The page's document, as a file and in the browser's storage. docs/formats.md describes it.

use std::collections::BTreeMap;

use kurbo::Point;
use serde::{Deserialize, Serialize};

use super::json::GraphJson;
use super::source::Source;
use super::{MAX_ITEMS, ReadError, Reading, TOO_MANY_CROSSINGS};
use crate::drawing::graph::Places;
use crate::drawing::link::{Diagram, GRID};
use crate::graph::{ArrowId, Graph};

const FORMAT: &str = "comte";
const VERSION: u32 = 1;

/// How the graph stands to the diagram.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Bond {
    /// It is the diagram's comte: vertex k is arc k, and arrow k is crossing k.
    #[default]
    Follows,
    /// Moves lead to it from the diagram's comte.
    Moved,
    Detached,
}

/// All that a document holds beside its graph.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Drawing {
    pub diagram: Diagram,
    pub sketch: Vec<Point>,
    pub places: Places,
    pub bond: Bond,
    pub pinned: Vec<ArrowId>,
}

#[derive(Serialize, Deserialize)]
struct Header {
    format: String,
    version: u32,
    #[serde(default)]
    title: String,
}

/// A point in 64ths of a unit.
type GridPoint = [i32; 2];
pub(crate) type SavedPlaces = BTreeMap<String, GridPoint>;

#[derive(Serialize, Deserialize)]
pub(crate) struct Saved {
    format: String,
    version: u32,
    #[serde(default, skip_serializing_if = "String::is_empty")]
    title: String,
    strands: Vec<Vec<GridPoint>>,
    first_is_over: Vec<bool>,
    /// Indices into `first_is_over`.
    #[serde(rename = "virtual", default, skip_serializing_if = "Vec::is_empty")]
    virtual_crossings: Vec<usize>,
    arcs: Vec<String>,
    sketch: Vec<GridPoint>,
    graph: GraphJson,
    has_flow: bool,
    places: SavedPlaces,
    bond: Bond,
    pinned: Vec<usize>,
}

fn to_grid(point: &Point) -> GridPoint {
    [point.x, point.y].map(|value| (value * GRID).round() as i32)
}

fn from_grid(&[x, y]: &GridPoint) -> Point {
    Point::new(f64::from(x) / GRID, f64::from(y) / GRID)
}

pub(crate) fn saved_places(places: &Places) -> SavedPlaces {
    places.iter().map(|(name, place)| (name.clone(), to_grid(place))).collect()
}

pub(crate) fn restored_places(places: &SavedPlaces) -> Places {
    places.iter().map(|(name, at)| (name.clone(), from_grid(at))).collect()
}

pub(crate) fn write(graph: &Graph, drawing: &Drawing, title: &str) -> String {
    let saved = Saved { title: title.into(), ..saved(graph, drawing) };
    serde_json::to_string(&saved).expect("every key is a string")
}

/// Empty if the text has none, or is damaged.
pub(crate) fn title_of(text: &str) -> String {
    serde_json::from_str::<Header>(text).map(|header| header.title).unwrap_or_default()
}

/// For a link. Each strand is replaced by its second differences, which deflate well; and first it
/// is rounded to quarters of a unit, if that leaves the diagram as it is.
pub(crate) fn pack(graph: &Graph, drawing: &Drawing) -> Saved {
    let (mut exact, mut rounded) = (saved(graph, drawing), saved(graph, drawing));
    let coordinates = rounded.strands.iter_mut().flatten().flatten();
    coordinates.for_each(|value| *value = value.saturating_add(8).div_euclid(16) * 16);
    let strands = rounded.strands.clone();
    let code = |diagram: &Diagram| (diagram.plane().clone(), diagram.gauss().clone());
    if contents(rounded).is_ok_and(|(_, near)| code(&near.diagram) == code(&drawing.diagram)) {
        exact.strands = strands;
    }
    for strand in &mut exact.strands {
        for index in (1..strand.len()).rev().chain((1..strand.len()).rev()) {
            strand[index] =
                [0, 1].map(|axis| strand[index][axis].wrapping_sub(strand[index - 1][axis]));
        }
    }
    exact
}

pub(crate) fn unpack(mut saved: Saved) -> Result<(Graph, Drawing), String> {
    for strand in &mut saved.strands {
        for index in (1..strand.len()).chain(1..strand.len()) {
            strand[index] =
                [0, 1].map(|axis| strand[index][axis].wrapping_add(strand[index - 1][axis]));
        }
    }
    contents(saved)
}

fn saved(graph: &Graph, drawing: &Drawing) -> Saved {
    let Drawing { diagram, sketch, places, bond, pinned } = drawing;
    let mut crossings: Vec<_> = diagram.shadow().meetings().iter().zip(diagram.levels()).collect();
    crossings.sort_by(|a, b| a.0.spots[0].order(&b.0.spots[0]));
    Saved {
        format: FORMAT.into(),
        version: VERSION,
        title: String::new(),
        strands: diagram.strands().iter().map(|s| s.iter().map(to_grid).collect()).collect(),
        first_is_over: crossings.iter().map(|(_, level)| level.first_is_over).collect(),
        virtual_crossings: (0..crossings.len()).filter(|&k| crossings[k].1.is_virtual).collect(),
        arcs: diagram.names().to_vec(),
        sketch: sketch.iter().map(to_grid).collect(),
        graph: graph.into(),
        has_flow: graph.has_flow(),
        places: saved_places(places),
        bond: *bond,
        pinned: pinned.iter().map(|arrow| arrow.0).collect(),
    }
}

/// For text that [`write()`] wrote, which needs no detection and has no limit of length.
pub(crate) fn restore(text: &str) -> Result<(Graph, Drawing), ReadError> {
    parse(&Source::new(text))
}

pub(super) fn read(source: &Source) -> Result<Reading, ReadError> {
    let (graph, drawing) = parse(source)?;
    let mut reading = Reading::of_graph(graph);
    if drawing.diagram.is_empty() {
        // There is nothing for the graph to follow.
    } else if drawing.bond == Bond::Follows {
        reading.link = Some(drawing.diagram.gauss().clone());
    } else {
        reading = reading.noting("The document's graph is read. It no longer follows the diagram.");
    }
    Ok(Reading { drawing: Some(Box::new(drawing)), ..reading })
}

fn parse(source: &Source) -> Result<(Graph, Drawing), ReadError> {
    let Header { format, version, .. } = super::json::parse(source)?;
    if format != FORMAT {
        return Err(ReadError::at_start(format!("this is a document of “{format}”, not of comte")));
    } else if version > VERSION {
        let cause = format!("this was saved by a newer version of comte (format {version})");
        return Err(ReadError::at_start(cause));
    }
    contents(super::json::parse(source)?).map_err(ReadError::at_start)
}

/// A small file can hold curves that cross billions of times, so the pairs of segments that might
/// cross are counted before any crossing is sought. A drawing stays far below both bounds.
fn is_scribble(strands: &[Vec<GridPoint>]) -> bool {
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

fn contents(saved: Saved) -> Result<(Graph, Drawing), String> {
    if saved.first_is_over.len() > MAX_ITEMS {
        return Err(TOO_MANY_CROSSINGS.into());
    }
    if is_scribble(&saved.strands) {
        return Err("the document's curves are tangled past the limit of a drawing".into());
    }
    let mut graph = saved.graph.to_graph()?;
    graph.set_has_flow(saved.has_flow);
    let strands = saved.strands.iter().map(|s| s.iter().map(from_grid).collect()).collect();
    let diagram = Diagram::restored(strands, &saved.first_is_over, &saved.virtual_crossings)
        .and_then(|diagram| diagram.with_names(saved.arcs))
        .ok_or("the document's crossings and arcs do not match its curves")?;
    if let Some(name) = graph.names().iter().find(|&name| !saved.places.contains_key(name)) {
        return Err(format!("the document has no place for the vertex {name}"));
    }
    let is_blank = diagram.is_empty() && graph.names().is_empty();
    if saved.bond == Bond::Follows && !is_blank && graph != diagram.comte() {
        return Err("the document's graph is not its diagram's comte".into());
    }
    let drawing = Drawing {
        diagram,
        sketch: saved.sketch.iter().map(from_grid).collect(),
        places: restored_places(&saved.places),
        bond: saved.bond,
        pinned: saved.pinned.into_iter().map(ArrowId).collect(),
    };
    Ok((graph, drawing))
}
