mod changes;
mod codes;
mod fuzz;
mod links;
mod typed;
mod written;

use proptest::prelude::*;

use super::json::{GraphJson, Number};
use super::*;
use crate::read;
use crate::testing::{bare_graphs, comtes, graph, seeded};

const TREFOIL_PD: &str = "[[1,5,2,4],[3,1,4,6],[5,3,6,2]]";

fn error(text: &str) -> String {
    read(text).unwrap_err().to_string()
}

#[test]
fn text_reads_as_people_type_it() {
    let clean = graph("a -c,-1-> b'\nb' -a,-1-> a");
    for typed in [
        "a-c,-1->b';b'-a,-1->a",
        "\u{feff}# title\r\n\r\n  a - c , −1 -> b’ # note\r\n\tb′\u{a0}–a,–1–> a;\r\n\r\n",
        "a -c,-1→ b',\rb' -a,-1-> a,",
    ] {
        assert_eq!(graph(typed), clean, "{typed:?}");
    }
}

#[test]
fn vertices_are_ordered_by_first_appearance() {
    assert_eq!(graph("β -λ_1-> 結; हिन्दी; 7").names(), ["β", "λ_1", "結", "हिन्दी", "7"]);
}

#[test]
fn one_flow_makes_the_others_zero() {
    assert!(!graph("a -b-> c").has_flow());
    assert_eq!(graph("a -b-> c; a -b,2-> a").to_string(), "a; b; c\na -b,0-> c\na -b,2-> a\n");
}

#[test]
fn semi_virtual_arrows_are_kept_and_mentioned() {
    let reading = read("a ~c,1~> a").unwrap();
    assert_eq!(reading.graph.to_string(), "a; c\na ~c,1~> a\n");
    assert!(reading.notes[0].contains("semi-virtual"));
}

#[test]
fn errors_give_place_and_cause() {
    for (text, message) in [
        ("a -c,1-> b\nβ -c,x-> b", "line 2, column 6: expected a whole-number flow, but found “x”"),
        ("a -> b", "line 1, column 4: expected the arrow's label, as in “a -c-> b”, but found “>”"),
        ("a -c->\nb", "line 1, column 7: expected the arrow's target, but the line ends"),
        ("a -c,1.5-> b", "line 1, column 6: a flow must be a whole number"),
        (
            "a -a,9007199254740993-> a",
            "line 1, column 6: a flow must lie within the limit of ±2^53",
        ),
        ("[[1,2,3]]", "line 1, column 2: a crossing has 4 edges, but this one has 3"),
        ("[[1,5,2,4],\n[3,1,4,6]", "line 1, column 1: this “[” is never closed"),
        ("[[1,1,2,2)]", "line 1, column 10: expected “]”, but found “)”"),
        ("PD[4,6,8]", "line 1, column 1: expected a crossing, such as [1,5,2,4]"),
        ("Morse[3,{1,2}]", "line 1, column 1: “Morse” is no notation that comte reads"),
        (
            "[[1,5,2,4],[3,1,4,6],[5,3,6,1]]",
            "line 1, column 29: the label 1 is used 3 times, but an edge has two ends",
        ),
        (
            "{\"vertices\": [\"é\"], \"arrows\": 3}",
            "line 1, column 31: invalid type: integer `3`, expected a sequence",
        ),
    ] {
        assert_eq!(error(text), message);
    }
}

#[test]
fn limits_are_named() {
    assert!(error(&"[".repeat(100_000)).contains("limit of 32"));
    assert!(error(&"{\"a\":".repeat(33)).contains("limit of 32"));
    assert!(error(&" ".repeat(MAX_BYTES + 1)).contains("16 MB"));
    assert!(error(&"a-a->a;".repeat(MAX_ITEMS + 1)).contains("more arrows than the limit"));
    assert_eq!(graph(&"a-a->a;".repeat(MAX_ITEMS)).arrows().len(), MAX_ITEMS);
    let kinks = format!("[{}]", "[1,1,2,2],".repeat(MAX_ITEMS + 1));
    assert!(error(&kinks).contains("more crossings than the limit"));
}

#[test]
fn the_pd_code_of_the_right_trefoil_gives_the_papers_comte() {
    let expected = graph("a; b; c; a -c,1-> b; b -a,1-> c; c -b,1-> a");
    for code in [
        TREFOIL_PD,
        "PD[X[1,5,2,4], X[3,1,4,6], X[5,3,6,2]]",
        "pd[x[1,5,2,4],x[3,1,4,6],x[5,3,6,2],];",
        "PD: X[1,5,2,4] X[3,1,4,6] X[5,3,6,2]",
        "X[1,5,2,4] X[3,1,4,6] X[5,3,6,2]",
        "{{1, 5, 2, 4},\r\n {3, 1, 4, 6},\r\n {5, 3, 6, 2}}",
        "# counted from 0\nLink([(0,4,1,3),(2,0,3,5),(4,2,5,1)])",
        "\"[[10;50;20;40];[30;10;40;60];[50;30;60;20]]\"",
    ] {
        let reading = read(code).unwrap();
        assert_eq!((&reading.graph, &reading.notes[..]), (&expected, &[][..]), "{code}");
    }
}

#[test]
fn pd_codes_with_kinks_and_without_crossings() {
    assert_eq!(graph("[]").to_string(), "a\n");
    assert!(graph("[]").has_flow());
    assert_eq!(graph("[[1,1,2,2]]"), graph("a -a,1-> a"));
    assert_eq!(graph("[[1,2,2,1]]"), graph("a -a,-1-> a"));
}

#[test]
fn what_a_pd_code_leaves_open_is_said() {
    assert!(read("[[1,4,2,5],[5,2,6,3],[6,3,1,4]]").unwrap().notes[0].contains("virtual"));
    let reading = read("[[1,2,3,4],[3,2,1,4]]").unwrap();
    assert!(reading.notes[0].contains("does not fix the direction"));
    assert_eq!(reading.graph.components().len(), 2);
}

#[test]
fn signed_gauss_codes() {
    assert_eq!(graph("u1+ o2+ U3+, O01+U2+O3+\r\n"), graph(TREFOIL_PD));
    assert!(read("O1−O2−U1−U2−").unwrap().notes[0].contains("virtual"));
    assert_eq!(graph("() | O1- | U1-"), graph("a; b; c -b,-1-> c"));
    assert_eq!(graph("O1-U2-> x").names(), ["O1", "U2", "x"]);
    assert_eq!(error("O1+U1-\n"), "line 1, column 4: crossing 1 has both signs");
    assert_eq!(error("O1+O1+"), "line 1, column 4: crossing 1 is passed over twice");
    assert_eq!(error("O1+U2+U1+"), "line 1, column 4: crossing 2 is passed only once");
    assert_eq!(
        error("O1+U1"),
        "line 1, column 6: expected the crossing's sign, + or -, but the input ends"
    );
}

#[test]
fn integers_past_two_to_the_53_are_strings() {
    assert_eq!(Number::new(1_i64 << 53), Number::Small(1 << 53));
    assert_eq!(Number::new(-(1_i64 << 53) - 1), Number::Large("-9007199254740993".into()));
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn what_is_written_reads_back(original in prop_oneof![bare_graphs(5, 6), comtes(5, 6)]) {
        prop_assume!(!original.arrows().is_empty());
        prop_assert_eq!(&graph(&original.to_string()), &original);
        let json = serde_json::to_string(&GraphJson::from(&original)).unwrap();
        prop_assert_eq!(graph(&json), original);
    }

    #[test]
    fn an_error_points_inside_the_text(text in r#"[\[\]{}(),;~>#"ab12X −\n-]{0,24}"#) {
        if let Err(error) = read(&text) {
            let line = text.split('\n').nth(error.line - 1).unwrap();
            prop_assert!(error.column <= line.chars().count() + 1);
        }
    }
}
