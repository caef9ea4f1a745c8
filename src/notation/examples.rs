//! The names of the paper's examples, and of a small graph for each move.

use std::sync::LazyLock;

use crate::table::spelling;

pub(super) struct Example {
    pub id: &'static str,
    pub title: &'static str,
    pub code: &'static str,
}

const fn example(id: &'static str, title: &'static str, code: &'static str) -> Example {
    Example { id, title, code }
}

pub(super) const ALL: [Example; 17] = [
    example("trefoil-right", "Right-handed trefoil", "T(2,3)"),
    example("trefoil-left", "Left-handed trefoil", "T(2,-3)"),
    example("figure-eight", "Figure-eight knot", "4_1"),
    example("hopf", "Negative Hopf link", "T(2,-2)"),
    example("borromean", "Borromean rings", "L6a4"),
    example("not-a-link", "No link's graph", "a; b; c; a -b-> c; a -c-> b"),
    example("asymmetric-linking", "Asymmetric linking", "a; b; c; d; a -c,1-> b; b -c,1-> a"),
    example(
        "gauss-diagram",
        "From a Gauss diagram",
        "a; b; c; b -c,-1-> a; b -c,1-> c; c -b,1-> a",
    ),
    example(
        "semi-virtual",
        "A semi-virtual arrow",
        "c; e -d-> c; c -f-> a; c -b-> d; c ~f~> d; b -a-> d; d -c-> f",
    ),
    example("g1", "G₁", "T(2,3)"),
    example("g2", "G₂", "a; b; c; a -c,1-> b; b -a,1-> c; c -b,1-> a; a -b,0-> c"),
    example("g3", "G₃", "a; b; c; a -c,1-> b; b -c,1-> a; c -b,0-> a; a -b,0-> c"),
    example(
        "betti",
        "A q-graph",
        "a; b; c; a -a-> a; b -b-> b; c -c-> c; b -a-> b; c -a-> c; a -b-> c; c -b-> a; a -c-> b",
    ),
    example("r0", "R0: a leaf", "a; b; c; d; a -c,1-> b; b -a,1-> c; c -b,1-> a; a -b,0-> d"),
    example(
        "r1",
        "R1: contract",
        "a; b; c; d; a -d,1-> b; b -a,1-> c; c -c,1-> d; d -b,1-> a; b -b,2-> b",
    ),
    example(
        "r2",
        "R2: fold",
        "a; b; c; d; a -d,1-> b; a -d,2-> c; b -a,1-> d; c -a,2-> d; d -b,3-> a",
    ),
    example(
        "r3",
        "R3: a square",
        "c; u; r; s; b; t; a; c -a,2-> u; u -t,2-> s; c -b,0-> r; r -a,0-> s; s -u,2-> c; b -a,0-> t",
    ),
];

/// By its id or its title, as [`spelling`] leaves them. The word “example” may come first.
pub(super) fn find(spelled: &str) -> Option<&'static Example> {
    static SPELLINGS: LazyLock<[[String; 2]; ALL.len()]> =
        LazyLock::new(|| ALL.map(|example| [example.id, example.title].map(spelling)));

    let name = spelled.strip_prefix("example").unwrap_or(spelled);
    let name = name.strip_prefix("g_").map_or_else(|| name.to_owned(), |index| format!("g{index}"));
    SPELLINGS.iter().position(|known| known.contains(&name)).map(|index| &ALL[index])
}
