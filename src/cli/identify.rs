//! `comte identify`.

use super::{Failure, Job};
use crate::table::{self, CREDIT, Candidate, SCOPE};

#[derive(serde::Serialize)]
struct Answer {
    candidates: Vec<Candidate>,
    jones: String,
    conway: Option<String>,
}

pub(super) fn run(mut job: Job) -> Result<(), Failure> {
    let Some(link) = &job.reading.link else {
        return Err(Failure::BadInput(
            "only a link diagram can be identified, such as a PD code, not a graph".into(),
        ));
    };
    let found = table::identify(link, &job.budget)
        .map_err(|cause| Failure::unfinished("the Jones and Conway polynomials", cause))?;
    let answer = Answer {
        candidates: found.candidates,
        jones: found.jones.to_string(),
        conway: found.conway.map(|conway| conway.to_string()),
    };
    if job.json {
        return job.print_json(&answer);
    }

    let Answer { candidates, jones, conway } = answer;
    let conway = conway.as_deref().unwrap_or("none, since the diagram is virtual");
    writeln!(job.out, "Jones polynomial\n  {jones}\nConway polynomial\n  {conway}")?;
    writeln!(job.out, "Consistent with")?;
    for candidate in table::phrases(&candidates) {
        writeln!(job.out, "  {candidate}")?;
    }
    if candidates.is_empty() {
        writeln!(job.out, "  no entry of the table, and no entry's mirror image")?;
    } else {
        writeln!(job.out, "A link outside the table may have the same polynomials.")?;
    }
    Ok(writeln!(job.out, "The table has {SCOPE},\nfrom {CREDIT}.")?)
}
