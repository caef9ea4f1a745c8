//! `homology`, `pair`, `census` and `expand`, against the paper and published values.

mod common;

use common::{comte, json};
use serde_json::json;

const BETTI: &str = "tests/data/examples/betti.comte";

#[test]
fn homology_prints_ranks_and_invariant_factors() {
    let groups = json(&["homology", "tetrahedron", "--up-to", "3"]);
    assert_eq!(groups["homology"][2], json!({ "degree": 3, "rank": 1, "torsion": [2, 2, 4] }));
    let run = comte(&["homology", "dihedral:3", "--up-to", "3", "--q", "--co", "--mod", "3"], b"");
    assert_eq!(run.out, "H^1_Q = ℤ/3\nH^2_Q = 0\nH^3_Q = ℤ/3\n");
}

#[test]
fn the_quotient_of_what_is_no_q_graph_is_refused_with_the_reason() {
    let run = comte(&["homology", "3_1", "--up-to", "2", "--q"], b"");
    assert_eq!(run.status, 2);
    assert!(run.err.contains("a has no loop with the label a"), "{}", run.err);
}

#[test]
fn out_of_budget_the_finished_degrees_are_kept() {
    let run =
        comte(&["homology", "dihedral:7", "--up-to", "30", "--megabytes", "2", "--json"], b"");
    let answer = run.json_lines().remove(0);
    assert_eq!(run.status, 3);
    assert_eq!(answer["homology"][1], json!({ "degree": 2, "rank": 1, "torsion": [] }));
    assert!(answer["error"].as_str().unwrap().contains("--megabytes"));
}

#[test]
fn a_generator_can_be_paired() {
    let found = json(&[
        "homology",
        "tetrahedron",
        "--up-to",
        "2",
        "--q",
        "--co",
        "--mod",
        "2",
        "--generators",
    ]);
    let cocycle = found["homology"][1]["generators"][0]["chain"].as_str().unwrap();
    let sum = json(&["pair", "3_1", "--into", "tetrahedron", "--cochain", cocycle, "--mod", "2"]);
    assert_eq!(sum["state_sum"], json!({ "0": 4, "1": 12 }));
    assert_eq!(sum["invariant_under"], json!(["R0", "R1", "R2", "R3(a)", "R3(b)"]));
    let run = comte(&["pair", BETTI, "--into", BETTI, "--chain", "<a,z>", "--cochain", "0"], b"");
    assert!(run.status == 2 && run.err.contains("no vertex z"), "{}", run.err);
}

#[test]
fn the_census_of_q_graphs_is_the_papers() {
    let census = json(&["census", "--vertices", "3", "--kind", "q", "--up-to", "5"]);
    assert_eq!(census, json!({ "graphs": 70, "homologies": 28 }));
    assert_eq!(json(&["census", "--vertices", "2", "--kind", "r"]), json!({ "graphs": 28 }));
}

#[test]
fn expand_collects_like_terms() {
    let sum = json(&["expand", "a ~a~> b; a ~a~> b"]);
    let coefficients = sum["terms"].as_array().unwrap().iter().map(|term| &term["coefficient"]);
    assert_eq!(Vec::from_iter(coefficients), [1, -2, 1]);
}
