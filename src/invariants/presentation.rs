//! Presentations of the group and of the quandle, and Tietze's moves on them.
//!
//! One kind of relation serves both. `w ▷ b = c`, for a word w in the generators and their
//! inverses, reads `w b w⁻¹ = c` in the group.

use std::collections::BTreeSet;

use crate::graph::{Graph, VertexId};
use crate::sorting::SharedSort;
use crate::{Budget, OutOfBudget};

/// Simplifying stops before the words hold more letters than this, or than thrice their first count.
const ROOMY: usize = 600;

#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub(crate) enum Structure {
    Group,
    Quandle,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Letter {
    pub vertex: VertexId,
    pub is_inverse: bool,
}

/// `actors ▷ source = target`. The last actor acts first.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Conjugation {
    pub actors: Vec<Letter>,
    pub source: VertexId,
    pub target: VertexId,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Presentation {
    pub generators: Vec<VertexId>,
    pub relations: Vec<Conjugation>,
}

impl Letter {
    fn of(vertex: VertexId) -> Self {
        Self { vertex, is_inverse: false }
    }
}

fn inverse(word: &[Letter]) -> Vec<Letter> {
    word.iter().rev().map(|&letter| Letter { is_inverse: !letter.is_inverse, ..letter }).collect()
}

impl Conjugation {
    /// Cancels inverse pairs, and what acts on itself: `x ▷ x = x`.
    fn new(word: Vec<Letter>, source: VertexId, target: VertexId) -> Self {
        let mut actors: Vec<Letter> = Vec::new();
        for letter in word {
            if actors.pop_if(|last| last.vertex == letter.vertex && *last != letter).is_none() {
                actors.push(letter);
            }
        }
        while actors.pop_if(|last| last.vertex == source).is_some() {}
        actors.drain(..actors.iter().take_while(|letter| letter.vertex == target).count());
        Self { actors, source, target }
    }

    fn reversed(&self) -> Self {
        Self { actors: inverse(&self.actors), source: self.target, target: self.source }
    }

    /// The same relation, with as few inverses as it can have.
    fn upright(self) -> Self {
        let key =
            |c: &Self| (c.actors.iter().filter(|l| l.is_inverse).count(), c.source, c.clone());
        std::cmp::min_by_key(self.reversed(), self, key)
    }

    /// The two sides of its equation in the group: `w b = c w`.
    pub fn sides(&self) -> [Vec<Letter>; 2] {
        let [source, target] = [self.source, self.target].map(|vertex| [Letter::of(vertex)]);
        [[&self.actors[..], &source].concat(), [&target[..], &self.actors].concat()]
    }

    /// The same for two relations whose relators differ by rotation and inversion.
    fn necklace(&self) -> Vec<Letter> {
        let [left, right] = self.sides();
        let relator = [left, inverse(&right)].concat();
        let least = |word: &[Letter]| {
            let twice = word.repeat(2);
            twice.windows(word.len()).min().unwrap_or_default().to_vec()
        };
        least(&relator).min(least(&inverse(&relator)))
    }

    fn mentions(&self) -> impl Iterator<Item = VertexId> + '_ {
        self.actors.iter().map(|letter| letter.vertex).chain([self.source, self.target])
    }

    /// With the definition's target written out.
    fn substituted(&self, definition: &Self) -> Self {
        let (gone, kept) = (definition.target, definition.source);
        let (forward, back) = (&definition.actors, &inverse(&definition.actors));
        let mut word = if self.target == gone { back.clone() } else { Vec::new() };
        for &letter in &self.actors {
            if letter.vertex == gone {
                word.extend([forward, &[Letter { vertex: kept, ..letter }][..], back].concat());
            } else {
                word.push(letter);
            }
        }
        word.extend(forward.iter().filter(|_| self.source == gone));
        let [source, target] = [self.source, self.target].map(|v| if v == gone { kept } else { v });
        Self::new(word, source, target)
    }
}

impl Presentation {
    /// As it is read off the arrows.
    pub fn of(graph: &Graph) -> Self {
        let relation = |[source, label, target]: [VertexId; 3]| Conjugation {
            actors: vec![Letter::of(label)],
            source,
            target,
        };
        let relations = graph.arrows().iter().map(|arrow| relation(arrow.vertices())).collect();
        Self { generators: graph.vertices().collect(), relations }
    }

    /// Removes each generator that a relation defines, the cheapest first, and then the relations
    /// that say nothing or repeat another.
    pub fn simplified(
        graph: &Graph,
        structure: Structure,
        budget: &Budget,
    ) -> Result<Self, OutOfBudget> {
        let Self { mut generators, relations } = Self::of(graph);
        let mut relations: Vec<Conjugation> =
            relations.into_iter().map(|r| Conjugation::new(r.actors, r.source, r.target)).collect();
        let (vertices, limit) = (generators.len(), ROOMY.max(3 * relations.len()));
        while let Some(definition) = cheapest_definition(&relations, vertices, limit) {
            budget.step("Removing generators", vertices - generators.len(), vertices)?;
            generators.retain(|&vertex| vertex != definition.target);
            for relation in &mut relations {
                if relation.mentions().any(|vertex| vertex == definition.target) {
                    *relation = relation.substituted(&definition);
                }
            }
        }
        relations.retain(|r| !r.actors.is_empty() || r.source != r.target);
        let mut relations: Vec<_> = relations.into_iter().map(Conjugation::upright).collect();
        relations.shared_sort_by(|a, b| (a.actors.len(), a).cmp(&(b.actors.len(), b)));
        relations.dedup();
        if structure == Structure::Group {
            let mut seen = BTreeSet::new();
            relations.retain(|relation| seen.insert(relation.necklace()));
        }
        Ok(Self { generators, relations })
    }
}

/// A relation whose target occurs in it only there, and whose use adds the fewest letters.
fn cheapest_definition(
    relations: &[Conjugation],
    vertices: usize,
    limit: usize,
) -> Option<Conjugation> {
    // How many copies of a vertex's defining word its removal would write.
    let (mut copies, mut letters) = (vec![0; vertices], 0);
    for relation in relations {
        relation.actors.iter().for_each(|letter| copies[letter.vertex.0] += 2);
        [relation.source, relation.target].iter().for_each(|end| copies[end.0] += 1);
        letters += relation.actors.len();
    }
    let ends = relations.iter().flat_map(|r| [(r, r.source), (r, r.target)]);
    let defined = ends.filter(|(r, end)| r.mentions().filter(|vertex| vertex == end).count() == 1);
    let cost = |r: &Conjugation, end: VertexId| (copies[end.0] - 1) * r.actors.len();
    // Of equals the later vertex goes, so that the first names are those that stay.
    let (relation, end) = defined.min_by_key(|&(r, end)| (cost(r, end), std::cmp::Reverse(end)))?;
    let definition = if end == relation.target { relation.clone() } else { relation.reversed() };
    (letters + cost(relation, end) <= limit).then_some(definition)
}
