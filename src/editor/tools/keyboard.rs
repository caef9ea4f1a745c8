//! The keyboard on a canvas: it goes from part to part, and clicks as the pointer would.

use kurbo::{Point, Vec2};

use crate::drawing::curve;
use crate::drawing::link::Diagram;
use crate::editor::action::Action;
use crate::editor::context::Context;
use crate::editor::input::{Key, Pane, Pointer};
use crate::editor::model::command::Command;
use crate::editor::notice::Notice;
use crate::moves::Role;

/// In pixels.
const NUDGE: f64 = 16.0;

#[derive(Default)]
pub struct KeyboardTool {
    /// The canvas and the index of the stop where it is.
    at: Option<(Pane, usize)>,
}

/// A place to stop at, with words for it.
type Stop = (Point, String);

impl KeyboardTool {
    pub fn press(&mut self, context: &Context, pane: Pane, key: Key) -> Vec<Action> {
        let stops = if pane == Pane::Comte {
            stops_of_comte(context)
        } else {
            stops_of_diagram(&context.document().diagram)
        };
        let here = self.at.filter(|&(own, index)| own == pane && index < stops.len());
        let here = here.map(|(_, index)| index);

        let index = match (key, here) {
            (Key::Nudge(way), _) => return nudge(context, way),
            _ if stops.is_empty() => return Vec::new(),
            (Key::Press | Key::PressWithShift, Some(index)) => index,
            (Key::Next, Some(index)) => (index + 1) % stops.len(),
            (Key::Previous, _) => (here.unwrap_or(0) + stops.len() - 1) % stops.len(),
            (Key::Press | Key::PressWithShift | Key::Next, None) => 0,
        };
        self.at = Some((pane, index));

        let (place, words) = &stops[index];
        let at = context.camera(pane).to_pixels() * *place;
        let shift = key == Key::PressWithShift;
        let mut actions = vec![Action::Pointer(pane, Pointer::Move { at, shift })];
        if (shift || key == Key::Press) && here.is_some() {
            let click = [Pointer::Down { at, is_finger: false }, Pointer::Up];
            actions.extend(click.map(|pointer| Action::Pointer(pane, pointer)));
        } else {
            actions.push(Notice::Hint(format!("{words}. Enter clicks it.")).into());
        }
        actions
    }
}

fn nudge(context: &Context, way: Vec2) -> Vec<Action> {
    let (places, by) =
        (context.document().vertex_places(), way * NUDGE * context.pixel(Pane::Comte));
    let moved = context.highlights.selected_vertices().into_iter().map(|v| (v, places[v.0] + by));
    vec![Command::PlaceVertices(moved.collect()).into()]
}

fn stops_of_comte(context: &Context) -> Vec<Stop> {
    let graph = &context.document().graph;
    let figure = context.graph_figure();

    let mut stops = Vec::new();
    for vertex in graph.vertices() {
        stops.push((figure.disc(vertex).center, format!("Vertex ${}$", graph.name(vertex))));
    }
    for (id, arrow) in graph.arrows_by_id() {
        let [source, label, target] = arrow.vertices().map(|vertex| graph.name(vertex));
        let mut words = format!("Arrow from ${source}$ to ${target}$, with label ${label}$");
        if graph.has_flow() {
            words += &format!(" and flow {}", arrow.flow);
        }
        stops.push((figure.handle((id, Role::Label)), words));
    }
    stops
}

fn stops_of_diagram(diagram: &Diagram) -> Vec<Stop> {
    let name = |arc: usize| &diagram.names()[arc];
    let arcs = diagram.gauss().arcs_at_crossings();

    let mut stops = Vec::new();
    for (index, meeting) in diagram.shadow().meetings().iter().enumerate() {
        let words = arcs.get(index).map(|at| {
            let [over, incoming, outgoing] = [at.over, at.incoming, at.outgoing].map(name);
            format!("Crossing of ${over}$ over ${incoming}$ and ${outgoing}$")
        });
        stops.push((meeting.at, words.unwrap_or_else(|| "Virtual crossing".into())));
    }

    let mut strand = |at, arc| stops.push((at, format!("Strand of ${}$", name(arc))));
    for spot in diagram.plane().edges().map(|edge| diagram.middle_of(edge)) {
        strand(diagram.shadow().point(spot), diagram.arc_at(spot));
    }
    // A component without crossings has no edge.
    for (index, arc) in diagram.arcs().iter().enumerate() {
        if diagram.plane().components[arc.strand].is_empty() {
            strand(curve::point_at(&diagram.strands()[arc.strand], 0.0), index);
        }
    }
    stops
}
