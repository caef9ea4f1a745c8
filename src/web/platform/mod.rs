//! The browser's services, in the project's own types. Nothing here draws a part of the page.

pub mod browser;
pub mod clipboard;
pub mod files;
mod fragment;
pub mod keys;
pub mod painter;
pub mod photo;
pub mod recorder;
pub mod runs;
pub mod table;
pub mod worker;
