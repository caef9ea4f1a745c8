use std::collections::BTreeSet;

use proptest::prelude::*;

use super::{any_graphs, boundary_of, census_graphs, rack};
use crate::graph::Graph;
use crate::homology::*;
use crate::invariants::{StateSum, state_sum};
use crate::moves::find_with_halves;
use crate::notation::chains::{self, Sum};
use crate::notation::pairing::PairingText;
use crate::quandle::Group;
use crate::testing::{Dice, bare_graphs, comtes, graph, seeded};
use crate::{Budget, Comte, Target};

fn reached(graph: &Graph, degree: usize) -> Complex<'_> {
    let mut complex = Complex::full(graph);
    complex.reach(degree, &Budget::unlimited()).unwrap();
    complex
}

/// The cochain has a value for every cube.
fn pairing<'a>(
    graphs: [&'a Graph; 2],
    degree: usize,
    chain: Terms,
    values: &[i64],
    modulus: u64,
) -> Pairing<'a> {
    let [source, target] = graphs.map(|graph| reached(graph, degree));
    let values = values.iter().map(|&value| vec![value]).enumerate().collect();
    Pairing {
        source,
        target,
        degree,
        chain,
        cochain: Cochain { group: Group(vec![modulus]), values },
    }
}

fn of_flow<'a>(comte: &'a Graph, target: &'a Graph, values: &[i64], modulus: u64) -> Pairing<'a> {
    pairing([comte, target], 2, flow_chain(&reached(comte, 2)), values, modulus)
}

fn sum(pairing: &Pairing) -> StateSum {
    pairing.state_sum(&Budget::unlimited()).unwrap()
}

fn random_values(dice: &mut Dice, count: usize) -> Vec<i64> {
    dice.roll(prop::collection::vec(-3..=3_i64, count))
}

/// ∂*f, for f of the degree below.
fn coboundary(graph: &Graph, degree: usize, values: &[i64]) -> Vec<i64> {
    let complex = reached(graph, degree);
    let at = |cube| {
        complex
            .faces(degree, cube)
            .map(|(face, of)| face.sign() * values[of.unwrap() as usize])
            .sum()
    };
    (0..complex.count(degree)).map(at).collect()
}

/// A random combination of the generators of H² or H²_Q.
fn random_cocycle(dice: &mut Dice, graph: &Graph, theory: Theory, modulus: u64) -> Vec<i64> {
    let (budget, full) = (Budget::unlimited(), reached(graph, 2));
    let mut complex = Complex::new(graph, theory).unwrap();
    let found =
        Generators::new(&mut complex, 2, Variance::Cohomology, &Group(vec![modulus]), &budget)
            .unwrap();
    let mut values = vec![0; full.count(2)];
    for (summand, times) in found.summands.iter().zip(random_values(dice, found.summands.len())) {
        for (cube, value) in found.generator(summand, &budget).unwrap() {
            values[full.with_tuple(&complex.tuple(2, cube as usize)).start] +=
                times * i64::try_from(value).unwrap();
        }
    }
    values
}

/// The kinds of moves that changed the sum, and those that were tried.
fn moves_that_change(
    dice: &mut Dice,
    target: &Graph,
    values: &[i64],
    modulus: u64,
) -> [BTreeSet<String>; 2] {
    let [mut changing, mut tried] = [BTreeSet::new(), BTreeSet::new()];
    // In a square whose vertices all differ, R3(b) tests the whole cocycle condition.
    let square = graph("b -a,0-> t; c -a,0-> u; u -t,0-> s; c -b,0-> r; r -a,0-> s");
    for comte in (0..40).map(|_| dice.roll(comtes(4, 3))).chain([square]) {
        let before = sum(&of_flow(&comte, target, values, modulus));
        for found in find_with_halves(&comte, 1).take(30) {
            let name = found.kind().to_string().replace("R2(a)", "R2").replace("R2(b)", "R2");
            if sum(&of_flow(&found.apply(&comte).unwrap(), target, values, modulus)) != before {
                changing.insert(name.clone());
            }
            tried.insert(name);
        }
    }
    [changing, tried]
}

#[test]
fn the_last_proposition_holds_and_the_moves_that_are_claimed_keep_the_sum() {
    let (mut dice, budget, mut changed) = (Dice::new(4), Budget::unlimited(), BTreeSet::new());
    let q_graphs = census_graphs(GraphKind::Q);
    let mut cases: Vec<(Graph, Option<Theory>, &[&str])> = vec![
        (rack("tetrahedron"), Some(Theory::Quotient), &["R0", "R1", "R2", "R3(a)", "R3(b)"]),
        (rack("dihedral:4"), Some(Theory::Quotient), &["R0", "R1", "R2", "R3(a)", "R3(b)"]),
        (rack("[[1,0],[1,0]]"), Some(Theory::Full), &["R0", "R2", "R3(a)", "R3(b)"]),
        (rack("dihedral:3"), None, &["R0", "R2", "R3(a)"]),
        (graph("a -a-> a; a -a-> b; b -b-> a; b -b-> a; a -b-> a"), Some(Theory::Full), &["R3(b)"]),
    ];
    cases.extend((0..8).map(|_| (dice.roll(&q_graphs), Some(Theory::Quotient), &["R1", "R2"][..])));
    for (target, theory, promised) in cases {
        let values = match theory {
            Some(theory) => random_cocycle(&mut dice, &target, theory, 4),
            None => random_values(&mut dice, target.arrows().len()),
        };
        let claimed = of_flow(&graph("3_1"), &target, &values, 4).kept_by(&budget).unwrap();
        assert!(promised.iter().all(|name| claimed.contains(name)), "{target}");
        let [changing, tried] = moves_that_change(&mut dice, &target, &values, 4);
        assert!(
            claimed.iter().all(|&name| tried.contains(name) && !changing.contains(name)),
            "{target}"
        );
        assert!(claimed.len() < 5 || changing.is_empty());
        changed.extend(changing);
    }
    assert_eq!(Vec::from_iter(changed), ["R0", "R1", "R2", "R3", "R3(a)", "R3(b)"]);
}

#[test]
fn a_bad_chain_is_refused_with_its_place() {
    let (source, target) = (graph("a -a-> a; a -a-> a; b"), rack("dihedral:3"));
    for (chain, cochain, error) in [
        ("<a,a>", "0", "in the chain, line 1, column 1: 2 cubes have these vertices"),
        (
            "<a,a;1> + 2<a,a;3>",
            "0",
            "column 11: the cubes with these vertices are numbered from 1 to 2",
        ),
        ("<a,b>", "0", "the graph has no cube"),
        (" \n", "0", "in the chain, line 1, column 1: there is no term"),
        ("<a> <b>", "0", "column 5: expected “+” or “-”"),
        ("<a> + <a,a>", "0", "this cube has degree 2, and the first has 1"),
        ("<a>", "<3>", "in the cochain, line 1, column 2: the graph has no vertex 3"),
        ("<a>", "(1,0)<2>", "one integer"),
        ("<a>", "<0,1>", "the chain has degree 1, and the cochain has degree 2"),
        ("9007199254740993<a>", "0", "past the limit"),
        ("<a>", "9007199254740992<0> + <0>", "column 23: this coefficient is past the limit"),
    ] {
        let text = PairingText { chain: Some(chain), cochain: Some((cochain, Group(vec![0]))) };
        let found =
            text.read(&source, (None, &target), &Budget::unlimited()).err().unwrap().to_string();
        assert!(found.contains(error), "{found}");
    }
}

proptest! {
    #![proptest_config(seeded(120))]

    #[test]
    fn in_degree_two_the_sum_is_phi(comte in comtes(4, 4), is_larger: bool) {
        let (budget, target) = (Budget::unlimited(), if is_larger { Target::octahedron() } else { Target::tetrahedron() });
        let graph = target.graph();
        let pairing = PairingText { chain: None, cochain: None }.read(&comte, (Some(&target), &graph), &budget).unwrap();
        prop_assert_eq!(Some(sum(&pairing)), state_sum(&Comte::new(comte.clone()).unwrap(), &target, &budget).unwrap());
    }

    #[test]
    fn the_boundary_is_adjoint_to_the_coboundary(source in any_graphs(), other in any_graphs(), onto_itself: bool, degree in 2..=4_usize, seed: u64) {
        let (mut dice, budget) = (Dice::new(seed), Budget::unlimited());
        let graphs = [&source, if onto_itself { &source } else { &other }];
        let complex = reached(&source, degree);
        let chain: Terms = random_values(&mut dice, complex.count(degree).min(40)).into_iter().enumerate().collect();
        let boundary = boundary_of(&complex, degree, &chain.iter().map(|&(cube, times)| (cube as u32, times.into())).collect());
        let boundary = boundary.into_iter().map(|(cube, times)| (cube as usize, times.try_into().unwrap())).collect();
        let values = random_values(&mut dice, reached(graphs[1], degree - 1).count(degree - 1));
        let left = pairing(graphs, degree - 1, boundary, &values, 0);
        let mut right = pairing(graphs, degree, chain, &coboundary(graphs[1], degree, &values), 0);
        prop_assert_eq!(sum(&left), sum(&right));
        prop_assert_eq!(left.integral(0, &budget), right.integral(0, &budget));
        prop_assert!(left.is_cycle() && (degree == 4 || right.is_cocycle(&budget).unwrap()));
    }

    #[test]
    fn the_sum_adds_up_the_integrals(source in bare_graphs(4, 3), target in bare_graphs(2, 5), seed: u64) {
        let mut dice = Dice::new(seed);
        let chain = random_values(&mut dice, source.arrows().len()).into_iter().enumerate().collect();
        let pairing = pairing([&source, &target], 2, chain, &random_values(&mut dice, target.arrows().len()), 5);
        let mut tally = StateSum(Default::default());
        for (_, weight) in (0..).map_while(|number| pairing.integral(number, &Budget::unlimited()).unwrap()) {
            *tally.0.entry(weight).or_default() += 1_u8;
        }
        prop_assert_eq!(sum(&pairing), tally);
    }

    #[test]
    fn cohomologous_cocycles_give_one_sum(comte in comtes(4, 3), target in census_graphs(GraphKind::Q), seed: u64) {
        let mut dice = Dice::new(seed);
        let values = random_cocycle(&mut dice, &target, Theory::Quotient, 0);
        let shifts = coboundary(&target, 2, &random_values(&mut dice, 3));
        let other: Vec<i64> = values.iter().zip(shifts).map(|(a, b)| a + b).collect();
        prop_assert_eq!(sum(&of_flow(&comte, &target, &values, 0)), sum(&of_flow(&comte, &target, &other, 0)));
    }

    #[test]
    fn a_chain_reads_back_as_it_was_written(graph in any_graphs(), degree in 1..=3_usize, seed: u64) {
        let complex = reached(&graph, degree);
        let values = random_values(&mut Dice::new(seed), complex.count(degree));
        let terms: Terms = values.into_iter().enumerate().filter(|term| term.1 != 0).collect();
        let chain = terms.iter().map(|&(cube, times)| (cube as u32, times.into())).collect();
        let text = chains::write(&complex, degree, &chain, (0, 1)).to_string();
        let typeset = format!("\u{feff}{}\r\n", text.replace('<', " ⟨").replace('>', "⟩").replace('-', "−"));
        for text in [text, typeset] {
            let read = Sum::read(&text, &graph, 1).unwrap().chain(&complex).unwrap();
            prop_assert_eq!(BTreeSet::from_iter(&read), BTreeSet::from_iter(&terms));
        }
        let text = chains::write(&complex, degree, &chain, (1, 2)).to_string();
        let read = Sum::read(&text, &graph, 2).unwrap().cochain(&complex, Group(vec![2, 0])).unwrap();
        prop_assert_eq!(read.values, terms.iter().map(|&(cube, times)| (cube, vec![0, times])).collect());
    }
}
