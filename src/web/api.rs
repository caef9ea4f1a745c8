//! What scripts can do: `window.comte`.

use std::cell::RefCell;
use std::rc::Rc;

use gloo::utils::window;
use js_sys::{Function, Object, Promise, Reflect};
use serde::Serialize;
use wasm_bindgen::prelude::*;
use yew::Callback;

use super::worker::{self, Allowance, Answer, Report, Running};
use crate::editor::{Action, Editor, Job, Notice};
use crate::notation::json::InvariantsJson;
use crate::{Comte, Graph, invariants};

#[derive(Serialize)]
struct Loaded {
    error: Option<String>,
}

pub fn install(editor: &Rc<RefCell<Editor>>, act: Callback<Action>) {
    let load = Closure::<dyn Fn(JsValue) -> JsValue>::new(move |text: JsValue| {
        let outcome = text.as_string().ok_or_else(|| "load takes a string".to_owned());
        let error = outcome.and_then(|text| open(&act, &text)).err();
        to_js(&Loaded { error })
    });
    let shared = Rc::clone(editor);
    let invariants = Closure::<dyn Fn() -> Promise>::new(move || {
        let graph = Rc::clone(&shared.borrow().document().graph);
        Promise::new(&mut |resolve, reject| report(&graph, resolve, reject))
    });

    let api = Object::new();
    for (target, key, value) in [
        (&api, "load", load.into_js_value()),
        (&api, "invariants", invariants.into_js_value()),
        (&window(), "comte", api.clone().into()),
    ] {
        Reflect::set(target, &key.into(), &value).expect("plain objects take properties");
    }
}

/// Opens the text, or else says on the page why not.
fn open(act: &Callback<Action>, text: &str) -> Result<(), String> {
    let action = Editor::opening_text(text);
    let error = match &action {
        Action::Notify(Notice::Refusal(words)) => Some(words.replacen("Not opened: ", "", 1)),
        _ => None,
    };
    act.emit(action);
    error.map_or(Ok(()), Err)
}

/// The multivariable polynomials can be far out of reach. Then the rest is reported without them.
fn report(graph: &Rc<Graph>, resolve: Function, reject: Function) {
    let subject = Rc::clone(graph);
    ask(&Job::Alexander, graph, Allowance::Generous, move |answer| {
        let alexander = match answer {
            Ok(mut values) => values.swap_remove(0),
            Err(failure) => {
                return drop(reject.call1(&JsValue::NULL, &js_sys::Error::new(&failure.cause)));
            }
        };
        let graph = Rc::clone(&subject);
        ask(&Job::Multivariable, &subject, Allowance::Ordinary, move |answer| {
            let mut json = InvariantsJson::new(&graph);
            json.set_components(&graph);
            json.set_pieces(&graph);
            let comte = Comte::new((*graph).clone()).ok();
            json.set_linking(comte.as_ref().map(invariants::linking).as_ref());
            json.alexander = Some(alexander);
            json.multivariable = answer.ok().map(|mut values| values.swap_remove(0));
            let _ = resolve.call1(&JsValue::NULL, &to_js(&json));
        });
    });
}

fn ask(job: &Job, graph: &Graph, allowance: Allowance, then: impl FnOnce(Answer) + 'static) {
    if let Some(answer) = worker::within_a_frame(job, graph) {
        return then(answer);
    }
    // The callback holds the worker, so that it lives until it has answered.
    let running: Rc<RefCell<Option<Running>>> = Rc::default();
    let (held, then) = (Rc::clone(&running), RefCell::new(Some(then)));
    let hear = Callback::from(move |report| {
        if let Report::Done(answer) = report
            && let Some(then) = then.take()
        {
            then(answer);
            held.take();
        }
    });
    running.replace(Running::start(job, graph, allowance, hear));
}

/// By way of JSON, so that a script gets just what the command line prints, 2^53 included.
fn to_js(value: &impl Serialize) -> JsValue {
    let text = serde_json::to_string(value).expect("every key is a string");
    js_sys::JSON::parse(&text).expect("it is JSON")
}
