//! Planar diagram codes: four edges for each crossing, counterclockwise from the incoming
//! under-strand.

use std::collections::BTreeMap;

use super::brackets::{self, Node, Number, Value};
use super::source::Source;
use super::{MAX_ITEMS, ReadError, Reading, TOO_MANY_CROSSINGS, Written};
use crate::graph::{Partition, names};
use crate::link::{GaussDiagram, PdError, PdLink, from_pd, oriented_pd};
use crate::sorting::SharedSort;

/// The words before a bracket that say nothing of the notation inside.
pub(super) const WRAPPERS: [&str; 5] = ["", "link", "knot", "snappy.link", "spherogram.link"];
const HEADS: [&str; 3] = ["pd", "pd_code", "planardiagram"];

/// What a code lists. Beside `X`, the KnotTheory package has `Xp` and `Xm` for crossings with a
/// sign, `P[i,j]` for a point between two edges, and `Loop[i]` for a circle.
#[derive(Default)]
struct Parts<'a> {
    crossings: Vec<[Number<'a>; 4]>,
    /// For each crossing, whether it is said to be positive.
    signs: Vec<Option<bool>>,
    points: Vec<[Number<'a>; 2]>,
}

pub(super) fn read(source: &Source, parsed: &[Node]) -> Result<Reading, ReadError> {
    let nodes = unwrap(source, parsed)?;
    if let Some(excess) = nodes.get(MAX_ITEMS) {
        return Err(source.error(excess.place, TOO_MANY_CROSSINGS));
    }
    let parts = parts(source, nodes)?;
    let (labels, circles) = without_points(source, &parts)?;
    let refuse = |error: PdError| {
        source.error(parts.crossings.as_flattened()[error.slot()].1, error.to_string())
    };

    let mut notes = Vec::new();
    let mut link = match from_pd(&labels) {
        // Unless the result is planar, the code is likelier to be mistyped than unoriented.
        Err(error @ PdError::BothWays { .. }) => {
            let link = from_pd(&oriented_pd(&labels)).ok().filter(|link| link.diagram.is_planar());
            notes.push(ORIENTED.to_owned());
            link.ok_or_else(|| refuse(error))?
        }
        outcome => outcome.map_err(refuse)?,
    };
    obey_signs(source, &parts, &mut link)?;

    if !link.undirected.is_empty() {
        let edges: Vec<String> = link.undirected.iter().map(|(_, edge)| edge.to_string()).collect();
        notes.push(format!(
            "The code does not fix the direction of a component that never passes under \
             (through edge {}). One was chosen, with rising labels where they tell.",
            names::in_words(&edges)
        ));
    }
    if labels.is_empty() && circles > 0 {
        link.diagram.components.clear();
    }
    link.diagram.components.extend(vec![Vec::new(); circles]);
    Ok(Reading::of_link(link.diagram, notes))
}

const ORIENTED: &str = "Some crossings start at their outgoing under-strand, so the code was \
                        oriented: each component runs as most of its crossings say.";

/// The crossings inside `PD[…]`, `Link([…])` and the like.
fn unwrap<'a, 'b>(source: &Source, nodes: &'b [Node<'a>]) -> Result<&'b [Node<'a>], ReadError> {
    let [Node { place, value: Value::List { head, items } }] = nodes else { return Ok(nodes) };
    if WRAPPERS.iter().chain(&HEADS).any(|known| head.eq_ignore_ascii_case(known)) {
        let is_crossing = items.iter().any(|item| item.number().is_some());
        if is_crossing { Ok(nodes) } else { unwrap(source, items) }
    } else if ["x", "x_", "xp", "xm", "p", "loop"].contains(&&*head.to_ascii_lowercase()) {
        Ok(nodes)
    } else {
        Err(source.error(place, format!("“{head}” is no notation that comte reads")))
    }
}

fn parts<'a>(source: &Source, nodes: &[Node<'a>]) -> Result<Parts<'a>, ReadError> {
    let mut parts = Parts::default();
    for node in nodes {
        let refuse = |cause: &str| Err(source.error(node.place, cause));
        let is = |word: &str| node.items().is_some() && node.head().eq_ignore_ascii_case(word);
        let is_crossing = ["", "X", "X_", "Xp", "Xm"].into_iter().any(is);
        if !is_crossing && !is("P") && !is("Loop") {
            return refuse("expected a crossing, such as [1,5,2,4]");
        }

        match brackets::numbers(source, node.items().unwrap_or_default())?[..] {
            [a, b, c, d] if is_crossing => {
                parts.crossings.push([a, b, c, d]);
                parts.signs.push((is("Xp") || is("Xm")).then(|| is("Xp")));
            }
            ref edges if is_crossing => {
                return refuse(&format!(
                    "a crossing has 4 edges, but this one has {}",
                    edges.len()
                ));
            }
            [a, b] if is("P") => parts.points.push([a, b]),
            [edge] if is("Loop") => parts.points.push([edge, edge]),
            _ => return refuse("P has two edges, and Loop has one"),
        }
    }
    Ok(parts)
}

/// The crossings, where edges that meet in a point share their least label; and how many circles
/// have no crossing.
fn without_points(source: &Source, parts: &Parts) -> Result<(Vec<[i64; 4]>, usize), ReadError> {
    if parts.points.is_empty() {
        return Ok((
            parts.crossings.iter().map(|edges| edges.map(|(label, _)| label)).collect(),
            0,
        ));
    }
    let mut uses: BTreeMap<i64, Vec<&str>> = BTreeMap::new();
    for &(label, place) in parts.crossings.as_flattened().iter().chain(parts.points.as_flattened())
    {
        uses.entry(label).or_default().push(place);
    }
    if let Some((&label, places)) = uses.iter().find(|(_, places)| places.len() != 2) {
        let error = PdError::NotAnEdge { label, uses: places.len(), slot: 0 };
        return Err(source.error(places[places.len() - 1], error.to_string()));
    }

    let labels: Vec<i64> = uses.into_keys().collect();
    let index = |(label, _): Number| labels.partition_point(|&other| other < label);
    let mut edges = Partition::new(labels.len());
    for &[a, b] in &parts.points {
        edges.join(index(a), index(b));
    }
    let joined = |crossing: &[Number; 4]| crossing.map(|edge| labels[edges.find(index(edge))]);
    let crossings: Vec<[i64; 4]> = parts.crossings.iter().map(joined).collect();
    let circles = edges.sets().len() - 2 * crossings.len();
    Ok((crossings, circles))
}

/// A stated sign settles a direction that the edges leave open. Every other must agree with them.
fn obey_signs(source: &Source, parts: &Parts, link: &mut PdLink) -> Result<(), ReadError> {
    let GaussDiagram { components, positive } = &mut link.diagram;
    link.undirected.retain(|&(component, _)| {
        let passages = &mut components[component];
        let agrees =
            passages.iter().find_map(|p| Some(parts.signs[p.crossing]? == positive[p.crossing]));
        if agrees == Some(false) {
            passages.reverse();
            passages.iter().for_each(|passage| positive[passage.crossing] ^= true);
        }
        agrees.is_none()
    });

    match (0..positive.len()).find(|&k| parts.signs[k] == Some(!positive[k])) {
        Some(wrong) => {
            let [said, found] =
                if positive[wrong] { ["negative", "positive"] } else { ["positive", "negative"] };
            let cause = format!(
                "this crossing is said to be {said}, but its edges, counterclockwise from the \
                 incoming under-strand, make it {found}"
            );
            Err(source.error(parts.crossings[wrong][0].1, cause))
        }
        None => Ok(()),
    }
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
    let count = undirected.map(|passages| passages.shared_sort_by_key(|p| p.crossing)).count();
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
