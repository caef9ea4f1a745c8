//! `comte homology`.

use serde::Serialize;

use super::{Failure, Job};
use crate::OutOfBudget;
use crate::homology::{AbelianGroup, Complex, Generators, Homology, MAX_DEGREE, Theory, Variance};
use crate::notation::json::Number;
use crate::notation::{chains, tables};
use crate::quandle::Group;

/// A degree with more cubes than this is announced.
const MANY_CUBES: usize = 100_000;

#[derive(clap::Args)]
pub(super) struct Request {
    /// The last degree
    #[arg(long, value_name = "N", value_parser = degree)]
    up_to: usize,
    /// Take the quotient complex of a q-graph
    #[arg(long)]
    q: bool,
    /// Cohomology
    #[arg(long)]
    co: bool,
    /// Coefficients in ℤ/M: 0 for ℤ, and 2,4 for ℤ/2 ⊕ ℤ/4
    #[arg(long = "mod", value_name = "M", default_value = "0", value_parser = tables::read_group)]
    coefficients: Group,
    /// Give a cycle or a cocycle for each cyclic summand
    #[arg(long)]
    generators: bool,
}

pub(super) fn degree(text: &str) -> Result<usize, &'static str> {
    let degree = text.parse().ok().filter(|degree| (1..=MAX_DEGREE).contains(degree));
    degree.ok_or("expected a degree from 1 to the limit of 100")
}

#[derive(Serialize)]
pub(super) struct GroupJson {
    degree: usize,
    rank: usize,
    torsion: Vec<Number>,
    #[serde(skip_serializing_if = "Option::is_none")]
    generators: Option<Vec<GeneratorJson>>,
}

#[derive(Serialize)]
struct GeneratorJson {
    order: Number,
    chain: String,
}

impl GroupJson {
    pub fn new(degree: usize, group: &AbelianGroup) -> Self {
        let torsion = group.torsion.iter().map(Number::new).collect();
        Self { degree, rank: group.rank, torsion, generators: None }
    }
}

#[derive(Serialize)]
struct Answer {
    homology: Vec<GroupJson>,
    #[serde(skip_serializing_if = "Option::is_none")]
    error: Option<String>,
}

impl Request {
    fn variance(&self) -> Variance {
        if self.co { Variance::Cohomology } else { Variance::Homology }
    }

    fn symbol(&self, degree: usize) -> String {
        let [own, other] = if self.co { ['^', '_'] } else { ['_', '^'] };
        let quotient = if self.q { format!("{other}Q") } else { String::new() };
        if self.co {
            format!("H{own}{degree}{quotient}")
        } else {
            format!("H{quotient}{own}{degree}")
        }
    }

    fn next_degree(
        &self,
        homology: &mut Homology,
        degree: usize,
        budget: &crate::Budget,
    ) -> Result<(AbelianGroup, GroupJson), OutOfBudget> {
        let group = homology.next_degree(budget)?.group(self.variance(), &self.coefficients);
        let mut json = GroupJson::new(degree, &group);
        if self.generators {
            let complex = &mut homology.complex;
            let found =
                Generators::new(complex, degree, self.variance(), &self.coefficients, budget)?;
            let written = found.summands.iter().map(|summand| {
                let place = (summand.factor, self.coefficients.0.len());
                let chain =
                    chains::write(complex, degree, &found.generator(summand, budget)?, place)
                        .to_string();
                Ok(GeneratorJson { order: Number::new(&summand.order), chain })
            });
            json.generators = Some(written.collect::<Result<_, _>>()?);
        }
        Ok((group, json))
    }
}

pub(super) fn run(mut job: Job, request: &Request) -> Result<(), Failure> {
    let graph = std::mem::take(&mut job.reading.graph);
    let theory = if request.q { Theory::Quotient } else { Theory::Full };
    let complex = Complex::new(&graph, theory).map_err(|obstacle| {
        Failure::BadInput(format!("--q needs a q-graph, but {}", obstacle.reason.replace('$', "")))
    })?;
    let (mut homology, mut groups, mut failure) = (Homology::new(complex), Vec::new(), None);
    for degree in 1..=request.up_to {
        let cubes = homology.complex.estimate(degree + 1);
        if cubes > MANY_CUBES {
            tell!("note: degree {degree} needs about {cubes} cubes of degree {}.", degree + 1);
        }
        let (group, json) = match request.next_degree(&mut homology, degree, &job.budget) {
            Ok(found) => found,
            Err(cause) => {
                failure = Some(Failure::unfinished(&format!("degree {degree}"), cause));
                break;
            }
        };
        if !job.json {
            writeln!(job.out, "{} = {group}", request.symbol(degree))?;
            for GeneratorJson { order, chain } in json.generators.iter().flatten() {
                let cyclic =
                    if *order == Number::Small(0) { "ℤ".into() } else { format!("ℤ/{order}") };
                writeln!(job.out, "  {cyclic}: {chain}")?;
            }
            job.out.flush()?;
        }
        groups.push(json);
    }
    if job.json {
        job.print_json(&Answer {
            homology: groups,
            error: failure.as_ref().map(Failure::to_string),
        })?;
    }
    failure.map_or(Ok(()), |failure| Err(Failure::Unfinished(failure.to_string())))
}
