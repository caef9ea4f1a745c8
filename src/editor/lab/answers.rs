//! The answers to the lab's questions.

use std::collections::BTreeMap;

use super::{Pair, Question, Setting};
use crate::editor::Values;
use crate::editor::jobs::printed;
use crate::finite_type::{expand, search_degree};
use crate::graph::{Graph, Obstacle, names};
use crate::homology::{
    Census, Complex, Cube, Generators, GraphKind, Homology, Pairing, Theory, integral_homology,
};
use crate::notation::pairing::{PairingError, PairingText};
use crate::notation::{chains, tables};
use crate::quandle::Group;
use crate::{Budget, OutOfBudget};

const MOST_GENERATORS: usize = 40;
/// In terms of sums [G, S]. It takes a few seconds.
const DEGREE_EFFORT: usize = 200_000;

type Answer = Result<Values, OutOfBudget>;

fn refusal(cause: impl ToString) -> Answer {
    Ok(vec![Vec::new(), printed([cause])])
}

impl Question {
    pub(in crate::editor) fn answer(&self, graph: &Graph, budget: &Budget) -> Answer {
        match self {
            Self::Kinds => kinds(graph, budget),
            &Self::Cube { degree, index } => cube(graph, degree, index, budget),
            Self::Group(setting) | Self::Generators(setting) => match setting.read(graph) {
                Err(cause) => refusal(cause),
                Ok(read) if matches!(self, Self::Group(_)) => setting.group(read, budget),
                Ok(read) => setting.generators(read, budget),
            },
            Self::StateSum(pair) => pair.answer(graph, budget, &|mut pairing| {
                let (sum, words) = (pairing.state_sum(budget)?, pairing.invariance(budget)?);
                Ok(vec![vec![sum.to_string(), pairing.cochain.group.to_string(), words]])
            }),
            Self::Integral(pair, number) => pair.answer(graph, budget, &|pairing| {
                Ok(pairing.integral(*number, budget)?.map_or(Vec::new(), |(map, weight)| {
                    let images = map.vertices.iter().map(|&image| pairing.target.graph.name(image));
                    vec![printed([Group::written(&weight)]), printed(images)]
                }))
            }),
            &Self::Census { kind, vertices, up_to, theory } => {
                census(kind, vertices, up_to, theory, budget)
            }
            Self::Expansion => Ok(Vec::from_iter(expand(graph, budget)?.into_iter().map(|term| {
                [printed([term.coefficient]), printed(term.contracted.iter().map(|id| id.0))]
                    .concat()
            }))),
            Self::Value(gauge, palette) => {
                Ok(vec![printed(gauge.measure(palette).of_sum(graph, budget)?)])
            }
            Self::Degree(gauge, palette, degree) => {
                let search = search_degree(gauge.measure(palette), *degree, DEGREE_EFFORT, budget)?;
                let sizes = search
                    .covered
                    .iter()
                    .map(|(vertices, arrows)| format!("{vertices} with up to {arrows} arrows"));
                let reach = vec![search.tried.to_string(), names::in_words(&printed(sizes))];
                let found =
                    search.counterexample.map(|(g, value)| vec![g.to_string(), value.to_string()]);
                Ok([reach].into_iter().chain(found).collect())
            }
        }
    }
}

fn kinds(graph: &Graph, budget: &Budget) -> Answer {
    let (q_graph, rack) = (graph.q_graph_obstacle(), graph.rack_obstacle(budget)?);
    let quandle = rack.clone().or_else(|| q_graph.clone());
    let lists = |obstacle: Option<Obstacle>| {
        obstacle.map_or_else(Default::default, |Obstacle { reason, vertices, arrows }| {
            [
                vec![reason],
                printed(vertices.iter().map(|v| v.0)),
                printed(arrows.iter().map(|a| a.0)),
            ]
        })
    };
    Ok([graph.r_graph_obstacle(), q_graph, rack, quandle].into_iter().flat_map(lists).collect())
}

fn cube(graph: &Graph, degree: usize, index: usize, budget: &Budget) -> Answer {
    let mut complex = Complex::full(graph);
    complex.reach(degree, budget)?;
    let count = complex.count(degree);
    let Some(index) = index.checked_rem(count) else { return Ok(vec![printed([0])]) };
    let map = complex.homomorphisms(&Cube::new(degree, budget)?, [index], budget)?.remove(0);
    let boundary = chains::write(&complex, degree - 1, &complex.boundary(degree, index), (0, 1));
    let faces = complex.faces(degree, index).filter_map(|(_, face)| face);
    Ok(vec![
        vec![count.to_string(), index.to_string(), chains::cube(&complex, degree, index), boundary],
        faces.map(|face| chains::cube(&complex, degree - 1, face as usize)).collect(),
        printed(map.vertices.iter().map(|vertex| vertex.0)),
        printed(map.arrows.iter().map(|arrow| arrow.0)),
    ])
}

fn coefficients(typed: &str) -> Result<Group, String> {
    tables::read_group(typed).map_err(|cause| format!("“{typed}” are no coefficients: {cause}"))
}

impl Setting {
    fn read<'a>(&self, graph: &'a Graph) -> Result<(Complex<'a>, Group), String> {
        let complex = Complex::new(graph, self.theory)
            .map_err(|obstacle| format!("The quotient needs a q-graph, but {}", obstacle.reason))?;
        Ok((complex, coefficients(&self.coefficients)?))
    }

    fn group(&self, (complex, coefficients): (Complex, Group), budget: &Budget) -> Answer {
        let mut homology = Homology::new(complex);
        for _ in 1..self.degree {
            homology.next_degree(budget)?;
        }
        let group = homology.next_degree(budget)?.group(self.variance, &coefficients);
        let sizes = [0, 2].map(|above| homology.complex.estimate(self.degree + above).to_string());
        Ok(vec![[group.to_string()].into_iter().chain(sizes).collect()])
    }

    fn generators(&self, (mut complex, group): (Complex, Group), budget: &Budget) -> Answer {
        let found = Generators::new(&mut complex, self.degree, self.variance, &group, budget)?;
        let written = found.summands.iter().take(MOST_GENERATORS).map(|summand| {
            let (chain, place) =
                (found.generator(summand, budget)?, (summand.factor, group.0.len()));
            Ok(chains::write(&complex, self.degree, &chain, place))
        });
        let orders = printed(found.summands.iter().map(|summand| &summand.order));
        Ok(vec![orders, written.collect::<Result<_, _>>()?])
    }
}

impl Pair {
    fn answer(&self, source: &Graph, budget: &Budget, work: &dyn Fn(Pairing) -> Answer) -> Answer {
        fn given(text: &str) -> Option<&str> {
            Some(text).filter(|text| !text.trim().is_empty())
        }
        let cochain = given(&self.cochain).map(|text| coefficients(&self.group).map(|g| (text, g)));
        let cochain = match cochain.transpose() {
            Ok(cochain) => cochain,
            Err(cause) => return refusal(cause),
        };
        let (target, text) =
            (&*self.palette.target, PairingText { chain: given(&self.chain), cochain });
        match text.read(source, (Some(target), &target.graph()), budget) {
            Ok(pairing) => work(pairing),
            Err(PairingError::OutOfBudget(cause)) => Err(cause),
            Err(cause) => refusal(format!("No sum: {cause}")),
        }
    }
}

fn census(
    kind: GraphKind,
    vertices: usize,
    up_to: usize,
    theory: Theory,
    budget: &Budget,
) -> Answer {
    let (census, quiet) = (Census::new(kind, vertices)?, budget.quiet());
    let (codes, mut classes) = (census.codes(budget)?, BTreeMap::<_, Vec<u64>>::new());
    for (done, &code) in codes.iter().enumerate() {
        budget.step("Computing homology", done, codes.len())?;
        let graph = census.graph(code);
        let Ok(complex) = Complex::new(&graph, theory) else { continue };
        classes.entry(integral_homology(complex, up_to, &quiet)?).or_default().push(code);
    }
    let mut lists: Values = (classes.into_iter())
        .map(|(groups, codes)| [vec![printed(groups).join(", ")], printed(codes)].concat())
        .collect();
    lists.sort_by_key(|list| std::cmp::Reverse(list.len()));
    Ok(lists)
}
