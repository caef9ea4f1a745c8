//! All r-graphs or q-graphs on a few vertices, up to isomorphism.
//!
//! The arrows with one label are a partial injection of the vertices, so a graph is a list of
//! these. Of all the lists that renumbering makes of it, the least is kept.

use serde::{Deserialize, Serialize};

use crate::graph::{Arrow, Graph, VertexId, names};
use crate::{Budget, OutOfBudget, parallel};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
pub(crate) enum GraphKind {
    /// r-graphs
    R,
    /// q-graphs
    Q,
}

/// Where each vertex goes, if anywhere.
type Injection = Vec<Option<usize>>;

/// No graph is listed that has more vertices: 6 have over 10^16 q-graphs.
const MAX_VERTICES: usize = 5;
/// How many lists are sifted between two looks at the budget.
const BATCH: u64 = 1 << 13;

pub(crate) struct Census {
    /// For each label, the injections that it may be, sorted.
    options: Vec<Vec<Injection>>,
}

/// A renumbering: for each new label, the old one, and what each of its options becomes.
type Renumbering = Vec<(usize, Vec<usize>)>;

fn injections(vertices: usize) -> Vec<Injection> {
    (0..vertices).fold(vec![Vec::new()], |starts, _| {
        let extended = |start: Injection| {
            let images = [None].into_iter().chain((0..vertices).map(Some));
            let free = images.filter(|image| image.is_none() || !start.contains(image));
            free.map(|image| [&start[..], &[image]].concat()).collect::<Vec<_>>()
        };
        starts.into_iter().flat_map(extended).collect()
    })
}

impl Census {
    /// A lower bound on the number of graphs, which is close from 3 vertices on.
    pub fn estimate(kind: GraphKind, vertices: usize) -> f64 {
        let moved = vertices.saturating_sub(usize::from(kind == GraphKind::Q)) as f64;
        // There are C(n, k)² k! injections with k arrows.
        let with_arrows = (0..=vertices).scan(1.0, |count: &mut f64, k| {
            let next = *count * (moved - k as f64).powi(2) / (k as f64 + 1.0);
            Some(std::mem::replace(count, next))
        });
        let options: f64 = with_arrows.sum();
        (1..=vertices).map(|k| options / k as f64).product()
    }

    pub fn new(kind: GraphKind, vertices: usize) -> Result<Self, OutOfBudget> {
        if vertices > MAX_VERTICES {
            return Err(OutOfBudget::Memory);
        }
        let all = injections(vertices);
        let options = |label: usize| {
            let fits = |map: &&Injection| kind == GraphKind::R || map[label] == Some(label);
            all.iter().filter(fits).cloned().collect()
        };
        Ok(Self { options: (0..vertices).map(options).collect() })
    }

    fn base(&self) -> u64 {
        self.options.first().map_or(1, Vec::len) as u64
    }

    /// The option that each label takes. The first label's is the most significant digit.
    fn digits(&self, mut code: u64) -> [usize; MAX_VERTICES] {
        let mut digits = [0; MAX_VERTICES];
        for digit in digits[..self.options.len()].iter_mut().rev() {
            (code, *digit) = (code / self.base(), (code % self.base()) as usize);
        }
        digits
    }

    fn renumberings(&self) -> Vec<Renumbering> {
        let vertices = self.options.len();
        let renumbering = |old_of: Vec<usize>| {
            let new_of = |old| old_of.iter().position(|&other| other == old);
            let label = |new: usize| {
                let becomes = |map: &Injection| {
                    let map = old_of.iter().map(|&old| map[old].and_then(new_of)).collect();
                    self.options[new].binary_search(&map).expect("renumbering keeps the kind")
                };
                (old_of[new], self.options[old_of[new]].iter().map(becomes).collect())
            };
            (0..vertices).map(label).collect()
        };
        let permutations =
            injections(vertices).into_iter().filter_map(|map| map.into_iter().collect());
        permutations.map(renumbering).collect()
    }

    /// A code for each graph, in order.
    pub fn codes(&self, budget: &Budget) -> Result<Vec<u64>, OutOfBudget> {
        let (renumberings, lists) =
            (self.renumberings(), self.base().pow(self.options.len() as u32));
        let at_least = usize::try_from(lists / renumberings.len() as u64).unwrap_or(usize::MAX);
        budget.check_room(at_least, 16)?;
        let is_least = |&code: &u64| {
            let digits = self.digits(code);
            renumberings.iter().all(|renumbering| {
                let renumbered = renumbering.iter().map(|(old, becomes)| becomes[digits[*old]]);
                renumbered.ge(digits[..renumbering.len()].iter().copied())
            })
        };
        let mut codes = Vec::new();
        for start in (0..lists).step_by(8 * BATCH as usize) {
            budget.step("Listing graphs", (start as f64 / lists as f64 * 1000.0) as usize, 1000)?;
            let batches = (0..8).map(|k| start + k * BATCH..lists.min(start + (k + 1) * BATCH));
            let sift = |batch: std::ops::Range<u64>| batch.filter(is_least).collect::<Vec<_>>();
            codes.extend(parallel::map(batches.collect(), sift).into_iter().flatten());
        }
        Ok(codes)
    }

    pub fn graph(&self, code: u64) -> Graph {
        let mut graph = Graph::default();
        names::standard().take(self.options.len()).for_each(|name| _ = graph.add_vertex(name));
        for (label, (options, digit)) in self.options.iter().zip(self.digits(code)).enumerate() {
            for (source, target) in options[digit].iter().enumerate() {
                let arrow =
                    |target| Arrow::new(VertexId(source), VertexId(label), VertexId(target), 0);
                target.iter().for_each(|&target| _ = graph.add_arrow(arrow(target)));
            }
        }
        graph
    }
}
