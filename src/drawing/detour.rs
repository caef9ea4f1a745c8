//! What the five steps of a III stand for in the diagram.
//!
//! The lowest strand has two ways round the crossing of the other two, and they are the two halves
//! of R3's square. The way that it does not take is drawn dashed: it is laid in two steps, takes
//! the strand over in the third, and then the old way is taken up in two more.

use kurbo::Point;

use super::curve::{self, direction, ease};
use super::link::Diagram;
use super::link::faces::Face;
use super::scene::{Ink, Scene, Text};
use crate::link::{Passage, Site};

/// What each step does. Names stand between `$` signs.
pub fn sentence(step: usize, [old, new]: [&str; 2]) -> String {
    match step {
        0 => {
            format!("A dashed detour sets out under the top strand, and makes the new arc ${new}$.")
        }
        1 => format!(
            "It goes on under the middle strand. Now ${old}$ and ${new}$ are two ways round the blue crossing."
        ),
        2 => format!(
            "The lowest strand leaves the way through ${old}$, and takes the way through ${new}$."
        ),
        3 => format!("The old way through ${old}$ carries nothing now, so it is cut open."),
        _ => format!("What is left of it, the arc ${old}$, goes."),
    }
}

/// `face` is the move's triangle in the diagram that is shown, and `time` runs from 0 to 5.
pub fn paint(
    scene: &mut Scene,
    diagram: &Diagram,
    face: &Face,
    [old, new]: [&str; 2],
    time: f64,
    pen: f64,
) {
    let Some((witness, way)) = other_way(diagram, face, pen) else { return };
    scene.disc(witness, 15.0 * pen, Ink::Witness, ease(time, 0.9, 1.1) - ease(time, 4.0, 4.2));

    let (name, time) = if time < 2.5 { (new, time) } else { (old, 5.0 - time) };
    let laid = (ease(time, 0.26, 0.76) + ease(time, 1.26, 1.76)) / 2.0;
    let opacity = 1.0 - ease(time, 2.18, 2.3);
    let line = curve::trimmed(&way, 0.0, (1.0 - laid) * curve::length(&way));
    if line.is_empty() {
        return;
    }
    scene.dashes(&line, 2.8 * pen, Ink::of_name(name), opacity);

    let middle = curve::point_after(&way, curve::length(&way) / 2.0);
    let place = middle + direction(middle - witness) * 16.0 * pen;
    scene.text(Text::name(name, 22.0 * pen), place, opacity * ease(laid, 0.3, 0.5));
}

/// The crossing of the two upper strands, and the way round its other side, from the end that passes
/// under the top strand.
fn other_way(diagram: &Diagram, face: &Face, pen: f64) -> Option<(Point, Vec<Point>)> {
    let Ok(Site::Triangle { top, bottom, .. }) = face.verdict else { return None };
    let [lower, upper] =
        [bottom, top].map(|edge| diagram.plane().ends(edge).map(|end| end.crossing));
    let place = |crossing: usize| diagram.shadow().meetings()[crossing].at;
    let witness = place(upper.into_iter().find(|crossing| !lower.contains(crossing))?);

    let ends = [(lower[0], -1.0), (lower[1], 1.0)].map(|(crossing, outwards)| {
        let reach = place(crossing).distance(witness).clamp(28.0 * pen, 44.0 * pen);
        let opposite = witness + direction(witness - place(crossing)) * reach;

        let spot = diagram.spot(Passage { crossing, over: false });
        let strand = &diagram.strands()[spot.strand];
        let further = (0..strand.len() / 3)
            .map(|k| curve::point_at(strand, spot.along + outwards * k as f64))
            .take_while(|point| point.distance(place(crossing)) < 36.0 * pen);
        (further.last().unwrap_or(place(crossing)), opposite)
    });
    let [(start, second), (end, first)] = ends;
    let reach = first.distance(witness).max(second.distance(witness));
    let middle = witness + direction(first.midpoint(second) - witness) * reach;

    let mut way = curve::spline(&[start, first, middle, second, end], false, 3.0 * pen);
    if upper.contains(&lower[0]) {
        way.reverse();
    }
    Some((witness, way))
}
