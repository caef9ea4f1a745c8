//! Arrows that are not there, but could be: the missing sides of squares.

use std::f64::consts::TAU;

use kurbo::Point;

use super::GraphFigure;
use super::figure::{ArrowFigure, LABEL_SIZE};
use super::routes::{self, SEGMENTS};
use crate::drawing::curve;
use crate::drawing::scene::{Ink, Scene, Text};
use crate::graph::{Arrow, Graph};

const BULGES: [f64; 7] = [0.0, 28.0, -28.0, 50.0, -50.0, 72.0, -72.0];
/// More room than this round a ghost's label makes no place better.
const ENOUGH_ROOM: f64 = 20.0;

pub struct Ghost {
    arrow: ArrowFigure,
    label: Text,
}

impl Ghost {
    /// It keeps its middle clear of the figure, and of the earlier ghosts.
    pub fn new(graph: &Graph, figure: &GraphFigure, arrow: Arrow, earlier: &[&Self]) -> Self {
        let [from, to] = [arrow.source, arrow.target].map(|end| figure.disc(end));
        let candidates: Vec<Vec<Point>> = if arrow.is_loop() {
            (0..24).map(|k| routes::round_loop(from, TAU * k as f64 / 12.0, k / 12)).collect()
        } else {
            BULGES.iter().map(|&bulge| routes::arc(from.center, to.center, bulge)).collect()
        };

        let room = |route: &Vec<Point>| {
            let middle = route[SEGMENTS / 2];
            let arrows = figure.arrows.iter().chain(earlier.iter().map(|ghost| &ghost.arrow));
            let lines = arrows.map(|other| curve::nearest(&other.route, middle).0);
            let labels = figure.labels().map(|label| label.at.distance(middle) - 18.0);
            let discs =
                figure.vertices.iter().map(|v| v.disc.center.distance(middle) - v.disc.radius);
            lines.chain(labels).chain(discs).fold(ENOUGH_ROOM, f64::min)
        };
        let roomiest = candidates.into_iter().rev().max_by(|a, b| room(a).total_cmp(&room(b)));
        Self {
            arrow: ArrowFigure {
                route: roomiest.unwrap_or_default(),
                radii: [from.radius, to.radius],
                dashed: true,
                label_covers: false,
                labels: Vec::new(),
                opacity: 0.35,
            },
            label: Text::words(
                &format!("+\u{2009}${}$", graph.name(arrow.label)),
                0.8 * LABEL_SIZE,
            ),
        }
    }

    pub fn middle(&self) -> Point {
        self.arrow.route[SEGMENTS / 2]
    }

    /// It is 0 on the label.
    pub fn distance(&self, to: Point) -> f64 {
        let on_label = self.middle().distance(to) < self.label.size;
        if on_label { 0.0 } else { curve::nearest(&self.arrow.route, to).0 }
    }

    pub fn paint(&self, scene: &mut Scene) {
        self.arrow.paint(scene);
        scene.tag(self.label.clone(), self.middle(), Ink::Paper, 0.85);
    }
}
