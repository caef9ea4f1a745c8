//! Random actions, in any order. `COMTE_CARELESS_ACTIONS` says how many.

use std::rc::Rc;

use kurbo::{Point, Size, Vec2};

use super::examples::EXAMPLES;
use super::*;
use crate::Budget;
use crate::drawing::link::isotopy::MoveRequest;
use crate::graph::{Arrow, VertexId};
use crate::link::GaussEdit;
use crate::notation::proof;
use crate::testing::{Dice, fingerprint};

/// Fewer than the history holds, so that undo reaches the start.
const ACTIONS_OF_A_WALK: usize = 250;
const TEXTS: [&str; 6] = ["", "5_2", "BR[3, {1, -2}]", "O1+ O2+ U1+ U2+", "a -b,1-> b", "[[1,"];

struct Walk {
    editor: Editor,
    dice: Dice,
    actions: usize,
}

impl Walk {
    fn act(&mut self, action: Action) {
        self.actions += 1;
        self.editor.update(action);
    }

    fn one_of<T: Clone>(&mut self, items: &[T]) -> Option<T> {
        (!items.is_empty()).then(|| items[self.dice.roll(0..items.len())].clone())
    }

    fn act_one_of(&mut self, actions: &[Action]) {
        self.one_of(actions).into_iter().for_each(|action| self.act(action));
    }

    fn coin(&mut self) -> bool {
        self.dice.roll(0..2) == 0
    }

    /// Most are on or near something.
    fn pixel(&mut self, pane: Pane) -> Point {
        let Document { diagram, places, .. } = self.editor.document();
        let (parts, spread): (Vec<Point>, f64) = match pane {
            Pane::Link => (diagram.strands().iter().flatten().copied().collect(), 1.0),
            Pane::Comte => (places.values().copied().collect(), 20.0),
            Pane::Gauss => {
                let figure = self.editor.gauss_figure();
                let ends = diagram.gauss().components.iter().flatten();
                (ends.map(|&end| figure.end(end)).collect(), 20.0)
            }
        };
        let anywhere = Point::new(self.dice.roll(-250.0..250.0), self.dice.roll(-250.0..250.0));
        let place = self.one_of(&parts).filter(|_| self.dice.roll(0..3) > 0).unwrap_or(anywhere);
        self.editor.camera(pane).to_pixels() * (place + Vec2::new(self.dice.roll(0.0..spread), 0.0))
    }

    /// Some gestures are left unfinished.
    fn point(&mut self, pane: Pane) {
        let (start, is_finger, shift) = (self.pixel(pane), self.coin(), self.coin());
        if self.dice.roll(0..8) > 0 {
            self.act(Action::Pointer(pane, Pointer::Down { at: start, is_finger }));
        }
        for stride in 0..self.dice.roll(-2..4) {
            let at = if stride == 2 { start } else { self.pixel(pane) };
            self.act(Action::Pointer(pane, Pointer::Move { at, shift }));
        }
        match self.dice.roll(0..10) {
            0 => {}
            1 => self.act(Action::Pointer(pane, Pointer::Cancel)),
            _ => self.act(Action::Pointer(pane, Pointer::Up)),
        }
    }

    fn offers(&mut self) -> Vec<Action> {
        let (offered, offers) = (self.editor.offered(), self.editor.offers());
        let choice = self.one_of(&offered);
        let mut actions = vec![Action::Preview(choice.clone())];
        actions.extend(choice.map(Action::Play));
        actions.extend(self.one_of(&offers.drafts).map(Action::Draft));
        let draft = self.editor.draft().map(|draft| Choice::Inverse(draft.growth.clone()));
        actions.extend(draft.map(Action::Play));
        if let Some(offer) = self.one_of(&self.editor.gauss_offers().all) {
            actions.extend([Action::Gauss(GaussAction::Mark(offer.arrows)), offer.action]);
        }
        let face = self.one_of(&self.editor.movable_faces());
        actions.push(Action::Tool(LinkTool::Mark(face.clone())));
        actions.extend(face.map(|face| Action::Reidemeister(MoveRequest::Across(face))));
        let (on_left, positive) = (self.coin(), self.coin());
        let kink = |at| Action::Reidemeister(MoveRequest::Kink { at, on_left, positive });
        actions.extend(self.editor.link_tools().picked.map(kink));
        actions
    }

    fn edits(&mut self) -> Vec<Action> {
        let Document { graph, diagram, .. } = self.editor.document().clone();
        let mut edits = vec![
            GraphEdit::Balance,
            GraphEdit::AddLoops,
            GraphEdit::AddVertex(None),
            GraphEdit::SetHasFlow(self.coin()),
        ];
        let vertices: Vec<VertexId> = graph.vertices().collect();
        if let [Some(a), Some(b), Some(c)] = [(); 3].map(|()| self.one_of(&vertices)) {
            let name = self.one_of(&["a", "e", "x'", "<b>"]).unwrap().into();
            edits.extend([GraphEdit::AddArrow(Arrow::new(a, b, c, 0)), GraphEdit::Rename(a, name)]);
        }
        if let Some((id, _)) = self.one_of(&Vec::from_iter(graph.arrows_by_id())) {
            let flow = self.one_of(&["1", "-2", "x", "9223372036854775807"]).unwrap();
            edits.push(GraphEdit::SetFlow(id, flow.into()));
        }
        let mut of_link = vec![LinkEdit::Mirror, LinkEdit::MakeAlternating, LinkEdit::CloseSketch];
        if let Some(Part::Strand(strand)) = self.editor.selection() {
            of_link.push(LinkEdit::Reverse(strand));
        }
        let mut actions = vec![Action::Rejoin, Action::MirrorAndReverse, Action::Delete];
        actions.extend(edits.into_iter().map(Action::EditGraph));
        actions.extend(of_link.into_iter().map(Action::EditLink));
        let mut of_gauss = vec![GaussEdit::AddCircle];
        if let Some(arrow) = self.one_of(&Vec::from_iter(0..diagram.gauss().positive.len())) {
            of_gauss.extend([GaussEdit::FlipSign(arrow), GaussEdit::ReverseArrow(arrow)]);
        }
        actions.extend(of_gauss.into_iter().map(|edit| Action::Gauss(GaussAction::Edit(edit))));
        actions.push(Action::Gauss(GaussAction::FromComte));
        actions
    }

    fn switches(&mut self, pane: Pane) -> Vec<Action> {
        let (on, size) = (self.coin(), self.dice.roll(1.0..900.0));
        let tools = [
            LinkTool::LightFaces(on),
            LinkTool::PullUnder(on),
            LinkTool::Virtual(on && self.coin()),
            LinkTool::Send(Errand::Push { over: on }),
            LinkTool::Send(Errand::MoveComponent),
        ];
        let views = [
            ViewChange::Fit,
            ViewChange::Zoom(None, self.dice.roll(0.5..2.0)),
            ViewChange::Pan(Vec2::new(size, -40.0)),
            ViewChange::Resize(Size::new(size + 100.0, 500.0)),
        ];
        let paints = [Paint::Turn(None), Paint::Next, Paint::Blank, Paint::FillIn, Paint::Stop];
        let quandle = self.one_of(&["dihedral:3", "tetrahedron"]).unwrap();
        let mut actions = vec![
            Action::Gauss(GaussAction::Show(on)),
            Action::ReduceMotion(on),
            Action::SetShift(self.dice.roll(-2..3_i64)),
            Action::ColorBy(Palette::read(quandle).ok().unwrap()),
            Action::Tidy(pane),
            Action::Untangle,
        ];
        actions.extend(tools.map(Action::Tool));
        actions.extend(views.map(|change| Action::View(pane, change)));
        actions.extend(paints.map(Action::Paint));
        actions
    }

    fn next(&mut self) {
        let pane = Pane::ALL[self.dice.roll(0..3_usize)];
        let actions = match self.dice.roll(0..40) {
            0..10 => return self.point(pane),
            10..18 => self.offers(),
            18..22 => self.edits(),
            22..27 => self.switches(pane),
            27..30 => vec![Action::Tick(self.dice.roll(0.0..0.6))],
            30..33 => vec![Action::Undo, Action::Undo, Action::Redo, Action::Escape],
            33..36 => {
                use Transport::*;
                let place = Seek(self.dice.roll(0.0..6.0));
                [place, StepBack, StepForward, PlayOrPause, PlayBackwards]
                    .map(Action::Transport)
                    .into()
            }
            36..39 => {
                let keys = [Key::Next, Key::Previous, Key::Press, Key::Nudge(Vec2::new(1.0, 0.0))];
                let pane = if pane == Pane::Gauss { Pane::Link } else { pane };
                keys.map(|key| Action::Key(pane, key)).into()
            }
            _ if self.coin() => vec![Editor::opening_text(self.one_of(&TEXTS).unwrap())],
            _ => vec![EXAMPLES[self.dice.roll(0..EXAMPLES.len())].opening()],
        };
        self.act_one_of(&actions);
        let request = self.editor.painting().and_then(|painting| painting.request.clone());
        if let Some(job) = request.filter(|_| self.coin()) {
            let answer =
                job.run(&self.editor.document().graph, &Budget::unlimited().capped(10_000));
            answer.into_iter().for_each(|values| self.act(Action::Paint(Paint::Arrive(values))));
        }
    }

    /// Nothing that is remembered differs from what would be computed now.
    fn check_freshness(&mut self) {
        let look = |editor: &Editor| (Pane::ALL.map(|pane| editor.scene(pane)), editor.offers());
        let remembered = look(&self.editor);
        self.editor.cache = Default::default();
        assert!(remembered == look(&self.editor), "a picture or an offer is stale");
        let Document { graph, diagram, bond, .. } = self.editor.document();
        if *bond == Bond::Follows && graph.has_flow() {
            assert_eq!(**graph, diagram.comte(), "the comte is not the diagram's");
        }
    }

    fn check_files(&self) {
        let document = self.editor.document();
        let restored = Document::restore(&document.save()).unwrap();
        assert_eq!((&restored.graph, &restored.diagram), (&document.graph, &document.diagram));
        if let Ok(link) = self.editor.workspace().to_link() {
            assert_eq!(Workspace::of_link(&link).unwrap().document.graph, document.graph);
        }
        if self.editor.timeline().length() > 0.0 {
            let claims = proof::read_claims(&proof::write(&self.editor.proof())).unwrap();
            claims.check(&Budget::unlimited()).unwrap();
        }
    }
}

fn walk(seed: u64) -> usize {
    let start = EXAMPLES[seed as usize % EXAMPLES.len()].document();
    let editor = Editor::new(start.clone(), Notice::Hint(String::new()));
    let mut walk = Walk { editor, dice: Dice::new(seed), actions: 0 };
    let mut file_check = 0;
    while walk.actions < ACTIONS_OF_A_WALK {
        let (before, edits) = (Rc::clone(&walk.editor.document().graph), walk.editor.edits());
        walk.next();
        walk.check_freshness();
        // The panel marks its values as unchanged unless the count of edits has gone up.
        let after = &walk.editor.document().graph;
        if walk.editor.edits() == edits && *after != before && after.arrows().len() < 40 {
            let with_flow = |graph: &crate::Graph| {
                let mut graph = graph.clone();
                graph.set_has_flow(true);
                fingerprint(&graph)
            };
            assert_eq!(with_flow(&before), with_flow(after), "{before} became {after} unannounced");
        }
        if walk.actions >= file_check {
            file_check += 50;
            walk.check_files();
        }
    }
    while walk.editor.can_undo() {
        walk.editor.update(Action::Undo);
    }
    assert!(*walk.editor.document() == start, "undo does not lead back to the start");
    walk.actions
}

#[test]
fn careless_use_breaks_nothing_and_is_undone_to_the_start() {
    let wanted = std::env::var("COMTE_CARELESS_ACTIONS").map_or(5000, |text| text.parse().unwrap());
    let (mut actions, mut failed) = (0, Vec::new());
    for seed in 0.. {
        match std::panic::catch_unwind(|| walk(seed)) {
            Ok(count) => actions += count,
            Err(_) => failed.push(seed),
        }
        if actions >= wanted || failed.len() > 20 {
            break;
        }
    }
    assert!(failed.is_empty(), "the walks with the seeds {failed:?} failed");
}
