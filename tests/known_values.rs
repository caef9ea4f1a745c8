//! The paper's examples and KnotInfo's table, through the command line and the library.
#![cfg(feature = "cli")]

mod common;

use std::collections::BTreeMap;

use comte::{Budget, invariants};
use serde_json::Value;

fn dihedral(text: &str, order: u32) -> i64 {
    let graph = comte::read(text).unwrap().graph;
    let count =
        invariants::dihedral_colorings(&graph, order.try_into().unwrap(), &Budget::unlimited());
    count.unwrap().to_i64().unwrap()
}

#[test]
fn the_papers_examples() {
    let expected: BTreeMap<String, Value> =
        serde_json::from_str(include_str!("data/examples/expected.json")).unwrap();
    assert_eq!(expected.len(), 11);
    for (name, expected) in expected {
        let path = format!("tests/data/examples/{name}.comte");
        let found = common::json(&["invariants", &path]);
        for key in ["components", "linking", "alexander"] {
            assert_eq!(found.get(key), Some(&expected[key]), "{key} of {name}");
        }
        for order in [3, 5] {
            let count = dihedral(&std::fs::read_to_string(&path).unwrap(), order);
            assert_eq!(count, expected["colorings"][format!("dihedral:{order}")], "{name}");
        }
    }
}

/// The terms with their signs, in an order that does not depend on how they were written.
fn terms(polynomial: &str) -> Vec<String> {
    let signed = polynomial.replace(' ', "").replace('-', "+-");
    let mut terms: Vec<String> = signed.split('+').map(str::to_owned).collect();
    terms.sort();
    terms
}

#[test]
fn knotinfo_up_to_ten_crossings() {
    let lines = include_str!("data/knotinfo.tsv").lines().filter(|line| !line.starts_with('#'));
    let knots: Vec<Vec<&str>> = lines.map(|line| line.split('\t').collect()).collect();
    assert_eq!(knots.len(), 249);
    let codes: Vec<&str> = knots.iter().map(|knot| knot[1]).collect();
    let run = common::comte(&["invariants", "-", "--each-line"], codes.join("\n").as_bytes());
    let answers = run.json_lines();
    assert_eq!((run.status, run.err.as_str(), answers.len()), (0, "", knots.len()));

    for (knot, answer) in knots.iter().zip(answers) {
        let [name, code, alexander, determinant] = knot[..] else { panic!("four columns") };
        assert_eq!(terms(answer["alexander"][1].as_str().unwrap()), terms(alexander), "{name}");
        for prime in [3, 5, 7] {
            let divides = determinant.parse::<u32>().unwrap() % prime == 0;
            assert_eq!(dihedral(code, prime) > prime.into(), divides, "{name} modulo {prime}");
        }
    }
}
