//! A proof in pictures: as one strip, and as the frames of a film.

use kurbo::{Point, Rect, Vec2};

use super::{Film, GraphFigure, GraphLight, Places, place_new_vertices};
use crate::drawing::scene::{Face, Ink, Scene, Text};
use crate::graph::Graph;
use crate::moves::{Proof, Step};

const IN_A_ROW: usize = 2;
const GAP: f64 = 130.0;
const TITLE_SIZE: f64 = 24.0;

/// A vertex keeps its place for as long as it lives.
pub struct Storyboard<'a> {
    start: GraphFigure,
    shots: Vec<(&'a Step, Places)>,
}

/// The places for a step, given those of the graph before it.
fn places_for(step: &Step, before: &Places) -> Places {
    let mut places = places_of(step.before(), before);
    place_new_vertices(step.after(), &mut places);
    places
}

fn places_of(graph: &Graph, known: &Places) -> Places {
    let mut places =
        graph.names().iter().filter_map(|name| Some((name.clone(), *known.get(name)?))).collect();
    place_new_vertices(graph, &mut places);
    places
}

/// In words, since not every font has a raised minus sign.
fn title(step: &Step) -> Text {
    let text = Text::plain(step.kind().to_string(), Ink::Line, TITLE_SIZE);
    text.then(if step.is_inverse() { " inverse" } else { "" }, Face::Subscript, Ink::Line)
}

impl<'a> Storyboard<'a> {
    /// The steps keep their names from one to the next. `known` may have places for the start.
    pub fn new(proof: &'a Proof, known: &Places) -> Self {
        let mut places = places_of(&proof.start, known);
        let start = GraphFigure::new(&proof.start, &places);
        let shot = |step| {
            places = places_for(step, &places);
            (step, places.clone())
        };
        Self { start, shots: proof.steps.iter().map(shot).collect() }
    }

    fn figures(&self) -> Vec<GraphFigure> {
        let later = self.shots.iter().map(|(step, places)| GraphFigure::new(step.after(), places));
        [self.start.clone()].into_iter().chain(later).collect()
    }

    fn bounds(figures: &[GraphFigure]) -> Rect {
        figures.iter().filter_map(GraphFigure::bounds).reduce(|a, b| a.union(b)).unwrap_or_default()
    }

    /// Each graph, with an arrow and the move's name before it.
    pub fn strip(&self) -> Scene {
        let (figures, mut scene, mut top) = (self.figures(), Scene::default(), 0.0);
        let mut steps = [None].into_iter().chain(self.shots.iter().map(|shot| Some(shot.0)));
        for row in figures.chunks(IN_A_ROW) {
            let (tall, mut left) = (Self::bounds(row), 0.0);
            let middle = top + tall.height() / 2.0;
            for (figure, step) in row.iter().zip(&mut steps) {
                if let Some(step) = step {
                    let [from, head, to] =
                        [20.0, GAP - 32.0, GAP - 20.0].map(|x| Point::new(left + x, middle));
                    scene.line(&[from, head.midpoint(to)], 1.6, Ink::Faint, 1.0);
                    scene.arrowhead(head, to, Ink::Faint, 1.0);
                    scene.text(title(step), from.midpoint(to) - Vec2::new(0.0, 22.0), 1.0);
                }
                let area = figure.bounds().unwrap_or_default();
                scene.append(
                    figure.scene(&GraphLight::default()),
                    Vec2::new(left + GAP - area.x0, top - tall.y0),
                );
                left += GAP + area.width();
            }
            top += tall.height() + GAP / 2.0;
        }
        scene
    }

    /// The start, and then each step at these times. All frames have one size.
    pub fn frames(&self, times: &[f64]) -> Vec<Scene> {
        let area = Self::bounds(&self.figures()).inflate(70.0, 50.0);
        let framed = |picture: Scene, step: Option<&Step>| {
            let mut scene = Scene::default();
            scene.blank(area, 1.0);
            scene.append(picture, Vec2::ZERO);
            let at = Point::new(area.center().x, area.y1 - TITLE_SIZE);
            step.into_iter().for_each(|step| scene.text(title(step), at, 1.0));
            scene
        };
        let mut frames = vec![framed(self.start.scene(&GraphLight::default()), None)];
        for (step, places) in &self.shots {
            let film = Film::new(step, places);
            frames.extend(times.iter().map(|&time| framed(film.frame(time), Some(step))));
        }
        frames
    }
}
