//! `comte invariants`.

use std::io::Write;

use super::{Failure, Job};
use crate::invariants::{self, Linking};
use crate::notation::json::InvariantsJson;
use crate::{Comte, Graph, Laurent};

/// A linking matrix with more rows than this is too large to print.
const MAX_LINKING_ROWS: usize = 2000;

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
pub(super) enum Key {
    // The graph is always printed; its keys are accepted so that one can ask for it alone.
    Vertices,
    Arrows,
    Components,
    Linking,
    Alexander,
}

pub(super) fn run(mut job: Job, only: &[Key]) -> Result<(), Failure> {
    let wanted = |key| only.is_empty() || only.contains(&key);
    let graph = &job.reading.graph;
    let linking = wanted(Key::Linking).then(|| linking(graph)).transpose()?;
    let alexander = wanted(Key::Alexander)
        .then(|| invariants::alexander_polynomials(graph, &job.budget))
        .transpose()
        .map_err(|cause| Failure::unfinished("the Alexander polynomials", cause))?;

    if job.json {
        let mut json = InvariantsJson::new(graph);
        if wanted(Key::Components) {
            json.set_components(graph);
        }
        linking.iter().for_each(|linking| json.set_linking(linking.as_ref()));
        alexander.iter().for_each(|polynomials| json.set_alexander(polynomials));
        return job.print_json(&json);
    }
    let title = if graph.has_flow() { "Comte" } else { "Bare graph" };
    section(job.out, title, graph.to_string().lines())?;
    if wanted(Key::Components) {
        let components = graph.components();
        let lines = components.iter().map(|component| {
            component.iter().map(|&vertex| graph.name(vertex)).collect::<Vec<_>>().join(", ")
        });
        section(job.out, &format!("Components: {}", components.len()), lines)?;
    }
    if let Some(linking) = linking {
        section(job.out, "Linking numbers", linking_lines(linking.as_ref()))?;
    }
    if let Some(polynomials) = alexander {
        let line = |(index, delta): (usize, &Laurent)| format!("Δ_{index} = {delta}");
        section(job.out, "Alexander polynomials", polynomials.iter().enumerate().map(line))?;
    }
    Ok(())
}

fn linking(graph: &Graph) -> Result<Option<Linking>, Failure> {
    let linking = Comte::new(graph.clone()).ok().map(|comte| invariants::linking(&comte));
    match linking.as_ref().map(|linking| linking.rows().len()) {
        Some(rows) if rows > MAX_LINKING_ROWS => Err(Failure::OutOfBudget(format!(
            "the linking matrix has {rows} rows, past the limit of 2,000; leave it out with --only"
        ))),
        _ => Ok(linking),
    }
}

fn linking_lines(linking: Option<&Linking>) -> Vec<String> {
    let Some(linking) = linking else { return vec!["none, since the graph has no flow".into()] };
    let width = linking.rows().flatten().map(|entry| entry.to_string().len()).max().unwrap_or(0);
    let cell = |entry: i128| format!("{entry:>width$}");
    linking.rows().map(|row| row.into_iter().map(cell).collect::<Vec<_>>().join("  ")).collect()
}

fn section(
    out: &mut dyn Write,
    title: &str,
    lines: impl IntoIterator<Item = impl AsRef<str>>,
) -> std::io::Result<()> {
    writeln!(out, "{title}")?;
    lines.into_iter().try_for_each(|line| writeln!(out, "  {}", line.as_ref()))
}
