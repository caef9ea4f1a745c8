use std::num::NonZeroU32;

use proptest::prelude::*;

use super::*;
use crate::algebra::{Laurent, gcds_of_all_minors};
use crate::testing::{bare_graphs, graph, seeded};
use crate::{Budget, Comte, OutOfBudget};

fn colorings(graph: &Graph, order: u32) -> String {
    let order = NonZeroU32::new(order).unwrap();
    dihedral_colorings(graph, order, &Budget::unlimited()).unwrap().to_string()
}

fn alexander(graph: &Graph) -> Vec<Laurent> {
    alexander_polynomials(graph, &Budget::unlimited()).unwrap()
}

#[test]
fn counts_outgrow_64_bits() {
    let lone: String = (0..30).map(|index| format!("v{index};")).collect();
    assert_eq!(colorings(&graph(&lone), 5), 5_u128.pow(30).to_string());
}

#[test]
fn linking_numbers_outgrow_64_bits() {
    let comte = Comte::new(graph(&"a -b,9007199254740992-> a;".repeat(2048))).unwrap();
    assert_eq!(linking(&comte).rows().collect::<Vec<_>>(), [[0, 0], [1 << 64, 0]]);
}

#[test]
fn the_empty_graph_has_one_coloring_and_delta_one() {
    assert_eq!(colorings(&Graph::default(), 3), "1");
    assert_eq!(alexander(&Graph::default()), [Laurent::one()]);
}

/// The module of a connected sum is the direct sum, so Δ_i is the trefoil's to the power n + 1 − i.
/// Listing the minors of this matrix would never end.
#[test]
fn a_sum_of_many_trefoils_has_as_many_polynomials() {
    let summand = |i| format!("a -c{i}-> b{i}; b{i} -a-> c{i}; c{i} -b{i}-> a;");
    let sum = graph(&(0..24).map(summand).collect::<String>());
    let mut expected = vec![Laurent::one()];
    for _ in 0..24 {
        expected.insert(0, expected[0].times(&Laurent::new(0, [1, -1, 1])));
    }
    expected.insert(0, Laurent::default());
    assert_eq!(alexander(&sum), expected);
}

/// Δ_1 of the (2, n) torus knot is (tⁿ + 1)/(t + 1), and two of its arcs generate.
#[test]
fn a_long_twist_reduces_to_two_generators() {
    let n = 601;
    let knot = graph(
        &(0..n)
            .map(|k| format!("v{k} -v{}-> v{};", (k + n / 2 + 1) % n, (k + 1) % n))
            .collect::<String>(),
    );
    assert_eq!(relation_matrix(&knot).reduce(&Budget::unlimited()).unwrap().generators, 2);
    assert_eq!(alexander(&knot)[1], Laurent::new(0, (0..n).map(|k| 1 - 2 * (k % 2))));
}

#[test]
fn a_spent_budget_gives_no_answer() {
    let trefoil = graph("a -c-> b; b -a-> c; c -b-> a");
    assert_eq!(alexander_polynomials(&trefoil, &Budget::until(|| true)), Err(OutOfBudget::Time));
}

#[test]
fn the_label_acts_on_the_left() {
    let graph = graph("b -a-> c");
    let [relation] = &group_relations(&graph)[..] else { panic!("one arrow, one relation") };
    let word = |word: [crate::VertexId; 2]| word.map(|vertex| graph.name(vertex)).concat();
    assert_eq!([word(relation.left), word(relation.right)], ["ab", "ca"]);
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn delta_is_the_gcd_of_all_minors(graph in bare_graphs(6, 6)) {
        let count = graph.vertices().len();
        let mut matrix = vec![vec![Laurent::default(); count]; graph.arrows().len()];
        for (row, arrow) in matrix.iter_mut().zip(graph.arrows()) {
            for (vertex, term) in arrow.vertices().iter().zip([[0, 1], [1, -1], [-1, 0]]) {
                row[vertex.0] = row[vertex.0].plus(&Laurent::new(0, term));
            }
        }
        let mut literal = gcds_of_all_minors(&matrix);
        literal.resize(count, Laurent::default());
        literal.reverse();
        literal.retain(|delta| !delta.is_unit());
        literal.push(Laurent::one());
        prop_assert_eq!(alexander(&graph), literal);
    }

    #[test]
    fn colorings_agree_with_trying_every_one(graph in bare_graphs(5, 6), order in 1..=9_u32) {
        let proper = (0..order.pow(graph.vertices().len() as u32)).filter(|code| {
            graph.arrows().iter().all(|arrow| {
                let [b, a, c] = arrow.vertices().map(|v| code / order.pow(v.0 as u32) % order);
                (b + c) % order == 2 * a % order
            })
        });
        prop_assert_eq!(colorings(&graph, order), proper.count().to_string());
    }
}
