//! The homology and cohomology groups of a graph.

use crate::homology::{AbelianGroup, Complex, Homology, Theory, Variance};
use crate::quandle::Group;
use crate::{Budget, Graph, OutOfBudget};

/// Which groups [`homology`] computes. The default is H_n of the whole complex, over ℤ.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct HomologyOptions {
    /// Takes the quotient complex, which only a q-graph has.
    pub quotient: bool,
    /// Takes cohomology.
    pub cohomology: bool,
    /// The coefficients are ℤ modulo this, or ℤ if it is 0.
    pub modulus: u32,
}

/// Why there are no groups.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum HomologyError {
    /// The quotient was asked of a graph that is no q-graph. The text says why it is none.
    #[error("the quotient needs a q-graph, but {0}")]
    NoQGraph(String),
    /// The budget was spent.
    #[error(transparent)]
    OutOfBudget(#[from] OutOfBudget),
}

/// The groups of the degrees 1 through `up_to`. Moves can change them.
///
/// ```
/// use comte::{Budget, HomologyOptions};
///
/// let dihedral = comte::read_target("dihedral:3")?.graph();
/// let mut options = HomologyOptions::default();
/// options.quotient = true;
///
/// let groups = comte::homology(&dihedral, 3, options, &Budget::unlimited())?;
/// assert_eq!(Vec::from_iter(groups.iter().map(ToString::to_string)), ["ℤ", "0", "ℤ/3"]);
/// assert_eq!((groups[0].rank(), groups[2].torsion()[0].to_i64()), (1, Some(3)));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn homology(
    graph: &Graph,
    up_to: usize,
    options: HomologyOptions,
    budget: &Budget,
) -> Result<Vec<AbelianGroup>, HomologyError> {
    let theory = if options.quotient { Theory::Quotient } else { Theory::Full };
    let variance = if options.cohomology { Variance::Cohomology } else { Variance::Homology };
    let coefficients = Group(vec![options.modulus.into()]);

    let complex = Complex::new(graph, theory)
        .map_err(|obstacle| HomologyError::NoQGraph(obstacle.reason.replace('$', "")))?;
    let mut homology = Homology::new(complex);
    (0..up_to).map(|_| Ok(homology.next_degree(budget)?.group(variance, &coefficients))).collect()
}
