//! Input as people give it to the command line: lists from spreadsheets, typing errors, closed pipes.
#![cfg(feature = "cli")]

mod common;

use std::io::{BufRead, BufReader, Write};
use std::path::PathBuf;
use std::process::{Command, Stdio};

use common::{Run, comte, json};
use serde_json::{Value, json};

const PD: &str = "[[1,5,2,4],[3,1,4,6],[5,3,6,2]]";

fn scratch(name: &str) -> PathBuf {
    PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join(name)
}

fn identify_rows(file: &str, text: &str, more: &[&str]) -> Run {
    let path = scratch(file);
    std::fs::write(&path, text.replace('@', PD)).unwrap();
    comte(&[&["identify", path.to_str().unwrap(), "--each-line"], more].concat(), b"")
}

/// Each answer as its line, its name, and its first candidate or else `error`.
fn summary(run: &Run) -> String {
    let summary = |answer: &Value| {
        let found = answer["candidates"][0]["name"].as_str().unwrap_or("error");
        let name = answer["name"].as_str().map(|name| format!(" {name}")).unwrap_or_default();
        format!("{}{name}: {found}", answer["line"])
    };
    run.json_lines().iter().map(summary).collect::<Vec<_>>().join(", ")
}

#[test]
fn what_is_no_knot_gets_no_answer() {
    for (arguments, message) in [
        (&["isotopy", "trefiol", "unknot"][..], "“trefoil”"),
        (&["isotopy", "unknot", "conway"], "“Conway knot”"),
        (&["invariants", "22"], "“Conway:”"),
        (&["invariants", "myknots"], "No such file"),
        (&["invariants", "knots (1).txt"], "No such file"),
        (&["invariants", "data/old (2)/knots"], "No such file"),
        (&["color", "3_1", "--by", "tetrahedon"], "It may mean tetrahedron"),
    ] {
        let run = comte(arguments, b"");
        assert_eq!((run.status, &*run.out), (2, ""), "{arguments:?}");
        assert!(run.err.contains(message), "{}", run.err);
    }
}

#[test]
fn names_marks_and_fractions_are_arguments() {
    assert_eq!(json(&["isotopy", "G₂", "G3"])["verdict"], "isotopic");
    assert_eq!(json(&["identify", "-3_1"])["candidates"], json!([{"name": "3_1", "mirror": true}]));
    assert_eq!(json(&["identify", "rational: 13/5"])["candidates"][0]["name"], "6_3");
    assert_eq!(
        json(&["identify", "P(-2,3,7)"])["candidates"],
        json!([{"name": "12n_242", "mirror": false}])
    );
}

#[test]
fn a_table_with_two_conventions_names_both() {
    let table = "[[1,3,5,2,4],[5,2,4,1,3],[4,1,3,5,2],[3,5,2,4,1],[2,4,1,3,5]]";
    for (more, count, is_noted) in [
        (&[][..], 5, true),
        (&["--convention", "rows"], 5, false),
        (&["--convention", "columns"], 25, false),
    ] {
        let run = comte(&[&["color", "4_1", "--json", "--by", table], more].concat(), b"");
        assert_eq!(run.json_lines()[0]["colorings"], count);
        assert_eq!(run.err.contains("Many authors use columns"), is_noted);
    }
    assert!(comte(&["homology", table, "--up-to", "1"], b"").err.contains("--convention columns"));
}

#[test]
fn lists_as_spreadsheets_save_them() {
    for (file, text, expected) in [
        ("a.csv", "name;\n4_1;\n5_2;;\n", "2: 4_1, 3: 5_2"),
        ("a.txt", "name;\n4_1;\n5_2;;\n", "2: 4_1, 3: 5_2"),
        ("b.csv", "4_1;\r\n;;\r\n5_2;;\r\n", "1: 4_1, 3: 5_2"),
        ("c.csv", "name,pd\n3_1,\"@\"\n", "2 3_1: 3_1"),
        (
            "d.csv",
            "\u{feff}sep=;\r\nMy knots, week 3;;\r\n\r\n;Name;PD code\r\n;\"<b>\"\"x\";@\r\n",
            "5 <b>\"x: 3_1",
        ),
        (
            "e.tsv",
            "id\tknot\t\tcrossings\n1\t4_1\t\t4\n2\ttrefiol\t\t3\n3\t\t\t2\n",
            "2: 4_1, 3: error, 4: error",
        ),
        (
            "f.csv",
            "name,pd,genus\n4_1,@,1\n5_2,\"[[1,5,2,4],\n[3,1,4,6],[5,3,6,2]]\",2\n6_1,@,3",
            "2 4_1: 3_1, 3 5_2: 3_1, 5 6_1: 3_1",
        ),
        ("g.csv", "name,dt\nfirst,4,6,8,2\n", "2 first: 4_1"),
        ("h.csv", "4,6,2\n4,6,8,2\n", "1: 3_1, 2: 4_1"),
        ("i.csv", "Knoten;Zopf;braid\nAcht;ja;1 -2 1 -2\n", "2: 4_1"),
        ("j.txt", "Some small knots\n\n3_1\n4_1 @\nL8a21{0,0,0}", "3: 3_1, 4 4_1: 3_1, 5: L8a21"),
        ("k.txt", "trefiol\n3_1\n", "1: error, 2: 3_1"),
        ("l.txt", "figure eigth\nqwerty uiop\n", "1: error, 2: error"),
        ("m.csv", "Knoten,Kreuzungen\n3_1,3\n4_1,4\n", "2: 3_1, 3: 4_1"),
        ("o.txt", "trefiol\nconway\n22\n3_1", "1: error, 2: error, 3: error, 4: 3_1"),
        ("p.txt", "conway\n3_1", "1: error, 2: 3_1"),
        ("q.txt", "Conway\n2 2\n3 2", "2: 4_1, 3: 5_2"),
        (
            "r.csv",
            "```csv\nName,Unknotting Number,PD Notation\n3_1,1,[[1;5;2;4];[3;1;4;6];[5;3;6;2]]\n```",
            "3 3_1: 3_1",
        ),
        ("s.csv", "Name,Unknot,Volume [est.]\n3_1,no,0", "2: 3_1"),
        ("n.txt", "qwerty uiop\n", "1: error"),
    ] {
        let run = identify_rows(file, text, &[]);
        assert_eq!(summary(&run), expected, "{file}: {}", run.err);
        assert_eq!(run.status, if expected.contains("error") { 2 } else { 0 });
    }
}

#[test]
fn of_two_columns_of_codes_one_must_be_chosen() {
    let text = "name,pd,dt\nx,\"@\",4 6 8 2\n";
    let run = identify_rows("two.csv", text, &[]);
    assert_eq!((run.status, &*run.out), (2, ""));
    assert!(run.err.contains("“pd” and “dt”") && run.err.contains("--column"));

    for (column, expected) in [("PD", "2 x: 3_1"), ("dt", "2 x: 4_1"), ("3", "2 x: 4_1")] {
        assert_eq!(summary(&identify_rows("two.csv", text, &["--column", column])), expected);
    }
    assert!(
        identify_rows("two.csv", text, &["--column", "gauss"]).err.contains("no column “gauss”")
    );
}

#[test]
fn an_answer_is_sent_before_the_next_is_done() {
    let mut child = Command::new(env!("CARGO_BIN_EXE_comte"))
        .args(["identify", "-", "--each-line", "--seconds", "600", "--megabytes", "100000"])
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::null())
        .spawn()
        .unwrap();
    // The second takes far longer than the test.
    child.stdin.take().unwrap().write_all(b"3_1\nT(14,15)\n").unwrap();
    let (mut out, mut first) = (BufReader::new(child.stdout.take().unwrap()), String::new());
    out.read_line(&mut first).unwrap();
    child.kill().unwrap();
    child.wait().unwrap();

    assert!(first.starts_with("{\"line\":1,"));
    assert_eq!(out.lines().count(), 0);
}

#[test]
fn a_closed_pipe_is_no_panic() {
    for (input, status) in [("4 6 2", 0), ("trefiol", 2)] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let mut command = Command::new(env!("CARGO_BIN_EXE_comte"));
        command.args(["invariants", input]).stdout(writer.try_clone().unwrap()).stderr(writer);
        assert_eq!(command.status().unwrap().code(), Some(status));
    }
}

#[test]
fn tikz_compiles_alone_and_pasted_into_a_frame_of_beamer() {
    let figure = comte(&["convert", "a -結-> b; b -ж-> a", "--to", "tikz"], b"").out;
    // These are what breaks a frame.
    assert!(!figure.contains('#') && !figure.contains("\\begin{document}"));

    let slides = format!(
        "\\documentclass{{beamer}}\\usepackage{{tikz}}\n\\begin{{document}}\n\
         \\begin{{frame}}{{A comte}}\n{figure}\\end{{frame}}\n\\end{{document}}\n"
    );
    for (name, source) in [("alone.tex", &figure), ("slides.tex", &slides)] {
        std::fs::write(scratch(name), source).unwrap();
        let mut command = Command::new("pdflatex");
        command.args(["-halt-on-error", "-interaction=nonstopmode", name]).current_dir(scratch(""));
        // `scripts/test` installs it where it can.
        let Ok(run) = command.output() else { return };
        assert!(run.status.success(), "{}", String::from_utf8_lossy(&run.stdout));
    }
}
