//! `comte reidemeister`.

use serde::Serialize;

use super::moves::{plain, too_much_output};
use super::{Failure, Job};
use crate::link::{NamedArc, Reidemeister};
use crate::notation::json::{GraphJson, StepJson};
use crate::notation::signed_gauss;

#[derive(Serialize)]
struct Output {
    start: GraphJson,
    moves: Vec<MoveJson>,
}

#[derive(Serialize)]
struct MoveJson {
    #[serde(rename = "move")]
    kind: Reidemeister,
    result: String,
    steps: Vec<StepJson>,
}

pub(super) fn run(mut job: Job, all: bool) -> Result<(), Failure> {
    let graph = &job.reading.graph;
    let Some(link) = &job.reading.link else {
        return Err(Failure::BadInput(
            "Reidemeister moves need a link diagram, such as a PD code, not a graph".into(),
        ));
    };
    let (mut moves, mut steps) = (Vec::new(), 0);
    for transition in
        link.simplifying_moves().chain(all.then(|| link.adding_moves()).into_iter().flatten())
    {
        job.budget.check().map_err(|cause| Failure::unfinished("the Reidemeister moves", cause))?;
        let translation = transition
            .translate(graph.names(), NamedArc::Incoming)
            .map_err(|error| Failure::BadInput(error.to_string()))?;
        steps += translation.steps.len();
        too_much_output(graph, steps)?;
        moves.push((signed_gauss::write(transition.after()), translation));
    }

    if job.json {
        let moves = moves.into_iter().map(|(result, translation)| MoveJson {
            kind: translation.kind,
            result,
            steps: translation.steps.iter().map(StepJson::from).collect(),
        });
        return job.print_json(&Output { start: graph.into(), moves: moves.collect() });
    }
    if moves.is_empty() {
        writeln!(job.out, "No I or II removes a crossing, and there is no III. Try --all.")?;
    }
    for (result, translation) in moves {
        writeln!(job.out, "{}  {}\n    {result}", translation.kind, plain(&translation.caption))?;
        for step in &translation.steps {
            writeln!(job.out, "    {}  {}", step.title(), plain(&step.caption()))?;
        }
    }
    Ok(())
}
