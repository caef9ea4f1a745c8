//! Where things are drawn, for scripts that look at the page.

use kurbo::Point;

use super::input::Pane;
use super::update::Editor;
use crate::drawing::graph::GraphFigure;
use crate::drawing::scene::Ink;
use crate::graph::Graph;

/// Places are in the pixels of their pane.
pub struct Picture {
    pub strands: Vec<Vec<Point>>,
    pub vertices: Vec<(String, Point, Ink)>,
}

impl Editor {
    pub fn picture(&self) -> Picture {
        let to_pixels = self.camera(Pane::Link).to_pixels();
        let in_pixels =
            |points: &Vec<Point>| points.iter().map(|&point| to_pixels * point).collect();
        Picture {
            strands: self.shown_diagram().strands().iter().map(in_pixels).collect(),
            vertices: self.shown_vertices(),
        }
    }

    fn shown_vertices(&self) -> Vec<(String, Point, Ink)> {
        let context = self.context();
        let centers = |figure: &GraphFigure, graph: &Graph| {
            Vec::from_iter(
                graph.vertices().map(|v| (graph.name(v).to_owned(), figure.disc(v).center)),
            )
        };
        let step = context.moment_in_play().and_then(|moment| moment.step);
        let places = match (self.gliding_figure(), context.film_in_play().zip(step)) {
            (Some((figure, graph)), _) => centers(&figure, graph),
            (None, Some(((film, time), step))) => {
                let names = step.forward_ends().0.names();
                film.centers(time).map(|(vertex, at)| (names[vertex.0].clone(), at)).collect()
            }
            (None, None) => centers(&self.tools().comte.figure(context), &self.document().graph),
        };

        let to_pixels = self.camera(Pane::Comte).to_pixels();
        let ink = |name: &str| {
            let shown = self
                .coloring()
                .and_then(|shown| shown.colors_by_name().find(|(own, _)| *own == name));
            shown.map_or_else(|| context.inks.of_name(name), |(_, color)| self.swatch(color).ink())
        };
        places.iter().map(|(name, at)| (name.clone(), to_pixels * *at, ink(name))).collect()
    }
}
