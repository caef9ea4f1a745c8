//! What the first release promised to scripts and to Rust programs. The recordings are in
//! `tests/data/release-1`, and the page's side is `tests/browser/release-1.test.mjs`.

mod commands;
#[path = "../common/mod.rs"]
mod common;
mod library;
