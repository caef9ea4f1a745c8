//! A pairing, from the texts of its chain and its cochain.

use super::ReadError;
use super::chains::Sum;
use crate::graph::Graph;
use crate::homology::{Complex, Pairing, built_in_cochain, flow_chain};
use crate::quandle::{Group, Target};
use crate::{Budget, OutOfBudget};

#[derive(Debug, thiserror::Error)]
pub(crate) enum PairingError {
    #[error("in the chain, {0}")]
    Chain(ReadError),
    #[error("in the cochain, {0}")]
    Cochain(ReadError),
    #[error("{0}")]
    Mismatch(String),
    #[error(transparent)]
    OutOfBudget(#[from] OutOfBudget),
}

pub(crate) struct PairingText<'a> {
    /// Without one, it is the source's flow.
    pub chain: Option<&'a str>,
    /// With the group of its values. Without one, it is the cocycle that the target brings.
    pub cochain: Option<(&'a str, Group)>,
}

impl PairingText<'_> {
    /// `graph` is the target's.
    pub fn read<'a>(
        self,
        source: &'a Graph,
        (target, graph): (Option<&Target>, &'a Graph),
        budget: &Budget,
    ) -> Result<Pairing<'a>, PairingError> {
        let chain = self.chain.map(|text| Sum::read(text, source, 1)).transpose();
        let chain = chain.map_err(PairingError::Chain)?;
        let cochain =
            self.cochain.map(|(text, group)| Ok((Sum::read(text, graph, group.0.len())?, group)));
        let cochain = cochain.transpose().map_err(PairingError::Cochain)?;
        let degrees = [chain.as_ref(), cochain.as_ref().map(|(sum, _)| sum)];
        let degree = match degrees.map(|sum| sum.map_or(Some(2), Sum::degree)) {
            [Some(a), Some(b)] if a != b => {
                return Err(PairingError::Mismatch(format!(
                    "the chain has degree {a}, and the cochain has degree {b}"
                )));
            }
            [a, b] => a.or(b).unwrap_or(2),
        };
        let (mut from, mut into) = (Complex::full(source), Complex::full(graph));
        from.reach(degree, budget)?;
        into.reach(degree, budget)?;
        let missing = |cause: &str| PairingError::Mismatch(cause.into());
        let chain = match chain {
            Some(sum) => sum.chain(&from).map_err(PairingError::Chain)?,
            None if source.has_flow() => flow_chain(&from),
            None => return Err(missing("a chain is needed, since the graph has no flow")),
        };
        let cochain =
            match cochain {
                Some((sum, group)) => sum.cochain(&into, group).map_err(PairingError::Cochain)?,
                None => (target.and_then(|target| built_in_cochain(target, &into))).ok_or_else(
                    || missing("a cochain is needed, since the target brings no cocycle"),
                )?,
            };
        Ok(Pairing { source: from, target: into, degree, chain, cochain })
    }
}
