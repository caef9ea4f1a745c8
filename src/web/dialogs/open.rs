//! The box that takes a name, a paste or a file.

use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use crate::web::page::Rejected;
use crate::web::platform::files::{self, Taker};

/// A longer file would take seconds to appear in the box.
const MOST_BYTES_SHOWN: usize = 200_000;

const SAMPLES: [(&str, &[&str]); 9] = [
    ("Name", &["8_19", "K11n34", "L6a4", "T(3,5)", "3_1#m3_1", "Whitehead link"]),
    ("PD code", &["[[1,5,2,4],[3,1,4,6],[5,3,6,2]]"]),
    ("DT code", &["4 6 8 2", "DT: cacbca.001"]),
    ("Gauss code", &["1 -2 3 -1 2 -3", "O1-O2-U1-U2-"]),
    ("Braid", &["braid: 1 -2 1 -2", "BR[3, {1,1,1}]", "aBaB"]),
    ("Tangles", &["Conway: 2 1 1 2", "P(-2,3,7)", "rational: 13/5"]),
    ("Other", &["grid: {5,2},{1,3},{2,4},{3,5},{4,1}", "signature: eabcdbadcvbZa"]),
    ("Graph", &["a -c,1-> b; b -c,1-> a"]),
    ("File", &[]),
];

#[derive(PartialEq, Properties)]
pub struct OpenBoxProps {
    pub rejected: Option<Rejected>,
    pub take: Taker,
    pub take_file: Callback<web_sys::File>,
}

#[component]
pub fn OpenBox(OpenBoxProps { rejected, take, take_file }: &OpenBoxProps) -> Html {
    let area = use_node_ref();
    let filled = area.clone();
    let fill = Callback::from(move |text: AttrValue| {
        if let Some(area) = filled.cast::<HtmlTextAreaElement>() {
            area.set_value(&text);
            let _ = area.focus();
        }
    });
    let (refill, text) = (fill.clone(), rejected.as_ref().map(|rejected| rejected.text.clone()));
    use_effect_with(text, move |text| {
        let is_worth_showing = |text: &AttrValue| (1..MOST_BYTES_SHOWN).contains(&text.len());
        text.clone().filter(is_worth_showing).into_iter().for_each(|text| refill.emit(text));
    });
    let typed = area.clone();
    let submit = take.reform(move |()| {
        Ok(typed.cast::<HtmlTextAreaElement>().map(|a| a.value()).unwrap_or_default())
    });
    let onkeydown = submit.filter_reform(|event: KeyboardEvent| {
        // A link on one line is finished. Anything else may go on in the next.
        let is_finished = || {
            let text = event.target_unchecked_into::<HtmlTextAreaElement>().value();
            !text.contains('\n') && crate::read(&text).is_ok_and(|reading| reading.link.is_some())
        };
        let is_asked = event.ctrl_key() || event.meta_key();
        let opens = event.key() == "Enter" && !event.shift_key() && (is_asked || is_finished());
        opens.then(|| event.prevent_default())
    });
    let kind = |(title, samples): (&str, &[&'static str])| {
        let sample = |&text: &&'static str| {
            html! { <button onclick={fill.reform(move |_| text.into())}><code>{ text }</code></button> }
        };
        html! {
            <>
                <dt>{ title }</dt>
                <dd class="row">
                    { for samples.iter().map(sample) }
                    if samples.is_empty() { { "A photograph or a figure (PNG, JPEG), any of these, rows of x y z, a saved document, or PLink's .lnk. Drop it anywhere on the page." } }
                </dd>
            </>
        }
    };
    html! {
        <>
            <textarea
                ref={area}
                aria-label="Code or graph"
                placeholder="Type or paste. The notation is detected."
                rows="5"
                spellcheck="false"
                autocapitalize="off"
                onkeydown={move |event| _ = onkeydown.emit(event)}
            />
            { rejected.as_ref().map(|rejected| rejected.problem.clone()) }
            <div class="row">
                { files::any_chooser("Choose a file…", take_file.clone()) }
                <div class="spacer" />
                <button class="primary" title="Ctrl+Enter" onclick={submit.reform(|_| ())}>{ "Open" }</button>
            </div>
            <dl class="samples">{ for SAMPLES.map(kind) }</dl>
        </>
    }
}
