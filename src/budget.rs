//! A limit on long computations.

/// Tells a long computation when to give up.
pub struct Budget {
    is_spent: Box<dyn Fn() -> bool>,
}

/// A computation stopped before it had an answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum OutOfBudget {
    /// The budget was spent.
    #[error("it ran out of time")]
    Time,
    /// The work would not fit in memory.
    #[error("its matrix is too large for memory")]
    Memory,
}

impl Budget {
    /// Never gives up.
    pub fn unlimited() -> Self {
        Self::until(|| false)
    }

    /// Gives up once `is_spent` returns true. It is asked often, so it should be quick.
    pub fn until(is_spent: impl Fn() -> bool + 'static) -> Self {
        Self { is_spent: Box::new(is_spent) }
    }

    pub(crate) fn check(&self) -> Result<(), OutOfBudget> {
        if (self.is_spent)() { Err(OutOfBudget::Time) } else { Ok(()) }
    }
}
