//! The command line's inputs, outputs and exit statuses.
#![cfg(feature = "cli")]

mod common;

use common::{comte, json};
use serde_json::json;

const TREFOIL: &str = "a -c,1-> b\r\nb -a,1-> c\r\nc -b,1-> a\r\n";

#[test]
fn invariants_for_people() {
    let expected = "\
Comte
  a; b
  a -b,-1-> a
  b -a,-1-> b
Components: 2
  a
  b
Linking numbers
   0  -1
  -1   0
Alexander polynomials
  Δ_0 = 0
  Δ_1 = t - 1
  Δ_2 = 1
With a variable for each component
  Δ_0 = 0
  Δ_1 = 1
";
    assert_eq!(comte(&["invariants", "tests/data/examples/hopf.comte"], b"").out, expected);
}

#[test]
fn only_keeps_the_graph_and_what_was_asked_for() {
    let expected = json!({
        "vertices": ["a", "b"],
        "arrows": [{"source": "a", "label": "b", "target": "a", "flow": null}],
        "linking": null,
    });
    assert_eq!(json(&["invariants", "a -b-> a", "--only", "linking"]), expected);
}

#[test]
fn a_large_linking_number_is_a_string() {
    let found = json(&["invariants", "a -b,9007199254740992-> a; a -b,1-> a"]);
    assert_eq!(found["linking"], json!([[0, 0], ["9007199254740993", 0]]));
}

#[test]
fn moves_come_with_their_results() {
    let result = json!({
        "vertices": ["a", "c"],
        "arrows": [{"source": "a", "label": "c", "target": "a", "flow": 1}],
    });
    let expected = json!({"moves": [{"move": "R1", "inverse": false, "result": result}]});
    assert_eq!(json(&["moves", "a -a,1-> b; b -c,1-> a"]), expected);
    assert_eq!(json(&["moves", TREFOIL]), json!({"moves": []}));
    assert!(comte(&["moves", "a -x-> b; a -x-> c"], b"").out.contains("b and c become one vertex"));
}

#[test]
fn reidemeister_moves_come_with_their_steps_and_a_code_that_reads_back() {
    let kinked = "[[1,7,2,6],[3,1,4,8],[5,5,6,4],[7,3,8,2]]";
    let found = json(&["reidemeister", kinked]);
    assert_eq!(found["start"]["vertices"], json!(["a", "b", "c", "d"]));
    let [only] = &found["moves"].as_array().unwrap()[..] else { panic!("{found}") };
    assert_eq!((&only["move"], &only["steps"][0]["move"]), (&json!("I"), &json!("R1")));

    let all = json(&["reidemeister", kinked, "--all"]);
    let moves = all["moves"].as_array().unwrap();
    assert!(moves.iter().any(|m| m["move"] == "II"
        && m["steps"][0]["move"] == "R0"
        && m["steps"][0]["inverse"] == true));
    let codes: Vec<&str> = moves.iter().map(|found| found["result"].as_str().unwrap()).collect();
    let run = comte(&["invariants", "-", "--each-line"], codes.join("\n").as_bytes());
    assert_eq!((run.err.as_str(), run.json_lines().len()), ("", moves.len()));
    assert!(run.json_lines().iter().all(|line| line["alexander"][1] == "t^2 - t + 1"));

    assert_eq!(json(&["reidemeister", "[[1,2,3,4],[3,2,1,4]]"])["moves"][0]["result"], "() | ()");
    assert_eq!(comte(&["reidemeister", TREFOIL], b"").status, 2);
}

#[test]
fn files_read_alike_in_every_encoding() {
    let utf16 = |bom: &str, bytes: fn(u16) -> [u8; 2]| -> Vec<u8> {
        format!("{bom}{TREFOIL}").encode_utf16().flat_map(bytes).collect()
    };
    for bytes in [
        format!("\u{feff}{TREFOIL}").into_bytes(),
        utf16("\u{feff}", u16::to_le_bytes),
        utf16("\u{feff}", u16::to_be_bytes),
        utf16("", u16::to_le_bytes),
        [b"# tr\xe8fle\n", TREFOIL.as_bytes()].concat(),
    ] {
        let found = comte(&["invariants", "-", "--json"], &bytes).json_lines();
        assert_eq!(found[0]["alexander"], json!(["0", "t^2 - t + 1", "1"]));
    }
}

#[test]
fn a_bad_line_does_not_stop_the_others() {
    let run = comte(
        &["invariants", "-", "--each-line"],
        b"[]\n\na -> b\n[[1,4,2,5],[5,2,6,3],[6,3,1,4]]\n",
    );
    let lines = run.json_lines();
    assert_eq!((run.status, lines.len()), (2, 3));
    assert_eq!(lines[0]["alexander"], json!(["0", "1"]));
    assert!(lines[1]["error"].as_str().unwrap().starts_with("line 3, column 4: "));
    assert!(run.err.starts_with("note: line 4: The code is not planar"));
}

#[test]
fn bad_input_exits_with_2_and_says_why() {
    for (arguments, input, cause) in [
        (&["a -c,x-> b"][..], &b""[..], "found “x”\n  a -c,x-> b\n       ^"),
        (&["a -b,2-> b"], b"", "does not balance at a: 0 comes in and 2 goes out"),
        (&["missing.comte"], b"", "missing.comte: "),
        (&["-"], b"# nothing\n", "holds no graph"),
        (&["-"], b"\xe9 -a-> b", "save the file as UTF-8"),
        (&["-"], &vec![b' '; 17 << 20], "limit of 16 MB"),
        (&["a", "--from", "pd"], b"", "expected a whole number or a bracket"),
        (&["a", "--only", "color"], b"", "alexander"),
    ] {
        let run = comte(&[&["invariants"], arguments].concat(), input);
        assert_eq!((run.status, run.out.as_str()), (2, ""), "{arguments:?}");
        assert!(run.err.contains(cause), "{}", run.err);
    }
}

#[test]
fn a_spent_budget_exits_with_3() {
    let run = comte(&["invariants", TREFOIL, "--seconds", "0"], b"");
    assert_eq!((run.status, run.out.as_str()), (3, ""));
    assert!(run.err.contains("raise --seconds"));
    assert_eq!(comte(&["moves", &"a -a-> a;".repeat(40)], b"").status, 3);
}
