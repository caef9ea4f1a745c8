//! What is open, and where it is kept.
//!
//! The user works on a document, a lesson or an exercise. A document is kept in the browser's
//! storage, and work on an exercise in the page's address. [`Session`] decides which, and reaches
//! both only through a [`Host`], so that tests can stand in for the browser.

pub mod address;
mod current;
mod host;
mod link;
mod preferences;
pub mod storage;

pub use current::{Change, Guide, Session};
pub use host::{Host, NotStored, Store};
pub use preferences::further_sections;

#[cfg(test)]
mod tests;
