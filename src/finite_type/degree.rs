//! Searches small graphs for a proof that an invariant's degree is above n: a graph with n
//! semi-virtual arrows on whose sum it does not vanish.

use rustc_hash::FxHashSet;

use super::Measure;
use crate::algebra::Formula;
use crate::graph::{Arrow, Graph, VertexId, names};
use crate::{Budget, OutOfBudget};

pub(crate) const MAX_FINITE_DEGREE: usize = 8;
/// With one vertex, graphs would stay cheap for ever.
const MAX_ARROWS: usize = 12;
const MAX_VERTICES: usize = 6;

pub(crate) struct DegreeSearch {
    pub counterexample: Option<(Graph, Formula)>,
    /// How many graphs were tried, up to isomorphism.
    pub tried: usize,
    /// Numbers of vertices, each with the number of arrows up to which all graphs were tried.
    pub covered: Vec<(usize, usize)>,
}

/// The graphs with one number of vertices and one of arrows. The first arrows are semi-virtual.
struct Family {
    vertices: usize,
    arrows: usize,
    graphs: Vec<Graph>,
}

impl Family {
    fn new(vertices: usize) -> Self {
        let mut graph = Graph::default();
        names::standard().take(vertices).for_each(|name| _ = graph.add_vertex(name));
        Self { vertices, arrows: 0, graphs: vec![graph] }
    }

    /// About how many graphs the next family has on which there is anything to try.
    fn next_size(&self, degree: usize) -> f64 {
        let triples = self.vertices.pow(3) as f64;
        let multisets =
            |size: usize| (0..size).map(|k| (triples + k as f64) / (k + 1) as f64).product::<f64>();
        let renumberings: usize = (1..=self.vertices).product();
        multisets(degree) * multisets((self.arrows + 1).saturating_sub(degree))
            / renumberings as f64
    }

    fn add_an_arrow(&mut self, semi_virtual: bool, budget: &Budget) -> Result<(), OutOfBudget> {
        let (count, mut seen) = (self.vertices, FxHashSet::default());
        for graph in std::mem::take(&mut self.graphs) {
            budget.check_room(self.graphs.len(), 1200)?;
            for triple in 0..count.pow(3) {
                let [source, label, target] =
                    [1, count, count * count].map(|unit| VertexId(triple / unit % count));
                let mut larger = graph.clone();
                larger.add_arrow(Arrow { semi_virtual, ..Arrow::new(source, label, target, 0) });
                if seen.insert(larger.canonical_form(budget)?) {
                    self.graphs.push(larger);
                }
            }
        }
        self.arrows += 1;
        Ok(())
    }
}

/// The smallest kinds of graphs come first, for as long as they stay within `effort` terms in all.
/// An invariant that needs a flow is tried with each flow of a basis, and with their sum.
pub(crate) fn search_degree(
    measure: &dyn Measure,
    degree: usize,
    effort: usize,
    budget: &Budget,
) -> Result<DegreeSearch, OutOfBudget> {
    let mut families: Vec<Family> = (1..=MAX_VERTICES).map(Family::new).collect();
    let mut search = DegreeSearch { counterexample: None, tried: 0, covered: Vec::new() };
    let most = effort >> degree;
    loop {
        let open = families.iter_mut().filter(|family| family.arrows < MAX_ARROWS);
        let next = open.min_by(|a, b| a.next_size(degree).total_cmp(&b.next_size(degree)));
        let Some(family) =
            next.filter(|s| search.tried as f64 + s.next_size(degree) <= most as f64)
        else {
            break;
        };
        while {
            family.add_an_arrow(family.arrows < degree, budget)?;
            family.arrows < degree
        } {}
        for graph in &family.graphs {
            budget.step("Trying graphs", search.tried.min(most), most)?;
            search.tried += 1;
            for graph in if measure.needs_flow() { flowing(graph) } else { vec![graph.clone()] } {
                if let Some(value) =
                    measure.of_sum(&graph, budget)?.filter(|value| !value.is_zero())
                {
                    return Ok(DegreeSearch { counterexample: Some((graph, value)), ..search });
                }
            }
        }
    }
    let begun = families.iter().filter(|family| family.arrows > 0);
    search.covered = begun.map(|family| (family.vertices, family.arrows)).collect();
    Ok(search)
}

fn flowing(graph: &Graph) -> Vec<Graph> {
    let mut flows: Vec<Vec<i64>> = graph.flow_basis().collect();
    let sum = (0..graph.arrows().len()).map(|arrow| flows.iter().map(|flow| flow[arrow]).sum());
    let sum = sum.collect();
    if !flows.contains(&sum) {
        flows.push(sum);
    }
    flows.iter().map(|flow| graph.with_flows(flow)).collect()
}
