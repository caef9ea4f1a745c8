//! The root of the page, and all that ties it to the window.

mod api;
pub mod app;
pub mod crash;
mod events;
mod footer;
mod header;
mod intake;
mod timeline;
