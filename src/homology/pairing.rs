//! The integral of a chain and a cochain along a homomorphism, and the state sum over all of them.

use std::collections::BTreeMap;
use std::ops::ControlFlow;

use dashu_int::UBig;
use rustc_hash::FxHashMap;

use super::{Complex, Cube};
use crate::graph::{ArrowId, Graph, Homomorphism, VertexId};
use crate::invariants::StateSum;
use crate::quandle::{Group, Target, Weight};
use crate::{Budget, OutOfBudget};

/// Cubes of one degree with their coefficients: at most 2^20, each within ±2^53. Those of a
/// cochain have the same bounds, so no sum of products overflows.
pub(crate) type Terms = Vec<(usize, i64)>;

pub(crate) struct Cochain {
    pub group: Group,
    /// On the cubes where it does not vanish, an exponent for each factor of the group.
    pub values: FxHashMap<usize, Vec<i64>>,
}

/// The cube of degree 2 that an arrow is.
fn cube_of_arrow(complex: &Complex, id: ArrowId) -> usize {
    let arrow = complex.graph.arrow(id);
    let map =
        Homomorphism { vertices: vec![arrow.label, arrow.source, arrow.target], arrows: vec![id] };
    complex.find(2, &map).expect("every arrow is a cube")
}

/// The graph's flow. The complex has reached degree 2.
pub(crate) fn flow_chain(complex: &Complex) -> Terms {
    let flowing = complex.graph.arrows_by_id().filter(|(_, arrow)| arrow.flow != 0);
    flowing.map(|(id, arrow)| (cube_of_arrow(complex, id), arrow.flow)).collect()
}

/// The cocycle that a quandle brings. The complex is that of its graph, and has reached degree 2.
pub(crate) fn built_in_cochain(target: &Target, complex: &Complex) -> Option<Cochain> {
    let cocycle = target.cocycle.as_ref()?;
    let values = target.arrows().enumerate().map(|(index, [source, label, _])| {
        (cube_of_arrow(complex, ArrowId(index)), cocycle.at(label, source).to_vec())
    });
    let values = values.filter(|(_, value)| value.iter().any(|&exponent| exponent != 0));
    Some(Cochain { group: cocycle.group.clone(), values: values.collect() })
}

/// A chain on the source and a cochain on the target. Both complexes have reached the degree.
pub(crate) struct Pairing<'a> {
    pub source: Complex<'a>,
    pub target: Complex<'a>,
    pub degree: usize,
    pub chain: Terms,
    pub cochain: Cochain,
}

/// A cube of the chain, with its coefficient. Where the target is an r-graph, it is only the tuple.
type Term = (Homomorphism, i64);

impl Pairing<'_> {
    fn terms(&self, budget: &Budget) -> Result<Vec<Term>, OutOfBudget> {
        let cubes = self.chain.iter().map(|term| term.0);
        let maps = if self.target.has_tuple_form() {
            let tuple = |cube| self.source.tuple(self.degree, cube);
            cubes.map(|cube| Homomorphism { vertices: tuple(cube), arrows: Vec::new() }).collect()
        } else {
            self.source.homomorphisms(&Cube::new(self.degree, budget)?, cubes, budget)?
        };
        Ok(maps.into_iter().zip(self.chain.iter().map(|term| term.1)).collect())
    }

    fn weight(&self, terms: &[Term], along: &Homomorphism) -> Weight {
        let mut weight = self.cochain.group.identity();
        for (cube, coefficient) in terms {
            let image = cube.then(along);
            let number = if self.target.has_tuple_form() {
                self.target.with_tuple(&image.vertices).next()
            } else {
                self.target.find(self.degree, &image)
            };
            let values = self.cochain.values.get(&number.expect("a cube's image is a cube"));
            for (exponent, &value) in weight.iter_mut().zip(values.into_iter().flatten()) {
                *exponent += i128::from(value) * i128::from(*coefficient);
            }
        }
        self.cochain.group.reduce(&mut weight);
        weight
    }

    /// The homomorphism with this number, from 0, and ∫ along it; `None` if there are fewer.
    pub fn integral(
        &self,
        number: u64,
        budget: &Budget,
    ) -> Result<Option<(Homomorphism, Weight)>, OutOfBudget> {
        let (mut numbers, mut found) = (0.., None);
        self.source.graph.each_homomorphism_to(self.target.graph, budget, &mut |map| {
            found = (numbers.next() == Some(number)).then(|| map.clone());
            Ok(if found.is_some() { ControlFlow::Break(()) } else { ControlFlow::Continue(()) })
        })?;
        let terms = self.terms(budget)?;
        Ok(found.map(|map| (map.clone(), self.weight(&terms, &map))))
    }

    /// ∬. Each cube lies in one piece of the source, so this is a product over the pieces.
    pub fn state_sum(&self, budget: &Budget) -> Result<StateSum, OutOfBudget> {
        let mut product = BTreeMap::from([(self.cochain.group.identity(), UBig::ONE)]);
        for (piece, terms) in by_piece(self.source.graph, self.terms(budget)?) {
            let mut tally: BTreeMap<Weight, u64> = BTreeMap::new();
            piece.each_homomorphism_to(self.target.graph, budget, &mut |map| {
                *tally.entry(self.weight(&terms, map)).or_default() += 1;
                budget.check_room(tally.len(), 200).map(ControlFlow::Continue)
            })?;
            for (before, ways) in std::mem::take(&mut product) {
                budget.check_room(product.len(), 200)?;
                for (weight, &count) in &tally {
                    let mut sum = before.iter().zip(weight).map(|(a, b)| a + b).collect();
                    self.cochain.group.reduce(&mut sum);
                    *product.entry(sum).or_default() += &ways * count;
                }
            }
        }
        Ok(StateSum(product))
    }

    pub fn is_cycle(&self) -> bool {
        let mut boundary: FxHashMap<Option<u32>, i128> = FxHashMap::default();
        for &(cube, coefficient) in &self.chain {
            for (face, number) in self.source.faces(self.degree, cube) {
                *boundary.entry(number).or_default() += i128::from(face.sign() * coefficient);
            }
        }
        boundary.values().all(|&sum| sum == 0)
    }

    pub fn is_cocycle(&mut self, budget: &Budget) -> Result<bool, OutOfBudget> {
        self.target.reach(self.degree + 1, budget)?;
        for cube in 0..self.target.count(self.degree + 1) {
            budget.check()?;
            let mut sum = self.cochain.group.identity();
            for (face, number) in self.target.faces(self.degree + 1, cube) {
                let values = number.and_then(|number| self.cochain.values.get(&(number as usize)));
                for (exponent, value) in sum.iter_mut().zip(values.into_iter().flatten()) {
                    *exponent += i128::from(face.sign() * value);
                }
            }
            if !self.is_zero(sum) {
                return Ok(false);
            }
        }
        Ok(true)
    }

    fn is_zero(&self, mut weight: Weight) -> bool {
        self.cochain.group.reduce(&mut weight);
        weight.iter().all(|&exponent| exponent == 0)
    }

    /// The moves that are sure to keep the state sum, when the chain is taken as the flow. Only a
    /// cycle of degree 2 is a flow, so for any other chain there are none.
    pub fn kept_by(&mut self, budget: &Budget) -> Result<Vec<&'static str>, OutOfBudget> {
        if self.degree != 2 || !self.is_cycle() {
            return Ok(Vec::new());
        }
        let graph = self.target.graph;
        let is_r_graph = graph.r_graph_obstacle().is_none();
        let is_complete =
            graph.arrows().len() == graph.names().len().saturating_mul(graph.names().len());
        let weighs_nothing = |vertex: VertexId| {
            let mut cubes = self.target.with_tuple(&[vertex; 2]);
            let value = cubes.find_map(|cube| self.cochain.values.get(&cube));
            value.is_none_or(|value| self.is_zero(value.iter().map(|&v| v.into()).collect()))
        };
        let conditions = [
            ("R0", is_r_graph && is_complete),
            ("R1", graph.q_graph_obstacle().is_none() && graph.vertices().all(weighs_nothing)),
            ("R2", is_r_graph),
            ("R3(a)", graph.rack_obstacle(budget)?.is_none()),
            ("R3(b)", self.is_cocycle(budget)?),
        ];
        Ok(conditions.into_iter().filter(|(_, holds)| *holds).map(|(name, _)| name).collect())
    }

    /// What the state sum does and does not depend on, in sentences.
    pub fn invariance(&mut self, budget: &Budget) -> Result<String, OutOfBudget> {
        let (is_cycle, is_cocycle) = (self.is_cycle(), self.is_cocycle(budget)?);
        let classes = match (is_cycle, is_cocycle) {
            (true, true) => {
                "The chain is a cycle and the cochain a cocycle, so only their classes matter."
            }
            (true, false) => "The chain is a cycle, but the cochain is no cocycle.",
            (false, true) => "The cochain is a cocycle, but the chain is no cycle.",
            (false, false) => "The chain is no cycle, and the cochain is no cocycle.",
        };
        let moves = match &self.kept_by(budget)?[..] {
            _ if self.degree != 2 || !is_cycle => {
                "The moves carry only flows along, which are the cycles of degree 2, so this sum is \
                 invariant under none."
                    .into()
            }
            [] => "With the chain as the flow, any move may change the sum.".into(),
            [_, _, _, _, _] => "With the chain as the flow, the sum is invariant under all moves, R0–R3.".into(),
            some => format!(
                "With the chain as the flow, the sum is invariant under {}. The other moves may change it.",
                crate::graph::names::in_words(some)
            ),
        };
        Ok(format!("{classes} {moves}"))
    }
}

/// The pieces of the graph, each with its terms in its own numbering.
fn by_piece(graph: &Graph, terms: Vec<Term>) -> Vec<(Graph, Vec<Term>)> {
    let mut pieces: Vec<_> = graph.split().into_iter().map(|piece| (piece, Vec::new())).collect();
    let mut homes = vec![0; graph.names().len()];
    let mut inner = Homomorphism { vertices: graph.vertices().collect(), arrows: Vec::new() };
    for (index, piece) in graph.pieces().iter().enumerate() {
        for (number, vertex) in piece.iter().enumerate() {
            (homes[vertex.0], inner.vertices[vertex.0]) = (index, VertexId(number));
        }
    }
    let mut counts = vec![0; pieces.len()];
    for arrow in graph.arrows() {
        inner.arrows.push(ArrowId(counts[homes[arrow.source.0]]));
        counts[homes[arrow.source.0]] += 1;
    }
    for (cube, coefficient) in terms {
        pieces[homes[cube.vertices[0].0]].1.push((cube.then(&inner), coefficient));
    }
    pieces
}
