//! A diagram as a textbook draws it: gaps, arrowheads and names.

use kurbo::{Point, Rect, Size, Vec2};

use super::diagram::{Arc, Diagram};
use super::shadow::Spot;
use crate::drawing::camera::Camera;
use crate::drawing::curve;
use crate::drawing::grid::Grid;
use crate::drawing::scene::{ARC_COLORS, Ink, Scene, Text};
use crate::link::Passage;
use crate::sorting::SharedSort;

// In units of the pen, which is a pixel at ordinary zoom.
const WIDTH: f64 = 4.0;
const GAP: f64 = 12.0;
/// The radius of the circle round a virtual crossing.
const RING: f64 = 11.0;
const HEAD: f64 = 16.0;
const NAME_SIZE: f64 = 22.0;
const NAME_ROOM: f64 = 34.0;
/// In segments.
const PIECE: usize = 32;

/// What is lit, by the indices of arcs and crossings.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct LinkLight {
    pub arcs: Vec<usize>,
    pub crossings: Vec<usize>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct LinkFigure {
    arcs: Vec<ArcFigure>,
    crossings: Vec<Point>,
    virtual_crossings: std::ops::Range<usize>,
    pen: f64,
}

#[derive(Clone, Debug, PartialEq)]
struct ArcFigure {
    line: Vec<Point>,
    head: Option<[Point; 2]>,
    name: Text,
    name_at: Point,
    ink: Ink,
}

impl LinkFigure {
    /// The pen for a zoom: lines keep their width on the screen, but thin out far away.
    pub fn pen(scale: f64) -> f64 {
        scale.powf(if scale > 1.0 { -0.8 } else { -0.45 })
    }

    /// The pen for a picture that is shown whole, at the size of a page's figure.
    pub fn pen_for(area: Option<Rect>) -> f64 {
        Self::pen(Camera::default().fitted(area, 1.25).scale)
    }

    /// Small, bold, and without names or arrows. Each component has one color.
    pub fn thumbnail(diagram: &Diagram, size: Size) -> (Scene, Camera) {
        let area = diagram.bounds().map(|area| area.inflate(14.0, 14.0));
        let camera = Camera { size, ..Camera::default() }.fitted(area, 0.55);
        let mut figure = Self::new(diagram, (0.7 / camera.scale).min(2.5)).without_marks();
        for (drawn, arc) in figure.arcs.iter_mut().zip(diagram.arcs()) {
            drawn.ink = Ink::Arc(arc.strand % ARC_COLORS);
        }
        let mut scene = Scene::default();
        figure.paint(&mut scene, &LinkLight::default(), 1.0);
        (scene, camera)
    }

    pub fn new(diagram: &Diagram, pen: f64) -> Self {
        let crossings: Vec<Point> = diagram.shadow().meetings().iter().map(|m| m.at).collect();
        let mut crossing_grid = Grid::new(4.0 * HEAD * pen);
        crossings.iter().for_each(|&at| crossing_grid.insert_at(at, at));
        let mut taken = Grid::new(NAME_ROOM * pen);
        diagram.strands().iter().flatten().step_by(2).for_each(|&at| taken.insert_at(at, at));
        let center = diagram.bounds().unwrap_or_default().center();

        let arcs = diagram.arcs().iter().zip(diagram.names()).map(|(arc, name)| {
            let line = visible_part(diagram, arc, pen);
            let head = arrowhead(&line, &crossing_grid, pen);
            let (ink, name) = (Ink::of_name(name), Text::name(name, NAME_SIZE * pen));
            let area = name_area(&line, &name, &taken, center, pen);
            let corners =
                [(area.x0, area.y0), (area.x1, area.y0), (area.x0, area.y1), (area.x1, area.y1)];
            for point in corners.map(Point::from).into_iter().chain([area.center()]) {
                taken.insert_at(point, point);
            }
            ArcFigure { line, head, name, name_at: area.center(), ink }
        });
        Self {
            arcs: arcs.collect(),
            crossings,
            virtual_crossings: diagram.virtual_crossings(),
            pen,
        }
    }

    /// Without names and arrowheads.
    pub fn without_marks(mut self) -> Self {
        self.arcs.iter_mut().for_each(|arc| (arc.head, arc.name) = (None, Text::default()));
        self
    }

    pub fn paint(&self, scene: &mut Scene, light: &LinkLight, opacity: f64) {
        for &arc in &light.arcs {
            scene.line(&self.arcs[arc].line, 4.5 * WIDTH * self.pen, Ink::Glow, opacity);
        }
        for &crossing in &light.crossings {
            scene.disc(self.crossings[crossing], 1.7 * GAP * self.pen, Ink::Glow, opacity);
        }
        for arc in &self.arcs {
            // A painter can skip the pieces that have not changed. Their joints would show through
            // if they were not opaque.
            let piece = if opacity < 1.0 { arc.line.len() } else { PIECE };
            for start in (0..arc.line.len() - 1).step_by(piece) {
                scene.line(
                    &arc.line[start..arc.line.len().min(start + piece + 1)],
                    WIDTH * self.pen,
                    arc.ink,
                    opacity,
                );
            }
            arc.head.iter().for_each(|&[tail, tip]| scene.arrowhead(tail, tip, arc.ink, opacity));
        }
        self.arcs.iter().for_each(|arc| scene.text(arc.name.clone(), arc.name_at, opacity));
        for &at in &self.crossings[self.virtual_crossings.clone()] {
            scene.ring(at, RING * self.pen, 0.45 * WIDTH * self.pen, Ink::Line, opacity);
        }
    }
}

fn visible_part(diagram: &Diagram, arc: &Arc, pen: f64) -> Vec<Point> {
    let whole = curve::stretch(&diagram.strands()[arc.strand], arc.from, arc.to);
    let Some(ends) = arc.ends else { return whole };
    // A shallow crossing needs a longer gap to show the same margin.
    let gap = |crossing| {
        let spots: [Spot; 2] = [true, false].map(|over| diagram.spot(Passage { crossing, over }));
        let sine = diagram.shadow().tangent(spots[0]).cross(diagram.shadow().tangent(spots[1]));
        (GAP * pen / sine.abs().max(0.45)).min(0.4 * curve::length(&whole))
    };
    let line = curve::trimmed(&whole, gap(ends[0]), gap(ends[1]));
    if line.is_empty() { whole } else { line }
}

/// Places along a line to try, with how far each is from its middle, from 0 to 1.
fn candidates(line: &[Point], pen: f64) -> impl Iterator<Item = (Point, Vec2, f64)> + use<> {
    let count = 2 * (curve::length(line) / (24.0 * pen)).clamp(1.0, 8.0) as usize;
    let even = curve::divided(line, 4 * count);
    (1..count).map(move |k| {
        let tangent = curve::direction(even[4 * k + 1] - even[4 * k - 1]);
        (even[4 * k], tangent, (2.0 * k as f64 / count as f64 - 1.0).abs())
    })
}

fn arrowhead(line: &[Point], crossings: &Grid<Point>, pen: f64) -> Option<[Point; 2]> {
    let reach = 3.0 * HEAD * pen;
    let room = |at| crossings.near(at, reach).map(|c: Point| c.distance(at)).fold(reach, f64::min);
    let places = candidates(line, pen).filter(|&(at, ..)| room(at) > 1.1 * HEAD * pen);
    let scored = places.map(|(at, tangent, off)| (room(at) - 8.0 * pen * off, at, tangent));
    let (_, at, tangent) = scored.max_by(|a, b| a.0.total_cmp(&b.0))?;
    Some([at - tangent * 0.45 * HEAD * pen, at + tangent * 0.55 * HEAD * pen])
}

/// Beside the line, where there is most room, and outside the diagram if that is as good.
fn name_area(line: &[Point], name: &Text, taken: &Grid<Point>, center: Point, pen: f64) -> Rect {
    let size = name.extent();
    let sides = candidates(line, pen).flat_map(|(at, tangent, off)| {
        [tangent.turn_90(), -tangent.turn_90()].map(|normal| {
            let blemish = pen * (4.0 - 4.0 * normal.dot(curve::direction(at - center)) + 5.0 * off);
            (blemish, at, normal)
        })
    });
    let mut sides: Vec<_> = sides.collect();
    sides.shared_sort_by(|a, b| a.0.total_cmp(&b.0));
    let lack_of_room = |at: Point, reach: f64| {
        reach
            - taken
                .near(at, reach)
                .map(|other| other.distance_squared(at))
                .fold(reach * reach, f64::min)
                .sqrt()
    };
    let mut best = (f64::MAX, line[0]);
    for (blemish, at, normal) in sides {
        if blemish >= best.0 {
            break;
        }
        let half = (normal.x * size.width).hypot(normal.y * size.height) / 2.0;
        let place = at + normal * (half + 12.5 * pen);
        let mut cost = blemish + 3.0 * lack_of_room(place, half + 10.0 * pen);
        if cost < best.0 {
            // Looking a little further out tells a roomy side from a narrow face.
            cost += lack_of_room(place + normal * 10.0 * pen, half + 20.0 * pen);
        }
        if cost < best.0 {
            best = (cost, place);
        }
    }
    Rect::from_center_size(best.1, size)
}
