//! What each pane shows.

use std::rc::Rc;

use super::gauss_offers::{Focus, GaussOffers};
use super::memo::{Memo, Same};
use super::{Bond, Editor, Offers, Pane, Part};
use crate::drawing::curve::ease;
use crate::drawing::gauss::GaussFigure;
use crate::drawing::graph::{Film, GraphFigure, GraphLight, Places};
use crate::drawing::link::faces::Face;
use crate::drawing::link::isotopy::Animation;
use crate::drawing::link::{Diagram, LinkFigure, LinkLight};
use crate::drawing::scene::{Ink, Scene};
use crate::graph::{ArrowId, Graph, VertexId};
use crate::link::LinkMove;
use crate::moves::Step;

/// The opacity of a diagram that the comte has been detached from.
pub const DETACHED: f64 = 0.4;

#[derive(Default)]
pub struct Cache {
    link: Memo<(Same<Diagram>, f64), LinkFigure>,
    graph: Memo<(Same<Graph>, Same<Places>), GraphFigure>,
    film: Memo<(Same<Step>, Same<Places>), Film>,
    pub gauss: Memo<(Same<Diagram>, f64), GaussFigure>,
    pub gauss_offers: Memo<(Same<Diagram>, Focus), GaussOffers>,
    pub faces: Memo<Same<Diagram>, Vec<Face>>,
    pub offers: Memo<(Same<Graph>, Option<Part>, i64), Offers>,
}

impl Editor {
    pub fn scene(&self, pane: Pane) -> Scene {
        let mut scene = match pane {
            Pane::Link => self.link_scene(),
            Pane::Comte => self.comte_scene(),
            Pane::Gauss => self.gauss_scene(),
        };
        self.color(&mut scene, pane);
        scene
    }

    /// A pane's scene for publishing. It depends on neither the pointer nor the size of the window,
    /// unless it is a frame of a move.
    pub(super) fn figure(&self, pane: Pane) -> Scene {
        if self.film_in_play().is_some() || self.animation_in_play().is_some() {
            return self.scene(pane);
        }
        let (diagram, mut scene) = (&self.document().diagram, Scene::default());
        let (pen, unlit) = (LinkFigure::pen_for(self.bounds(pane)), LinkLight::default());
        match pane {
            Pane::Link => LinkFigure::new(diagram, pen).paint(&mut scene, &unlit, 1.0),
            Pane::Comte => self.graph_figure().paint(&mut scene, &GraphLight::default(), 1.0),
            Pane::Gauss => {
                GaussFigure::new(&diagram.named_link(), pen).paint(&mut scene, &unlit, 1.0);
            }
        }
        self.color(&mut scene, pane);
        scene
    }

    /// The arrow that is pointed at or selected, on either canvas.
    pub fn arrow_in_focus(&self) -> Option<ArrowId> {
        self.hover.into_iter().chain(self.selection).find_map(|part| match part {
            Part::Arrow(arrow) => Some(arrow),
            Part::Crossing(crossing) if self.document().bond == Bond::Follows => {
                (!self.document().diagram.is_virtual(crossing)).then_some(ArrowId(crossing))
            }
            _ => None,
        })
    }

    fn link_scene(&self) -> Scene {
        let (document, pen) = (self.document(), self.pen());
        let figure = |diagram| {
            self.cache.link.get((Same::of(diagram), pen), || LinkFigure::new(diagram, pen))
        };
        let mut scene = Scene::default();
        if let Some((animation, time)) = self.animation_in_play() {
            let frame = animation.frame(time);
            animation.face_in(frame).iter().for_each(|face| face.paint(&mut scene, Ink::Glow, 1.0));
            figure(frame).paint(&mut scene, &LinkLight::default(), 1.0);
            return scene;
        }
        let tools = &self.link_tools;
        let lit = if tools.lights_faces { self.movable_faces() } else { Rc::default() };
        lit.iter().for_each(|face| face.paint(&mut scene, Ink::Witness, 1.0));
        if let Some(face) = &tools.marked {
            let (ink, opacity) =
                if face.verdict.is_ok() { (Ink::Glow, 1.0) } else { (Ink::Alarm, 0.3) };
            face.paint(&mut scene, ink, opacity);
        }
        let opacity =
            if document.bond == Bond::Detached && !self.is_examined { DETACHED } else { 1.0 };
        figure(&document.diagram).paint(&mut scene, &self.lights().0, opacity);
        lit.iter().for_each(|face| face.paint_tag(&mut scene, pen));
        if let Some(at) = tools.picked.map(|spot| document.diagram.shadow().point(spot)) {
            scene.disc(at, 6.5 * pen, Ink::Paper, 1.0);
            scene.ring(at, 6.5 * pen, 2.5 * pen, Ink::Line, 1.0);
        }
        self.paint_link_gesture(&mut scene);
        scene
    }

    fn comte_scene(&self) -> Scene {
        if let Some((film, time)) = self.film_in_play() {
            return if self.is_chasing() { film.hurried_frame(time) } else { film.frame(time) };
        }
        if let Some(preview) = &self.preview {
            return self.film(&preview.step, &preview.places).preview();
        }
        if let Some(draft) = &self.draft {
            return draft.scene(&draft.growth.mentions(&self.document().graph));
        }
        let mut scene = Scene::default();
        self.graph_figure().paint(&mut scene, &self.lights().1, 1.0);
        self.paint_comte_gesture(&mut scene);
        scene
    }

    /// The film of the diagram while its Reidemeister move is in mid-air, and the time in it.
    pub(super) fn animation_in_play(&self) -> Option<(&Animation, f64)> {
        let moment =
            self.timeline().moment().filter(|moment| !moment.is_at_rest && !self.is_chasing())?;
        let time = self.timeline().position() - (moment.start + moment.entry.key_step()) as f64;
        let time =
            if self.reduced_motion { time.clamp(0.0, 1.0).round() } else { ease(time, 0.1, 0.9) };
        Some((moment.entry.animation.as_ref()?, time))
    }

    pub(super) fn graph_figure(&self) -> Rc<GraphFigure> {
        let super::Document { graph, places, .. } = self.document();
        self.cache
            .graph
            .get((Same::of(graph), Same::of(places)), || GraphFigure::new(graph, places))
    }

    fn film(&self, step: &Rc<Step>, places: &Rc<Places>) -> Rc<Film> {
        self.cache.film.get((Same::of(step), Same::of(places)), || Film::new(step, places))
    }

    /// The film of the step that is in mid-air, and the time in it.
    pub(super) fn film_in_play(&self) -> Option<(Rc<Film>, f64)> {
        let moment = self.timeline().moment().filter(|moment| !moment.is_at_rest)?;
        let time = if self.reduced_motion { Film::still(moment.time) } else { moment.time };
        Some((self.film(moment.step?, &moment.entry.places), time))
    }

    /// What is selected or pointed at, with its counterparts in the other pane.
    pub(super) fn lights(&self) -> (LinkLight, GraphLight) {
        let super::Document { diagram, graph, bond, .. } = self.document();
        let (mut link, mut comte) = (LinkLight::default(), GraphLight::default());
        let mut names: Vec<&str> = Vec::new();
        // The panel may be a frame behind.
        let lit = self.lit.iter().chain(&self.image.arrows);
        comte.arrows.extend(lit.filter(|id| id.0 < graph.arrows().len()));
        comte.vertices.extend(self.image.vertices.iter().filter(|v| v.0 < graph.names().len()));
        link.crossings.extend(&self.gauss.marked);
        // The welded move has no step to show, so its arrows are lit, and are seen to stay.
        if let Some((animation, _)) =
            self.animation_in_play().filter(|(animation, _)| animation.kind == LinkMove::Welded)
        {
            link.crossings.extend(animation.rewrite.iter().flat_map(|rewrite| &rewrite.involved));
        }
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
            let classical = link.crossings.extract_if(.., |&mut k| !diagram.is_virtual(k));
            comte.arrows.extend(classical.map(ArrowId));
            link.crossings.extend(comte.arrows.iter().map(|arrow| arrow.0));
        }
        let labeled = graph.arrows_by_id().filter(|(_, arrow)| Some(arrow.label) == pointed_at);
        comte.arrows.extend(labeled.map(|(id, _)| id));
        (link, comte)
    }
}
