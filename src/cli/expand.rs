//! `comte expand`.

use serde::Serialize;

use super::{Failure, Job};
use crate::finite_type::{Term, expand, semi_virtual};
use crate::notation::json::{GraphJson, Number};

/// With more semi-virtual arrows, the size of the work is announced.
const MANY_ARROWS: usize = 14;

#[derive(Serialize)]
struct Answer {
    terms: Vec<TermJson>,
}

#[derive(Serialize)]
struct TermJson {
    coefficient: Number,
    graph: GraphJson,
}

pub(super) fn run(mut job: Job) -> Result<(), Failure> {
    let graph = std::mem::take(&mut job.reading.graph);
    match semi_virtual(&graph).count() {
        0 => {
            tell!("note: No arrow is semi-virtual, as in a ~c~> b, so the sum is the graph itself.")
        }
        count if count > MANY_ARROWS => tell!("note: There are up to 2^{count} terms."),
        _ => {}
    }
    let terms =
        expand(&graph, &job.budget).map_err(|cause| Failure::unfinished("the sum", cause))?;
    if job.json {
        let term = |term: &Term| TermJson {
            coefficient: Number::new(&term.coefficient),
            graph: (&term.graph(&graph)).into(),
        };
        return job.print_json(&Answer { terms: terms.iter().map(term).collect() });
    }
    for term in &terms {
        let text = term.graph(&graph).to_string();
        writeln!(job.out, "{:+} × {}", term.coefficient, text.trim_end().replace('\n', "; "))?;
    }
    Ok(())
}
