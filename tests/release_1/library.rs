//! An outside program that uses every public item of the release. That it compiles is half the test.

use std::error::Error;
use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::num::NonZeroU32;
use std::panic::{RefUnwindSafe, UnwindSafe};

use comte::invariants::{self, Linking, Multivariate, Relation, StateSum};
use comte::moves::{self, Move, MoveError, MoveKind};
use comte::{
    Arrow, Budget, Comte, FlowError, Graph, Integer, Laurent, OutOfBudget, ReadError, Reading,
    Target, VertexId,
};
use serde::Serialize;

const TREFOIL: &str = "a -c,1-> b; b -a,1-> c; c -b,1-> a";
const HOPF: &str = "a -b,1-> a; b -a,1-> b";

fn graph(text: &str) -> Graph {
    comte::read(text).unwrap().graph
}

fn texts(values: &[impl Display]) -> Vec<String> {
    values.iter().map(ToString::to_string).collect()
}

/// Compiles only if each type has the traits.
macro_rules! implement {
    ($($type:ty),*: $($bounds:tt)*) => {
        const _: () = {
            const fn has_traits<T: $($bounds)*>() {}
            $(has_traits::<$type>();)*
        };
    };
}

implement!(
    Arrow, Comte, FlowError, Graph, Integer, Laurent, Linking, Move, MoveError, MoveKind,
    Multivariate, OutOfBudget, ReadError, Reading, Relation, StateSum, Target, VertexId:
    Clone + Debug + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + 'static
);
implement!(Reading, Target: PartialEq);
implement!(Linking, Relation, StateSum: Eq);
implement!(Arrow, Comte, Graph, Laurent, Move: Eq + Hash);
implement!(Integer, MoveKind, VertexId: Ord + Hash);
implement!(Arrow, Move, MoveKind, OutOfBudget, VertexId: Copy);
implement!(Graph, Laurent: Default);
implement!(Graph, Integer, Laurent, MoveKind, Multivariate, StateSum: Display);
implement!(FlowError, MoveError, OutOfBudget, ReadError: Error + Eq);
implement!(MoveError: From<FlowError>);
implement!(MoveKind: Serialize);
implement!(Budget: Unpin);

#[test]
fn a_graph_is_read_and_taken_apart() {
    let reading: Result<Reading, ReadError> = comte::read(TREFOIL);
    let Reading { graph, notes, .. } = reading.unwrap();
    assert_eq!(notes, Vec::<String>::new());
    assert!(graph.has_flow());
    assert_eq!(graph.to_string(), "a; c; b\na -c,1-> b\nb -a,1-> c\nc -b,1-> a\n");

    let [a, b, c]: [VertexId; 3] = ["a", "b", "c"].map(|name| graph.vertex(name).unwrap());
    let name: &str = graph.name(b);
    assert_eq!(name, "b");
    assert_eq!(graph.vertex("z"), None);

    let components: Vec<Vec<VertexId>> = graph.components();
    assert_eq!(components, [[a, c, b]]);

    let arrows: &[Arrow] = graph.arrows();
    let Arrow { source, label, target, flow, .. } = arrows[0];
    assert_eq!((source, label, target, flow), (a, c, b, 1_i64));

    // The iterator does not borrow the graph.
    let vertices = graph.vertices();
    drop(graph);
    assert_eq!(vertices.clone().collect::<Vec<_>>(), [a, c, b]);
    assert_eq!(vertices.len(), 3);
    assert_eq!(Graph::default().vertices().len(), 0);
}

#[test]
fn reading_tells_what_it_assumed_and_where_it_failed() {
    assert!(!comte::read("4 6 2").unwrap().notes.is_empty());

    let error = comte::read("a;\na -> b").unwrap_err();
    let ReadError { line, column, cause, .. } = error.clone();
    let (place, cause): ([usize; 2], String) = ([line, column], cause);
    assert_eq!(place, [2, 4]);
    assert_eq!(error.to_string(), format!("line 2, column 4: {cause}"));
}

#[test]
fn a_comte_has_a_flow_that_balances() {
    let trefoil: Result<Comte, FlowError> = Comte::new(graph(TREFOIL));
    assert_eq!(trefoil.unwrap().graph(), &graph(TREFOIL));
    assert_eq!(Comte::new(graph("a -a-> b")), Err(FlowError::Bare));

    let Err(FlowError::Unbalanced { vertex, inflow, outflow, .. }) =
        Comte::new(graph("a -a,2-> b"))
    else {
        panic!("it does not balance");
    };
    assert_eq!((vertex, inflow, outflow), (String::from("a"), 0_i128, 2_i128));
}

#[test]
fn moves_are_found_and_applied() {
    let kinked = graph("[[1,7,2,6],[3,1,4,8],[5,5,6,4],[7,3,8,2]]");
    let found: Vec<Move> = moves::find(&kinked).collect();
    assert_eq!(found[0].kind(), MoveKind::R1);

    let result: Result<Graph, MoveError> = found[0].apply(&kinked);
    assert_eq!(result.unwrap().arrows().len(), 3);

    let Err(MoveError::DoesNotApply(cause)) = found[0].apply(&graph(TREFOIL)) else {
        panic!("the trefoil has no kink");
    };
    assert_ne!(cause, String::new());
}

#[test]
fn a_move_refuses_a_flow_that_is_unbalanced_or_too_large() {
    let first_move = |text: &str| {
        let graph = graph(text);
        let found = moves::find(&graph).next().unwrap();
        found.apply(&graph)
    };
    assert!(matches!(first_move("a -a,2-> b"), Err(MoveError::Flow(FlowError::Unbalanced { .. }))));
    assert_eq!(MoveError::from(FlowError::Bare), MoveError::Flow(FlowError::Bare));

    let largest = 1_i64 << 53;
    let parallel = format!("a -b,{largest}-> a; a -b,{largest}-> a");
    assert_eq!(first_move(&parallel), Err(MoveError::FlowTooLarge));
}

#[test]
fn the_kinds_of_move_keep_their_names_and_order() {
    use MoveKind::{R0, R1, R2a, R2b, R3, R3a, R3b};
    let kinds = [R0, R1, R2a, R2b, R3, R3a, R3b];
    assert!(kinds.is_sorted());
    assert_eq!(texts(&kinds), ["R0", "R1", "R2(a)", "R2(b)", "R3", "R3(a)", "R3(b)"]);

    let json = serde_json::to_string(&kinds).unwrap();
    assert_eq!(json, r#"["R0","R1","R2a","R2b","R3","R3a","R3b"]"#);
}

#[test]
fn alexander_polynomials() -> Result<(), OutOfBudget> {
    let budget = Budget::unlimited();
    let deltas: Vec<Laurent> = invariants::alexander_polynomials(&graph(TREFOIL), &budget)?;
    assert_eq!(texts(&deltas), ["0", "t^2 - t + 1", "1"]);
    assert_eq!(deltas[0], Laurent::default());

    let small = |(exponent, coefficient): (i64, Integer)| (exponent, coefficient.to_i64());
    let terms: Vec<(i64, Option<i64>)> = deltas[1].terms().map(small).collect();
    assert_eq!(terms, [(2, Some(1)), (1, Some(-1)), (0, Some(1))]);

    let deltas: Vec<Multivariate> =
        invariants::multivariable_alexander_polynomials(&graph("T(2,4)"), &budget)?;
    assert_eq!(texts(&deltas), ["0", "t1*t2 + 1", "1"]);
    Ok(())
}

#[test]
fn linking_numbers_and_the_group() {
    let linking: Linking = invariants::linking(&Comte::new(graph(HOPF)).unwrap());
    assert_eq!(linking.rows().len(), 2);
    assert_eq!(linking.rows().collect::<Vec<Vec<i128>>>(), [[0, 1], [1, 0]]);

    let trefoil = graph(TREFOIL);
    let relations: Vec<Relation> = invariants::group_relations(&trefoil);
    let Relation { left, right, .. } = relations[0];
    let word = |side: [VertexId; 2]| side.map(|vertex| trefoil.name(vertex)).concat();
    assert_eq!([word(left), word(right)], ["ca", "bc"]);
    assert_eq!(relations.len(), 3);
}

#[test]
fn colorings_and_state_sums() -> Result<(), Box<dyn Error>> {
    let budget = Budget::unlimited();
    let trefoil = Comte::new(graph(TREFOIL))?;
    let three = NonZeroU32::new(3).unwrap();
    let dihedral: Target = comte::read_target("dihedral:3")?;
    let count: Integer = invariants::colorings(trefoil.graph(), &dihedral, &budget)?;
    assert_eq!(count.to_i64(), Some(9));
    assert_eq!(invariants::dihedral_colorings(trefoil.graph(), three, &budget)?, count);
    assert_eq!(invariants::state_sum(&trefoil, &dihedral, &budget)?, None);

    let tetrahedron = comte::read_target("tetrahedron")?;
    let sum: StateSum = invariants::state_sum(&trefoil, &tetrahedron, &budget)?.unwrap();
    assert_eq!(sum.to_string(), "4 + 12*σ");
    assert_eq!(sum.colorings().to_i64(), Some(16));

    let small = |(weight, count): (&[i128], Integer)| (weight.to_vec(), count.to_i64());
    let terms: Vec<_> = sum.terms().map(small).collect();
    assert_eq!(terms, [(vec![0], Some(4)), (vec![1], Some(12))]);

    let lone_vertices: String = (0..50).map(|k| format!("v{k};")).collect();
    let huge = invariants::dihedral_colorings(&graph(&lone_vertices), three, &budget)?;
    assert_eq!(huge.to_i64(), None);
    assert_eq!(huge.to_string(), 3_u128.pow(50).to_string());
    Ok(())
}

#[test]
fn a_target_takes_a_cocycle_and_has_notes() -> Result<(), Box<dyn Error>> {
    let trivial: Result<Target, ReadError> = comte::read_target("trivial:2");
    let weighted: Result<Target, ReadError> = trivial?.with_cocycle("0 1\n0 0", &[5_u64]);
    let hopf = Comte::new(graph(HOPF))?;
    let sum = invariants::state_sum(&hopf, &weighted?, &Budget::unlimited())?;
    assert_eq!(sum.unwrap().to_string(), "2 + 2*σ");

    let rack = comte::read_target("1 0\n1 0")?;
    let notes: &[String] = rack.notes();
    assert!(!notes.is_empty(), "a rack that is no quandle needs a warning");
    Ok(())
}

#[test]
fn a_budget_runs_out() {
    let knot = graph("T(7,8)");
    let outcome = invariants::alexander_polynomials(&knot, &Budget::until(|| true));
    assert_eq!(outcome, Err(OutOfBudget::Time));

    let no_memory: Budget = Budget::unlimited().with_megabytes(0_u32);
    let octahedron = comte::read_target("octahedron").unwrap();
    assert_eq!(invariants::colorings(&knot, &octahedron, &no_memory), Err(OutOfBudget::Memory));
}
