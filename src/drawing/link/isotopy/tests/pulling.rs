use std::collections::BTreeMap;
use std::f64::consts::TAU;

use kurbo::{Point, Vec2};

use super::{Pulled, circle, pulled, random_spot, relaxed, room, starts};
use crate::drawing::curve;
use crate::drawing::link::isotopy::{Pass, Relaxation};
use crate::drawing::link::{Diagram, STEP};
use crate::graph::Graph;
use crate::link::{LinkMove, Reidemeister};
use crate::moves::Step;
use crate::testing::{Dice, check_steps, fingerprint, random_link};

impl Pulled {
    /// A move that removes crossings has a minus.
    fn moves(&self) -> String {
        let name = |event: &super::Event| {
            let removes = !event.adds() && event.kind != LinkMove::Classical(Reidemeister::Three);
            format!("{}{}", if removes { "-" } else { "" }, event.kind)
        };
        Vec::from_iter(self.events.iter().map(name)).join(" ")
    }
}

fn along(start: &Diagram, path: &[(f64, f64)], pass: Pass) -> Pulled {
    let path = Vec::from_iter(path.iter().copied().map(Point::from));
    pulled(start, &curve::resampled(&path, false, 8.0), pass, 60)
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
            // Each leg is one jump of the pointer, as in a very fast drag.
            let mut path = vec![diagram.shadow().point(random_spot(&diagram, &mut dice))];
            for leg in 0..2 {
                path.push(
                    path[leg] + Vec2::new(dice.roll(-110.0..110.0), dice.roll(-110.0..110.0)),
                );
            }
            let done = pulled(&diagram, &path, passes[dice.roll(0..passes.len())], 2);
            for event in done.events {
                *counts.entry((event.kind, event.adds())).or_default() += 1;
                steps.extend(event.steps);
            }
            diagram = done.diagram;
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
    for pass in [Pass::Over, Pass::Under, Pass::Virtually] {
        let done = along(&start, &[(0.0, 80.0), (0.0, -60.0)], pass);
        assert!(!done.moves().contains("III"));
        assert_eq!(done.diagram.gauss() == start.gauss(), pass == Pass::Virtually);
    }
}

#[test]
fn a_free_strand_follows_the_hand_and_stays_smooth() {
    let start =
        Diagram::alternating(vec![circle(0.0, 0.0, 100.0), circle(260.0, 0.0, 100.0)]).unwrap();
    for (pass, over) in [(Pass::Over, true), (Pass::Under, false)] {
        let done = along(&start, &[(100.0, 0.0), (420.0, 0.0)], pass);
        let end = &done.diagram;
        assert_eq!(done.moves(), "II II");
        assert!(end.shadow().nearest(Point::new(420.0, 0.0)).unwrap().0 < 15.0);
        assert!(end.gauss().components[0].iter().all(|passage| passage.over == over));

        let turn = |w: &[Point]| curve::direction(w[1] - w[0]).dot(curve::direction(w[2] - w[1]));
        assert!(end.strands()[0].windows(3).map(turn).fold(1.0, f64::min) > 0.75);
    }
}

#[test]
fn a_bight_is_pulled_back_as_easily_as_out() {
    let start =
        Diagram::alternating(vec![circle(0.0, 0.0, 100.0), circle(260.0, 0.0, 100.0)]).unwrap();
    for out in [Pass::Over, Pass::Under] {
        let there = along(&start, &[(100.0, 0.0), (270.0, 0.0)], out);
        let back = along(&there.diagram, &[(270.0, 0.0), (90.0, 0.0)], Pass::Over);
        assert_eq!([there.moves(), back.moves()], ["II", "-II"]);
    }
}

#[test]
fn the_bight_carries_on_over_a_clasp_and_a_cycle() {
    let hopf =
        Diagram::alternating(vec![circle(-60.0, 0.0, 100.0), circle(60.0, 0.0, 100.0)]).unwrap();
    for (start, path) in
        [(&hopf, [(40.0, 0.0), (-110.0, 0.0)]), (&starts()[5], [(0.0, 35.0), (0.0, -70.0)])]
    {
        let done = along(start, &path, Pass::Over);
        assert!(done.moves().starts_with("II") && done.hand.distance(path[1].into()) < 4.0);
    }
}

#[test]
fn a_twist_makes_a_kink_whose_sign_is_that_of_the_turn_and_a_push_undoes_it() {
    let start = Diagram::alternating(vec![circle(0.0, 0.0, 120.0)]).unwrap();
    for sense in [1.0, -1.0] {
        let round = (0..44).map(|k| Vec2::from_angle(sense * TAU * f64::from(k) / 40.0) * 25.0);
        let mut path = vec![(120.0, 0.0)];
        path.extend(round.map(|way| (150.0 + way.x, way.y)));
        let twisted = along(&start, &path, Pass::Over);
        assert_eq!(
            (twisted.moves(), &twisted.diagram.gauss().positive[..]),
            ("I".into(), &[sense > 0.0][..])
        );

        let diagram = &twisted.diagram;
        let kink = diagram
            .movable_faces()
            .into_iter()
            .min_by(|a, b| a.thickness().total_cmp(&b.thickness()))
            .unwrap();
        let (tip, crossing) =
            (kink.outline[kink.outline.len() / 2], diagram.shadow().meetings()[0].at);
        assert!(kink.thickness() > 15.0);
        assert_eq!(
            along(diagram, &[tip.into(), tip.lerp(crossing, 1.2).into()], Pass::Over).moves(),
            "-I"
        );
    }
}

#[test]
fn long_fast_pulls_leave_room_between_the_crossings() {
    let mut dice = Dice::new(12);
    for start in starts() {
        let mut diagram = start;
        for _ in 0..3 {
            let from = diagram.shadow().point(random_spot(&diagram, &mut dice));
            let to = from.lerp(diagram.bounds().unwrap().center(), 1.8);
            diagram = pulled(&diagram, &[from, to], Pass::Over, 60).diagram;
            let (distance, angle) = room(&diagram);
            assert!(distance > 20.0 && angle > 25.0, "{distance} {angle}");
        }
    }
}

#[test]
fn far_parts_stay_exactly_where_they_are() {
    let rings = Vec::from_iter((0..6).map(|k| circle(130.0 * f64::from(k), 0.0, 85.0)));
    let start = Diagram::alternating(rings).unwrap();
    let end = along(&start, &[(0.0, -85.0), (40.0, 160.0)], Pass::Over).diagram;
    assert_ne!(end.strands()[0], start.strands()[0]);
    assert_eq!(end.strands()[4..], start.strands()[4..]);
}

#[test]
fn tidying_a_scribble_changes_no_crossing_and_parts_them_all() {
    let mut dice = Dice::new(3);
    for _ in 0..12 {
        let mut scribble = || {
            let knots = [(); 6].map(|()| Point::new(dice.roll(0.0..500.0), dice.roll(0.0..500.0)));
            curve::spline(&knots, true, STEP)
        };
        let start =
            Diagram::alternating(vec![scribble(), scribble()]).unwrap().with_virtual_toggled(0);
        let tidy = relaxed(Relaxation::everywhere(&start), &start, 200);
        assert!(tidy.comte().is_same_up_to_order(&start.comte()));
        assert_eq!(tidy.virtual_crossings(), start.virtual_crossings());
        assert!(room(&tidy).0 > 20.0, "{:?}", room(&tidy));
    }
}
