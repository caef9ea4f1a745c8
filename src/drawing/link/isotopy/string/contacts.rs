//! What is too near to what.
//!
//! Two beads want to be a thickness apart, unless the way between them along the string is short.
//! Then they want a fixed share of that way. This one rule parts strands, rounds hairpins, and
//! opens crossings, since the way may turn at a crossing.

use kurbo::{Point, Rect};

use super::beads::{Beads, SPACING};
use super::bight::Bight;
use crate::drawing::curve::{self, foot, lesser};
use crate::drawing::link::point_grid::PointGrid;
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
/// So many beads in a row share one look at their surroundings.
const RUN: usize = 4;

/// A warm bead, and the segment that starts at another.
pub struct Contact {
    pub bead: usize,
    pub segment: usize,
    pub wanted: f64,
    /// From 0 if they may pass through each other, to 1 if they may not.
    pub firmness: f64,
    /// The share that the bead feels of a push from a whole segment.
    pub weight: f64,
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
    /// Twice the crossing's number, and one more for the upper strand.
    key: usize,
    /// The signed way to it along the strand.
    way: f64,
}

/// A segment near the warm beads, with all that a contact needs of it.
struct Nearby {
    bead: usize,
    strand: usize,
    walked: f64,
    from: Point,
    to: Point,
    length: f64,
    /// The ends of its edge, as seen from the bead.
    ends: Option<[Visit; 2]>,
}

impl Nearby {
    /// The shortest way to a place on another segment that turns at one crossing.
    fn way_round_a_corner(&self, other: &Self, past_its_start: f64) -> f64 {
        let mut way = f64::MAX;
        if let (Some(own_ends), Some(other_ends)) = (&self.ends, &other.ends) {
            for own in own_ends {
                for other in other_ends {
                    if own.key ^ other.key == 1 {
                        way = lesser(way, own.way.abs() + (other.way - past_its_start).abs());
                    }
                }
            }
        }
        way
    }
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

        Self {
            of_beads: finder.of_beads(),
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
    fn nearby(&self) -> Vec<Nearby> {
        let (beads, mut nearby) = (self.beads, Vec::new());
        for (strand, passages) in self.diagram.plane().components.iter().enumerate() {
            let own = beads.of_strand(strand);
            let mut ahead = 0;
            for bead in own.clone() {
                let from = beads.points[bead];
                if !self.area.contains(from) {
                    continue;
                }

                let (index, walked) = ((bead - own.start) as f64, beads.walked(bead));
                while passages.get(ahead).is_some_and(|&p| self.diagram.spot(p).along < index) {
                    ahead += 1;
                }
                let visit = |index: usize| {
                    let passage = passages[index % passages.len()];
                    let there = beads.walked_to(self.diagram.spot(passage));
                    let key = 2 * passage.crossing + usize::from(passage.over);
                    Visit { key, way: beads.offset(strand, walked, there) }
                };
                let ends = (!passages.is_empty())
                    .then(|| [visit(ahead + passages.len() - 1), visit(ahead)]);

                let to = beads.points[beads.next(bead)];
                let length = from.distance(to);
                nearby.push(Nearby { bead, strand, walked, from, to, length, ends });
            }
        }
        nearby
    }

    fn of_beads(&self) -> Vec<Contact> {
        let reach = (THICKNESS + FORESIGHT) * self.unit;
        let nearby = self.nearby();
        let mut grid = PointGrid::new(reach, nearby.len());
        nearby.iter().for_each(|segment| grid.push(segment.from));

        let warm = Vec::from_iter(nearby.iter().filter(|own| self.warmth[own.bead] > 0.0));
        let (mut contacts, mut around) = (Vec::with_capacity(16 * warm.len()), Vec::new());
        for run in warm.chunk_by(|a, b| a.bead + 1 == b.bead).flat_map(|run| run.chunks(RUN)) {
            let area = curve::bounds(run.iter().map(|own| own.from)).unwrap_or_default();
            around.clear();
            grid.visit(area.inflate(reach, reach), |index| around.push(&nearby[index]));

            for own in run {
                for other in &around {
                    if own.from.distance_squared(other.from) < reach * reach
                        && let Some(contact) = self.contact(own, other)
                    {
                        contacts.push(contact);
                    }
                }
            }
        }
        contacts
    }

    fn contact(&self, own: &Nearby, other: &Nearby) -> Option<Contact> {
        let along = if own.strand == other.strand {
            self.beads.offset(own.strand, own.walked, other.walked)
        } else {
            f64::INFINITY
        };
        if along.abs() < 3.0 * SPACING * self.unit {
            return None;
        }

        let (part, away) = foot(other.from, other.to, own.from);
        let to_foot = part * other.length;
        let way = lesser((along + to_foot).abs(), own.way_round_a_corner(other, to_foot));
        let wanted = lesser(SHARE_OF_THE_WAY * way, THICKNESS * self.unit);
        let slack = lesser(FORESIGHT * self.unit, 0.25 * wanted);
        if away.hypot2() >= (wanted + slack) * (wanted + slack) {
            return None;
        }

        let (bead, segment) = (own.bead, other.bead);
        let firmness = self.bight.map_or(1.0, |bight| bight.firmness(bead, segment));
        let felt = self.bight.map_or(1.0, |bight| bight.felt(bead, firmness));
        let weight = felt * lesser(other.length / (SPACING * self.unit), 1.5);
        Some(Contact { bead, segment, wanted, firmness, weight })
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
                if apart >= (CROSSINGS_APART * self.unit).powi(2) {
                    continue;
                }
                let crossings = [meetings[first].spots, meetings[second].spots];
                if crossings.as_flattened().iter().any(is_warm) {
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
