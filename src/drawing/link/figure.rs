//! A diagram as a textbook draws it: gaps, arrowheads and names.

use kurbo::{Point, Rect, Size, Vec2};

use super::diagram::{Arc, Diagram};
use super::point_grid::PointGrid;
use super::shadow::Spot;
use crate::drawing::camera::Camera;
use crate::drawing::curve;
use crate::drawing::scene::{ARC_COLORS, Ink, Scene, Text};
use crate::link::Passage;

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
/// Names lean away from the diagram's middle. That is rounded to this, so that they keep still
/// while another part is pulled.
const COARSENESS_OF_THE_MIDDLE: f64 = 64.0;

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
        let mut crossing_grid = PointGrid::new(4.0 * HEAD * pen, crossings.len());
        crossings.iter().for_each(|&at| crossing_grid.push(at));
        let mut taken = strand_points(diagram, pen);
        let middle = diagram.bounds().unwrap_or_default().center().to_vec2();
        let coarseness = COARSENESS_OF_THE_MIDDLE * pen;
        let center = ((middle / coarseness).round() * coarseness).to_point();

        let arcs = diagram.arcs().iter().zip(diagram.names()).map(|(arc, name)| {
            let line = visible_part(diagram, arc, pen);
            let places = candidates(&line, pen);
            let head = arrowhead(&places, &crossing_grid, pen);
            let (ink, name) = (Ink::of_name(name), Text::name(name, NAME_SIZE * pen));
            let area = name_area(&places, &name, &taken, center, pen);
            let corners =
                [(area.x0, area.y0), (area.x1, area.y0), (area.x0, area.y1), (area.x1, area.y1)];
            for point in corners.map(Point::from).into_iter().chain([area.center()]) {
                taken.push(point);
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

/// Enough points of each arc that no name fits between them. They are counted from the arc's start,
/// so that they stay the same when another arc gains a point.
fn strand_points(diagram: &Diagram, pen: f64) -> PointGrid {
    let stride = (2.0 * pen).round().max(2.0) as usize;
    let expected = diagram.shadow().points() / stride + 6 * diagram.arcs().len();
    let mut grid = PointGrid::new(NAME_ROOM * pen, expected);
    for arc in diagram.arcs() {
        let points = curve::stretch(&diagram.strands()[arc.strand], arc.from, arc.to);
        points.iter().skip(1).step_by(stride).for_each(|&point| grid.push(point));
    }
    grid
}

fn visible_part(diagram: &Diagram, arc: &Arc, pen: f64) -> Vec<Point> {
    let whole = curve::stretch(&diagram.strands()[arc.strand], arc.from, arc.to);
    let Some(ends) = arc.ends else { return whole };
    // A shallow crossing needs a longer gap to show the same margin.
    let longest_gap = 0.4 * curve::length(&whole);
    let gap = |crossing| {
        let spots: [Spot; 2] = [true, false].map(|over| diagram.spot(Passage { crossing, over }));
        let sine = diagram.shadow().tangent(spots[0]).cross(diagram.shadow().tangent(spots[1]));
        (GAP * pen / sine.abs().max(0.45)).min(longest_gap)
    };
    let line = curve::trimmed(&whole, gap(ends[0]), gap(ends[1]));
    if line.is_empty() { whole } else { line }
}

/// A place on a line to try for a mark.
#[derive(Clone, Copy)]
struct Candidate {
    at: Point,
    tangent: Vec2,
    /// How far it is from the line's middle, from 0 to 1.
    off: f64,
}

/// There is at least one. Those near the middle come first, since the best is likely among them.
fn candidates(line: &[Point], pen: f64) -> Vec<Candidate> {
    let half = (curve::length(line) / (24.0 * pen)).clamp(1.0, 8.0) as usize;
    let even = curve::divided(line, 8 * half);
    let candidate = |turn: usize| {
        let steps = turn / 2;
        let k = 4 * if turn.is_multiple_of(2) { half - steps } else { half + steps };
        let tangent = curve::direction(even[k + 1] - even[k - 1]);
        Candidate { at: even[k], tangent, off: steps as f64 / half as f64 }
    };
    (1..2 * half).map(candidate).collect()
}

fn arrowhead(places: &[Candidate], crossings: &PointGrid, pen: f64) -> Option<[Point; 2]> {
    let reach = 3.0 * HEAD * pen;
    let (mut best, mut best_score) = (None, f64::MIN);
    for &Candidate { at, tangent, off } in places {
        let blemish = 8.0 * pen * off;
        if reach - blemish <= best_score {
            break;
        }
        if let Some(room) = crossings.room(at, 1.1 * HEAD * pen, reach)
            && room - blemish > best_score
        {
            best = Some([at - tangent * 0.45 * HEAD * pen, at + tangent * 0.55 * HEAD * pen]);
            best_score = room - blemish;
        }
    }
    best
}

/// Beside the line, where there is most room, and outside the diagram if that is as good.
fn name_area(
    places: &[Candidate],
    name: &Text,
    taken: &PointGrid,
    center: Point,
    pen: f64,
) -> Rect {
    let size = name.extent();
    // Any lack above `most` is as bad as no room at all.
    let lack_of_room = |at: Point, reach: f64, most: f64| {
        taken.room(at, reach - most, reach).map_or(f64::INFINITY, |room| reach - room)
    };
    let (mut best, mut least_cost) = (places[0].at, f64::MAX);

    for &Candidate { at, tangent, off } in places {
        let outwards = curve::direction(at - center);
        let outer = tangent.turn_90() * tangent.cross(outwards).signum();
        let half = Vec2::new(outer.x * size.width, outer.y * size.height).length() / 2.0;
        for normal in [outer, -outer] {
            let place = at + normal * (half + 12.5 * pen);
            let mut cost = pen * (4.0 - 4.0 * normal.dot(outwards) + 5.0 * off);
            if cost < least_cost {
                cost += 3.0 * lack_of_room(place, half + 10.0 * pen, (least_cost - cost) / 3.0);
            }
            if cost < least_cost {
                // Looking a little further out tells a roomy side from a narrow face.
                let further = place + normal * 10.0 * pen;
                cost += lack_of_room(further, half + 20.0 * pen, least_cost - cost);
            }
            if cost < least_cost {
                (best, least_cost) = (place, cost);
            }
        }
    }
    Rect::from_center_size(best, size)
}
