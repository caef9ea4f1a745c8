//! The JSON that the command line prints and the page returns.

use std::collections::HashMap;
use std::fmt::Display;

use serde::{Deserialize, Serialize};

use super::source::Source;
use super::{MAX_ITEMS, ReadError};
use crate::graph::{Arrow, Graph, MAX_FLOW, VertexId, checked_flow, names};
use crate::invariants::{Linking, StateSum};
use crate::moves::Step;

/// An integer: a number while JavaScript holds it exactly, a decimal string beyond.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(untagged)]
pub(crate) enum Number {
    Small(i64),
    Large(String),
}

impl Number {
    pub fn new(integer: impl Display) -> Self {
        let text = integer.to_string();
        let small = text.parse().ok().filter(|value| (-MAX_FLOW..=MAX_FLOW).contains(value));
        small.map_or(Self::Large(text), Self::Small)
    }
}

impl Display for Number {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Self::Small(value) => value.fmt(f),
            Self::Large(text) => f.write_str(text),
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct GraphJson {
    vertices: Vec<String>,
    arrows: Vec<ArrowJson>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
struct ArrowJson {
    source: String,
    label: String,
    target: String,
    flow: Option<i64>,
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    semi_virtual: bool,
}

impl From<&Graph> for GraphJson {
    fn from(graph: &Graph) -> Self {
        let arrows = graph.arrows().iter().map(|arrow| {
            let [source, label, target] = arrow.vertices().map(|v| graph.name(v).to_owned());
            let flow = graph.has_flow().then_some(arrow.flow);
            ArrowJson { source, label, target, flow, semi_virtual: arrow.semi_virtual }
        });
        Self { vertices: graph.names().to_vec(), arrows: arrows.collect() }
    }
}

impl GraphJson {
    /// Without arrows there is no telling.
    pub fn has_flow(&self) -> Option<bool> {
        (!self.arrows.is_empty()).then(|| self.arrows.iter().any(|arrow| arrow.flow.is_some()))
    }

    pub fn to_graph(&self) -> Result<Graph, String> {
        if self.vertices.len().max(self.arrows.len()) > MAX_ITEMS {
            return Err("there are more vertices or arrows than the limit of 100,000".into());
        }
        let mut graph = Graph::default();
        let mut ids: HashMap<&str, VertexId> = HashMap::new();
        for name in &self.vertices {
            if !names::is_name(name) {
                return Err(format!("“{name}” is no name: use letters, digits, _ and '"));
            }
            if ids.insert(name, graph.add_vertex(name)).is_some() {
                return Err(format!("the vertex {name} is listed twice"));
            }
        }
        graph.set_has_flow(self.has_flow() == Some(true));
        for (arrow, number) in self.arrows.iter().zip(1..) {
            let vertex = |name: &str| {
                let missing = || format!("arrow {number} names “{name}”, which is no vertex");
                ids.get(name).copied().ok_or_else(missing)
            };
            graph.add_arrow(Arrow {
                source: vertex(&arrow.source)?,
                label: vertex(&arrow.label)?,
                target: vertex(&arrow.target)?,
                flow: checked_flow(arrow.flow.unwrap_or(0).into()).ok_or_else(|| {
                    format!("the flow of arrow {number} is past the limit of ±2^53")
                })?,
                semi_virtual: arrow.semi_virtual,
            });
        }
        Ok(graph)
    }
}

/// At any depth. No name of a vertex comes before a colon.
pub(super) fn has_key(text: &str, key: &str) -> bool {
    text.split(&format!("\"{key}\"")).skip(1).any(|after| after.trim_start().starts_with(':'))
}

pub(super) fn read_graph(source: &Source) -> Result<Graph, ReadError> {
    parse::<GraphJson>(source)?.to_graph().map_err(ReadError::at_start)
}

pub(super) fn parse<T: serde::de::DeserializeOwned>(source: &Source) -> Result<T, ReadError> {
    serde_json::from_str(source.text()).map_err(|error| {
        let line = source.text().lines().nth(error.line().saturating_sub(1)).unwrap_or_default();
        let column = line.char_indices().take_while(|&(byte, _)| byte < error.column()).count();
        let message = error.to_string();
        let cause = message.rsplit_once(" at line ").map_or(&*message, |(cause, _)| cause);
        ReadError { line: error.line().max(1), column: column.max(1), cause: cause.to_owned() }
    })
}

#[derive(Serialize, Deserialize)]
pub(crate) struct StepJson {
    /// It stays text, so that the checker can say which step has no known kind.
    #[serde(rename = "move")]
    pub(super) kind: String,
    #[serde(default)]
    pub(super) inverse: bool,
    pub(super) result: GraphJson,
}

impl From<&Step> for StepJson {
    fn from(step: &Step) -> Self {
        Self {
            kind: format!("{:?}", step.kind()),
            inverse: step.is_inverse(),
            result: step.after().into(),
        }
    }
}

/// A graph with the invariants that were asked for.
#[derive(Default, Serialize)]
pub(crate) struct InvariantsJson {
    #[serde(flatten)]
    graph: GraphJson,
    #[serde(skip_serializing_if = "Option::is_none")]
    components: Option<Vec<Vec<String>>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    linking: Option<Option<Vec<Vec<Number>>>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub alexander: Option<Vec<String>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub multivariable: Option<Vec<String>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pieces: Option<Vec<Vec<String>>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub group: Option<PresentationJson>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub quandle: Option<PresentationJson>,
}

#[derive(Serialize)]
pub(crate) struct PresentationJson {
    pub generators: Vec<String>,
    pub relations: Vec<String>,
}

fn named(graph: &Graph, sets: &[Vec<VertexId>]) -> Vec<Vec<String>> {
    sets.iter().map(|set| set.iter().map(|&v| graph.name(v).to_owned()).collect()).collect()
}

impl InvariantsJson {
    pub fn new(graph: &Graph) -> Self {
        Self { graph: graph.into(), ..Self::default() }
    }

    pub fn set_components(&mut self, graph: &Graph) {
        self.components = Some(named(graph, &graph.components()));
    }

    pub fn set_pieces(&mut self, graph: &Graph) {
        self.pieces = Some(named(graph, &graph.pieces()));
    }

    /// `None` stands for a graph without a flow.
    pub fn set_linking(&mut self, linking: Option<&Linking>) {
        let numbers = |row: Vec<i128>| row.into_iter().map(Number::new).collect();
        self.linking = Some(linking.map(|linking| linking.rows().map(numbers).collect()));
    }
}

#[derive(Serialize)]
pub(crate) struct ColoringsJson<'a> {
    colorings: Number,
    state_sum: Option<StateSumJson<'a>>,
}

impl<'a> ColoringsJson<'a> {
    pub fn new(count: impl Display, state_sum: Option<&'a StateSum>) -> Self {
        Self { colorings: Number::new(count), state_sum: state_sum.map(StateSumJson) }
    }
}

/// From each weight's exponents, with commas between them, to its count.
pub(crate) struct StateSumJson<'a>(pub &'a StateSum);

impl Serialize for StateSumJson<'_> {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.0.terms().map(|(weight, count)| {
            let exponents: Vec<String> = weight.iter().map(i128::to_string).collect();
            (exponents.join(","), Number::new(count))
        }))
    }
}
