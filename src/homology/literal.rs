//! The cubes of any graph: all homomorphisms Y_n → G, as the definition has them.

use std::ops::{ControlFlow, Range};

use super::{Cube, Face};
use crate::graph::{ArrowId, Graph, Homomorphism, VertexId};
use crate::{Budget, OutOfBudget};

/// The images of the vertices 1, …, n, and then those of the arrows, which fix the rest.
type Key = Box<[u32]>;

/// The cubes of one degree.
#[derive(Default)]
pub(super) struct Level {
    degree: usize,
    /// Sorted, so the cubes with one tuple are together.
    keys: Vec<Key>,
    /// For each face, where in a key the entries of that face's key come from.
    faces: Vec<(Vec<VertexId>, Vec<ArrowId>)>,
    /// For each vertex of Y_n that is no corner, an arrow that ends there.
    arrows_into: Vec<Option<ArrowId>>,
}

pub(super) fn key(degree: usize, map: &Homomorphism) -> Key {
    let corners = (0..degree).map(|bit| map.vertices[Cube::vertex(1 << bit).0].0);
    corners.chain(map.arrows.iter().map(|arrow| arrow.0)).map(|cell| cell as u32).collect()
}

impl Level {
    pub fn new(graph: &Graph, degree: usize, budget: &Budget) -> Result<Self, OutOfBudget> {
        let (cube, mut keys) = (Cube::new(degree, budget)?, Vec::new());
        cube.graph.each_homomorphism_to(graph, budget, &mut |map| {
            keys.push(key(degree, map));
            budget.check_room(keys.len(), 64 + 4 * map.arrows.len())?;
            Ok(ControlFlow::Continue(()))
        })?;
        keys.sort_unstable();
        let face = |face| {
            let Homomorphism { vertices, arrows } = cube.face(face);
            (cube.corners().take(degree - 1).map(|corner| vertices[corner.0]).collect(), arrows)
        };
        let mut arrows_into = vec![None; cube.graph.names().len()];
        cube.graph.arrows_by_id().for_each(|(id, arrow)| arrows_into[arrow.target.0] = Some(id));
        Ok(Self { degree, keys, faces: Face::all(degree).map(face).collect(), arrows_into })
    }

    pub fn count(&self) -> usize {
        self.keys.len()
    }

    pub fn tuple(&self, index: usize) -> Vec<VertexId> {
        self.keys[index][..self.degree].iter().map(|&vertex| VertexId(vertex as usize)).collect()
    }

    pub fn with_tuple(&self, tuple: &[VertexId]) -> Range<usize> {
        let tuple: Vec<u32> = tuple.iter().map(|vertex| vertex.0 as u32).collect();
        let start = self.keys.partition_point(|key| key[..self.degree] < *tuple);
        start..self.keys.partition_point(|key| key[..self.degree] <= *tuple)
    }

    pub fn find(&self, key: &Key) -> Option<usize> {
        self.keys.binary_search(key).ok()
    }

    fn arrow(&self, index: usize, arrow: ArrowId) -> u32 {
        self.keys[index][self.degree + arrow.0]
    }

    fn vertex(&self, graph: &Graph, index: usize, vertex: VertexId) -> VertexId {
        match self.arrows_into[vertex.0] {
            Some(arrow) => graph.arrows()[self.arrow(index, arrow) as usize].target,
            None => VertexId(self.keys[index][(vertex.0 + 1).ilog2() as usize] as usize),
        }
    }

    pub fn homomorphism(&self, graph: &Graph, index: usize) -> Homomorphism {
        let vertices = (0..self.arrows_into.len()).map(|v| self.vertex(graph, index, VertexId(v)));
        let arrows = self.keys[index][self.degree..].iter().map(|&arrow| ArrowId(arrow as usize));
        Homomorphism { vertices: vertices.collect(), arrows: arrows.collect() }
    }

    /// In the order of [`Face::all`].
    pub fn faces(&self, graph: &Graph, index: usize, below: &Self) -> Vec<Option<u32>> {
        let face = |(corners, arrows): &(Vec<VertexId>, Vec<ArrowId>)| {
            let corners = corners.iter().map(|&corner| self.vertex(graph, index, corner).0 as u32);
            let key = corners.chain(arrows.iter().map(|&arrow| self.arrow(index, arrow))).collect();
            Some(below.find(&key).expect("a cube's face is a cube") as u32)
        };
        self.faces.iter().map(face).collect()
    }
}
