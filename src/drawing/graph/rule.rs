//! The paper's figure for a move, with the letters and the flows of one step.
//!
//! A vertex that plays two parts is drawn twice, so the figure always has the paper's shape.

use kurbo::{Affine, Point, Vec2};

use super::{GraphFigure, GraphLight};
use crate::drawing::scene::{Ink, Scene, Text};
use crate::graph::{Arrow, ArrowId, End, Graph, VertexId};
use crate::moves::{Pattern, Step};

const UNIT: f64 = 104.0;
/// Between the two halves.
const GAP: f64 = 40.0;

/// One half of a figure. Its vertices and arrows are those of the step's larger graph.
#[derive(Clone)]
struct Half {
    /// Each with its place, in units.
    vertices: Vec<(VertexId, (f64, f64))>,
    /// Each with the indices of its source and its target above.
    arrows: Vec<(ArrowId, [usize; 2])>,
}

/// The graph before the step is on top, and the one after it below.
pub fn rule(step: &Step) -> Scene {
    let (larger, smaller) = step.forward_ends();
    let (whole, reduced) = halves(step);
    let effect = step.effect();

    let has_witness = step.forward().square().is_some();
    let first = whole.scene(larger, &|vertex| vertex, &Some, has_witness);
    let second = reduced.scene(
        smaller,
        &|vertex| effect.vertex_after(vertex),
        &|arrow| effect.arrow_after(arrow),
        has_witness,
    );
    let [upper, lower] = if step.is_inverse() { [second, first] } else { [first, second] };

    let [above, below] = [&upper, &lower].map(|half| half.area().unwrap_or_default());
    let mut scene = upper.transformed(Affine::translate((-above.center().x, -above.y1)));
    scene.append(lower.transformed(Affine::translate((-below.center().x, GAP - below.y0))));
    scene.arrow(&[Point::new(0.0, 6.0), Point::new(0.0, GAP - 6.0)], 2.6, 14.0, Ink::Faint, 1.0);
    scene
}

/// The pattern, and what the forward move leaves of it.
fn halves(step: &Step) -> (Half, Half) {
    let graph = step.forward_ends().0;
    let ordered = |end: End, [here, there]: [usize; 2]| {
        if end == End::Source { [here, there] } else { [there, here] }
    };
    let alone = |vertex| Half { vertices: vec![(vertex, (0.0, 0.0))], arrows: Vec::new() };

    match step.forward().0 {
        Pattern::R0 { arrow: id, leaf: end } | Pattern::R1 { arrow: id, kept: end } => {
            let arrow = graph.arrow(id);
            let mut whole = alone(arrow.source);
            whole.vertices.extend((!arrow.is_loop()).then_some((arrow.target, (1.3, 0.0))));
            whole.arrows.push((id, [0, whole.vertices.len() - 1]));
            (whole, alone(arrow.end(end)))
        }
        Pattern::R2 { kept, folded, shared } => {
            let x = if shared == End::Source { 1.4 } else { -1.4 };
            let far = |id| graph.arrow(id).end(shared.opposite());
            let mut reduced = alone(graph.arrow(kept).end(shared));
            reduced.arrows.push((kept, ordered(shared, [0, 1])));

            let mut whole = reduced.clone();
            whole.vertices.extend([(far(kept), (x, -0.4)), (far(folded), (x, 0.4))]);
            whole.arrows.push((folded, ordered(shared, [0, 2])));
            reduced.vertices.push((far(kept), (x, 0.0)));
            (whole, reduced)
        }
        Pattern::R3 { square, .. } | Pattern::R3a { square, .. } | Pattern::R3b { square, .. } => {
            let witness = graph.arrow(square.witness);
            let corners = [(0.0, 0.0), (0.0, 1.0), (1.0, 1.0), (1.0, 0.0)];
            let mut vertices = Vec::from_iter(square.corners(graph).into_iter().zip(corners));
            vertices.extend([(witness.source, (-0.7, 0.0)), (witness.target, (-0.7, 1.0))]);

            let mut arrows = vec![(square.witness, [4, 5])];
            arrows.extend(square.sides.into_iter().zip([[0, 1], [1, 2], [0, 3], [3, 2]]));
            let whole = Half { vertices, arrows };
            (whole.clone(), whole)
        }
    }
}

impl Half {
    /// The two functions lead from the larger graph to `graph`. A witness is the first arrow.
    fn scene(
        &self,
        graph: &Graph,
        vertex_in: &dyn Fn(VertexId) -> VertexId,
        arrow_in: &dyn Fn(ArrowId) -> Option<ArrowId>,
        has_witness: bool,
    ) -> Scene {
        let mut drawn = Graph::default();
        drawn.set_has_flow(graph.has_flow());
        let mut places = Vec::new();
        for &(vertex, (x, y)) in &self.vertices {
            drawn.add_vertex(graph.name(vertex_in(vertex)));
            places.push(Point::new(x * UNIT, y * UNIT));
        }
        // A label's own vertex is no part of the figure, so it stands far off and is then left out.
        for &(id, [source, target]) in &self.arrows {
            let Some(arrow) = arrow_in(id).map(|id| graph.arrow(id)) else { continue };
            let label = drawn.add_vertex(graph.name(arrow.label));
            places.push(Point::new(100.0 * UNIT, 0.0));
            drawn.add_arrow(Arrow::new(VertexId(source), label, VertexId(target), arrow.flow));
        }

        let mut figure = GraphFigure::at(&drawn, &places);
        figure.vertices.truncate(self.vertices.len());
        figure.warnings.clear();
        let witness = has_witness.then_some(ArrowId(0));
        let mut scene = figure.scene(&GraphLight { witness, ..GraphLight::default() });
        if has_witness {
            let place = places[4] - Vec2::new(0.0, 30.0);
            scene.text(Text::plain("witness", Ink::Faint, 17.0), place, 1.0);
        }
        scene
    }
}
