//! What the user has made.

use std::collections::HashMap;
use std::rc::Rc;

use kurbo::{Point, Size};

use crate::drawing::camera::Camera;
use crate::drawing::graph::{GraphFigure, GraphLight, Places, place_new_vertices};
use crate::drawing::link::{Diagram, LinkFigure};
use crate::drawing::scene::Scene;
use crate::graph::{ArrowId, Graph};
use crate::link::NamedLink;
use crate::notation::document::{self, Bond, Drawing, Saved};
use crate::notation::{ReadError, Reading};

/// The most crossings, vertices or arrows.
const MAX_DRAWN: usize = 2000;

/// Cheap to clone, since undo keeps many.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Document {
    pub diagram: Rc<Diagram>,
    /// The points that a strand which is still open passes through.
    pub sketch: Vec<Point>,
    pub graph: Rc<Graph>,
    /// For every vertex, and for those that the timeline or the diagram may bring back.
    pub places: Rc<Places>,
    pub bond: Bond,
    /// The arrows whose flows the user has set since the flow last balanced.
    pub pinned: Vec<ArrowId>,
}

pub fn check_size(graph: &Graph) -> Result<(), String> {
    check_count(graph.vertices().len().max(graph.arrows().len()))
}

pub fn check_count(size: usize) -> Result<(), String> {
    if size <= MAX_DRAWN {
        return Ok(());
    }
    Err(format!(
        "The page draws up to a limit of 2,000 crossings, vertices or arrows, and this has {size}. \
         The command line reads up to 100,000."
    ))
}

impl Document {
    pub fn of_reading(Reading { graph, link, drawing, .. }: Reading) -> Result<Self, String> {
        check_size(&graph)?;
        if let Some(drawing) = drawing {
            check_count(drawing.diagram.names().len())?;
            return Ok(Self::of_drawing(graph, *drawing));
        }
        let link = link.map(|gauss| NamedLink { gauss, names: graph.names().to_vec() });
        Ok(match link.as_ref().and_then(Diagram::of_named_link) {
            Some(diagram) => Self::default().following(diagram),
            None => Self::default().with_graph(graph),
        })
    }

    fn of_drawing(graph: Graph, drawing: Drawing) -> Self {
        let Drawing { diagram, sketch, places, bond, pinned } = drawing;
        let (diagram, graph, places) = (Rc::new(diagram), Rc::new(graph), Rc::new(places));
        Self { diagram, sketch, graph, places, bond, pinned }
    }

    pub fn restore(text: &str) -> Result<Self, ReadError> {
        document::restore(text).map(|(graph, drawing)| Self::of_drawing(graph, drawing))
    }

    pub fn save(&self) -> String {
        self.save_as("")
    }

    pub fn save_as(&self, title: &str) -> String {
        document::write(&self.graph, &self.drawing(), title)
    }

    pub(super) fn packed(&self) -> Saved {
        document::pack(&self.graph, &self.drawing())
    }

    pub(super) fn unpacked(saved: Saved) -> Result<Self, String> {
        let (graph, drawing) = document::unpack(saved)?;
        check_size(&graph).and(check_count(drawing.diagram.names().len()))?;
        Ok(Self::of_drawing(graph, drawing))
    }

    fn drawing(&self) -> Drawing {
        let Self { diagram, sketch, places, bond, pinned, .. } = self.clone();
        let (diagram, places) = (Rc::unwrap_or_clone(diagram), Rc::unwrap_or_clone(places));
        Drawing { diagram, sketch, places, bond, pinned }
    }

    /// A small picture: of the diagram if the graph goes with one, or else of the graph.
    pub fn thumbnail(&self, size: Size) -> (Scene, Camera) {
        if let Some(diagram) = self.link() {
            return LinkFigure::thumbnail(diagram, size);
        }
        let figure = GraphFigure::new(&self.graph, &self.places);
        figure.thumbnail(&GraphLight::default(), size, (size.height / 230.0).min(1.0))
    }

    /// The diagram, if the graph is its comte.
    pub fn link(&self) -> Option<&Diagram> {
        Some(&*self.diagram).filter(|diagram| self.bond == Bond::Follows && !diagram.is_empty())
    }

    pub fn mirrored_and_reversed(&self) -> Self {
        match self.link().and_then(Diagram::mirrored_and_reversed) {
            Some(diagram) => self.following(diagram),
            None => self.with_graph(self.graph.mirrored_and_reversed()),
        }
    }

    pub fn is_graph_alone(&self) -> bool {
        self.diagram.is_empty() && !self.graph.names().is_empty()
    }

    pub fn following(&self, diagram: Diagram) -> Self {
        let (graph, diagram) = (Rc::new(diagram.comte()), Rc::new(diagram));
        let mut places = self.places.clone();
        // A hand-made graph may use the same names for quite other things.
        if self.is_graph_alone() {
            places = Rc::default();
        }
        let sketch = self.sketch.clone();
        Self { diagram, sketch, graph, places, bond: Bond::Follows, pinned: Vec::new() }.placed()
    }

    /// The graph as edited by hand.
    pub fn with_graph(&self, graph: Graph) -> Self {
        let pinned =
            if graph.check_balance().is_ok() { Vec::new() } else { self.pinned_in(&graph) };
        Self { graph: Rc::new(graph), bond: Bond::Detached, pinned, ..self.clone() }.placed()
    }

    /// The arrows of an edited graph that were pinned, or whose flows the edit has set.
    fn pinned_in(&self, graph: &Graph) -> Vec<ArrowId> {
        let ends = |graph: &Graph, id| {
            [graph.arrow(id).source, graph.arrow(id).target].map(|end| graph.name(end).to_owned())
        };
        let mut old: HashMap<_, Vec<ArrowId>> = HashMap::new();
        for (id, _) in self.graph.arrows_by_id() {
            old.entry(ends(&self.graph, id)).or_default().push(id);
        }
        let (mut pinned, mut changed) = (Vec::new(), Vec::new());
        for (id, arrow) in graph.arrows_by_id() {
            let parallel = old.entry(ends(graph, id)).or_default();
            match parallel.iter().position(|&old| self.graph.arrow(old).flow == arrow.flow) {
                Some(index) => {
                    pinned.extend(self.pinned.contains(&parallel.remove(index)).then_some(id))
                }
                None => changed.push(id),
            }
        }
        // A new arrow starts at 0, which nobody chose.
        changed.retain(|&id| graph.arrow(id).flow != 0 || !old[&ends(graph, id)].is_empty());
        [pinned, changed].concat()
    }

    /// With a place for every vertex, and none for names that have gone for good.
    fn placed(mut self) -> Self {
        let places = Rc::make_mut(&mut self.places);
        let names: std::collections::HashSet<_> =
            self.graph.names().iter().chain(self.diagram.names()).collect();
        places.retain(|name, _| names.contains(name));
        place_new_vertices(&self.graph, places);
        self
    }

    /// With the flow that `old` had, if nothing but the flow has gone since.
    pub fn with_flow_of(&self, old: &Self) -> Option<Self> {
        let mut bare = (*old.graph).clone();
        bare.set_has_flow(false);
        let is_unchanged = bare == *self.graph && old.diagram == self.diagram;
        is_unchanged.then(|| Self {
            sketch: self.sketch.clone(),
            places: self.places.clone(),
            ..old.clone()
        })
    }

    pub fn with_place(&self, name: &str, place: Point) -> Self {
        let mut document = self.clone();
        Rc::make_mut(&mut document.places).insert(name.to_owned(), place);
        document
    }
}
