//! The menu of examples.

use std::rc::Rc;

use kurbo::Size;
use yew::prelude::*;

use crate::editor::Action;
use crate::editor::examples::{EXAMPLES, Example, Shelf};
use crate::web::canvas::Thumbnail;
use crate::web::painter::Theme;

const THUMBNAIL: Size = Size::new(128.0, 104.0);

pub fn view(theme: &Rc<Theme>, choose: &Callback<Action>) -> Html {
    let card = |example: &'static Example| {
        let (scene, camera) = example.thumbnail(THUMBNAIL);
        html! {
            <button class="card" data-example={example.id} onclick={choose.reform(|_| example.opening())}>
                <Thumbnail scene={Rc::new(scene)} {camera} theme={theme.clone()} />
                { example.title }
            </button>
        }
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
