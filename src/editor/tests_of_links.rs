use std::rc::Rc;

use super::gallery::variants;
use super::*;
use crate::link::Reidemeister;
use crate::notation::share;

fn with_a_third_move() -> Workspace {
    let mut editor = Editor::new(Document::default(), Notice::Hint(String::new()));
    editor.update(variants(Reidemeister::Three).next().unwrap().playing());
    editor.update(Action::Transport(Transport::Seek(5.0)));
    let growth = crate::moves::Growth::Loop { vertex: crate::VertexId(0), flow: 2 };
    editor.update(Action::Play(Choice::Inverse(growth)));
    editor.update(Action::Transport(Transport::Seek(5.0)));
    Workspace {
        title: "<b>III</b>".into(),
        hidden: Some(["group".into()].into()),
        ..editor.workspace()
    }
}

fn titles(workspace: &Workspace) -> Vec<String> {
    workspace
        .timeline
        .entries()
        .flat_map(|(_, entry)| &entry.steps)
        .map(|step| step.title())
        .collect()
}

#[test]
fn a_link_holds_the_drawing_the_timeline_and_the_panel() {
    let shared = with_a_third_move();
    let opened = Workspace::of_link(&shared.to_link().unwrap()).unwrap();
    assert_eq!(titles(&opened), ["R0⁻¹", "R3(a)⁻¹", "R3(b)", "R3(a)", "R0", "R1⁻¹"]);
    assert_eq!(
        (opened.timeline.position(), &opened.title, &opened.hidden),
        (5.0, &shared.title, &shared.hidden)
    );
    assert_eq!(opened.document.graph, shared.document.graph);
    assert_eq!(opened.document.diagram.gauss(), shared.document.diagram.gauss());
    let mut editor = Editor::new(Document::default(), Notice::Hint(String::new()));
    editor.update(Action::Begin(Rc::new(opened), Notice::Hint(String::new())));
    let pictures = [0.0, 2.5, 5.0].map(|position| {
        editor.update(Action::Transport(Transport::Seek(position)));
        editor.scene(Pane::Link)
    });
    assert!(pictures[0] != pictures[1] && pictures[1] != pictures[2]);
}

#[test]
fn every_example_survives_a_link_that_fits_a_qr_code() {
    for example in examples::EXAMPLES {
        let (document, link) =
            (example.document(), Workspace::from(example.document()).to_link().unwrap());
        assert!(link.len() < 2000, "{}: {}", example.id, link.len());
        assert_eq!(Workspace::of_link(&link).unwrap().document.graph, document.graph);
    }
}

#[test]
fn a_link_that_is_cut_anywhere_says_so_and_one_that_is_wrapped_opens() {
    let link = Workspace::from(examples::named("hopf").document()).to_link().unwrap();
    for end in 0..link.len() {
        assert!(Workspace::of_link(&link[..end]).unwrap_err().contains("cut short"), "{end}");
    }
    assert!(Workspace::of_link(&format!("{}\r\n> {}.", &link[..70], &link[70..])).is_ok());
    assert!(Workspace::of_link(&link.replacen('1', "2", 1)).unwrap_err().contains("newer"));
}

#[test]
fn a_forged_move_in_a_link_is_refused() {
    let json = share::unpack(&with_a_third_move().to_link().unwrap()).unwrap();
    let forged = share::pack(&json.replace("\"R3b\"", "\"R1\"")).unwrap();
    assert!(
        Workspace::of_link(&forged)
            .unwrap_err()
            .contains("move 1 of the link: The proof is rejected: step 3")
    );
}

#[test]
fn the_keyboard_selects_and_moves_a_vertex_and_swaps_a_crossing() {
    let mut editor =
        Editor::new(examples::named("trefoil-right").document(), Notice::Hint(String::new()));
    let start = editor.document().places["b"];
    for key in [Key::Next, Key::Next, Key::Press, Key::Nudge((1.0, 0.0).into())] {
        editor.update(Action::Key(Pane::Comte, key));
    }
    assert!(editor.document().places["b"].x > start.x);
    [Key::Next, Key::Press].into_iter().for_each(|key| editor.update(Action::Key(Pane::Link, key)));
    assert_eq!(crate::testing::delta_1(&editor.document().graph), "1");
}
