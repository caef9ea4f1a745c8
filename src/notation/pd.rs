//! Planar diagram codes: four edges for each crossing, counterclockwise from the incoming
//! under-strand.

use super::brackets::{self, Node, Value};
use super::source::Source;
use super::{MAX_ITEMS, ReadError, Reading};
use crate::graph::names;
use crate::link::from_pd;

const WRAPPERS: [&str; 8] =
    ["", "pd", "pd_code", "planardiagram", "link", "knot", "snappy.link", "spherogram.link"];

pub(super) fn read(source: &Source) -> Result<Reading, ReadError> {
    let parsed = brackets::parse(source)?;
    if parsed.is_empty() {
        return Err(source.expected("", "a PD code"));
    }
    let crossings = unwrap(source, &parsed)?;
    if let Some(excess) = crossings.get(MAX_ITEMS) {
        return Err(
            source.error(excess.place, "there are more crossings than the limit of 100,000")
        );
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
    if WRAPPERS.contains(&head.to_lowercase().as_str()) {
        // A bare list of four numbers could be any of several codes, so it is not taken for one.
        if is_crossing && head.is_empty() && nodes.len() == 1 && items.len() == 4 {
            let is_outermost = source.text().trim_start().len() == place.len();
            return if is_outermost { Ok(items) } else { Ok(nodes) };
        }
        if is_crossing { Ok(nodes) } else { unwrap(source, items) }
    } else if head.eq_ignore_ascii_case("x") {
        Ok(nodes)
    } else {
        Err(source.error(place, format!("“{head}” is no notation that comte reads")))
    }
}

fn crossing<'a>(source: &Source, node: &Node<'a>) -> Result<[(i64, &'a str); 4], ReadError> {
    let items = match &node.value {
        Value::List { head, items } if head.is_empty() || head.eq_ignore_ascii_case("x") => items,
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
