//! What is too near to what.
//!
//! Two beads want to be a thickness apart, unless the way between them along the string is short.
//! Then they want a fixed share of that way. This one rule parts strands, rounds hairpins, and
//! opens crossings, since the way may turn at a crossing.

use kurbo::{Point, Rect};

use super::beads::{Beads, SPACING};
use super::bight::Bight;
use crate::drawing::curve::{self, foot};
use crate::drawing::grid::Grid;
use crate::drawing::link::{Diagram, Spot};

const THICKNESS: f64 = 36.0;
/// It is content with a crossing of about 70°.
const SHARE_OF_THE_WAY: f64 = 0.57;
pub const CROSSINGS_APART: f64 = 50.0;
/// The least thickness of a face with one, two and three corners.
const THINNEST_FACES: [f64; 3] = [23.0, 11.0, 12.0];
/// What has less than this share of the room that it wants is wedged.
const WEDGED: f64 = 0.4;
/// What is this much further off than it wants to be may come too near within one step.
const FORESIGHT: f64 = 9.0;
const RUN: usize = 6;

/// A warm bead, and the segment that starts at another.
pub struct Contact {
    pub bead: usize,
    pub segment: usize,
    pub wanted: f64,
    /// From 0 if they may pass through each other, to 1 if they may not.
    pub firmness: f64,
}

pub struct CrossingContact {
    pub crossings: [[Spot; 2]; 2],
    pub firmness: f64,
}

/// A bead on the rim of a small face that is too thin.
pub struct Rim {
    pub bead: usize,
    /// 1 if the normal points out of the face, and otherwise −1.
    pub outwards: f64,
    pub thickness: f64,
    pub wanted: f64,
    pub firmness: f64,
}

pub struct Contacts {
    pub of_beads: Vec<Contact>,
    pub of_crossings: Vec<CrossingContact>,
    pub rims: Vec<Rim>,
}

/// A strand's passage through a crossing.
#[derive(Clone, Copy)]
struct Visit {
    crossing: usize,
    which: usize,
    walked: f64,
}

/// A segment near the warm beads.
#[derive(Clone, Copy)]
struct Nearby {
    bead: usize,
    /// The crossings at the ends of its edge, each with its distance from the bead, signed.
    ends: Option<[(Visit, f64); 2]>,
}

impl Contacts {
    pub fn find(
        diagram: &Diagram,
        beads: &Beads,
        warmth: &[f64],
        bight: Option<&Bight>,
        unit: f64,
    ) -> Self {
        let warm_points = beads.points.iter().zip(warmth).filter(|(_, warmth)| **warmth > 0.0);
        let margin = (CROSSINGS_APART + FORESIGHT) * unit;
        let area = curve::bounds(warm_points.map(|(point, _)| *point)).unwrap_or_default();
        let finder =
            Finder { diagram, beads, warmth, bight, unit, area: area.inflate(margin, margin) };

        let visits = finder.visits();
        Self {
            of_beads: finder.of_beads(&visits),
            of_crossings: finder.of_crossings(),
            rims: finder.rims(),
        }
    }

    /// The places where crossings all but meet, or where a face has all but closed.
    pub fn wedges(&self, beads: &Beads, unit: f64) -> Vec<Point> {
        let mut wedges = Vec::new();
        for contact in self.of_crossings.iter().filter(|contact| contact.firmness == 1.0) {
            let [first, second] = contact.crossings.map(|spots| beads.point(spots[0]));
            if first.distance(second) < WEDGED * CROSSINGS_APART * unit {
                wedges.push(first.midpoint(second));
            }
        }
        let closed = self
            .rims
            .iter()
            .filter(|rim| rim.firmness == 1.0 && rim.thickness < 0.5 * WEDGED * rim.wanted);
        wedges.extend(closed.map(|rim| beads.points[rim.bead]));
        wedges
    }
}

struct Finder<'a> {
    diagram: &'a Diagram,
    beads: &'a Beads,
    warmth: &'a [f64],
    bight: Option<&'a Bight>,
    unit: f64,
    /// Nothing outside it touches a warm bead.
    area: Rect,
}

impl Finder<'_> {
    fn spot(&self, crossing: usize, which: usize) -> Spot {
        self.diagram.shadow().meetings()[crossing].spots[which]
    }

    fn visits(&self) -> Vec<Vec<Visit>> {
        let visit = |passage: &crate::link::Passage| {
            let crossing = passage.crossing;
            let which = usize::from(self.diagram.first_is_over()[crossing] != passage.over);
            Visit { crossing, which, walked: self.beads.walked_to(self.spot(crossing, which)) }
        };
        let strands = self.diagram.plane().components.iter();
        strands.map(|passages| passages.iter().map(visit).collect()).collect()
    }

    fn nearby(&self, bead: usize, visits: &[Vec<Visit>]) -> Nearby {
        let (strand, walked) = (self.beads.strand(bead), self.beads.walked(bead));
        let own = &visits[strand];
        let ends = (!own.is_empty()).then(|| {
            let ahead = own.partition_point(|visit| visit.walked <= walked);
            let ends = [own[(ahead + own.len() - 1) % own.len()], own[ahead % own.len()]];
            ends.map(|visit| (visit, self.beads.offset(strand, walked, visit.walked)))
        });
        Nearby { bead, ends }
    }

    fn of_beads(&self, visits: &[Vec<Visit>]) -> Vec<Contact> {
        let points = &self.beads.points;
        let reach = (THICKNESS + FORESIGHT) * self.unit;
        let inside = (0..points.len()).filter(|&bead| self.area.contains(points[bead]));
        let nearby: Vec<Nearby> = inside.map(|bead| self.nearby(bead, visits)).collect();
        let mut grid = Grid::new(2.0 * reach);
        for (index, segment) in nearby.iter().enumerate() {
            grid.insert_at(points[segment.bead], index);
        }

        // Neighbors have nearly the same surroundings, so those are looked up once for a few of them.
        let warm = Vec::from_iter(nearby.iter().filter(|own| self.warmth[own.bead] > 0.0));
        let (mut contacts, mut around) = (Vec::new(), Vec::new());
        for run in warm.chunk_by(|a, b| a.bead + 1 == b.bead).flat_map(|run| run.chunks(RUN)) {
            let area = curve::bounds(run.iter().map(|own| points[own.bead])).unwrap_or_default();
            let area = area.inflate(reach, reach);
            around.clear();
            grid.within(area).for_each(|index| {
                let point = points[nearby[index].bead];
                if area.contains(point) {
                    around.push((point, index));
                }
            });

            for own in run {
                let here = points[own.bead];
                for &(point, index) in &around {
                    if here.distance_squared(point) < reach * reach {
                        contacts.extend(self.contact(own, &nearby[index]));
                    }
                }
            }
        }
        contacts
    }

    fn contact(&self, own: &Nearby, other: &Nearby) -> Option<Contact> {
        let (bead, segment, beads) = (own.bead, other.bead, self.beads);
        let strand = beads.strand(bead);
        let along = (strand == beads.strand(segment))
            .then(|| beads.offset(strand, beads.walked(bead), beads.walked(segment)));
        if along.is_some_and(|along| along.abs() < 3.0 * SPACING * self.unit) {
            return None;
        }

        let [from, to] = [segment, beads.next(segment)].map(|end| beads.points[end]);
        let (part, away) = foot(from, to, beads.points[bead]);
        let to_foot = part * from.distance_squared(to).sqrt();
        let mut way = along.map_or(f64::MAX, |along| (along + to_foot).abs());
        if let Some((own_ends, other_ends)) = own.ends.zip(other.ends) {
            for (own_end, own_way) in own_ends {
                for (other_end, other_way) in other_ends {
                    if own_end.crossing == other_end.crossing && own_end.which != other_end.which {
                        way = way.min(own_way.abs() + (other_way - to_foot).abs());
                    }
                }
            }
        }

        let wanted = (SHARE_OF_THE_WAY * way).min(THICKNESS * self.unit);
        let slack = (FORESIGHT * self.unit).min(0.25 * wanted);
        let firmness = self.bight.map_or(1.0, |bight| bight.firmness(bead, segment));
        (away.hypot2() < (wanted + slack).powi(2)).then_some(Contact {
            bead,
            segment,
            wanted,
            firmness,
        })
    }

    fn of_crossings(&self) -> Vec<CrossingContact> {
        let meetings = self.diagram.shadow().meetings();
        let inside =
            (0..meetings.len()).filter(|&crossing| self.area.contains(meetings[crossing].at));
        let inside: Vec<usize> = inside.collect();
        let is_warm = |spot: &Spot| self.warmth[self.beads.at(*spot)] > 0.0;

        let mut contacts = Vec::new();
        for (index, &first) in inside.iter().enumerate() {
            for &second in &inside[..index] {
                let apart = meetings[first].at.distance_squared(meetings[second].at);
                let crossings = [meetings[first].spots, meetings[second].spots];
                if apart < (CROSSINGS_APART * self.unit).powi(2)
                    && crossings.as_flattened().iter().any(is_warm)
                {
                    let firmness = self.bight.map_or(1.0, |bight| {
                        bight.firmness_of_crossings(
                            crossings.map(|spots| spots.map(|spot| self.beads.at(spot))),
                        )
                    });
                    contacts.push(CrossingContact { crossings, firmness });
                }
            }
        }
        contacts
    }

    /// The rule for beads has no scale, so it would let a small face shrink to nothing.
    fn rims(&self) -> Vec<Rim> {
        let meetings = self.diagram.shadow().meetings();
        let is_near = |corners: &[usize]| {
            corners.len() <= 3
                && corners.iter().all(|&corner| self.area.contains(meetings[corner].at))
        };
        let mut rims = Vec::new();
        for face in self.diagram.faces_with(is_near) {
            let (thickness, wanted) =
                (face.thickness(), THINNEST_FACES[face.edges.len() - 1] * self.unit);
            if thickness >= wanted {
                continue;
            }

            let mut beads = Vec::new();
            for &(edge, forwards) in &face.edges {
                let [from, to] = self.diagram.span(edge);
                for index in from as usize..=to as usize + 1 {
                    let bead = self.beads.at(Spot { strand: edge.component, along: index as f64 });
                    beads.push((bead, if forwards { 1.0 } else { -1.0 }));
                }
            }
            let lift = |bead: usize| self.bight.map_or(0.0, |bight| bight.lift[bead]);
            let highest = beads.iter().map(|&(bead, _)| lift(bead)).fold(0.0, f64::max);
            for (bead, outwards) in beads {
                let may_close = face.verdict.is_ok() && face.edges.len() > 1;
                let firmness = 1.0 - if may_close { highest } else { lift(bead) };
                rims.push(Rim { bead, outwards, thickness, wanted, firmness });
            }
        }
        rims
    }
}
