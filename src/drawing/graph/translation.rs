//! A diagram turns into its comte: a pure function of the two, of where they stand, and of time.
//!
//! Time is counted in beats. All at once there are three: every crossing opens into an arrow, the
//! arcs shrink to vertices and draw the arrows taut, and the graph glides to its place.
//! Crossing by crossing, the vertices go first, and then each crossing has a beat of its own.

use kurbo::{Affine, Circle, Point};

use super::GraphFigure;
use super::figure::{ArrowFigure, LABEL_SIZE, Label, VertexFigure};
use super::routes::SEGMENTS;
use crate::drawing::crossing::{Crossing, Cut, GAP, STRAND_WIDTH, reversed};
use crate::drawing::curve::{self, ease};
use crate::drawing::scene::{Ink, Scene};
use crate::graph::Graph;

/// The opacity of the diagram while its arcs are away.
const GHOST: f64 = 0.16;
/// Within a crossing's beat, the time at which it stands explained.
const EXPLAINED: f64 = 0.45;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Pace {
    #[default]
    AllAtOnce,
    ByCrossing,
}

impl Pace {
    pub fn beats(self, crossings: usize) -> f64 {
        if self == Self::AllAtOnce { 3.0 } else { 1.0 + crossings as f64 }
    }

    /// The times at which a caption is true.
    pub fn stops(self, crossings: usize) -> Vec<f64> {
        if self == Self::AllAtOnce {
            return vec![0.0, 1.0, 2.0, 3.0];
        }
        let explained = (1..=crossings).map(|beat| beat as f64 + EXPLAINED);
        let end = (crossings > 0).then(|| self.beats(crossings));
        [0.0, 1.0].into_iter().chain(explained).chain(end).collect()
    }
}

pub struct TranslationFilm {
    cut: Cut,
    comte: GraphFigure,
    /// The comte with each vertex at the middle of its arc, and the size of its unit in the diagram.
    on_the_arcs: GraphFigure,
    unit: f64,
    /// Each arc in two halves, both from its middle outwards: to its start, and to its end.
    halves: Vec<[Vec<Point>; 2]>,
    /// Below 1 where the crossings are too close for marks of the usual size.
    size: f64,
}

/// A frame in the making. Places are in the frame's own units.
struct Frame<'a> {
    film: &'a TranslationFilm,
    /// From the diagram and from the comte.
    placings: [Affine; 2],
    scene: Scene,
}

impl TranslationFilm {
    /// `graph` is the diagram's own comte, and `comte` its figure.
    pub fn new(cut: Cut, graph: &Graph, comte: GraphFigure) -> Self {
        let halves = cut.arcs.iter().map(|line| {
            let half = curve::length(line) / 2.0;
            [reversed(curve::trimmed(line, 0.0, half)), curve::trimmed(line, half, 0.0)]
                .map(|half| if half.is_empty() { vec![line[0]; 2] } else { half })
        });
        let whole: f64 = cut.arcs.iter().map(|line| curve::length(line)).sum();
        let between = whole / (2 * cut.crossings.len()).max(1) as f64;
        let size = (between / (110.0 * cut.pen)).min(1.0);

        let (halves, unit): (Vec<[Vec<Point>; 2]>, _) = (halves.collect(), cut.pen * size.max(0.6));
        let middles = halves.iter().map(|[half, _]| Affine::scale(1.0 / unit) * half[0]);
        let on_the_arcs = GraphFigure::at(graph, &Vec::from_iter(middles));
        Self { halves, cut, comte, on_the_arcs, unit, size }
    }

    fn crossing_at(&self, time: f64) -> Option<usize> {
        (time.ceil() as usize).checked_sub(2).filter(|&index| index < self.cut.crossings.len())
    }

    /// A few words, and a whole sentence. Names stand between `$` signs.
    pub fn caption(&self, pace: Pace, time: f64) -> (String, String) {
        let count = self.cut.crossings.len();
        let (title, sentence) = match (pace, time) {
            (_, ..=0.0) => ("The diagram", "Its crossings cut the strands into arcs."),
            _ if time >= pace.beats(count) => (
                "The diagram and its comte",
                "A vertex for each arc, and an arrow for each crossing. Each arrow keeps its sign as a \
                 number, 1 or −1, which is called its flow.",
            ),
            (Pace::AllAtOnce, ..=1.0) if self.cut.crossings.iter().any(|each| each.is_chord) => (
                "Each chord gives an arrow",
                "It joins the two arcs at the chord's head, and takes the name of the arc at its tail. \
                 It runs with the circle if the sign is +, and against it if the sign is −.",
            ),
            (Pace::AllAtOnce, ..=1.0) => (
                "Each crossing gives an arrow",
                "Go along the arc on top: the arrow runs from your right to your left, and takes that \
                 arc's name. Its sign is +1 if the lower strand runs with the arrow, and −1 if against.",
            ),
            (Pace::AllAtOnce, ..=2.0) | (Pace::ByCrossing, ..=1.0) => {
                ("Each arc shrinks to a vertex", "It keeps its name and its color.")
            }
            (Pace::AllAtOnce, _) => {
                ("The graph is the comte", "Where its vertices lie does not matter.")
            }
            (Pace::ByCrossing, _) => {
                let index = self.crossing_at(time).unwrap_or(0);
                let title = format!("Crossing {} of {count}", index + 1);
                return (title, self.cut.crossings[index].sentence());
            }
        };
        (title.into(), sentence.into())
    }

    /// `placings` shift and scale the diagram and the comte into the frame.
    pub fn frame(&self, pace: Pace, time: f64, placings: [Affine; 2]) -> Scene {
        let mut frame = Frame { film: self, placings, scene: Scene::default() };
        match pace {
            Pace::AllAtOnce => frame.all_at_once(time),
            Pace::ByCrossing => frame.by_crossing(time),
        }
        frame.scene
    }

    /// The arrow of a crossing in the diagram, while the arcs shrink and draw its ends after them.
    fn stretched(&self, crossing: &Crossing, size: f64, shrunk: f64) -> Vec<Point> {
        let across = crossing.arrow(SEGMENTS, size);
        if shrunk == 0.0 {
            return across;
        }
        let [source, target] = [0, 1].map(|end| {
            let is_incoming = crossing.is_positive == (end == 0);
            let half = &self.halves[crossing.ends[end]][usize::from(is_incoming)];
            let left = (1.0 - shrunk) * (curve::length(half) - 2.0 * GAP * self.cut.pen * size);
            curve::trimmed(half, left.max(0.0), 0.0)
        });
        let along =
            curve::divided(&[source, vec![crossing.at], reversed(target)].concat(), SEGMENTS);
        across.iter().zip(along).map(|(a, b)| a.lerp(b, ease(shrunk, 0.0, 0.3))).collect()
    }
}

impl Frame<'_> {
    fn all_at_once(&mut self, time: f64) {
        let (opened, shrunk, flown) =
            (ease(time, 0.1, 0.6), ease(time, 1.05, 1.7), ease(time, 2.1, 2.9));
        let taut = ease(time, 1.62, 1.98);
        let (size, count) = (self.film.size, self.film.cut.crossings.len());

        self.diagram(1.0 - (1.0 - GHOST) * (ease(time, 1.0, 1.25) - ease(time, 2.6, 3.0)));
        if time > 1.0 {
            self.arcs(shrunk);
        }
        for index in 0..count {
            let arrow = Flight { size, opened, named: ease(time, 0.5, 0.9), shrunk, taut, flown };
            self.arrow(index, arrow);
        }
        self.vertices(shrunk, flown);
    }

    fn by_crossing(&mut self, time: f64) {
        let shrunk = ease(time, 0.05, 0.5);
        self.diagram(1.0 - (1.0 - GHOST) * (ease(time, 0.0, 0.1) - ease(time, 0.7, 1.0)));
        if time > 0.0 {
            self.arcs(shrunk);
        }
        self.vertices(shrunk, ease(time, 0.55, 1.0));

        for index in self.film.crossing_at(time).map_or(0..0, |last| 0..last + 1) {
            let time = time - 1.0 - index as f64;
            if time < 1.0 {
                let mut marks = Scene::default();
                let opacity = ease(time, 0.0, 0.12) - ease(time, 0.85, 1.0);
                self.film.cut.crossings[index].paint_marks(&mut marks, opacity);
                self.scene.append(marks.transformed(self.placings[0]));
            }
            let (opened, named) = (ease(time, 0.14, 0.32), ease(time, 0.28, EXPLAINED - 0.03));
            let flown = ease(time, 0.55, 0.97);
            if time < 1.0 {
                self.destination(index, opened * (1.0 - ease(time, 0.85, 1.0)));
            }
            self.arrow(index, Flight { size: 1.0, opened, named, shrunk: 0.0, taut: 0.0, flown });
        }
    }

    /// Of the graph's lines and letters, on the way from the diagram to their place.
    fn scale(&self, size: f64, flown: f64) -> f64 {
        let [from, to] = self.placings.map(|placing| placing.as_coeffs()[0]);
        let from = from * self.film.cut.pen * size.max(0.6);
        from + (to - from) * flown
    }

    /// Lights the place in the comte that an arrow is bound for.
    fn destination(&mut self, index: usize, opacity: f64) {
        let arrow = &self.film.comte.arrows[index];
        let line = curve::trimmed(&arrow.route, arrow.radii[0] + 9.0, arrow.radii[1] + 9.0);
        let mut scene = Scene::default();
        scene.line(&line, 15.0, Ink::Glow, opacity);
        ArrowFigure { dashed: true, opacity: 0.5 * opacity, ..arrow.clone() }.paint(&mut scene);
        self.scene.append(scene.transformed(self.placings[1]));
    }

    fn diagram(&mut self, opacity: f64) {
        let picture = self.film.cut.picture.clone();
        self.scene.append(picture.faded(opacity).transformed(self.placings[0]));
    }

    fn arcs(&mut self, shrunk: f64) {
        let Cut { arcs, pen, crossings, .. } = &self.film.cut;
        let mut scene = Scene::default();
        for (index, (line, vertex)) in arcs.iter().zip(&self.film.comte.vertices).enumerate() {
            let is_cut = crossings.iter().any(|crossing| crossing.ends.contains(&index));
            let half = curve::length(line) / 2.0;
            let gap = if is_cut { (GAP * pen).min(half) } else { 0.0 };
            let lost = gap + (half - gap) * shrunk;
            let left = curve::trimmed(line, lost, lost);
            if !left.is_empty() {
                let width = STRAND_WIDTH * pen * (1.0 + 0.6 * shrunk);
                scene.line(&left, width, vertex.name.runs[0].ink, 1.0);
            }
        }
        self.scene.append(scene.transformed(self.placings[0]));
    }

    fn vertices(&mut self, shrunk: f64, flown: f64) {
        let (scale, grown) = (self.scale(self.film.size, flown), ease(shrunk, 0.25, 0.8));
        let mut scene = Scene::default();
        for (vertex, [half, _]) in self.film.comte.vertices.iter().zip(&self.film.halves) {
            let [from, to] = [self.placings[0] * half[0], self.placings[1] * vertex.disc.center];
            let center = Affine::scale(1.0 / scale) * from.lerp(to, flown);
            let disc = Circle::new(center, vertex.disc.radius * (0.4 + 0.6 * grown));
            VertexFigure { disc, name: vertex.name.clone(), opacity: grown }.paint(&mut scene);
        }
        self.scene.append(scene.transformed(Affine::scale(scale)));
    }

    fn arrow(&mut self, index: usize, Flight { size, opened, named, shrunk, taut, flown }: Flight) {
        if opened == 0.0 {
            return;
        }
        let (crossing, last) = (&self.film.cut.crossings[index], &self.film.comte.arrows[index]);
        let scale = self.scale(size, flown);
        let between = |from: Point, to: Point| {
            let place = (self.placings[0] * from).lerp(self.placings[1] * to, flown);
            Affine::scale(1.0 / scale) * place
        };

        let near = &self.film.on_the_arcs.arrows[index];
        let tautened = |from: Point, to: Point| from.lerp(Affine::scale(self.film.unit) * to, taut);
        let first = self.film.stretched(crossing, size, shrunk);
        let first = Vec::from_iter(first.iter().zip(&near.route).map(|(&a, &b)| tautened(a, b)));
        let route: Vec<Point> =
            first.iter().zip(&last.route).map(|(&a, &b)| between(a, b)).collect();
        let route = curve::trimmed(&route, 0.0, (1.0 - opened) * curve::length(&route));

        // Once the arrow lies along the strand, its label comes to the crossing.
        let signed = crossing.label(LABEL_SIZE);
        let beside = crossing.label_place(&crossing.label(crossing.tag_size() * size), size);
        let start = crossing.at.lerp(beside, named * (1.0 - 0.35 * shrunk));
        let at = between(tautened(start, near.labels[0].at), last.labels[0].at);
        let text = if flown > 0.9 { last.labels[0].text.clone() } else { signed };

        let mut scene = Scene::default();
        let docked = ease(shrunk, 0.7, 1.0).max(flown);
        let arrow = ArrowFigure {
            route,
            radii: last.radii.map(|radius| (radius + 3.0) * docked - 3.0),
            label_covers: if flown < 0.5 {
                near.label_covers && taut > 0.5
            } else {
                last.label_covers
            },
            labels: vec![Label { text: text.clone(), at, opacity: named }],
            ..last.clone()
        };
        arrow.paint(&mut scene);
        // Without a frame, a label on a strand would look like a gap in it.
        scene.tag(text, at, Ink::Paper, named * (1.0 - ease(taut + flown, 0.2, 0.7)));
        arrow.paint_labels(&mut scene);
        self.scene.append(scene.transformed(Affine::scale(scale)));
    }
}

/// How far an arrow has come in each of its changes, from 0 to 1.
struct Flight {
    /// Of its marks, in parts of the usual size.
    size: f64,
    opened: f64,
    named: f64,
    shrunk: f64,
    taut: f64,
    flown: f64,
}
