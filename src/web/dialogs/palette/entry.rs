//! The box for a table that is typed, pasted or taken from a file.

use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use crate::web::platform::files;

pub fn entry(
    name: &'static str,
    example: &'static str,
    text: &str,
    set: &Callback<String>,
    complain: &Callback<String>,
) -> Html {
    let oninput = set
        .reform(|event: InputEvent| event.target_unchecked_into::<HtmlTextAreaElement>().value());
    let (set, complain) = (set.clone(), complain.clone());
    let take = Callback::from(move |text| match text {
        Ok(text) => set.emit(text),
        Err(cause) => complain.emit(cause),
    });
    html! {
        <div class="entry">
            <textarea aria-label={name} placeholder={example} rows="5" spellcheck="false" autocapitalize="off" value={text.to_owned()} {oninput} />
            { files::chooser("File…", take) }
        </div>
    }
}
