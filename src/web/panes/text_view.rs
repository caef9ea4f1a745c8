//! The graph as text, which is read at every keystroke.

use std::rc::Rc;

use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use crate::ReadError;
use crate::editor::{Action, GraphEdit};
use crate::graph::Graph;
use crate::notation::{Notation, read_as};
use crate::web::widgets::controls::explanation;

#[derive(PartialEq, Properties)]
pub struct TextViewProps {
    pub graph: Rc<Graph>,
    pub act: Callback<Action>,
}

/// What the user typed. It is shown, comments and all, until the graph changes some other way.
struct Draft {
    text: String,
    /// The graph, printed, before this text and after it.
    graphs: [String; 2],
    error: Option<ReadError>,
}

#[component]
pub fn TextView(TextViewProps { graph, act }: &TextViewProps) -> Html {
    let draft = use_mut_ref(|| None::<Draft>);
    let redraw = use_force_update();
    let printed = graph.to_string();
    let (text, error) = {
        let mut draft = draft.borrow_mut();
        draft.take_if(|draft| !draft.graphs.contains(&printed));
        // Once the typed graph has arrived, going back to the old one is an undo.
        draft
            .iter_mut()
            .filter(|d| d.graphs[1] == printed)
            .for_each(|d| d.graphs[0].clone_from(&printed));
        draft
            .as_ref()
            .map_or((printed.clone(), None), |draft| (draft.text.clone(), draft.error.clone()))
    };
    let act = act.clone();
    let oninput = move |event: InputEvent| {
        let text = event.target_unchecked_into::<HtmlTextAreaElement>().value();
        let typed = read_as(&text, Some(Notation::Comte)).map(|reading| reading.graph);
        let after = typed.as_ref().map_or_else(|_| printed.clone(), Graph::to_string);
        draft.replace(Some(Draft {
            text,
            graphs: [printed.clone(), after],
            error: typed.as_ref().err().cloned(),
        }));
        typed.into_iter().for_each(|typed| act.emit(Action::from(GraphEdit::Replace(typed))));
        redraw.force_update();
    };
    html! {
        <div class="tray tall text" role="tabpanel" aria-label="Text">
            <textarea
                aria-label="The graph as text"
                aria-invalid={error.is_some().to_string()}
                spellcheck="false"
                autocapitalize="off"
                value={text.clone()}
                {oninput}
            />
            { match &error {
                Some(error) => explanation(error, &text),
                None => html! {
                    <p class="quiet"><code>{ "a -c,1-> b" }</code>{ " is an arrow from a to b, with label c and flow 1." }</p>
                },
            } }
        </div>
    }
}
