//! `comte identify`.

use serde::Serialize;

use super::{Failure, Job};
use crate::table::{self, CREDIT, Candidate, Identification, SCOPE};

#[derive(Serialize)]
struct Output {
    candidates: Vec<CandidateJson>,
    jones: String,
    conway: Option<String>,
}

#[derive(Serialize)]
struct CandidateJson {
    name: &'static str,
    #[serde(skip_serializing_if = "str::is_empty")]
    orientation: &'static str,
    mirror: Option<bool>,
}

pub(super) fn run(mut job: Job) -> Result<(), Failure> {
    let Some(link) = &job.reading.link else {
        return Err(Failure::BadInput(
            "only a link diagram can be identified, such as a PD code, not a graph".into(),
        ));
    };
    let Identification { jones, conway, candidates } = table::identify(link, &job.budget)
        .map_err(|cause| Failure::unfinished("the Jones and Conway polynomials", cause))?;
    let (jones, conway) = (jones.to_string(), conway.map(|conway| conway.to_string()));
    if job.json {
        let json = |Candidate { entry, mirror }| CandidateJson {
            name: entry.name,
            orientation: entry.orientation,
            mirror,
        };
        let candidates = candidates.into_iter().map(json).collect();
        return job.print_json(&Output { candidates, jones, conway });
    }
    let conway = conway.as_deref().unwrap_or("none, since the diagram is virtual");
    writeln!(job.out, "Jones polynomial\n  {jones}\nConway polynomial\n  {conway}")?;
    writeln!(job.out, "Consistent with")?;
    for candidate in &candidates {
        writeln!(job.out, "  {candidate}")?;
    }
    if candidates.is_empty() {
        writeln!(job.out, "  no entry of the table, and no entry's mirror image")?;
    } else {
        writeln!(job.out, "A link outside the table may have the same polynomials.")?;
    }
    Ok(writeln!(job.out, "The table has {SCOPE},\nfrom {CREDIT}.")?)
}
