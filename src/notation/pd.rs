//! Planar diagram codes: four edges for each crossing, counterclockwise from the incoming
//! under-strand.

use super::brackets::{Node, Value};
use super::source::Source;
use super::{MAX_ITEMS, ReadError, Reading, TOO_MANY_CROSSINGS, Written};
use crate::graph::names;
use crate::link::{GaussDiagram, from_pd};

/// The words before a bracket that say nothing of the notation inside.
pub(super) const WRAPPERS: [&str; 5] = ["", "link", "knot", "snappy.link", "spherogram.link"];
const HEADS: [&str; 3] = ["pd", "pd_code", "planardiagram"];

pub(super) fn read(source: &Source, parsed: &[Node]) -> Result<Reading, ReadError> {
    let crossings = unwrap(source, parsed)?;
    if let Some(excess) = crossings.get(MAX_ITEMS) {
        return Err(source.error(excess.place, TOO_MANY_CROSSINGS));
    }
    let (mut labels, mut places) = (Vec::new(), Vec::new());
    for node in crossings {
        let edges = crossing(source, node)?;
        labels.push(edges.map(|(label, _)| label));
        places.extend(edges.map(|(_, place)| place));
    }
    let link =
        from_pd(&labels).map_err(|error| source.error(places[error.slot()], error.to_string()))?;

    let mut notes = Vec::new();
    if !link.undirected.is_empty() {
        let edges: Vec<String> = link.undirected.iter().map(i64::to_string).collect();
        notes.push(format!(
            "The code does not fix the direction of a component that never passes under \
             (through edge {}). One was chosen, with rising labels where they tell.",
            names::in_words(&edges)
        ));
    }
    Ok(Reading::of_link(link.diagram, notes))
}

/// The crossings inside `PD[…]`, `Link([…])` and the like.
fn unwrap<'a, 'b>(source: &Source, nodes: &'b [Node<'a>]) -> Result<&'b [Node<'a>], ReadError> {
    let [Node { place, value: Value::List { head, items } }] = nodes else { return Ok(nodes) };
    let is_crossing = items.iter().any(|item| matches!(item.value, Value::Integer(_)));
    if WRAPPERS.iter().chain(&HEADS).any(|known| head.eq_ignore_ascii_case(known)) {
        // A bare list of four numbers could be any of several codes, so it is not taken for one.
        if is_crossing && head.is_empty() && items.len() == 4 {
            let is_outermost = source.text().trim_start().len() == place.len();
            return if is_outermost { Ok(items) } else { Ok(nodes) };
        }
        if is_crossing { Ok(nodes) } else { unwrap(source, items) }
    } else if is_x(head) {
        Ok(nodes)
    } else {
        Err(source.error(place, format!("“{head}” is no notation that comte reads")))
    }
}

fn is_x(head: &str) -> bool {
    matches!(head, "X" | "x" | "X_")
}

fn crossing<'a>(source: &Source, node: &Node<'a>) -> Result<[(i64, &'a str); 4], ReadError> {
    let items = match &node.value {
        Value::List { head, items } if head.is_empty() || is_x(head) => items,
        _ => return Err(source.error(node.place, "expected a crossing, such as [1,5,2,4]")),
    };
    let edges = items.iter().map(|item| match item.value {
        Value::Integer(label) => Ok((label, item.place)),
        Value::List { .. } => Err(source.expected(item.place, "the number of an edge")),
    });
    edges.collect::<Result<Vec<_>, _>>()?.try_into().map_err(|_| {
        source
            .error(node.place, format!("a crossing has 4 edges, but this one has {}", items.len()))
    })
}

/// Edges are numbered from 1 along each component in turn.
pub(super) fn write(link: &GaussDiagram) -> Written {
    let mut link = link.renumbered();
    let mut written = Written::without_circles(&link, "PD");
    if !link.is_planar() {
        written.note(
            "The virtual crossings are left out, so the code is not planar. A program for \
             classical links will refuse or misread it.",
        );
    }
    // Rising labels tell a direction only from three edges on.
    let undirected = link.components.iter_mut().filter(|passages| {
        (1..=2).contains(&passages.len()) && passages.iter().all(|passage| passage.over)
    });
    // This start makes comte itself choose the right direction for two edges.
    let count = undirected.map(|passages| passages.sort_by_key(|p| p.crossing)).count();
    if count > 0 {
        written.note(
            "A PD code does not fix the direction of a component that never passes under and has \
             at most two crossings. A signed Gauss code does.",
        );
    }
    let edges = link.edges_at_crossings().into_iter().map(|edges| edges.map(|edge| edge + 1));
    written.text = format!("{:?}", edges.collect::<Vec<_>>()).replace(' ', "");
    written
}
