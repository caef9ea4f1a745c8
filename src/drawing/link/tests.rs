use std::f64::consts::TAU;

use kurbo::{Point, Vec2};

use super::*;
use crate::drawing::curve;
use crate::testing::{Dice, delta_1, knot_table, link, random_link};

fn trefoil(angle: f64) -> Point {
    let (x, y) = (angle.sin() + 2.0 * (2.0 * angle).sin(), angle.cos() - 2.0 * (2.0 * angle).cos());
    Point::new(60.0 * x, 60.0 * y)
}

fn circle(x: f64, y: f64, radius: f64) -> impl Fn(f64) -> Point {
    move |angle| Point::new(x, y) + Vec2::from_angle(angle) * radius
}

fn trace(curve: impl Fn(f64) -> Point, from: f64, turns: f64) -> Vec<Point> {
    (0..=(240.0 * turns) as u32).map(|k| curve(from + TAU * f64::from(k) / 240.0)).collect()
}

/// A tremor of up to four pixels, and a slower sway.
fn shaky(points: &[Point], dice: &mut Dice) -> Vec<Point> {
    let phase = dice.roll(0.0..TAU);
    let shake = |(k, &point): (usize, &Point)| {
        let sway = Vec2::from_angle(phase + k as f64 / 3.0) * 2.5;
        point + sway + Vec2::new(dice.roll(-4.0..4.0), dice.roll(-4.0..4.0))
    };
    points.iter().enumerate().map(shake).collect()
}

fn try_draw(diagram: &Diagram, raw: &[Point]) -> Option<Diagram> {
    let strand = stroke::closed(&stroke::steadied(raw, 1.0), 1.0)?;
    Some(diagram.with_drawn_strand(&strand, 1.0).unwrap())
}

fn draw(strokes: &[Vec<Point>]) -> Diagram {
    strokes
        .iter()
        .fold(Diagram::default(), |diagram, raw| try_draw(&diagram, raw).expect("it closes"))
}

fn crossings(diagram: &Diagram) -> usize {
    diagram.first_is_over().len()
}

fn closest_crossings(diagram: &Diagram) -> f64 {
    let places: Vec<Point> = diagram.shadow().meetings().iter().map(|meeting| meeting.at).collect();
    let pairs = (0..places.len()).flat_map(|i| (0..i).map(move |j| (i, j)));
    pairs.map(|(i, j)| places[i].distance(places[j])).fold(f64::MAX, f64::min)
}

#[test]
fn a_shaky_trefoil_is_a_trefoil_wherever_it_starts_and_stops() {
    let mut dice = Dice::new(1);
    for attempt in 0..300 {
        let (start, turns) = (dice.roll(0.0..TAU), dice.roll(0.997..1.2));
        let diagram = draw(&[shaky(&trace(trefoil, start, turns), &mut dice)]);
        assert_eq!(crossings(&diagram), 3, "attempt {attempt}: from {start}, {turns} turns");
        assert_eq!(delta_1(&diagram.comte()), "t^2 - t + 1");
    }
}

#[test]
fn ends_that_cross_each_other_leave_no_kink() {
    let teardrop =
        |part: f64| Point::new(120.0 * (part * part - 1.0), 120.0 * part * (part * part - 1.0));
    let stroke: Vec<Point> = (-110..=110).map(|k| teardrop(f64::from(k) / 100.0)).collect();
    assert_eq!(crossings(&draw(&[stroke])), 0);
}

#[test]
fn a_stroke_that_is_not_finished_stays_open() {
    for start in 0..40 {
        for turns in [0.02, 0.3, 0.9] {
            let stroke = trace(trefoil, 0.65 + 0.02 * f64::from(start), turns);
            assert_eq!(try_draw(&Diagram::default(), &stroke), None, "from {start}, {turns} turns");
        }
    }
}

#[test]
fn circles_that_touch_do_not_cross() {
    let mut dice = Dice::new(2);
    for overlap in [-2.0, 0.0, 1.0, 3.0] {
        for (x, radius) in [(180.0 - overlap, 80.0), (40.0 + overlap, 60.0)] {
            let second = shaky(&trace(circle(x, 0.0, radius), 2.0, 1.0), &mut dice);
            let diagram = draw(&[trace(circle(0.0, 0.0, 100.0), 1.0, 1.0), second]);
            assert_eq!(crossings(&diagram), 0, "overlap {overlap}, radius {radius}");
            let first = curve::round_trip(&diagram.strands()[0]);
            assert!(
                diagram.strands()[1].iter().all(|&point| curve::nearest(&first, point).0 > 6.0)
            );
        }
    }
}

#[test]
fn circles_that_overlap_plainly_are_a_hopf_link() {
    let diagram = draw(&[0.0, 180.0].map(|x| trace(circle(x, 0.0, 100.0), 1.0, 1.0)));
    assert_eq!(delta_1(&diagram.comte()), "t - 1");
}

#[test]
fn a_triple_point_opens_into_a_triangle() {
    let through_the_origin = |k: f64| {
        let center = Vec2::from_angle(k * TAU / 3.0) * 110.0;
        trace(circle(center.x, center.y, 110.0), k * TAU / 3.0, 1.0)
    };
    let rings = draw(&[0.0, 1.0, 2.0].map(through_the_origin));
    let clover = draw(&[trace(
        |a| (Vec2::from_angle(a / 2.0) * 200.0 * (1.5 * a).cos()).to_point(),
        0.0,
        1.0,
    )]);
    assert_eq!((crossings(&rings), crossings(&clover)), (6, 3));
    assert!(closest_crossings(&rings).min(closest_crossings(&clover)) > 15.0);
}

#[test]
fn exact_coincidences_are_nudged_apart() {
    let square =
        [(0.0, 0.0), (8.0, 0.0), (8.0, 8.0), (8.0, 8.0), (0.0, 8.0)].map(Point::from).to_vec();
    let diagram = Diagram::alternating(vec![square.clone(), square.clone(), square]).unwrap();
    assert!(diagram.gauss().is_planar());
}

/// The strand going right passes over the one going up the screen: a positive crossing.
#[test]
fn signs_follow_the_right_hand_rule_on_the_screen() {
    let rightwards = [(-9.0, 0.0), (9.0, 0.0), (0.0, 30.0)].map(Point::from).to_vec();
    let upwards = [(0.0, 5.0), (0.0, -9.0), (40.0, 5.0)].map(Point::from).to_vec();
    let diagram = Diagram::new(Shadow::new(vec![rightwards, upwards]).unwrap(), vec![true, true]);
    let at_origin =
        diagram.shadow().meetings().iter().position(|meeting| meeting.at == Point::ZERO);
    assert!(diagram.gauss().positive[at_origin.unwrap()]);
}

#[test]
fn edits_keep_what_they_do_not_touch() {
    let knot = draw(&[trace(trefoil, 0.0, 1.0)]);
    let link = try_draw(&knot, &trace(circle(0.0, -200.0, 60.0), 0.0, 1.0)).unwrap();
    assert_eq!(crossings(&link), 5);
    assert_eq!(link.without_strand(1).unwrap().gauss(), knot.gauss());
    assert_eq!(
        link.with_strand_moved(1, Vec2::new(0.0, -300.0)).unwrap().gauss().positive,
        knot.gauss().positive
    );
    assert_eq!(link.with_strand_moved(0, Vec2::new(7.0, 9.0)).unwrap().comte(), link.comte());
    assert_eq!(
        link.with_strand_reversed(1).unwrap().with_strand_reversed(1).unwrap().comte(),
        link.comte()
    );

    let writhe =
        |diagram: &Diagram| diagram.comte().arrows().iter().map(|arrow| arrow.flow).sum::<i64>();
    assert_eq!(writhe(&link.mirrored()), -writhe(&link));
    assert_eq!(writhe(&link.with_strand_reversed(1).unwrap()) + writhe(&link), 2 * writhe(&knot));
    assert_eq!(delta_1(&knot.with_crossing_swapped(1).comte()), "1");
    assert_eq!(delta_1(&knot.with_crossing_swapped(1).made_alternating().comte()), "t^2 - t + 1");
}

#[test]
fn a_code_is_drawn_with_exactly_its_crossings() {
    let odd = [
        "[]",
        "[[1,1,2,2]]",
        "[(1,4,2,1),(2,4,3,3)]",
        "[[1,7,2,6],[3,1,4,8],[5,5,6,4],[7,3,8,2]]",
        "[[1,2,3,4],[3,2,1,4]]",
        "[[1,4,2,5],[5,2,6,3],[6,3,1,4]]",
        "O1-O2-U1-U2- | () | O3+ | U3+",
        "[[1,5,2,4],[3,1,4,6],[5,3,6,2],[7,7,8,8]]",
    ];
    let links = include_str!("../../../tests/data/linkinfo.tsv").lines().filter_map(|line| {
        let is_small =
            ["L2", "L4", "L5", "L6", "L7", "L8"].iter().any(|name| line.starts_with(name));
        line.split('\t').nth(1).filter(|_| is_small)
    });
    let codes = knot_table().map(|(_, code)| code).chain(links).chain(odd).map(link);
    let mut dice = Dice::new(4);
    for gauss in codes.chain((0..40).map(|_| random_link(&mut dice, 12).gauss)) {
        let diagram = Diagram::laid_out(&gauss).unwrap();
        assert_eq!(diagram.gauss(), &gauss);
        assert_eq!(diagram.virtual_crossings().is_empty(), gauss.is_planar());
        assert!(closest_crossings(&diagram) > 60.0, "{gauss:?}");
        for [first, second] in diagram.shadow().meetings().iter().map(|meeting| meeting.spots) {
            let sine = diagram.shadow().tangent(first).cross(diagram.shadow().tangent(second));
            assert!(sine.abs() > 0.7, "a crossing of {gauss:?} is shallow");
        }
        for points in diagram.strands().iter().flat_map(|strand| strand.windows(3)) {
            let [before, after] = [0, 1].map(|k| curve::direction(points[k + 1] - points[k]));
            assert!(before.dot(after) > 0.9, "{gauss:?} has a corner");
        }
    }
}

#[test]
fn deeply_nested_loops_are_drawn_with_few_points() {
    let (overs, unders) =
        ((1..=100).map(|k| format!("O{k}+")), (1..=100).map(|k| format!("U{k}+")));
    let code: String = overs.chain(unders.rev()).collect();
    let diagram = Diagram::laid_out(&crate::read(&code).unwrap().link.unwrap()).unwrap();
    assert_eq!(crossings(&diagram), 100);
    assert!(diagram.shadow().points() < 100_000, "{}", diagram.shadow().points());
}

#[test]
fn a_trefoil_with_a_virtual_crossing_is_the_virtual_trefoil() {
    let knot = draw(&[trace(trefoil, 0.0, 1.0)]);
    let virtual_knot = knot.with_virtual_toggled(0);
    assert_eq!((virtual_knot.gauss().positive.len(), virtual_knot.gauss().is_planar()), (2, false));
    assert_eq!(virtual_knot.with_virtual_toggled(2).gauss(), knot.gauss());
    for kept in [
        virtual_knot.mirrored(),
        virtual_knot.made_alternating(),
        virtual_knot.with_strand_reversed(0).unwrap(),
    ] {
        assert_eq!(kept.virtual_crossings(), 2..3);
    }
}
