//! Runs each recorded command again, and compares its answer with the release's.

use serde::Deserialize;
use serde_json::Value;

use crate::common::{self, comte};

const RECORDING: &str = include_str!("../data/release-1/commands.jsonl");

/// The keys that hold sentences, which may be reworded.
const PROSE: [&str; 3] = ["error", "notes", "reason"];

#[derive(Deserialize)]
struct Case {
    arguments: Vec<String>,
    #[serde(default)]
    input: String,
    status: i32,
    #[serde(flatten)]
    output: Output,
}

#[derive(Deserialize)]
#[serde(rename_all = "snake_case")]
enum Output {
    /// A value for each line.
    Json(Vec<Value>),
    Text(String),
    /// Pieces of a picture that do not depend on its layout.
    Fragments(Vec<String>),
}

fn cases() -> impl Iterator<Item = Case> {
    RECORDING.lines().map(|line| serde_json::from_str(line).unwrap())
}

/// `now` may have keys that `released` lacks.
fn assert_kept(released: &Value, now: &Value, place: &str) {
    match (released, now) {
        (Value::Object(released), Value::Object(now)) => {
            for (key, value) in released {
                let place = format!("{place}.{key}");
                let new_value = now.get(key).unwrap_or_else(|| panic!("{place} is gone"));
                if PROSE.contains(&key.as_str()) {
                    assert_still_worded(value, new_value, &place);
                } else {
                    assert_kept(value, new_value, &place);
                }
            }
        }
        (Value::Array(released), Value::Array(now)) => {
            assert_eq!(now.len(), released.len(), "the length of {place}");
            for (index, (value, new_value)) in released.iter().zip(now).enumerate() {
                assert_kept(value, new_value, &format!("{place}[{index}]"));
            }
        }
        _ => assert_eq!(now, released, "{place}"),
    }
}

fn assert_still_worded(released: &Value, now: &Value, place: &str) {
    let is_kept = match (released, now) {
        (Value::String(_), Value::String(words)) => !words.is_empty(),
        (Value::Array(released), Value::Array(now)) => {
            now.len() >= released.len() && now.iter().all(Value::is_string)
        }
        _ => false,
    };
    assert!(is_kept, "{place} was {released}, and is {now}");
}

/// A search may find other steps, if they pass the checker and end where the release's did.
fn assert_proof_kept(released: &Value, now: &Value, place: &str) {
    let mut rest = released.clone();
    let steps = rest.as_object_mut().unwrap().remove("steps").unwrap();
    assert_kept(&rest, now, place);

    let last_step = steps.as_array().unwrap().last();
    let mut proof = now.clone();
    proof["end"] = last_step.map_or(&released["start"], |step| &step["result"]).clone();
    let check = comte(&["check", "-"], proof.to_string().as_bytes());
    assert_eq!(check.status, 0, "{place}: {}", check.err);
}

fn replay(case: &Case) {
    let arguments: Vec<&str> = case.arguments.iter().map(String::as_str).collect();
    let place = format!("comte {}", arguments.join(" "));
    let run = comte(&arguments, case.input.as_bytes());
    assert_eq!(run.status, case.status, "{place}: {}", run.err);

    match &case.output {
        Output::Json(lines) => {
            let new_lines = run.json_lines();
            assert_eq!(new_lines.len(), lines.len(), "{place}");
            for (released, now) in lines.iter().zip(&new_lines) {
                let is_simplified = arguments[0] == "simplify" && released["error"].is_null();
                if is_simplified || released["verdict"] == "isotopic" {
                    assert_proof_kept(released, now, &place);
                } else {
                    assert_kept(released, now, &place);
                }
            }
        }
        Output::Text(text) => assert_eq!(&run.out, text, "{place}"),
        Output::Fragments(fragments) => {
            for fragment in fragments {
                assert!(run.out.contains(fragment), "{place} lacks {fragment}");
            }
        }
    }
}

/// A test for each command, so that one failure does not hide the others.
macro_rules! replay_tests {
    ($($command:ident),*) => {
        $(#[test]
        fn $command() {
            let own: Vec<Case> =
                cases().filter(|case| case.arguments[0] == stringify!($command)).collect();
            assert!(!own.is_empty());
            own.iter().for_each(replay);
        })*

        #[test]
        fn every_recorded_command_is_replayed() {
            let commands = [$(stringify!($command)),*];
            assert!(cases().all(|case| commands.contains(&case.arguments[0].as_str())));
        }
    };
}

replay_tests! {
    census, check, color, convert, expand, homology, identify, invariants, isotopy, moves, pair,
    reidemeister, simplify
}

#[test]
fn a_saved_document_gives_the_invariants_that_the_page_gave() {
    let shown: Value = serde_json::from_str(include_str!("../data/release-1/shown.json")).unwrap();
    for name in ["link", "comte", "bare", "virtual", "moved"] {
        let file = format!("documents/{name}.comte.json");
        let now = common::json(&["invariants", &format!("tests/data/release-1/{file}")]);
        assert_kept(&shown[&file]["invariants"], &now, &file);
    }
}
