//! The user's files.

use js_sys::Uint8Array;
use wasm_bindgen::JsValue;
use web_sys::{File, HtmlInputElement, TextDecoder};
use yew::prelude::*;

use crate::notation::{MAX_BYTES, TOO_LONG, encoding_of};

/// Gets a file's text, or why there is none.
pub type Taker = Callback<Result<String, String>>;

pub fn chooser(words: &'static str, take: Taker) -> Html {
    let onchange = move |event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        input
            .files()
            .and_then(|files| files.get(0))
            .into_iter()
            .for_each(|file| read(file, take.clone()));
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
