//! A graph as a textbook draws it.

use kurbo::{Circle, Point, Rect, Shape as _, Size, Vec2};

use super::Places;
use super::labels::Labeler;
use super::routes::{self, SEGMENTS};
use crate::drawing::camera::Camera;
use crate::drawing::curve;
use crate::drawing::scene::{Face, Ink, Scene, Text, typeset_number};
use crate::graph::{ArrowId, Graph, VertexId};
use crate::moves::{Mention, Role, Step};

const RADIUS: f64 = 17.0;
const NAME_SIZE: f64 = 20.0;
pub(super) const LABEL_SIZE: f64 = 19.0;
const WIDTH: f64 = 1.9;
const HEAD: f64 = 13.0;

/// What is lit.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct GraphLight {
    pub vertices: Vec<VertexId>,
    pub arrows: Vec<ArrowId>,
    pub witness: Option<ArrowId>,
}

impl GraphLight {
    /// The step's pattern, in the larger of its two graphs.
    pub fn of_pattern(step: &Step) -> Self {
        let (larger, arrows) = (step.forward_ends().0, step.forward().arrows());
        let witness = step.forward().square().map(|square| square.witness);
        let lit = arrows.iter().chain(&witness).map(|&id| larger.arrow(id));
        let vertices = lit.flat_map(|arrow| [arrow.source, arrow.target]).collect();
        Self { vertices, arrows, witness }
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct GraphFigure {
    pub(super) vertices: Vec<VertexFigure>,
    pub(super) arrows: Vec<ArrowFigure>,
    /// The surpluses of unbalanced vertices.
    pub(super) warnings: Vec<(VertexId, Label)>,
    pub(super) misfits: usize,
}

#[derive(Clone, Debug, PartialEq)]
pub(super) struct VertexFigure {
    pub disc: Circle,
    pub name: Text,
    pub opacity: f64,
}

#[derive(Clone, Debug, PartialEq)]
pub(super) struct ArrowFigure {
    pub route: Vec<Point>,
    /// Of the discs at its two ends.
    pub radii: [f64; 2],
    pub dashed: bool,
    /// Whether its label had to go on top of a line.
    pub label_covers: bool,
    /// One, or two while one fades into the other.
    pub labels: Vec<Label>,
    pub opacity: f64,
}

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Label {
    pub text: Text,
    pub at: Point,
    pub opacity: f64,
}

impl Label {
    pub fn area(&self) -> Rect {
        Rect::from_center_size(self.at, self.text.extent())
    }
}

pub(super) fn label_text(graph: &Graph, id: ArrowId) -> Text {
    let arrow = graph.arrow(id);
    let name = Text::name(graph.name(arrow.label), LABEL_SIZE);
    let flow = format!(",\u{2009}{}", typeset_number(arrow.flow));
    if graph.has_flow() { name.then(flow, Face::Upright, Ink::Line) } else { name }
}

pub(super) fn radius(name: &str) -> f64 {
    RADIUS.max(Text::name(name, NAME_SIZE).extent().width / 2.0 + 7.0)
}

impl GraphFigure {
    /// Every vertex must have a place.
    pub fn new(graph: &Graph, places: &Places) -> Self {
        Self::at(graph, &Vec::from_iter(graph.names().iter().map(|name| places[name])))
    }

    /// With a place for each vertex, in their order.
    pub(super) fn at(graph: &Graph, places: &[Point]) -> Self {
        let disc = |(name, &place): (&String, &Point)| Circle::new(place, radius(name));
        let discs: Vec<Circle> = graph.names().iter().zip(places).map(disc).collect();
        let routes = routes::routes(graph, &discs);
        let mut centers = vec![Point::ZERO; discs.len()];
        for component in graph.components() {
            let center =
                curve::bounds(component.iter().map(|v| discs[v.0].center)).unwrap_or_default();
            component.iter().for_each(|vertex| centers[vertex.0] = center.center());
        }

        let mut labeler = Labeler::new(&discs, &routes);
        let mut labels: Vec<Vec<Label>> = vec![Vec::new(); routes.len()];
        for id in routes::drawing_order(graph) {
            let (route, text) = (&routes[id.0], label_text(graph, id));
            let middle = route[SEGMENTS / 2];
            let bulge = middle - route[0].midpoint(route[SEGMENTS]);
            let outward =
                bulge * 100.0 + (middle - centers[graph.arrow(id).source.0]) + Vec2::new(0.1, -1.0);
            let at = labeler.beside(id.0, route, outward, text.extent());
            labels[id.0].push(Label { text, at, opacity: 1.0 });
        }
        let unbalanced =
            graph.vertices().zip(graph.surpluses()).filter(|&(_, surplus)| surplus != 0);
        let warnings = unbalanced.map(|(vertex, surplus)| {
            let text = Text::plain(typeset_number(format!("{surplus:+}")), Ink::Alarm, LABEL_SIZE);
            let at =
                labeler.around(discs[vertex.0].center, discs[vertex.0].radius + 5.0, text.extent());
            (vertex, Label { text, at, opacity: 1.0 })
        });
        let warnings = warnings.collect();

        let arrows =
            graph.arrows().iter().zip(routes).zip(labels).map(|((arrow, route), labels)| {
                let radii = [arrow.source, arrow.target].map(|end| discs[end.0].radius);
                let label_covers = labels.iter().any(|label| labeler.covers_a_line(label.area()));
                ArrowFigure {
                    route,
                    radii,
                    dashed: arrow.semi_virtual,
                    label_covers,
                    labels,
                    opacity: 1.0,
                }
            });
        let vertices = graph.names().iter().zip(&discs).map(|(name, &disc)| VertexFigure {
            disc,
            name: Text::name(name, NAME_SIZE),
            opacity: 1.0,
        });
        Self {
            vertices: vertices.collect(),
            arrows: arrows.collect(),
            warnings,
            misfits: labeler.misfits,
        }
    }

    pub fn bounds(&self) -> Option<Rect> {
        let discs = self.vertices.iter().map(|vertex| vertex.disc.bounding_box().inflate(6.0, 6.0));
        let routes =
            self.arrows.iter().filter_map(|arrow| curve::bounds(arrow.route.iter().copied()));
        discs.chain(routes).chain(self.labels().map(Label::area)).reduce(|a, b| a.union(b))
    }

    pub(super) fn labels(&self) -> impl Iterator<Item = &Label> {
        let warnings = self.warnings.iter().map(|(_, label)| label);
        self.arrows.iter().flat_map(|arrow| &arrow.labels).chain(warnings)
    }

    pub fn disc(&self, vertex: VertexId) -> Circle {
        self.vertices[vertex.0].disc
    }

    /// From the center of its source to the center of its target.
    pub fn route(&self, id: ArrowId) -> &[Point] {
        &self.arrows[id.0].route
    }

    /// On an arrow, clear of its label and its head.
    pub fn tag_place(&self, id: ArrowId) -> Point {
        let ArrowFigure { route, radii, .. } = &self.arrows[id.0];
        let visible = curve::length(route) - radii[0] - radii[1];
        curve::point_after(route, radii[0] + 0.27 * visible.max(0.0))
    }

    /// Where to take hold of an arrow's end or label.
    pub fn handle(&self, (id, role): Mention) -> Point {
        let arrow = &self.arrows[id.0];
        let label = &arrow.labels[0];
        match role {
            Role::Source => curve::point_after(&arrow.route, arrow.radii[0] + 15.0),
            Role::Target => curve::point_after(
                &arrow.route,
                curve::length(&arrow.route) - arrow.radii[1] - 15.0,
            ),
            Role::Label => Point::new(label.area().x0 + 0.3 * LABEL_SIZE, label.at.y),
        }
    }

    /// The vertex whose disc, widened by `reach`, holds the point.
    pub fn vertex_at(&self, point: Point, reach: f64) -> Option<VertexId> {
        let gaps = self.vertices.iter().map(|v| v.disc.center.distance(point) - v.disc.radius);
        nearest_within(gaps, reach).map(VertexId)
    }

    /// The arrow whose curve or label is within `reach` of the point.
    pub fn arrow_at(&self, point: Point, reach: f64) -> Option<ArrowId> {
        let gaps = self.arrows.iter().map(|arrow| {
            let on_label = arrow.labels.iter().any(|label| label.area().contains(point));
            if on_label { 0.0 } else { curve::nearest(&arrow.route, point).0 }
        });
        nearest_within(gaps, reach).map(ArrowId)
    }

    pub fn scene(&self, light: &GraphLight) -> Scene {
        let mut scene = Scene::default();
        self.paint(&mut scene, light, 1.0);
        scene
    }

    /// Fitted into a small picture, and enlarged by at most `scale`.
    pub fn thumbnail(&self, light: &GraphLight, size: Size, scale: f64) -> (Scene, Camera) {
        (self.scene(light), Camera { size, ..Camera::default() }.fitted(self.bounds(), scale))
    }

    /// `glow` is the strength of the light, from 0 to 1.
    pub fn paint(&self, scene: &mut Scene, light: &GraphLight, glow: f64) {
        let lit = light.arrows.iter().map(|&id| (id, Ink::Glow));
        for (id, ink) in lit.chain(light.witness.map(|id| (id, Ink::Witness))) {
            scene.line(&self.arrows[id.0].route, 15.0, ink, glow * self.arrows[id.0].opacity);
        }
        for vertex in light.vertices.iter().map(|vertex| &self.vertices[vertex.0]) {
            scene.disc(
                vertex.disc.center,
                vertex.disc.radius + 8.0,
                Ink::Glow,
                glow * vertex.opacity,
            );
        }
        self.arrows.iter().for_each(|arrow| arrow.paint(scene));
        self.arrows.iter().for_each(|arrow| arrow.paint_labels(scene));
        self.vertices.iter().for_each(|vertex| vertex.paint(scene));
        for (vertex, label) in &self.warnings {
            let disc = self.disc(*vertex);
            scene.ring(disc.center, disc.radius + 4.5, 1.8, Ink::Alarm, 1.0);
            scene.text(label.text.clone(), label.at, 1.0);
        }
    }

    /// An arrow that is being drawn, to a vertex or to the pointer. It has no label yet.
    pub fn paint_draft(
        &self,
        scene: &mut Scene,
        source: VertexId,
        to: Point,
        target: Option<VertexId>,
    ) {
        let from = self.disc(source);
        let end = target.map_or(Circle::new(to, 0.0), |target| self.disc(target));
        let route = if target == Some(source) {
            routes::round_loop(from, (to - from.center).atan2(), 0)
        } else {
            let is_taken = self.arrows.iter().any(|arrow| {
                arrow.route[SEGMENTS / 2].distance(from.center.midpoint(end.center)) < 8.0
            });
            routes::arc(from.center, end.center, if is_taken { 30.0 } else { 0.0 })
        };
        let middle = route[SEGMENTS / 2];
        let radii = [from.radius, end.radius];
        ArrowFigure {
            route,
            radii,
            dashed: true,
            label_covers: false,
            labels: Vec::new(),
            opacity: 1.0,
        }
        .paint(scene);
        if target.is_some() {
            scene.disc(middle, 12.0, Ink::Glow, 1.0);
            let text = Text::plain("?", Ink::Line, LABEL_SIZE);
            scene.text(text, middle, 1.0);
        }
    }
}

fn nearest_within(gaps: impl Iterator<Item = f64>, reach: f64) -> Option<usize> {
    let near = gaps.enumerate().filter(|&(_, gap)| gap <= reach);
    near.min_by(|a, b| a.1.total_cmp(&b.1)).map(|(index, _)| index)
}

impl VertexFigure {
    pub fn paint(&self, scene: &mut Scene) {
        let (Circle { center, radius }, ink) = (self.disc, self.name.runs[0].ink);
        scene.disc(center, radius, Ink::Paper, self.opacity.sqrt());
        scene.disc(center, radius, ink, 0.1 * self.opacity);
        scene.ring(center, radius, 2.2, ink, self.opacity);
        scene.text(self.name.clone(), center, self.opacity);
    }
}

impl ArrowFigure {
    pub fn paint(&self, scene: &mut Scene) {
        let line = curve::trimmed(&self.route, self.radii[0] + 3.0, self.radii[1] + 3.0);
        if line.is_empty() {
            return;
        }
        let head = HEAD.min(curve::length(&line));
        let stroke = if self.dashed { Scene::dashes } else { Scene::line };
        stroke(scene, &curve::trimmed(&line, 0.0, 0.65 * head), WIDTH, Ink::Line, self.opacity);
        scene.head_of(&line, head, Ink::Line, self.opacity);
    }

    pub fn paint_labels(&self, scene: &mut Scene) {
        for label in &self.labels {
            if self.label_covers {
                scene.blank(label.area(), 0.9 * label.opacity);
            }
            scene.text(label.text.clone(), label.at, label.opacity * self.opacity);
        }
    }
}
