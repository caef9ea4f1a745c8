//! Which entries of the table a diagram's polynomials are consistent with.

use serde::{Deserialize, Serialize};

use super::conway::{Field, conway};
use super::jones::jones;
use super::{Entry, Polynomial, common_names, entries};
use crate::graph::names;
use crate::link::GaussDiagram;
use crate::sorting::SharedSort;
use crate::{Budget, Integer, Laurent, OutOfBudget, invariants};

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Identification {
    pub jones: Polynomial,
    /// A virtual diagram has none.
    pub conway: Option<Polynomial>,
    /// Every entry that these do not rule out. The link may well be none of them.
    pub candidates: Vec<Candidate>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Candidate {
    pub name: String,
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub orientation: String,
    /// Whether it is the entry's mirror image that fits; `None` if both do.
    pub mirror: Option<bool>,
}

impl Candidate {
    /// From whether the entry fits, and whether its mirror image does.
    pub(super) fn new(entry: Entry, plain: bool, mirror: bool) -> Option<Self> {
        (plain || mirror).then(|| Self {
            name: entry.name.into(),
            orientation: entry.orientation.into(),
            mirror: (plain != mirror).then_some(mirror),
        })
    }
}

/// The candidates in words. A link's orientations that fit alike share a phrase.
pub(crate) fn phrases(candidates: &[Candidate]) -> Vec<String> {
    let phrase = |alike: &[Candidate]| {
        let Candidate { name, mirror, .. } = &alike[0];
        let orientations: Vec<&str> = alike.iter().map(|c| c.orientation.as_str()).collect();
        let common = common_names(name).next().map(|name| format!(" ({name})")).unwrap_or_default();
        let is_every = alike.len() == 1 << orientations[0].matches(['0', '1']).count();
        let name = if is_every && alike.len() > 1 {
            format!("{name}{common} in any orientation")
        } else {
            format!("{name}{}{common}", orientations.join(" or "))
        };
        match mirror {
            Some(false) => name,
            Some(true) => format!("the mirror image of {name}"),
            None => format!("{name} or its mirror image"),
        }
    };
    let mut sorted = candidates.to_vec();
    for link in sorted.chunk_by_mut(|a, b| a.name == b.name) {
        link.shared_sort_by_key(|candidate| candidate.mirror);
    }
    sorted.chunk_by(|a, b| a.name == b.name && a.mirror == b.mirror).map(phrase).collect()
}

/// Compares the number of components and the Jones and Conway polynomials. For a virtual diagram,
/// Δ_1 stands in for the last. The diagram needs at least one component.
pub(crate) fn identify(
    link: &GaussDiagram,
    budget: &Budget,
) -> Result<Identification, OutOfBudget> {
    let (own_jones, own_delta) = (jones(link, budget)?, delta(link, budget)?);
    let own_conway = link.is_planar().then(|| conway(link, &own_delta, budget)).transpose()?;
    let key = key(&own_jones);
    let mut candidates = Vec::new();
    for entry in entries().filter(|entry| entry.key == key) {
        let diagram = entry.diagram();
        if diagram.components.len() != link.components.len()
            || delta(&diagram, budget)? != own_delta
        {
            continue;
        }
        let (jones, conway) = (jones(&diagram, budget)?, conway(&diagram, &own_delta, budget)?);
        let fits = |jones: &Polynomial, conway: &Polynomial| {
            *jones == own_jones && own_conway.as_ref().is_none_or(|own| own == conway)
        };
        let (plain, mirror) = (fits(&jones, &conway), fits(&jones.mirrored(), &conway.mirrored()));
        candidates.extend(Candidate::new(entry, plain, mirror));
    }
    Ok(Identification { jones: own_jones, conway: own_conway, candidates })
}

/// Δ_1 of the diagram's comte.
pub(crate) fn delta(link: &GaussDiagram, budget: &Budget) -> Result<Laurent, OutOfBudget> {
    let polynomials = invariants::alexander_polynomials(&link.comte(names::standard()), budget)?;
    Ok(polynomials.into_iter().nth(1).unwrap_or_default())
}

/// V(x) + V(1/x) at one point, modulo a prime, where x is the root of t. A link shares it with its
/// mirror image, and with only a few entries. `scripts/table.py` computes it from KnotInfo's V.
pub(super) fn key(jones: &Polynomial) -> u64 {
    const FIELD: Field = Field::SMALLEST;
    const POINT: u64 = 5;

    let order = FIELD.0 as i64 - 1;
    let power = |exponent: i64| FIELD.power(POINT, exponent.rem_euclid(order) as u64);
    let term = |(exponent, coefficient): (i64, Integer)| {
        FIELD.residue(&coefficient.0) * (power(exponent) + power(-exponent)) % FIELD.0
    };
    jones.terms().map(term).sum::<u64>() % FIELD.0
}
