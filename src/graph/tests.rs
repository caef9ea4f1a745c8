use std::collections::BTreeSet;
use std::ops::ControlFlow;

use proptest::prelude::*;

use super::*;
use crate::testing::{bare_graphs, comtes, graph, seeded};
use crate::{Budget, Target, invariants};

fn orders(count: usize) -> Vec<Vec<VertexId>> {
    (0..count).fold(vec![Vec::new()], |shorter, vertex| {
        let inserted = |order: Vec<VertexId>| {
            (0..=vertex).map(move |at| [&order[..at], &[VertexId(vertex)], &order[at..]].concat())
        };
        shorter.into_iter().flat_map(inserted).collect()
    })
}

/// By trying every numbering.
pub(crate) fn literal_form(graph: &Graph) -> (usize, Vec<([VertexId; 3], i64, bool)>) {
    let numbered = |order: &Vec<VertexId>| {
        let arrows = graph.reordered(order).arrows.into_iter();
        let mut arrows: Vec<_> = arrows.map(|a| (a.vertices(), a.flow, a.semi_virtual)).collect();
        arrows.sort();
        arrows
    };
    (graph.names.len(), orders(graph.names.len()).iter().map(numbered).min().unwrap())
}

fn form(graph: &Graph) -> impl Ord + std::fmt::Debug + use<> {
    graph.canonical_form(&Budget::unlimited()).unwrap()
}

/// Every vertex looks like every other: each of two labels' permutations goes with any label.
fn regular(first: &[usize], second: &[usize]) -> Graph {
    let mut graph = Graph::default();
    names::standard().take(first.len()).for_each(|name| _ = graph.add_vertex(name));
    for vertex in 0..first.len() {
        let [source, label, target] = [vertex, first[vertex], second[vertex]].map(VertexId);
        graph.add_arrow(Arrow::new(source, label, target, 0));
    }
    graph
}

#[test]
fn graphs_whose_vertices_all_look_alike_get_as_many_forms_as_trying_every_numbering_gives() {
    let permutations: Vec<Vec<usize>> =
        orders(4).iter().map(|o| o.iter().map(|v| v.0).collect()).collect();
    let graphs = permutations.iter().flat_map(|a| permutations.iter().map(|b| regular(a, b)));
    let pairs: BTreeSet<_> = graphs.map(|graph| (form(&graph), literal_form(&graph))).collect();
    // The pairs of permutations of 4 things, up to conjugation: the sum of the centralizers' orders.
    assert_eq!(pairs.len(), 24 + 4 + 8 + 3 + 4);
    assert_eq!(pairs.iter().map(|pair| &pair.0).collect::<BTreeSet<_>>().len(), pairs.len());
}

#[test]
fn much_symmetry_does_not_make_the_search_explode() {
    let star: Vec<String> = (0..60).map(|leaf| format!("hub -hub-> x{leaf}; y{leaf}")).collect();
    let trivial = crate::read_target("trivial:20").unwrap().graph();
    for graph in [graph(&star.join(";")), trivial, graph("T(5,12)")] {
        let reversed: Vec<VertexId> = (0..graph.names.len()).rev().map(VertexId).collect();
        assert_eq!(form(&graph), form(&graph.reordered(&reversed)));
    }
}

#[test]
fn each_kind_names_what_prevents_it() {
    let budget = Budget::unlimited();
    let fork = graph("a -c-> b; b -a-> c; a -c-> c").r_graph_obstacle().unwrap();
    assert_eq!(fork.reason, "two arrows with the label $c$ leave $a$");
    assert_eq!(fork.arrows, [ArrowId(0), ArrowId(2)]);
    assert!(graph("a -c-> b; c -c-> b").r_graph_obstacle().unwrap().reason.contains("enter"));

    let trefoil = graph("a -c-> b; b -a-> c; c -b-> a");
    assert_eq!(trefoil.r_graph_obstacle(), None);
    assert_eq!(trefoil.q_graph_obstacle().unwrap().vertices.len(), 3);
    let looped = trefoil.with_loops();
    assert_eq!((looped.q_graph_obstacle(), &looped.with_loops()), (None, &looped));
    assert!(looped.rack_obstacle(&budget).unwrap().unwrap().reason.starts_with("no arrow"));

    assert_eq!(Target::octahedron().graph().rack_obstacle(&budget), Ok(None));
    let undistributive = graph("a -a-> b; b -a-> a; a -b-> a; b -b-> b");
    assert!(undistributive.rack_obstacle(&budget).unwrap().unwrap().reason.contains("is not"));
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn forms_agree_exactly_when_graphs_are_isomorphic(a in comtes(4, 3), b in bare_graphs(3, 3), c in bare_graphs(3, 3), pick: usize) {
        let orders = orders(a.names.len());
        prop_assert_eq!(form(&a), form(&a.reordered(&orders[pick % orders.len()])));
        prop_assert_eq!(form(&b) == form(&c), literal_form(&b) == literal_form(&c));
        let mirrored = a.mirrored_and_reversed();
        prop_assert_eq!(form(&a) == form(&mirrored), literal_form(&a) == literal_form(&mirrored));
    }

    #[test]
    fn the_homomorphisms_are_the_colorings(source in bare_graphs(4, 4), target in bare_graphs(3, 9)) {
        let (budget, mut found) = (Budget::unlimited(), BTreeSet::new());
        source.each_homomorphism_to(&target, &budget, &mut |map| {
            for (id, arrow) in source.arrows_by_id() {
                assert_eq!(arrow.map(|vertex| map.vertices[vertex.0]), target.arrow(map.arrows[id.0]));
            }
            assert!(found.insert((map.vertices.clone(), map.arrows.clone())));
            Ok(ControlFlow::Continue(()))
        }).unwrap();
        let count = invariants::colorings(&source, &Target::of_graph(target), &budget).unwrap();
        prop_assert_eq!(count.to_i64(), Some(found.len() as i64));
    }

    #[test]
    fn the_basis_of_the_flows_balances_and_has_the_right_size(graph in bare_graphs(5, 8)) {
        let basis: Vec<Vec<i64>> = graph.flow_basis().collect();
        prop_assert_eq!(basis.len() + graph.names.len(), graph.arrows.len() + graph.components().len());
        for flows in &basis {
            prop_assert_eq!(graph.with_flows(flows).check_balance(), Ok(()));
            let is_its_own = |arrow: usize| flows[arrow] == 1 && basis.iter().filter(|other| other[arrow] != 0).count() == 1;
            prop_assert!((0..flows.len()).any(is_its_own));
        }
    }
}
