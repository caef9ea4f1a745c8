//! Paints a scene on a canvas.

use gloo::utils::{document_element, window};
use js_sys::Array;
use kurbo::{Affine, BezPath, PathEl, Point};
use wasm_bindgen::prelude::*;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement};

use crate::drawing::camera::Camera;
use crate::drawing::scene::{
    ARC_COLORS, Face, Ink, SUBSCRIPT_DROP, SUBSCRIPT_SCALE, Scene, Shape, Text,
};

/// Text is set at this size and scaled, since browsers round small font sizes.
const FONT_SIZE: f64 = 40.0;
/// How far the baseline is below the middle of small letters, in parts of the size.
const BASELINE: f64 = 0.27;

/// The style sheet's colors and font, as they are now.
pub struct Theme {
    inks: Vec<(Ink, String)>,
    family: String,
}

/// A theme is made anew whenever the canvases need painting again, as when a font has arrived.
impl PartialEq for Theme {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

/// The style sheet's variable for an ink.
pub fn variable(ink: Ink) -> String {
    match ink {
        Ink::Arc(index) => format!("--arc-{index}"),
        role => format!("--{role:?}").to_lowercase(),
    }
}

impl Theme {
    pub fn current() -> Self {
        let style = window().get_computed_style(&document_element()).ok().flatten();
        let value = |name: &str| {
            style.as_ref().and_then(|s| s.get_property_value(name).ok()).unwrap_or_default()
        };
        let roles = [Ink::Line, Ink::Faint, Ink::Paper, Ink::Glow, Ink::Witness, Ink::Alarm];
        let inks = roles.into_iter().chain((0..ARC_COLORS).map(Ink::Arc));
        Self {
            inks: inks.map(|ink| (ink, value(&variable(ink)))).collect(),
            family: value("--serif"),
        }
    }

    fn color(&self, ink: Ink) -> &str {
        self.inks.iter().find(|(known, _)| *known == ink).map_or("", |(_, color)| color)
    }
}

pub fn paint(
    canvas: &HtmlCanvasElement,
    scene: &Scene,
    camera: Camera,
    theme: &Theme,
) -> Result<(), JsValue> {
    let ratio = window().device_pixel_ratio();
    let [width, height] =
        [camera.size.width, camera.size.height].map(|side| (side * ratio).round() as u32);
    if (canvas.width(), canvas.height()) != (width, height) {
        canvas.set_width(width);
        canvas.set_height(height);
    }
    let context: CanvasRenderingContext2d =
        canvas.get_context("2d")?.ok_or(JsValue::NULL)?.unchecked_into();
    context.reset_transform()?;
    context.clear_rect(0.0, 0.0, width.into(), height.into());
    context.set_line_cap("round");
    context.set_line_join("round");
    let painter = Painter { context, theme, view: Affine::scale(ratio) * camera.to_pixels() };
    painter.transform(Affine::IDENTITY)?;
    scene.shapes.iter().try_for_each(|(shape, opacity)| {
        painter.context.set_global_alpha(*opacity);
        painter.shape(shape)
    })
}

struct Painter<'a> {
    context: CanvasRenderingContext2d,
    theme: &'a Theme,
    view: Affine,
}

impl Painter<'_> {
    fn transform(&self, local: Affine) -> Result<(), JsValue> {
        let [a, b, c, d, e, f] = (self.view * local).as_coeffs();
        self.context.set_transform(a, b, c, d, e, f)
    }

    fn shape(&self, shape: &Shape) -> Result<(), JsValue> {
        match shape {
            Shape::Stroke { path, width, ink, dashed } => {
                self.trace(path);
                self.context.set_line_width(*width);
                self.context.set_stroke_style_str(self.theme.color(*ink));
                if *dashed {
                    self.context
                        .set_line_dash(&Array::of2(&(2.4 * width).into(), &(3.0 * width).into()))?;
                }
                self.context.stroke();
                if *dashed {
                    self.context.set_line_dash(&Array::new())?;
                }
            }
            Shape::Fill { path, ink } => {
                self.trace(path);
                self.context.set_fill_style_str(self.theme.color(*ink));
                self.context.fill();
            }
            Shape::Text { text, at, halo } => self.text(text, *at, *halo)?,
        }
        Ok(())
    }

    fn trace(&self, path: &BezPath) {
        self.context.begin_path();
        for element in path.elements() {
            match *element {
                PathEl::MoveTo(p) => self.context.move_to(p.x, p.y),
                PathEl::LineTo(p) => self.context.line_to(p.x, p.y),
                PathEl::QuadTo(c, p) => self.context.quadratic_curve_to(c.x, c.y, p.x, p.y),
                PathEl::CurveTo(c, d, p) => {
                    self.context.bezier_curve_to(c.x, c.y, d.x, d.y, p.x, p.y)
                }
                PathEl::ClosePath => self.context.close_path(),
            }
        }
    }

    fn text(&self, text: &Text, at: Point, halo: bool) -> Result<(), JsValue> {
        self.transform(Affine::translate(at.to_vec2()) * Affine::scale(text.size / FONT_SIZE))?;
        let mut width = 0.0;
        let mut runs = Vec::new();
        for run in &text.runs {
            let (style, scale, drop) = match run.face {
                Face::Upright => ("normal", 1.0, 0.0),
                Face::Italic => ("italic", 1.0, 0.0),
                Face::Subscript => ("normal", SUBSCRIPT_SCALE, SUBSCRIPT_DROP),
            };
            let font = format!("{style} {}px {}", (FONT_SIZE * scale) as u32, self.theme.family);
            self.context.set_font(&font);
            runs.push((run, font, width, (BASELINE + drop) * FONT_SIZE));
            width += self.context.measure_text(&run.text)?.width();
        }
        self.context.set_line_width(0.28 * FONT_SIZE);
        self.context.set_stroke_style_str(self.theme.color(Ink::Paper));
        for is_halo in [true, false].into_iter().filter(|&is_halo| halo || !is_halo) {
            for (run, font, x, y) in &runs {
                if runs.len() > 1 {
                    self.context.set_font(font);
                }
                if is_halo {
                    self.context.stroke_text(&run.text, x - width / 2.0, *y)?;
                } else {
                    self.context.set_fill_style_str(self.theme.color(run.ink));
                    self.context.fill_text(&run.text, x - width / 2.0, *y)?;
                }
            }
        }
        self.transform(Affine::IDENTITY)
    }
}
