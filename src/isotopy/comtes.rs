//! Saturated tables as the states of a search. A neighbor has one vertex more, or one fewer.

use rustc_hash::FxHashSet;

use super::flows::Shifts;
use super::partial::{Cell, MAX_VERTICES, Rule, Table, Triple};
use super::search::{State, digest};
use crate::{Budget, OutOfBudget};

/// Past this many symmetric images of a flow, two like states may get different keys.
const MOST_IMAGES: usize = 200;

pub(super) enum Way {
    /// R0⁻¹ with this arrow, and every side that follows.
    Add(Triple),
    /// R3 takes every other arrow that names the vertex, by these rules, and R0 takes this one.
    Remove { vertex: u8, leaf: Triple, rules: Vec<Rule> },
}

/// A number for each vertex.
pub(super) type Numbering = Vec<u8>;

pub(super) fn renumbered(arrow: Triple, numbers: &[u8]) -> Triple {
    arrow.map(|vertex| numbers[usize::from(vertex)])
}

pub(super) struct Normal {
    key: u64,
    pub numbers: Numbering,
    /// They generate the symmetries of the bare table.
    pub symmetries: Vec<Numbering>,
}

/// The numbering that takes each vertex's number from its image under the symmetry.
pub(super) fn turned(numbers: &[u8], symmetry: &[u8]) -> Numbering {
    symmetry.iter().map(|&image| numbers[usize::from(image)]).collect()
}

impl Table {
    /// Of the canonical numberings of the bare table, one under which the flow's class is least.
    pub fn normal(&self, budget: &Budget) -> Result<Option<Normal>, OutOfBudget> {
        let labeling = self.bare_graph().labeling(budget)?;
        let narrow =
            |list: &Vec<usize>| list.iter().map(|&number| number as u8).collect::<Numbering>();
        let (numbers, symmetries) =
            (narrow(&labeling.numbers), Vec::from_iter(labeling.symmetries.iter().map(narrow)));
        let sorted = |numbers: &[u8]| -> (Vec<Triple>, Vec<i64>) {
            let mut arrows: Vec<_> = self
                .arrows
                .iter()
                .map(|&(arrow, flow)| (renumbered(arrow, numbers), flow))
                .collect();
            arrows.sort_unstable();
            arrows.into_iter().unzip()
        };
        let (arrows, flows) = sorted(&numbers);
        if flows.iter().all(|&flow| flow == 0) {
            return Ok(Some(Normal {
                key: digest(&(self.size, arrows, flows)),
                numbers,
                symmetries,
            }));
        }
        let canonical = Self::with(self.size, arrows.iter().map(|&arrow| (arrow, 0)));
        let cells: Vec<Cell> = canonical.cells().collect();
        budget.check_room(arrows.len(), 8 * arrows.len())?;
        let Some(shifts) = Shifts::new(&arrows, &cells, false) else { return Ok(None) };
        let mut images = Vec::from_iter(shifts.least(flows).map(|class| (class, numbers)));
        let mut done = 0;
        while done < images.len().min(MOST_IMAGES) {
            for symmetry in &symmetries {
                let numbers = turned(&images[done].1, symmetry);
                let class = shifts.least(sorted(&numbers).1);
                let class = class.filter(|class| images.iter().all(|known| known.0 != *class));
                images.extend(class.map(|class| (class, numbers)));
            }
            done += 1;
        }
        let least = images.into_iter().min();
        Ok(least.map(|(class, numbers)| Normal {
            key: digest(&(self.size, arrows, class)),
            numbers,
            symmetries,
        }))
    }

    fn removal(&self, vertex: u8, budget: &Budget) -> Result<Option<(Way, Self)>, OutOfBudget> {
        let once = |&[source, label, target]: &Triple| {
            label != vertex && (source == vertex) != (target == vertex)
        };
        for leaf in self.arrows.iter().map(|&(arrow, _)| arrow).filter(once) {
            let kept = |arrow: Triple| arrow == leaf || !arrow.contains(&vertex);
            if let Some(rules) = self.rules_from(kept, budget)? {
                let mut drained = self.clone();
                let smaller = drained.drain(&rules).map(|()| drained.without(vertex));
                return Ok(smaller.map(|smaller| (Way::Remove { vertex, leaf, rules }, smaller)));
            }
        }
        Ok(None)
    }

    /// Those whose leaf closes a square; or else the others.
    fn additions(&self, closing: bool, budget: &Budget) -> Result<Vec<(Way, Self)>, OutOfBudget> {
        let (mut wider, new) =
            (Self::with(self.size + 1, self.arrows.iter().copied()), self.size as u8);
        let (mut found, mut covered) = (Vec::new(), FxHashSet::default());
        for label in (0..new).filter(|_| self.size < MAX_VERTICES) {
            budget.check_room(found.len(), self.bytes())?;
            let arrows = self.arrows.iter().map(|&(arrow, _)| arrow);
            let witnesses: Vec<Triple> = arrows.filter(|arrow| arrow.contains(&label)).collect();
            for leaf in (0..new).flat_map(|at| [[at, label, new], [new, label, at]]) {
                if wider.clash(leaf).is_some() || covered.contains(&leaf) {
                    continue;
                }
                wider.push(leaf, 0);
                let closes = witnesses.iter().chain([&leaf]).any(|&witness| {
                    let mut is_open = false;
                    wider.open_rules(witness, |_| is_open = true);
                    is_open
                });
                if closes == closing
                    && let Some(grown) = wider.clone().saturated(budget)?
                {
                    // Any other arrow at the new vertex would give this vertex again.
                    covered.extend(
                        grown.arrows.iter().filter(|_| grown.size > self.size).map(|a| a.0),
                    );
                    found.push((Way::Add(leaf), grown));
                }
                wider.pop();
            }
        }
        Ok(found)
    }
}

impl State for Table {
    type Way = Way;
    const DETOURS: &'static [usize] = &[0, 1, 3];

    fn size(&self) -> usize {
        self.size
    }

    fn bytes(&self) -> usize {
        2 * self.size * self.size + 32 * self.arrows.len()
    }

    fn key(&self, budget: &Budget) -> Result<Option<u64>, OutOfBudget> {
        Ok(self.normal(budget)?.map(|normal| normal.key))
    }

    fn neighbors(&self, tier: usize, budget: &Budget) -> Result<Vec<(Way, Self)>, OutOfBudget> {
        if tier > 0 {
            return self.additions(tier == 1, budget);
        }
        (0..self.size as u8).filter_map(|vertex| self.removal(vertex, budget).transpose()).collect()
    }
}
