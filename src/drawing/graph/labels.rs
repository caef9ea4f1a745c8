//! Places labels beside their arrows, so that none lies on another or on a vertex.

use kurbo::{Circle, Point, Rect, Shape, Size, Vec2};

use super::routes::SEGMENTS;
use crate::drawing::curve;
use crate::drawing::grid::Grid;

const MARGIN: f64 = 5.0;
/// Where along its arrow a label may go, best first, in segments from the middle.
const SLIDES: [isize; 9] = [0, -2, 2, -4, 4, -6, 6, -8, 8];

pub struct Labeler {
    solid: Grid<Rect>,
    /// Points of the arrows, with their indices.
    lines: Grid<(Point, usize)>,
    /// How many labels had to leave their arrow's side or cover another arrow.
    pub misfits: usize,
}

impl Labeler {
    pub fn new(discs: &[Circle], routes: &[Vec<Point>]) -> Self {
        let mut labeler = Self { solid: Grid::new(80.0), lines: Grid::new(40.0), misfits: 0 };
        for area in discs.iter().map(Shape::bounding_box) {
            labeler.solid.insert(area, area);
        }
        for (index, route) in routes.iter().enumerate() {
            let count = (curve::length(route) / 8.0).clamp(1.0, 200.0) as usize;
            for point in curve::divided(route, count) {
                labeler.lines.insert_at(point, (point, index));
            }
        }
        labeler
    }

    /// A label of arrow `index`, on the side that `outward` points to if that is as good.
    pub fn beside(&mut self, index: usize, route: &[Point], outward: Vec2, size: Size) -> Point {
        let is_short = route[0].distance(route[SEGMENTS]) < size.width + 50.0;
        if is_short && let Some(place) = self.outside(index, route, outward, size) {
            return place;
        }

        let mut best: Option<(f64, Rect)> = None;
        for slide in SLIDES {
            let k = (SEGMENTS as isize / 2 + slide) as usize;
            let normal = curve::direction(route[k + 1] - route[k - 1]).turn_90();
            let normal = if normal.dot(outward) < 0.0 { -normal } else { normal };
            let reach = (normal.x.abs() * size.width + normal.y.abs() * size.height) / 2.0 + MARGIN;
            // The last resort is a label on its own arrow, which it interrupts.
            for (offset, penalty) in [(reach, 0.0), (-reach, 5.0), (0.0, 16.0)] {
                let area = Rect::from_center_size(route[k] + normal * offset, size);
                let cost = penalty + 0.9 * slide.abs() as f64;
                if best.is_some_and(|(least, _)| least <= cost) || !self.is_free(area) {
                    continue;
                }
                let touches = |margin| self.touches_a_line(area.inflate(margin, margin), index);
                // A label near another arrow might be taken for that arrow's.
                let cost = cost
                    + if touches(1.0) {
                        40.0
                    } else if touches(11.0) {
                        12.0
                    } else {
                        0.0
                    };
                if best.is_none_or(|(least, _)| cost < least) {
                    best = Some((cost, area));
                }
            }
        }
        self.misfits += usize::from(best.is_none_or(|(cost, _)| cost >= 40.0));
        match best {
            Some((_, area)) => self.claim(area),
            None => self.around(route[SEGMENTS / 2], 0.0, size),
        }
    }

    /// In a long ring an arrow is shorter than its label, which then stands clear of both discs.
    fn outside(
        &mut self,
        index: usize,
        route: &[Point],
        outward: Vec2,
        size: Size,
    ) -> Option<Point> {
        let (from, to) = (route[0], route[SEGMENTS]);
        let normal = curve::direction(to - from).turn_90();
        let normal = normal * normal.dot(outward).signum();
        let reach = (normal.x.abs() * size.width + normal.y.abs() * size.height) / 2.0 + MARGIN;

        let is_straight = from != to && route[SEGMENTS / 2].distance(from.midpoint(to)) < 1.0;
        let extras = [0.0, 7.0, 14.0, 21.0].into_iter().filter(|_| is_straight);
        let mut areas = extras.map(|extra| {
            Rect::from_center_size(from.midpoint(to) + normal * (reach + extra), size)
        });
        let area = areas.find(|&area| {
            self.is_free(area) && !self.touches_a_line(area.inflate(1.0, 1.0), index)
        });
        area.map(|area| self.claim(area))
    }

    /// The nearest free place at least `radius` from a point, clear of arrows if one is.
    pub fn around(&mut self, center: Point, radius: f64, size: Size) -> Point {
        let mut ring = 0.0;
        loop {
            let areas = (0..12).map(|k| {
                let towards = Vec2::from_angle(-std::f64::consts::FRAC_PI_6 * f64::from(k + 2));
                let half = (towards.x.abs() * size.width + towards.y.abs() * size.height) / 2.0;
                Rect::from_center_size(center + towards * (radius + half + MARGIN + ring), size)
            });
            let free = areas.filter(|&area| self.is_free(area));
            if let Some(area) = free.min_by_key(|&area| self.covers_a_line(area.inflate(3.0, 3.0)))
            {
                return self.claim(area);
            }
            ring += size.height.max(ring / 8.0);
        }
    }

    fn is_free(&self, area: Rect) -> bool {
        let padded = area.inflate(2.0, 1.0);
        !self.solid.within(padded).any(|other| other.overlaps(padded))
    }

    pub fn covers_a_line(&self, area: Rect) -> bool {
        self.touches_a_line(area, usize::MAX)
    }

    fn touches_a_line(&self, area: Rect, except: usize) -> bool {
        self.lines.within(area).any(|(point, index)| index != except && area.contains(point))
    }

    pub fn claim(&mut self, area: Rect) -> Point {
        self.solid.insert(area, area);
        area.center()
    }
}
