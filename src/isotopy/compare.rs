//! Searches for moves and for a differing invariant by turns, each time with more effort.

use rustc_hash::FxHashMap;

use super::builder::{Builder, Halt, unless_stuck};
use super::comtes::{Numbering, renumbered, turned};
use super::diagrams::Untangling;
use super::partial::{MAX_VERTICES, Table, Triple, triple};
use super::refute::{self, Test};
use super::search::{Path, Search};
use super::stitch::shortened;
use crate::graph::{Graph, names};
use crate::link::GaussDiagram;
use crate::moves::{Proof, Step};
use crate::{Budget, OutOfBudget};

/// The states that the first round looks at. Each later round has three times as many.
const FIRST_EFFORT: usize = 300;
/// For each such state, how often an invariant may look at its budget.
const CHECKS_PER_STATE: usize = 20;
/// Where the two sides meet, so many ways to match them are tried for the shortest proof.
const MOST_MATCHINGS: usize = 24;
/// So many of those are tried with so many witnesses each.
const MOST_FAVORITES: usize = 5;

pub(crate) struct Side {
    /// Its flow balances, if it has one.
    pub graph: Graph,
    /// The diagram whose comte it is.
    pub link: Option<GaussDiagram>,
}

impl Side {
    /// The reversed mirror image, whose comte has every flow negated.
    pub fn negated(&self) -> Self {
        match self.link.as_ref().map(GaussDiagram::mirrored_and_reversed) {
            Some(link) => Self { graph: link.comte(names::standard()), link: Some(link) },
            None => Self { graph: self.graph.mirrored_and_reversed(), link: None },
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, serde::Serialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Verdict {
    Isotopic,
    Different,
    Unknown,
}

pub(crate) struct Comparison {
    pub verdict: Verdict,
    pub reason: String,
    /// It has steps, and an end, only if they are isotopic.
    pub proof: Proof,
}

/// What has been tried.
#[derive(Default)]
struct Record {
    passed: Vec<Test>,
    comtes: usize,
    diagrams: usize,
}

/// A comte and a bare graph are compared as bare graphs, and so are any two if `as_bare` is set.
pub(crate) fn compare(mut sides: [Side; 2], as_bare: bool, budget: &Budget) -> Comparison {
    let is_bare = |side: &Side| !side.graph.has_flow() && !side.graph.arrows().is_empty();
    let has_flow =
        !as_bare && !sides.iter().any(is_bare) && sides.iter().any(|side| side.graph.has_flow());
    let drops_flow =
        !has_flow && sides.iter().any(|side| side.graph.arrows().iter().any(|a| a.flow != 0));
    for side in &mut sides {
        side.graph = side.graph.solid();
        side.graph.set_has_flow(has_flow);
    }
    let mut record = Record::default();
    let (verdict, reason, steps) = match decide(&sides, &mut record, budget) {
        Ok(Ok(steps)) => {
            let reason = match steps.len() {
                0 => "They are the same, up to the names of the vertices.".into(),
                1 => "One move leads from the first to the second.".into(),
                count => format!("{count} moves lead from the first to the second."),
            };
            (Verdict::Isotopic, reason, steps)
        }
        Ok(Err((name, [first, second]))) => {
            let reason = format!(
                "No move changes {}, and it is {first} for the first and {second} for the second.",
                name.trim_end_matches(',')
            );
            (Verdict::Different, reason, Vec::new())
        }
        Err(cause) => (Verdict::Unknown, record.in_words(has_flow, cause), Vec::new()),
    };
    let reason =
        if drops_flow { format!("They are compared as bare graphs. {reason}") } else { reason };
    let [start, end] = sides.map(|side| side.graph);
    let end = (verdict == Verdict::Isotopic).then_some(end);
    Comparison { verdict, reason, proof: Proof { start, steps, end } }
}

impl Record {
    fn in_words(&self, has_flow: bool, cause: OutOfBudget) -> String {
        let agreeing = match refute::summary(&self.passed, has_flow).trim_end_matches(',') {
            "" => "No invariant was finished".into(),
            list => format!("They agree in {list}"),
        };
        let searched = match (self.comtes, self.diagrams) {
            (0, 0) => format!("No search was made, which takes up to {MAX_VERTICES} vertices"),
            (comtes, 0) => format!("No moves were found among {comtes} graphs"),
            (comtes, diagrams) => {
                format!("No moves were found among {comtes} graphs and {diagrams} diagrams")
            }
        };
        format!("{agreeing}. {searched}. The search ended because {cause}.")
    }
}

fn decide(
    sides: &[Side; 2],
    record: &mut Record,
    budget: &Budget,
) -> Result<Result<Vec<Step>, refute::Difference>, OutOfBudget> {
    let (quiet, graphs) = (budget.quiet(), sides.each_ref().map(|side| &side.graph));
    let mut folded = graphs.map(|graph| Builder::new(graph, &quiet));
    let mut is_folded = true;
    for builder in &mut folded {
        is_folded &= unless_stuck(builder.fold(true))?.is_some();
    }
    if folded[0].graph.isomorphism_to(&folded[1].graph, &quiet)?.is_some()
        && let Some(steps) = joined(graphs, folded.each_ref().map(|b| b.steps.clone()), &quiet)?
    {
        return Ok(Ok(steps));
    }
    let mut tables = Vec::new();
    for builder in folded.iter().filter(|b| is_folded && b.graph.names().len() <= MAX_VERTICES) {
        tables.extend(Table::of(&builder.graph).saturated(&quiet)?);
    }
    let mut comtes = (tables.len() == 2).then(|| Search::new(tables, &quiet)).transpose()?;
    let links: Vec<_> = sides.iter().filter_map(|side| side.link.clone()).collect();
    let mut diagrams = (links.len() == 2).then(|| Search::new(links, &quiet)).transpose()?;

    let (mut waiting, mut effort) = (refute::tests(), FIRST_EFFORT);
    let all = waiting.len();
    for round in 0.. {
        let mut unfinished = Vec::new();
        for (first_round, test) in waiting {
            budget.step("Trying invariants", record.passed.len(), all)?;
            let allowance = quiet.capped(effort.saturating_mul(CHECKS_PER_STATE));
            match (first_round <= round)
                .then(|| test.run(folded.each_ref().map(|b| &b.graph), &allowance))
            {
                Some(Ok(Some(difference))) => return Ok(Err(difference)),
                Some(Ok(None)) => record.passed.push(test),
                Some(Err(OutOfBudget::Memory)) => {}
                _ => unfinished.push((first_round, test)),
            }
        }
        waiting = unfinished;
        for part in 1..=20 {
            budget.step("Searching for moves", part - 1, 20)?;
            let until = effort / 20 * part;
            while let Some(search) = &mut diagrams
                && let Some(paths) = search.meeting(until, &quiet)?
            {
                let [there, back] =
                    [0, 1].map(|k| Untangling::along(&paths[k]).steps(graphs[k].names()));
                let bare = |steps: Vec<Step>| {
                    if graphs[0].has_flow() {
                        steps
                    } else {
                        steps.iter().filter_map(Step::bare).collect()
                    }
                };
                if let (Ok(there), Ok(back)) = (there, back)
                    && let Some(steps) = joined(graphs, [there, back].map(bare), &quiet)?
                {
                    return Ok(Ok(steps));
                }
            }
            record.diagrams = diagrams.as_ref().map_or(0, Search::count);
            while let Some(search) = &mut comtes
                && let Some(paths) = search.meeting(until, &quiet)?
            {
                if let Some(steps) = unless_stuck(proof(graphs, folded.clone(), &paths, &quiet))? {
                    return Ok(Ok(steps));
                }
            }
            record.comtes = comtes.as_ref().map_or(0, Search::count);
        }
        if effort > usize::MAX / 3 {
            break;
        }
        effort *= 3;
    }
    Err(OutOfBudget::Memory)
}

/// The steps from the first graph, and then those from the second, backwards.
fn joined(
    graphs: [&Graph; 2],
    [mut there, back]: [Vec<Step>; 2],
    budget: &Budget,
) -> Result<Option<Vec<Step>>, OutOfBudget> {
    there.extend(back.into_iter().rev().map(Step::reversed));
    let Some(steps) = shortened(graphs[0], there, budget)? else { return Ok(None) };
    let arrives = steps.last().map_or(graphs[0], Step::after).isomorphism_to(graphs[1], budget)?;
    Ok(arrives.map(|_| steps))
}

fn proof(
    graphs: [&Graph; 2],
    mut builders: [Builder; 2],
    paths: &[Path<Table>; 2],
    budget: &Budget,
) -> Result<Vec<Step>, Halt> {
    builders.iter_mut().zip(paths).try_for_each(|(builder, path)| builder.follow(path))?;
    let ([there, back], table) = (builders, paths[0].1);
    let mut goals = matchings(table, paths[1].1, &back.graph, budget)?.ok_or(Halt::NoMove)?;
    goals.sort_by_cached_key(|goal| {
        there.arrows().filter(|arrow| !goal.contains_key(arrow)).count()
    });
    let mut best: Option<Vec<Step>> = None;
    for (goal, tried) in goals.iter().zip(0..) {
        let shared = there.arrows().filter(|arrow| goal.contains_key(arrow)).map(Some);
        for favorite in [None].into_iter().chain(shared.take(MOST_FAVORITES)) {
            if best
                .as_ref()
                .is_some_and(|best| tried >= MOST_FAVORITES || best.len() == there.steps.len())
            {
                break;
            }
            let mut builder = there.clone();
            builder.favorite = favorite;
            if unless_stuck(builder.reach(table, goal))?.is_some()
                && best.as_ref().is_none_or(|best| builder.steps.len() < best.len())
            {
                best = Some(builder.steps);
            }
        }
    }
    joined(graphs, [best.ok_or(Halt::NoMove)?, back.steps], budget)?.ok_or(Halt::NoMove)
}

/// The graph, whose saturated table is `theirs`, as a part of `mine` in several ways.
fn matchings(
    mine: &Table,
    theirs: &Table,
    graph: &Graph,
    budget: &Budget,
) -> Result<Option<Vec<FxHashMap<Triple, i64>>>, OutOfBudget> {
    let normals = mine.normal(budget)?.zip(theirs.normal(budget)?);
    let Some((own, other)) = normals.filter(|_| mine.size == theirs.size) else { return Ok(None) };
    let mut numberings = vec![other.numbers];
    for done in 0..MOST_MATCHINGS {
        let Some(numbers) = numberings.get(done).cloned() else { break };
        for turned in other.symmetries.iter().map(|symmetry| turned(&numbers, symmetry)) {
            numberings.extend((!numberings.contains(&turned)).then_some(turned));
        }
    }
    let mut vertex_numbered: Numbering = vec![0; mine.size];
    own.numbers
        .iter()
        .zip(0..)
        .for_each(|(&number, vertex)| vertex_numbered[usize::from(number)] = vertex);
    let part = |numbers: &Numbering| {
        let image = |arrow| renumbered(renumbered(triple(arrow), numbers), &vertex_numbered);
        graph.arrows().iter().map(|arrow| (image(arrow), arrow.flow)).collect()
    };
    Ok(Some(numberings.iter().take(MOST_MATCHINGS).map(part).collect()))
}
