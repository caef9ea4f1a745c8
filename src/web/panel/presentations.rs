//! The presentation of a group or a quandle, between its brackets.

use yew::prelude::*;

use crate::invariants::SpelledPresentation;
use crate::web::widgets::math::{equation, variable_named};

/// How much of each list shows at first, in bytes of text.
const SHORT: usize = 260;

#[derive(PartialEq, Properties)]
pub struct BracketsProps {
    pub presentation: SpelledPresentation,
}

#[component]
pub fn Brackets(BracketsProps { presentation }: &BracketsProps) -> Html {
    let is_whole = use_state(|| false);
    let SpelledPresentation { generators, relations } = presentation;
    // Without a dot, the product of `ab` and `c` would read as that of `a` and `bc`.
    let needs_dots =
        generators.iter().any(|name| name.chars().filter(|c| c.is_alphabetic()).count() != 1);

    let room = if *is_whole { usize::MAX } else { SHORT };
    let shown_generators = how_many_fit(generators, room);
    let shown_relations = how_many_fit(&presentation.printed_relations(), room);
    let is_cut = shown_generators < generators.len() || shown_relations < relations.len();
    let names = generators[..shown_generators].iter().map(|name| variable_named(name));
    let equations = relations[..shown_relations].iter().map(|own| equation(own, needs_dots));

    let toggled = is_whole.clone();
    html! {
        <>
            <p class="presentation" role="math" aria-label={presentation.to_string()}>
                { "⟨\u{202f}" }{ list(names.collect(), generators.len()) }
                { "\u{a0}| " }{ list(equations.collect(), relations.len()) }{ "\u{202f}⟩" }
            </p>
            if *is_whole || is_cut {
                <button class="how more" onclick={move |_| toggled.set(!*toggled)}>{ if *is_whole { "Show less" } else { "Show all" } }</button>
            }
        </>
    }
}

fn how_many_fit(printed: &[String], room: usize) -> usize {
    let mut length = 0;
    let fits = |item: &&String| {
        length += item.len() + ", ".len();
        length <= room
    };
    printed.iter().take_while(fits).count()
}

/// The first few of `count` items, with commas between them.
fn list(mut items: Vec<Html>, count: usize) -> Html {
    if items.len() < count {
        items.push("…".into());
    }
    let item = |(index, item)| html! { <>if index > 0 { { ", " } }{ item }</> };
    items.into_iter().enumerate().map(item).collect()
}
