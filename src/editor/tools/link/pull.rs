//! A strand in the hand, and the string as it comes to rest afterwards.
//!
//! Both take a bounded amount of work in a frame, counted as the string counts it. On a large
//! diagram the strand then lags behind the pointer, and the page stays quick.

use kurbo::Point;

use crate::drawing::link::isotopy::{Change, Pass, Pull, Relaxation};
use crate::drawing::link::{Diagram, Spot};
use crate::drawing::scene::{Ink, Scene};
use crate::editor::action::{Action, LinkAction};
use crate::editor::context::Context;
use crate::editor::input::Pane;
use crate::editor::model::command::Command;
use crate::editor::notice::Notice;

const WORK_OF_A_FRAME: usize = 10_000;
/// A strand that is this many pixels behind the pointer gets this many times as much.
const FAR_BEHIND: f64 = 50.0;
const HURRY: usize = 3;
/// For what must be done at once: reaching the pointer as it lets go, or the end of a relaxation.
const WORK_AT_ONCE: usize = 55_000;
/// The string goes on relaxing for this long after the hand has stopped, or has let go.
const SECONDS_TO_REST: f64 = 0.6;
const STEPS_TO_REST: f64 = 64.0;
const SECONDS_TO_TIDY: f64 = 1.4;
const STEPS_TO_TIDY: f64 = 420.0;
/// In pixels. A strand that is this far behind the pointer shows the way to it.
const VISIBLE_LAG: f64 = 14.0;

const HELD_FAST: &str = "The string is held fast here. Try another way, or hold Shift to go under.";

pub struct Hold {
    pull: Pull,
    /// Since the strand last followed the pointer.
    idle_seconds: f64,
    /// Whether this frame's work is done.
    has_worked: bool,
}

impl Hold {
    pub fn new(context: &Context, spot: Spot) -> Self {
        let pull = Pull::new(&context.document().diagram, spot, context.pixel(Pane::Link));
        Self { pull, idle_seconds: SECONDS_TO_REST, has_worked: false }
    }

    pub fn is_moving(&self) -> bool {
        self.idle_seconds < SECONDS_TO_REST
    }

    pub fn pull(&mut self, context: &Context, target: Point, pass: Pass) -> Vec<Action> {
        self.pull.aim(target, pass);
        self.advance(context)
    }

    pub fn tick(&mut self, context: &Context, seconds: f64) -> Vec<Action> {
        let diagram = &context.document().diagram;
        if std::mem::take(&mut self.has_worked) || !self.is_moving() {
            return Vec::new();
        }
        if self.pull.lags(diagram) {
            let actions = self.advance(context);
            self.has_worked = false;
            return actions;
        }

        self.idle_seconds += seconds;
        let change = self.pull.wait(diagram, pace(self.idle_seconds / SECONDS_TO_REST));
        vec![Command::Pull(Vec::from_iter(change)).into()]
    }

    fn advance(&mut self, context: &Context) -> Vec<Action> {
        let start = &context.document().diagram;
        let lag = self.pull.hand(start).distance(self.pull.target()) / context.pixel(Pane::Link);
        let work = WORK_OF_A_FRAME * if lag > FAR_BEHIND { HURRY } else { 1 };
        let changes = self.pull.advance(start, work);
        self.has_worked = !changes.is_empty();
        self.idle_seconds = 0.0;

        let face = self.pull.is_stuck().then(|| self.pull.face_ahead(last(start, &changes)));
        let mut actions = vec![Command::Pull(changes).into()];
        if let Some(face) = &face {
            let obstacle = face.as_ref().and_then(|face| face.verdict.err());
            actions.push(
                Notice::Hint(obstacle.map_or(HELD_FAST.into(), |why| why.to_string())).into(),
            );
        }
        actions.push(LinkAction::Mark(face.flatten().filter(|face| face.verdict.is_err())).into());
        actions
    }

    /// The last strides, and what is left to do after them.
    pub fn let_go(mut self, diagram: &Diagram) -> (Vec<Change>, Settling) {
        let changes = self.pull.advance(diagram, WORK_AT_ONCE);
        let string = self.pull.let_go();
        (changes, Settling { string, seconds: SECONDS_TO_REST, steps: STEPS_TO_REST, part: 0.0 })
    }

    /// The tension between the strand and the pointer.
    pub fn paint(&self, context: &Context, scene: &mut Scene) {
        let (hand, target) = (self.pull.hand(&context.document().diagram), self.pull.target());
        let pen = context.pen(Pane::Link);
        if hand.distance(target) > VISIBLE_LAG * context.pixel(Pane::Link) {
            scene.dashes(&[hand, target], 1.5 * pen, Ink::Faint, 1.0);
        }
        scene.disc(hand, 11.0 * pen, Ink::Faint, 0.22);
    }
}

pub struct Settling {
    string: Relaxation,
    /// Of the whole way, and the part of it that is done.
    seconds: f64,
    steps: f64,
    part: f64,
}

impl Settling {
    pub fn tidying(diagram: &Diagram) -> Self {
        let string = Relaxation::everywhere(diagram);
        Self { string, seconds: SECONDS_TO_TIDY, steps: STEPS_TO_TIDY, part: 0.0 }
    }

    pub fn is_over(&self) -> bool {
        self.part >= 1.0
    }

    pub fn tick(&mut self, start: &Diagram, seconds: f64) -> Vec<Change> {
        let steps_before = (self.part * self.steps) as usize;
        self.part += seconds / self.seconds;
        let due = (self.part.min(1.0) * self.steps) as usize - steps_before;
        // A slow frame gets more work, or a slow machine would leave the string half relaxed.
        let work = WORK_OF_A_FRAME as f64 * (60.0 * seconds).clamp(1.0, 3.0);
        let haste = (self.steps / self.seconds) / (STEPS_TO_REST / SECONDS_TO_REST);
        let mut work = (work * haste) as usize;

        let mut changes = Vec::new();
        for _ in 0..due {
            let change = self.string.step(last(start, &changes), pace(self.part));
            changes.extend(change);
            work = work.saturating_sub(self.string.last_work());
            if work < self.string.work() {
                break;
            }
        }
        changes
    }

    pub fn finish(mut self, start: &Diagram) -> Vec<Change> {
        let work = WORK_AT_ONCE as f64 * self.steps / STEPS_TO_REST;
        self.string.run(start, ((1.0 - self.part) * self.steps) as usize, work as usize)
    }
}

/// The string slows down in the last quarter of its way.
fn pace(part: f64) -> f64 {
    (4.0 * (1.0 - part)).clamp(0.05, 1.0)
}

fn last<'a>(start: &'a Diagram, changes: &'a [Change]) -> &'a Diagram {
    changes.last().map_or(start, |change| &change.diagram)
}
