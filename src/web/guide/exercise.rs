//! An exercise, or a solution that was handed in.

use std::rc::Rc;

use kurbo::Size;
use yew::prelude::*;

use super::parts::{focus_heading, hints};
use crate::course::Grade;
use crate::course::Task;
use crate::course::Workspace;
use crate::drawing::document::Document;
use crate::editor::Notice;
use crate::session::Guide;
use crate::web::page::Message;
use crate::web::platform::painter::Theme;
use crate::web::widgets::canvas::picture;
use crate::web::widgets::controls::{button, choice, setter};
use crate::web::widgets::terms::explained;

#[derive(PartialEq, Properties)]
pub struct ExerciseProps {
    pub start: Rc<Workspace>,
    pub seed: Option<u32>,
    pub work: Rc<Workspace>,
    pub theme: Rc<Theme>,
    pub follow: Callback<Option<Guide>>,
    pub send: Callback<Message>,
}

#[component]
pub fn ExerciseBar(
    ExerciseProps { start, seed, work, theme, follow, send }: &ExerciseProps,
) -> Html {
    let exercise = start.exercise.clone().expect("this guide is an exercise");
    let (answer, shown) = (use_state(|| start.answer), use_state(|| 0));
    use_effect_with((), |()| focus_heading());
    let mut work = Workspace { answer: *answer, is_solution: true, ..(**work).clone() };
    // A solution is judged as it was handed in, and not as its replay goes along.
    if start.is_solution {
        work = (**start).clone();
    }
    let checked = use_state(|| start.is_solution.then(|| (work.clone(), exercise.grade(&work))));
    // One move is easiest to see if nothing else has shifted.
    let places = if exercise.task == Task::Name {
        start.screen.document.places.clone()
    } else {
        Rc::default()
    };
    let other = use_memo((), |()| Document::of_graph_at(exercise.other.clone(), places));
    let (class, grade) = match checked.as_ref().filter(|(graded, _)| graded.is_graded_like(&work)) {
        Some((_, Grade::Right(words))) => ("right", format!("✓ Right. {words}")),
        Some((_, Grade::Wrong(words))) => ("wrong", format!("✗ {words}")),
        None => ("", String::new()),
    };

    let (judge, judged, handed) = (exercise.clone(), work.clone(), Rc::new(work));
    let check = setter(&checked).reform(move |_| Some((judged.clone(), judge.grade(&judged))));
    let hand_in = send.reform(move |_| Message::Share(handed.clone()));
    let (again, begun, seed, task) = (exercise.clone(), start.clone(), *seed, exercise.task);
    let restart = follow.reform(move |_| {
        let start = Workspace { title: begun.title.clone(), ..again.start(&begun.screen.document) };
        Some(Guide::Exercise(start.into(), seed))
    });
    let another = follow.reform(move |_| {
        let seed = seed?.wrapping_add(1);
        Some(Guide::Exercise(task.generate(seed).into(), Some(seed)))
    });
    let study = |words, document: Document| {
        let workspace = Workspace { exercise: Some(exercise.clone()), ..document.into() };
        button(
            words,
            "Put it on the canvas, to read its invariants",
            true,
            send.reform(move |_| Message::Act(workspace.beginning(Notice::hint("")))),
        )
    };
    let options: Vec<&str> = ["Choose…"].into_iter().chain(exercise.options()).collect();
    let [hint_button, hint] = hints(&exercise.hints(), &shown);
    let seeded = seed.map(|seed| format!(", seed {seed}")).unwrap_or_default();
    html! {
        <>
            <div class="story">
                <h2 tabindex="-1">
                    { if start.is_solution { "A solution: " } else { "" } }{ if start.title.is_empty() { task.title() } else { &start.title } }
                    <span class="quiet" title="An exercise and its solutions have the same mark">{ format!(" Mark {}{seeded}", exercise.mark()) }</span>
                </h2>
                <p>{ &exercise.text }</p>
                <p><b>{ explained(&exercise.question()) }</b></p>
                { hint }
            </div>
            if task.has_picture() {
                <div role="img" aria-label={format!("The other comte: {}", exercise.other)}>{ picture(other.thumbnail(Size::new(340.0, 230.0)), theme) }</div>
            }
            <div class="task">
                <div class="row">
                    if options.len() > 1 && !start.is_solution {
                        { choice("Your answer", &options, answer.map_or(0, |k| k + 1), setter(&answer).reform(|k: usize| k.checked_sub(1))) }
                    } else if let Some(chosen) = answer.and_then(|k| options.get(k.saturating_add(1))) {
                        <span>{ format!("Answer: {chosen}") }</span>
                    }
                    if !start.is_solution {
                        <button class="primary" onclick={check}>{ "Check" }</button>
                        { hint_button }
                        { button("Hand in", "Make a link of your solution", true, hand_in) }
                    }
                    if task == Task::Tell {
                        { study("Study the first", Document::of_graph(exercise.given.clone())) }
                        { study("Study the second", (*other).clone()) }
                    }
                    { button("Start over", "", true, restart) }
                    if seed.is_some() { { button("Another", "The next seed", true, another) } }
                </div>
                <output {class} aria-label="Check">{ explained(&grade) }</output>
            </div>
        </>
    }
}
