//! The table of knots and links, as a gallery.

use std::cell::RefCell;
use std::collections::HashMap;
use std::rc::Rc;

use gloo::timers::callback::Timeout;
use js_sys::Array;
use wasm_bindgen::prelude::*;
use web_sys::{Element, HtmlInputElement, IntersectionObserver, IntersectionObserverEntry};
use yew::prelude::*;

use super::cards::THUMBNAIL;
use crate::drawing::camera::Camera;
use crate::drawing::link::{Diagram, LinkFigure};
use crate::drawing::scene::Scene;
use crate::table::{CREDIT, Entry, SCOPE, common_names, search};
use crate::web::platform::files::Taker;
use crate::web::platform::painter::Theme;
use crate::web::platform::table;
use crate::web::widgets::canvas::Thumbnail;
use crate::web::widgets::controls::{refusal, setter};
use crate::web::widgets::math::with_subscripts;

/// How many cards a shelf starts with: as many as there are knots up to 10 crossings.
const FIRST_ROOM: usize = 250;

type Picture = (Rc<Scene>, Camera);

thread_local! {
    static PICTURES: RefCell<HashMap<String, Picture>> = RefCell::default();
}

#[derive(PartialEq, Properties)]
pub struct KnotTableProps {
    pub theme: Rc<Theme>,
    pub take: Taker,
}

#[component]
pub fn KnotTable(KnotTableProps { theme, take }: &KnotTableProps) -> Html {
    let query = use_state(String::new);
    let room = use_state(|| FIRST_ROOM);
    let fetched = use_state(|| table::text().map(|_| true));
    let report = fetched.setter();
    use_effect_with((), move |()| {
        yew::platform::spawn_local(async move { report.set(Some(table::fetch().await.is_ok())) });
    });

    let found = search(&query);
    let (knots, links): (Vec<Entry>, _) = found.iter().partition(|entry| !entry.is_link());
    let shelf = |title: &str, entries: Vec<Entry>| {
        let card = |entry: &Entry| {
            html! { <Card key={entry.full_name()} entry={*entry} theme={theme.clone()} {take} /> }
        };
        let (hidden, more) = (entries.len().saturating_sub(*room), 2 * *room);
        html! {
            if !entries.is_empty() {
                <h3>{ title }</h3>
                <div class="cards">{ for entries.iter().take(*room).map(card) }</div>
                if hidden > 0 {
                    <div class="row">
                        <button onclick={setter(&room).reform(move |_| more)}>{ format!("Show more of the other {hidden}") }</button>
                    </div>
                }
            }
        }
    };
    let (typing, first) = (query.setter(), found.first().copied());
    let onkeydown = take.filter_reform(move |event: KeyboardEvent| {
        let first = first.filter(|_| event.key() == "Enter")?;
        event.prevent_default();
        Some(Ok(first.short_name()))
    });
    html! {
        <>
            <input
                type="search"
                aria-label="Search the table"
                placeholder="7_4, L6, Whitehead…"
                spellcheck="false"
                autocapitalize="off"
                oninput={move |event: InputEvent| typing.set(event.target_unchecked_into::<HtmlInputElement>().value())}
                onkeydown={move |event| _ = onkeydown.emit(event)}
            />
            <div class="shelves">
                { shelf("Knots", knots) }
                { shelf("Links", links) }
                if *fetched == Some(false) {
                    { refusal("The table above 10 crossings could not be fetched.") }
                } else if fetched.is_none() {
                    <p class="quiet" role="status">{ "Fetching the table above 10 crossings…" }</p>
                } else if found.is_empty() {
                    <p class="quiet" role="status">{ "No name in the table starts like that. “Open” takes torus links, such as T(3,7), and any code." }</p>
                }
            </div>
            <p class="quiet">{ format!("These are {SCOPE}, from {CREDIT}. A brace after a link's name, as in “L4a1{{”, lists its orientations.") }</p>
        </>
    }
}

#[derive(PartialEq, Properties)]
struct CardProps {
    entry: Entry,
    theme: Rc<Theme>,
    take: Taker,
}

#[component]
fn Card(CardProps { entry, theme, take }: &CardProps) -> Html {
    let (node, entry, name) = (use_node_ref(), *entry, entry.short_name());
    let picture = use_state(|| None::<Picture>);
    let (watched, show) = (node.clone(), picture.setter());
    use_effect_with(picture.is_some(), move |&is_drawn| {
        let card = watched.cast().filter(|_| !is_drawn);
        let stop = card.map(|card| once_in_sight(&card, move || show.set(Some(picture_of(entry)))));
        move || stop.into_iter().for_each(|stop| stop())
    });
    html! {
        <button ref={node} class="card" data-entry={name.clone()} onclick={take.reform(move |_| Ok(entry.short_name()))}>
            if let Some((scene, camera)) = (*picture).clone() {
                <Thumbnail {scene} {camera} theme={theme.clone()} />
            } else {
                <div class="thumbnail" />
            }
            <span class="name">{ with_subscripts(&name) }</span>
            { common_names(entry.name).next() }
        </button>
    }
}

fn picture_of(entry: Entry) -> Picture {
    let draw = || {
        let diagram = Diagram::laid_out(&entry.diagram()).unwrap_or_default();
        let (scene, camera) = LinkFigure::thumbnail(&diagram, THUMBNAIL);
        (Rc::new(scene), camera)
    };
    PICTURES.with_borrow_mut(|known| known.entry(entry.full_name()).or_insert_with(draw).clone())
}

/// Each layout is a task of its own, so that scrolling and typing go on between them. The returned
/// function stops the watch.
fn once_in_sight<F: Fn() + Clone + 'static>(element: &Element, work: F) -> impl FnOnce() + use<F> {
    let due = RefCell::new(None);
    let on_change = Closure::<dyn Fn(Array)>::new(move |changes: Array| {
        let is_in_sight =
            changes.at(-1).unchecked_into::<IntersectionObserverEntry>().is_intersecting();
        due.replace(is_in_sight.then(|| Timeout::new(30, work.clone())));
    });
    let observer = IntersectionObserver::new(on_change.as_ref().unchecked_ref()).ok();
    observer.iter().for_each(|observer| observer.observe(element));
    move || {
        observer.iter().for_each(IntersectionObserver::disconnect);
        drop(on_change);
    }
}
