//! The box that takes a paste or a file.

use js_sys::Uint8Array;
use wasm_bindgen::JsValue;
use web_sys::{File, HtmlInputElement, HtmlTextAreaElement, TextDecoder};
use yew::platform::spawn_local;
use yew::prelude::*;

use crate::editor::{Action, Editor};
use crate::notation::{MAX_BYTES, TOO_LONG, encoding_of, is_blank};
use crate::web::text_view::explanation;

#[derive(PartialEq, Properties)]
pub struct OpenBoxProps {
    pub choose: Callback<Action>,
}

fn refusal(words: &str) -> Html {
    html! { <p class="refusal" role="alert">{ words }</p> }
}

#[component]
pub fn OpenBox(props: &OpenBoxProps) -> Html {
    let area = use_node_ref();
    let problem = use_state(Html::default);
    let (choose, report) = (props.choose.clone(), problem.setter());
    let open = Callback::from(move |text: String| match crate::read(&text) {
        _ if is_blank(&text) => report.set(refusal("There is nothing to open yet.")),
        Err(error) => report.set(explanation(&error, &text)),
        Ok(reading) => match Editor::opening(reading) {
            Ok(action) => choose.emit(action),
            Err(cause) => report.set(refusal(&cause)),
        },
    });
    let typed = area.clone();
    let submit = open.reform(move |()| {
        typed.cast::<HtmlTextAreaElement>().map(|a| a.value()).unwrap_or_default()
    });
    let onkeydown = submit.filter_reform(|event: KeyboardEvent| {
        (event.key() == "Enter" && (event.ctrl_key() || event.meta_key())).then_some(())
    });
    let report = problem.setter();
    let onchange = move |event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        let Some(file) = input.files().and_then(|files| files.get(0)) else { return };
        // Otherwise the same file, once mended, could not be chosen again.
        input.set_value("");
        let (open, report) = (open.clone(), report.clone());
        spawn_local(async move {
            if file.size() > MAX_BYTES as f64 {
                return report.set(refusal(&format!("{}: {TOO_LONG}", file.name())));
            }
            match text_of(&file).await {
                Ok(text) => open.emit(text),
                Err(_) => report.set(refusal(&format!("{} could not be read.", file.name()))),
            }
        });
    };
    html! {
        <>
            <p class="quiet">
                { "A PD code such as " }<code>{ "[[1,5,2,4],[3,1,4,6],[5,3,6,2]]" }</code>
                { ", or a graph such as " }<code>{ "a -c,1-> b; b -c,1-> a" }</code>{ "." }
            </p>
            <textarea
                ref={area}
                aria-label="Code or graph"
                rows="7"
                spellcheck="false"
                autocapitalize="off"
                onkeydown={move |event| _ = onkeydown.emit(event)}
            />
            { (*problem).clone() }
            <div class="row">
                <label class="file">{ "Choose a file…" }<input type="file" {onchange} /></label>
                <div class="spacer" />
                <button class="primary" onclick={submit.reform(|_| ())}>{ "Open" }</button>
            </div>
        </>
    }
}

async fn text_of(file: &File) -> Result<String, JsValue> {
    let bytes = Uint8Array::new(&file.array_buffer().await?).to_vec();
    TextDecoder::new_with_label(encoding_of(&bytes))?.decode_with_u8_array(&bytes)
}
