//! The table of knots and links, and the polynomials of diagrams that tell its entries apart.

mod conway;
mod entries;
mod identify;
mod jones;
mod names;
mod polynomial;

pub(crate) use entries::{CREDIT, Entry, SCOPE, entries};
pub(crate) use identify::{Summary, identify, phrases};
pub(crate) use names::{common_names, find, search, spelling};
pub(crate) use polynomial::Polynomial;

#[cfg(test)]
pub(crate) mod tests;
