//! The rarer notations of links. Polynomials and codes are KnotInfo's, and signatures Regina's.

use proptest::prelude::*;

use super::links::{LEFT_TREFOIL, RIGHT_TREFOIL, jones, notes};
use super::{TREFOIL_PD, error};
use crate::read;
use crate::table::tests::{identified, link};
use crate::testing::seeded;

/// A trefoil on the cubic lattice, so that no view along an axis is generic. From above, the side
/// that runs up x = 2 passes over the one that runs right along y = 3, so it is left-handed.
pub(super) const LATTICE_TREFOIL: &str = "1 1 1\n1 3 1\n1 3 0\n3 3 0\n3 3 1\n3 5 1\n3 5 0\n5 5 0\n\
    5 5 1\n5 2 1\n5 2 0\n2 2 0\n2 2 1\n2 4 1\n2 4 0\n4 4 0\n4 4 1\n4 1 1\n4 1 0\n1 1 0";

/// Whether it has the polynomials of the entry, or of its mirror image.
fn is(code: &str, name: &str) -> bool {
    identified(&link(code)).candidates.iter().any(|candidate| candidate.name == name)
}

/// The corners of a curve on a torus. It winds as the positive torus knot does.
fn torus_curve(p: f64, q: f64) -> String {
    let corner = |step: i32| {
        let angle = std::f64::consts::TAU * f64::from(step) / 90.0;
        let radius = 2.0 + (q * angle).cos();
        let (y, x) = (p * angle).sin_cos();
        format!("{:.5} {:.5} {:e}\n", radius * x, radius * y, -(q * angle).sin())
    };
    (0..90).map(corner).collect()
}

#[test]
fn pd_codes_in_columns_with_signs_and_with_points() {
    for code in [
        "1 5 2 4\n3 1 4 6\n5 3 6 2",
        "1,5,2,4,1\r\n3,1,4,6,+1\r\n5,3,6,2,+\r\n",
        "a,b,c,d\n1.0,5.0,2.0,4.0\n3e0 1.000e+00 4 6\n5 3 6 2",
        "PD: [1,5,2,4,3,1,4,6,5,3,6,2]",
        "PD: 1 5 2 4 3 1 4 6 5 3 6 2",
        "PD[Xp[1,5,2,4],Xp[3,1,4,6],Xp[5,3,6,2]]",
        "PD[X[1,5,2,4], X[3,7,4,6], X[5,3,6,2], P[7,8], P[8,1]]",
    ] {
        assert_eq!((link(code), &*notes(code)), (link(TREFOIL_PD), ""), "{code}");
    }
    assert_eq!(link("PD[Loop[1]]"), link("unknot"));
    assert_eq!(link("PD[Loop[1], P[2,3], P[3,2]]"), link("unlink"));
    assert_eq!(link("PD[X[1,1,2,2], Loop[3]]"), link("U1+O1+ | ()"));
    assert!(
        error("1 5 2 4 1\n3 1 4 6 -1\n5 3 6 2 1")
            .starts_with("line 2, column 1: this crossing is said to be negative")
    );
    assert!(error("1 5 2 4\n3 1 4 6\n5 3 6 1").starts_with("line 3, column 7: the label 1"));
    assert!(error("PD[X[1,1,2,2], Loop[2]]").contains("4 times"));
    assert_eq!(link("4 8 14 10\n2 16 6 12"), link("4 8 14 10 2 16 6 12"));
}

#[test]
fn a_sign_gives_its_direction_to_a_component_that_only_passes_over() {
    for (code, positive) in
        [("Xp[1,2,3,4] Xm[3,2,1,4]", [true, false]), ("Xm[1,2,3,4] Xp[3,2,1,4]", [false, true])]
    {
        assert_eq!((&link(code).positive[..], &*notes(code)), (&positive[..], ""));
    }
}

#[test]
fn a_pd_code_is_oriented_if_it_is_not() {
    let code = "[[1,5,2,4],[4,6,3,1],[5,3,6,2]]";
    assert_eq!(link(code), link(TREFOIL_PD));
    assert!(notes(code).contains("oriented"));
    assert!(error("[[2,5,1,4],[5,2,6,3],[6,3,1,4]]").contains("would run both ways"));
}

#[test]
fn braids_in_letters_and_in_generators() {
    for word in [
        "aBaB",
        "braid: a B a B",
        "σ1σ2^-1σ1σ2^-1",
        "s1*s2^-1*s1*s2^-1",
        "σ₁σ₂⁻¹σ₁σ₂⁻¹",
        "(s1 s2**-1)^2",
        "(σ2 σ1^(-1))^-2",
        "$\\sigma_1 \\sigma_{2}^{-1} \\cdot \\sigma_1\\sigma_2^{-1}$",
        "s0*s1^-1*s0*s1^-1",
    ] {
        assert_eq!(link(word), link("braid: 1 -2 1 -2"), "{word}");
    }
    assert_eq!([jones("\\sigma_1^{3}"), jones("AAA")], [RIGHT_TREFOIL, LEFT_TREFOIL]);
    assert!(error("aaaa").contains("“DT:” or “braid:”"));
    assert!(notes("bbaaBA").contains("“braid:”"));
    assert!(error("σ1σ2^").starts_with("line 1, column 6: expected an exponent"));
    assert!(error("((σ1^1000)^1000)^1000").contains("limit of 100,000"));
}

#[test]
fn gauss_codes_without_signs() {
    assert_eq!(jones("O1U2O3U1O2U3"), RIGHT_TREFOIL);
    assert!(read("o1, u2, o3, u1, o2, u3").unwrap().mirror_was_chosen);
    assert!(is("O1U2 | U1O2", "L2a1"));
    assert!(error("O1O2U1U2").contains("no diagram in the plane"));
}

#[test]
fn signatures() {
    assert_eq!(link("eabcdbadcvbZa"), link("O1+U2+O3-U4-O2+U1+O4-U3-"));
    assert!(is("eabcdbadcvbZa", "4_1") && is("gabcdgaecfgbfdeLwto", "L6a4"));
    assert_eq!([jones("dabcabcv-"), jones("signature: dabcabcva")], [RIGHT_TREFOIL, LEFT_TREFOIL]);
    assert_eq!(link("signature: aa"), link("unlink"));
    assert_eq!(link("dabcabcv-cabcabjpa").components.len(), 4);
    assert!(error("signature: dabcabcv").contains("the input ends"));
}

#[test]
fn conways_notation() {
    for (symbol, name) in [
        ("2 1 1 2", "6_3"),
        ("[2112]", "6_3"),
        ("3,3,2", "8_5"),
        ("[211;3;2-]", "9_43"),
        ("21,21,2++", "10_78"),
        ("(21,2)(3,2-)", "10_150"),
        ("2 1, 2 1, 2-", "8_21"),
        ("11", "11a_367"),
        ("<11>", "11a_367"),
        ("2", "L2a1"),
        ("2,2,2", "L6a5"),
        ("-(2 1 1;2) 1 (2 1;2)", "12n_3"),
        ("(-2 1 1;2) 1 (2 1;2)", "12n_1"),
    ] {
        assert!(is(&format!("Conway: {symbol}"), name), "{symbol}");
    }
    assert_eq!(jones("Conway: 3"), LEFT_TREFOIL);
    assert_eq!(jones("Conway: 3,3,2"), jones("8_5"));
    assert_eq!(link("Conway: 0"), link("unlink"));
    assert!(notes("Conway: 21,3,2").contains("<21>"));
    assert!(error("Conway: .2.20").contains("polyhedra"));
    assert!(error("Conway: 3,,2").starts_with("line 1, column 11"));
    assert!(error("Conway: 2 999999").contains("limit of 100,000"));
    assert!(notes("[2 1 1 2]").contains("“Conway:”") && notes("4 2").contains("“Conway:”"));
    assert_eq!(link("[2 1 1 2]"), link("braid: 2 1 1 2"));
}

#[test]
fn pretzel_and_rational_links() {
    assert_eq!(jones("P(-2,3,7)"), jones("12n_242"));
    assert_eq!(link("pretzel knot (-2,3,7)"), link("P(-2,3,7)"));
    assert_eq!(jones("pretzel: -1 -1 -1"), RIGHT_TREFOIL);
    assert!(
        is("P(1,2,3)", "6_2") && is("rational: 27/10", "8_11") && is("rational: [3,2,1,2]", "8_11")
    );
    assert_eq!(jones("rational: -3/1"), LEFT_TREFOIL);
    assert_eq!(link("P(0,0,0)").components.len(), 3);
    assert!(error("rational: 6/4").contains("lowest terms"));
}

#[test]
fn grids_and_arc_presentations() {
    let marks = "grid: [[1,1],[1,3],[2,2],[2,4],[3,3],[3,5],[4,4],[4,7],[5,6],[5,8],[6,1],[6,7],[7,5],[7,8],[8,2],[8,6]]";
    assert_eq!(jones(marks), jones("6_2"));
    assert!(is("ArcPresentation[{5,2},{1,3},{2,4},{3,5},{4,1}]", "3_1"));
    assert!(is("grid: X=[0,1,2,3,4], O=[2,3,4,0,1]", "3_1"));
    assert_eq!(jones("grid: {{3, 6}, {2, 5}, {6, 4}, {1, 3}, {5, 2}, {4, 1}}"), jones("L4a1{1}"));
    assert!(
        error("grid: {5,2},{1,3},{2,4},{3,5},{4,2}")
            .starts_with("line 1, column 34: row 2 has more")
    );
}

#[test]
fn polygons_in_space() {
    assert_eq!(jones(&torus_curve(2.0, 3.0)), RIGHT_TREFOIL);
    assert_eq!(jones(&format!("x,y,z\n{}", torus_curve(3.0, 4.0))), jones("T(3,4)"));
    assert!(is(LATTICE_TREFOIL, "3_1"));
    let hopf = "0 0 0\n2 0 0\n2 2 0\n0 2 0\n0 0 0\n\n1 1 -1\n1 1 1\n5 1 1\n5 1 -1";
    assert!(is(hopf, "L2a1"));
    assert!(is(
        "[[[0,0,0],[2,0,0],[2,2,0],[0,2,0]], [[1,1,-1],[1,1,1],[5,1,1],[5,1,-1.0]]]",
        "L2a1"
    ));

    assert_eq!(link("0 0 0\n1 0 0\n0 1 0"), link("unknot"));
    for damaged in [
        "4 8 12\n2 14 6\n16 10 11",
        "1 -2 3\n-1 2 -3\n4 -4 5",
        "1 5 2\n3 1 4\n5 3 6",
        "0 2 1\n2 1 0\n1 0 2",
    ] {
        assert!(error(damaged).contains("“polygon:”"), "{damaged}");
    }

    // A projection with any tolerance would take these two heights for 0.
    let bow = |height| format!("polygon: 0 0 0\n2 2 0\n2 0 0\n0 2 {height}");
    assert_ne!(link(&bow("1e-99")).positive, link(&bow("-1e-99")).positive);
    assert!(error(&bow("0")).contains("meets the one from the corner on line 3"));
    assert!(error("0 0 0.5\n1 0 0\n1 1").starts_with("line 3, column 4"));
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn a_linear_map_keeps_a_polygons_knot_or_mirrors_it(rows in prop::array::uniform3(prop::array::uniform3(-2..3_i64))) {
        let [a, b, c] = rows;
        let determinant: i64 = (0..3).map(|i| a[i] * (b[(i + 1) % 3] * c[(i + 2) % 3] - b[(i + 2) % 3] * c[(i + 1) % 3])).sum();
        prop_assume!(determinant != 0);
        let mapped = |line: &str| {
            let corner: Vec<i64> = line.split(' ').map(|word| word.parse().unwrap()).collect();
            let [x, y, z] = rows.map(|row| (0..3).map(|i| row[i] * corner[i]).sum::<i64>());
            format!("{x} {y} {z}\n")
        };
        let polygon: String = LATTICE_TREFOIL.lines().map(mapped).collect();
        prop_assert_eq!(jones(&polygon), if determinant < 0 { RIGHT_TREFOIL } else { LEFT_TREFOIL });
    }
}
