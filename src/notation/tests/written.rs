//! Writing codes and graphs.

use proptest::prelude::*;

use crate::Graph;
use crate::link::GaussDiagram;
use crate::notation::{Format, Subject, WriteError, Written, planar, write};
use crate::read;
use crate::table::tests::{braid_words, closure, facts, link, virtual_links};
use crate::testing::{graph, seeded};

fn of_link(link: &GaussDiagram, format: Format) -> Result<Written, WriteError> {
    write(format, Subject { graph: &Graph::default(), link: Some(link) })
}

fn converted(code: &str, format: Format) -> Result<Written, WriteError> {
    let reading = read(code).unwrap();
    write(format, Subject { graph: &reading.graph, link: reading.link.as_ref() })
}

fn text(code: &str, format: Format) -> String {
    converted(code, format).unwrap().text.trim_end().to_owned()
}

/// For each passage, its level and where the other passage of its crossing is.
fn pattern(link: &GaussDiagram) -> Vec<Vec<(usize, bool)>> {
    let passages = |passages: &Vec<crate::link::Passage>| {
        passages.iter().map(|p| (p.crossing, p.over)).collect()
    };
    link.renumbered().components.iter().map(passages).collect()
}

#[test]
fn knots_are_written_as_knotinfo_has_them() {
    for facts in facts().filter(|facts| !facts.name.starts_with('L')) {
        let sorted = |code: &str| {
            let mut crossings: Vec<[u8; 4]> = serde_json::from_str(code).unwrap();
            crossings.sort();
            crossings
        };
        assert_eq!(sorted(&text(facts.name, Format::Pd)), sorted(facts.pd));
        for (code, format) in [(facts.dt, Format::Dt), (facts.gauss, Format::Gauss)] {
            let numbers = |code: &str| code.trim_matches(['[', ']']).replace(',', " ");
            assert_eq!(numbers(&text(code, format)), numbers(code));
        }
    }
}

#[test]
fn a_knot_with_a_positive_crossing_reads_back_as_the_same_mirror_image() {
    let signs = |code: &str| link(code).positive.iter().filter(|&&positive| positive).count();
    for facts in facts().filter(|facts| !facts.name.starts_with('L')) {
        for name in [facts.name, &format!("mirror of {}", facts.name)] {
            for format in [Format::Dt, Format::Gauss] {
                assert!(signs(name) == 0 || signs(&text(name, format)) == signs(name), "{name}");
            }
        }
    }
}

#[test]
fn links_are_written_in_brackets() {
    assert_eq!(text("[{4}, {2}]", Format::Dt), "DT: [(4,),(2,)]");
    assert_eq!(text("[{6, -8}, {-10, 12}, {-2, 4}]", Format::Dt), "DT: [(6,-8),(-10,12),(-2,4)]");
    assert_eq!(text("BR[3,{1,1}]", Format::Gauss), "{{1, -2}, {-1, 2}, {}}");
}

#[test]
fn what_a_format_loses_is_said() {
    let notes = |code, format| converted(code, format).unwrap().notes.join(" ");
    assert!(notes("BR[8,{1}]", Format::Pd).contains("no crossings: 6 are left out"));
    assert!(notes("BR[2,{}]", Format::Dt).contains("no crossings: 1 is left out"));
    assert!(notes("virtual trefoil", Format::Pd).contains("virtual crossings"));
    assert!(notes("BR[2,{1,-1}]", Format::Pd).contains("direction"));
    assert!(notes("3_1", Format::Dt).contains("mirror image"));
    assert!(notes("square knot", Format::Gauss).contains("2 summands"));
    assert!(notes("3_1", Format::Comte).contains("Only the comte"));
    assert!(notes("3_1", Format::Gap).contains("Only the group"));
    for (code, format) in
        [("[]", Format::Pd), ("[]", Format::Dt), ("3_1", Format::Pd), ("a -a-> a", Format::Comte)]
    {
        assert_eq!(notes(code, format), "");
    }
    // The second has the passages of the classical trefoil, and would read back as that.
    for code in ["virtual trefoil", "O1+U2+O3-U1+O2+U3-"] {
        for format in [Format::Dt, Format::Gauss] {
            assert!(converted(code, format).unwrap_err().to_string().contains("virtual"));
        }
    }
    assert!(converted("a -a-> a", Format::Pd).unwrap_err().to_string().contains("not a graph"));
}

#[test]
fn a_vertex_with_the_name_of_a_knot_reads_back_as_a_vertex() {
    for code in ["4_1;", "bca;", "2;", "trefoil;", "DT2;"] {
        assert_eq!(graph(&text(code, Format::Comte)), graph(code));
    }
}

#[test]
fn json_keeps_the_diagram_unless_the_graph_was_edited() {
    for code in ["[]", "L6a4", "BR[3,{1}]", "virtual trefoil", "a -b,2-> a"] {
        let [original, back] = [code, &text(code, Format::Json)].map(|text| read(text).unwrap());
        assert_eq!((back.graph, back.link), (original.graph, original.link));
    }
    let json = text("3_1", Format::Json);
    assert_eq!(link(&json.replace('}', ",\n},").replace(",,", ",")), link("3_1"));
    let renamed = read(&json.replace("\"a\"", "\"β\"")).unwrap();
    assert_eq!((&*renamed.graph.names()[0], renamed.link), ("β", Some(link("3_1"))));
    let edited = read(&json.replace(":1", ":2")).unwrap();
    assert!(edited.link.is_none() && edited.notes[0].contains("not that diagram's comte"));
}

#[test]
fn graphviz_gets_quoted_names() {
    assert_eq!(
        text("node ~β',-2~> node", Format::Dot),
        "digraph {\n  node [shape=circle];\n  \"node\";\n  \"β'\";\n  \
         \"node\" -> \"node\" [label=\"β', -2\", style=dashed];\n}"
    );
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn pd_and_signed_gauss_codes_read_back(original in virtual_links(6)) {
        let signed = of_link(&original, Format::SignedGauss).unwrap();
        prop_assert_eq!(&link(&signed.text), &original);
        let pd = of_link(&original, Format::Pd).unwrap();
        if pd.notes.iter().all(|note| note.contains("virtual")) {
            prop_assert_eq!(link(&pd.text), original);
        }
    }

    #[test]
    fn dt_and_gauss_codes_read_back_up_to_signs(word in braid_words(14)) {
        let mut original = planar::restarted(&closure(&word), true);
        let gauss = of_link(&original, Format::Gauss).unwrap().text;
        prop_assert_eq!(pattern(&link(&gauss)), pattern(&original));

        // A DT code may start each component one passage later.
        original.components.retain(|passages| !passages.is_empty());
        let back = pattern(&link(&of_link(&original, Format::Dt).unwrap().text));
        let fits = (0..1 << original.components.len()).any(|shifts| {
            let mut shifted = original.clone();
            shifted.components.iter_mut().zip(0..).for_each(|(c, k)| c.rotate_left(shifts >> k & 1));
            pattern(&shifted) == back
        });
        prop_assert!(fits);
    }
}
