//! `comte color`, and the keys of `comte invariants` beyond the paper's examples.
#![cfg(feature = "cli")]

mod common;

use serde_json::json;

const TREFOIL: &str = "a -c,1-> b; b -a,1-> c; c -b,1-> a";

fn file(name: &str, text: &str) -> String {
    let path = format!("{}/{name}", env!("CARGO_TARGET_TMPDIR"));
    std::fs::write(&path, text).unwrap();
    path
}

#[test]
fn a_table_and_a_cocycle_come_from_files() {
    let table = file("tetrahedron.csv", "1,3,4,2\r\n4,2,1,3\r\n2,4,3,1\r\n3,1,2,4\r\n");
    let cocycle = file("cocycle.txt", "[[0,0,0,0],[0,0,1,1],[0,1,0,1],[0,1,1,0]]");
    let color = |more: &[&str]| common::json(&[&["color", TREFOIL, "--by", &table], more].concat());
    assert_eq!(color(&[]), json!({"colorings": 16, "state_sum": null}));
    assert_eq!(
        color(&["--cocycle", &cocycle, "--mod", "2"])["state_sum"],
        json!({"0": 4, "1": 12})
    );

    let refused = common::comte(
        &["color", TREFOIL, "--by", &table, "--cocycle", &cocycle, "--mod", "3"],
        b"",
    );
    assert_eq!((refused.status, refused.out.as_str()), (2, ""));
    assert!(
        refused.err.contains("cocycle.txt: line 1") && refused.err.contains("the triple (2, "),
        "{}",
        refused.err
    );
}

/// With a trivial quandle, each pair of different colors weighs f to the linking numbers.
#[test]
fn weights_may_be_large_and_in_several_factors() {
    let hopf = "a -b,9007199254740992-> a; b -a,-1-> b";
    let cocycle = "[[(0,0),(4096,1)],[(0,0),(0,0)]]";
    let found =
        common::json(&["color", hopf, "--by", "trivial:2", "--cocycle", cocycle, "--mod", "0,3"]);
    assert_eq!(found["state_sum"], json!({"-4096,2": 1, "0,0": 2, "36893488147419103232,2": 1}));
}

#[test]
fn lone_vertices_cost_nothing_and_the_count_is_exact() {
    let lone: String = (0..30).map(|index| format!("v{index};")).collect();
    let found = common::json(&["color", &lone, "--by", "octahedron"]);
    assert_eq!(found["colorings"], 6_u128.pow(30).to_string());
}

/// Labels make a graph rigid: the trefoil maps to itself only by its three rotations.
#[test]
fn any_graph_is_a_target() {
    let run =
        common::comte(&["color", TREFOIL, "--by", "tests/data/examples/trefoil-left.comte"], b"");
    assert_eq!(run.out, "Colorings by a graph on 3 vertices: 3\n");
    assert!(run.err.contains("A move can change"));
}

#[test]
fn a_spent_budget_names_the_option_that_raises_it() {
    for option in ["--seconds", "--megabytes"] {
        let run = common::comte(&["color", TREFOIL, "--by", "octahedron", option, "0"], b"");
        assert_eq!(run.status, 3);
        assert!(run.err.contains(&format!("raise {option}")), "{}", run.err);
    }
}

#[test]
fn the_trefoil_has_its_usual_presentations() {
    let found = common::json(&[
        "invariants",
        "a; b; c; a -c-> b; b -a-> c; c -b-> a",
        "--only",
        "group,quandle",
    ]);
    assert_eq!(found["group"], json!({"generators": ["a", "b"], "relations": ["a*b*a = b*a*b"]}));
    assert_eq!(found["quandle"]["relations"], json!(["a ▷ (b ▷ a) = b", "b ▷ (a ▷ b) = a"]));
}

#[test]
fn people_are_told_of_a_split_graph_and_of_one_that_is_no_link() {
    let said = |graph: &str| common::comte(&["invariants", graph], b"").out;
    assert!(said("a -c-> b; a -b-> c").contains("not the graph of a classical link"));
    assert!(said("a -b-> a; c").contains("Split into 2 pieces\n  a, b\n  c\n"));
    assert!(!said(TREFOIL).contains("classical") && !said("a -b-> a").contains("Split"));
}
