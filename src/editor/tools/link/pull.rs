//! A strand in the hand.

use kurbo::Point;

use crate::drawing::link::Spot;
use crate::drawing::link::isotopy::{Pass, Pull};
use crate::editor::action::{Action, LinkAction};
use crate::editor::context::Context;
use crate::editor::input::Pane;
use crate::editor::model::command::Command;
use crate::editor::notice::Notice;

pub struct Hold {
    pull: Pull,
}

impl Hold {
    pub fn new(context: &Context, spot: Spot) -> Self {
        Self { pull: Pull::new(spot, context.pen(Pane::Link)) }
    }

    pub fn pull(&mut self, context: &Context, target: Point, pass: Pass) -> Vec<Action> {
        let changes = self.pull.towards(&context.document().diagram, target, pass);
        let mut actions = vec![Command::Pull(changes).into()];

        let face = self.pull.blocked_by.clone();
        let obstacle = face.as_ref().and_then(|face| face.verdict.err());
        actions.extend(obstacle.map(|obstacle| Notice::Hint(obstacle.to_string()).into()));
        actions.push(LinkAction::Mark(face).into());
        actions
    }
}
