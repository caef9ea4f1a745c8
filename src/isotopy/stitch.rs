//! Joins steps that follow each other only up to isomorphism.

use std::collections::{BTreeSet, HashMap};

use super::search::digest;
use crate::graph::{Graph, names};
use crate::moves::Step;
use crate::{Budget, OutOfBudget};

/// With more vertices and arrows in all steps together, detours are not looked for.
const MOST_ITEMS_TO_SHORTEN: usize = 300_000;

/// The same steps from `start`, each with the names that the one before it left. `None` if one
/// starts from a graph that is not isomorphic to that.
pub(crate) fn stitch(
    start: &Graph,
    steps: Vec<Step>,
    budget: &Budget,
) -> Result<Option<Vec<Step>>, OutOfBudget> {
    let mut stitched: Vec<Step> = Vec::new();
    // The last step's graph under its old names, and what those have become.
    let mut known: (Graph, HashMap<String, String>) =
        (start.clone(), start.names().iter().map(|name| (name.clone(), name.clone())).collect());
    for step in steps {
        budget.check()?;
        let (here, before) = (stitched.last().map_or(start, Step::after), step.before());
        let mut renaming = if before.is_same_up_to_order(&known.0) {
            known.1
        } else {
            let Some(images) = before.isomorphism_to(here, budget)? else { return Ok(None) };
            let images = images.into_iter().map(|image| here.name(image).to_owned());
            before.names().iter().cloned().zip(images).collect()
        };
        let old: BTreeSet<&String> = before.names().iter().collect();
        if let Some(new) = step.after().names().iter().find(|name| !old.contains(name)) {
            let fresh = || {
                names::unused(start.names().iter().chain(here.names())).next().unwrap_or_default()
            };
            renaming.insert(
                new.clone(),
                if here.vertex(new).is_none() { new.clone() } else { fresh() },
            );
        }
        let after = step.after().clone();
        stitched.push(step.renamed(|name| renaming[name].clone()));
        known = (after, renaming);
    }
    Ok(Some(stitched))
}

/// As [`stitch`], without any stretch that comes back to a graph that was there before.
pub(super) fn shortened(
    start: &Graph,
    steps: Vec<Step>,
    budget: &Budget,
) -> Result<Option<Vec<Step>>, OutOfBudget> {
    let size = |step: &Step| step.after().names().len() + step.after().arrows().len();
    if steps.iter().map(size).sum::<usize>() > MOST_ITEMS_TO_SHORTEN {
        return stitch(start, steps, budget);
    }
    let (mut forms, mut kept) = (vec![digest(&start.canonical_form(budget)?)], Vec::new());
    for step in steps {
        let form = digest(&step.after().canonical_form(budget)?);
        match forms.iter().position(|&known| known == form) {
            Some(place) => _ = (forms.truncate(place + 1), kept.truncate(place)),
            None => _ = (forms.push(form), kept.push(step)),
        }
    }
    stitch(start, kept, budget)
}
