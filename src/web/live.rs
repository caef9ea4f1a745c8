//! A job's answer for the graph on the screen, and how it looks while there is none.

use std::cell::RefCell;
use std::rc::Rc;

use gloo::timers::callback::Timeout;
use yew::prelude::*;

use super::worker::{Allowance, Answer, Failure, Report, Running, within_a_frame};
use crate::budget::Progress;
use crate::editor::{Job, Values};
use crate::graph::Graph;

/// A drag changes the graph many times a second, and only the last is worth a worker.
const PATIENCE_MILLISECONDS: u32 = 80;

#[derive(Clone)]
enum State {
    Pending(Option<Progress>),
    Cancelled,
    Answered(Result<Rc<Values>, Failure>),
}

impl From<Answer> for State {
    fn from(answer: Answer) -> Self {
        Self::Answered(answer.map(Rc::new))
    }
}

/// One run of a job. A late answer to an earlier question lands in that question, which is gone.
struct Question {
    job: Job,
    graph: Rc<Graph>,
    state: RefCell<State>,
    allowance: RefCell<Allowance>,
    timer: RefCell<Option<Timeout>>,
    running: RefCell<Option<Running>>,
    redraw: UseForceUpdateHandle,
}

impl Question {
    fn settle(&self, state: State) {
        self.state.replace(state);
        self.redraw.force_update();
    }

    fn send_to_worker(self: &Rc<Self>) {
        let (weak, listener) = (Rc::downgrade(self), Rc::downgrade(self));
        let hear = Callback::from(move |report| {
            listener.upgrade().iter().for_each(|question| question.hear(&report))
        });
        let start = move || {
            let Some(question) = weak.upgrade() else { return };
            let allowance = *question.allowance.borrow();
            question.running.replace(Running::start(
                &question.job,
                &question.graph,
                allowance,
                hear,
            ));
        };
        self.timer.replace(Some(Timeout::new(PATIENCE_MILLISECONDS, start)));
    }

    fn hear(&self, report: &Report) {
        self.settle(match report {
            Report::Progress(progress) => State::Pending(Some(progress.clone())),
            Report::Done(answer) => answer.clone().into(),
        });
    }

    fn cancel(&self) {
        drop((self.timer.take(), self.running.take()));
        self.settle(State::Cancelled);
    }

    fn retry(self: &Rc<Self>, allowance: Allowance) {
        self.allowance.replace(allowance);
        self.send_to_worker();
        self.settle(State::Pending(None));
    }
}

pub struct Live {
    question: Rc<Question>,
    values: Option<Rc<Values>>,
    /// For an earlier question.
    old: Option<Rc<Values>>,
}

#[hook]
pub fn use_answer(job: Job, graph: Rc<Graph>) -> Live {
    let redraw = use_force_update();
    let last = use_mut_ref(|| None);
    let question = use_memo((job, graph), move |(job, graph)| {
        let answer = within_a_frame(job, graph);
        let is_due = answer.is_none();
        let question = Rc::new(Question {
            job: job.clone(),
            graph: Rc::clone(graph),
            state: RefCell::new(answer.map_or(State::Pending(None), State::from)),
            allowance: RefCell::new(Allowance::Ordinary),
            timer: RefCell::default(),
            running: RefCell::default(),
            redraw,
        });
        if is_due {
            question.send_to_worker();
        }
        question
    });
    let values = match &*question.state.borrow() {
        State::Answered(Ok(values)) => Some(values.clone()),
        _ => None,
    };
    if !matches!(*question.state.borrow(), State::Pending(_)) {
        last.replace(values.clone());
    }
    Live { question: Rc::clone(&question), values, old: last.borrow().clone() }
}

impl Live {
    pub fn values(&self) -> Option<&Values> {
        self.values.as_deref()
    }

    /// An old value keeps its room, but is greyed out and covered: it is never shown as current.
    pub fn view(&self, show: impl Fn(&Values) -> Html) -> Html {
        self.view_by(&show)
    }

    fn view_by(&self, show: &dyn Fn(&Values) -> Html) -> Html {
        let button = |words: &'static str, click: fn(&Rc<Question>)| {
            let question = Rc::downgrade(&self.question);
            let onclick = move |_| question.upgrade().iter().for_each(click);
            html! { <button class="how" {onclick}>{ words }</button> }
        };
        let allowance = *self.question.allowance.borrow();
        let state = self.question.state.borrow().clone();
        match state {
            State::Answered(Ok(values)) => show(&values),
            State::Answered(Err(Failure { cause, is_over_budget })) => html! {
                <p class="quiet">
                    { format!("Unknown: {cause}. ") }
                    if is_over_budget && allowance == Allowance::Ordinary {
                        { button("Allow more", |question| question.retry(Allowance::Generous)) }
                    }
                </p>
            },
            State::Cancelled => html! {
                <p class="quiet">
                    { "Unknown: it was cancelled. " }
                    { button("Compute", |question| question.retry(Allowance::Generous)) }
                </p>
            },
            State::Pending(progress) => html! {
                <div class="pending" aria-busy="true">
                    <div class="stale" aria-hidden="true" inert=true>{ self.old.as_deref().map(show) }</div>
                    <div class="progress">
                        <span>{ progress.as_ref().map_or("Computing", |progress| &progress.stage) }{ "…" }</span>
                        <progress
                            max={progress.as_ref().map(|progress| progress.steps.to_string())}
                            value={progress.as_ref().map(|progress| progress.done.to_string())}
                        />
                        { button("Cancel", |question| question.cancel()) }
                    </div>
                </div>
            },
        }
    }
}
