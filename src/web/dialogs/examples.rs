//! The menu of examples.

use std::rc::Rc;

use yew::prelude::*;

use super::{THUMBNAIL, card};
use crate::editor::Action;
use crate::editor::examples::{EXAMPLES, Example, Shelf};
use crate::web::painter::Theme;

pub fn view(theme: &Rc<Theme>, choose: &Callback<Action>) -> Html {
    let card = |example: &'static Example| {
        card(
            example.id,
            example.title,
            example.thumbnail(THUMBNAIL),
            theme,
            choose.reform(|_| example.opening()),
        )
    };
    let shelves = [
        (Shelf::Links, "Links from the paper"),
        (Shelf::Graphs, "Graphs and comtes from the paper"),
        (Shelf::Moves, "One for each move"),
    ];
    let shelf = |(shelf, title)| {
        let examples = EXAMPLES.iter().filter(move |example| example.shelf == shelf);
        html! { <><h3>{ title }</h3><div class="cards">{ for examples.map(card) }</div></> }
    };
    shelves.into_iter().map(shelf).collect()
}
