//! Runs a job at once if it fits in a frame, and otherwise in a worker that can be stopped.
//!
//! The worker is a second instance of this very module, whose `main` finds the job and does it.

use std::cell::RefCell;
use std::rc::Rc;

use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use gloo::utils::{document, window};
use js_sys::{Array, Reflect};
use serde::{Deserialize, Serialize};
use wasm_bindgen::prelude::*;
use web_sys::{
    Blob, BlobPropertyBag, DedicatedWorkerGlobalScope, HtmlLinkElement, MessageEvent, Url, Worker,
};
use yew::prelude::*;

use crate::editor::Job;
use crate::notation::json::GraphJson;
use crate::{Budget, Graph, OutOfBudget};

const FRAME_MILLISECONDS: f64 = 8.0;
/// A drag changes the graph many times a second, and only the last is worth a worker.
const PATIENCE_MILLISECONDS: u32 = 80;
const STARTER: &str = "onmessage = ({ data: [glue, module_or_path, request] }) => {
  self.request = request;
  import(glue).then(({ default: start }) => start({ module_or_path })).catch(reportError);
};";

/// The values, or why there are none.
pub type Answer = Result<Vec<String>, String>;

#[derive(Serialize, Deserialize)]
struct Request {
    job: Job,
    graph: GraphJson,
}

pub fn within_a_frame(job: &Job, graph: &Graph) -> Option<Answer> {
    let clock = window().performance()?;
    let deadline = clock.now() + FRAME_MILLISECONDS;
    match job.run(graph, &Budget::until(move || clock.now() > deadline)) {
        Err(OutOfBudget::Time) => None,
        outcome => Some(outcome.map_err(|cause| cause.to_string())),
    }
}

/// The worker's side.
pub fn serve() {
    let scope: DedicatedWorkerGlobalScope = js_sys::global().unchecked_into();
    let answer = || -> Answer {
        let request = Reflect::get(&scope, &"request".into()).unwrap_or_default();
        let Request { job, graph } =
            serde_wasm_bindgen::from_value(request).map_err(|e| e.to_string())?;
        job.run(&graph.to_graph()?, &Budget::unlimited()).map_err(|cause| cause.to_string())
    };
    let message = serde_wasm_bindgen::to_value(&answer()).expect("an answer is strings");
    scope.post_message(&message).expect("an answer can be cloned");
}

/// A worker at its job. Dropping this stops it.
pub struct Running {
    worker: Worker,
    _listeners: [EventListener; 2],
}

impl Running {
    /// If no worker can be made, that is the answer.
    pub fn start(job: &Job, graph: &Graph, done: Callback<Answer>) -> Option<Self> {
        let Ok(worker) = spawn(&Request { job: job.clone(), graph: graph.into() }) else {
            done.emit(Err("the browser would not start a worker".into()));
            return None;
        };
        let failed = done.clone();
        let on_message = move |event: &Event| {
            let data = event.unchecked_ref::<MessageEvent>().data();
            done.emit(
                serde_wasm_bindgen::from_value(data).unwrap_or_else(|error| Err(error.to_string())),
            );
        };
        let on_error = move |_: &Event| {
            failed.emit(Err("the worker failed, perhaps for lack of memory".into()))
        };
        let listeners = [
            EventListener::once(&worker, "message", on_message),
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

fn spawn(request: &Request) -> Result<Worker, JsValue> {
    let glue = document().query_selector("link[rel=modulepreload]")?.ok_or(JsValue::NULL)?;
    let kind = BlobPropertyBag::new();
    kind.set_type("text/javascript");
    let script = Blob::new_with_str_sequence_and_options(&Array::of1(&STARTER.into()), &kind)?;
    let address = Url::create_object_url_with_blob(&script)?;
    let worker = Worker::new(&address)?;
    Url::revoke_object_url(&address)?;
    let glue = glue.unchecked_into::<HtmlLinkElement>().href().into();
    worker.post_message(&Array::of3(
        &glue,
        &wasm_bindgen::module(),
        &serde_wasm_bindgen::to_value(request)?,
    ))?;
    Ok(worker)
}

/// A job's answer for the graph on the screen.
#[derive(Clone, PartialEq)]
pub enum Live {
    Current(Answer),
    /// With the values for an earlier graph, if there were any.
    Pending(Option<Vec<String>>),
}

#[hook]
pub fn use_answer(job: Job, graph: Rc<Graph>) -> Live {
    let redraw = use_force_update();
    let last = use_mut_ref(|| None);
    // Each question has a slot of its own, so a late answer to an old one lands nowhere.
    let question = use_memo((job, graph), move |(job, graph)| {
        let slot = Rc::new(RefCell::new(within_a_frame(job, graph)));
        let running: Rc<RefCell<Option<Running>>> = Rc::default();
        let timer = slot.borrow().is_none().then(|| {
            let (slot, running, job, graph) =
                (Rc::clone(&slot), Rc::clone(&running), job.clone(), Rc::clone(graph));
            let done = Callback::from(move |answer| {
                slot.replace(Some(answer));
                redraw.force_update();
            });
            Timeout::new(PATIENCE_MILLISECONDS, move || {
                _ = running.replace(Running::start(&job, &graph, done))
            })
        });
        (slot, timer, running)
    });
    let answer = question.0.borrow().clone();
    if let Some(answer) = &answer {
        last.replace(answer.clone().ok());
    }
    answer.map_or_else(|| Live::Pending(last.borrow().clone()), Live::Current)
}
