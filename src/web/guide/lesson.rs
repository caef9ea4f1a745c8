//! One step of a lesson. It is checked as the student works.

use std::rc::Rc;

use yew::prelude::*;

use super::parts::{focus_heading, hints};
use crate::course::Lesson;
use crate::course::Workspace;
use crate::session::Guide;
use crate::web::page::Dialog;
use crate::web::page::Message;
use crate::web::widgets::controls::{Field, button, setter};
use crate::web::widgets::terms::explained;

#[derive(PartialEq, Properties)]
pub struct LessonProps {
    pub lesson: Rc<Lesson>,
    pub index: usize,
    pub work: Rc<Workspace>,
    pub follow: Callback<Option<Guide>>,
    pub send: Callback<Message>,
}

#[component]
pub fn LessonBar(LessonProps { lesson, index, work, follow, send }: &LessonProps) -> Html {
    let (answer, shown) = (use_state(String::new), use_state(|| 0));
    use_effect_with((), |()| focus_heading());
    let (step, was_done) = (&lesson.steps[*index], use_mut_ref(|| false));
    // Once it is done, the student may go on playing.
    let is_done = *was_done.borrow() || step.is_done(&work.screen, &answer);
    was_done.replace(is_done);
    let go = |index: usize| {
        let lesson = lesson.clone();
        follow.reform(move |_| Some(Guide::Lesson(lesson.clone(), index)))
    };
    let is_last = index + 1 == lesson.steps.len();
    let onclick =
        if is_last { send.reform(|_| Message::Show(Some(Dialog::Lessons))) } else { go(index + 1) };
    let [hint_button, hint] = hints(
        Vec::from_iter(Some(step.hint.clone()).filter(|hint| !hint.is_empty())).as_slice(),
        &shown,
    );
    let (class, status) = match () {
        () if step.task.is_empty() => ("", ""),
        () if is_done => ("right", if is_last { "✓ The lesson is done." } else { "✓ Right." }),
        () if !answer.is_empty() => ("wrong", "Not quite. Try again."),
        () => ("", ""),
    };
    html! {
        <>
            <div class="story">
                <h2 tabindex="-1">{ &lesson.title }<span class="quiet">{ format!(" Step {} of {}", index + 1, lesson.steps.len()) }</span></h2>
                <p>{ explained(&step.text) }</p>
            </div>
            <div class="task">
                <p><b>{ explained(&step.task) }</b></p>
                { hint }
                <div class="row">
                    if step.asks() { <Field name="Your answer" placeholder="Your answer" value={(*answer).clone()} commit={setter(&answer)} /> }
                    { hint_button }
                    { button("Back", "The step before", *index > 0, go(index.saturating_sub(1))) }
                    <button class={classes!(is_done.then_some("primary"))} {onclick}>{ if is_last { "More lessons" } else if is_done { "Next" } else { "Skip" } }</button>
                    <output {class} aria-label="Check">{ status }</output>
                </div>
            </div>
        </>
    }
}
