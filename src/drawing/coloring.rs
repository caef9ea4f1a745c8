//! The marks of a coloring, which go on top of a finished scene.

use kurbo::{Circle, Point, Rect, Shape as _, Vec2};
use rustc_hash::FxHashMap;

use super::scene::{ARC_COLORS, Face, Ink, Scene, Shape, Text};
use crate::algebra::{Exponent, Factor, Formula};
use crate::graph::names::stem_and_subscript;

const TAG_SIZE: f64 = 15.0;

/// A color of the target. Inks repeat, so its name is always shown too.
#[derive(Clone, Copy)]
pub struct Swatch<'a> {
    pub index: usize,
    pub name: &'a str,
}

impl Swatch<'_> {
    pub fn ink(self) -> Ink {
        Ink::Arc(self.index % ARC_COLORS)
    }
}

/// Whatever has a name's ink gets that of its color, or turns grey. With `renames`, the name itself
/// gives way to the color's.
pub fn recolor<'a>(
    scene: &mut Scene,
    colors: impl Iterator<Item = (&'a str, Swatch<'a>)>,
    renames: bool,
) {
    let colors: FxHashMap<Ink, Swatch> = colors.map(|(name, c)| (Ink::of_name(name), c)).collect();
    let change = |ink: &mut Ink| {
        if matches!(ink, Ink::Name(_)) {
            *ink = colors.get(ink).map_or(Ink::Faint, |swatch| swatch.ink());
        }
    };
    for (shape, _) in &mut scene.shapes {
        match shape {
            Shape::Stroke { ink, .. } | Shape::Fill { ink, .. } => change(ink),
            Shape::Text { text, .. } => {
                match text.runs.first().and_then(|run| colors.get(&run.ink)) {
                    Some(swatch) if renames => {
                        *text = Text::plain(swatch.name, swatch.ink(), text.size)
                    }
                    _ => text.runs.iter_mut().for_each(|run| change(&mut run.ink)),
                }
            }
        }
    }
}

fn pill(scene: &mut Scene, at: Point, text: Text, fill: Ink, rim: Ink) {
    let size = (text.extent().width.max(11.0) + 8.0, 19.0);
    let path = Rect::from_center_size(at, size).to_rounded_rect(9.5).to_path(0.05);
    scene.add(Shape::Fill { path: path.clone(), ink: fill }, 1.0);
    scene.add(Shape::Stroke { path, width: 1.2, ink: rim, dashed: false }, 1.0);
    scene.text(text, at - Vec2::new(0.0, 0.8), 1.0);
}

/// A vertex's color, on the rim of its disc.
pub fn badge(scene: &mut Scene, disc: Circle, swatch: Swatch) {
    let at = disc.center + Vec2::new(0.85, -0.85) * disc.radius;
    pill(scene, at, Text::plain(swatch.name, Ink::Paper, TAG_SIZE), swatch.ink(), Ink::Paper);
}

/// An arrow's weight, which is a product of powers.
pub fn weigh(scene: &mut Scene, at: Point, weight: &Formula) {
    let factors = weight.terms().iter().flat_map(|term| &term.factors);
    let raised =
        |c: char| c.to_digit(10).and_then(|d| "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth(d as usize)).unwrap_or('⁻');

    let mut text = Text::plain("", Ink::Line, TAG_SIZE);
    for factor in factors {
        let Factor::Power(generator, exponent) = factor else { continue };
        let (stem, index) = stem_and_subscript(generator);
        text = text.then(stem, Face::Upright, Ink::Line).then(index, Face::Subscript, Ink::Line);
        if *exponent != Exponent::Whole(1) {
            let digits: String = exponent.to_string().chars().map(raised).collect();
            text = text.then(digits, Face::Upright, Ink::Line);
        }
    }
    if text.runs.is_empty() {
        pill(scene, at, Text::plain("1", Ink::Faint, TAG_SIZE), Ink::Paper, Ink::Faint);
    } else {
        pill(scene, at, text, Ink::Glow, Ink::Faint);
    }
}

/// A crossing or an arrow whose three colors do not fit.
pub fn object(scene: &mut Scene, at: Point, pen: f64) {
    scene.disc(at, 20.0 * pen, Ink::Alarm, 0.14);
    scene.ring(at, 20.0 * pen, 2.0 * pen, Ink::Alarm, 1.0);
    let center = at + Vec2::new(15.0, -15.0) * pen;
    scene.disc(center, 8.5 * pen, Ink::Alarm, 1.0);
    for arm in [Vec2::new(3.2, 3.2) * pen, Vec2::new(3.2, -3.2) * pen] {
        scene.line(&[center - arm, center + arm], 2.0 * pen, Ink::Paper, 1.0);
    }
}
