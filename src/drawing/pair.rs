//! A diagram and its comte as one figure.

use kurbo::{Affine, Point, Rect, Vec2};

use super::scene::{Ink, Scene};

const GAP: f64 = 90.0;
/// The diagram is scaled towards the comte's size, but not so far that their names differ much.
const MOST_SCALING: f64 = 1.25;

/// Where the two stand. The comte keeps its own coordinates.
#[derive(Clone, Copy)]
pub struct Pair {
    pub diagram: Affine,
    /// Of both.
    pub area: Rect,
    /// The ends of the arrow between them.
    arrow: [Point; 2],
}

impl Pair {
    /// From the areas of the two, and the pen that the diagram is drawn with.
    pub fn new(diagram: Rect, pen: f64, comte: Rect, is_stacked: bool) -> Self {
        let fit = if is_stacked {
            comte.width() / diagram.width()
        } else {
            comte.height() / diagram.height()
        };
        let scale = fit.clamp(1.0 / MOST_SCALING / pen, MOST_SCALING / pen);

        let way = if is_stacked { Vec2::new(0.0, 1.0) } else { Vec2::new(1.0, 0.0) };
        let half = |area: Rect| way.dot(area.size().to_vec2()) / 2.0;
        let middle = comte.center() - way * (half(comte) + GAP / 2.0);
        let center = middle - way * (GAP / 2.0 + half(diagram) * scale);
        let placing = Affine::translate(center.to_vec2())
            * Affine::scale(scale)
            * Affine::translate(-diagram.center().to_vec2());
        Self {
            diagram: placing,
            area: comte.union(placing.transform_rect_bbox(diagram)),
            arrow: [-1.0, 1.0].map(|side| middle + way * side * 0.22 * GAP),
        }
    }

    pub fn scene(&self, diagram: Scene, comte: Scene) -> Scene {
        let mut scene = diagram.transformed(self.diagram);
        scene.arrow(&self.arrow, 1.6, 12.0, Ink::Faint, 1.0);
        scene.append(comte);
        scene
    }

    /// Side by side, or else the one that there is.
    pub fn of(diagram: Scene, pen: f64, comte: Scene) -> Scene {
        match (diagram.area(), comte.area()) {
            (Some(left), Some(right)) => Self::new(left, pen, right, false).scene(diagram, comte),
            (Some(_), None) => diagram,
            (None, _) => comte,
        }
    }
}
