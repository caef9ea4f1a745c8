//! The bar above the canvases that holds a lesson or an exercise.

mod exercise;
mod lesson;

use std::rc::Rc;

use wasm_bindgen::JsCast;
use yew::prelude::*;

use super::app::{Message, Page};
use super::session::{Change, Guide, Session};
use super::terms::explained;
use super::widgets::Icon;

pub fn view(page: &Page, session: &Session) -> Html {
    let Some(guide) = session.guide.clone() else { return Html::default() };
    let follow = page.send.reform(|guide| Message::Change(Change::Guide(guide)));
    let (work, leave) = (Rc::new(session.workspace(page.editor)), follow.reform(|_| None));
    // The key lets each step and each exercise start afresh.
    let (name, content) = match guide {
        Guide::Lesson(lesson, index) => {
            let key = format!("{:p} {index}", Rc::as_ptr(&lesson));
            (
                "Lesson",
                html! { <lesson::LessonBar {key} {lesson} {index} {work} {follow} send={&page.send} /> },
            )
        }
        Guide::Exercise(start, seed) => {
            let key = format!("{:p}", Rc::as_ptr(&start));
            (
                "Exercise",
                html! { <exercise::ExerciseBar {key} {start} {seed} {work} {follow} theme={page.theme.clone()} send={&page.send} /> },
            )
        }
    };
    html! { <section class="guide" aria-label={name}>{ for [content] }{ Icon::CROSS.button("Back to my own work", true, leave) }</section> }
}

/// Hints that are shown one more at each press: the button, and those so far.
fn hints(all: &[String], shown: &UseStateHandle<usize>) -> [Html; 2] {
    let (more, next) = (shown.setter(), **shown + 1);
    [
        html! { if !all.is_empty() { <button disabled={**shown >= all.len()} onclick={move |_| more.set(next)}>{ "Hint" }</button> } },
        html! { <div role="status">{ for all.iter().take(**shown).map(|hint| html! { <p class="tip">{ explained(hint) }</p> }) }</div> },
    ]
}

/// The heading takes the focus, so that the keyboard and a screen reader start there. It cannot
/// while a dialog is open, so one that closes calls this again.
pub fn focus_heading() {
    if let Ok(Some(heading)) = gloo::utils::document().query_selector(".guide h2") {
        _ = heading.unchecked_into::<web_sys::HtmlElement>().focus();
    }
}
