use std::collections::BTreeSet;
use std::num::NonZeroU32;

use proptest::prelude::*;

use super::*;
use crate::graph::{Comte, MAX_FLOW};
use crate::testing::{comtes, graph, seeded};
use crate::{Budget, invariants};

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

/// Every invariant, with the components in an order that a move cannot change.
fn fingerprint(graph: &Graph) -> impl PartialEq + std::fmt::Debug + use<> {
    let budget = Budget::unlimited();
    let comte = Comte::new(graph.clone()).expect("the flow stays balanced");
    let rows: Vec<_> = invariants::linking(&comte).rows().collect();
    let mut linking: Vec<Vec<_>> = (0..rows.len())
        .map(|i| (0..rows.len()).map(|j| (rows[i][j], rows[j][i])).collect())
        .collect();
    linking.iter_mut().for_each(|row| row.sort());
    linking.sort();
    let colorings = [2, 3, 4, 5, 9].map(|order| {
        invariants::dihedral_colorings(graph, NonZeroU32::new(order).unwrap(), &budget).unwrap()
    });
    (linking, invariants::alexander_polynomials(graph, &budget).unwrap(), colorings)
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
