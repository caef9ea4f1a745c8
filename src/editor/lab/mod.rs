//! What the lab asks about the graph on the canvas, and what it does with the answers.

mod answers;

use std::num::NonZeroU32;

use serde::{Deserialize, Serialize};

use super::{Action, Document, Notice, Palette};
use crate::drawing::graph::{GraphLight, Places};
use crate::finite_type::Measure;
use crate::graph::{ArrowId, Graph, VertexId};
use crate::homology::{GraphKind, Theory, Variance};

/// Each says what the lists of its answer are. A *light* is two lists: the numbers of some
/// vertices, and those of some arrows.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Question {
    /// For r-graphs, q-graphs, racks and quandles in turn: the obstacle if there is one, and a light.
    Kinds,
    /// The number of cubes, and if there are any: this one's index, name and boundary; the name of
    /// each face; and as a light, the images of the vertices and arrows of Y_n.
    Cube { degree: usize, index: usize },
    /// The group, its degree's number of cubes, and about how many the next group needs. For
    /// settings that do not fit, an empty list and the reason.
    Group(Setting),
    /// The order of each summand, and the generators of the first few.
    Generators(Setting),
    /// The sum, its group, and what it is invariant under; or an empty list, and what is wrong.
    StateSum(Pair),
    /// Along the homomorphism with this number: ∫, and the image of each vertex. No list if there
    /// is no such homomorphism.
    Integral(Pair, u64),
    /// For each homology, the largest class first: its groups, and then the codes of its graphs.
    Census { kind: GraphKind, vertices: usize, up_to: usize, theory: Theory },
    /// For each term of [G, S]: its coefficient, and then the arrows that are contracted.
    Expansion,
    /// The value on [G, S], if the flow allows one.
    Value(Gauge, Palette),
    /// How far the search looked; and a counterexample with its value, if it found one.
    Degree(Gauge, Palette, usize),
}

/// Names one group.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Setting {
    pub degree: usize,
    pub theory: Theory,
    pub variance: Variance,
    /// As typed.
    pub coefficients: String,
}

/// As typed. A blank chain is the flow, and a blank cochain the target's own cocycle.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Pair {
    pub palette: Palette,
    pub chain: String,
    pub cochain: String,
    pub group: String,
}

/// An invariant of the panel.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Gauge {
    Components,
    Alexander(usize),
    Multivariable(usize),
    Linking,
    Colorings,
    StateSum,
    Dihedral(NonZeroU32),
}

impl Gauge {
    fn measure(self, palette: &Palette) -> Measure<'_> {
        match self {
            Self::Components => Measure::Components,
            Self::Alexander(index) => Measure::Alexander(index),
            Self::Multivariable(index) => Measure::Multivariable(index),
            Self::Linking => Measure::Linking,
            Self::Colorings => Measure::Colorings(&palette.target),
            Self::StateSum => Measure::StateSum(&palette.target),
            Self::Dihedral(order) => Measure::Dihedral(order),
        }
    }
}

pub fn numbers<T: std::str::FromStr>(list: &[String]) -> impl Iterator<Item = T> + '_ {
    list.iter().filter_map(|number| number.parse().ok())
}

/// From the two lists of an answer.
pub fn light(vertices: &[String], arrows: &[String]) -> GraphLight {
    GraphLight {
        vertices: numbers(vertices).map(VertexId).collect(),
        arrows: numbers(arrows).map(ArrowId).collect(),
        witness: None,
    }
}

/// G₂ and G₃ with a loop at each vertex: isotopic, and yet with different H₃.
pub fn isotopic_pair() -> [Graph; 2] {
    ["g2", "g3"].map(|id| {
        let mut graph = super::examples::named(id).document().graph.with_loops();
        graph.set_has_flow(false);
        graph
    })
}

/// The action that puts a graph of the lab on the canvas.
pub fn opening(graph: Graph, places: Places) -> Action {
    let document = Document { places: places.into(), ..Document::default() }.with_graph(graph);
    Action::Open(
        document,
        Notice::Hint("Opened from the lab. Undo brings back what was here.".into()),
    )
}
