use super::*;
use crate::Budget;
use crate::chance::Chance;
use crate::graph::{ArrowId, Graph};
use crate::moves::{Claims, MoveKind, Proof, Rejection, scramble};
use crate::notation::proof::{read_claims, write};
use crate::testing::{Dice, comtes, fingerprint, graph, knot_table, link};

const G2: &str = "a -c,1-> b; b -a,1-> c; c -b,1-> a; a -b,0-> c";
const G3: &str = "a -c,1-> b; b -c,1-> a; c -b,0-> a; a -b,0-> c";

fn effort(checks: usize) -> Budget {
    Budget::unlimited().capped(checks)
}

fn of_graph(graph: Graph) -> Side {
    Side { graph, link: None }
}

fn of_code(code: &str) -> Side {
    Side { graph: graph(code), link: crate::read(code).unwrap().link }
}

fn claims(proof: &Proof) -> Claims {
    read_claims(&write(proof)).unwrap()
}

/// Any proof goes through its file and the checker.
fn compared(sides: [Side; 2], as_bare: bool) -> Comparison {
    let comparison = compare(sides, as_bare, &effort(3_000_000));
    assert_eq!(comparison.proof.end.is_some(), comparison.verdict == Verdict::Isotopic);
    claims(&comparison.proof).check(&Budget::unlimited()).unwrap();
    comparison
}

fn simplified(start: &Graph) -> Graph {
    let steps = simplify(start, &Budget::unlimited()).unwrap();
    let end = steps.last().map_or(start, |step| step.after()).clone();
    crate::testing::check_steps(start, &steps, &end);
    end
}

#[test]
fn g2_and_g3_take_at_most_the_five_moves_of_the_paper() {
    for codes in [[G2, G3], [G3, G2]] {
        let Comparison { verdict, proof, .. } = compared(codes.map(of_code), false);
        assert_eq!(verdict, Verdict::Isotopic);
        assert!((1..=5).contains(&proof.steps.len()), "{}", write(&proof));
    }
}

#[test]
fn the_trefoils_differ_only_by_their_flows() {
    let pair = || [of_code("3_1"), of_code("3_1").negated()];
    let Comparison { verdict, reason, .. } = compared(pair(), false);
    assert_eq!(verdict, Verdict::Different);
    assert!(reason.contains("6 + 24*σ for") && reason.contains("6 + 24*σ^3 for"), "{reason}");
    assert_eq!(compared(pair(), true).verdict, Verdict::Isotopic);
}

#[test]
fn each_kind_of_invariant_is_named_with_its_values() {
    for (codes, words) in [
        (["a;", "a; b"], "components, and it is 1 for the first and 2"),
        (["a -b,1-> a; b -a,1-> b", "a -b,2-> a; b -a,2-> b"], "linking matrix"),
        (["3_1", "4_1"], "Δ_1, and it is t^2 - t + 1 for the first and t^2 - 3*t + 1"),
        (["6_1", "9_46"], "colorings"),
        ([G2, "a;"], "colorings"),
    ] {
        let Comparison { verdict, reason, .. } = compared(codes.map(of_code), false);
        assert!(verdict == Verdict::Different && reason.contains(words), "{reason}");
    }
}

#[test]
fn the_order_of_the_components_does_not_matter() {
    let codes = ["a; b; c; a -c,1-> b; b -c,1-> a", "c; d; a -c,1-> b; b -c,1-> a; c -a,0-> d"];
    assert_eq!(compared(codes.map(of_code), false).verdict, Verdict::Isotopic);
}

#[test]
fn an_amphichiral_knot_is_isotopic_to_its_negated_flow() {
    for name in ["4_1", "6_3", "8_17"] {
        assert_eq!(
            compared([of_code(name), of_code(name).negated()], false).verdict,
            Verdict::Isotopic
        );
    }
}

#[test]
fn two_diagrams_of_a_knot_are_joined_as_comtes_and_as_bare_graphs() {
    for as_bare in [false, true] {
        let sides = ["braid: 1 1 1", "braid: 1 2 1 2"].map(of_code);
        assert_eq!(compared(sides, as_bare).verdict, Verdict::Isotopic);
    }
}

#[test]
fn without_an_answer_it_says_what_was_tried() {
    let Comparison { verdict, reason, .. } =
        compare([of_code("10_71"), of_code("10_71").negated()], false, &effort(20_000));
    assert_eq!(verdict, Verdict::Unknown);
    assert!(reason.contains("every Δ_i") && reason.contains("diagrams"), "{reason}");
}

#[test]
fn a_scrambled_comte_is_proved_isotopic_to_its_start() {
    let (mut dice, mut chance) = (Dice::new(7), Chance::new(7));
    let knots = knot_table().take(10).map(|(_, code)| graph(code));
    for (case, mut start) in knots.chain((0..60).map(|_| dice.roll(comtes(5, 5)))).enumerate() {
        start.set_has_flow(case % 4 > 0);
        let end = scramble(&start, 20, &mut chance).pop().unwrap().after().clone();
        let Comparison { verdict, reason, .. } =
            compared([start.clone(), end.clone()].map(of_graph), false);
        assert_eq!(verdict, Verdict::Isotopic, "{reason}\n{start}\n{end}");
    }
}

#[test]
fn simplifying_keeps_the_invariants_and_never_adds() {
    let mut dice = Dice::new(8);
    for start in (0..40).map(|_| dice.roll(comtes(6, 6))) {
        let (end, size) =
            (simplified(&start), |graph: &Graph| graph.names().len() + graph.arrows().len());
        assert!(size(&end) <= size(&start) && crate::moves::find_below_r3(&end).next().is_none());
        assert_eq!(fingerprint(&end), fingerprint(&start));
    }
}

#[test]
fn a_tangled_unknot_comes_undone_as_a_diagram_and_as_a_comte() {
    let mut chance = Chance::new(9);
    for _ in 0..8 {
        let mut diagram = link("O1+U1+");
        for _ in 0..16 {
            let is_adding = diagram.positive.len() < 9;
            let third = |made: &crate::link::Transition| {
                made.site.kind() == crate::link::Reidemeister::Three
            };
            let mut options: Vec<_> = diagram.simplifying_moves().filter(third).collect();
            if options.is_empty() || (is_adding && chance.below(2) == 0) {
                options = diagram.adding_moves().collect();
            }
            diagram = options[chance.below(options.len())].after().clone();
        }
        let moves = Untangling::new(&diagram, 0, 5000, &Budget::unlimited()).unwrap();
        assert!(moves.0.last().unwrap().after().positive.is_empty());
        let end = simplified(&diagram.comte(crate::graph::names::standard()));
        assert_eq!((end.names().len(), end.arrows().len()), (1, 0));
    }
}

#[test]
fn a_changed_dropped_or_forged_step_is_rejected_by_its_number() {
    let start = graph("5_2");
    let steps = scramble(&start, 12, &mut Chance::new(3));
    let end = steps.last().map(|step| step.after().clone());
    let sound = claims(&Proof { start, steps, end });
    let rejected_at = |claims: Claims| match claims.check(&Budget::unlimited()) {
        Err(Rejection::Step(number, _)) => number,
        other => panic!("{:?}", other.map(|_| "accepted")),
    };
    for index in 0..12 {
        let tampered = |change: &dyn Fn(&mut crate::moves::Claim)| {
            let mut claims = sound.clone();
            change(claims.steps[index].as_mut().unwrap());
            rejected_at(claims)
        };
        // Only an R3(b) keeps the number of arrows. Other kinds overlap: an R2 can be an R0 too.
        let other = |kind| if kind == MoveKind::R3b { MoveKind::R0 } else { MoveKind::R3b };
        assert_eq!(tampered(&|claim| claim.kind = other(claim.kind)), index + 1);
        assert_eq!(tampered(&|claim| claim.result = graph("3_1")), index + 1);
        let unbalance = |claim: &mut crate::moves::Claim| {
            let place = claim.result.arrows().iter().position(|arrow| !arrow.is_loop());
            claim.result.arrow_mut(ArrowId(place.unwrap())).flow += 1;
        };
        assert_eq!(tampered(&unbalance), index + 1);
        let mut dropped = sound.clone();
        // What an R3(b) does, the step after it can sometimes do as well.
        if dropped.steps.remove(index).unwrap().kind != MoveKind::R3b {
            assert_eq!(rejected_at(dropped), index + 1);
        }
    }
}

#[test]
fn a_proof_may_rename_its_vertices_but_not_lose_its_flow() {
    let text = |flow: &str| {
        format!(
            r#"{{"start": {{"vertices": ["a"], "arrows": [{{"source": "a", "label": "a", "target": "a", "flow": 2}}]}},
            "steps": [{{"move": "R1", "result": {{"vertices": ["x"], "arrows": []}}}},
            {{"move": "R1", "inverse": true, "result": {{"vertices": ["y"], "arrows": [{{"source": "y", "label": "y", "target": "y", "flow": {flow}}}]}}}},]}}"#
        )
    };
    let check = |flow| read_claims(&text(flow)).unwrap().check(&Budget::unlimited());
    let Proof { start, steps, .. } = check("5").unwrap();
    let steps = stitch(&start, steps, &Budget::unlimited()).unwrap().unwrap();
    assert_eq!(steps[1].after(), &graph("a -a,5-> a"));
    assert!(matches!(check("null"), Err(Rejection::Step(2, _))));
}
