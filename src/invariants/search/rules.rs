//! A target's arrows, as tables that a search can consult quickly.

use dashu_int::UBig;
use rustc_hash::FxHashMap;

use super::plan::Round;
use crate::quandle::{Color, Target};
use crate::{Budget, OutOfBudget};

const NO_COLOR: Color = Color::MAX;
const TARGET: usize = 2;

pub struct Rules {
    /// Every color, standing for itself alone.
    pub colors: Vec<(Color, usize)>,
    /// One color of each orbit of a rack, with the orbit's size.
    pub orbits: Vec<(Color, usize)>,
    /// For each role, the one color that the other two allow; empty if they may allow several.
    solutions: [Vec<Color>; 3],
    /// How many arrows have each three colors. A rack's table says that by itself.
    multiplicities: Option<FxHashMap<[Color; 3], usize>>,
}

impl Rules {
    pub fn new(target: &Target, budget: &Budget) -> Result<Self, OutOfBudget> {
        let colors: Vec<_> = target.colors().map(|color| (color, 1)).collect();
        let orbits = match target.rack() {
            Some(rack) => {
                rack.orbits().iter().map(|orbit| (orbit[0] as Color, orbit.len())).collect()
            }
            None => colors.clone(),
        };
        let multiplicities = target.rack().is_none().then(|| {
            let mut counts = FxHashMap::default();
            target.arrows().for_each(|arrow| *counts.entry(arrow).or_default() += 1);
            counts
        });
        let mut rules = Self { colors, orbits, solutions: Default::default(), multiplicities };
        for role in 0..3 {
            budget.check()?;
            let mut table = vec![NO_COLOR; rules.colors.len().pow(2)];
            let is_unique = target.arrows().all(|arrow| {
                let old = std::mem::replace(&mut table[rules.place(arrow, role)], arrow[role]);
                old == NO_COLOR || old == arrow[role]
            });
            rules.solutions[role] = if is_unique { table } else { Vec::new() };
        }
        Ok(rules)
    }

    pub fn solvable_roles(&self) -> [bool; 3] {
        self.solutions.each_ref().map(|table| !table.is_empty())
    }

    fn place(&self, [source, label, target]: [Color; 3], role: usize) -> usize {
        let first = if role == 0 { label } else { source };
        let second = if role == TARGET { label } else { target };
        usize::from(first) * self.colors.len() + usize::from(second)
    }

    /// Colors the round's vertices. Returns in how many ways its arrows can then be mapped, unless
    /// one of them objects.
    pub fn play(&self, round: &Round, seed: Color, colors: &mut [Color]) -> Option<UBig> {
        colors[round.seed] = seed;
        let mut ways = UBig::ONE;
        for check in &round.checks {
            let [source, label, target] = check.vertices;
            let mut arrow = [colors[source], colors[label], colors[target]];
            if let Some(role) = check.forces {
                arrow[role] = self.solutions[role][self.place(arrow, role)];
                if arrow[role] == NO_COLOR {
                    return None;
                }
                colors[check.vertices[role]] = arrow[role];
            }
            if let Some(multiplicities) = &self.multiplicities {
                ways *= *multiplicities.get(&arrow)?;
            } else if check.forces.is_none()
                && self.solutions[TARGET][self.place(arrow, TARGET)] != arrow[TARGET]
            {
                return None;
            }
        }
        Some(ways)
    }
}
