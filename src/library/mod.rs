//! What an outside program sees of the layers below, where their own types are too intricate to
//! promise. `lib.rs` exports these.

pub(crate) mod builder;
pub(crate) mod homology;
pub(crate) mod isotopy;
pub(crate) mod link;
