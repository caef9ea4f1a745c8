//! Runs a job at once if it fits in a frame, and otherwise in a worker that can be stopped.
//!
//! The worker is a second instance of this very module, whose `main` finds the job and does it.

use std::cell::Cell;

use gloo::events::EventListener;
use gloo::utils::{document, window};
use js_sys::{Array, Date, Reflect};
use serde::{Deserialize, Serialize};
use wasm_bindgen::prelude::*;
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent, Worker};
use yew::prelude::*;

use crate::budget::Progress;
use crate::editor::{Job, Values};
use crate::notation::json::GraphJson;
use crate::{Budget, Graph, OutOfBudget};

/// What all jobs together may take of a frame, and what each gets however late it comes.
const FRAME_MILLISECONDS: f64 = 10.0;
const LEAST_MILLISECONDS: f64 = 1.5;
/// After a gap this long, a job is in a new frame.
const GAP_MILLISECONDS: f64 = 4.0;
const REPORT_MILLISECONDS: f64 = 100.0;
const STARTER: &str = "onmessage = ({ data: [module, request] }) => {
  self.request = request;
  wasm_bindgen.initSync({ module });
};";

/// The values, or why there are none.
pub type Answer = Result<Values, Failure>;

#[derive(Clone, Serialize, Deserialize)]
pub struct Failure {
    pub cause: String,
    pub is_over_budget: bool,
}

impl From<OutOfBudget> for Failure {
    fn from(cause: OutOfBudget) -> Self {
        Self { cause: cause.to_string(), is_over_budget: true }
    }
}

fn failure(cause: impl ToString) -> Failure {
    Failure { cause: cause.to_string(), is_over_budget: false }
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub enum Allowance {
    Ordinary,
    /// No limit of time, and as much memory as WebAssembly can be trusted with.
    Generous,
}

impl Allowance {
    fn budget(self, job: &Job) -> Budget {
        let deadline = Date::now() + 1000.0 * f64::from(job.seconds().unwrap_or(30));
        match self {
            Self::Generous if job.seconds().is_none() => Budget::unlimited().with_megabytes(3000),
            _ => Budget::until(move || Date::now() > deadline).with_megabytes(500),
        }
    }
}

#[derive(Serialize, Deserialize)]
struct Request {
    job: Job,
    graph: GraphJson,
    allowance: Allowance,
}

#[derive(Serialize, Deserialize)]
pub enum Report {
    Progress(Progress),
    Done(Answer),
}

/// `None` if the job needs a worker.
pub fn within_a_frame(job: &Job, graph: &Graph) -> Option<Answer> {
    thread_local! {
        /// When the last job ended, and how long its frame's jobs have taken.
        static FRAME: Cell<(f64, f64)> = const { Cell::new((f64::MIN, 0.0)) };
    }
    let clock = window().performance().filter(|_| job.seconds().is_none())?;
    let (start, (ended, spent)) = (clock.now(), FRAME.get());
    let spent = if start - ended < GAP_MILLISECONDS { spent } else { 0.0 };
    let (watch, deadline) =
        (clock.clone(), start + LEAST_MILLISECONDS.max(FRAME_MILLISECONDS - spent));
    let outcome = job.run(graph, &Budget::until(move || watch.now() > deadline).with_megabytes(50));
    FRAME.set((clock.now(), spent + clock.now() - start));
    outcome.ok().map(Ok)
}

/// The worker's side.
pub fn serve() {
    fn post(report: &Report) {
        let scope: DedicatedWorkerGlobalScope = js_sys::global().unchecked_into();
        let message = serde_wasm_bindgen::to_value(report).expect("a report is plain data");
        scope.post_message(&message).expect("plain data can be cloned");
    }
    let answer = || -> Answer {
        let request = Reflect::get(&js_sys::global(), &"request".into()).unwrap_or_default();
        let Request { job, graph, allowance } =
            serde_wasm_bindgen::from_value(request).map_err(failure)?;
        let reported = Cell::new(0.0);
        let budget = allowance.budget(&job).reporting(move |progress| {
            if Date::now() > reported.get() + REPORT_MILLISECONDS {
                reported.set(Date::now());
                post(&Report::Progress(progress));
            }
        });
        Ok(job.run(&graph.to_graph().map_err(failure)?, &budget)?)
    };
    post(&Report::Done(answer()));
}

/// A worker at its job. Dropping this stops it.
pub struct Running {
    worker: Worker,
    _listeners: [EventListener; 2],
}

impl Running {
    /// If no worker can be made, that is the answer.
    pub fn start(
        job: &Job,
        graph: &Graph,
        allowance: Allowance,
        hear: Callback<Report>,
    ) -> Option<Self> {
        let failed = |cause: &str| Report::Done(Err(failure(cause)));
        let Ok(worker) = spawn(&Request { job: job.clone(), graph: graph.into(), allowance })
        else {
            hear.emit(failed("the browser would not start a worker"));
            return None;
        };
        let (warn, finished) = (hear.clone(), worker.clone());
        let on_message = move |event: &Event| {
            let data = event.unchecked_ref::<MessageEvent>().data();
            let report =
                serde_wasm_bindgen::from_value(data).unwrap_or_else(|e| failed(&e.to_string()));
            if matches!(report, Report::Done(_)) {
                finished.terminate();
            }
            hear.emit(report);
        };
        let on_error =
            move |_: &Event| warn.emit(failed("the worker failed, perhaps for lack of memory"));
        let listeners = [
            EventListener::new(&worker, "message", on_message),
            EventListener::once(&worker, "error", on_error),
        ];
        Some(Self { worker, _listeners: listeners })
    }
}

impl Drop for Running {
    fn drop(&mut self) {
        self.worker.terminate();
    }
}

/// It is a classic worker, with the page's own copy of the glue, since no other kind can be made
/// offline and from `file://`.
fn spawn(request: &Request) -> Result<Worker, JsValue> {
    thread_local! {
        static SCRIPT: Result<String, JsValue> = {
            let glue = document().get_element_by_id("glue").and_then(|glue| glue.text_content());
            super::files::address_of(&(glue.unwrap_or_default() + "\n" + STARTER), "text/javascript")
        };
    }
    let worker = Worker::new(&SCRIPT.with(Clone::clone)?)?;
    let module = Reflect::get(&window(), &"comteModule".into())?;
    worker.post_message(&Array::of2(&module, &serde_wasm_bindgen::to_value(request)?))?;
    Ok(worker)
}
