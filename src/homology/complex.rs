//! The chain complex of a graph, built one degree at a time.

use std::ops::Range;

use dashu_int::IBig;
use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use super::tuples::Tuples;
use super::{Cube, Face, literal};
use crate::algebra::Vector;
use crate::graph::{Graph, Homomorphism, Obstacle, VertexId};
use crate::{Budget, OutOfBudget};

/// What an entry of a boundary takes, with its share of the elimination's tables.
const ENTRY_BYTES: usize = 48;

/// Cubes of one degree, by their numbers, with their coefficients.
pub(crate) type Chain = Vector;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Theory {
    /// C, of any graph.
    Full,
    /// C^Q, of a q-graph.
    Quotient,
}

enum Form {
    Tuples(Tuples),
    /// By degree.
    Literal(Vec<literal::Level>),
}

/// Its methods take only degrees that it has reached.
pub(crate) struct Complex<'a> {
    pub graph: &'a Graph,
    form: Form,
    reached: usize,
}

impl<'a> Complex<'a> {
    pub fn new(graph: &'a Graph, theory: Theory) -> Result<Self, Obstacle> {
        match theory {
            Theory::Full => Ok(Self::full(graph)),
            Theory::Quotient => match graph.q_graph_obstacle() {
                Some(obstacle) => Err(obstacle),
                None => {
                    Ok(Self { graph, form: Form::Tuples(Tuples::new(graph, true)), reached: 0 })
                }
            },
        }
    }

    pub fn full(graph: &'a Graph) -> Self {
        match graph.r_graph_obstacle() {
            Some(_) => Self::literal(graph),
            None => Self { graph, form: Form::Tuples(Tuples::new(graph, false)), reached: 0 },
        }
    }

    pub(super) fn literal(graph: &'a Graph) -> Self {
        Self { graph, form: Form::Literal(vec![literal::Level::default()]), reached: 0 }
    }

    pub fn reach(&mut self, degree: usize, budget: &Budget) -> Result<(), OutOfBudget> {
        while self.reached < degree {
            let next = self.reached + 1;
            // The guess may be high, so only a clear excess is refused before trying.
            budget.check_room(self.estimate(next) / 8, ENTRY_BYTES)?;
            let has_ended = next > 1 && self.count(next - 1) == 0;
            match &mut self.form {
                Form::Tuples(tuples) => tuples.reach(next, budget)?,
                Form::Literal(levels) if has_ended => levels.push(literal::Level::default()),
                Form::Literal(levels) => {
                    levels.push(literal::Level::new(self.graph, next, budget)?)
                }
            }
            self.reached = next;
        }
        Ok(())
    }

    pub fn count(&self, degree: usize) -> usize {
        match &self.form {
            Form::Tuples(tuples) => tuples.count(degree),
            Form::Literal(levels) => levels[degree].count(),
        }
    }

    /// About how many cubes any degree has, if they go on multiplying as they last did.
    pub fn estimate(&self, degree: usize) -> usize {
        match (degree, self.reached) {
            _ if degree <= self.reached => self.count(degree),
            (1, _) => self.graph.names().len(),
            (_, 0 | 1) => self.graph.arrows().len(),
            (_, top) => {
                let [before, last] = [top - 1, top].map(|degree| self.count(degree) as f64);
                (last * (last / before.max(1.0)).powi((degree - top) as i32)).round() as usize
            }
        }
    }

    /// The images of the vertices 1, …, n.
    pub fn tuple(&self, degree: usize, index: usize) -> Vec<VertexId> {
        match &self.form {
            Form::Tuples(tuples) => tuples.tuple(degree, index),
            Form::Literal(levels) => levels[degree].tuple(index),
        }
    }

    /// The cubes that have this tuple. In an r-graph there is at most one.
    pub fn with_tuple(&self, tuple: &[VertexId]) -> Range<usize> {
        match &self.form {
            Form::Tuples(tuples) => tuples.find(tuple).map_or(0..0, |index| index..index + 1),
            Form::Literal(levels) => levels[tuple.len()].with_tuple(tuple),
        }
    }

    pub(super) fn has_tuple_form(&self) -> bool {
        matches!(self.form, Form::Tuples(_))
    }

    /// The number of a homomorphism Y_n → G.
    pub(super) fn find(&self, degree: usize, map: &Homomorphism) -> Option<usize> {
        let key = literal::key(degree, map);
        match &self.form {
            Form::Literal(levels) => levels[degree].find(&key),
            Form::Tuples(tuples) => {
                tuples.find(&Vec::from_iter(key[..degree].iter().map(|&v| VertexId(v as usize))))
            }
        }
    }

    /// These cubes, written out.
    pub fn homomorphisms(
        &self,
        cube: &Cube,
        indices: impl IntoIterator<Item = usize>,
        budget: &Budget,
    ) -> Result<Vec<Homomorphism>, OutOfBudget> {
        let arrow_of: FxHashMap<_, _> = self
            .graph
            .arrows_by_id()
            .map(|(id, arrow)| ((arrow.label, arrow.source), id))
            .collect();
        let spell_out = |index| {
            let mut vertices = vec![VertexId(0); cube.graph.names().len()];
            let corners = cube.corners().zip(self.tuple(cube.degree, index));
            corners.for_each(|(corner, image)| vertices[corner.0] = image);
            // Each arrow of Y_n comes after those that end at its source and at its label.
            let arrows = cube.graph.arrows().iter().map(|arrow| {
                let image = arrow_of[&(vertices[arrow.label.0], vertices[arrow.source.0])];
                vertices[arrow.target.0] = self.graph.arrow(image).target;
                image
            });
            Homomorphism { arrows: arrows.collect(), vertices }
        };
        let written = indices.into_iter().enumerate().map(|(done, index)| {
            budget.check_room(done + 1, 16 * cube.graph.arrows().len() + 64)?;
            Ok(match &self.form {
                Form::Tuples(_) => spell_out(index),
                Form::Literal(levels) => levels[cube.degree].homomorphism(self.graph, index),
            })
        });
        written.collect()
    }

    /// Each face, with the cube that it is unless the quotient leaves that out.
    pub fn faces(&self, degree: usize, index: usize) -> impl Iterator<Item = (Face, Option<u32>)> {
        Face::all(degree).zip(match &self.form {
            Form::Tuples(tuples) => tuples.faces(degree, index),
            Form::Literal(levels) => levels[degree].faces(self.graph, index, &levels[degree - 1]),
        })
    }

    pub fn boundary(&self, degree: usize, index: usize) -> Chain {
        let signed =
            self.faces(degree, index).filter_map(|(face, cube)| Some((cube?, face.sign())));
        let mut terms: Vec<(u32, i64)> = signed.collect();
        terms.sort_unstable();
        let alike = terms.chunk_by(|a, b| a.0 == b.0);
        let sums = alike.map(|alike| (alike[0].0, alike.iter().map(|term| term.1).sum::<i64>()));
        sums.filter(|&(_, sum)| sum != 0).map(|(cube, sum)| (cube, IBig::from(sum))).collect()
    }

    /// The boundary of each cube of a degree, which is reached first.
    pub(super) fn boundaries(
        &mut self,
        degree: usize,
        budget: &Budget,
    ) -> Result<Vec<Chain>, OutOfBudget> {
        self.reach(degree, budget)?;
        let count = self.count(degree);
        budget.check_room(count, (degree + 2) * ENTRY_BYTES)?;
        let boundary = |index: usize| {
            if index.is_multiple_of(256) {
                budget.step("Finding boundaries", index, count)?;
            }
            Ok(self.boundary(degree, index))
        };
        (0..count).map(boundary).collect()
    }
}
