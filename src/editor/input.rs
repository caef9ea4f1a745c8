//! The canvases, what can be pointed at on them, and what the pointer and the keyboard do there.

use kurbo::{Point, Vec2};

use crate::graph::{ArrowId, VertexId};

/// In pixels: a press that travels less than this is a click.
pub const CLICK_SLACK: f64 = 5.0;
/// A finger is less exact than a mouse, so it reaches this many times as far.
pub const FINGER: f64 = 1.7;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pane {
    Link,
    Comte,
    Gauss,
}

impl Pane {
    pub const ALL: [Self; 3] = [Self::Link, Self::Comte, Self::Gauss];
}

/// Something that can be pointed at. It is known by its index, which a change may give to another.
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
pub enum Key {
    Next,
    Previous,
    Press,
    /// As a click with Shift.
    PressWithShift,
    /// Moves the selected vertex a little, this way.
    Nudge(Vec2),
}
