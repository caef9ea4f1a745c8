//! Reidemeister moves, by pulling a strand or on request.

use std::rc::Rc;

use kurbo::Point;

use super::gauss_offers::words_for_arcs;
use super::history::Burst;
use super::link_gestures::LinkGesture;
use super::memo::Same;
use super::timeline::{Entry, Stage};
use super::{Bond, Editor, Notice, Pane, State};
use crate::drawing::link::faces::Face;
use crate::drawing::link::isotopy::{
    Animation, MoveRequest, Pass, Pull, Refusal, most_frames, thinned,
};
use crate::drawing::link::{Diagram, LinkFigure, Spot};

const PULLING: &str =
    "Pulling a strand never changes the link. Hold Shift to pull it under the others.";
const PULLING_VIRTUALLY: &str =
    "New crossings are virtual. They change neither the Gauss diagram nor the comte.";
const VIRTUAL: &str =
    "Click a crossing to make it virtual. A pulled strand now crosses the others virtually.";
/// In units of the pen: the hand is free once it has gone this far without being held back.
const FREE_TRAVEL: f64 = 24.0;

/// What the next gesture on the diagram will do, after a button has asked for it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Errand {
    Push { over: bool },
    MoveComponent,
}

/// The switches and marks of the diagram's pane.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct LinkTools {
    pub lights_faces: bool,
    pub pulls_under: bool,
    /// A click makes a crossing virtual, and a pulled strand makes virtual ones.
    pub is_virtual: bool,
    /// Where the selected strand was clicked.
    pub picked: Option<Spot>,
    pub errand: Option<Errand>,
    /// The face that is pointed at, or that has just stopped a move.
    pub marked: Option<Face>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum LinkTool {
    LightFaces(bool),
    PullUnder(bool),
    Virtual(bool),
    Send(Errand),
    Mark(Option<Face>),
}

/// A strand in the hand.
#[derive(Clone, Debug, PartialEq)]
pub struct Hold {
    pull: Pull,
    /// The diagrams since the last move, or since the strand was taken.
    trail: Vec<Rc<Diagram>>,
    has_moved: bool,
    /// Where the hand was when a face last held the strand back.
    caught_at: Option<Point>,
}

impl Editor {
    pub fn link_tools(&self) -> &LinkTools {
        &self.link_tools
    }

    pub fn is_pulling(&self) -> bool {
        matches!(self.link_gesture, LinkGesture::Pulling(_))
    }

    /// The faces that allow a move.
    pub fn movable_faces(&self) -> Rc<Vec<Face>> {
        let diagram = &self.document().diagram;
        self.cache.faces.get(Same::of(diagram), || diagram.movable_faces())
    }

    /// The title and words of a face's move. Names stand between `$` signs.
    pub fn describe(&self, face: &Face) -> Option<(String, String)> {
        let arcs = self.document().diagram.arcs_round(face.verdict.ok()?);
        let words = match arcs[..] {
            [first, second] if face.is_virtual => format!("part ${first}$ and ${second}$"),
            _ => words_for_arcs(&arcs),
        };
        Some((face.kind()?.to_string(), words))
    }

    pub(super) fn pen(&self) -> f64 {
        LinkFigure::pen(self.camera(Pane::Link).scale)
    }

    pub(super) fn use_tool(&mut self, tool: LinkTool) {
        match tool {
            LinkTool::PullUnder(on) => self.link_tools.pulls_under = on,
            LinkTool::Virtual(on) => {
                self.link_tools.is_virtual = on;
                self.hint(if on { VIRTUAL } else { PULLING });
            }
            LinkTool::Mark(face) => self.link_tools.marked = face,
            LinkTool::LightFaces(on) => {
                self.link_tools.lights_faces = on;
                if on {
                    self.hint("Click a lit face to play its move, or any other face to see why it has none.");
                }
            }
            LinkTool::Send(errand) => {
                self.link_tools.errand = Some(errand);
                self.hint(match errand {
                    Errand::Push { over: true } => {
                        "Now click the strand to push it over. The two must border one face."
                    }
                    Errand::Push { over: false } => {
                        "Now click the strand to push it under. The two must border one face."
                    }
                    Errand::MoveComponent => {
                        "Now drag the component. This is an edit: it can change the link."
                    }
                });
            }
        }
    }

    pub(super) fn grant(&mut self, request: &MoveRequest, pen: f64) {
        match self.entry_granting(request, pen) {
            Ok((start, entry)) => self.record(start, entry, None),
            Err(refusal) => return self.refuse(refusal.to_string()),
        }
        self.keep_in_view(Pane::Link);
    }

    /// With the state that it starts from.
    pub(super) fn entry_granting(
        &self,
        request: &MoveRequest,
        pen: f64,
    ) -> Result<(State, Entry), Refusal> {
        let before = Rc::clone(&self.document().diagram);
        let played = before.play_move(request, pen)?;
        let start = self.ready_for_reidemeister();
        let frames: Vec<_> =
            [before].into_iter().chain(played.frames.into_iter().map(Rc::new)).collect();
        let animation = Animation::new(&played.event, &frames);
        let entry = Entry::of_animation(animation, played.event.steps, &start.document.places);
        Ok((start, entry))
    }

    /// The state from which a Reidemeister move starts: the comte is the diagram's, and the
    /// timeline ends here.
    fn ready_for_reidemeister(&self) -> State {
        let State { mut document, mut timeline } = self.state.clone();
        timeline.drop_what_left_the_diagram();
        if document.bond != Bond::Follows {
            document = document.following((*document.diagram).clone());
        }
        State { document, timeline }
    }

    fn pulling_hint(&self) -> &'static str {
        if self.link_tools.is_virtual { PULLING_VIRTUALLY } else { PULLING }
    }

    pub(super) fn take_hold(&mut self, spot: Spot) -> Hold {
        let start = self.ready_for_reidemeister();
        let hint = match self.document().bond {
            Bond::Detached => {
                "The comte follows the diagram again; undo brings yours back.".to_owned()
            }
            _ => format!("{}{}", self.pulling_hint(), self.loss_of_moves(&start.timeline)),
        };
        let trail = vec![Rc::clone(&start.document.diagram)];
        self.commit(start, Some(Burst::Dragging));
        self.forget_parts();
        self.hint(hint);
        Hold { pull: Pull::new(spot, self.pen()), trail, has_moved: false, caught_at: None }
    }

    pub(super) fn pull(&mut self, hold: &mut Hold, target: Point, shift: bool) {
        let State { mut document, mut timeline } = self.state.clone();
        let length = timeline.length();
        let pass = match self.link_tools.pulls_under != shift {
            _ if self.link_tools.is_virtual => Pass::Virtually,
            true => Pass::Under,
            false => Pass::Over,
        };
        for change in hold.pull.towards(&document.diagram, target, pass) {
            let diagram = Rc::new(change.diagram);
            hold.trail.push(Rc::clone(&diagram));
            let Some(event) = change.event else { continue };
            // The way between two moves is shared out: the end of one, and the start of the next.
            let handover = if hold.has_moved { (hold.trail.len() - 1) / 2 } else { 0 };
            timeline.extend_last(&hold.trail[1..=handover]);
            let animation = Animation::new(&event, &hold.trail[handover..]);
            let entry = Entry::of_animation(animation, event.steps, &document.places);
            document.places = Rc::clone(&entry.places);
            timeline.push(entry);
            (hold.trail, hold.has_moved) = (vec![diagram], true);
        }
        if hold.trail.len() > 4 * most_frames(&document.diagram) {
            hold.trail = thinned(&hold.trail);
        }
        let (old_graph, has_new_moves) = (Rc::clone(&document.graph), timeline.length() != length);
        Stage::following(&hold.trail[hold.trail.len() - 1]).put_into(&mut document);
        if document.graph == old_graph {
            document.graph = old_graph;
        }
        self.commit(State { document, timeline }, Some(Burst::Dragging));
        if has_new_moves {
            self.chase();
        }

        let hand = hold.pull.hand(&self.document().diagram);
        // While the hand gets on and moves are being made, their captions matter more.
        let gets_on = hold.has_moved && hand.distance(target) < FREE_TRAVEL * self.pen();
        match hold.pull.blocked_by.clone().filter(|_| !gets_on) {
            Some(face) => {
                self.explain(face);
                hold.caught_at = Some(hand);
            }
            None if hold
                .caught_at
                .take_if(|at| at.distance(hand) > FREE_TRAVEL * self.pen())
                .is_some() =>
            {
                self.link_tools.marked = None;
                self.notice = (!hold.has_moved).then(|| Notice::Hint(self.pulling_hint().into()));
            }
            None => {}
        }
        if has_new_moves && hold.caught_at != Some(hand) {
            (self.notice, self.link_tools.marked) = (None, None);
        }
    }

    /// Marks a face, and says why it allows no move.
    pub(super) fn explain(&mut self, face: Face) {
        face.verdict.err().into_iter().for_each(|obstacle| self.refuse(obstacle.to_string()));
        self.link_tools.marked = Some(face);
    }

    /// Ends a pull, if there is one.
    pub(super) fn let_go_of_strand(&mut self) {
        match std::mem::take(&mut self.link_gesture) {
            LinkGesture::Pulling(hold) => {
                self.state.timeline.extend_last(&hold.trail[1..]);
                self.history.end_burst();
                self.keep_in_view(Pane::Comte);
            }
            other => self.link_gesture = other,
        }
    }
}
