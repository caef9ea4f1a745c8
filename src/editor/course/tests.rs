use std::rc::Rc;

use super::*;
use crate::editor::{Action, Choice, Document, Editor, Notice, Workspace};
use crate::invariants::ColoringList;
use crate::moves::{Growth, find_with_halves};
use crate::testing::graph;

fn lessons() -> Vec<String> {
    let files = std::fs::read_dir("static/lessons").unwrap();
    files.map(|file| std::fs::read_to_string(file.unwrap().path()).unwrap()).collect()
}

fn begun(workspace: Workspace) -> Editor {
    let mut editor = Editor::new(Document::default(), Notice::Hint(String::new()));
    editor.update(Action::Begin(Rc::new(workspace), Notice::Hint(String::new())));
    editor
}

#[test]
fn no_step_of_a_lesson_is_done_before_the_student_starts() {
    assert!(lessons().len() >= 10);
    for text in lessons() {
        let lesson = Lesson::read(&text).unwrap();
        for step in &lesson.steps {
            let document = step.document().unwrap_or_default();
            let work = Workspace { palette: step.palette.clone(), ..document.into() };
            assert!(!step.is_done(&work, ""), "{}: {}", lesson.title, step.task);
        }
    }
}

#[test]
fn a_lesson_reads_the_same_however_it_was_saved() {
    let text = &lessons()[0];
    let clean = Lesson::read(text).unwrap();
    for untidy in [
        format!("\u{feff}{}", text.replace('\n', " \r\n\r\n")),
        text.replace('\n', "\r"),
        text.replace("check: ", "Check :\u{a0}"),
    ] {
        assert_eq!(Lesson::read(&untidy).unwrap(), clean);
    }
}

#[test]
fn a_bad_lesson_is_refused_with_its_line() {
    for (text, line, words) in [
        ("Flows", 1, "title"),
        ("# A\n\nwords", 3, "##"),
        ("# A\n##\nopen: a -> b", 3, "expected"),
        ("# A\n##\ncheck: move R7", 3, "R0, R1"),
        ("# A\n##\ntask: Do it.\nchek: coloring", 2, "check:"),
    ] {
        let error = Lesson::read(text).unwrap_err();
        assert!(error.line == line && error.cause.contains(words), "{error}");
    }
}

#[test]
fn terms_are_marked_once_and_as_whole_words() {
    let pieces =
        glossary::marked("A q-graph has a flow, and $flow$ overflows a flow. A linking number.");
    let terms: Vec<&str> =
        pieces.iter().filter(|piece| piece.1.is_some()).map(|piece| piece.0).collect();
    assert_eq!(terms, ["q-graph", "flow", "linking number"]);
}

/// Tries every move that removes an arrow or closes a square, and a few that add one.
fn some_moves_reach(editor: &mut Editor, exercise: &Exercise, left: usize) -> bool {
    if exercise.grade(&editor.workspace()).is_ok() {
        return true;
    }
    let graph = editor.document().graph.clone();
    let forward = find_with_halves(&graph, 1).map(Choice::Forward);
    let sides = crate::moves::missing_sides(&graph, 50).into_iter();
    let loops = graph.vertices().map(|vertex| Growth::Loop { vertex, flow: 1 });
    left > 0
        && forward.chain(sides.chain(loops).map(Choice::Inverse)).any(|choice| {
            let before = editor.workspace();
            editor.update(Action::Play(choice));
            editor.update(Action::Transport(crate::editor::Transport::Seek(f64::MAX)));
            some_moves_reach(editor, exercise, left - 1) || {
                *editor = begun(before);
                false
            }
        })
}

#[test]
fn every_generated_exercise_starts_unsolved_and_can_be_solved() {
    for (task, seed) in Task::ALL.into_iter().flat_map(|task| (0..6).map(move |seed| (task, seed)))
    {
        let start = Workspace::of_link(&task.generate(seed).to_link().unwrap()).unwrap();
        let exercise = start.exercise.clone().unwrap();
        assert_eq!(exercise.mark(), task.generate(seed).exercise.unwrap().mark());
        assert!(exercise.grade(&start).is_err(), "{exercise:?}");
        let with =
            |graph| Workspace { document: start.document.with_graph(graph), ..start.clone() };
        let mut answers = (0..8).map(|answer| Workspace { answer: Some(answer), ..start.clone() });
        let solution = match task {
            Task::Draw => with(start.document.diagram.comte()),
            Task::Flow => with(
                exercise
                    .given
                    .balanced(|id| exercise.given.arrow(id).flow != 0)
                    .unwrap()
                    .graph()
                    .clone(),
            ),
            Task::Name | Task::Tell => answers.find(|work| exercise.grade(work).is_ok()).unwrap(),
            Task::Color => {
                let (target, budget) = (&exercise.palette.target, Budget::unlimited());
                let list = ColoringList::new(&exercise.given, target, &budget).unwrap();
                let colors =
                    list.nth(list.first_varied(target, &budget).unwrap().unwrap(), &budget);
                Workspace {
                    colors: colors.unwrap().into_iter().map(Some).collect(),
                    ..start.clone()
                }
            }
            Task::Reach => {
                let mut editor = begun(start.clone());
                assert!(some_moves_reach(&mut editor, &exercise, exercise.moves), "{exercise:?}");
                editor.workspace()
            }
        };
        let handed_in = Workspace::of_link(&solution.to_link().unwrap()).unwrap();
        assert!(exercise.grade(&handed_in).is_ok(), "{exercise:?}");
    }
}

#[test]
fn a_wrong_drawing_is_told_what_is_wrong() {
    let screen = Workspace::from(crate::editor::examples::named("trefoil-right").document());
    let exercise = Task::Draw.set(&screen, "", Graph::default()).unwrap().exercise.unwrap();
    let grade = |text| exercise.grade(&Document::default().with_graph(graph(text)).into());
    assert!(grade("x -z,1-> y; y -x,1-> z; z -y,1-> x").is_ok());
    for (text, words) in [
        ("a; b", "number of arcs is 3"),
        ("a -c-> b", "number of crossings is 3"),
        ("a -c,-1-> b; b -a,-1-> c; c -b,-1-> a", "its flow is not"),
        ("a -c,1-> b; b -b,1-> c; c -b,1-> a", "$a$ is on top of $b$ and $c$"),
    ] {
        assert!(grade(text).unwrap_err().contains(words), "{text}");
    }
}

#[test]
fn an_exercise_is_not_done_by_a_button() {
    let start = Task::Draw.generate(1);
    let mut editor = begun(start.clone());
    for action in
        [Action::Rejoin, Action::EditLink(crate::editor::LinkEdit::Mirror), Action::Untangle]
    {
        editor.update(action);
        assert_eq!(editor.document(), &start.document);
    }
}
