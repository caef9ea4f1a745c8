use std::collections::BTreeMap;
use std::num::NonZeroU32;

use proptest::prelude::*;

use super::*;
use crate::Target;
use crate::graph::tests::literal_form;
use crate::notation::palette::Palette;
use crate::query::catalogue;
use crate::query::measure::Measurement;
use crate::testing::{comtes, graph, seeded};

/// With its index or order. A target is the tetrahedron.
fn measure(key: &str, number: u32) -> Measurement {
    let palette = Palette::read("tetrahedron").unwrap();
    Measurement::new(catalogue::find(key).unwrap(), NonZeroU32::new(number).unwrap(), &palette)
}

fn value(measure: &Measurement, text: &str) -> Option<String> {
    measure.of_sum(&graph(text), &Budget::unlimited()).unwrap().map(|value| value.to_string())
}

#[test]
fn the_figure_of_the_paper() {
    let whole = graph("c; e -d-> c; c -f-> a; c -b-> d; c ~f~> d; b -a-> d; d -c-> f");
    let terms = expand(&whole, &Budget::unlimited()).unwrap();
    let expected = [
        (1, "e -d-> c; c -f-> a; c -b-> d; c -f-> d; b -a-> d; d -c-> f"),
        (-1, "e -c-> c; c -f-> a; c -b-> c; b -a-> c; c -c-> f"),
    ];
    assert_eq!(terms.len(), 2);
    for (term, (coefficient, text)) in terms.iter().zip(expected) {
        assert_eq!(term.coefficient, coefficient.into());
        assert!(term.graph(&whole).is_same_up_to_order(&graph(text)));
    }
}

#[test]
fn seventy_like_arrows_give_the_binomial_coefficients() {
    let terms = expand(&graph(&"a ~a~> a;".repeat(70)), &Budget::unlimited()).unwrap();
    assert_eq!(terms.len(), 71);
    assert_eq!(terms[35].coefficient.to_string(), "-112186277816662845432");
}

/// Contracting an arrow of the trefoil's graph leaves an unknot's.
#[test]
fn each_invariant_extends_linearly() {
    let trefoil = "a ~c,1~> b; b -a,1-> c; c -b,1-> a";
    for (measure, expected) in [
        (measure("components", 1), "0"),
        (measure("alexander", 1), "t^2 - t"),
        (measure("alexander", 5), "0"),
        (measure("multivariable", 1), "-[1] + [t1^2 - t1 + 1]"),
        (measure("linking", 1), "0"),
        (measure("dihedral", 3), "6"),
        (measure("colorings", 1), "12"),
        (measure("state-sum", 1), "12*σ"),
    ] {
        assert_eq!(value(&measure, trefoil).unwrap(), expected);
    }
    assert_eq!(value(&measure("linking", 1), "a ~b~> a"), None);
}

#[test]
fn a_value_does_not_depend_on_the_order_of_the_components() {
    let arrows = "a ~b,2~> a; b -c,5-> b; b -a,1-> b; c -c,0-> d; d -a,0-> c";
    for measure in [measure("linking", 1), measure("multivariable", 1), measure("multivariable", 2)]
    {
        let [one, other] =
            ["a; b; c;", "c; a; b;"].map(|order| value(&measure, &format!("{order}{arrows}")));
        assert_eq!(one, other);
    }
    assert_ne!(value(&measure("linking", 1), arrows).unwrap(), "0");
}

#[test]
fn the_number_of_components_has_degree_one_and_colorings_have_more_than_two() {
    let search = |measure: Measurement, degree| {
        search_degree(&measure, degree, 4000, &Budget::unlimited()).unwrap()
    };
    assert!(search(measure("components", 1), 0).counterexample.is_some());
    let none = search(measure("components", 1), 1);
    assert!(none.counterexample.is_none() && none.tried > 500);
    assert!(none.covered.iter().any(|&(vertices, arrows)| vertices == 3 && arrows >= 2));

    let (graph, found) = search(measure("dihedral", 3), 2).counterexample.unwrap();
    let dashed: Vec<ArrowId> = semi_virtual(&graph).collect();
    let count = |arrows: &[ArrowId]| {
        let count = crate::invariants::colorings(
            &graph.contracted(arrows),
            &Target::dihedral(3).unwrap(),
            &Budget::unlimited(),
        );
        count.unwrap().to_i64().unwrap()
    };
    let literal = count(&[]) - count(&dashed[..1]) - count(&dashed[1..]) + count(&dashed);
    assert_eq!((dashed.len(), found.to_string()), (2, literal.to_string()));
    assert_ne!(literal, 0);
    assert!(search(measure("linking", 1), 1).counterexample.unwrap().0.has_flow());
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn the_sum_is_that_over_all_subsets(mut whole in comtes(4, 4), dashes: [bool; 5], is_bare: bool) {
        whole.set_has_flow(!is_bare);
        let plain = whole.clone();
        let dashed: Vec<ArrowId> = (0..whole.arrows().len().min(5)).filter(|&k| dashes[k]).map(ArrowId).collect();
        dashed.iter().for_each(|&id| whole.arrow_mut(id).semi_virtual = true);
        let mut literal: BTreeMap<_, IBig> = BTreeMap::new();
        for subset in 0..1_u32 << dashed.len() {
            let mut graph = plain.clone();
            for (_, &id) in dashed.iter().enumerate().rev().filter(|(bit, _)| subset >> bit & 1 == 1) {
                let arrow = graph.arrow(id);
                graph.remove_arrow(id);
                if !arrow.is_loop() {
                    graph.identify(arrow.source, arrow.target);
                }
            }
            prop_assert_eq!(graph.check_balance(), Ok(()));
            *literal.entry(literal_form(&graph)).or_default() += (-1_i32).pow(subset.count_ones());
        }
        let terms = expand(&whole, &Budget::unlimited()).unwrap();
        prop_assert_eq!(terms.len(), literal.len());
        prop_assert_eq!(terms.iter().map(|t| (literal_form(&t.graph(&whole)), t.coefficient.clone())).collect::<BTreeMap<_, _>>(), literal);
    }
}
