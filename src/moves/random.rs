//! Moves made at random.

use super::{Growth, Step, find_with_halves, missing_sides};
use crate::chance::Chance;
use crate::graph::{ArrowId, End, Graph, VertexId, names};

const MOST_CANDIDATES: usize = 200;

/// So many moves, inverse ones included, from a graph that has a vertex and no unbalanced flow.
pub(crate) fn scramble(start: &Graph, count: usize, chance: &mut Chance) -> Vec<Step> {
    let mut steps: Vec<Step> = Vec::new();
    while steps.len() < count {
        steps.extend(attempt(steps.last().map_or(start, Step::after), chance));
    }
    steps
}

fn attempt(graph: &Graph, chance: &mut Chance) -> Option<Step> {
    let [vertex, other] = [(); 2].map(|()| VertexId(chance.below(graph.names().len())));
    let [end, label] = [(); 2].map(|()| End::BOTH[chance.below(2)]);
    let (flow, dealt) = ([-2, -1, 1, 2][chance.below(4)], Default::default());
    let arrow = (!graph.arrows().is_empty()).then(|| ArrowId(chance.below(graph.arrows().len())));
    let mut growth = match chance.below(10) {
        0 => Growth::Leaf { at: vertex, label: other, leaf: end },
        1 => Growth::Loop { vertex, flow },
        2 => Growth::Split { vertex, dealt, new_end: end, label },
        3 => Growth::Unfold { arrow: arrow?, shared: end, dealt },
        4 => Growth::Double { arrow: arrow?, shared: end, flow },
        5 | 6 => chance.pick(missing_sides(graph, MOST_CANDIDATES))?,
        _ => {
            let found =
                chance.pick(find_with_halves(graph, flow).take(MOST_CANDIDATES).collect())?;
            return Step::new(graph, found).ok();
        }
    };
    for mention in growth.mentions(graph) {
        if chance.below(2) == 0 {
            growth = growth.toggled(mention);
        }
    }
    growth.step(graph, &names::unused(graph.names()).next()?).ok()
}
