//! Cubes, homology groups with their generators, and the census.

use std::collections::BTreeMap;

use dashu_int::UBig;
use serde::{Deserialize, Serialize};

use super::kinds::Subgraph;
use crate::Budget;
use crate::homology::{
    Census, Complex, Cube, Generators, GraphKind, Homology, Summands, Theory, Variance,
    integral_homology,
};
use crate::notation::chains::{self, CubeName, WrittenChain};
use crate::notation::tables;
use crate::quandle::Group;
use crate::query::question::{Question, SharedGraph};
use crate::query::value::Computed;
use crate::sorting::SharedSort;

const MOST_GENERATORS: usize = 40;

/// Why what the user typed or chose gives no answer. Names stand between `$` signs.
#[derive(Clone, Debug, Serialize, Deserialize, thiserror::Error)]
pub(crate) enum Unfit {
    #[error("The quotient needs a q-graph, but {0}")]
    NoQGraph(String),
    #[error("“{typed}” are no coefficients: {cause}")]
    Coefficients { typed: String, cause: String },
    #[error("No sum: {0}")]
    Pairing(String),
}

pub(super) fn coefficients(typed: &str) -> Result<Group, Unfit> {
    tables::read_group(typed).map_err(|cause| Unfit::Coefficients { typed: typed.into(), cause })
}

/// The index counts from 0, and wraps round.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub(crate) struct NthCube {
    pub graph: SharedGraph,
    pub degree: usize,
    pub index: usize,
}

#[derive(Serialize, Deserialize)]
pub(crate) struct CubeFound {
    pub index: usize,
    pub count: usize,
    pub name: CubeName,
    pub boundary: WrittenChain,
    pub faces: Vec<CubeName>,
    /// The images of the vertices and arrows of Y_n.
    pub images: Subgraph,
}

impl Question for NthCube {
    /// There may be no cube of that degree.
    type Answer = Option<CubeFound>;

    fn answer(&self, budget: &Budget) -> Computed<Self::Answer> {
        let degree = self.degree;
        let mut complex = Complex::full(&self.graph);
        complex.reach(degree, budget)?;
        let count = complex.count(degree);
        let Some(index) = self.index.checked_rem(count) else { return Ok(None) };

        let map = complex.homomorphisms(&Cube::new(degree, budget)?, [index], budget)?.remove(0);
        let faces = complex.faces(degree, index).filter_map(|(_, face)| face);
        Ok(Some(CubeFound {
            index,
            count,
            name: chains::cube(&complex, degree, index),
            boundary: chains::write(&complex, degree - 1, &complex.boundary(degree, index), (0, 1)),
            faces: faces.map(|face| chains::cube(&complex, degree - 1, face as usize)).collect(),
            images: Subgraph::new(&map.vertices, map.arrows),
        }))
    }
}

/// Names one homology or cohomology group.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub(crate) struct GroupName {
    pub graph: SharedGraph,
    pub degree: usize,
    pub theory: Theory,
    pub variance: Variance,
    /// As typed.
    pub coefficients: String,
}

impl GroupName {
    fn read(&self) -> Result<(Complex<'_>, Group), Unfit> {
        let complex = Complex::new(&self.graph, self.theory);
        let complex = complex.map_err(|obstacle| Unfit::NoQGraph(obstacle.reason))?;
        Ok((complex, coefficients(&self.coefficients)?))
    }
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub(crate) struct HomologyGroup(pub GroupName);

#[derive(Serialize, Deserialize)]
pub(crate) struct GroupFound {
    pub group: Summands,
    /// The number of cubes of its degree.
    pub cubes: usize,
    /// About how many the next group needs.
    pub cubes_for_next: usize,
}

impl Question for HomologyGroup {
    type Answer = Result<GroupFound, Unfit>;

    fn answer(&self, budget: &Budget) -> Computed<Self::Answer> {
        let GroupName { degree, variance, .. } = self.0;
        let (complex, coefficients) = match self.0.read() {
            Ok(read) => read,
            Err(unfit) => return Ok(Err(unfit)),
        };

        let mut homology = Homology::new(complex);
        for _ in 1..degree {
            homology.next_degree(budget)?;
        }
        let group = homology.next_degree(budget)?.group(variance, &coefficients);
        Ok(Ok(GroupFound {
            group: (&group).into(),
            cubes: homology.complex.estimate(degree),
            cubes_for_next: homology.complex.estimate(degree + 2),
        }))
    }
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub(crate) struct GroupGenerators(pub GroupName);

#[derive(Serialize, Deserialize)]
pub(crate) struct Basis {
    /// The first few summands' orders, with 0 for ℤ, and their generators.
    pub generators: Vec<(UBig, WrittenChain)>,
    pub left_out: usize,
}

impl Question for GroupGenerators {
    type Answer = Result<Basis, Unfit>;

    fn answer(&self, budget: &Budget) -> Computed<Self::Answer> {
        let GroupName { degree, variance, .. } = self.0;
        let (mut complex, group) = match self.0.read() {
            Ok(read) => read,
            Err(unfit) => return Ok(Err(unfit)),
        };

        let found = Generators::new(&mut complex, degree, variance, &group, budget)?;
        let mut generators = Vec::new();
        for summand in found.summands.iter().take(MOST_GENERATORS) {
            let chain = found.generator(summand, budget)?;
            let written = chains::write(&complex, degree, &chain, (summand.factor, group.0.len()));
            generators.push((summand.order.clone(), written));
        }
        Ok(Ok(Basis { left_out: found.summands.len() - generators.len(), generators }))
    }
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub(crate) struct TakeCensus {
    pub kind: GraphKind,
    pub vertices: usize,
    pub up_to: usize,
    pub theory: Theory,
}

/// The graphs that have one homology.
#[derive(Serialize, Deserialize)]
pub(crate) struct CensusClass {
    pub groups: Vec<Summands>,
    pub codes: Vec<u64>,
}

impl Question for TakeCensus {
    /// The largest first.
    type Answer = Vec<CensusClass>;

    fn answer(&self, budget: &Budget) -> Computed<Self::Answer> {
        let census = Census::new(self.kind, self.vertices)?;
        let codes = census.codes(budget)?;
        let quiet = budget.quiet();

        let mut by_homology = BTreeMap::<_, Vec<u64>>::new();
        for (done, &code) in codes.iter().enumerate() {
            budget.step("Computing homology", done, codes.len())?;
            let graph = census.graph(code);
            let Ok(complex) = Complex::new(&graph, self.theory) else { continue };
            by_homology
                .entry(integral_homology(complex, self.up_to, &quiet)?)
                .or_default()
                .push(code);
        }

        let mut classes = Vec::new();
        for (groups, codes) in by_homology {
            classes
                .push(CensusClass { groups: groups.iter().map(Summands::from).collect(), codes });
        }
        classes.shared_sort_by_key(|class| std::cmp::Reverse(class.codes.len()));
        Ok(classes)
    }
}
