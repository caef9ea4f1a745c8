//! A few pictures that are quick to make. scripts/bench_pictures.py has the hard ones.

use std::f64::consts::TAU;

use kurbo::{Point, Vec2};

use super::*;
use crate::testing::delta_1;

const SIDE: usize = 700;

/// A trefoil's shadow, with its height.
fn trefoil(part: f64) -> (Point, f64) {
    let t = TAU * part;
    let at = Vec2::new(t.sin() + 2.0 * (2.0 * t).sin(), t.cos() - 2.0 * (2.0 * t).cos());
    (Point::new(350.0, 360.0) + at * 95.0, (3.0 * t).sin())
}

/// The light falls off to one side.
fn picture(dots: &[Point], [ground, ink]: [f64; 2]) -> Pixels {
    let mut shades = vec![ground; SIDE * SIDE];
    for dot in dots {
        for (x, y) in
            (-3..=3).flat_map(|x| (-3..=3).map(move |y| (x, y))).filter(|(x, y)| x * x + y * y < 11)
        {
            shades[(dot.y as i32 + y) as usize * SIDE + (dot.x as i32 + x) as usize] = ink;
        }
    }
    let lit = |(index, shade): (usize, f64)| {
        let value = (shade * (1.0 - 0.4 * (index % SIDE) as f64 / SIDE as f64)) as u8;
        [value, value, value, 255]
    };
    Pixels {
        width: SIDE,
        height: SIDE,
        rgba: shades.into_iter().enumerate().flat_map(lit).collect(),
    }
}

/// The points that no higher strand comes within `gap` of.
fn visible(gap: f64) -> Vec<Point> {
    let all = Vec::from_iter((0..1500).map(|k| trefoil(f64::from(k) / 1500.0)));
    let is_seen = |&&(at, height): &&(Point, f64)| {
        !all.iter().any(|&(other, above)| above > height + 1.0 && other.distance(at) < gap)
    };
    all.iter().filter(is_seen).map(|&(at, _)| at).collect()
}

/// The sign of its crossings, from the curve itself.
fn handedness() -> i64 {
    let parts = Vec::from_iter((0..600).map(|k| f64::from(k) / 600.0));
    let pairs = parts.iter().flat_map(|&a| parts.iter().map(move |&b| (a, b)));
    let distance = |&(a, b): &(f64, f64)| trefoil(a).0.distance(trefoil(b).0);
    let stacked = pairs.filter(|&(a, b)| trefoil(a).1 > trefoil(b).1 + 1.0);
    let (over, under) = stacked.min_by(|a, b| distance(a).total_cmp(&distance(b))).unwrap();
    let [over, under] = [over, under].map(|part| trefoil(part + 1e-3).0 - trefoil(part).0);
    if over.cross(under) < 0.0 { 1 } else { -1 }
}

#[test]
fn ink_and_chalk_give_the_same_trefoil_with_the_right_hand() {
    for shades in [[240.0, 40.0], [60.0, 230.0]] {
        let trace = picture(&visible(15.0), shades).contrast().ink().trace();
        assert_eq!(trace.doubts, []);
        assert!(!trace.is_oriented);
        assert_eq!(delta_1(&trace.document.graph), "t^2 - t + 1");
        assert!(trace.document.graph.arrows().iter().all(|arrow| arrow.flow == handedness()));
    }
}

#[test]
fn an_arrowhead_gives_the_orientation() {
    for sense in [1.0, -1.0] {
        let (tip, ahead) =
            (trefoil(0.5).0, (trefoil(0.501).0 - trefoil(0.5).0).normalize() * sense);
        let mut dots = visible(15.0);
        for side in [0.55, -0.55] {
            dots.extend((0..26).map(|k| tip + (ahead.turn_90() * side - ahead) * f64::from(k)));
        }
        let trace = picture(&dots, [240.0, 40.0]).contrast().ink().trace();
        let shadow = trace.document.diagram.shadow();
        let (_, spot) = shadow.nearest(trace.placing * tip).unwrap();
        assert!(trace.is_oriented && shadow.tangent(spot).dot(ahead) > 0.0);
    }
}

#[test]
fn what_could_be_read_another_way_is_in_doubt() {
    assert_eq!(picture(&visible(0.0), [240.0, 40.0]).contrast().ink().trace().doubts.len(), 3);

    let mut broken = visible(15.0);
    broken.retain(|at| at.distance(trefoil(0.5).0) > 70.0);
    let trace = picture(&broken, [240.0, 40.0]).contrast().ink().trace();
    let is_there =
        |&(at, _): &(Point, _)| (trace.placing.inverse() * at).distance(trefoil(0.5).0) < 90.0;
    assert!(!trace.doubts.is_empty() && trace.doubts.iter().all(is_there));
}

#[test]
fn a_blank_or_tiny_picture_has_no_knot() {
    assert!(
        !picture(&[Point::new(50.0, 50.0)], [240.0, 40.0]).contrast().ink().trace().has_a_knot()
    );
    for (width, height) in [(1, 1), (1, 40), (40, 1), (3, 3)] {
        let rgba = (0..4 * width * height).map(|k| (k * 37 % 256) as u8).collect();
        assert!(!Pixels { width, height, rgba }.contrast().ink().trace().has_a_knot());
    }
}

#[test]
fn too_large_a_picture_is_refused_by_its_header() {
    let header = |width: u32, height: u32| {
        [
            &b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR"[..],
            &width.to_be_bytes(),
            &height.to_be_bytes(),
            &[8, 2, 0, 0, 0],
        ]
        .concat()
    };
    assert_eq!(check_file(&header(10_000, 5_000)), Ok(()));
    assert_eq!(check_file(&header(10_000, 5_001)), Err(BadPicture::TooLarge(10_000, 5_001)));
    assert_eq!(check_file(b"\x89PNG"), Err(BadPicture::Damaged));
}
