//! Counting colorings without listing them.
//!
//! The vertices are colored in rounds: a seed takes every color, and the arrows force what follows
//! from it. After a round only the frontier matters, the colored vertices that some unchecked arrow
//! mentions. Partial colorings that agree there are merged into one count. So the cost grows with
//! the frontier's width, and not with the number of colorings.

mod plan;
mod rules;

use std::collections::BTreeMap;

use dashu_int::UBig;
use rustc_hash::FxHashMap;

use crate::quandle::{Cocycle, Color, Target, Weight};
use crate::{Budget, Graph, OutOfBudget};
use plan::Round;
use rules::Rules;

/// About what a state takes in a table, besides its colors.
const STATE_BYTES: usize = 256;

pub(super) struct Search {
    rules: Rules,
    rounds: Vec<Round>,
    vertices: usize,
}

/// For the colors of a frontier and a weight so far, how many partial colorings have them.
type Layer = FxHashMap<(Vec<Color>, Weight), UBig>;

impl Search {
    pub fn new(graph: &Graph, target: &Target, budget: &Budget) -> Result<Self, OutOfBudget> {
        let rules = Rules::new(target, budget)?;
        let rounds = plan::rounds(graph, rules.solvable_roles(), budget)?;
        Ok(Self { rules, rounds, vertices: graph.vertices().len() })
    }

    /// How many colorings have each weight. With a cocycle, the flow must balance.
    pub fn tally(
        &self,
        cocycle: Option<&Cocycle>,
        budget: &Budget,
    ) -> Result<BTreeMap<Weight, UBig>, OutOfBudget> {
        let identity = cocycle.map(|cocycle| cocycle.group.identity()).unwrap_or_default();
        let mut layer = Layer::from_iter([((Vec::new(), identity), UBig::ONE)]);
        let mut colors = vec![0; self.vertices];
        for index in 0..self.rounds.len() {
            // Acting on all colors of a piece keeps its weight, so one color stands for its orbit.
            let opens_piece = self.frontier_before(index).is_empty();
            let seeds = if opens_piece { &self.rules.orbits } else { &self.rules.colors };
            layer = self.advance(index, &layer, seeds, cocycle, &mut colors, budget)?;
        }
        Ok(layer.into_iter().map(|((_, weight), count)| (weight, count)).collect())
    }

    /// Counts, and keeps the way.
    #[cfg(any(feature = "web", test))]
    pub fn record(self, budget: &Budget) -> Result<Record, OutOfBudget> {
        let mut layers = vec![Layer::from_iter([(Default::default(), UBig::ONE)])];
        let (mut colors, mut states) = (vec![0; self.vertices], 0);
        for (index, round) in self.rounds.iter().enumerate() {
            let seeds = &self.rules.colors;
            layers.push(self.advance(index, &layers[index], seeds, None, &mut colors, budget)?);
            states += layers[index + 1].len();
            budget.check_room(states, STATE_BYTES + 2 * round.frontier.len())?;
        }
        Ok(Record { search: self, layers })
    }

    fn frontier_before(&self, round: usize) -> &[usize] {
        round.checked_sub(1).map_or(&[], |earlier| &self.rounds[earlier].frontier)
    }

    /// Each seed is a color, with the number of colors that it stands for.
    fn advance(
        &self,
        index: usize,
        layer: &Layer,
        seeds: &[(Color, usize)],
        cocycle: Option<&Cocycle>,
        colors: &mut [Color],
        budget: &Budget,
    ) -> Result<Layer, OutOfBudget> {
        let (round, mut next) = (&self.rounds[index], Layer::default());
        let (task, steps) = ("Coloring", 100 * self.rounds.len());
        let patience = (4096 / (1 + seeds.len() * round.checks.len())).max(1);
        for (visited, ((frontier, weight), count)) in layer.iter().enumerate() {
            if visited % patience == 0 {
                budget.step(task, 100 * index + 100 * visited / layer.len(), steps)?;
                let bytes = STATE_BYTES + 2 * round.frontier.len();
                budget.check_room(layer.len() + next.len(), bytes)?;
            }
            self.frontier_before(index).iter().zip(frontier).for_each(|(&v, &c)| colors[v] = c);
            for &(seed, alike) in seeds {
                let Some(ways) = self.rules.play(round, seed, colors) else { continue };
                let mut weight = weight.clone();
                if let Some(cocycle) = cocycle {
                    for check in &round.checks {
                        let [source, label, _] = check.vertices.map(|vertex| colors[vertex]);
                        cocycle.weigh(&mut weight, label, source, check.flow);
                    }
                    cocycle.group.reduce(&mut weight);
                }
                let frontier = round.frontier.iter().map(|&vertex| colors[vertex]).collect();
                *next.entry((frontier, weight)).or_default() += count * ways * alike;
            }
        }
        Ok(next)
    }
}

/// A finished count, with the layer before each round and the last one.
#[cfg(any(feature = "web", test))]
pub(crate) struct Record {
    search: Search,
    layers: Vec<Layer>,
}

#[cfg(any(feature = "web", test))]
impl Record {
    pub fn count(&self) -> UBig {
        self.layers.last().into_iter().flat_map(Layer::values).sum()
    }

    /// Walks the rounds backwards. Each time, the index picks one of the states that lead here.
    pub fn nth(&self, mut index: UBig, budget: &Budget) -> Result<Vec<Color>, OutOfBudget> {
        let Search { rules, rounds, vertices } = &self.search;
        let (mut coloring, mut trial) = (vec![0; *vertices], vec![0; *vertices]);
        for (number, round) in rounds.iter().enumerate().rev() {
            let before = self.search.frontier_before(number);
            let mut states = Vec::from_iter(&self.layers[number]);
            states.sort_unstable_by_key(|((frontier, _), _)| frontier);
            'states: for ((frontier, _), count) in states {
                budget.check()?;
                before.iter().zip(frontier).for_each(|(&vertex, &color)| trial[vertex] = color);
                for &(seed, _) in &rules.colors {
                    let ways = rules.play(round, seed, &mut trial);
                    let leads_here = round.frontier.iter().all(|&v| trial[v] == coloring[v]);
                    let Some(ways) = ways.filter(|_| leads_here) else { continue };
                    if index >= count * &ways {
                        index -= count * ways;
                        continue;
                    }
                    index /= ways;
                    let colored = round.checks.iter().flat_map(|check| check.vertices);
                    for vertex in colored.chain(before.iter().copied()).chain([round.seed]) {
                        coloring[vertex] = trial[vertex];
                    }
                    break 'states;
                }
            }
        }
        Ok(coloring)
    }
}
