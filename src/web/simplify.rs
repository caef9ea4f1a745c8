//! The button that simplifies the comte.

use std::rc::Rc;

use yew::prelude::*;

use super::live::use_answer;
use super::widgets::{button, setter};
use crate::editor::{Action, Editor, Job, Notice};
use crate::graph::Graph;

#[derive(Clone, PartialEq, Properties)]
pub struct SimplifyProps {
    pub graph: Rc<Graph>,
    pub act: Callback<Action>,
}

#[component]
pub fn Simplify(SimplifyProps { graph, act }: &SimplifyProps) -> Html {
    let asked = use_state(|| None::<Rc<Graph>>);
    let (ask, subject, finish) = (setter(&asked), graph.clone(), setter(&asked));
    let deliver = act.reform(move |action| {
        finish.emit(None);
        action
    });
    let can = !graph.arrows().is_empty();
    html! {
        <>
            { button("Simplify", "Find moves that make the comte smaller", can, ask.reform(move |_| Some(subject.clone()))) }
            if asked.as_ref().is_some_and(|asked| Rc::ptr_eq(asked, graph)) {
                <Searching graph={graph.clone()} act={deliver} />
            }
        </>
    }
}

#[component]
fn Searching(SimplifyProps { graph, act }: &SimplifyProps) -> Html {
    let (answer, act) = (use_answer(Job::Simplify, graph.clone()), act.clone());
    use_effect_with(answer.values().map(|values| values[0].first().cloned()), move |found| {
        let nothing =
            || Action::Notify(Notice::Hint("No moves were found that make it smaller.".into()));
        found.iter().for_each(|proof| {
            act.emit(proof.as_deref().map_or_else(nothing, Editor::opening_text))
        });
    });
    html! { if answer.values().is_none() { <div class="inspector searching">{ answer.view(|_| Html::default()) }</div> } }
}
