//! What is on the screen as a link: to look at, to embed, or to solve.

use std::fmt::Write;
use std::rc::Rc;

use qrcodegen::{QrCode, QrCodeEcc};
use yew::prelude::*;

use crate::course::Task;
use crate::course::Workspace;
use crate::graph::Graph;
use crate::web::platform::browser;
use crate::web::widgets::controls::{
    CopyButton, Field, checkbox, choice, labeled, quiet, refusal, setter,
};

#[derive(PartialEq, Properties)]
pub struct ShareProps {
    pub workspace: Rc<Workspace>,
}

fn qr_code(link: &str) -> Html {
    let Ok(code) = QrCode::encode_text(link, QrCodeEcc::Low) else {
        return quiet(
            "This link is too long for a QR code, which holds 2,953 characters. Try it without the timeline.",
        );
    };
    let mut path = String::new();
    for (x, y) in (0..code.size()).flat_map(|y| (0..code.size()).map(move |x| (x, y))) {
        if code.get_module(x, y) {
            let _ = write!(path, "M{x},{y}h1v1h-1z");
        }
    }
    let side = code.size() + 8;
    html! { <svg class="qr" role="img" aria-label="The link as a QR code" viewBox={format!("-4 -4 {side} {side}")}><path d={path} /></svg> }
}

/// The link, and the one for embedding. `text` and `second` are what the lecturer typed for the task.
fn links(
    workspace: &Workspace,
    task: Option<Task>,
    has_timeline: bool,
    text: &str,
    second: &str,
) -> Result<[String; 2], Box<dyn std::error::Error>> {
    let mut shared = match task {
        None => workspace.clone(),
        Some(Task::Tell) => Task::Tell.set(workspace, text, crate::read(second)?.graph)?,
        Some(task) => task.set(workspace, text, Graph::default())?,
    };
    if !has_timeline {
        shared.screen.timeline = Default::default();
    }
    Ok([browser::link(&shared, "")?, browser::link(&shared, "?embed")?])
}

#[component]
pub fn ShareBox(ShareProps { workspace }: &ShareProps) -> Html {
    let (purpose, has_timeline) = (use_state(|| 0_usize), use_state(|| true));
    let (text, second) = (use_state(String::new), use_state(String::new));
    let task = purpose.checked_sub(1).map(|index| Task::ALL[index]);
    let links = links(workspace, task, *has_timeline, &text, &second);
    let purposes = ["This drawing".to_owned()]
        .into_iter()
        .chain(Task::ALL.map(|task| format!("An exercise: {}", task.title().to_lowercase())));
    let field = |name: &'static str, state: &UseStateHandle<String>| {
        html! { <Field class="wide" {name} placeholder={name} value={(**state).clone()} commit={setter(state)} /> }
    };
    let about = match () {
        () if workspace.is_solution => {
            "Send this link to your lecturer. It replays your solution, and checks it again."
        }
        () if workspace.exercise.is_some() || task.is_some() => {
            "Whoever opens this link gets the exercise, and can hand in a link in return."
        }
        () => {
            "The link itself holds the drawing, the timeline and the panel's choices. Nothing is sent anywhere."
        }
    };
    html! {
        <div class="halves share">
            <div class="outcome">
                if workspace.exercise.is_none() {
                    { labeled("Share", choice("Share", &Vec::from_iter(purposes), *purpose, setter(&purpose))) }
                    if task.is_some() {
                        { field("Your words for the students", &text) }
                    } else if workspace.screen.timeline.length() > 0.0 {
                        { checkbox("With the timeline", *has_timeline, setter(&has_timeline)) }
                    }
                    if task == Some(Task::Tell) {
                        { field("The second, as a name or code", &second) }
                        { crate::read(&second).ok().map(|reading| quiet(&reading.notes.join(" "))) }
                    }
                }
                { match &links {
                    Err(cause) => refusal(&cause.to_string()),
                    Ok([link, embedded]) => html! {
                        <>
                            { quiet(about) }
                            <textarea aria-label="The link" readonly=true rows="6" value={link.clone()} />
                            if link.starts_with("file:") {
                                { quiet("This page is a file. Others paste the link into their own copy of it, anywhere on the page.") }
                            }
                            <div class="row">
                                <CopyButton words="Copy the link" text={link.clone()} />
                                <CopyButton words="Copy as an iframe" text={format!(r#"<iframe src="{embedded}" title="comte" width="100%" height="520" allow="clipboard-write; fullscreen"></iframe>"#)} />
                            </div>
                        </>
                    },
                } }
            </div>
            <div>{ links.ok().map(|[link, _]| qr_code(&link)) }</div>
        </div>
    }
}
