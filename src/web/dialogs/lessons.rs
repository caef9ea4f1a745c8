//! The menu of lessons and exercises.

use gloo::utils::document;
use yew::prelude::*;

use crate::course::{Lesson, Task};
use crate::session::Guide;
use crate::web::platform::files;
use crate::web::widgets::controls::explanation;
use crate::web::widgets::controls::{Field, labeled, quiet, refusal, setter};

/// The build puts each file of `static/lessons` into the page.
fn texts() -> Vec<String> {
    let scripts = document().get_elements_by_class_name("lesson-file");
    (0..scripts.length())
        .filter_map(|index| scripts.item(index)?.get_attribute("content"))
        .collect()
}

#[derive(PartialEq, Properties)]
pub struct LessonsProps {
    pub follow: Callback<Guide>,
}

#[component]
pub fn Lessons(LessonsProps { follow }: &LessonsProps) -> Html {
    let (problem, seed) =
        (use_state(Html::default), use_state(|| (js_sys::Math::random() * 1000.0) as u32));
    let (report, begin) = (setter(&problem), follow.clone());
    let take = Callback::from(move |text: Result<String, String>| {
        let text = text.map_err(|cause| refusal(&cause));
        match text.and_then(|text| Lesson::read(&text).map_err(|error| explanation(&error, &text)))
        {
            Ok(lesson) => begin.emit(Guide::Lesson(lesson.into(), 0)),
            Err(problem) => report.emit(problem),
        }
    });
    let lesson = |text: String| {
        let title = Lesson::title_of(&text).to_owned();
        html! { <li><button onclick={take.reform(move |_| Ok(text.clone()))}>{ title }</button></li> }
    };
    let number = *seed;
    let exercise = |task: Task| {
        html! { <button onclick={follow.reform(move |_| Guide::Exercise(task.generate(number).into(), Some(number)))}>{ task.title() }</button> }
    };
    let commit = setter(&seed).reform(move |typed: String| typed.trim().parse().unwrap_or(number));
    html! {
        <>
            { quiet("Each takes a few minutes, and needs only linear algebra. Your own work is put aside meanwhile.") }
            <ol class="lessons" aria-label="Lessons">{ for texts().into_iter().map(lesson) }</ol>
            <div class="row">{ files::chooser("Open a lesson's file…", take.clone()) }</div>
            { (*problem).clone() }
            <h3>{ "Exercises" }</h3>
            <div class="row">
                { for Task::ALL.map(exercise) }
                { labeled("Seed", html! { <Field class="name" name="Seed" value={number.to_string()} {commit} /> }) }
            </div>
            { quiet("One seed gives one exercise, for everybody. Share makes an exercise of what is on the screen.") }
        </>
    }
}
