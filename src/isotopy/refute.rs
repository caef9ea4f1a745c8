//! The isotopy invariants that may tell two comtes apart, the cheapest first.
//!
//! Homology is not among them, nor are colorings by anything but a quandle: moves can change those.

use crate::graph::{Graph, names};
use crate::invariants::{self, linking_class, multivariable_classes};
use crate::quandle::{Cocycle, Group, SecondCohomology, Target};
use crate::{Budget, Comte, OutOfBudget};

/// A group with more summands gives only its first cocycles.
const MOST_COCYCLES: usize = 4;

#[derive(Clone, Copy)]
pub(super) enum Test {
    Components,
    Linking,
    Alexander,
    Multivariable,
    /// By an Alexander quandle.
    Linear(i64, i64),
    Tetrahedron,
    Octahedron,
    /// By a class of a symmetric group, with cocycles modulo the last number unless that is 0.
    Class(i64, &'static [i64], u32),
}

/// Each with the round of the comparison from which it is tried.
pub(super) fn tests() -> Vec<(usize, Test)> {
    use Test::*;
    let mut tests = vec![
        (0, Components),
        (0, Linking),
        (0, Alexander),
        (1, Multivariable),
        (1, Tetrahedron),
        (1, Octahedron),
    ];
    for prime in [3, 5, 7, 11, 13] {
        tests.extend((2..prime).rev().map(|t| (1, Linear(prime, t))));
    }
    tests.extend([4, 8, 9, 25, 27].map(|order| (1, Linear(order, order - 1))));
    tests.extend([
        (1, Class(4, &[2], 2)),
        (1, Class(4, &[3], 6)),
        (2, Class(5, &[2], 2)),
        (2, Class(5, &[2, 2], 2)),
        (2, Class(5, &[3], 6)),
        (2, Class(5, &[3, 2], 6)),
        (2, Class(5, &[5], 10)),
        (2, Class(5, &[4], 4)),
        (3, Class(6, &[2], 2)),
        (3, Class(6, &[3], 6)),
        (3, Class(6, &[2, 2], 2)),
        (3, Class(6, &[4], 0)),
        (3, Class(6, &[4, 2], 0)),
        (3, Class(6, &[3, 2], 0)),
        (3, Class(6, &[5], 0)),
        (4, Class(6, &[4], 4)),
        (4, Class(6, &[4, 2], 12)),
        (4, Class(6, &[3, 2], 6)),
        (4, Class(6, &[5], 15)),
        (5, Class(7, &[7], 0)),
        (5, Class(7, &[5], 0)),
        (5, Class(7, &[4, 2], 0)),
        (5, Class(7, &[3, 3], 0)),
    ]);
    tests
}

/// An invariant's name, with its two values.
pub(super) type Difference = (String, [String; 2]);

fn both<T>(
    graphs: [&Graph; 2],
    value: impl Fn(&Graph) -> Result<T, OutOfBudget>,
) -> Result<[T; 2], OutOfBudget> {
    Ok([value(graphs[0])?, value(graphs[1])?])
}

fn differing(name: impl Into<String>, values: [String; 2]) -> Option<Difference> {
    (values[0] != values[1]).then(|| (name.into(), values))
}

/// Past the end of its list, each is 1.
fn first_differing(name: &str, lists: [Vec<String>; 2]) -> Option<Difference> {
    (0..lists[0].len().max(lists[1].len())).find_map(|index| {
        let values = lists.each_ref().map(|list| list.get(index).map_or("1".into(), String::clone));
        differing(name.replace('#', &index.to_string()), values)
    })
}

impl Test {
    /// The graphs are both bare, or both comtes.
    pub fn run(
        self,
        graphs: [&Graph; 2],
        budget: &Budget,
    ) -> Result<Option<Difference>, OutOfBudget> {
        let comtes = graphs.map(|graph| Comte::new(graph.clone()).ok());
        let comtes = comtes[0].as_ref().zip(comtes[1].as_ref());
        let target = match self {
            Self::Components => {
                return Ok(differing(
                    "the number of components",
                    graphs.map(|g| g.components().len().to_string()),
                ));
            }
            Self::Linking => {
                let Some((a, b)) = comtes else { return Ok(None) };
                let values = [linking_class(a, budget)?, linking_class(b, budget)?];
                return Ok(differing(
                    "the linking matrix, however the components are numbered,",
                    values.map(|rows| format!("[{rows}]")),
                ));
            }
            Self::Alexander => {
                let lists = both(graphs, |graph| invariants::alexander_polynomials(graph, budget))?;
                return Ok(first_differing(
                    "Δ_#",
                    lists.map(|list| list.iter().map(ToString::to_string).collect()),
                ));
            }
            Self::Multivariable if graphs[0].components().len() < 2 => return Ok(None),
            Self::Multivariable => {
                let lists = both(graphs, |graph| multivariable_classes(graph, budget))?;
                return Ok(first_differing(
                    "the multivariable Δ_#, however the components are numbered,",
                    lists,
                ));
            }
            Self::Tetrahedron => Target::tetrahedron(),
            Self::Octahedron => Target::octahedron(),
            Self::Linear(order, t) if t == order - 1 => {
                Target::dihedral(order).expect("it is small")
            }
            Self::Linear(order, t) => Target::alexander(order, t).expect("t is a unit"),
            Self::Class(degree, cycles, _) => {
                Target::conjugation(degree, cycles).expect("it is a class")
            }
        };
        let counts =
            both(graphs, |graph| Ok(invariants::colorings(graph, &target, budget)?.to_string()))?;
        let by_count =
            differing(format!("the number of colorings by the quandle “{}”", target.title), counts);
        let Some((a, b)) = comtes.filter(|_| by_count.is_none()) else { return Ok(by_count) };
        let (target, cocycle) = match self {
            Self::Class(.., modulus @ 1..) => (
                with_cocycles(target, modulus, budget)?,
                format!(", with its basis of cocycles modulo {modulus},"),
            ),
            _ => (target, String::new()),
        };
        let sum = |comte| {
            Ok(invariants::state_sum(comte, &target, budget)?
                .map(|sum| sum.to_string())
                .unwrap_or_default())
        };
        Ok(differing(
            format!("the state sum of the quandle “{}”{cocycle}", target.title),
            [sum(a)?, sum(b)?],
        ))
    }
}

fn with_cocycles(target: Target, modulus: u32, budget: &Budget) -> Result<Target, OutOfBudget> {
    let Some(quandle) = target.quandle() else { return Ok(target) };
    let group = SecondCohomology::new(quandle, modulus, budget)?;
    let tables: Vec<_> =
        (0..group.orders().len().min(MOST_COCYCLES)).map(|k| group.generator(k)).collect();
    let values =
        (0..quandle.size().pow(2)).flat_map(|pair| tables.iter().map(move |table| table[pair]));
    let cocycle =
        Cocycle::new(quandle, Group(vec![modulus.into(); tables.len()]), values.collect());
    Ok(Target { cocycle: cocycle.ok().filter(|_| !tables.is_empty()), ..target })
}

/// What these tests looked at, in words.
pub(super) fn summary(passed: &[Test], has_flow: bool) -> String {
    let (mut words, mut quandles) = (Vec::new(), std::collections::BTreeSet::new());
    for test in passed {
        match *test {
            Test::Components => words.push("the number of components".to_owned()),
            Test::Linking => words.extend(has_flow.then(|| "the linking numbers".into())),
            Test::Alexander => words.push("every Δ_i".into()),
            Test::Multivariable => words.push("the multivariable polynomials".into()),
            Test::Tetrahedron | Test::Octahedron => {
                _ = quandles.insert((quandles.len() as i64, 0, &[][..]))
            }
            Test::Linear(order, t) => _ = quandles.insert((order, t, &[])),
            Test::Class(degree, cycles, _) => _ = quandles.insert((degree, 0, cycles)),
        }
    }
    let sums = if has_flow { ", with the state sums of some," } else { "" };
    words.extend(
        (!quandles.is_empty())
            .then(|| format!("the colorings by {} quandles{sums}", quandles.len())),
    );
    names::in_words(&words)
}
