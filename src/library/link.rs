//! Link diagrams, classical and virtual, by their codes.

use std::fmt;

use crate::graph::names;
use crate::link::GaussDiagram;
use crate::notation::{self, Format, Subject, WriteError, Written};
use crate::{Budget, Comte, Integer, OutOfBudget, Reading, table};

/// An oriented link diagram, without a drawing. It may be virtual.
///
/// ```
/// use comte::{Budget, Code};
///
/// let trefoil = comte::read("braid: 1 1 1")?.link().expect("a braid closes to a link");
/// assert_eq!((trefoil.crossings(), trefoil.components()), (3, 1));
/// assert_eq!(trefoil.write(Code::Dt)?.text, "4 6 2\n");
///
/// let budget = Budget::unlimited();
/// assert_eq!(trefoil.jones(&budget)?.to_string(), "-t^4 + t^3 + t");
/// assert_ne!(trefoil.jones(&budget)?, trefoil.mirrored().jones(&budget)?);
/// assert_eq!(trefoil.conway(&budget)?, trefoil.mirrored().conway(&budget)?);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Link(pub(crate) GaussDiagram);

/// A notation in which a link can be written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Code {
    /// A planar diagram code.
    Pd,
    /// A Dowker–Thistlethwaite code.
    Dt,
    /// A Gauss code without signs.
    Gauss,
    /// A signed Gauss code, which loses nothing.
    SignedGauss,
}

/// A Jones or Conway polynomial. It prints as `-t^(5/2) - t^(1/2)` or `z^2 + 1`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct LinkPolynomial(table::Polynomial);

impl LinkPolynomial {
    /// The terms as (twice the exponent, coefficient), highest first.
    pub fn terms(&self) -> impl Iterator<Item = (i64, Integer)> + '_ {
        self.0.terms()
    }
}

impl fmt::Display for LinkPolynomial {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl Reading {
    /// The link, if the text was one and not a graph.
    pub fn link(&self) -> Option<Link> {
        self.link.clone().filter(|link| !link.components.is_empty()).map(Link)
    }
}

impl Link {
    /// The number of classical crossings.
    pub fn crossings(&self) -> usize {
        self.0.positive.len()
    }

    /// The number of components.
    pub fn components(&self) -> usize {
        self.0.components.len()
    }

    /// Whether it cannot be drawn without virtual crossings.
    pub fn is_virtual(&self) -> bool {
        !self.0.is_planar()
    }

    /// Its reflection in the plane.
    #[must_use]
    pub fn mirrored(&self) -> Self {
        Self(self.0.reflected())
    }

    /// A vertex for each arc, and an arrow for each crossing.
    pub fn comte(&self) -> Comte {
        Comte::new(self.0.comte(names::standard())).expect("each arc has one start and one end")
    }

    /// Its code, with notes on whatever that code loses.
    pub fn write(&self, code: Code) -> Result<Written, WriteError> {
        let format = match code {
            Code::Pd => Format::Pd,
            Code::Dt => Format::Dt,
            Code::Gauss => Format::Gauss,
            Code::SignedGauss => Format::SignedGauss,
        };
        notation::write(format, Subject { graph: self.comte().graph(), link: Some(&self.0) })
    }

    /// The Jones polynomial, which is 1 for the unknot.
    pub fn jones(&self, budget: &Budget) -> Result<LinkPolynomial, OutOfBudget> {
        table::jones(&self.0, budget).map(LinkPolynomial)
    }

    /// The Conway polynomial. A virtual diagram has none.
    pub fn conway(&self, budget: &Budget) -> Result<Option<LinkPolynomial>, OutOfBudget> {
        if self.is_virtual() {
            return Ok(None);
        }
        let delta = table::delta(&self.0, budget)?;
        Ok(Some(LinkPolynomial(table::conway(&self.0, &delta, budget)?)))
    }
}
