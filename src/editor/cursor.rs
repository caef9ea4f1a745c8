//! The keyboard on a canvas: it goes from part to part, and clicks as the pointer would.

use kurbo::{Point, Vec2};

use super::{Editor, Pane, Part, Pointer, State};
use crate::drawing::curve;
use crate::graph::VertexId;
use crate::moves::Role;

/// In pixels.
const NUDGE: f64 = 16.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Key {
    Next,
    Previous,
    Press,
    /// Moves the selected vertex a little, this way.
    Nudge(Vec2),
}

impl Editor {
    /// Each place to stop at, with words for it.
    fn stops(&self, pane: Pane) -> Vec<(Point, String)> {
        let super::Document { graph, diagram, .. } = self.document();
        if pane == Pane::Comte {
            let figure = self.graph_figure();
            let vertices = graph
                .vertices()
                .map(|v| (figure.disc(v).center, format!("Vertex ${}$", graph.name(v))));
            let arrows = graph.arrows_by_id().map(|(id, arrow)| {
                let [source, label, target] = arrow.vertices().map(|vertex| graph.name(vertex));
                let flow = if graph.has_flow() {
                    format!(" and flow {}", arrow.flow)
                } else {
                    String::new()
                };
                (
                    figure.handle((id, Role::Label)),
                    format!("Arrow from ${source}$ to ${target}$, with label ${label}${flow}"),
                )
            });
            return vertices.chain(arrows).collect();
        }
        let arcs = diagram.gauss().arcs_at_crossings();
        let crossings = diagram.shadow().meetings().iter().enumerate().map(|(index, meeting)| {
            let words = arcs.get(index).map(|at| {
                let [over, incoming, outgoing] =
                    [at.over, at.incoming, at.outgoing].map(|arc| &diagram.names()[arc]);
                format!("Crossing of ${over}$ over ${incoming}$ and ${outgoing}$")
            });
            (meeting.at, words.unwrap_or_else(|| "Virtual crossing".into()))
        });
        let middles = diagram.plane().edges().map(|edge| diagram.middle_of(edge));
        let edges = middles.map(|spot| (diagram.shadow().point(spot), diagram.arc_at(spot)));
        let circles = diagram
            .arcs()
            .iter()
            .enumerate()
            .filter(|(_, arc)| diagram.plane().components[arc.strand].is_empty());
        let circles = circles
            .map(|(index, arc)| (curve::point_at(&diagram.strands()[arc.strand], 0.0), index));
        let strands = edges
            .chain(circles)
            .map(|(at, arc)| (at, format!("Strand of ${}$", diagram.names()[arc])));
        crossings.chain(strands).collect()
    }

    pub(super) fn press_key(&mut self, pane: Pane, key: Key) {
        let stops = self.stops(pane);
        let here = self
            .cursor_stop
            .filter(|&(own, index)| own == pane && index < stops.len())
            .map(|stop| stop.1);
        let index = match (key, here) {
            (Key::Nudge(way), _) => return self.nudge(way * NUDGE * self.pixel(Pane::Comte)),
            _ if stops.is_empty() => return,
            (Key::Press, Some(index)) => index,
            (Key::Next, Some(index)) => (index + 1) % stops.len(),
            (Key::Previous, _) => (here.unwrap_or(0) + stops.len() - 1) % stops.len(),
            (_, None) => 0,
        };
        self.cursor_stop = Some((pane, index));
        let (place, words) = &stops[index];
        let at = self.camera(pane).to_pixels() * *place;
        self.point(pane, Pointer::Move { at, shift: false });
        if key == Key::Press && here.is_some() {
            self.point(pane, Pointer::Down { at, is_finger: false });
            self.point(pane, Pointer::Up);
        } else {
            self.hint(format!("{words}. Enter clicks it."));
        }
    }

    fn nudge(&mut self, by: Vec2) {
        if let Some(Part::Vertex(vertex)) = self.selection {
            let place = self.graph_figure().disc(vertex).center + by;
            self.commit(self.with_vertex_at(vertex, place), None);
        }
    }

    pub(super) fn with_vertex_at(&self, vertex: VertexId, place: Point) -> State {
        let (name, mut timeline) = (self.document().graph.name(vertex), self.timeline().clone());
        timeline.move_vertex(name, self.document().places[name], place);
        State { document: self.document().with_place(name, place), timeline }
    }
}
