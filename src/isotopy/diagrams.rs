//! Gauss diagrams as the states of a search, and Reidemeister moves as the ways between them.

#[cfg(any(feature = "web", test))]
use super::search::Search;
use super::search::{Path, State, digest};
use crate::graph::{Arrow, Graph, VertexId};
use crate::link::{GaussDiagram, NamedArc, Reidemeister, Transition};
use crate::moves::{MoveError, Step};
use crate::{Budget, OutOfBudget};

/// A larger diagram has too many moves that add crossings to try them.
const MOST_CROSSINGS_TO_ADD_TO: usize = 40;

/// The same for two diagrams that differ only in numbering and base points.
pub(crate) fn diagram_key(link: &GaussDiagram, budget: &Budget) -> Result<u64, OutOfBudget> {
    // A vertex for each passage, and an arrow to the next, labeled by the crossing's other passage.
    let mut graph = Graph::default();
    (0..2 * link.positive.len()).for_each(|_| _ = graph.add_vertex(""));
    for [from, to] in link.edges().map(|edge| link.ends(edge)) {
        let [source, label, target] = [(from, from.over), (from, !from.over), (to, to.over)]
            .map(|(passage, over)| VertexId(2 * passage.crossing + usize::from(over)));
        let kind = 2 * i64::from(link.positive[from.crossing]) + i64::from(from.over);
        graph.add_arrow(Arrow::new(source, label, target, kind));
    }
    Ok(digest(&(link.components.len(), graph.canonical_form(budget)?)))
}

/// The moves of one tier: those that add no crossing, or those that do.
fn moves(link: &GaussDiagram, tier: usize) -> Box<dyn Iterator<Item = Transition> + '_> {
    let first_that_removes =
        || link.simplifying_moves().next().filter(|m| m.site.kind() != Reidemeister::Three);
    match tier {
        0 => match first_that_removes() {
            Some(shrinking) => Box::new([shrinking].into_iter()),
            None => Box::new(link.simplifying_moves()),
        },
        1 if first_that_removes().is_some() => Box::new(link.simplifying_moves().skip(1)),
        2 if link.positive.len() <= MOST_CROSSINGS_TO_ADD_TO => Box::new(link.adding_moves()),
        _ => Box::new([].into_iter()),
    }
}

impl State for GaussDiagram {
    /// The tier, and the move's place in it.
    type Way = (usize, usize);
    const DETOURS: &'static [usize] = &[0, 0, 2];

    fn size(&self) -> usize {
        self.positive.len()
    }

    fn bytes(&self) -> usize {
        40 * self.size()
    }

    fn key(&self, budget: &Budget) -> Result<Option<u64>, OutOfBudget> {
        diagram_key(self, budget).map(Some)
    }

    fn neighbors(
        &self,
        tier: usize,
        budget: &Budget,
    ) -> Result<Vec<(Self::Way, Self)>, OutOfBudget> {
        let neighbor = |(place, made): (usize, Transition)| {
            budget.check_room(place, self.bytes()).map(|()| ((tier, place), made.after().clone()))
        };
        moves(self, tier).enumerate().map(neighbor).collect()
    }
}

/// Reidemeister moves, each from where the last one ends.
pub(crate) struct Untangling(pub Vec<Transition>);

impl Untangling {
    /// To the diagram with the fewest crossings that is found. The search ends once it has looked
    /// at `patience` diagrams without finding a smaller one, or one has only `goal` crossings.
    #[cfg(any(feature = "web", test))]
    pub fn new(
        link: &GaussDiagram,
        goal: usize,
        patience: usize,
        budget: &Budget,
    ) -> Result<Self, OutOfBudget> {
        let mut search = Search::new(vec![link.clone()], budget)?;
        search.descend(goal, patience, budget)?;
        Ok(Self::along(&search.path(search.least)))
    }

    pub(super) fn along((ways, _): &Path<GaussDiagram>) -> Self {
        Self(
            ways.iter()
                .filter_map(|&(link, &(tier, place))| moves(link, tier).nth(place))
                .collect(),
        )
    }

    /// The comte moves, for a first diagram whose arcs have these names.
    pub(super) fn steps(&self, names: &[String]) -> Result<Vec<Step>, MoveError> {
        let (mut steps, mut names) = (Vec::new(), names.to_vec());
        for made in &self.0 {
            let translation = made.translate(&names, NamedArc::Incoming)?;
            steps.extend(translation.steps);
            names = translation.names;
        }
        Ok(steps)
    }
}
