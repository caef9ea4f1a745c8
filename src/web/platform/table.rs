//! Fetches the table above 10 crossings. The site has it as a file, and the one-file copy inside.
//! `start.js` puts it inside the site's page too, once the service worker has it.

use std::cell::{OnceCell, RefCell};

use gloo::utils::{document, window};
use js_sys::Promise;
use wasm_bindgen::prelude::*;
use web_sys::{Response, XmlHttpRequest};

use crate::formats::packing;
use crate::table::{self, NotFetched};

thread_local! {
    static TEXT: OnceCell<JsValue> = const { OnceCell::new() };
    /// All who need the table while it is on its way share one download.
    static DOWNLOAD: RefCell<Option<Promise>> = const { RefCell::new(None) };
}

/// For a worker, once it has been fetched.
pub fn text() -> Option<JsValue> {
    TEXT.with(|text| text.get().cloned())
}

fn attribute(name: &str) -> Option<String> {
    document().get_element_by_id("large-table")?.get_attribute(name)
}

fn unpack(packed: Option<String>) -> Result<(), NotFetched> {
    if text().is_none() {
        let text = packing::unpack(&packed.ok_or(NotFetched)?).map_err(|_| NotFetched)?;
        TEXT.with(|kept| _ = kept.set(text.as_str().into()));
        table::supply(text);
    }
    Ok(())
}

pub async fn fetch() -> Result<(), NotFetched> {
    if text().is_some() || unpack(attribute("content")).is_ok() {
        return Ok(());
    }
    let address = attribute("data-address").ok_or(NotFetched)?;
    let download = DOWNLOAD.with_borrow_mut(|download| {
        download.get_or_insert_with(|| download_from(&address)).clone()
    });
    let packed = download.await;
    DOWNLOAD.take();
    unpack(packed.ok().and_then(|packed| packed.as_string()))
}

fn download_from(address: &str) -> Promise {
    let response = window().fetch_with_str(address);
    js_sys::futures::future_to_promise(async move {
        response.await?.unchecked_into::<Response>().text()?.await
    })
}

/// Reading a name gives its answer at once, in every box and in `window.comte.load`. So the first
/// name from the large part holds the page until that has come.
pub fn fetch_on_demand() {
    table::fetch_with(|| {
        let from_the_host = |address: String| {
            let request = XmlHttpRequest::new().ok()?;
            request.open_with_async("GET", &address, false).ok()?;
            request.send().ok()?;
            request.response_text().ok()?
        };
        // If this fails, the reader says so.
        if unpack(attribute("content")).is_err() {
            let _ = unpack(attribute("data-address").and_then(from_the_host));
        }
    });
}
