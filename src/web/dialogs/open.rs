//! The box that takes a paste or a file.

use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use crate::editor::{Action, Editor};
use crate::notation::is_blank;
use crate::web::files;
use crate::web::text_view::explanation;
use crate::web::widgets::refusal;

#[derive(PartialEq, Properties)]
pub struct OpenBoxProps {
    pub choose: Callback<Action>,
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
    let take = Callback::from(move |text: Result<String, String>| match text {
        Ok(text) => open.emit(text),
        Err(cause) => report.set(refusal(&cause)),
    });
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
                { files::chooser("Choose a file…", take) }
                <div class="spacer" />
                <button class="primary" onclick={submit.reform(|_| ())}>{ "Open" }</button>
            </div>
        </>
    }
}
