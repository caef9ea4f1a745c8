use super::standard_names;
use crate::link::of_comte::NoLink;
use crate::link::*;
use crate::testing::{Dice, graph, knot_table, link, random_link};

#[test]
fn virtual_crossings_make_any_code_planar() {
    let mut dice = Dice::new(1);
    for _ in 0..200 {
        let gauss = random_link(&mut dice, 10).gauss;
        let plane = gauss.planarized(100).unwrap();
        assert!(plane.is_planar());
        assert_eq!(plane.truncated(gauss.positive.len()), gauss);
        assert_eq!(plane == gauss, gauss.is_planar());
    }
}

#[test]
fn the_virtual_trefoil_and_hopf_link_take_one_virtual_crossing() {
    for gauss in ["O1-O2-U1-U2-", "O1+ | U1+"].map(link) {
        assert_eq!(gauss.planarized(1).unwrap().positive.len(), gauss.positive.len() + 1);
        assert_eq!(gauss.planarized(0), None);
    }
}

/// The paper's figure of a Gauss diagram and its comte, read counterclockwise from the top.
#[test]
fn the_papers_gauss_diagram_has_the_papers_comte() {
    let names = ["a", "b", "c"].map(String::from).to_vec();
    let comte = NamedLink { gauss: link("U1-O2+U3+O1-O3+U2+"), names }.comte();
    assert!(comte.is_same_up_to_order(&graph("b -c,-1-> a; b -c,1-> c; c -b,1-> a")), "{comte}");
}

#[test]
fn the_welded_move_keeps_the_comte_and_swapping_heads_does_not() {
    let (mut dice, mut welds) = (Dice::new(2), 0);
    for _ in 0..200 {
        let link = random_link(&mut dice, 6);
        let swaps = link.gauss.swaps(true).map(GaussEdit::Swap);
        let ends = link.gauss.components.iter().flatten();
        let slides = ends.flat_map(|&end| {
            link.gauss.gaps().into_iter().map(move |to| GaussEdit::MoveEnd { end, to })
        });
        for edit in swaps.chain(slides.filter(|&edit| link.gauss.is_welded_move(edit))) {
            assert_eq!(link.edited(edit).comte(), link.comte(), "{edit:?} in {link:?}");
            welds += 1;
        }
        assert!(
            link.gauss.swaps(false).all(|edge| !link.gauss.is_welded_move(GaussEdit::Swap(edge)))
        );
    }
    assert!(welds > 500);

    let gauss = link("U1+U2+O3+U3+O2+U4+O4+O1+");
    let before = NamedLink { names: standard_names(&gauss), gauss };
    let after = before.edited(GaussEdit::Swap(Edge { component: 0, index: 0 }));
    assert!(!after.comte().is_same_up_to_order(&before.comte()));
}

#[test]
fn each_edit_does_what_it_says() {
    let gauss = link("O1+U1+O2-U2-");
    let start = NamedLink { names: standard_names(&gauss), gauss };
    let gap = |index| Gap { component: 0, index };
    for (edit, code, arcs) in [
        (GaussEdit::AddCircle, "O1+U1+O2-U2- | ()", "abc"),
        (GaussEdit::FlipSign(0), "O1-U1-O2-U2-", "ab"),
        (GaussEdit::DeleteArrow(0), "O1-U1-", "b"),
        (GaussEdit::ReverseArrow(1), "O1+U1+U2-O2-", "ab"),
        (
            GaussEdit::AddArrow { tail: gap(1), head: gap(3), head_first: true },
            "O1+O3+U1+O2-U3+U2-",
            "abc",
        ),
        (
            GaussEdit::AddArrow { tail: gap(2), head: gap(2), head_first: true },
            "O1+U1+U3+O3+O2-U2-",
            "abc",
        ),
        (GaussEdit::Swap(Edge { component: 0, index: 1 }), "O1+O2-U1+U2-", "ab"),
        (
            GaussEdit::MoveEnd { end: Passage { crossing: 0, over: true }, to: gap(3) },
            "U1+O2-O1+U2-",
            "ab",
        ),
    ] {
        let edited = start.edited(edit);
        assert_eq!(
            (edited.gauss.renumbered(), edited.names.concat()),
            (link(code), arcs.into()),
            "{edit:?}"
        );
    }
}

#[test]
fn a_links_comte_gives_back_a_link_with_that_comte() {
    let mut dice = Dice::new(3);
    for _ in 0..100 {
        let comte = random_link(&mut dice, 8).comte();
        assert!(NamedLink::of_comte(&comte).unwrap().comte().is_same_up_to_order(&comte));
    }
    for (name, code) in knot_table() {
        assert!(NamedLink::of_comte(&graph(code)).unwrap().gauss.is_planar(), "{name}");
    }
}

#[test]
fn other_graphs_are_refused_with_the_reason() {
    let refusal = |text: &str| NamedLink::of_comte(&graph(text)).unwrap_err();
    assert_eq!(refusal("a -a-> a"), NoLink::Bare);
    assert!(refusal("a -a,-2-> a").to_string().contains("has flow −2"));
    assert!(matches!(refusal("a ~a,1~> a"), NoLink::SemiVirtual { .. }));
    assert!(refusal("a -a,1-> a; a -a,1-> a").to_string().contains("into a along 2 arrows"));
    assert!(matches!(refusal("a -a,1-> b"), NoLink::NoArc { .. }));
}
