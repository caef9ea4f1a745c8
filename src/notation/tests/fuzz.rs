//! Damaged codes give a sound link or an error inside the text, and never a panic.
//!
//! `COMTE_FUZZ_CASES` sets how many are tried.

use proptest::prelude::*;
use proptest::sample::{Index, select};

use super::links::{DOCUMENT, PLINK};
use crate::notation::{Format, Notation, Reading, Subject, read_as, signed_gauss, write};
use crate::testing::seeded;

const SEEDS: &[&str] = &[
    "",
    "a -c,1-> b; b ~a~> c",
    "PD[X[1,5,2,4], X[3,1,4,6], X[5,3,6,2]]",
    "[[1,2,3,4],[3,2,1,4]]",
    "4 6 2",
    "[{6, -8}, {-10, 12}, {-2, 4}]",
    "DT: [(4,6,2)], [0,0,1]",
    "DT: cacbca.001",
    "bbaaBA",
    "bca",
    "1 -2 3 -1 2 -3",
    "{{1, -2}, {2, -1}}",
    "[[[1,-2,3,-1,2,-3]],[1,1,1]]",
    "O1-O2-U1-U2- | ()",
    "+>1 -<2 +>3 -<1 +>2 -<3",
    "braid: 1 -2 1 -2",
    "BR[3, {1,-2,1,-2}]",
    "L6a4{0,1}",
    "mirror of T(3,-5)",
    "8₁₉",
    "3_1#K4a1",
    "Link[6, Alternating, 4]",
    "Link('DT: bca')",
    "X1524 X_{3,1,4,6} X5,3,6,2",
    r#"{"vertices":["a"],"arrows":[],"diagram":"()"}"#,
    "3_1 # m(4_1#-5_2*)",
    "sage: K = Link(PD[Xp[1,5,2,4], X[3,7,4,6], X[5,3,6,2], P[7,1], Loop[9]]);;",
    "K11n34: 4 6 2",
    "[[1,5,2,4],[4,6,3,1],[5,3,6,2]]",
    "1 5 2 4 +\n3 1 4 6 +\n5 3 6 2 +",
    "O1U2O3U1O2U3",
    "aBaB",
    "(σ₁ \\sigma_{2}^{-1})^2",
    "signature: cabcabjpdabcabcv-a",
    "Conway: (21,2+)-2(3,<2>-)",
    "P(-2,3,0)",
    "rational: 13/5",
    "grid: [[1,1],[1,3],[2,2],[2,4],[3,1],[3,3],[4,2],[4,4]]",
    "ArcPresentation[{5,2},{1,3},{2,4},{3,5},{4,1}]",
    "grid: X=[0,1,2], O=[1,2,0]",
    "0 0 0\n2 0 0\n2 2 0\n0 2 0\n\n1 1 -1\n1 1 1\n5 1 1e0",
    "G₂",
    PLINK,
    DOCUMENT,
];

const TABLES: &[&str] = &[
    "columns: [[0,2,1],[2,1,0],[1,0,2]]",
    "* | a b c\n--+------\na | a c b\nb | c b a\nc | b a c",
    ",1,0\n0,1,0\n1,1,0",
    r"\begin{array}{c|cc} ▷ & 1 & 2 \\ \hline 1 & 1 & 2 \\ 2 & 1 & 2 \end{array}",
    "rec(matrix := [ [ 1 .. 3 ], [ 1, 2 .. 3 ], [ 1 .. 3 ] ], size := 3);",
];

const PIECES: &str = "|0|1|2|4|-|-1|+|[|]|[]|(|)|{|}|,|;|:|.|_|^| |\n|\"|#|%|<|>|a|B|O|v|é|−|₂|DT|BR|X|*|!|m|=|/|σ|e|..|'|\
    2147483647|-2147483648|9223372036854775807|-9223372036854775808|\
    -999999999999999999999999999999999999999999";

const NOTATIONS: &[Notation] = {
    use Notation::*;
    &[
        Comte,
        Pd,
        Dt,
        Gauss,
        SignedGauss,
        Braid,
        Conway,
        Rational,
        Pretzel,
        Grid,
        Signature,
        Polygon,
        Name,
        Plink,
        Json,
    ]
};

fn damaged(seeds: &'static [&'static str]) -> impl Strategy<Value = String> {
    let pieces: Vec<&str> = PIECES.split('|').chain(["|"]).collect();
    let edits = prop::collection::vec((any::<Index>(), 0..3_usize, select(pieces)), 1..4);
    (select(seeds), edits).prop_map(|(seed, edits)| {
        let mut text: Vec<char> = seed.chars().collect();
        for (place, length, piece) in edits {
            let start = place.index(text.len() + 1);
            text.splice(start..text.len().min(start + length), piece.chars());
        }
        text.into_iter().collect()
    })
}

fn check(text: &str, notation: Option<Notation>) {
    match read_as(text, notation) {
        Err(error) => {
            let line = text.split('\n').nth(error.line - 1).unwrap();
            assert!(error.column <= line.chars().count() + 1);
        }
        Ok(reading) => {
            let Reading { graph, link, .. } = &reading;
            let subject = Subject { graph, link: link.as_ref() };
            for format in [Format::Comte, Format::Json] {
                let back = read_as(&write(format, subject).unwrap().text, None).unwrap();
                assert_eq!(
                    (back.graph.names(), back.graph.arrows()),
                    (graph.names(), graph.arrows())
                );
            }
            let Some(link) = link else { return };
            assert_eq!(reading.graph.check_balance(), Ok(()));
            let back = read_as(&signed_gauss::write(link), Some(Notation::SignedGauss)).unwrap();
            assert_eq!(back.link.as_ref(), Some(link));
            for written in
                [Format::Pd, Format::Dt, Format::Gauss].iter().flat_map(|&f| write(f, subject))
            {
                let back = read_as(&written.text, None).unwrap().link.unwrap();
                assert_eq!(back.positive.len(), link.positive.len());
            }
        }
    }
}

fn cases() -> u32 {
    std::env::var("COMTE_FUZZ_CASES").map_or(5000, |cases| cases.parse().unwrap())
}

proptest! {
    #![proptest_config(seeded(cases()))]

    #[test]
    fn lists_of_small_numbers(
        rows in prop::collection::vec(prop::collection::vec(-6..7_i8, 0..5), 1..4),
        notation in select(NOTATIONS),
    ) {
        for text in [format!("{rows:?}"), format!("{:?}", rows[0]), format!("[{:?}, {:?}]", &rows[1..], rows[0])] {
            check(&text, None);
            check(&text, Some(notation));
        }
    }

    #[test]
    fn polygons_on_a_small_lattice(corners in prop::collection::vec(prop::array::uniform3(0..4_u8), 3..9)) {
        let text = format!("polygon: {corners:?}");
        check(&text, None);
        prop_assert!(read_as(&text, None).map_or(true, |reading| reading.link.unwrap().is_planar()));
    }

    #[test]
    fn damaged_tables(text in damaged(TABLES)) {
        if let Err(error) = crate::read_target(&text) {
            prop_assert!(error.line <= text.split('\n').count());
        }
    }

    #[test]
    fn damaged_codes(text in damaged(SEEDS), notation in select(NOTATIONS)) {
        check(&text, None);
        check(&text, Some(notation));
    }
}
