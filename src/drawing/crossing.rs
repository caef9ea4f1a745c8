//! A crossing that explains itself: which arc is over, right and left, and the arrow that it gives.

use kurbo::{Point, Vec2};

use super::curve::{self, direction};
use super::gauss::GaussFigure;
use super::link::{Diagram, LinkFigure, LinkLight};
use super::scene::{Ink, Scene, Text};
use crate::link::{ArcsAt, NamedLink, Passage};

// In units of the pen.
pub(super) const STRAND_WIDTH: f64 = 4.0;
pub(super) const GAP: f64 = 12.0;
/// How much of each strand is marked, and of the surroundings paled.
const MARKED: f64 = 52.0;
const PALED: f64 = 96.0;
/// How far the arrow reaches to each side, and how far it bows.
const REACH: f64 = 33.0;
const BOW: f64 = 23.0;
const TAG_SIZE: f64 = 17.0;

/// A link diagram or a Gauss diagram, cut into what becomes vertices and arrows.
pub struct Cut {
    pub picture: Scene,
    /// Each arc, from the crossing where it starts to the one where it ends.
    pub arcs: Vec<Vec<Point>>,
    pub crossings: Vec<Crossing>,
    pub pen: f64,
}

pub struct Crossing {
    pub at: Point,
    /// The way that the upper strand runs.
    pub ahead: Vec2,
    /// Towards the arc that the arrow starts from.
    rightwards: Vec2,
    /// The arcs of the arrow's source and target, and the stretch of each from the crossing on.
    pub ends: [usize; 2],
    sides: [Vec<Point>; 2],
    /// The upper strand; in a Gauss diagram, the chord.
    over: Vec<Point>,
    pub is_chord: bool,
    /// Of the source, the label and the target.
    names: [String; 3],
    pub is_positive: bool,
    pen: f64,
}

impl Cut {
    pub fn of_diagram(diagram: &Diagram, pen: f64) -> Self {
        let mut picture = Scene::default();
        LinkFigure::new(diagram, pen).paint(&mut picture, &LinkLight::default(), 1.0);

        let meetings = diagram.gauss().arcs_at_crossings().into_iter().enumerate();
        Self {
            picture,
            arcs: (0..diagram.arcs().len()).map(|arc| line_of(diagram, arc)).collect(),
            crossings: meetings.map(|(k, at)| Crossing::between(diagram, k, at, pen)).collect(),
            pen,
        }
    }

    pub fn of_gauss(link: &NamedLink, pen: f64) -> Self {
        let figure = GaussFigure::new(link, pen);
        let mut picture = Scene::default();
        figure.paint(&mut picture, &LinkLight::default(), 1.0);

        let arcs: Vec<Vec<Point>> = figure.arc_lines().map(<[Point]>::to_vec).collect();
        let crossing = |(index, at): (usize, ArcsAt)| {
            let over = figure.chord(index).to_vec();
            let [neck, head] = [2, 1].map(|back| over[over.len() - back]);
            let lines = [at.incoming, at.outgoing].map(|arc| arcs[arc].clone());
            let mut crossing =
                Crossing::new(head, over, lines, at, &link.names, link.gauss.positive[index], pen);

            let across = direction(head - neck).turn_90();
            let to_source = crossing.sides[0].last().map_or(across, |&end| end - head);
            crossing.rightwards = across * across.dot(to_source).signum();
            Crossing { ahead: direction(head - neck), is_chord: true, ..crossing }
        };
        let crossings = link.gauss.arcs_at_crossings().into_iter().enumerate().map(crossing);
        Self { picture, crossings: crossings.collect(), arcs, pen }
    }
}

fn line_of(diagram: &Diagram, arc: usize) -> Vec<Point> {
    let arc = diagram.arcs()[arc];
    curve::stretch(&diagram.strands()[arc.strand], arc.from, arc.to)
}

/// The start of a line, up to this length.
fn start_of(line: &[Point], length: f64) -> Vec<Point> {
    curve::trimmed(line, 0.0, (curve::length(line) - length).max(0.0))
}

pub(super) fn reversed(mut line: Vec<Point>) -> Vec<Point> {
    line.reverse();
    line
}

impl Crossing {
    /// A virtual crossing gives no arrow.
    pub fn of_diagram(diagram: &Diagram, crossing: usize, pen: f64) -> Option<Self> {
        let at = *diagram.gauss().arcs_at_crossings().get(crossing)?;
        Some(Self::between(diagram, crossing, at, pen))
    }

    fn between(diagram: &Diagram, crossing: usize, at: ArcsAt, pen: f64) -> Self {
        let spot = diagram.spot(Passage { crossing, over: true });
        let (strand, arc) = (&diagram.strands()[spot.strand], diagram.arcs()[at.over]);
        let count = strand.len() as f64;
        let along = if spot.along > arc.to { spot.along - count } else { spot.along };
        let (from, to) = match arc.ends {
            Some(_) => (arc.from.min(along), arc.to),
            None => (along - count / 2.0, along + count / 2.0),
        };
        let behind = start_of(&reversed(curve::stretch(strand, from, along)), MARKED * pen);
        let before = start_of(&curve::stretch(strand, along, to), MARKED * pen);
        let over = [reversed(behind), before].concat();

        let lines = [at.incoming, at.outgoing].map(|arc| line_of(diagram, arc));
        let (place, is_positive) =
            (diagram.shadow().point(spot), diagram.gauss().positive[crossing]);
        let ahead = diagram.shadow().tangent(spot);
        let plain = Self::new(place, over, lines, at, diagram.names(), is_positive, pen);
        Self { ahead, rightwards: ahead.turn_90(), ..plain }
    }

    /// `lines` are those of the incoming and the outgoing arc. The caller sets the directions.
    fn new(
        place: Point,
        over: Vec<Point>,
        [incoming, outgoing]: [Vec<Point>; 2],
        at: ArcsAt,
        names: &[String],
        is_positive: bool,
        pen: f64,
    ) -> Self {
        let mut ends = [at.incoming, at.outgoing];
        let mut sides = [reversed(incoming), outgoing].map(|line| start_of(&line, MARKED * pen));
        if !is_positive {
            ends.reverse();
            sides.reverse();
        }
        Self {
            at: place,
            ahead: Vec2::ZERO,
            rightwards: Vec2::ZERO,
            ends,
            sides,
            over,
            is_chord: false,
            names: [ends[0], at.over, ends[1]].map(|arc| names[arc].clone()),
            is_positive,
            pen,
        }
    }

    /// Names stand between `$` signs.
    pub fn sentence(&self) -> String {
        let [source, over, target] = &self.names;
        let arrow = format!("${source}$\u{a0}→\u{a0}${target}$, labeled ${over}$");
        let (sign, way) = if self.is_positive { ("+", "with") } else { ("−", "against") };
        if self.is_chord {
            return format!(
                "The chord starts on ${over}$, and its head parts ${source}$ from ${target}$. Its \
                 sign is {sign}, so the arrow runs {way} the circle: {arrow}, with flow {sign}1."
            );
        }
        format!(
            "Go along ${over}$, on top: ${source}$ is on your right and ${target}$ on your left, so \
             the arrow is {arrow}. The lower strand runs {way} the arrow, so the sign is {sign}1."
        )
    }

    /// The arrow's label, with the sign written out.
    pub(super) fn label(&self, size: f64) -> Text {
        let sign = if self.is_positive { "+" } else { "−" };
        Text::words(&format!("${}$,\u{2009}{sign}1", self.names[1]), size)
    }

    /// The places on the two lower arcs, this far from the crossing, and the way that the arrow
    /// between them bows: back along the upper strand.
    fn span(&self, reach: f64) -> ([Point; 2], Vec2) {
        let on = |side: &Vec<Point>| {
            if side.is_empty() { self.at } else { curve::point_after(side, reach) }
        };
        let [from, to] = self.sides.each_ref().map(on);
        let across = direction(to - from).turn_90();
        ([from, to], -across * across.dot(self.ahead).signum())
    }

    /// The arrow across the crossing, as so many segments. It is `size` times as large as usual.
    pub(super) fn arrow(&self, segments: usize, size: f64) -> Vec<Point> {
        let unit = self.pen * size;
        let ([from, to], bow) = self.span(REACH * unit);
        let point = |index: usize| {
            let part = index as f64 / segments as f64;
            from.lerp(to, part) + bow * unit * (5.0 + (BOW - 5.0) * 4.0 * part * (1.0 - part))
        };
        (0..=segments).map(point).collect()
    }

    /// Where a text of this size stands behind that arrow.
    pub(super) fn label_place(&self, text: &Text, size: f64) -> Point {
        let ([from, to], bow) = self.span(REACH * self.pen * size);
        beyond(from.midpoint(to) + bow * (BOW + 1.0) * self.pen * size, bow, text)
    }

    pub(super) fn tag_size(&self) -> f64 {
        TAG_SIZE * self.pen
    }

    pub fn paint(&self, scene: &mut Scene) {
        self.paint_marks(scene, 1.0);
        let (arrow, label) = (self.arrow(16, 1.0), self.label(1.15 * self.tag_size()));
        scene.arrow(&arrow, 2.4 * self.pen, 14.0 * self.pen, Ink::Line, 1.0);
        let place = self.label_place(&label, 1.0);
        scene.tag(label, place, Ink::Paper, 1.0);
    }

    /// All but the arrow.
    pub(super) fn paint_marks(&self, scene: &mut Scene, opacity: f64) {
        let pen = self.pen;
        let [source, over, target] = self.names.each_ref().map(|name| Ink::of_name(name));
        scene.disc(self.at, PALED * pen, Ink::Paper, 0.8 * opacity);
        scene.line(&self.over, 4.0 * STRAND_WIDTH * pen, Ink::Glow, opacity);

        for (index, (side, ink)) in self.sides.iter().zip([source, target]).enumerate() {
            let line = curve::trimmed(side, if self.is_chord { 0.0 } else { GAP * pen }, 0.0);
            if self.is_positive == (index == 1) {
                scene.arrow(&line, STRAND_WIDTH * pen, 17.0 * pen, ink, opacity);
            } else {
                scene.line(&line, STRAND_WIDTH * pen, ink, opacity);
            }
        }
        let (width, head) = if self.is_chord { (2.4, 14.0) } else { (STRAND_WIDTH, 21.0) };
        scene.arrow(&self.over, width * pen, head * pen, over, opacity);

        let words = if self.is_chord { ["from", "over", "to"] } else { ["right", "over", "left"] };
        // At a shallow crossing the tags of the lower arcs lean away from the upper strand.
        let ([right, left], _) = self.span(MARKED * pen);
        let lean = |end: Point, side: f64| {
            direction(direction(end - self.at) + self.rightwards * 0.6 * side)
        };
        for (index, way) in [lean(right, 1.0), self.ahead, lean(left, -1.0)].into_iter().enumerate()
        {
            let words = format!("{}: ${}$", words[index], self.names[index]);
            let text = Text::words(&words, self.tag_size());
            let place = match self.over.first() {
                Some(&tail) if self.is_chord && index == 1 => tail,
                _ => beyond(self.at + way * MARKED * pen, way, &text),
            };
            scene.tag(text, place, if index == 1 { Ink::Glow } else { Ink::Paper }, opacity);
        }
    }
}

/// The middle of a text that lies just past a point.
fn beyond(point: Point, way: Vec2, text: &Text) -> Point {
    let half = text.extent().to_vec2() / 2.0 + Vec2::new(0.4, 0.4) * text.size;
    point + way * (way.x * half.x).hypot(way.y * half.y)
}
