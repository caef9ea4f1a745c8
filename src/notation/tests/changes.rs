//! No character is dropped: one that is inserted or changed gives an error or another reading, unless
//! docs/formats.md lists the change as harmless.

use super::codes::LATTICE_TREFOIL;
use crate::notation::{Reading, read_as};

const SEEDS: &[&str] = &[
    "a -c,1-> b; b -a,1-> c",
    "8_19",
    "K11n34",
    "L6a4{0,1}",
    "6_2^3",
    "T(3,-5)",
    "m5_2",
    "-8_17",
    "8_20*",
    "5_2#m5_2",
    "trefoil",
    "Hopf link",
    "G2",
    "mirror of 5_2",
    "Knot[8,19]",
    "Link('5_2')",
    "[[1,5,2,4],[3,1,4,6],[5,3,6,2]]",
    "PD[Xp[1,5,2,4],X[3,1,4,6],X[5,3,6,2]]",
    "X1524 X3146 X5362",
    "1 5 2 4\n3 1 4 6\n5 3 6 2",
    "4 6 2",
    "DT: [(4,6,2)]",
    "cacbca.001",
    "1 -2 3 -1 2 -3",
    "O1+U2+O3+U1+O2+U3+",
    "O1U2O3U1O2U3",
    "braid: 1 -2 1 -2",
    "BR[3,{1,-2,1,-2}]",
    "aBaB",
    "σ1σ2^-1σ1σ2^-1",
    "eabcdbadcvbZa",
    "Conway: 3,21,2-",
    "P(-2,3,7)",
    "rational: 13/5",
    "grid: {5,2},{1,3},{2,4},{3,5},{4,1}",
];

const CHARACTERS: &str = "019amrxOXé-+*!^_.,;:=/\\'\"$~@%&|<>?()[]{}";

const OTHER_SPELLINGS: [(&str, &str); 9] = [
    ("k-", "k"),
    ("xp[", "["),
    ("k11", "11"),
    ("!5", "m5"),
    ("0!", "0*"),
    ("^*", "*"),
    ("\\#", "#"),
    ("x_[", "["),
    ("x[", "["),
];

/// Whatever stands before `=` is the name of a variable.
fn is_assignment(text: &str) -> bool {
    text.split_once('=')
        .is_some_and(|(before, _)| before.chars().all(|c| c.is_alphabetic() || c == ' '))
}

/// The text without what the manual lists as harmless.
fn essence(text: &str) -> String {
    let mut essence = String::new();
    let mut text = text.to_lowercase().replace([':', '='], "");
    for (one, other) in OTHER_SPELLINGS {
        text = text.replace(one, other);
    }
    let characters: Vec<char> = text.chars().collect();
    for (index, &character) in characters.iter().enumerate() {
        let (before, after) = (characters[..index].last(), characters.get(index + 1));
        let is_digit = |c: Option<&char>| c.is_some_and(char::is_ascii_digit);
        let is_letter = |c: Option<&char>| c.is_some_and(|c| c.is_alphabetic());
        let is_harmless = match character {
            ' ' | ',' | ';' | '"' | '\'' | '$' => true,
            '.' => is_digit(before) && !is_digit(after),
            '+' => is_digit(after),
            '0' => is_digit(after) && !is_digit(before),
            '_' | '-' if is_letter(before) && (is_letter(after) || is_digit(after)) => true,
            '_' => is_letter(before) || is_letter(after),
            '*' => after == Some(&'σ') || after.is_none() && text.contains('σ'),
            _ => false,
        };
        essence.extend((!is_harmless).then_some(character));
    }
    essence
}

fn changes(seed: &str) -> Vec<String> {
    let mut changes = Vec::new();
    for (at, old) in seed.char_indices().chain([(seed.len(), ' ')]) {
        for new in CHARACTERS.chars() {
            changes.push(format!("{}{new}{}", &seed[..at], &seed[at..]));
            if !old.is_whitespace() && new != old {
                changes.push(format!("{}{new}{}", &seed[..at], &seed[at + old.len_utf8()..]));
            }
        }
    }
    changes
}

/// The notes count: they say what was read, and how.
fn is_same(a: &Reading, b: &Reading) -> bool {
    (&a.graph, &a.link, &a.notes) == (&b.graph, &b.link, &b.notes)
}

#[test]
fn no_character_goes_unnoticed() {
    let mut unnoticed = Vec::new();
    for seed in SEEDS {
        let original = read_as(seed, None).unwrap_or_else(|error| panic!("{seed}: {error}"));
        for changed in changes(seed) {
            if essence(&changed) != essence(seed)
                && !is_assignment(&changed)
                && read_as(&changed, None).is_ok_and(|reading| is_same(&reading, &original))
            {
                unnoticed.push(changed);
            }
        }
    }
    assert_eq!(unnoticed, [""; 0]);
}

/// Many polygons have one diagram, so here only a character that is no part of a number must show.
#[test]
fn a_polygon_takes_nothing_but_numbers() {
    let start = &LATTICE_TREFOIL[..17];
    for changed in
        changes(start).iter().filter(|text| text.contains(|c| "amrxOXé*!^_/\\~@%&|<?".contains(c)))
    {
        let text = format!("{changed}{}", &LATTICE_TREFOIL[start.len()..]);
        assert!(read_as(&text, None).is_err(), "{changed}");
    }
}
