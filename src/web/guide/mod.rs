//! The bar above the canvases that holds a lesson or an exercise.

mod exercise;
mod lesson;
mod parts;

use std::rc::Rc;

use yew::prelude::*;

use crate::session::{Change, Guide, Session};
use crate::web::page::{Message, Page};
use crate::web::widgets::controls::Icon;
pub use parts::focus_heading;

pub fn view(page: &Page, session: &Session) -> Html {
    let Some(guide) = session.guide().cloned() else { return Html::default() };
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
