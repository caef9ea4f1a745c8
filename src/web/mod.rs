//! The page. This module is public only for its binary, and is no part of the library.

mod address;
mod api;
mod app;
mod canvas;
mod crash;
mod dialogs;
mod draft;
mod events;
mod files;
mod footer;
mod gauss;
mod guide;
mod header;
mod inspector;
mod intake;
mod keys;
mod lab;
mod live;
mod math;
mod offers;
mod painter;
mod painting;
mod panel;
mod panes;
mod preferences;
mod reidemeister;
mod session;
mod simplify;
mod storage;
mod table;
mod terms;
mod text_view;
mod timeline;
mod widgets;
mod worker;

/// Starts the page; or, in a worker, does the job that the worker was made for.
pub fn main() {
    if web_sys::window().is_some() {
        yew::set_custom_panic_hook(crash::hook());
        yew::Renderer::<app::App>::new().render();
    } else {
        worker::serve();
    }
}
