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
    PLINK,
    DOCUMENT,
];

const PIECES: &str = "|0|1|2|4|-|-1|+|[|]|[]|(|)|{|}|,|;|:|.|_|^| |\n|\"|#|%|<|>|a|B|O|v|é|−|₂|DT|BR|X|\
    2147483647|-2147483648|9223372036854775807|-9223372036854775808|\
    -999999999999999999999999999999999999999999";

const NOTATIONS: &[Notation] = {
    use Notation::*;
    &[Comte, Pd, Dt, Gauss, SignedGauss, Braid, Name, Plink, Json]
};

fn damaged() -> impl Strategy<Value = String> {
    let pieces: Vec<&str> = PIECES.split('|').chain(["|"]).collect();
    let edits = prop::collection::vec((any::<Index>(), 0..3_usize, select(pieces)), 1..4);
    (select(SEEDS), edits).prop_map(|(seed, edits)| {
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
    fn damaged_codes(text in damaged(), notation in select(NOTATIONS)) {
        check(&text, None);
        check(&text, Some(notation));
    }
}
