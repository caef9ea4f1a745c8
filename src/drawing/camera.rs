//! Which part of a drawing a pane shows.

use kurbo::{Affine, Point, Rect, Size, Vec2};

const SCALES: std::ops::RangeInclusive<f64> = 0.02..=8.0;
const MARGIN: f64 = 20.0;
/// Keeps everything that can be drawn within the range where crossings are exact.
const MAX_CENTER: f64 = 200_000.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Camera {
    pub center: Point,
    /// Pixels per unit of the drawing.
    pub scale: f64,
    /// Of the pane, in pixels.
    pub size: Size,
}

impl Default for Camera {
    fn default() -> Self {
        Self { center: Point::ZERO, scale: 1.0, size: Size::new(600.0, 600.0) }
    }
}

impl Camera {
    pub fn to_pixels(self) -> Affine {
        Affine::translate(self.size.to_vec2() / 2.0)
            * Affine::scale(self.scale)
            * Affine::translate(-self.center.to_vec2())
    }

    pub fn to_drawing(self, pixel: Point) -> Point {
        self.center + (pixel.to_vec2() - self.size.to_vec2() / 2.0) / self.scale
    }

    pub fn shows(self, area: Rect) -> bool {
        Rect::from_center_size(self.center, self.size / self.scale).contains_rect(area)
    }

    pub fn panned(self, pixels: Vec2) -> Self {
        let center = self.center - pixels / self.scale;
        let [x, y] = [center.x, center.y].map(|value| value.clamp(-MAX_CENTER, MAX_CENTER));
        Self { center: Point::new(x, y), ..self }
    }

    /// What is under `pixel` stays there.
    pub fn zoomed(self, pixel: Point, factor: f64) -> Self {
        let scale = (self.scale * factor).clamp(*SCALES.start(), *SCALES.end());
        let zoomed = Self { scale, ..self };
        zoomed.panned(pixel - zoomed.to_pixels() * self.to_drawing(pixel))
    }

    pub fn fitted(self, area: Option<Rect>, max_scale: f64) -> Self {
        let Some(area) = area else { return Self { size: self.size, ..Self::default() } };
        let margin = MARGIN.min(self.size.min_side() / 20.0);
        let room = self.size - Size::new(2.0 * margin, 2.0 * margin);
        let scale = (room.width / area.width()).min(room.height / area.height());
        Self { center: area.center(), scale: scale.min(max_scale).max(*SCALES.start()), ..self }
    }

    /// Part of the way to `goal`.
    pub fn towards(self, goal: Self, part: f64) -> Self {
        let scale = self.scale * (goal.scale / self.scale).powf(part);
        Self { center: self.center.lerp(goal.center, part), scale, ..goal }
    }
}
