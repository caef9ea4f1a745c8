//! Which entries of the table a diagram's polynomials are consistent with.

use std::fmt;
use std::sync::OnceLock;

use serde::{Deserialize, Serialize};

use super::conway::{Field, conway};
use super::jones::jones;
use super::{Entry, Polynomial, common_names, entries};
use crate::graph::names;
use crate::link::GaussDiagram;
use crate::{Budget, Laurent, OutOfBudget, invariants};

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Identification {
    pub jones: Polynomial,
    /// A virtual diagram has none.
    pub conway: Option<Polynomial>,
    /// Every entry that these do not rule out. The link may well be none of them.
    pub candidates: Vec<Candidate>,
}

/// An identification as it is printed, and as it passes between threads.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Summary {
    pub candidates: Vec<Candidate>,
    pub jones: String,
    pub conway: Option<String>,
}

impl Identification {
    pub fn summary(self) -> Summary {
        let Self { jones, conway, candidates } = self;
        Summary { candidates, jones: jones.to_string(), conway: conway.map(|c| c.to_string()) }
    }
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

impl fmt::Display for Candidate {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let common = common_names(&self.name).next().map(|name| format!(" ({name})"));
        let name = format!("{}{}{}", self.name, self.orientation, common.unwrap_or_default());
        match self.mirror {
            Some(false) => f.write_str(&name),
            Some(true) => write!(f, "the mirror image of {name}"),
            None => write!(f, "{name} or its mirror image"),
        }
    }
}

/// Compares the number of components and the Jones and Conway polynomials. For a virtual diagram,
/// Δ_1 stands in for the last. The diagram needs at least one component.
pub(crate) fn identify(
    link: &GaussDiagram,
    budget: &Budget,
) -> Result<Identification, OutOfBudget> {
    let (own_jones, own_delta) = (jones(link, budget)?, delta(link, budget)?);
    let own_conway = link.is_planar().then(|| conway(link, &own_delta, budget)).transpose()?;
    let key = Key::new(link, SIEVE.value(&own_delta, MINUS_ONE));
    let mut candidates = Vec::new();
    for &(_, entry) in keyed_entries().iter().filter(|(known, _)| *known == key) {
        let diagram = entry.diagram();
        if delta(&diagram, budget)? != own_delta {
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

fn delta(link: &GaussDiagram, budget: &Budget) -> Result<Laurent, OutOfBudget> {
    let polynomials = invariants::alexander_polynomials(&link.comte(names::standard()), budget)?;
    Ok(polynomials.into_iter().nth(1).unwrap_or_default())
}

const SIEVE: Field = Field::SMALLEST;
const MINUS_ONE: u64 = SIEVE.0 - 1;

/// Cheap invariants, which leave only a few entries whose polynomials must be computed.
#[derive(PartialEq)]
struct Key {
    components: usize,
    /// Δ_1(−1) modulo a prime, up to sign.
    determinant: u64,
}

impl Key {
    fn new(link: &GaussDiagram, determinant: u64) -> Self {
        let determinant = determinant.min(SIEVE.0 - determinant);
        Self { components: link.components.len(), determinant }
    }
}

fn keyed_entries() -> &'static [(Key, Entry)] {
    static KEYED: OnceLock<Vec<(Key, Entry)>> = OnceLock::new();
    let keyed = |entry: Entry| {
        let diagram = entry.diagram();
        let determinant = SIEVE.minor(&diagram, MINUS_ONE, &Budget::unlimited());
        (Key::new(&diagram, determinant.expect("an entry is small")), entry)
    };
    KEYED.get_or_init(|| entries().map(keyed).collect())
}
