//! The paper's examples, KnotInfo and LinkInfo, through the command line and the library.
#![cfg(feature = "cli")]

mod common;

use std::collections::BTreeMap;

use comte::{Budget, invariants};
use serde_json::Value;

#[test]
fn the_papers_examples() {
    let expected: BTreeMap<String, Value> =
        serde_json::from_str(include_str!("data/examples/expected.json")).unwrap();
    assert_eq!(expected.len(), 11);
    for (name, expected) in expected {
        let path = format!("tests/data/examples/{name}.comte");
        let found = common::json(&["invariants", &path]);
        for key in ["components", "linking", "alexander", "multivariable"] {
            assert_eq!(found.get(key), Some(&expected[key]), "{key} of {name}");
        }
        for (target, count) in expected["colorings"].as_object().unwrap() {
            let found = common::json(&["color", &path, "--by", target]);
            assert_eq!(&found["colorings"], count, "{name} by {target}");
            assert_eq!(
                found.get("state_sum"),
                Some(&expected["state_sum"][target]),
                "{name} by {target}"
            );
        }
    }
}

/// From the exponents of t1, t2, … to the coefficient. Plain `t` is `t1`.
type Polynomial = BTreeMap<[i32; 6], i64>;

fn times(a: &Polynomial, b: &Polynomial) -> Polynomial {
    let mut product = Polynomial::new();
    for ((m, c), (n, d)) in a.iter().flat_map(|left| b.iter().map(move |right| (left, right))) {
        *product.entry(std::array::from_fn(|i| m[i] + n[i])).or_default() += c * d;
    }
    product
}

fn number(rest: &mut &str) -> Option<i64> {
    let (digits, after) =
        rest.split_at(rest.find(|c: char| !c.is_ascii_digit()).unwrap_or(rest.len()));
    *rest = after;
    digits.parse().ok()
}

fn eat(rest: &mut &str, sign: char) -> bool {
    rest.strip_prefix(sign).map(|after| *rest = after).is_some()
}

fn factor(rest: &mut &str) -> Polynomial {
    let base = if eat(rest, '(') {
        sum(rest)
    } else if eat(rest, 't') {
        let variable = number(rest).unwrap_or(1) as usize - 1;
        Polynomial::from([(std::array::from_fn(|i| i32::from(i == variable)), 1)])
    } else {
        Polynomial::from([([0; 6], number(rest).unwrap())])
    };
    let exponent = if eat(rest, '^') { number(rest).unwrap() } else { 1 };
    (1..exponent).fold(base.clone(), |power, _| times(&power, &base))
}

fn sum(rest: &mut &str) -> Polynomial {
    let mut sum = Polynomial::new();
    while !rest.is_empty() && !eat(rest, ')') {
        let sign = if !eat(rest, '+') && eat(rest, '-') { -1 } else { 1 };
        let mut term = factor(rest);
        while eat(rest, '*') {
            term = times(&term, &factor(rest));
        }
        term.into_iter().for_each(|(monomial, c)| *sum.entry(monomial).or_default() += sign * c);
    }
    sum
}

fn class(text: &str) -> Polynomial {
    up_to_a_unit(sum(&mut &*text.replace(' ', "")))
}

fn up_to_a_unit(mut polynomial: Polynomial) -> Polynomial {
    polynomial.retain(|_, coefficient| *coefficient != 0);
    let lowest = std::array::from_fn(|i| -polynomial.keys().map(|m| m[i]).min().unwrap_or(0));
    let sign = polynomial.values().last().map_or(1, |c| c.signum());
    times(&polynomial, &Polynomial::from([(lowest, sign)]))
}

/// Each row of a table, with what the command says about the code in its second column.
fn answers<'a>(table: &'a str, arguments: &[&str]) -> Vec<(Vec<&'a str>, Value)> {
    let lines = table.lines().filter(|line| !line.starts_with('#'));
    let rows: Vec<Vec<&str>> = lines.map(|line| line.split('\t').collect()).collect();
    let codes: Vec<&str> = rows.iter().map(|row| row[1]).collect();
    let run =
        common::comte(&[arguments, &["-", "--each-line"]].concat(), codes.join("\n").as_bytes());
    assert_eq!((run.status, run.err.as_str(), run.json_lines().len()), (0, "", rows.len()));
    rows.into_iter().zip(run.json_lines()).collect()
}

fn delta(polynomials: &Value, index: usize) -> Polynomial {
    class(polynomials[index].as_str().unwrap_or("1"))
}

#[test]
fn knotinfo_up_to_ten_crossings() {
    let knots = answers(include_str!("data/knotinfo.tsv"), &["invariants"]);
    assert_eq!(knots.len(), 249);
    for (knot, answer) in knots {
        let [name, code, first, determinant, second] = knot[..] else { panic!("five columns") };
        assert_eq!(delta(&answer["alexander"], 1), class(first), "{name}");
        assert_eq!(delta(&answer["alexander"], 2), class(second), "{name}");
        let graph = comte::read(code).unwrap().graph;
        for prime in [3_u32, 5, 7] {
            let count = invariants::dihedral_colorings(
                &graph,
                prime.try_into().unwrap(),
                &Budget::unlimited(),
            );
            let divides = determinant.parse::<u32>().unwrap() % prime == 0;
            assert_eq!(
                count.unwrap().to_i64() > Some(prime.into()),
                divides,
                "{name} modulo {prime}"
            );
        }
    }
}

/// The polynomial under every numbering of its first `count` variables.
fn renumberings(polynomial: &Polynomial, count: usize) -> Vec<Polynomial> {
    let Some(last) = count.checked_sub(1) else { return vec![up_to_a_unit(polynomial.clone())] };
    let swapped = |other: usize| {
        let term = |(monomial, &coefficient): (&[i32; 6], &i64)| {
            let mut monomial = *monomial;
            monomial.swap(other, last);
            (monomial, coefficient)
        };
        renumberings(&polynomial.iter().map(term).collect(), last)
    };
    (0..count).flat_map(swapped).collect()
}

/// For some links of three or four components, LinkInfo's variables are not in the order of its own
/// linking matrix. Torres's formula shows it: for L8a20, t3 = 1 must not give 0, and there it does.
#[test]
fn linkinfo_up_to_ten_crossings() {
    let links = answers(include_str!("data/linkinfo.tsv"), &["invariants"]);
    assert_eq!(links.len(), 1268);
    for (link, answer) in links {
        let [name, _, polynomial, linking] = link[..] else { panic!("four columns") };
        assert_eq!(
            answer["linking"].to_string(),
            linking.replace('{', "[").replace('}', "]"),
            "{name}"
        );
        let components = answer["components"].as_array().unwrap().len();
        let free = if (3..=4).contains(&components) { components } else { 0 };
        let found = delta(&answer["multivariable"], 1);
        assert!(renumberings(&found, free).contains(&class(polynomial)), "{name}");
    }
}

/// The values are those of the independent implementation that made `expected.json`.
#[test]
fn known_state_sums() {
    let knots = answers(include_str!("data/knotinfo.tsv"), &["color", "--by", "tetrahedron"]);
    let sum =
        |name| knots.iter().find(|(knot, _)| knot[0] == name).unwrap().1["state_sum"].to_string();
    assert_eq!(
        ["4_1", "5_1", "8_18"].map(sum),
        [r#"{"0":4,"1":12}"#, r#"{"0":4}"#, r#"{"0":16,"1":48}"#]
    );
}
