//! Everything that a user can do.

use std::rc::Rc;

use kurbo::{Point, Size, Vec2};

use super::{Choice, Document, GaussAction, Key, LinkTool, Notice, Paint, Palette, Workspace};
use crate::drawing::graph::GraphLight;
use crate::drawing::link::isotopy::MoveRequest;
use crate::graph::{Arrow, ArrowId, Graph, VertexId};
use crate::moves::{Growth, Proof};

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    Open(Document, Notice),
    /// Opens another document, with a history of its own.
    Begin(Rc<Workspace>, Notice),
    Undo,
    Redo,
    EditLink(LinkEdit),
    EditGraph(GraphEdit),
    /// Makes the comte follow the diagram again.
    Rejoin,
    MirrorAndReverse,
    Tidy(Pane),
    Delete,
    Play(Choice),
    Preview(Option<Choice>),
    /// Starts to set up an inverse move, or changes its choices.
    Draft(Growth),
    /// A Reidemeister move.
    Reidemeister(MoveRequest),
    /// Opens a document and plays a move in it.
    Demonstrate(Document, MoveRequest),
    /// Puts moves that have been checked on the timeline, and plays them.
    Prove(Rc<Proof>),
    /// Plays Reidemeister moves that remove crossings, for as long as any are found.
    Untangle,
    Tool(LinkTool),
    Gauss(GaussAction),
    SetShift(i64),
    Transport(Transport),
    /// This many seconds have passed.
    Tick(f64),
    Pointer(Pane, Pointer),
    Key(Pane, Key),
    View(Pane, ViewChange),
    Hover(Option<Part>),
    /// Lights the arrows that something on the panel stands for.
    Light(Vec<ArrowId>),
    /// Lights a part of the graph for the lab, until the lab says otherwise.
    LightImage(GraphLight),
    ColorBy(Palette),
    Paint(Paint),
    Escape,
    Notify(Notice),
    ReduceMotion(bool),
}

impl Action {
    /// A line for a bug report.
    pub fn summary(&self) -> String {
        match self {
            Self::Open(document, _) | Self::Demonstrate(document, _) => {
                format!("Open {:?}", document.graph.to_string())
            }
            Self::EditLink(LinkEdit::AddStrand(points)) => {
                format!("Draw a strand of {} points", points.len())
            }
            Self::EditLink(edit) => format!("EditLink {edit:?}"),
            Self::EditGraph(edit) => format!("EditGraph {edit:?}"),
            Self::Pointer(pane, pointer) => format!("Pointer {pane:?} {pointer:?}"),
            Self::Key(pane, key) => format!("Key {pane:?} {key:?}"),
            Self::View(pane, change) => format!("View {pane:?} {change:?}"),
            Self::Transport(transport) => format!("Transport {transport:?}"),
            Self::Play(choice) => format!("Play {choice:?}"),
            Self::Draft(growth) => format!("Draft {growth:?}"),
            Self::Paint(paint) => format!("Paint {paint:?}"),
            Self::Tidy(pane) => format!("Tidy {pane:?}"),
            Self::ColorBy(palette) => format!("ColorBy {:?}", palette.text.target),
            Self::Begin(..) => "Begin a document".into(),
            Self::Undo => "Undo".into(),
            Self::Redo => "Redo".into(),
            Self::Rejoin => "Rejoin".into(),
            Self::Delete => "Delete".into(),
            Self::Escape => "Escape".into(),
            Self::Untangle => "Simplify the diagram".into(),
            Self::MirrorAndReverse => "Mirror and reverse".into(),
            Self::Prove(proof) => format!("Play a proof of {} steps", proof.steps.len()),
            Self::Reidemeister(_) => "Make a Reidemeister move".into(),
            Self::Gauss(_) => "Work on the Gauss diagram".into(),
            _ => "Change a tool or a highlight".into(),
        }
    }

    pub(super) fn does_the_students_work(&self) -> bool {
        matches!(
            self,
            Self::Rejoin
                | Self::EditLink(_)
                | Self::EditGraph(GraphEdit::Balance)
                | Self::Reidemeister(_)
                | Self::Untangle
                | Self::Prove(_)
                | Self::MirrorAndReverse
                | Self::Tidy(Pane::Link)
                | Self::Gauss(GaussAction::Edit(_) | GaussAction::FromComte)
                | Self::Paint(Paint::Turn(_) | Paint::Next | Paint::Previous)
        )
    }

    /// Whether it works on the document, which a move in mid-air does not show.
    pub(super) fn needs_a_still_picture(&self) -> bool {
        match self {
            Self::Pointer(_, pointer) => matches!(pointer, Pointer::Down { .. }),
            Self::Open(..) | Self::Undo | Self::Redo | Self::EditLink(_) | Self::EditGraph(_) => {
                true
            }
            Self::Begin(..) | Self::Key(..) => true,
            Self::Rejoin | Self::Tidy(_) | Self::Delete | Self::Play(_) => true,
            Self::Draft(_) | Self::Reidemeister(_) | Self::Demonstrate(..) => true,
            Self::MirrorAndReverse | Self::Prove(_) | Self::Untangle => true,
            Self::Gauss(action) => matches!(action, GaussAction::Edit(_) | GaussAction::FromComte),
            _ => false,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pane {
    Link,
    Comte,
    Gauss,
}

impl Pane {
    pub const ALL: [Self; 3] = [Self::Link, Self::Comte, Self::Gauss];
}

/// Something that can be pointed at.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    Vertex(VertexId),
    Arrow(ArrowId),
    Arc(usize),
    Crossing(usize),
    Strand(usize),
}

/// Places are in the pane's pixels.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Pointer {
    Down {
        at: Point,
        is_finger: bool,
    },
    Move {
        at: Point,
        shift: bool,
    },
    /// Where it last moved to.
    Up,
    /// The gesture is over without a result, or the pointer has left.
    Cancel,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum ViewChange {
    Resize(Size),
    Pan(Vec2),
    /// About a pixel, or else the middle.
    Zoom(Option<Point>, f64),
    Fit,
}

#[derive(Clone, Debug, PartialEq)]
pub enum LinkEdit {
    /// A closed curve.
    AddStrand(Vec<Point>),
    Swap(usize),
    ToggleVirtual(usize),
    Reverse(usize),
    Move(usize, Vec2),
    Delete(usize),
    Mirror,
    MakeAlternating,
    CloseSketch,
    DiscardSketch,
}

#[derive(Clone, Debug, PartialEq)]
pub enum GraphEdit {
    /// At a place, or wherever there is room.
    AddVertex(Option<Point>),
    AddArrow(Arrow),
    SetArrow(ArrowId, Arrow),
    /// As typed.
    SetFlow(ArrowId, String),
    Rename(VertexId, String),
    DeleteVertex(VertexId),
    DeleteArrow(ArrowId),
    SetHasFlow(bool),
    Balance,
    /// One for each arrow.
    SetFlows(Vec<i64>),
    /// Gives each vertex the loop that it labels itself.
    AddLoops,
    /// The whole graph, as typed.
    Replace(Graph),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Transport {
    /// Jumps to a place, counted in steps.
    Seek(f64),
    StepBack,
    StepForward,
    PlayOrPause,
    PlayBackwards,
    /// Plays from one place to another.
    Replay(usize, usize),
    SetSpeed(f64),
}
