use std::collections::BTreeSet;

use crate::Budget;
use crate::drawing::scene::{Ink, Shape};
use crate::editor::tests::*;
use crate::editor::*;
use crate::graph::VertexId;
use crate::notation::palette::Palette;
use crate::quandle::{Rack, Target};
use crate::query::colorings::Cocycles;
use crate::query::question::Question;
use crate::testing::graph;
use std::rc::Rc;

impl Editor {
    /// Does the part of the page, which computes what is asked for.
    fn turn(&mut self, action: ColorAction) {
        self.act(action);
        let Some(question) = self.coloring().and_then(|shown| shown.request.clone()) else {
            return;
        };
        let page = question.answer(&Budget::unlimited()).unwrap();
        self.act(ColorAction::Arrive(page));
    }

    fn color_by(&mut self, target: &str) {
        self.act(Action::ColorBy(Palette::read(target).unwrap()));
    }

    fn click_vertex(&mut self, vertex: usize) {
        self.drag(Pane::Comte, &[self.context().graph_figure().disc(VertexId(vertex)).center]);
    }

    fn weight(&self) -> String {
        self.coloring().unwrap().weight.as_ref().unwrap().to_string()
    }

    fn page(&self) -> [String; 2] {
        self.coloring().unwrap().page.clone().unwrap().map(|number| number.to_string())
    }
}

#[test]
fn the_pages_of_the_trefoil_weigh_what_its_state_sum_says() {
    let mut editor = editor_on("trefoil-right");
    editor.turn(ColorAction::Turn(None));
    assert_eq!(editor.weight(), "σ");
    let first = editor.page();
    let mut weights = Vec::new();
    for _ in 0..16 {
        editor.turn(ColorAction::Next);
        weights.push(editor.weight());
    }
    assert_eq!(editor.page(), first);
    assert_eq!(["1", "σ"].map(|w| weights.iter().filter(|&found| found == w).count()), [4, 12]);
    editor.turn(ColorAction::Turn(Some("1".into())));
    editor.turn(ColorAction::Previous);
    assert_eq!(editor.page(), ["16", "16"]);
    editor.turn(ColorAction::Turn(Some("17".into())));
    assert!(matches!(editor.notice(), Some(Notice::Refusal(_))));
}

#[test]
fn colors_given_by_hand_draw_objections_and_change_no_graph() {
    let mut editor = editor_on("trefoil-right");
    editor.color_by("dihedral:3");
    editor.turn(ColorAction::Blank);
    editor.click_vertex(0);
    editor.turn(ColorAction::Brush(1));
    (1..3).for_each(|vertex| editor.click_vertex(vertex));
    assert_eq!(editor.coloring().unwrap().objections.len(), 3);
    editor.click_vertex(2);
    editor.turn(ColorAction::FillIn);
    let shown = editor.coloring().unwrap();
    assert_eq!((shown.blanks(), shown.objections.len(), editor.can_undo()), (0, 0, false));
    let inks = editor.scene(Pane::Link).shapes.into_iter().map(|(shape, _)| match shape {
        Shape::Stroke { ink: Ink::Arc(index), .. } => Some(index),
        _ => None,
    });
    assert_eq!(inks.flatten().collect::<BTreeSet<_>>(), BTreeSet::from([0, 1, 2]));
}

#[test]
fn a_coloring_and_its_weight_outlive_reidemeister_moves() {
    let mut editor = editor_on("trefoil-right");
    editor.turn(ColorAction::Turn(None));
    for turn in 0..8 {
        let diagram = Rc::clone(&editor.document().diagram);
        let (center, strand) = (diagram.bounds().unwrap().center(), &diagram.strands()[0]);
        let from = strand[strand.len() * turn / 8];
        let way = (0..=40_u8).map(|k| from.lerp(center, f64::from(k) / 20.0));
        editor.drag(Pane::Link, &Vec::from_iter(way));
        editor.play_out();
        let shown = editor.coloring().unwrap();
        assert_eq!((shown.blanks(), &*editor.weight()), (0, "σ"), "{turn}");
    }
    assert!(editor.timeline().length() > 8.0);
    editor.act(Transport::Seek(0.0));
    assert_eq!(editor.document().graph.names().len(), 3);
    assert_eq!(editor.weight(), "σ");
}

#[test]
fn mirror_and_reverse_keeps_the_arrows_and_negates_the_flows() {
    for id in ["trefoil-right", "borromean", "g2"] {
        let mut editor = editor_on(id);
        let arrows = |editor: &Editor, sign: i64| -> BTreeSet<_> {
            let graph = &editor.document().graph;
            let named =
                |a: &crate::Arrow| (a.vertices().map(|v| graph.name(v).to_owned()), sign * a.flow);
            graph.arrows().iter().map(named).collect()
        };
        let (negated, bond) = (arrows(&editor, -1), editor.document().bond);
        editor.act(Command::MirrorAndReverse);
        assert_eq!((arrows(&editor, 1), editor.document().bond), (negated, bond), "{id}");
    }
}

#[test]
fn a_computed_cocycle_reads_back_whichever_way_its_quandle_was_written() {
    let octahedron = Target::octahedron();
    let table = |entry: fn(&Rack, u16, u16) -> u16| -> Vec<Vec<u16>> {
        (0..6).map(|x| (0..6).map(|y| entry(octahedron.rack().unwrap(), x, y)).collect()).collect()
    };
    let (rows, columns) = (table(Rack::act), table(|rack, x, y| rack.act(y, x)));
    let trefoil = crate::Comte::new(graph("a -c,1-> b; b -a,1-> c; c -b,1-> a")).unwrap();
    let sums = [format!("{rows:?}"), format!("{columns:?}")].map(|table| {
        let (palette, budget) = (Palette::read(&table).unwrap(), Budget::unlimited());
        let basis = Cocycles { palette: palette.clone(), modulus: 4.try_into().unwrap() }
            .answer(&budget)
            .unwrap();
        assert_eq!(basis.orders, [4]);
        let palette = palette.with_cocycle(&basis.tables[0], "4").unwrap();
        let stored: Palette =
            serde_json::from_str(&serde_json::to_string(&palette).unwrap()).unwrap();
        crate::invariants::state_sum(&trefoil, &stored.target, &budget)
            .unwrap()
            .unwrap()
            .to_string()
    });
    assert_eq!(sums[0], sums[1]);
    // The generators of ℤ/4 are the known cocycle and its inverse.
    assert!(["6 + 24*σ", "6 + 24*σ^3"].contains(&sums[0].as_str()), "{sums:?}");
}
