//! The sum [G, S], an invariant's value on it, and the search for a proof that its degree is high.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use crate::Budget;
use crate::algebra::Formula;
use crate::finite_type::{Measure, Term, expand, search_degree};
use crate::query::measure::Measurement;
use crate::query::question::{Question, SharedGraph};
use crate::query::value::Computed;

/// In terms of sums [G, S]. It takes a few seconds.
const DEGREE_EFFORT: usize = 200_000;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub(crate) struct Expansion(pub SharedGraph);

impl Question for Expansion {
    type Answer = Vec<Term>;

    fn answer(&self, budget: &Budget) -> Computed<Vec<Term>> {
        expand(&self.0, budget)
    }
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub(crate) struct ValueOnSum {
    pub graph: SharedGraph,
    pub measurement: Measurement,
}

impl Question for ValueOnSum {
    /// There is none if it needs a flow that balances, and the graph lacks one.
    type Answer = Option<Formula>;

    fn answer(&self, budget: &Budget) -> Computed<Self::Answer> {
        self.measurement.of_sum(&self.graph, budget)
    }
}

/// Looks for a counterexample to “its degree is at most this”.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub(crate) struct DegreeSearch {
    pub measurement: Measurement,
    pub degree: usize,
}

#[derive(Serialize, Deserialize)]
pub(crate) enum DegreeFinding {
    /// With the value on its sum.
    Counterexample(SharedGraph, Formula),
    /// `covered` has numbers of vertices, each with the number of arrows up to which all were tried.
    Nothing { tried: usize, covered: Vec<(usize, usize)> },
}

impl Question for DegreeSearch {
    type Answer = DegreeFinding;

    fn answer(&self, budget: &Budget) -> Computed<DegreeFinding> {
        let search = search_degree(&self.measurement, self.degree, DEGREE_EFFORT, budget)?;
        Ok(match search.counterexample {
            Some((graph, value)) => DegreeFinding::Counterexample((&Rc::new(graph)).into(), value),
            None => DegreeFinding::Nothing { tried: search.tried, covered: search.covered },
        })
    }
}
