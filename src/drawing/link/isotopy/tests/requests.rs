use std::collections::BTreeMap;

use kurbo::Point;

use super::{pulled, random_spot, starts};
use crate::drawing::link::Diagram;
use crate::drawing::link::isotopy::{MoveRequest, Pass, Refusal};
use crate::link::Site;
use crate::testing::{Dice, check_steps, random_link};

#[test]
fn every_move_of_a_gauss_diagram_or_a_virtual_face_is_played() {
    let (mut dice, mut kinds) = (Dice::new(11), BTreeMap::new());
    for _ in 0..30 {
        let mut diagram = Diagram::of_named_link(&random_link(&mut dice, 4)).unwrap();
        let from = diagram.shadow().point(random_spot(&diagram, &mut dice));
        diagram = pulled(&diagram, &[from, Point::ZERO], Pass::Virtually, 30).diagram;
        let gauss = diagram.gauss();
        let moves = gauss.simplifying_moves().chain(gauss.adding_moves().last());
        let welds = gauss
            .swaps(true)
            .take(1)
            .map(|edge| MoveRequest::Weld(crate::link::GaussEdit::Swap(edge)));
        let faces = diagram.movable_faces().into_iter().filter(|face| face.is_virtual);
        for request in moves
            .map(|made| MoveRequest::Gauss(made.into()))
            .chain(welds)
            .chain(faces.map(MoveRequest::Across))
        {
            let played = diagram.play_move(&request, 1.0).unwrap();
            check_steps(
                &diagram.comte(),
                &played.event.steps,
                &played.frames.last().unwrap().comte(),
            );
            *kinds.entry(played.event.kind).or_insert(0) += 1;
        }
    }
    assert!(kinds.len() >= 5, "{kinds:?}");
}

#[test]
fn every_request_is_played_as_one_move_however_cramped() {
    let (mut dice, mut played_kinds, mut no_room) = (Dice::new(8), BTreeMap::new(), 0);
    for start in starts().iter().cycle().take(30) {
        let mut diagram = start.clone();
        for _ in 0..14 {
            let (faces, at) = (diagram.movable_faces(), random_spot(&diagram, &mut dice));
            let [first, second] = dice.roll(proptest::arbitrary::any::<[bool; 2]>());
            let request = match dice.roll(0..8) {
                0 => MoveRequest::Kink { at, on_left: first, positive: second },
                4.. if !faces.is_empty() => {
                    MoveRequest::Across(faces[dice.roll(0..faces.len())].clone())
                }
                _ => MoveRequest::Push {
                    from: at,
                    to: random_spot(&diagram, &mut dice),
                    over: first,
                },
            };
            let mut played = match diagram.play_move(&request, 1.0) {
                Ok(played) => played,
                Err(refusal) => {
                    no_room += usize::from(refusal == Refusal::NoRoom);
                    continue;
                }
            };
            let after = played.frames.pop().unwrap();
            check_steps(&diagram.comte(), &played.event.steps, &after.comte());
            if let MoveRequest::Kink { positive, .. } = request {
                let writhe = |diagram: &Diagram| {
                    diagram.comte().arrows().iter().map(|arrow| arrow.flow).sum::<i64>()
                };
                assert_eq!(writhe(&after) - writhe(&diagram), if positive { 1 } else { -1 });
            }
            *played_kinds.entry((played.event.kind, played.event.adds())).or_insert(0) += 1;
            diagram = after;
        }
    }
    assert!(
        played_kinds.len() == 5 && played_kinds.values().all(|&count| count >= 15),
        "{played_kinds:?}"
    );
    assert!(no_room == 0, "{no_room} requests found no room, against {played_kinds:?}");
}

#[test]
fn a_move_of_a_classical_gauss_diagram_is_seen_to_happen() {
    let mut dice = Dice::new(13);
    let (mut count, mut jumps) = (0, Vec::new());
    for start in starts() {
        let from = start.shadow().point(random_spot(&start, &mut dice));
        let across = from.lerp(start.bounds().unwrap().center(), 2.6);
        let diagram = pulled(&start, &[from, across], Pass::Over, 60).diagram;
        let gauss = diagram.gauss();
        for made in gauss.simplifying_moves().chain(gauss.adding_moves().step_by(23)) {
            // A push of an edge across itself has no two places to name.
            if let Site::Bigon { over, under } = made.site
                && made.adds
                && over.component == under.component
                && over.index.abs_diff(under.index) == 2
            {
                continue;
            }
            let site = (made.site, made.adds);
            let played = diagram.play_move(&MoveRequest::Gauss(made.into()), 1.0).unwrap();
            check_steps(
                &diagram.comte(),
                &played.event.steps,
                &played.frames.last().unwrap().comte(),
            );
            count += 1;
            jumps.extend((played.frames.len() < 10).then_some(site));
        }
    }
    assert!(count > 30 && jumps.is_empty(), "of {count}: {jumps:?}");
}
