//! `comte moves`.

use super::{Failure, Job};
use crate::Graph;
use crate::moves::{self, Step};
use crate::notation::json::StepJson;

/// Each step is printed with its whole result, so the output can dwarf the input.
const MAX_ITEMS_PRINTED: usize = 5_000_000;

#[derive(serde::Serialize)]
struct Output {
    moves: Vec<StepJson>,
}

/// Fails if this many results, each about the size of the graph, are past the limit.
pub(super) fn too_much_output(graph: &Graph, steps: usize) -> Result<(), Failure> {
    if steps * (graph.vertices().len() + graph.arrows().len()) <= MAX_ITEMS_PRINTED {
        return Ok(());
    }
    Err(Failure::OutOfBudget(
        "the results hold more vertices and arrows than the limit of 5,000,000".into(),
    ))
}

/// A caption without its typesetting.
pub(super) fn plain(caption: &str) -> String {
    caption.replace('$', "").replace('\u{a0}', " ")
}

pub(super) fn run(mut job: Job) -> Result<(), Failure> {
    let graph = &job.reading.graph;
    let mut found = Vec::new();
    for one in moves::find(graph) {
        found.push(one);
        too_much_output(graph, found.len())?;
    }
    let mut steps = Vec::new();
    for found in found {
        job.budget.check().map_err(|cause| Failure::unfinished("the moves", cause))?;
        let failure = |error| {
            Failure::BadInput(format!(
                "{}, {}: {error}",
                found.kind(),
                plain(&found.summary(graph))
            ))
        };
        steps.push(Step::new(graph, found).map_err(failure)?);
    }

    if job.json {
        return job.print_json(&Output { moves: steps.iter().map(StepJson::from).collect() });
    }
    if steps.is_empty() {
        writeln!(job.out, "No move removes an arrow.")?;
    }
    for step in steps {
        writeln!(job.out, "{}  {}", step.title(), plain(&step.caption()))?;
        writeln!(job.out, "    {}", step.after().to_string().trim_end().replace('\n', "; "))?;
    }
    Ok(())
}
