//! `comte moves`.

use super::{Failure, Job};
use crate::moves;
use crate::notation::json::StepJson;

/// Each move is printed with its whole result, so the output can dwarf the input.
const MAX_ITEMS_PRINTED: usize = 5_000_000;

#[derive(serde::Serialize)]
struct MovesJson {
    moves: Vec<StepJson>,
}

pub(super) fn run(mut job: Job) -> Result<(), Failure> {
    let graph = &job.reading.graph;
    let size = graph.vertices().len() + graph.arrows().len();
    let found: Vec<_> = moves::find(graph).take(MAX_ITEMS_PRINTED / size + 1).collect();
    if found.len() * size > MAX_ITEMS_PRINTED {
        return Err(Failure::OutOfBudget(
            "the results of the moves hold more vertices and arrows than the limit of 5,000,000"
                .into(),
        ));
    }
    let mut steps = Vec::new();
    for found in found {
        job.budget.check().map_err(|cause| Failure::unfinished("the moves", cause))?;
        let summary = || format!("{}: {}", found.kind(), found.summary(graph).replace('$', ""));
        match found.apply(graph) {
            Ok(result) => steps.push((found, result)),
            Err(error) => return Err(Failure::BadInput(format!("{}: {error}", summary()))),
        }
    }

    if job.json {
        let moves = steps.iter().map(|(found, result)| StepJson {
            kind: found.kind(),
            inverse: false,
            result: result.into(),
        });
        return job.print_json(&MovesJson { moves: moves.collect() });
    }
    if steps.is_empty() {
        writeln!(job.out, "No move removes an arrow.")?;
    }
    for (found, result) in steps {
        let caption = found.caption(graph).replace('$', "").replace('\u{a0}', " ");
        writeln!(job.out, "{}  {caption}", found.kind())?;
        writeln!(job.out, "    {}", result.to_string().trim_end().replace('\n', "; "))?;
    }
    Ok(())
}
