//! What each pane shows.

use std::rc::Rc;

use super::memo::{Memo, Same};
use super::{Bond, Editor, Offers, Pane, Part};
use crate::drawing::graph::{Film, GraphFigure, GraphLight, Places};
use crate::drawing::link::{Diagram, LinkFigure, LinkLight};
use crate::drawing::scene::Scene;
use crate::graph::{ArrowId, Graph, VertexId};
use crate::moves::Step;

/// The opacity of a diagram that the comte has been detached from.
const DETACHED: f64 = 0.4;

#[derive(Default)]
pub struct Cache {
    link: Memo<(Same<Diagram>, f64), LinkFigure>,
    graph: Memo<(Same<Graph>, Same<Places>), GraphFigure>,
    film: Memo<(Same<Step>, Same<Places>), Film>,
    pub offers: Memo<(Same<Graph>, Option<Part>, i64), Offers>,
}

impl Editor {
    pub fn scene(&self, pane: Pane) -> Scene {
        match pane {
            Pane::Link => self.link_scene(),
            Pane::Comte => self.comte_scene(),
        }
    }

    fn link_scene(&self) -> Scene {
        let document = self.document();
        let pen = LinkFigure::pen(self.camera(Pane::Link).scale);
        let key = (Same::of(&document.diagram), pen);
        let figure = self.cache.link.get(key, || LinkFigure::new(&document.diagram, pen));
        let mut scene = Scene::default();
        let opacity = if document.bond == Bond::Detached { DETACHED } else { 1.0 };
        figure.paint(&mut scene, &self.lights().0, opacity);
        self.paint_link_gesture(&mut scene);
        scene
    }

    fn comte_scene(&self) -> Scene {
        if let Some((film, time)) = self.film_in_play() {
            return film.frame(time);
        }
        if let Some(step) = &self.preview {
            return self.film(step).preview();
        }
        let mut scene = Scene::default();
        self.graph_figure().paint(&mut scene, &self.lights().1, 1.0);
        self.paint_comte_gesture(&mut scene);
        scene
    }

    pub(super) fn graph_figure(&self) -> Rc<GraphFigure> {
        let super::Document { graph, places, .. } = self.document();
        self.cache
            .graph
            .get((Same::of(graph), Same::of(places)), || GraphFigure::new(graph, places))
    }

    fn film(&self, step: &Rc<Step>) -> Rc<Film> {
        let places = &self.document().places;
        self.cache.film.get((Same::of(step), Same::of(places)), || Film::new(step, places))
    }

    /// The film of the step that is in mid-air, and the time in it.
    pub(super) fn film_in_play(&self) -> Option<(Rc<Film>, f64)> {
        let moment = self.timeline().moment().filter(|moment| !moment.is_at_rest)?;
        let time = if self.reduced_motion { Film::still(moment.time) } else { moment.time };
        Some((self.film(moment.step), time))
    }

    /// What is selected or pointed at, with its counterparts in the other pane.
    fn lights(&self) -> (LinkLight, GraphLight) {
        let super::Document { diagram, graph, bond, .. } = self.document();
        let (mut link, mut comte) = (LinkLight::default(), GraphLight::default());
        let mut names: Vec<&str> = Vec::new();
        let follows = *bond == Bond::Follows;
        for part in self.selection.into_iter().chain(self.hover) {
            match part {
                Part::Vertex(vertex) => comte.vertices.push(vertex),
                Part::Arrow(arrow) => comte.arrows.push(arrow),
                Part::Arc(arc) => link.arcs.push(arc),
                Part::Crossing(crossing) => link.crossings.push(crossing),
                Part::Strand(strand) => {
                    link.arcs.extend(
                        (0..diagram.arcs().len())
                            .filter(|&arc| diagram.arcs()[arc].strand == strand),
                    );
                }
            }
        }
        if *bond != Bond::Detached {
            names.extend(comte.vertices.iter().map(|&vertex| graph.name(vertex)));
            names.extend(link.arcs.iter().map(|&arc| diagram.names()[arc].as_str()));
            comte.vertices.extend(names.iter().filter_map(|name| graph.vertex(name)));
            link.arcs.extend(
                names.iter().filter_map(|name| diagram.names().iter().position(|n| n == name)),
            );
        }
        let pointed_at: Option<VertexId> = match self.hover {
            Some(Part::Vertex(vertex)) => Some(vertex),
            Some(Part::Arc(arc)) if *bond != Bond::Detached => graph.vertex(&diagram.names()[arc]),
            _ => None,
        };
        if follows {
            comte.arrows.extend(link.crossings.iter().map(|&crossing| ArrowId(crossing)));
            link.crossings = comte.arrows.iter().map(|arrow| arrow.0).collect();
        }
        let labeled = graph.arrows_by_id().filter(|(_, arrow)| Some(arrow.label) == pointed_at);
        comte.arrows.extend(labeled.map(|(id, _)| id));
        (link, comte)
    }
}
