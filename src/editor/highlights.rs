//! What is selected, pointed at or lit, and its counterparts on the other canvases.

use super::input::Part;
use crate::drawing::document::{Bond, Document};
use crate::drawing::graph::GraphLight;
use crate::drawing::link::LinkLight;
use crate::graph::{ArrowId, VertexId};

#[derive(Default)]
pub struct Highlights {
    selection: Option<Part>,
    /// Two or more vertices that are selected together, in place of one part.
    group: Vec<VertexId>,
    hover: Option<Part>,
    /// What the panel has lit.
    arrows: Vec<ArrowId>,
    /// What the lab has lit.
    image: GraphLight,
}

impl Highlights {
    pub fn selection(&self) -> Option<Part> {
        self.selection
    }

    pub fn hover(&self) -> Option<Part> {
        self.hover
    }

    /// Selects this, and puts out everything else but the lab's light.
    pub fn select(&mut self, part: Option<Part>) {
        self.selection = part;
        self.group.clear();
        self.hover = None;
        self.arrows.clear();
    }

    pub fn select_vertices(&mut self, vertices: Vec<VertexId>) {
        match vertices[..] {
            [vertex] => self.select(Some(Part::Vertex(vertex))),
            _ => {
                self.select(None);
                self.group = vertices;
            }
        }
    }

    pub fn selected_vertices(&self) -> Vec<VertexId> {
        match self.selection {
            Some(Part::Vertex(vertex)) => vec![vertex],
            _ => self.group.clone(),
        }
    }

    pub fn has_selection(&self) -> bool {
        self.selection.is_some() || !self.group.is_empty()
    }

    pub fn point_at(&mut self, part: Option<Part>) {
        self.hover = part;
    }

    pub fn light(&mut self, arrows: Vec<ArrowId>) {
        self.arrows = arrows;
    }

    pub fn light_image(&mut self, image: GraphLight) {
        self.image = image;
    }

    /// The arrow that is pointed at or selected, on any canvas.
    pub fn arrow_in_focus(&self, document: &Document) -> Option<ArrowId> {
        self.hover.into_iter().chain(self.selection).find_map(|part| match part {
            Part::Arrow(arrow) => Some(arrow),
            Part::Crossing(crossing) => {
                let has_arrow = document.link().is_some_and(|link| !link.is_virtual(crossing));
                has_arrow.then_some(ArrowId(crossing))
            }
            Part::Vertex(_) | Part::Arc(_) | Part::Strand(_) => None,
        })
    }

    /// What to light on the diagrams and on the comte. `crossings` are lit as well.
    pub fn lights(&self, document: &Document, crossings: Vec<usize>) -> (LinkLight, GraphLight) {
        let Document { diagram, graph, .. } = document;
        let mut link = LinkLight { crossings, arcs: Vec::new() };
        let mut comte = GraphLight::default();

        // The panel and the lab may be a frame behind the graph.
        let arrows = self.arrows.iter().chain(&self.image.arrows);
        comte.arrows.extend(arrows.filter(|id| id.0 < graph.arrows().len()));
        comte.vertices.extend(self.image.vertices.iter().filter(|v| v.0 < graph.names().len()));
        comte.vertices.extend(&self.group);

        for part in self.selection.into_iter().chain(self.hover) {
            match part {
                Part::Vertex(vertex) => comte.vertices.push(vertex),
                Part::Arrow(arrow) => comte.arrows.push(arrow),
                Part::Arc(arc) => link.arcs.push(arc),
                Part::Crossing(crossing) => link.crossings.push(crossing),
                Part::Strand(strand) => {
                    let arcs = diagram.arcs().iter().enumerate();
                    link.arcs.extend(arcs.filter(|(_, arc)| arc.strand == strand).map(|(k, _)| k));
                }
            }
        }
        add_counterparts(document, &mut link, &mut comte);

        let pointed_at = self.hover.and_then(|part| vertex_of(document, part));
        let labeled = graph.arrows_by_id().filter(|(_, arrow)| Some(arrow.label) == pointed_at);
        comte.arrows.extend(labeled.map(|(id, _)| id));
        (link, comte)
    }
}

/// The vertex that a part is, or that an arc stands for.
pub fn vertex_of(document: &Document, part: Part) -> Option<VertexId> {
    match part {
        Part::Vertex(vertex) => Some(vertex),
        Part::Arc(_) if document.bond == Bond::Detached => None,
        Part::Arc(arc) => document.graph.vertex(&document.diagram.names()[arc]),
        Part::Arrow(_) | Part::Crossing(_) | Part::Strand(_) => None,
    }
}

/// Arcs and vertices go together by name. Crossings and arrows do so only while the comte is the
/// diagram's own.
fn add_counterparts(document: &Document, link: &mut LinkLight, comte: &mut GraphLight) {
    let Document { diagram, graph, bond, .. } = document;
    if *bond != Bond::Detached {
        let arc_of = |&vertex| diagram.names().iter().position(|name| name == graph.name(vertex));
        let arcs: Vec<usize> = comte.vertices.iter().filter_map(arc_of).collect();
        comte.vertices.extend(link.arcs.iter().filter_map(|&k| vertex_of(document, Part::Arc(k))));
        link.arcs.extend(arcs);
    }
    if *bond == Bond::Follows {
        let classical = link.crossings.extract_if(.., |&mut k| !diagram.is_virtual(k));
        comte.arrows.extend(classical.map(ArrowId));
        link.crossings.extend(comte.arrows.iter().map(|arrow| arrow.0));
    }
}
