//! A picture as plain shapes, which any painter can paint.

use std::hash::{DefaultHasher, Hash, Hasher};

use kurbo::{BezPath, Circle, Point, Rect, Shape as _, Size, Vec2};
use rustc_hash::FxHashMap;

use super::curve;
use crate::graph::names::stem_and_subscript;

pub const ARC_COLORS: usize = 8;
/// The size of a subscript or a superscript, in parts of the text's size.
pub const SUBSCRIPT_SCALE: f64 = 0.7;
/// How far the baseline is below a text's place, in parts of its size.
pub const BASELINE: f64 = 0.27;
/// The length of a dash and of a gap, in parts of the line's width.
pub const DASHES: [f64; 2] = [2.4, 3.0];

/// A color by its role. The painter's theme gives it a value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Ink {
    Line,
    Faint,
    Paper,
    Glow,
    Witness,
    Alarm,
    /// Only for a figure in black and white.
    Black,
    Arc(usize),
    /// An arc's color that remembers whose it is, so that a coloring can change it.
    Name(u64),
}

impl Ink {
    /// It follows from the name, so an arc and its vertex always agree. Names that come in sequence
    /// get different colors, until `Inks` gives them better ones.
    pub fn of_name(name: &str) -> Self {
        let sum: usize = name.chars().map(|character| character as usize).sum();
        let mut hasher = DefaultHasher::new();
        name.hash(&mut hasher);
        let (key, colors) = (hasher.finish(), ARC_COLORS as u64);
        Self::Name(key - key % colors + ((sum + ARC_COLORS - 1) % ARC_COLORS) as u64)
    }

    /// What a painter looks up: never a name.
    pub fn plain(self) -> Self {
        if let Self::Name(key) = self {
            Self::Arc((key % ARC_COLORS as u64) as usize)
        } else {
            self
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Face {
    Upright,
    Italic,
    Subscript,
    Superscript,
}

impl Face {
    /// How far it is lowered, in parts of the text's size.
    pub fn drop(self) -> f64 {
        match self {
            Self::Upright | Self::Italic => 0.0,
            Self::Subscript => 0.2,
            Self::Superscript => -0.38,
        }
    }

    pub fn is_small(self) -> bool {
        matches!(self, Self::Subscript | Self::Superscript)
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Run {
    pub text: String,
    pub face: Face,
    pub ink: Ink,
}

/// One line of text.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Text {
    pub runs: Vec<Run>,
    pub size: f64,
}

impl Text {
    pub fn plain(text: impl Into<String>, ink: Ink, size: f64) -> Self {
        Self { runs: Vec::new(), size }.then(text, Face::Upright, ink)
    }

    pub fn name(name: &str, size: f64) -> Self {
        Self { runs: Vec::new(), size }.then_name(name)
    }

    /// Names stand between `$` signs. The `⁻¹` of an inverse move is set from characters that every
    /// font has.
    pub fn words(words: &str, size: f64) -> Self {
        let mut text = Self { runs: Vec::new(), size };
        for (index, piece) in words.split('$').enumerate() {
            if index % 2 == 1 {
                text = text.then_name(piece);
                continue;
            }
            for (index, piece) in piece.split("⁻¹").enumerate() {
                text = text.then(if index > 0 { "−1" } else { "" }, Face::Superscript, Ink::Line);
                text = text.then(piece, Face::Upright, Ink::Line);
            }
        }
        text
    }

    fn then_name(self, name: &str) -> Self {
        let (ink, (stem, subscript)) = (Ink::of_name(name), stem_and_subscript(name));
        self.then(stem, Face::Italic, ink).then(subscript, Face::Subscript, ink)
    }

    pub fn then(mut self, text: impl Into<String>, face: Face, ink: Ink) -> Self {
        let text = text.into();
        self.runs.extend((!text.is_empty()).then_some(Run { text, face, ink }));
        self
    }

    /// A generous estimate, since layout must not depend on a painter's fonts.
    pub fn extent(&self) -> Size {
        let width = |character: char| match character {
            ',' | '\'' | ' ' | '\u{2009}' | 'i' | 'j' | 'l' => 0.3,
            'm' | 'w' | '−' | '+' => 0.75,
            'M' | 'W' => 0.95,
            _ if character.is_uppercase() => 0.75,
            _ if character < '\u{800}' => 0.55,
            _ => 1.0,
        };
        let widths = self.runs.iter().map(|run| {
            let scale = if run.face.is_small() { SUBSCRIPT_SCALE } else { 1.0 };
            scale * run.text.chars().map(width).sum::<f64>()
        });
        Size::new(widths.sum::<f64>() * self.size, self.size)
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Shape {
    /// With round caps and joins.
    Stroke {
        path: BezPath,
        width: f64,
        ink: Ink,
        dashed: bool,
    },
    Fill {
        path: BezPath,
        ink: Ink,
    },
    /// Centered on `at`.
    Text {
        text: Text,
        at: Point,
    },
}

impl Shape {
    pub fn leaves_ink(&self) -> bool {
        match self {
            Self::Stroke { path, .. } | Self::Fill { path, .. } => !path.is_empty(),
            Self::Text { text, .. } => !text.runs.is_empty(),
        }
    }

    /// Holds all of its ink.
    pub fn area(&self) -> Rect {
        match self {
            Self::Stroke { path, width, .. } => path.control_box().inflate(*width, *width),
            Self::Fill { path, .. } => path.control_box(),
            Self::Text { text, at } => Rect::from_center_size(*at, text.extent())
                .inflate(0.25 * text.extent().width + 0.4 * text.size, 0.4 * text.size),
        }
    }
}

/// Shapes with their opacities, from back to front.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Scene {
    pub shapes: Vec<(Shape, f64)>,
}

impl Scene {
    pub fn add(&mut self, shape: Shape, opacity: f64) {
        if opacity > 0.0 {
            self.shapes.push((shape, opacity));
        }
    }

    pub fn append(&mut self, mut other: Self) {
        self.shapes.append(&mut other.shapes);
    }

    /// Holds all of its ink.
    pub fn area(&self) -> Option<Rect> {
        let inked = self.shapes.iter().filter(|(shape, _)| shape.leaves_ink());
        inked.map(|(shape, _)| shape.area()).reduce(curve::union)
    }

    pub fn line(&mut self, points: &[Point], width: f64, ink: Ink, opacity: f64) {
        self.add(Shape::Stroke { path: curve::path(points), width, ink, dashed: false }, opacity);
    }

    pub fn dashes(&mut self, points: &[Point], width: f64, ink: Ink, opacity: f64) {
        self.add(Shape::Stroke { path: curve::path(points), width, ink, dashed: true }, opacity);
    }

    pub fn disc(&mut self, at: Point, radius: f64, ink: Ink, opacity: f64) {
        self.add(Shape::Fill { path: circle(at, radius), ink }, opacity);
    }

    pub fn ring(&mut self, at: Point, radius: f64, width: f64, ink: Ink, opacity: f64) {
        self.add(Shape::Stroke { path: circle(at, radius), width, ink, dashed: false }, opacity);
    }

    /// Marks a place that the user has picked on a line.
    pub fn pin(&mut self, at: Point, pen: f64) {
        self.disc(at, 6.5 * pen, Ink::Paper, 1.0);
        self.ring(at, 6.5 * pen, 2.5 * pen, Ink::Line, 1.0);
    }

    pub fn text(&mut self, text: Text, at: Point, opacity: f64) {
        self.add(Shape::Text { text, at }, opacity);
    }

    /// Clears a place for text that has to lie on a line.
    pub fn blank(&mut self, area: Rect, opacity: f64) {
        self.add(
            Shape::Fill {
                path: area.inflate(2.0, 0.0).to_rounded_rect(6.0).to_path(0.1),
                ink: Ink::Paper,
            },
            opacity,
        );
    }

    /// What must be painted again to turn `old` into this scene, as a few areas.
    pub fn changed_areas(&self, old: &Self) -> Vec<Rect> {
        const MAX_AREAS: usize = 6;
        // Shapes are looked up by their areas, since a graph's arrows may come in another order.
        let key = |area: Rect| [area.x0, area.y0, area.x1, area.y1].map(f64::to_bits);
        let mut gone: FxHashMap<_, Vec<(Rect, &(Shape, f64))>> = FxHashMap::default();
        let pairs = self.shapes.iter().zip(&old.shapes);
        let same = pairs.take_while(|(new, old)| new == old).count();
        for (area, shape) in old.shapes[same..].iter().map(|shape| (shape.0.area(), shape)) {
            gone.entry(key(area)).or_default().push((area, shape));
        }
        let mut changed = Vec::new();
        for (area, shape) in self.shapes[same..].iter().map(|shape| (shape.0.area(), shape)) {
            let known = gone.get_mut(&key(area));
            match known
                .and_then(|known| Some((known.iter().position(|(_, old)| *old == shape)?, known)))
            {
                Some((index, known)) => _ = known.swap_remove(index),
                None => changed.push(area),
            }
        }
        let mut areas: Vec<Rect> = Vec::new();
        for area in changed.into_iter().chain(gone.into_values().flatten().map(|(area, _)| area)) {
            let waste = |known: &Rect| known.union(area).area() - known.area() - 2.0 * area.area();
            let is_full = areas.len() == MAX_AREAS;
            match areas.iter_mut().min_by(|a, b| waste(a).total_cmp(&waste(b))) {
                Some(known) if is_full || waste(known) < 0.0 => *known = known.union(area),
                _ => areas.push(area),
            }
        }
        areas
    }

    /// Words in a frame, which can be read on top of anything.
    pub fn tag(&mut self, text: Text, at: Point, fill: Ink, opacity: f64) {
        let area =
            Rect::from_center_size(at, text.extent()).inflate(0.2 * text.size, 0.2 * text.size);
        let path = area.to_rounded_rect(0.45 * text.size).to_path(0.05);
        let width = 0.06 * text.size;
        self.add(Shape::Fill { path: path.clone(), ink: fill }, opacity);
        self.add(Shape::Stroke { path, width, ink: Ink::Faint, dashed: false }, 0.6 * opacity);
        self.text(text, at, opacity);
    }

    /// A line that ends in a head, which is `head` long if there is room.
    pub fn arrow(&mut self, line: &[Point], width: f64, head: f64, ink: Ink, opacity: f64) {
        self.line(&curve::trimmed(line, 0.0, 0.65 * head), width, ink, opacity);
        self.head_of(line, head, ink, opacity);
    }

    pub fn head_of(&mut self, line: &[Point], head: f64, ink: Ink, opacity: f64) {
        if let Some(&tip) = line.last() {
            let neck = curve::point_after(line, (curve::length(line) - head).max(0.0));
            self.arrowhead(neck, tip, ink, opacity);
        }
    }

    /// A barbed head from `tail` to `tip`.
    pub fn arrowhead(&mut self, tail: Point, tip: Point, ink: Ink, opacity: f64) {
        let along = tip - tail;
        let across = Vec2::new(-along.y, along.x) * 0.42;
        let mut path = BezPath::new();
        path.move_to(tip);
        path.line_to(tail + across);
        path.line_to(tail + along * 0.24);
        path.line_to(tail - across);
        path.close_path();
        self.add(Shape::Fill { path, ink }, opacity);
    }
}

fn circle(at: Point, radius: f64) -> BezPath {
    Circle::new(at, radius).to_path(0.05)
}

/// A number with a true minus sign.
pub fn typeset_number(value: impl ToString) -> String {
    value.to_string().replace('-', "−")
}

#[cfg(test)]
mod tests {
    use super::*;

    fn discs(discs: &[(f64, Ink)]) -> Scene {
        let mut scene = Scene::default();
        discs.iter().for_each(|&(x, ink)| scene.disc(Point::new(x, 0.0), 1.0, ink, 1.0));
        scene
    }

    #[test]
    fn the_changed_areas_hold_what_came_went_or_changed_and_nothing_else() {
        let old =
            discs(&[(0.0, Ink::Line), (100.0, Ink::Line), (200.0, Ink::Line), (300.0, Ink::Line)]);
        let new =
            discs(&[(300.0, Ink::Line), (0.0, Ink::Line), (100.0, Ink::Glow), (400.0, Ink::Line)]);
        let areas = new.changed_areas(&old);
        let is_due = |x| areas.iter().any(|area| area.contains(Point::new(x, 0.0)));
        assert_eq!([0.0, 100.0, 200.0, 300.0, 400.0].map(is_due), [false, true, true, false, true]);
    }
}
