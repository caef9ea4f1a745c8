//! A proof as a file: `{"start": GRAPH, "steps": [STEP, …]}`, and perhaps `"end": GRAPH`.

use serde::{Deserialize, Serialize};

use super::json::{self, GraphJson, StepJson};
use super::source::Source;
use super::{MAX_BYTES, ReadError, Reading, TOO_LONG, brackets};
use crate::graph::Graph;
use crate::moves::{Claim, Claims, MoveKind, Proof};

#[derive(Serialize, Deserialize)]
pub(crate) struct ProofJson {
    start: GraphJson,
    steps: Vec<StepJson>,
    #[serde(skip_serializing_if = "Option::is_none")]
    end: Option<GraphJson>,
    /// Only to tell a proof from the answer that there is none.
    #[serde(skip_serializing)]
    verdict: Option<String>,
}

impl From<&Proof> for ProofJson {
    fn from(Proof { start, steps, end }: &Proof) -> Self {
        let steps = steps.iter().map(StepJson::from).collect();
        Self { start: start.into(), steps, end: end.as_ref().map(GraphJson::from), verdict: None }
    }
}

pub(crate) fn write(proof: &Proof) -> String {
    serde_json::to_string(&ProofJson::from(proof)).expect("every key is a string")
}

pub(super) fn is_likely(text: &str) -> bool {
    json::has_key(text, "steps") && json::has_key(text, "start")
}

pub(crate) fn read_claims(text: &str) -> Result<Claims, ReadError> {
    if text.len() > MAX_BYTES {
        return Err(ReadError::at_start(TOO_LONG));
    }
    let source = Source::new(text);
    brackets::check_depth(&source)?;
    claims(&source.without_trailing_commas())
}

/// Its graph is the start.
pub(super) fn read(source: &Source) -> Result<Reading, ReadError> {
    let claims = claims(source)?;
    let reading =
        Reading::of_graph(claims.start.clone()).noting("This is a proof. Its start is read.");
    Ok(Reading { claims: Some(Box::new(claims)), ..reading })
}

fn claims(source: &Source) -> Result<Claims, ReadError> {
    json::parse::<ProofJson>(source)?.claims(false).map_err(ReadError::at_start)
}

impl ProofJson {
    /// `has_flow` counts only if no graph has an arrow.
    pub fn claims(self, has_flow: bool) -> Result<Claims, String> {
        let Self { start, steps, end, verdict } = self;
        if let Some(verdict) = verdict.filter(|verdict| verdict != "isotopic") {
            return Err(format!("this is no proof: its verdict is “{verdict}”"));
        }
        // A graph without arrows cannot say whether it has a flow, so the others speak for it.
        let mut graphs = [&start].into_iter().chain(steps.iter().map(|step| &step.result));
        let has_flow = graphs.find_map(GraphJson::has_flow).unwrap_or(has_flow);
        let read = |json: &GraphJson| -> Result<Graph, String> {
            let mut graph = json.to_graph()?;
            match json.has_flow() {
                Some(true) if !has_flow => {
                    return Err("it has a flow, and the graphs before it have none".into());
                }
                Some(false) if has_flow => {
                    return Err("it has no flow, and the graphs before it have one".into());
                }
                _ => graph.set_has_flow(has_flow),
            }
            Ok(graph)
        };
        let claim = |step: &StepJson| {
            let kind = MoveKind::ALL.into_iter().find(|kind| format!("{kind:?}") == step.kind);
            let kind = kind.ok_or_else(|| {
                format!("“{}” is none of R0, R1, R2a, R2b, R3, R3a and R3b", step.kind)
            })?;
            Ok(Claim { kind, is_inverse: step.inverse, result: read(&step.result)? })
        };
        let named = |key: &str, json| read(json).map_err(|cause| format!("in “{key}”, {cause}"));
        Ok(Claims {
            start: named("start", &start)?,
            steps: steps.iter().map(claim).collect(),
            end: end.as_ref().map(|end| named("end", end)).transpose()?,
        })
    }
}
