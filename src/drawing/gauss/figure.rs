//! The circles are cut at the arrowheads. The pieces are the arcs, and so the comte's vertices.

use std::f64::consts::TAU;

use kurbo::{CubicBez, ParamCurve, Point, Rect, Shape};

use super::pose::{Pose, outwards, seats};
use crate::drawing::curve::{self, ease};
use crate::drawing::link::LinkLight;
use crate::drawing::scene::{Ink, Scene, Text};
use crate::link::{Gap, NamedLink, Passage, Rewrite};

// In units of the pen.
const WIDTH: f64 = 4.0;
const ARROW_WIDTH: f64 = 1.8;
const CUT: f64 = 9.0;
const HEAD: f64 = 14.0;
const BADGE: f64 = 8.0;
const NAME_SIZE: f64 = 22.0;
/// Marks grow no larger, since the room between two ends is fixed.
const BOLDEST_MARKS: f64 = 1.4;
/// Room for the names round the circles.
const MARGIN: f64 = 44.0;
const ARROW_SEGMENTS: u32 = 24;

#[derive(Clone, Debug, PartialEq)]
pub struct GaussFigure {
    pose: Pose,
    arcs: Vec<ArcFigure>,
    arrows: Vec<ArrowFigure>,
    pen: f64,
}

#[derive(Clone, Debug, PartialEq)]
struct ArcFigure {
    line: Vec<Point>,
    head: [Point; 2],
    name: Text,
    name_at: Point,
    ink: Ink,
}

#[derive(Clone, Debug, PartialEq)]
struct ArrowFigure {
    /// From the tail to the head.
    line: Vec<Point>,
    positive: bool,
    /// Below 1 while it comes or goes.
    presence: f64,
}

impl GaussFigure {
    pub fn new(link: &NamedLink, pen: f64) -> Self {
        Self::posed(link, Pose::of(link), pen, |_| 1.0)
    }

    pub fn bounds(link: &NamedLink) -> Option<Rect> {
        let circles = Pose::of(link).circles.into_iter();
        circles
            .map(|circle| circle.bounding_box().inflate(MARGIN, MARGIN))
            .reduce(|a, b| a.union(b))
    }

    /// A move at a time from 0 to 1, with the arrows that take part in it.
    pub fn during(rewrite: &Rewrite, time: f64, pen: f64) -> (Self, Vec<usize>) {
        let Rewrite { larger, smaller, in_larger, involved, adds } = rewrite;
        let time = if *adds { 1.0 - time } else { time };
        let in_smaller = |crossing: usize| in_larger.iter().position(|&k| k == crossing);
        // Halfway, the ends that change places meet and the arrows that go are gone.
        let is_early = time < 0.5;
        let (shown, other) = if is_early { (larger, smaller) } else { (smaller, larger) };
        let counterpart = |k: usize| if is_early { in_smaller(k) } else { Some(in_larger[k]) };
        let other_seats = seats(&other.gauss);
        let pose = Pose::of(shown).towards(&Pose::of(other), time.min(1.0 - time), |seat| {
            let Passage { crossing, over } = shown.gauss.components[seat.component][seat.index];
            Some(other_seats[counterpart(crossing)?][usize::from(over)])
        });
        let presence = |k| if counterpart(k).is_some() { 1.0 } else { 1.0 - ease(time, 0.1, 0.5) };
        let lit = involved.iter().filter_map(|&k| if is_early { Some(k) } else { in_smaller(k) });
        (Self::posed(shown, pose, pen, presence), lit.collect())
    }

    fn posed(link: &NamedLink, pose: Pose, pen: f64, presence: impl Fn(usize) -> f64) -> Self {
        let (mut names, mut arcs) = (link.names.iter(), Vec::new());
        for (component, passages) in link.gauss.components.iter().enumerate() {
            let cut = CUT * pen.min(BOLDEST_MARKS) / pose.circles[component].radius;
            let count = passages.len();
            let heads: Vec<usize> = (0..count).filter(|&index| !passages[index].over).collect();
            // The gaps of each arc: from the head before it to its own, or else all the way round.
            let mut spans = Vec::new();
            for (k, &head) in heads.iter().enumerate() {
                let before = heads[(k + heads.len() - 1) % heads.len()];
                let gaps = (head + count - before - 1) % count + 1;
                let cuts = [before, head].map(|end| cut * presence(passages[end].crossing));
                spans.push((before + 1, gaps, cuts));
            }
            spans.extend(heads.is_empty().then_some((0, count.max(1), [0.0; 2])));
            for ((first, gaps, cuts), name) in spans.into_iter().zip(&mut names) {
                let gaps =
                    (first..first + gaps).map(|k| Gap { component, index: k % count.max(1) });
                let sides: Vec<[f64; 2]> = gaps.map(|gap| pose.sides(gap)).collect();
                arcs.push(ArcFigure::new(&pose, component, &sides, cuts, name, pen));
            }
        }
        let arrows = seats(&link.gauss).into_iter().enumerate().map(|(crossing, [head, tail])| {
            let (positive, presence) = (link.gauss.positive[crossing], presence(crossing));
            ArrowFigure { line: chord(&pose, tail, head), positive, presence }
        });
        Self { arrows: arrows.collect(), arcs, pose, pen }
    }

    pub fn paint(&self, scene: &mut Scene, light: &LinkLight, opacity: f64) {
        let (pen, mark) = (self.pen, self.pen.min(BOLDEST_MARKS));
        for &arc in &light.arcs {
            scene.line(&self.arcs[arc].line, 4.5 * WIDTH * mark, Ink::Glow, opacity);
        }
        // A virtual crossing has no arrow.
        for arrow in light.crossings.iter().filter_map(|&crossing| self.arrows.get(crossing)) {
            scene.line(&arrow.line, 3.5 * WIDTH * mark, Ink::Glow, opacity * arrow.presence);
        }
        for arc in &self.arcs {
            scene.line(&arc.line, WIDTH * pen, arc.ink, opacity);
            scene.arrowhead(arc.head[0], arc.head[1], arc.ink, opacity);
            scene.text(arc.name.clone(), arc.name_at, opacity);
        }
        for arrow in &self.arrows {
            let (opacity, shaft) =
                (opacity * arrow.presence, curve::trimmed(&arrow.line, 0.0, 0.7 * HEAD * mark));
            let neck = curve::point_after(
                &arrow.line,
                (curve::length(&arrow.line) - HEAD * mark).max(0.0),
            );
            scene.line(&shaft, ARROW_WIDTH * pen, Ink::Line, opacity);
            scene.arrowhead(neck, arrow.end(false), Ink::Line, opacity);
            scene.disc(arrow.end(true), WIDTH * mark, Ink::Line, opacity);
        }
        // The signs come last, so that no other arrow runs through one.
        for arrow in &self.arrows {
            let opacity = opacity * arrow.presence;
            let at = curve::point_after(
                &arrow.line,
                (0.4 * curve::length(&arrow.line)).min(30.0 * mark),
            );
            scene.disc(at, BADGE * mark, Ink::Paper, opacity);
            let sign = if arrow.positive { "+" } else { "−" };
            scene.text(Text::plain(sign, Ink::Line, NAME_SIZE * mark), at, opacity);
        }
    }

    pub fn arc_lines(&self) -> impl Iterator<Item = &[Point]> {
        self.arcs.iter().map(|arc| &arc.line[..])
    }

    /// From the tail to the head.
    pub fn chord(&self, crossing: usize) -> &[Point] {
        &self.arrows[crossing].line
    }

    pub fn end(&self, end: Passage) -> Point {
        self.arrows[end.crossing].end(end.over)
    }

    pub fn end_at(&self, at: Point, reach: f64) -> Option<Passage> {
        let ends = (0..self.arrows.len())
            .flat_map(|crossing| [false, true].map(|over| Passage { crossing, over }));
        nearest(ends.map(|end| (self.end(end).distance(at), end)), reach)
    }

    pub fn arrow_at(&self, at: Point, reach: f64) -> Option<usize> {
        nearest(self.arrows.iter().map(|arrow| curve::nearest(&arrow.line, at).0).zip(0..), reach)
    }

    /// The gap between two ends, and the nearest point of its circle.
    pub fn gap_at(&self, at: Point, reach: f64) -> Option<(Gap, Point)> {
        let circles = self.pose.circles.iter();
        let misses = circles.map(|circle| (circle.center.distance(at) - circle.radius).abs());
        let component = nearest(misses.zip(0..), reach)?;
        let angle = -(at - self.pose.circles[component].center).atan2();
        let ahead = self.pose.angles[component].iter().map(|end| (end - angle).rem_euclid(TAU));
        let index = nearest(ahead.zip(0..), f64::MAX).unwrap_or(0);
        Some((Gap { component, index }, self.pose.point(component, angle)))
    }

    /// Whether the circle comes to one point of a gap before another.
    pub fn precedes(&self, gap: Gap, first: Point, second: Point) -> bool {
        let (center, [start, _]) = (self.pose.circles[gap.component].center, self.pose.sides(gap));
        let along = |at: Point| (-(at - center).atan2() - start).rem_euclid(TAU);
        along(first) < along(second)
    }
}

impl ArcFigure {
    /// `sides` are the angles round each of its gaps, and `cuts` what its two ends lose.
    fn new(
        pose: &Pose,
        component: usize,
        sides: &[[f64; 2]],
        cuts: [f64; 2],
        name: &str,
        pen: f64,
    ) -> Self {
        let mark = pen.min(BOLDEST_MARKS);
        let width = |&[from, to]: &[f64; 2]| to - from;
        let sweep = (sides.iter().map(width).sum::<f64>() - cuts[0] - cuts[1]).max(0.0);
        let segments = (sweep / 0.04).ceil().max(2.0);
        let line = (0..=segments as u32).map(|k| {
            pose.point(component, sides[0][0] + cuts[0] + sweep * f64::from(k) / segments)
        });
        // The name goes in the widest gap, or in the middle one of equals.
        let middle = &sides[sides.len() / 2];
        let [from, to] =
            sides.iter().find(|&gap| width(gap) > 1.5 * width(middle)).unwrap_or(middle);
        let (at, normal) = (pose.point(component, (from + to) / 2.0), outwards((from + to) / 2.0));
        let (ink, name) = (Ink::of_name(name), Text::name(name, NAME_SIZE * mark));
        let half = (normal.x * name.extent().width).hypot(normal.y * name.extent().height) / 2.0;
        let ahead = -normal.turn_90() * HEAD * mark;
        Self {
            line: line.collect(),
            head: [at - ahead * 0.45, at + ahead * 0.55],
            name_at: at + normal * (half + 11.0 * mark),
            name,
            ink,
        }
    }
}

impl ArrowFigure {
    fn end(&self, is_tail: bool) -> Point {
        self.line[if is_tail { 0 } else { self.line.len() - 1 }]
    }
}

/// A curve that meets both circles at right angles: inside one, or else outside two.
fn chord(pose: &Pose, tail: Gap, head: Gap) -> Vec<Point> {
    let [(from, out), (to, back)] = [tail, head].map(|Gap { component, index }| {
        let angle = pose.angles[component][index];
        (pose.point(component, angle), outwards(angle))
    });
    let handle = if tail.component == head.component {
        // A kink gets a bow that has room for its sign.
        -from.distance(to) * (0.33 + 0.4 * out.dot(back).max(0.0).powi(4))
    } else {
        0.36 * from.distance(to)
    };
    let curve = CubicBez::new(from, from + out * handle, to + back * handle, to);
    (0..=ARROW_SEGMENTS).map(|k| curve.eval(f64::from(k) / f64::from(ARROW_SEGMENTS))).collect()
}

fn nearest<T>(all: impl Iterator<Item = (f64, T)>, reach: f64) -> Option<T> {
    all.filter(|(distance, _)| *distance < reach)
        .min_by(|a, b| a.0.total_cmp(&b.0))
        .map(|(_, it)| it)
}
