use kurbo::Point;

use super::GaussFigure;
use super::pose::Pose;
use crate::drawing::scene::{Ink, Scene, Shape};
use crate::link::{NamedArc, NamedLink};
use crate::testing::{Dice, random_link};

fn scene(figure: &GaussFigure) -> Scene {
    let mut scene = Scene::default();
    figure.paint(&mut scene, &Default::default(), 1.0);
    scene
}

#[test]
fn the_circles_fall_into_the_comtes_vertices() {
    let mut dice = Dice::new(1);
    for _ in 0..100 {
        let link = random_link(&mut dice, 7);
        let (figure, pose) = (GaussFigure::new(&link, 1.0), Pose::of(&link));
        let pieces = scene(&figure).shapes.into_iter().filter_map(|(shape, _)| match shape {
            Shape::Stroke { path, ink: ink @ Ink::Name(_), .. } => Some((path, ink)),
            _ => None,
        });
        let pieces: Vec<_> = pieces.collect();
        assert_eq!(pieces.len(), link.names.len());
        for (arc, (path, ink)) in pieces.into_iter().enumerate() {
            assert_eq!(ink, Ink::of_name(&link.names[arc]));
            for point in path.elements().iter().filter_map(|element| element.end_point()) {
                assert_eq!(link.gauss.arc_of(figure.gap_at(point, 2.0).unwrap().0), arc);
            }
        }
        for gap in link.gauss.gaps() {
            let [from, to] = pose.sides(gap);
            let middle = pose.point(gap.component, (from + to) / 2.0);
            assert_eq!(figure.gap_at(middle, 1.0).unwrap().0, gap);
        }
        for &end in link.gauss.components.iter().flatten() {
            assert_eq!(figure.end_at(figure.end(end), 20.0), Some(end));
        }
    }
}

#[test]
fn a_move_starts_and_ends_in_the_still_pictures_and_no_end_jumps() {
    let (mut dice, mut moves) = (Dice::new(2), 0);
    for _ in 0..150 {
        let link = random_link(&mut dice, 4);
        for made in link.gauss.simplifying_moves() {
            let names = made.translate(&link.names, NamedArc::Incoming).unwrap().names;
            let rewrite = made.rewrite(&link.names, &names);
            let at = |time: f64| GaussFigure::during(&rewrite, time, 1.0).0;
            let after = NamedLink { gauss: made.smaller.clone(), names };
            assert_eq!([at(0.0), at(1.0)], [&link, &after].map(|end| GaussFigure::new(end, 1.0)));
            let (early, late) = (at(0.4999), at(0.5));
            for &end in after.gauss.components.iter().flatten() {
                let crossing = made.in_larger[end.crossing];
                let before: Point = early.end(crate::link::Passage { crossing, ..end });
                assert!(before.distance(late.end(end)) < 1.0, "{rewrite:?}");
            }
            moves += 1;
        }
    }
    assert!(moves > 100);
}
