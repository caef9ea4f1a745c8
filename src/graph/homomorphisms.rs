//! Lists the homomorphisms from one self-indexed graph to another.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::ops::ControlFlow;

use rustc_hash::FxHashMap;

use super::{ArrowId, Graph, VertexId};
use crate::{Budget, OutOfBudget};

/// The image of each vertex and of each arrow.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Homomorphism {
    pub vertices: Vec<VertexId>,
    pub arrows: Vec<ArrowId>,
}

impl Homomorphism {
    pub fn then(&self, next: &Self) -> Self {
        Self {
            vertices: self.vertices.iter().map(|vertex| next.vertices[vertex.0]).collect(),
            arrows: self.arrows.iter().map(|arrow| next.arrows[arrow.0]).collect(),
        }
    }
}

/// An arrow's source, label and target, as far as they are known.
type Clue = [Option<VertexId>; 3];

/// One decision of the search.
enum Choice {
    /// With whether each of its vertices has its image by then.
    Arrow(ArrowId, [bool; 3]),
    /// One that no arrow mentions.
    Vertex(VertexId),
}

fn clue(vertices: [VertexId; 3], known: [bool; 3]) -> Clue {
    [0, 1, 2].map(|role| known[role].then_some(vertices[role]))
}

/// Next comes the arrow about which most is known, so that a wrong turn shows early.
fn plan(source: &Graph) -> Vec<Choice> {
    let mut arrows_at = vec![Vec::new(); source.names.len()];
    for (id, arrow) in source.arrows_by_id() {
        arrow.vertices().iter().for_each(|vertex| arrows_at[vertex.0].push(id));
    }
    let mut is_known = vec![false; source.names.len()];
    let mut is_planned = vec![false; source.arrows.len()];
    let mut queue: BinaryHeap<_> = source.arrows_by_id().map(|(id, _)| (0, Reverse(id))).collect();
    let mut choices = Vec::new();
    while let Some((_, Reverse(id))) = queue.pop() {
        if std::mem::replace(&mut is_planned[id.0], true) {
            continue;
        }
        let vertices = source.arrow(id).vertices();
        choices.push(Choice::Arrow(id, vertices.map(|vertex| is_known[vertex.0])));
        for vertex in vertices {
            if !std::mem::replace(&mut is_known[vertex.0], true) {
                let known =
                    |id| source.arrow(id).vertices().iter().filter(|v| is_known[v.0]).count();
                queue.extend(arrows_at[vertex.0].iter().map(|&id| (known(id), Reverse(id))));
            }
        }
    }
    choices.extend(source.vertices().filter(|vertex| !is_known[vertex.0]).map(Choice::Vertex));
    choices
}

impl Graph {
    /// Shows each homomorphism to `visit`, always in the same order, until it breaks off. Parallel
    /// arrows of the target give different ones, and flows play no part.
    pub(crate) fn each_homomorphism_to(
        &self,
        target: &Self,
        budget: &Budget,
        visit: &mut dyn FnMut(&Homomorphism) -> Result<ControlFlow<()>, OutOfBudget>,
    ) -> Result<(), OutOfBudget> {
        let choices = plan(self);
        let mut fitting: FxHashMap<Clue, Vec<ArrowId>> = FxHashMap::default();
        let mut indexed = Vec::new();
        for choice in &choices {
            if let &Choice::Arrow(_, known) = choice
                && !indexed.contains(&known)
            {
                indexed.push(known);
                budget.check_room(indexed.len() * target.arrows.len(), 120)?;
                for (id, arrow) in target.arrows_by_id() {
                    fitting.entry(clue(arrow.vertices(), known)).or_default().push(id);
                }
            }
        }
        let mut map = Homomorphism {
            vertices: vec![VertexId(0); self.names.len()],
            arrows: vec![ArrowId(0); self.arrows.len()],
        };
        // For each choice so far, how many of its options have been tried.
        let mut tried = vec![0];
        for turn in 0_u64.. {
            if turn % 1024 == 0 {
                budget.check()?;
            }
            let Some(depth) = tried.len().checked_sub(1) else { break };
            let option = tried[depth];
            tried[depth] += 1;
            let fits = match choices.get(depth) {
                None if visit(&map)?.is_break() => break,
                None => None,
                Some(&Choice::Vertex(vertex)) => (option < target.names.len()).then(|| {
                    map.vertices[vertex.0] = VertexId(option);
                    true
                }),
                Some(&Choice::Arrow(id, known)) => {
                    let own = self.arrow(id).vertices();
                    let options = fitting.get(&clue(own.map(|v| map.vertices[v.0]), known));
                    options.and_then(|options| options.get(option)).map(|&image| {
                        let images = target.arrow(image).vertices();
                        map.arrows[id.0] = image;
                        (0..3).for_each(|role| map.vertices[own[role].0] = images[role]);
                        // One vertex may have several roles.
                        own.map(|vertex| map.vertices[vertex.0]) == images
                    })
                }
            };
            match fits {
                Some(true) => tried.push(0),
                Some(false) => {}
                None => _ = tried.pop(),
            }
        }
        Ok(())
    }
}
