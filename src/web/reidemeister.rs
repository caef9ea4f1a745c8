//! The tray under the diagram, with its Reidemeister moves.

use yew::prelude::*;

use super::app::Page;
use super::widgets::{checkbox, chip};
use crate::drawing::link::Spot;
use crate::drawing::link::faces::Face;
use crate::drawing::link::isotopy::MoveRequest;
use crate::editor::{Action, Errand, LinkTool};

/// More are found by lighting the faces.
const MAX_LISTED: usize = 24;

pub fn view(page: &Page) -> Html {
    let tools = page.editor.link_tools();
    // Nothing can be chosen in the middle of a pull, and the list would change with every frame.
    let faces =
        if page.editor.is_pulling() { Default::default() } else { page.editor.movable_faces() };
    let switch = |words, is_on, tool: fn(bool) -> LinkTool| {
        checkbox(words, is_on, page.act.reform(move |on| Action::Tool(tool(on))))
    };
    let remark = match () {
        () if page.editor.document().diagram.is_empty() => {
            "Drag from empty space, or click points, to draw a component."
        }
        () if tools.picked.is_some() => "",
        () if faces.len() > MAX_LISTED => "There are more. Light the faces to see them all.",
        () => "Pull a strand, or click one to add a kink or push it across another.",
    };
    html! {
        <div class="tray" role="group" aria-label="Reidemeister moves">
            <h3>
                <span class="spacer">{ "Reidemeister" }</span>
                { switch("Light faces", tools.lights_faces, LinkTool::LightFaces) }
                { switch("Pull under", tools.pulls_under, LinkTool::PullUnder) }
                { switch("Virtual", tools.is_virtual, LinkTool::Virtual) }
            </h3>
            <div class="offers">
                { match tools.picked {
                    Some(at) => at_strand(page, at),
                    None => faces.iter().take(MAX_LISTED).map(|face| at_face(page, face)).collect(),
                } }
            </div>
            if !remark.is_empty() { <p class="quiet">{ remark }</p> }
        </div>
    }
}

fn at_face(page: &Page, face: &Face) -> Html {
    let Some((title, words)) = page.editor.describe(face) else { return Html::default() };
    let marks = [Some(face.clone()), None].map(|face| Action::Tool(LinkTool::Mark(face)));
    chip(
        &title,
        &words,
        &page.act,
        Action::Reidemeister(MoveRequest::Across(face.clone())),
        Some(marks),
    )
}

fn at_strand(page: &Page, at: Spot) -> Html {
    let kinks =
        [(true, true), (true, false), (false, true), (false, false)].map(|(on_left, positive)| {
            let words = format!(
                "{} kink, {}",
                if positive { "+" } else { "−" },
                if on_left { "left" } else { "right" }
            );
            chip(
                "I",
                &words,
                &page.act,
                Action::Reidemeister(MoveRequest::Kink { at, on_left, positive }),
                None,
            )
        });
    let pushes = [(true, "push over…"), (false, "push under…")].map(|(over, words)| {
        chip("II", words, &page.act, Action::Tool(LinkTool::Send(Errand::Push { over })), None)
    });
    kinks.into_iter().chain(pushes).collect()
}
