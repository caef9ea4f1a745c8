//! Changes to a whole scene: where it stands, how strong it is, and which inks it has.

use kurbo::Affine;

use super::scene::{Ink, Scene, Shape};

/// In pixels. Smaller letters are only noise, and thinner lines vanish.
const SMALLEST_TEXT: f64 = 6.0;
const THINNEST_LINE: f64 = 0.9;
const THINNEST_LIGHT: f64 = 12.0;

impl Scene {
    /// `change` must only shift and scale.
    pub fn transformed(mut self, change: Affine) -> Self {
        let scale = change.as_coeffs()[0];
        for (shape, _) in &mut self.shapes {
            match shape {
                Shape::Stroke { path, width, .. } => {
                    path.apply_affine(change);
                    *width *= scale;
                }
                Shape::Fill { path, .. } => path.apply_affine(change),
                Shape::Text { text, at } => {
                    *at = change * *at;
                    text.size *= scale;
                }
            }
        }
        self
    }

    pub fn faded(mut self, opacity: f64) -> Self {
        self.shapes.iter_mut().for_each(|(_, own)| *own *= opacity);
        self.shapes.retain(|(_, own)| *own > 0.0);
        self
    }

    /// For `scale` pixels to a unit: without the letters that could not be read.
    pub fn seen_from_afar(mut self, scale: f64) -> Self {
        self.shapes.retain_mut(|(shape, _)| match shape {
            Shape::Text { text, .. } => text.size * scale >= SMALLEST_TEXT,
            Shape::Stroke { width, ink, .. } => {
                let is_light = matches!(ink, Ink::Glow | Ink::Witness);
                *width = width.max(if is_light { THINNEST_LIGHT } else { THINNEST_LINE } / scale);
                true
            }
            Shape::Fill { .. } => true,
        });
        self
    }

    pub fn change_inks(&mut self, change: &dyn Fn(Ink) -> Ink) {
        for (shape, _) in &mut self.shapes {
            match shape {
                Shape::Stroke { ink, .. } | Shape::Fill { ink, .. } => *ink = change(*ink),
                Shape::Text { text, .. } => {
                    text.runs.iter_mut().for_each(|run| run.ink = change(run.ink));
                }
            }
        }
    }

    /// What was lit is grey.
    pub fn in_black_and_white(mut self) -> Self {
        for (shape, opacity) in &mut self.shapes {
            if let Shape::Stroke { ink, .. } | Shape::Fill { ink, .. } = shape {
                *opacity *= match ink {
                    Ink::Glow => 0.12,
                    Ink::Witness => 0.26,
                    Ink::Faint => 0.6,
                    Ink::Line | Ink::Paper | Ink::Alarm | Ink::Black => 1.0,
                    Ink::Arc(_) | Ink::Name(_) => 1.0,
                };
            }
        }
        self.change_inks(&|ink| if ink == Ink::Paper { ink } else { Ink::Black });
        self
    }
}
