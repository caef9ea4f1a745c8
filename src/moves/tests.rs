use std::collections::BTreeSet;

use proptest::prelude::*;

use super::*;
use crate::graph::MAX_FLOW;
use crate::testing::{Dice, check_steps, comtes, fingerprint, graph, seeded};

/// The paper's figure for R3, with I₁ = I₂ = 2 and I₃ = I₄ = 3, closed up by an arrow back.
const SQUARE: &str = "c; u; s; r; a; b; t
    c -a,2-> u; u -t,2-> s; c -b,3-> r; r -a,3-> s; b -a,0-> t; s -r,5-> c";

fn results(text: &str, kind: MoveKind) -> Vec<Graph> {
    let before = graph(text);
    let moves = find_with_halves(&before, 4).filter(|found| found.kind() == kind);
    moves.map(|found| found.apply(&before).unwrap()).collect()
}

fn flows(graph: &Graph) -> Vec<i64> {
    graph.arrows().iter().map(|arrow| arrow.flow).collect()
}

#[test]
fn r0_deletes_a_leaf_at_either_end() {
    assert_eq!(results("a -x-> b", MoveKind::R0), [graph("x; b"), graph("a; x")]);
}

#[test]
fn r0_spares_a_leaf_that_is_a_label() {
    assert_eq!(results("a -b-> b; a -a-> a", MoveKind::R0), []);
    assert_eq!(results("a -a-> b; a -b-> a", MoveKind::R0), []);
}

#[test]
fn r1_contracts_and_rewrites_labels() {
    let after = [graph("a -x,1-> a; x -a,0-> x")];
    assert_eq!(results("a -a,1-> b; b -x,1-> a; x -b,0-> x", MoveKind::R1), after);
    assert_eq!(results("a -b,1-> b; b -x,1-> a; x -b,0-> x", MoveKind::R1), after);
    assert_eq!(results("a -a,7-> a; a -b,1-> a", MoveKind::R1), [graph("a -b,1-> a")]);
}

#[test]
fn r2_adds_flows_and_identifies_the_far_ends() {
    let before = "a -b,1-> s; a -b,2-> t; s -t,1-> a; t -a,2-> a";
    assert_eq!(results(before, MoveKind::R2a), [graph("a -b,3-> s; s -s,1-> a; s -a,2-> a")]);
    assert_eq!(results(before, MoveKind::R2b), []);
    assert_eq!(results("s -b-> a; t -b-> a", MoveKind::R2b), [graph("s -b-> a")]);
    assert_eq!(results("a -b-> a; a -b-> c", MoveKind::R2a), [graph("a -b-> a")]);
}

#[test]
fn r3_changes_the_flows_as_in_the_papers_figure() {
    let after: Vec<_> = results(SQUARE, MoveKind::R3).iter().map(flows).collect();
    assert_eq!(after, [[0, 5, 5, 0, 5], [0, 5, 5, 0, 5], [5, 5, 0, 0, 5], [5, 5, 0, 0, 5]]);
    assert_eq!(flows(&results(SQUARE, MoveKind::R3b)[0]), [6, 6, -1, -1, 0, 5]);
    assert_eq!(results(SQUARE, MoveKind::R3a), []);
    assert_eq!(results(&SQUARE.replace("b -a,0-> t", "t -a,0-> b"), MoveKind::R3), []);
}

#[test]
fn a_side_is_never_its_own_witness() {
    assert_eq!(results(&"a -a-> a;".repeat(4), MoveKind::R3), []);
    assert_eq!(results(&"a -a-> a;".repeat(5), MoveKind::R3).len(), 5 * 4 * 3 * 2 * 4);
}

#[test]
fn a_move_refuses_to_overflow() {
    let before = graph(&format!("a -b,{MAX_FLOW}-> a; a -b,1-> a"));
    assert_eq!(find(&before).next().unwrap().apply(&before), Err(MoveError::FlowTooLarge));
}

#[test]
fn a_move_is_checked_against_the_graph_it_is_applied_to() {
    let contraction = find(&graph("a -a-> b; b -c-> a")).next().unwrap();
    let failure = |text| contraction.apply(&graph(text)).unwrap_err().to_string();
    assert_eq!(failure("a -c-> b"), "the label c is neither end of the arrow");
    assert_eq!(failure("a"), "the graph has no such arrow");
    assert!(failure("a -a,1-> b").contains("does not balance at a"));
}

/// Tries every choice of arrows against the paper's definitions, word for word.
fn literal_search(graph: &Graph) -> BTreeSet<(MoveKind, Vec<usize>)> {
    let arrows = graph.arrows();
    let ids = || 0..arrows.len();
    let mut found = BTreeSet::new();
    for (i, x) in arrows.iter().enumerate() {
        for (end, leaf) in [x.source, x.target].into_iter().enumerate() {
            let valence = arrows.iter().filter(|a| a.source == leaf).count()
                + arrows.iter().filter(|a| a.target == leaf).count();
            if valence == 1 && arrows.iter().all(|a| a.label != leaf) {
                found.insert((MoveKind::R0, vec![i, end]));
            }
        }
        if x.label == x.source || x.label == x.target {
            found.insert((MoveKind::R1, vec![i]));
        }
        for (j, y) in arrows.iter().enumerate().skip(i + 1).filter(|(_, y)| y.label == x.label) {
            found.extend((x.source == y.source).then(|| (MoveKind::R2a, vec![i, j])));
            found.extend((x.target == y.target).then(|| (MoveKind::R2b, vec![i, j])));
        }
    }
    for choice in 0..arrows.len().pow(5) {
        let picked = [0, 1, 2, 3, 4].map(|place| choice / ids().len().pow(place) % ids().len());
        let [[b, a, t], [c, _, u], [_, _, s], [_, _, r], _] = picked.map(|i| arrows[i].vertices());
        let pattern = [[b, a, t], [c, a, u], [u, t, s], [c, b, r], [r, a, s]];
        if picked.map(|i| arrows[i].vertices()) == pattern && BTreeSet::from(picked).len() == 5 {
            found.extend((0..4).map(|side| (MoveKind::R3, [&picked[1..], &[side]].concat())));
        }
    }
    found
}

/// Any inverse move, with random choices.
fn random_growth(graph: &Graph, dice: &mut Dice) -> Growth {
    let [vertex, other] = [(); 2].map(|()| VertexId(dice.roll(0..graph.vertices().len())));
    let [end, label] = [(); 2].map(|()| End::BOTH[dice.roll(0..2_usize)]);
    let (flow, dealt) = (dice.roll(-3..=3_i64), BTreeSet::new());
    let mut growths = vec![
        Growth::Leaf { at: vertex, label: other, leaf: end },
        Growth::Loop { vertex, flow },
        Growth::Split { vertex, dealt: dealt.clone(), new_end: end, label },
    ];
    if !graph.arrows().is_empty() {
        let arrow = ArrowId(dice.roll(0..graph.arrows().len()));
        growths.extend([
            Growth::Unfold { arrow, shared: end, dealt },
            Growth::Double { arrow, shared: end, flow },
        ]);
    }
    growths.extend(missing_sides(graph, 2));
    let growth = growths.swap_remove(dice.roll(0..growths.len()));
    let dealt = growth.mentions(graph).into_iter().filter(|_| dice.roll(0..2) == 1);
    dealt.fold(growth, |growth, mention| growth.toggled(mention))
}

#[test]
fn a_split_forces_the_flow_of_the_new_arrow() {
    let before = graph("a -a,5-> b; b -a,5-> a");
    let dealt = BTreeSet::from([(ArrowId(0), Role::Source), (ArrowId(1), Role::Label)]);
    let split =
        Growth::Split { vertex: VertexId(0), dealt, new_end: End::Source, label: End::Target };
    assert_eq!(
        split.step(&before, "n").unwrap().after(),
        &graph("a; b; n -a,5-> b; b -n,5-> a; n -a,-5-> a")
    );
    assert!(split.toggled((ArrowId(0), Role::Target)).step(&before, "n").is_err());
}

#[test]
fn the_failing_condition_is_named() {
    let unwitnessed = graph(&SQUARE.replace("b -a,0-> t", "t -a,0-> b"));
    let failure = |arrow, kind| obstacles::at_arrow(&unwitnessed, ArrowId(arrow), kind);
    assert_eq!(failure(4, MoveKind::R0), "t labels an arrow, and b labels an arrow");
    assert_eq!(failure(0, MoveKind::R2a), "no other arrow labeled a leaves c");
    assert!(failure(1, MoveKind::R3).ends_with("witness, from b to t with the label a"));
    assert!(failure(4, MoveKind::R3).contains("no side of a square"));
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn the_search_finds_exactly_the_papers_moves(graph in comtes(4, 3)) {
        let found: Vec<_> = find(&graph).map(|found| {
            let mut key: Vec<usize> = found.arrows().iter().map(|id| id.0).collect();
            match found.0 {
                Pattern::R0 { leaf, .. } => key.push(usize::from(leaf == End::Target)),
                Pattern::R3 { side, .. } => key.push(side),
                _ => key.sort(),
            }
            (found.kind(), key)
        }).collect();
        let literal = literal_search(&graph);
        prop_assert_eq!(found.len(), literal.len());
        prop_assert_eq!(BTreeSet::from_iter(found), literal);
    }

    #[test]
    fn inverse_moves_keep_every_invariant_and_are_undone_by_a_move(mut graph in comtes(4, 3), seed: u64) {
        let (start, mut dice) = (fingerprint(&graph), Dice::new(seed));
        for name in ["p", "q", "r", "s"] {
            let growth = random_growth(&graph, &mut dice);
            let step = growth.step(&graph, name).unwrap();
            check_steps(&graph, std::slice::from_ref(&step), step.after());
            prop_assert_eq!(&fingerprint(step.after()), &start);

            let mut bare = [graph, step.after().clone()];
            bare.iter_mut().for_each(|graph| graph.set_has_flow(false));
            let bare_step = growth.step(&bare[0], name).unwrap();
            prop_assert_eq!(bare_step.after(), &bare[1]);
            graph = step.after().clone();
        }
    }

    #[test]
    fn the_missing_sides_are_the_arrows_that_r3_could_remove_again(graph in comtes(3, 2)) {
        let new = ArrowId(graph.arrows().len());
        let triples = graph.vertices().flat_map(|a| graph.vertices().map(move |b| (a, b)));
        let literal = triples.flat_map(|(a, b)| graph.vertices().map(move |c| [a, b, c])).filter(|&[a, b, c]| {
            let mut larger = graph.clone();
            larger.add_arrow(crate::Arrow::new(a, b, c, 0));
            find(&larger).any(|found| found.kind() == MoveKind::R3 && found.effect(&larger).unwrap().removed == Some(new))
        });
        let found = missing_sides(&graph, usize::MAX).into_iter();
        let found = found.map(|growth| growth.step(&graph, "").unwrap().after().arrow(new).vertices());
        prop_assert_eq!(Vec::from_iter(found), Vec::from_iter(literal));
    }

    #[test]
    fn random_moves_keep_the_balance_and_every_invariant(
        mut graph in comtes(9, 5),
        picks in prop::collection::vec((any::<prop::sample::Index>(), -3..=3_i64), 8),
    ) {
        let start = fingerprint(&graph);
        for (pick, amount) in picks {
            let moves: Vec<Move> = find_with_halves(&graph, amount).collect();
            if !moves.is_empty() {
                graph = pick.get(&moves).apply(&graph).unwrap();
                prop_assert_eq!(&fingerprint(&graph), &start);
            }
        }
    }
}
