use std::collections::BTreeMap;

use kurbo::{Point, Vec2};

use super::*;
use crate::drawing::link::STEP;
use crate::drawing::link::faces::Obstacle;
use crate::graph::Graph;
use crate::moves::Step;
use crate::testing::{Dice, check_steps, fingerprint, knot_table, random_link};

fn circle(x: f64, y: f64, radius: f64) -> Vec<Point> {
    curve::sampled(STEP, |angle| Point::new(x, y) + Vec2::from_angle(angle) * radius)
}

fn starts() -> Vec<Diagram> {
    let knots = knot_table().filter(|(name, _)| ["3_1", "4_1", "8_19"].contains(name));
    let knots = knots
        .map(|(_, code)| Diagram::laid_out(&crate::read(code).unwrap().link.unwrap()).unwrap());
    let rings = [(0.0, -50.0), (-55.0, 40.0), (55.0, 40.0)].map(|(x, y)| circle(x, y, 85.0));
    knots
        .chain([1, 2, 3].map(|count| Diagram::alternating(rings[..count].to_vec()).unwrap()))
        .collect()
}

fn random_spot(diagram: &Diagram, dice: &mut Dice) -> Spot {
    let strand = dice.roll(0..diagram.strands().len());
    Spot { strand, along: dice.roll(0.0..diagram.strands()[strand].len() as f64) }
}

/// Drags in runs of five from each start, and returns how often each kind of move was made.
fn random_drags(
    seed: u64,
    drags: usize,
    starts: &[Diagram],
    passes: &[Pass],
) -> BTreeMap<(LinkMove, bool), usize> {
    let (mut dice, mut counts) = (Dice::new(seed), BTreeMap::new());
    for start in starts.iter().cycle().take(drags / 5) {
        let (mut diagram, mut steps): (Diagram, Vec<Step>) = (start.clone(), Vec::new());
        for _ in 0..5 {
            let mut pull = Pull::new(random_spot(&diagram, &mut dice), dice.roll(0.8..1.6));
            let pass = passes[dice.roll(0..passes.len())];
            // Each leg is one jump of the pointer, as in a very fast drag.
            for _ in 0..2 {
                let target = pull.hand(&diagram)
                    + Vec2::new(dice.roll(-110.0..110.0), dice.roll(-110.0..110.0));
                let mut changes = pull.towards(&diagram, target, pass);
                for event in changes.iter_mut().filter_map(|change| change.event.take()) {
                    *counts.entry((event.kind, event.adds())).or_default() += 1;
                    steps.extend(event.steps);
                }
                diagram = changes.pop().map_or(diagram, |change| change.diagram);
            }
        }
        // The curves are read afresh, so nothing that the drag believed is trusted.
        let end: Graph = Diagram::realizing(
            diagram.strands().to_vec(),
            diagram.plane(),
            diagram.gauss().positive.len(),
        )
        .unwrap()
        .comte();
        assert_eq!(fingerprint(&end), fingerprint(&start.comte()));
        check_steps(&start.comte(), &steps, &diagram.comte());
    }
    counts
}

#[test]
fn ten_thousand_random_drags_keep_the_link() {
    let halves = [6, 7].map(|seed| {
        std::thread::spawn(move || random_drags(seed, 5000, &starts(), &[Pass::Over, Pass::Under]))
    });
    for counts in halves.map(|half| half.join().unwrap()) {
        assert!(
            counts.len() >= 4 && counts[&(LinkMove::Classical(Reidemeister::Three), false)] > 200,
            "{counts:?}"
        );
    }
}

#[test]
fn drags_among_virtual_crossings_keep_the_virtual_link() {
    let mut dice = Dice::new(9);
    let starts: Vec<_> =
        (0..25).map(|_| Diagram::of_named_link(&random_link(&mut dice, 5)).unwrap()).collect();
    let counts = random_drags(10, 1000, &starts, &[Pass::Over, Pass::Under, Pass::Virtually]);
    assert!(counts[&(LinkMove::Classical(Reidemeister::Three), false)] > 10, "{counts:?}");
}

#[test]
fn only_a_virtual_strand_passes_a_virtual_crossing() {
    let rings = [(-55.0, -70.0, 95.0), (55.0, -70.0, 95.0), (0.0, 160.0, 80.0)];
    let rings = Diagram::alternating(rings.map(|(x, y, r)| circle(x, y, r)).to_vec()).unwrap();
    let start = rings.with_virtual_toggled(0).with_virtual_toggled(0);
    let target = Point::new(0.0, -60.0);
    for pass in [Pass::Over, Pass::Under, Pass::Virtually] {
        let mut pull = Pull::new(start.shadow().nearest(Point::new(0.0, 80.0)).unwrap().1, 1.0);
        let end = pull.towards(&start, target, pass).pop().unwrap().diagram;
        let obstacle = pull.blocked_by.as_ref().and_then(|face| face.verdict.err());
        assert_eq!(obstacle, (pass != Pass::Virtually).then_some(Obstacle::Forbidden));
        assert_eq!(pull.hand(&end).distance(target) < 1.0, pass == Pass::Virtually);
        assert_eq!(end.gauss() == start.gauss(), pass == Pass::Virtually);
    }
}

#[test]
fn every_move_of_a_gauss_diagram_or_a_virtual_face_is_played() {
    let (mut dice, mut kinds) = (Dice::new(11), BTreeMap::new());
    for _ in 0..30 {
        let mut diagram = Diagram::of_named_link(&random_link(&mut dice, 4)).unwrap();
        let mut pull = Pull::new(random_spot(&diagram, &mut dice), 1.0);
        let changes = pull.towards(&diagram, Point::ZERO, Pass::Virtually).pop();
        diagram = changes.map_or(diagram, |change| change.diagram).tidied().unwrap();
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
fn a_free_strand_follows_the_hand_and_stays_smooth() {
    let start =
        Diagram::alternating(vec![circle(0.0, 0.0, 100.0), circle(260.0, 0.0, 100.0)]).unwrap();
    for (pass, over) in [(Pass::Over, true), (Pass::Under, false)] {
        let mut pull = Pull::new(Spot { strand: 0, along: 0.0 }, 1.0);
        let changes = pull.towards(&start, Point::new(420.0, 0.0), pass);
        let end = &changes.last().unwrap().diagram;
        assert!(pull.hand(end).distance(Point::new(420.0, 0.0)) < 1.0);
        assert_eq!(changes.iter().filter(|change| change.is(Reidemeister::Two, true)).count(), 2);
        assert!(end.gauss().components[0].iter().all(|passage| passage.over == over));
        let turns = end.strands()[0]
            .windows(3)
            .map(|w| curve::direction(w[1] - w[0]).dot(curve::direction(w[2] - w[1])));
        assert!(turns.fold(1.0, f64::min) > 0.85);
    }
}

#[test]
fn the_strand_stops_at_a_clasp_and_at_a_cycle() {
    let starts = starts();
    for (start, grip, target, obstacle) in [
        (&starts[4], (-27.0, 22.0), (120.0, -160.0), Obstacle::Clasp),
        (&starts[5], (0.0, 35.0), (0.0, -70.0), Obstacle::Cycle),
    ] {
        let mut pull = Pull::new(start.shadow().nearest(grip.into()).unwrap().1, 1.0);
        let changes = pull.towards(start, target.into(), Pass::Over);
        assert!(changes.iter().all(|change| change.event.is_none()));
        assert_eq!(pull.blocked_by.as_ref().map(|face| face.verdict), Some(Err(obstacle)));
        assert!(pull.hand(&changes.last().unwrap().diagram).distance(target.into()) > 30.0);
    }
}

#[test]
fn every_wish_is_granted_with_one_move_near_its_place() {
    let (mut dice, mut granted, mut no_room) = (Dice::new(8), BTreeMap::new(), 0);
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
            let changed =
                diagram.strands().iter().zip(after.strands()).filter(|(old, new)| old != new);
            assert_eq!(changed.count(), 1);
            if let MoveRequest::Kink { at, positive, .. } = request {
                let writhe = |diagram: &Diagram| {
                    diagram.comte().arrows().iter().map(|arrow| arrow.flow).sum::<i64>()
                };
                assert_eq!(writhe(&after) - writhe(&diagram), if positive { 1 } else { -1 });
                let mut moved = diagram.strands()[at.strand]
                    .iter()
                    .filter(|p| !after.strands()[at.strand].contains(p));
                assert!(moved.all(|point| point.distance(diagram.shadow().point(at)) < 170.0));
            }
            *granted.entry((played.event.kind, played.event.adds())).or_insert(0) += 1;
            // As a user would, once the drawing has got cramped.
            let is_cramped = after.faces_with(|_| true).iter().any(|face| face.thickness() < 5.0);
            diagram = if is_cramped { after.tidied().unwrap() } else { after };
        }
    }
    assert!(granted.len() == 5 && granted.values().all(|&count| count >= 15), "{granted:?}");
    assert!(no_room == 0, "{no_room} requests found no room, against {granted:?}");
}
