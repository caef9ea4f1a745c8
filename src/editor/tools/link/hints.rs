//! What the diagram's tool says about the next gesture.

use crate::editor::action::{LinkAction, NextGesture};

pub const PULLING: &str =
    "Pulling a strand never changes the link. Hold Shift to pull it under the others.";
pub const PULLING_VIRTUALLY: &str =
    "New crossings are virtual. They change neither the Gauss diagram nor the comte.";

pub fn hint_after(action: &LinkAction) -> Option<&'static str> {
    Some(match action {
        LinkAction::LightFaces(true) => {
            "Click a lit face to play its move, or any other face to see why it has none."
        }
        LinkAction::Virtual(true) => {
            "Click a crossing to make it virtual. A pulled strand now crosses the others virtually."
        }
        LinkAction::Virtual(false) => PULLING,
        LinkAction::Expect(NextGesture::Push { over: true }) => {
            "Now click the strand to push it over. The two must border one face."
        }
        LinkAction::Expect(NextGesture::Push { over: false }) => {
            "Now click the strand to push it under. The two must border one face."
        }
        LinkAction::Expect(NextGesture::MoveComponent) => {
            "Now drag the component. This is an edit: it can change the link."
        }
        LinkAction::Expect(NextGesture::Erase) => {
            "Rub out parts of strands. Then press Erase again, and draw in the holes, with a gap \
             wherever you go under."
        }
        LinkAction::Expect(NextGesture::Crop) => "Now drag a box round the figure to trace.",
        LinkAction::LightFaces(false)
        | LinkAction::PullUnder(_)
        | LinkAction::Pick(_)
        | LinkAction::Mark(_) => return None,
    })
}
