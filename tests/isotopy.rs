//! `simplify`, `isotopy` and `check`, as a script would use them.

mod common;

use common::{comte, json};
use serde_json::{Value, json};

const G2: &str = "tests/data/examples/g2.comte";
const G3: &str = "tests/data/examples/g3.comte";

fn check(proof: &Value, options: &[&str]) -> common::Run {
    comte(&[&["check", "-"], options].concat(), proof.to_string().as_bytes())
}

#[test]
fn a_proof_is_checked_and_a_damaged_one_is_rejected_by_its_step() {
    let mut proof = json(&["isotopy", G2, G3]);
    assert_eq!(proof["verdict"], "isotopic");
    assert_eq!(check(&proof, &[]).status, 0);
    proof["steps"][1]["move"] = json!("R0");
    let run = check(&proof, &["--json"]);
    assert_eq!((run.status, &run.json_lines()[0]["step"]), (1, &json!(2)));
    assert!(run.err.contains("step 2 is wrong: no R0"), "{}", run.err);
    assert_eq!(check(&json!({ "steps": [] }), &[]).status, 2);
}

#[test]
fn a_stored_proof_of_the_first_format_still_passes() {
    assert_eq!(json(&["check", "tests/data/proof-v1.json"]), json!({ "valid": true, "steps": 5 }));
}

#[test]
fn every_verdict_exits_with_0_and_only_a_proof_passes_the_check() {
    let different = json(&["isotopy", "3_1", "--negated"]);
    assert_eq!(different["verdict"], "different");
    assert_eq!(check(&different, &[]).status, 2);
    assert_eq!(json(&["isotopy", "3_1", "3_1", "--mirror", "--bare"])["verdict"], "isotopic");
    assert_eq!(json(&["isotopy", "10_71", "--negated", "--seconds", "0"])["verdict"], "unknown");
}

#[test]
fn an_unknot_simplifies_to_one_vertex() {
    let proof = json(&["simplify", "braid: 1 2 1 -2 -1 -2 1 2"]);
    let end = &proof["steps"].as_array().unwrap().last().unwrap()["result"];
    assert_eq!((end["vertices"].as_array().unwrap().len(), &end["arrows"]), (1, &json!([])));
    assert_eq!(check(&proof, &[]).status, 0);
}

#[test]
fn a_proof_is_drawn_with_a_title_for_each_move() {
    let proof: Value = serde_json::from_str(include_str!("data/proof-v1.json")).unwrap();
    let drawn = |format| check(&proof, &["--to", format]).out;
    assert_eq!(drawn("svg").matches(">R3(").count(), 3);
    // The two inverse moves have the exponent −1.
    assert_eq!(drawn("tikz").matches(r"\selectfont $-$1").count(), 2);
    assert_eq!(drawn("beamer").matches(r"\only<").count(), 11);
    // Each of the 5 moves has 24 frames, and each stretch between the 11 stills may round up by one.
    assert!((121..=131).contains(&drawn("animation").matches("<animate ").count()));
}
