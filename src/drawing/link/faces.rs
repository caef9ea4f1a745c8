//! The faces of a diagram, and the Reidemeister move that each allows.

use std::collections::BTreeSet;

use kurbo::{BezPath, Point, Shape};

use super::{Diagram, Spot};
use crate::drawing::curve;
use crate::drawing::scene::{self, Ink, Scene, Text};
use crate::link::{Edge, GaussDiagram, LinkMove, Passage, Site};
use crate::sorting::SharedSort;

/// Why a face allows no move.
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
pub enum Obstacle {
    #[error(
        "This is a clasp: each strand is on top at one of its two crossings, so they are hooked and cannot part."
    )]
    Clasp,
    #[error(
        "The three strands of this triangle lie in a cycle: none is on top of both others, so none can pass."
    )]
    Cycle,
    #[error(
        "This would be a forbidden move: a strand cannot pass over or under a virtual crossing. Only a strand whose crossings are virtual can pass one."
    )]
    Forbidden,
    #[error("One of these two crossings is virtual and the other is not, so they do not cancel.")]
    HalfVirtual,
    #[error("This face has {0} corners. A move needs a face with one, two or three.")]
    Corners(usize),
    #[error("This face meets one crossing twice, so it is no triangle.")]
    Pinched,
    #[error("Another part of the diagram lies inside this face.")]
    Occupied,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Face {
    /// Round the face, with the face on the left: each edge, and whether it runs that way. Edges
    /// here, and in the verdict, are those of [`Diagram::plane`].
    pub edges: Vec<(Edge, bool)>,
    pub crossings: BTreeSet<usize>,
    pub outline: Vec<Point>,
    pub verdict: Result<Site, Obstacle>,
    /// Whether a corner is virtual. A move here then changes no Gauss diagram.
    pub is_virtual: bool,
}

impl Face {
    /// Negative for the face that lies outside its outline.
    fn area(&self) -> f64 {
        let trip = curve::round_trip(&self.outline);
        trip.windows(2).map(|pair| pair[1].to_vec2().cross(pair[0].to_vec2())).sum::<f64>() / 2.0
    }

    /// About the radius of the largest circle inside it.
    pub fn thickness(&self) -> f64 {
        2.0 * self.area().abs() / curve::length(&self.outline)
    }

    pub fn contains(&self, point: Point) -> bool {
        polygon(&self.outline).contains(point)
    }

    /// A point well inside, for a tag.
    pub fn middle(&self) -> Point {
        let (shape, rim) = (polygon(&self.outline), curve::divided(&self.outline, 24));
        let chords =
            (0..24).flat_map(|k| [8, 12].map(|ahead| rim[k].midpoint(rim[(k + ahead) % 24])));
        let inside = chords.filter(|&point| shape.contains(point));
        let rooms = inside.map(|point| (curve::nearest(&rim, point).0, point));
        rooms.max_by(|a, b| a.0.total_cmp(&b.0)).map_or(rim[0], |(_, point)| point)
    }

    pub fn kind(&self) -> Option<LinkMove> {
        let kind = self.verdict.ok()?.kind();
        Some(if self.is_virtual { LinkMove::Virtual(kind) } else { LinkMove::Classical(kind) })
    }

    pub fn paint(&self, scene: &mut Scene, ink: Ink, opacity: f64) {
        scene.add(scene::Shape::Fill { path: polygon(&self.outline), ink }, opacity);
    }

    /// The number of its move.
    pub fn paint_tag(&self, scene: &mut Scene, pen: f64) {
        if let Some(kind) = self.kind() {
            let text =
                Text::plain(kind.to_string(), Ink::Line, (17.0 * pen).min(1.3 * self.thickness()));
            scene.text(text, self.middle(), 1.0);
        }
    }
}

fn polygon(outline: &[Point]) -> BezPath {
    let mut path = BezPath::new();
    outline.iter().take(1).for_each(|&point| path.move_to(point));
    outline.iter().skip(1).for_each(|&point| path.line_to(point));
    path.close_path();
    path
}

impl Diagram {
    /// Where an edge starts and ends on its strand. The end may be past the strand's length.
    pub fn span(&self, edge: Edge) -> [f64; 2] {
        self.span_in(self.plane(), edge)
    }

    /// `code` is the plane, or the Gauss diagram, whose edges run on through virtual crossings.
    fn span_in(&self, code: &GaussDiagram, edge: Edge) -> [f64; 2] {
        let [from, to] = code.ends(edge).map(|passage| self.spot(passage).along);
        [from, if to > from { to } else { to + self.strands()[edge.component].len() as f64 }]
    }

    pub fn middle_of(&self, edge: Edge) -> Spot {
        let [from, to] = self.span(edge);
        Spot {
            strand: edge.component,
            along: (from + to) / 2.0 % self.strands()[edge.component].len() as f64,
        }
    }

    /// The middle of a site of `code`. Its crossings would not do: two faces can share them.
    pub fn center_of(&self, code: &GaussDiagram, site: Site) -> Point {
        let middles = site.edges().into_iter().map(|edge| {
            let [from, to] = self.span_in(code, edge);
            curve::point_at(&self.strands()[edge.component], (from + to) / 2.0)
        });
        curve::bounds(middles).unwrap_or_default().center()
    }

    /// The names of the arcs round a site, from the top down.
    pub fn arcs_round(&self, site: Site) -> Vec<&str> {
        site.edges()
            .into_iter()
            .map(|edge| self.names()[self.arc_at(self.middle_of(edge))].as_str())
            .collect()
    }

    pub fn edge_points(&self, edge: Edge, forwards: bool) -> Vec<Point> {
        let [from, to] = self.span(edge);
        let mut points = curve::stretch(&self.strands()[edge.component], from, to);
        if !forwards {
            points.reverse();
        }
        points
    }

    /// The bounded faces whose corners pass a test. They are taken to be empty.
    pub fn faces_with(&self, wanted: impl Fn(&[usize]) -> bool) -> Vec<Face> {
        self.faces_that_pass(&wanted)
    }

    fn faces_that_pass(&self, wanted: &dyn Fn(&[usize]) -> bool) -> Vec<Face> {
        let gauss = self.plane();
        let mut edge_of_slot = vec![None; 4 * gauss.positive.len()];
        for edge in gauss.edges() {
            let [leaves, enters] = gauss.slots(edge);
            edge_of_slot[leaves] = Some((edge, true));
            edge_of_slot[enters] = Some((edge, false));
        }

        let (mut faces, mut corners) = (Vec::new(), Vec::new());
        gauss.visit_faces(&mut |slots| {
            corners.clear();
            corners.extend(slots.iter().map(|slot| slot / 4));
            if wanted(&corners) {
                let edges = slots.iter().filter_map(|&slot| edge_of_slot[slot]).collect();
                faces.push(self.face(edges, &corners));
            }
        });
        faces.retain(|face| face.area() > 0.0);
        faces
    }

    fn face(&self, edges: Vec<(Edge, bool)>, corners: &[usize]) -> Face {
        let mut outline = Vec::new();
        for &(edge, forwards) in &edges {
            outline.append(&mut self.edge_points(edge, forwards));
        }
        let mut crossings = BTreeSet::new();
        crossings.extend(corners);
        let is_virtual = corners.iter().any(|&corner| self.is_virtual(corner));
        let verdict = self.verdict(&edges, &crossings);
        Face { edges, crossings, outline, verdict, is_virtual }
    }

    /// In a virtual III, the strand with two virtual crossings counts as the lowest.
    fn verdict(&self, edges: &[(Edge, bool)], corners: &BTreeSet<usize>) -> Result<Site, Obstacle> {
        let virtuals = corners.iter().filter(|&&corner| self.is_virtual(corner)).count();
        let height = |edge: Edge| {
            let is_high = |p: &Passage| !self.is_virtual(p.crossing) && (p.over || virtuals > 0);
            self.plane().ends(edge).into_iter().filter(is_high).count()
        };
        let mut edges: Vec<Edge> = edges.iter().map(|&(edge, _)| edge).collect();
        edges.shared_sort_by_key(|&edge| height(edge));
        match edges[..] {
            [edge] => Ok(Site::Kink(edge)),
            [_, _] | [_, _, _] if corners.len() < edges.len() => Err(Obstacle::Pinched),
            [_, _] if virtuals == 1 => Err(Obstacle::HalfVirtual),
            [_, _, _] if virtuals == 1 => Err(Obstacle::Forbidden),
            [under, over] if virtuals > 0 || height(over) == 2 => Ok(Site::Bigon { over, under }),
            [bottom, middle, top] if virtuals > 0 || height(top) == 2 => {
                Ok(Site::Triangle { top, middle, bottom })
            }
            [_, _] => Err(Obstacle::Clasp),
            [_, _, _] => Err(Obstacle::Cycle),
            _ => Err(Obstacle::Corners(edges.len())),
        }
    }

    fn checked_for_islands(&self, face: Face) -> Face {
        let area = curve::bounds(face.outline.iter().copied()).unwrap_or_default();
        let is_island = |(strand, points): (usize, &Vec<Point>)| {
            area.contains(points[0])
                && face.edges.iter().all(|(edge, _)| edge.component != strand)
                && face.contains(points[0])
        };
        let is_occupied = face.verdict.is_ok() && self.strands().iter().enumerate().any(is_island);
        if is_occupied { Face { verdict: Err(Obstacle::Occupied), ..face } } else { face }
    }

    /// The faces that allow a I, II or III, in that order.
    pub fn movable_faces(&self) -> Vec<Face> {
        let small = self.faces_with(|corners| corners.len() <= 3).into_iter();
        let mut faces: Vec<Face> = small
            .map(|face| self.checked_for_islands(face))
            .filter(|f| f.verdict.is_ok())
            .collect();
        faces.shared_sort_by_key(Face::kind);
        faces
    }

    /// The least thickness of a bigon at whose corners an arc starts or ends that is not `known`.
    pub fn thinnest_new_bigon(&self, known: &[String]) -> Option<f64> {
        let arcs = self.gauss().arcs_at_crossings();
        let is_new = |&corner: &usize| {
            let ends = arcs.get(corner).map(|at| [at.incoming, at.outgoing]);
            ends.into_iter().flatten().any(|arc| !known.contains(&self.names()[arc]))
        };
        let bigons = self.faces_with(|corners| corners.len() == 2 && corners.iter().all(is_new));
        bigons.iter().map(Face::thickness).reduce(f64::min)
    }

    pub fn face_at(&self, point: Point) -> Option<Face> {
        let around = self.faces_with(|_| true).into_iter().filter(|face| face.contains(point));
        around
            .min_by(|a, b| a.area().total_cmp(&b.area()))
            .map(|face| self.checked_for_islands(face))
    }
}
