//! The user's files.

use gloo::timers::callback::Timeout;
use js_sys::{Array, Uint8Array};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{Blob, BlobPropertyBag, File, HtmlElement, HtmlInputElement, TextDecoder, Url};
use yew::prelude::*;

use crate::notation::{MAX_BYTES, TOO_LONG, encoding_of};

/// Gets a file's text, or why there is none.
pub type Taker = Callback<Result<String, String>>;

pub fn chooser(words: &'static str, take: Taker) -> Html {
    any_chooser(words, Callback::from(move |file| read(file, take.clone())))
}

/// For a file that need not be text.
pub fn any_chooser(words: &'static str, take: Callback<File>) -> Html {
    let onchange = move |event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        input.files().and_then(|files| files.get(0)).into_iter().for_each(|file| take.emit(file));
        // Otherwise the same file, once mended, could not be chosen again.
        input.set_value("");
    };
    html! { <label class="file">{ words }<input type="file" {onchange} /></label> }
}

pub fn read(file: File, take: Taker) {
    if file.size() > MAX_BYTES as f64 {
        return take.emit(Err(format!("{}: {TOO_LONG}", file.name())));
    }
    yew::platform::spawn_local(async move {
        take.emit(text_of(&file).await.map_err(|_| format!("{} could not be read.", file.name())));
    });
}

async fn text_of(file: &File) -> Result<String, JsValue> {
    let bytes = Uint8Array::new(&file.array_buffer().await?).to_vec();
    TextDecoder::new_with_label(encoding_of(&bytes))?.decode_with_u8_array(&bytes)
}

/// Downloads what is at a `data:` or `blob:` address.
pub fn offer(name: &str, address: &str) -> Result<(), JsValue> {
    let anchor: HtmlElement = gloo::utils::document().create_element("a")?.unchecked_into();
    anchor.set_attribute("href", address)?;
    anchor.set_attribute("download", name)?;
    anchor.click();
    Ok(())
}

pub fn offer_text(name: &str, text: &str) -> Result<(), JsValue> {
    offer_bytes(name, text.as_bytes())
}

pub fn offer_bytes(name: &str, bytes: &[u8]) -> Result<(), JsValue> {
    // With no type, browsers add `.txt` to the name.
    let address = address_of(bytes, "application/octet-stream")?;
    let outcome = offer(name, &address);
    // Safari fetches it only after the click has returned.
    Timeout::new(60_000, move || _ = Url::revoke_object_url(&address)).forget();
    outcome
}

/// A `blob:` address, which the caller must revoke.
pub fn address_of(bytes: &[u8], media_type: &str) -> Result<String, JsValue> {
    let options = BlobPropertyBag::new();
    options.set_type(media_type);
    let blob = Blob::new_with_u8_array_sequence_and_options(
        &Array::of1(&Uint8Array::from(bytes)),
        &options,
    )?;
    Url::create_object_url_with_blob(&blob)
}
