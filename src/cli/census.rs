//! `comte census`.

use std::collections::BTreeMap;
use std::io::Write;
use std::time::Instant;

use serde::Serialize;

use super::homology::{GroupJson, degree};
use super::{Failure, Options, progress};
use crate::homology::{AbelianGroup, Census, Complex, GraphKind, Theory, integral_homology};
use crate::notation::json::GraphJson;
use crate::{Budget, OutOfBudget, parallel};

/// How many graphs are shared out among the cores between two reports of progress.
const BATCH: usize = 2048;
/// A larger census is announced.
const MANY_GRAPHS: f64 = 10_000.0;

#[derive(clap::Args)]
pub(super) struct Request {
    /// The number of vertices
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u8).range(1..=20))]
    vertices: u8,
    /// Which graphs to list
    #[arg(long, ignore_case = true)]
    kind: GraphKind,
    /// Count the different values of (H_1, …, H_D)
    #[arg(long, value_name = "D", value_parser = degree)]
    up_to: Option<usize>,
    /// Take the quotient complex
    #[arg(long, requires = "up_to")]
    q: bool,
    /// Print the graphs too, grouped by their homology
    #[arg(long)]
    list: bool,
}

#[derive(Serialize)]
struct Answer {
    graphs: usize,
    #[serde(skip_serializing_if = "Option::is_none")]
    homologies: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    classes: Option<Vec<ClassJson>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    error: Option<String>,
}

#[derive(Serialize)]
struct ClassJson {
    homology: Vec<GroupJson>,
    graphs: Vec<GraphJson>,
}

type Classes = BTreeMap<Vec<AbelianGroup>, Vec<u64>>;

pub(super) fn run(
    request: &Request,
    options: &Options,
    out: &mut dyn Write,
) -> Result<(), Failure> {
    if request.q && request.kind == GraphKind::R {
        return Err(Failure::BadInput("--q needs --kind q".into()));
    }
    let (start, vertices) = (Instant::now(), request.vertices.into());
    let estimate = Census::estimate(request.kind, vertices);
    if estimate > MANY_GRAPHS {
        tell!("note: there are about {estimate:.1e} such graphs.");
    }
    let budget = progress::budget(options.seconds, options.megabytes);
    let unfinished = |cause| Failure::unfinished("the census", cause);
    let census = Census::new(request.kind, vertices)
        .map_err(|_| Failure::BadInput("a census has a limit of 5 vertices".into()))?;
    let codes = census.codes(&budget).map_err(unfinished)?;

    let (seconds, megabytes) = (options.seconds, options.megabytes);
    let theory = if request.q { Theory::Quotient } else { Theory::Full };
    let homology = |code| {
        let (graph, budget) =
            (census.graph(code), Budget::until(move || start.elapsed() >= seconds));
        let complex = Complex::new(&graph, theory).expect("the census has only graphs of its kind");
        integral_homology(complex, request.up_to.unwrap_or(0), &budget.with_megabytes(megabytes))
    };
    let classes = if request.up_to.is_some() || request.list {
        classify(&codes, homology, &budget)
    } else {
        Ok(Classes::new())
    };
    let failure =
        classes.as_ref().err().map(|&cause| Failure::unfinished("the homology", cause).to_string());
    let homologies = request.up_to.and(classes.as_ref().ok().map(Classes::len));
    let listed = classes.ok().filter(|_| request.list);

    if options.json {
        let class = |(groups, codes): (Vec<AbelianGroup>, Vec<u64>)| ClassJson {
            homology: groups
                .iter()
                .zip(1..)
                .map(|(group, degree)| GroupJson::new(degree, group))
                .collect(),
            graphs: codes.into_iter().map(|code| (&census.graph(code)).into()).collect(),
        };
        let classes = listed.map(|classes| classes.into_iter().map(class).collect());
        super::print_json(
            out,
            &Answer { graphs: codes.len(), homologies, classes, error: failure.clone() },
        )?;
    } else {
        for (groups, codes) in listed.into_iter().flatten() {
            if !groups.is_empty() {
                writeln!(
                    out,
                    "# {}",
                    groups.iter().map(ToString::to_string).collect::<Vec<_>>().join(", ")
                )?;
            }
            for code in codes {
                writeln!(
                    out,
                    "{};",
                    census.graph(code).to_string().trim_end().replace('\n', "; ")
                )?;
            }
        }
        let (mark, kind) =
            (if request.list { "# " } else { "" }, format!("{:?}", request.kind).to_lowercase());
        writeln!(out, "{mark}{kind}-graphs up to isomorphism: {}", codes.len())?;
        if let Some((count, up_to)) = homologies.zip(request.up_to) {
            writeln!(out, "{mark}Different homologies up to degree {up_to}: {count}")?;
        }
    }
    failure.map_or(Ok(()), |failure| Err(Failure::Unfinished(failure)))
}

fn classify(
    codes: &[u64],
    homology: impl Fn(u64) -> Result<Vec<AbelianGroup>, OutOfBudget> + Sync,
    budget: &Budget,
) -> Result<Classes, OutOfBudget> {
    let mut classes = Classes::new();
    for (done, batch) in codes.chunks(BATCH).enumerate() {
        budget.step("Computing homology", done * BATCH, codes.len())?;
        for (groups, &code) in parallel::map(batch.to_vec(), &homology).into_iter().zip(batch) {
            classes.entry(groups?).or_default().push(code);
        }
    }
    Ok(classes)
}
