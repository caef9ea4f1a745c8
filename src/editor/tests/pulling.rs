//! Pulls as the page delivers them: a move of the pointer, and then a frame.

use kurbo::{Affine, Point, Size, Vec2};

use super::{editor_of, editor_on, opened};
use crate::drawing::curve;
use crate::drawing::document::{Bond, Document};
use crate::drawing::link::Diagram;
use crate::editor::{
    Action, Command, Editor, GraphEdit, Notice, Pane, Pointer, Transport, ViewChange,
};

const FRAME: f64 = 1.0 / 60.0;

impl Editor {
    /// The hand is still down afterwards.
    fn pull(&mut self, path: &[Point], frames: usize) {
        let to_pixels = self.camera(Pane::Link).to_pixels();
        self.act(Action::Pointer(
            Pane::Link,
            Pointer::Down { at: to_pixels * path[0], is_finger: false },
        ));
        for place in curve::divided(path, frames) {
            self.act(Action::Pointer(
                Pane::Link,
                Pointer::Move { at: to_pixels * place, shift: false },
            ));
            self.act(Action::Tick(FRAME));
        }
    }

    fn release(&mut self) {
        self.act(Action::Pointer(Pane::Link, Pointer::Up));
    }

    fn wait(&mut self, seconds: f64) {
        (0..(seconds / FRAME) as usize).for_each(|_| self.act(Action::Tick(FRAME)));
    }

    fn top(&self) -> Point {
        let points = self.document().diagram.strands().iter().flatten();
        *points.min_by(|a, b| a.y.total_cmp(&b.y)).unwrap()
    }

    fn is_all_in_view(&self) -> bool {
        let picture = self.picture();
        let canvas = |pane| self.camera(pane).size.to_rect();
        picture.strands.iter().flatten().all(|&at| canvas(Pane::Link).contains(at))
            && picture.vertices.iter().all(|(_, at, _)| canvas(Pane::Comte).contains(*at))
    }
}

#[test]
fn every_pull_of_a_lobe_across_the_trefoil_makes_a_move() {
    for (lobe, aside, frames) in
        [(0, 0.0, 60), (0, 100.0, 5), (1, -100.0, 30), (1, 0.0, 5), (2, 100.0, 30)]
    {
        let mut editor = editor_on("trefoil-right");
        let turn = Affine::rotate(f64::from(lobe) * std::f64::consts::TAU / 3.0);
        editor.pull(&[turn * editor.top(), turn * Point::new(aside, 120.0)], frames);
        editor.release();
        assert!(editor.timeline().length() > 0.0, "{lobe} {aside}");
        assert!(!matches!(editor.notice(), Some(Notice::Refusal(_))));
    }
}

#[test]
fn after_a_flick_the_comte_is_the_diagrams_at_once_and_all_rests_within_a_second() {
    let mut editor = editor_on("trefoil-right");
    editor.pull(&[editor.top(), Point::new(20.0, 260.0)], 3);
    editor.release();
    editor.wait(0.3);
    let shown = Vec::from_iter(editor.picture().vertices.into_iter().map(|(name, ..)| name));
    assert!(shown.len() > 5 && shown == editor.shown_diagram().names());

    editor.wait(0.7);
    assert!(!editor.is_animating() && editor.is_all_in_view());
    editor.act(Command::Undo);
    assert_eq!((editor.document().graph.arrows().len(), editor.can_undo()), (3, false));
}

#[test]
fn a_wobble_across_a_strand_is_not_recorded_and_a_visit_is() {
    for (depth, entries) in [(8.0, 0), (60.0, 4)] {
        let ring =
            |x| curve::sampled(6.0, |angle| Point::new(x, 0.0) + Vec2::from_angle(angle) * 100.0);
        let rings = Diagram::alternating(vec![ring(-130.0), ring(130.0)]).unwrap();
        let mut editor = editor_of(Document::of_diagram(rings));
        let [own, inside, outside] = [-30.0, 30.0 + depth, 10.0].map(|x| Point::new(x, 0.0));

        editor.pull(&[own, inside, outside, inside], 60);
        assert_eq!(editor.document().graph.arrows().len(), 2);
        for place in curve::divided(&[inside, outside], 20) {
            let at = editor.camera(Pane::Link).to_pixels() * place;
            editor.act(Action::Pointer(Pane::Link, Pointer::Move { at, shift: false }));
        }
        editor.release();
        editor.play_out();
        assert_eq!(
            (editor.document().graph.arrows().len(), editor.timeline().entries().count()),
            (0, entries)
        );
    }
}

#[test]
fn a_near_miss_lights_the_strand_and_takes_it_and_a_far_one_leaves_nothing() {
    let mut editor = editor_on("trefoil-right");
    let near = editor.top() - Vec2::new(0.0, 20.0 / editor.camera(Pane::Link).scale);
    let unlit = editor.scene(Pane::Link);
    let at = editor.camera(Pane::Link).to_pixels() * near;
    editor.act(Action::Pointer(Pane::Link, Pointer::Move { at, shift: false }));
    assert_ne!(editor.scene(Pane::Link), unlit);

    editor.pull(&[Point::new(-150.0, -170.0), Point::new(-20.0, 0.0)], 10);
    editor.release();
    assert!(editor.document().sketch.is_empty() && !editor.can_undo());

    editor.pull(&[near, Point::ZERO], 10);
    assert!(editor.timeline().length() > 0.0);
}

#[test]
fn tidying_is_seen_to_happen_is_undone_as_one_and_leaves_a_detached_comte_alone() {
    let mut editor = editor_on("figure-eight");
    editor.act(GraphEdit::AddVertex(None));
    let before = editor.document().clone();
    editor.act(Action::TidyDiagram);
    editor.wait(0.2);
    let halfway = editor.document().diagram.clone();
    editor.play_out();

    let after = editor.document();
    assert!(halfway != before.diagram && halfway != after.diagram);
    assert_eq!((&after.graph, after.bond), (&before.graph, Bond::Detached));
    editor.act(Command::Undo);
    assert_eq!(editor.document(), &before);
}

#[test]
fn the_view_follows_simplify_and_its_replay() {
    let mut editor = opened("braid: 1 2 -1 2 1 -2 -2 3 -3 1 -1");
    Pane::ALL.into_iter().for_each(|pane| {
        editor.act(Action::View(pane, ViewChange::Resize(Size::new(500.0, 370.0))))
    });
    editor.act(Action::Untangle);
    editor.play_out();
    assert!(editor.timeline().length() > 0.0 && editor.is_all_in_view());

    editor.act(Transport::Seek(0.0));
    editor.play_out();
    assert!(editor.is_all_in_view());
}
