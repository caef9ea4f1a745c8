//! What each pane shows, as a scene of plain shapes. It is a function of the editor's state.

use std::rc::Rc;

use super::cache::Same;
use super::coloring::ShownColoring;
use super::input::Pane;
use super::update::Editor;
use crate::drawing::coloring::{self, Swatch};
use crate::drawing::curve::ease;
use crate::drawing::document::Bond;
use crate::drawing::gauss::GaussFigure;
use crate::drawing::graph::{GraphFigure, GraphLight};
use crate::drawing::link::{Diagram, LinkFigure, LinkLight};
use crate::drawing::scene::{Ink, Scene};
use crate::link::LinkMove;
use crate::quandle::Color;

/// The opacity of a diagram that the comte has been detached from.
const DETACHED: f64 = 0.4;

impl Editor {
    pub fn scene(&self, pane: Pane) -> Scene {
        if let Some(scene) = self.waiting_comte().filter(|_| pane == Pane::Comte) {
            return scene.clone();
        }
        let mut scene = match pane {
            Pane::Link => self.link_scene(),
            Pane::Comte => self.comte_scene(),
            Pane::Gauss => self.gauss_scene(),
        };
        self.color(&mut scene, pane);
        scene
    }

    /// The diagram that is drawn now, which is a frame of a film while a move plays.
    pub fn shown_diagram(&self) -> &Rc<Diagram> {
        match self.context().animation_in_play() {
            Some((animation, time)) => animation.frame(time),
            None => &self.document().diagram,
        }
    }

    /// A pane's scene for publishing. It depends on neither the pointer nor the size of the window,
    /// unless it is a frame of a move.
    pub(super) fn figure(&self, pane: Pane) -> Scene {
        let context = self.context();
        if context.moment_in_play().is_some() {
            return self.scene(pane);
        }

        let diagram = &self.document().diagram;
        let pen = LinkFigure::pen_for(context.bounds(pane));
        let unlit = LinkLight::default();
        let mut scene = Scene::default();
        match pane {
            Pane::Link => LinkFigure::new(diagram, pen).paint(&mut scene, &unlit, 1.0),
            Pane::Comte => context.graph_figure().paint(&mut scene, &GraphLight::default(), 1.0),
            Pane::Gauss => {
                GaussFigure::new(&diagram.named_link(), pen).paint(&mut scene, &unlit, 1.0);
            }
        }
        self.color(&mut scene, pane);
        scene
    }

    fn link_scene(&self) -> Scene {
        let (context, tool) = (self.context(), &self.tools().link);
        let diagram = self.shown_diagram();
        let pen = context.pen(Pane::Link);
        let figure =
            context.cache.link.get((Same::of(diagram), pen), || LinkFigure::new(diagram, pen));

        let mut scene = Scene::default();
        if let Some((animation, time)) = context.animation_in_play() {
            if animation.is_a_cut() && time > 0.0 && time < 1.0 {
                for (end, opacity) in [(animation.first(), 1.0 - time), (animation.last(), time)] {
                    LinkFigure::new(end, pen).paint(&mut scene, &LinkLight::default(), opacity);
                }
                return scene;
            }
            if let Some(face) = animation.face_in(diagram) {
                face.paint(&mut scene, Ink::Glow, 1.0);
            }
            figure.paint(&mut scene, &LinkLight::default(), 1.0);
            return scene;
        }

        let lit =
            if tool.switches().lights_faces { context.movable_faces() } else { Rc::default() };
        for face in lit.iter() {
            face.paint(&mut scene, Ink::Witness, 1.0);
        }
        if let Some(face) = tool.marked() {
            let (ink, opacity) =
                if face.verdict.is_ok() { (Ink::Glow, 1.0) } else { (Ink::Faint, 0.2) };
            face.paint(&mut scene, ink, opacity);
        }
        let opacity = if self.is_exam() { 1.0 } else { self.diagram_opacity() };
        figure.paint(&mut scene, &self.lights().0, opacity);
        for face in lit.iter() {
            face.paint_tag(&mut scene, pen);
        }
        tool.paint(context, &mut scene);
        scene
    }

    fn comte_scene(&self) -> Scene {
        let (context, tool) = (self.context(), &self.tools().comte);
        if let Some((film, time)) = context.film_in_play() {
            let is_hurried = context.playback.is_chasing();
            return if is_hurried { film.hurried_frame(time) } else { film.frame(time) };
        }
        if let Some(preview) = tool.preview() {
            return context.film(&preview.step, &preview.places).preview();
        }
        if let Some(draft) = tool.draft() {
            return draft.scene(self.document());
        }

        let mut scene = Scene::default();
        match self.settling_figure() {
            Some(figure) => figure.paint(&mut scene, &GraphLight::default(), 1.0),
            None => context.graph_figure().paint(&mut scene, &self.lights().1, 1.0),
        }
        tool.paint(context, &mut scene);
        scene
    }

    /// The comte on its way to round cycles, after a move.
    pub(super) fn settling_figure(&self) -> Option<GraphFigure> {
        let context = self.context();
        let moment = context.moment_in_play()?;
        let part = moment.settling.filter(|_| !context.view.reduces_motion())?;

        let (graph, places) = (&moment.entry.after.graph, &moment.entry.places);
        let key = (Same::of(graph), Same::of(places));
        let from = context.cache.unsettled.get(key, || GraphFigure::new(graph, places));
        let is_last = moment.entry.after.graph == self.document().graph;
        is_last.then(|| from.towards(&context.graph_figure(), ease(part, 0.0, 1.0)))
    }

    fn gauss_scene(&self) -> Scene {
        let context = self.context();
        let mut scene = Scene::default();
        if let Some((animation, time)) = context.animation_in_play()
            && let Some(rewrite) = &animation.rewrite
        {
            let (figure, crossings) = GaussFigure::during(rewrite, time, context.pen(Pane::Gauss));
            figure.paint(&mut scene, &LinkLight { crossings, arcs: Vec::new() }, 1.0);
            return scene;
        }
        context.gauss_figure().paint(&mut scene, &self.lights().0, self.diagram_opacity());
        self.tools().gauss.paint(context, &mut scene);
        scene
    }

    fn diagram_opacity(&self) -> f64 {
        if self.document().bond == Bond::Detached { DETACHED } else { 1.0 }
    }

    fn lights(&self) -> (LinkLight, GraphLight) {
        let mut crossings = self.tools().gauss.marked().to_vec();
        // The welded move has no step to show, so its arrows are lit, and are seen to stay.
        if let Some((animation, _)) = self.context().animation_in_play()
            && animation.kind == LinkMove::Welded
        {
            crossings.extend(animation.rewrite.iter().flat_map(|rewrite| &rewrite.involved));
        }
        self.context().highlights.lights(self.document(), crossings)
    }

    /// Turns the colors of the names into those of the coloring, if one is shown.
    fn color(&self, scene: &mut Scene, pane: Pane) {
        let Some(shown) = self.coloring() else { return };
        let (context, document) = (self.context(), self.document());
        if pane != Pane::Comte && document.bond == Bond::Detached {
            return;
        }
        let swatches = shown.colors_by_name().map(|(name, color)| (name, self.swatch(color)));
        coloring::recolor(scene, swatches, pane != Pane::Comte);

        if context.comte_is_moving() {
            return;
        }
        if pane == Pane::Link && document.bond == Bond::Follows {
            let meetings = document.diagram.shadow().meetings();
            for id in &shown.objections {
                coloring::object(scene, meetings[id.0].at, context.pen(Pane::Link));
            }
        } else if pane == Pane::Comte && self.step_in_prospect().is_none() {
            self.annotate_comte(scene, shown);
        }
    }

    /// Each arrow's objection or weight, and each vertex's color by name.
    fn annotate_comte(&self, scene: &mut Scene, shown: &ShownColoring) {
        let graph = &self.document().graph;
        let figure = self.context().graph_figure();
        let has_weights = shown.has_weights();

        for (id, arrow) in graph.arrows_by_id() {
            if shown.objections.contains(&id) {
                coloring::object(scene, figure.tag_place(id), 0.8);
            } else if has_weights
                && let Some(weight) = shown.weight_of(&[arrow], &self.palette().target)
            {
                coloring::weigh(scene, figure.tag_place(id), &weight);
            }
        }
        for (vertex, color) in graph.vertices().zip(shown.colors()) {
            if let Some(color) = *color {
                coloring::badge(scene, figure.disc(vertex), self.swatch(color));
            }
        }
    }

    pub(super) fn swatch(&self, color: Color) -> Swatch<'_> {
        Swatch { index: color.into(), name: &self.palette().target.names[usize::from(color)] }
    }
}
