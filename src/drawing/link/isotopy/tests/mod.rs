mod pulling;
mod requests;

use kurbo::{Point, Vec2};

use super::{Event, Pass, Pull, Relaxation};
use crate::drawing::curve;
use crate::drawing::link::{Diagram, STEP, Spot};
use crate::testing::{Dice, knot_table};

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

/// A pull from the strand nearest the path's start, and what it leaves once the string rests.
struct Pulled {
    diagram: Diagram,
    events: Vec<Event>,
    /// Where the strand was held as the hand let go.
    hand: Point,
}

fn pulled(start: &Diagram, path: &[Point], pass: Pass, steps_to_rest: usize) -> Pulled {
    let mut pull = Pull::new(start, start.shadow().nearest(path[0]).unwrap().1, 1.0);
    let (mut diagram, mut events) = (start.clone(), Vec::new());
    for &target in &path[1..] {
        pull.aim(target, pass);
        for change in pull.advance(&diagram, 2_000_000) {
            events.extend(change.event);
            diagram = change.diagram;
        }
    }
    let hand = pull.hand(&diagram);
    if steps_to_rest > 0 {
        diagram = relaxed(pull.let_go(), &diagram, steps_to_rest);
    }
    Pulled { diagram, events, hand }
}

fn relaxed(mut string: Relaxation, start: &Diagram, steps: usize) -> Diagram {
    let mut changes = string.run(start, steps, usize::MAX);
    assert!(changes.iter().all(|change| change.event.is_none()));
    changes.pop().map_or_else(|| start.clone(), |change| change.diagram)
}

/// The least distance between two crossings, and the least angle of one in degrees.
fn room(diagram: &Diagram) -> (f64, f64) {
    let (shadow, mut least) = (diagram.shadow(), (f64::MAX, 90.0_f64));
    for (index, meeting) in shadow.meetings().iter().enumerate() {
        for other in &shadow.meetings()[..index] {
            least.0 = least.0.min(meeting.at.distance(other.at));
        }
        let [first, second] = meeting.spots.map(|spot| shadow.tangent(spot));
        least.1 = least.1.min(first.cross(second).abs().asin().to_degrees());
    }
    least
}
