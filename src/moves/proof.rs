//! Proofs, and their checker. It believes nothing but the graphs: for each step it finds the move
//! itself, among all moves of the named kind.

use super::{Move, MoveKind, Pattern, Step, find_with_halves};
use crate::graph::{FlowError, Graph};
use crate::sorting::SharedSort;
use crate::{Budget, OutOfBudget};

/// Moves that lead from one graph to another.
#[derive(Clone, Debug, PartialEq)]
pub struct Proof {
    pub(crate) start: Graph,
    pub(crate) steps: Vec<Step>,
    /// What the last result is isomorphic to, if the proof names its goal.
    pub(crate) end: Option<Graph>,
}

impl Proof {
    /// The graph before the first step.
    pub fn start(&self) -> &Graph {
        &self.start
    }

    /// Each starts from the last one's result, or from a graph isomorphic to it.
    pub fn steps(&self) -> &[Step] {
        &self.steps
    }

    /// The graph after the last step.
    pub fn result(&self) -> &Graph {
        self.steps.last().map_or(&self.start, Step::after)
    }

    /// Hands it to the checker, as if it had been read from a file.
    pub(crate) fn verify(&self, budget: &Budget) -> Result<(), Rejection> {
        let claim = |step: &Step| {
            let result = step.after().clone();
            Ok(Claim { kind: step.kind(), is_inverse: step.is_inverse(), result })
        };
        let steps = self.steps.iter().map(claim).collect();
        Claims { start: self.start.clone(), steps, end: self.end.clone() }.check(budget).map(drop)
    }
}

/// A step as a file has it.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Claim {
    pub kind: MoveKind,
    pub is_inverse: bool,
    pub result: Graph,
}

/// A proof that has not been checked. A claim that is not even well formed is held as the reason.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Claims {
    pub start: Graph,
    pub steps: Vec<Result<Claim, String>>,
    pub end: Option<Graph>,
}

/// Why the checker did not accept a proof. Steps count from 1.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Rejection {
    /// This step is no move of its kind. The text says why.
    #[error("step {0} is wrong: {1}")]
    Step(usize, String),
    /// The budget was spent at this step.
    #[error("step {0} was not checked: {1}")]
    Unfinished(usize, OutOfBudget),
    /// The first graph's flow does not balance.
    #[error("the start is no comte: {0}")]
    Start(FlowError),
}

impl Claims {
    pub fn check(&self, budget: &Budget) -> Result<Proof, Rejection> {
        self.start.check_balance().map_err(Rejection::Start)?;
        let (mut steps, mut here) = (Vec::new(), &self.start);
        for (claim, number) in self.steps.iter().zip(1..) {
            let wrong = |cause: String| Rejection::Step(number, cause);
            let Claim { kind, is_inverse, result } =
                claim.as_ref().map_err(|cause| wrong(cause.clone()))?;
            result.check_balance().map_err(|cause| wrong(cause.to_string()))?;
            let (larger, smaller) = if *is_inverse { (result, here) } else { (here, result) };
            let step = find(*kind, larger, smaller, budget)
                .map_err(|cause| Rejection::Unfinished(number, cause))?;
            let mark = if *is_inverse { "⁻¹" } else { "" };
            let step = step.ok_or_else(|| {
                wrong(format!("no {kind}{mark} leads to its result from the graph before it"))
            })?;
            steps.push(if *is_inverse { step.reversed() } else { step });
            here = result;
        }
        let next = steps.len() + 1;
        match self.end.as_ref().map(|end| here.isomorphism_to(end, budget)) {
            Some(Err(cause)) => Err(Rejection::Unfinished(next, cause)),
            Some(Ok(None)) => Err(Rejection::Step(
                next,
                "it is missing, for the steps stop short of the end".into(),
            )),
            _ => Ok(Proof { start: self.start.clone(), steps, end: self.end.clone() }),
        }
    }
}

/// A move that keeps the names is preferred to one that gives `smaller` only up to isomorphism.
fn find(
    kind: MoveKind,
    larger: &Graph,
    smaller: &Graph,
    budget: &Budget,
) -> Result<Option<Step>, OutOfBudget> {
    // Without flows, R3(a) is R3.
    let kind = if kind == MoveKind::R3a && !larger.has_flow() { MoveKind::R3 } else { kind };
    let mut flows: Vec<i64> = smaller.arrows().iter().map(|arrow| arrow.flow).collect();
    flows.shared_sort();
    flows.dedup();
    let variants = |found: Move| match found.0 {
        Pattern::R1 { arrow, kept } => vec![found.0, Pattern::R1 { arrow, kept: kept.opposite() }],
        Pattern::R2 { kept, folded, shared } => {
            vec![found.0, Pattern::R2 { kept: folded, folded: kept, shared }]
        }
        Pattern::R3b { square, .. } => {
            let old = larger.arrow(square.sides[0]).flow;
            flows.iter().map(|new| Pattern::R3b { square, amount: new - old }).collect()
        }
        other => vec![other],
    };
    for by_names in [true, false] {
        for found in find_with_halves(larger, 0)
            .take_while(|found| kind >= MoveKind::R3 || found.square().is_none())
        {
            budget.check()?;
            for pattern in if found.kind() == kind { variants(found) } else { Vec::new() } {
                let Ok(step) = Step::new(larger, Move(pattern)) else { continue };
                let made = step.after();
                if if by_names {
                    made.is_same_up_to_order(smaller)
                } else {
                    made.isomorphism_to(smaller, budget)?.is_some()
                } {
                    return Ok(Some(step));
                }
            }
        }
    }
    Ok(None)
}
