//! The answer to a question about what is on the screen, and how it looks while there is none.

use std::any::Any;
use std::marker::PhantomData;
use std::rc::Rc;

use yew::prelude::*;

use crate::query::job::Job;
use crate::query::question::Question;
use crate::web::platform::runs::{Run, State};
use crate::web::platform::worker::Failure;

pub struct Live<A> {
    any: AnyLive,
    answer_type: PhantomData<A>,
}

/// All that does not depend on the answer's type, so that it is compiled once.
struct AnyLive {
    run: Rc<Run>,
    state: State,
    /// The answer to an earlier question.
    old: Option<Rc<dyn Any>>,
}

/// The component is drawn again when the answer arrives.
#[hook]
pub fn use_answer<Q>(question: Q) -> Live<Q::Answer>
where
    Q: Question + Into<Job>,
{
    Live { any: use_run(question.into()), answer_type: PhantomData }
}

#[hook]
fn use_run(job: Job) -> AnyLive {
    let redraw = use_force_update();
    let last = use_mut_ref(|| None);
    let watched = use_memo(job, move |job| {
        let watcher: Rc<dyn Fn()> = Rc::new(move || redraw.force_update());
        let run = Run::of(job);
        run.watch(&watcher);
        (run, watcher)
    });

    let run = Rc::clone(&watched.0);
    let state = run.state();
    match &state {
        State::Pending(_) => {}
        State::Answered(answer) => *last.borrow_mut() = Some(Rc::clone(answer)),
        State::Failed(_) => *last.borrow_mut() = None,
    }
    AnyLive { run, state, old: last.borrow().clone() }
}

impl<A: 'static> Live<A> {
    pub fn answer(&self) -> Option<&A> {
        match &self.any.state {
            State::Answered(answer) => answer.downcast_ref(),
            State::Pending(_) | State::Failed(_) => None,
        }
    }

    /// An old answer keeps its room, but is greyed out and covered: it is never shown as current.
    pub fn view(&self, show: impl Fn(&A) -> Html) -> Html {
        self.any.view(&|answer| answer.downcast_ref().map(&show).unwrap_or_default())
    }
}

impl AnyLive {
    fn view(&self, show: &dyn Fn(&dyn Any) -> Html) -> Html {
        match &self.state {
            State::Answered(answer) => show(&**answer),
            State::Failed(failure) => {
                let offer = match failure {
                    Failure::Cancelled => "Compute",
                    Failure::NoTable => "Try again",
                    _ => "Allow more",
                };
                html! {
                    <p class="quiet">
                        { format!("Unknown: {failure}. ") }
                        if self.run.can_be_allowed_more() { { self.button(offer, Run::allow_more) } }
                    </p>
                }
            }
            State::Pending(progress) => html! {
                <div class="pending" aria-busy="true">
                    <div class="stale" aria-hidden="true" inert=true>{ self.old.as_deref().map(show) }</div>
                    <div class="progress">
                        <span>{ progress.as_ref().map_or("Computing", |progress| &progress.stage) }{ "…" }</span>
                        <progress
                            max={progress.as_ref().map(|progress| progress.steps.to_string())}
                            value={progress.as_ref().map(|progress| progress.done.to_string())}
                        />
                        { self.button("Cancel", Run::cancel) }
                    </div>
                </div>
            },
        }
    }

    fn button(&self, words: &'static str, click: fn(&Rc<Run>)) -> Html {
        let run = Rc::downgrade(&self.run);
        let onclick = move |_| run.upgrade().iter().for_each(click);
        html! { <button class="how" {onclick}>{ words }</button> }
    }
}
