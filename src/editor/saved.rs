//! The document as it is stored. docs/formats.md describes it.

use std::collections::BTreeMap;
use std::rc::Rc;

use kurbo::Point;
use serde::{Deserialize, Serialize};

use super::{Bond, Document};
use crate::drawing::link::{Diagram, GRID};
use crate::graph::ArrowId;
use crate::notation::json::GraphJson;

const FORMAT: &str = "comte";
const VERSION: u32 = 1;

#[derive(Debug, PartialEq, thiserror::Error)]
pub enum RestoreError {
    #[error("it was saved by a newer version of comte (format {0})")]
    Newer(u32),
    #[error("it is damaged ({0})")]
    Damaged(String),
}

#[derive(Serialize, Deserialize)]
struct Header {
    format: String,
    version: u32,
}

/// A point in 64ths of a unit.
type GridPoint = [i32; 2];

#[derive(Serialize, Deserialize)]
struct Saved {
    #[serde(flatten)]
    header: Header,
    strands: Vec<Vec<GridPoint>>,
    first_is_over: Vec<bool>,
    /// Indices into `first_is_over`.
    #[serde(rename = "virtual", default, skip_serializing_if = "Vec::is_empty")]
    virtual_crossings: Vec<usize>,
    arcs: Vec<String>,
    sketch: Vec<GridPoint>,
    graph: GraphJson,
    has_flow: bool,
    places: BTreeMap<String, GridPoint>,
    bond: Bond,
    pinned: Vec<usize>,
}

fn to_grid(point: &Point) -> GridPoint {
    [point.x, point.y].map(|value| (value * GRID).round() as i32)
}

fn from_grid(&[x, y]: &GridPoint) -> Point {
    Point::new(f64::from(x) / GRID, f64::from(y) / GRID)
}

pub fn save(document: &Document) -> String {
    let diagram = &document.diagram;
    let mut crossings: Vec<_> = diagram.shadow().meetings().iter().zip(diagram.levels()).collect();
    crossings.sort_by(|a, b| a.0.spots[0].order(&b.0.spots[0]));
    let saved = Saved {
        header: Header { format: FORMAT.into(), version: VERSION },
        strands: diagram
            .strands()
            .iter()
            .map(|strand| strand.iter().map(to_grid).collect())
            .collect(),
        first_is_over: crossings.iter().map(|(_, level)| level.first_is_over).collect(),
        virtual_crossings: (0..crossings.len()).filter(|&k| crossings[k].1.is_virtual).collect(),
        arcs: diagram.names().to_vec(),
        sketch: document.sketch.iter().map(to_grid).collect(),
        graph: (&*document.graph).into(),
        has_flow: document.graph.has_flow(),
        places: document
            .places
            .iter()
            .map(|(name, place)| (name.clone(), to_grid(place)))
            .collect(),
        bond: document.bond,
        pinned: document.pinned.iter().map(|arrow| arrow.0).collect(),
    };
    serde_json::to_string(&saved).expect("every key is a string")
}

pub fn restore(text: &str) -> Result<Document, RestoreError> {
    let damaged = |error: serde_json::Error| RestoreError::Damaged(error.to_string());
    match serde_json::from_str(text).map_err(damaged)? {
        Header { format, .. } if format != FORMAT => {
            Err(RestoreError::Damaged("not a comte document".into()))
        }
        Header { version, .. } if version > VERSION => Err(RestoreError::Newer(version)),
        _ => {
            document_of(serde_json::from_str(text).map_err(damaged)?).map_err(RestoreError::Damaged)
        }
    }
}

fn document_of(saved: Saved) -> Result<Document, String> {
    let strands =
        saved.strands.iter().map(|strand| strand.iter().map(from_grid).collect()).collect();
    let diagram = Diagram::restored(strands, &saved.first_is_over, &saved.virtual_crossings)
        .and_then(|diagram| diagram.with_names(saved.arcs))
        .ok_or("the crossings and arcs do not match the curves")?;
    let mut graph = saved.graph.to_graph()?;
    graph.set_has_flow(saved.has_flow);
    if let Some(name) = graph.names().iter().find(|&name| !saved.places.contains_key(name)) {
        return Err(format!("the vertex {name} has no place"));
    }
    if saved.bond == Bond::Follows
        && !(diagram.is_empty() && graph.names().is_empty())
        && graph != diagram.comte()
    {
        return Err("the graph is not the diagram's comte".into());
    }
    Ok(Document {
        diagram: Rc::new(diagram),
        sketch: saved.sketch.iter().map(from_grid).collect(),
        graph: Rc::new(graph),
        places: Rc::new(
            saved.places.iter().map(|(name, place)| (name.clone(), from_grid(place))).collect(),
        ),
        bond: saved.bond,
        pinned: saved.pinned.into_iter().map(ArrowId).collect(),
    })
}
