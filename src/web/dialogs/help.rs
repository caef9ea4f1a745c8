//! The gestures and keys, on one sheet.

use yew::prelude::*;

const SECTIONS: [(&str, &[(&str, &str)]); 4] = [
    (
        "On the link diagram",
        &[
            ("Drag from empty space", "Draws a strand. It closes when it ends near its start."),
            ("Click points", "Draws a strand through them. Click the ring to close it."),
            ("Click a crossing", "Swaps over and under. With “Virtual” on, makes it virtual."),
            (
                "Drag a strand",
                "Pulls it over the others, or under them with Shift. The link stays the same.",
            ),
            ("Circle while pulling", "Twists a kink into the strand. Push it shut to undo it."),
            (
                "Click a strand",
                "Offers kinks and pushes there; and to move, reverse or delete its component.",
            ),
            ("Click a lit face", "Plays its Reidemeister move. “Light faces” shows them."),
        ],
    ),
    (
        "On the Gauss diagram",
        &[
            (
                "Drag from a circle",
                "Adds an arrow. Click an arrow to change it, or a circle for a I or II.",
            ),
            (
                "Drag an arrow's end",
                "Moves it. A tail that passes only tails makes the welded move.",
            ),
        ],
    ),
    (
        "On the comte",
        &[
            ("Click empty space", "Adds a vertex. Drag a vertex to move it."),
            (
                "Drag from a vertex's rim",
                "Adds an arrow, or a loop if you come back. Then click its label.",
            ),
            (
                "Click an arrow or a vertex",
                "Selects it, to edit it or to see the moves and inverse moves there.",
            ),
            (
                "Color by hand",
                "Is on the panel. A click on a vertex or an arc then gives it the chosen color.",
            ),
            ("Point at a move", "Lights its pattern. A click plays it."),
        ],
    ),
    (
        "Anywhere",
        &[
            ("Wheel, or pinch", "Zooms. Drag with the right button, or two fingers, to pan."),
            ("Paste, or drop a file", "Opens a name, a code, a graph or a saved document."),
            ("Ctrl+Z, Ctrl+Shift+Z", "Undo and redo."),
            ("Delete, Escape", "Delete the selection; let go of it, or discard an open strand."),
            ("←, →, Space", "Step through the moves, or play them."),
            (
                "↓, ↑, Enter",
                "On a canvas that Tab has reached: go from part to part, and click one.",
            ),
            ("Shift and an arrow key", "Moves the selected vertex."),
            (
                "Page Down, Page Up",
                "While presenting: step, and after the last move reveal an invariant.",
            ),
        ],
    ),
];

pub fn view() -> Html {
    let section = |(title, rows): (&str, &[(&str, &str)])| {
        let rows = rows
            .iter()
            .map(|&(gesture, effect)| html! { <><dt>{ gesture }</dt><dd>{ effect }</dd></> });
        html! { <><h3>{ title }</h3><dl>{ for rows }</dl></> }
    };
    html! {
        <>
            <p>
                { "A comte is a directed graph whose arrows are labeled by its own vertices and carry an \
                   integer flow. A link diagram gives one: a vertex for each arc, and an arrow for each crossing, \
                   labeled by the arc on top. A " }<b>{ "move" }</b>{ " keeps every invariant; an " }
                <b>{ "edit" }</b>{ " may change them. The theory is from Matías Graña and Vladimir Turaev, " }
                <cite>{ "Knot theory for self-indexed graphs" }</cite>{ "." }
            </p>
            { for SECTIONS.map(section) }
            <h3>{ "Words" }</h3>
            { crate::web::widgets::terms::list() }
        </>
    }
}
