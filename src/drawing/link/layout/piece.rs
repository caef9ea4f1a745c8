//! One connected piece of a planar Gauss diagram, with its crossings and slots counted from 0.

use kurbo::Point;

use super::net::Net;
use crate::link::GaussDiagram;
use crate::sorting::SharedSort;

pub struct Piece {
    pub far_ends: Vec<usize>,
    pub faces: Vec<Vec<usize>>,
    /// Each component's number, and the slots by which it leaves its crossings.
    exits: Vec<(usize, Vec<usize>)>,
}

impl Piece {
    pub fn all_of(plane: &GaussDiagram) -> Vec<Self> {
        let (far_ends, mut pieces) = (plane.far_ends(), Vec::new());
        // For each crossing, its piece and its number there.
        let mut homes = vec![(0, 0); plane.positive.len()];
        let members = plane.pieces();
        for (piece, crossings) in members.iter().enumerate() {
            crossings.iter().enumerate().for_each(|(k, &crossing)| homes[crossing] = (piece, k));
        }
        let local = |slot: usize| 4 * homes[slot / 4].1 + slot % 4;
        for crossings in members {
            let slots = crossings.iter().flat_map(|crossing| 4 * crossing..4 * crossing + 4);
            let far_ends = slots.map(|slot| local(far_ends[slot])).collect();
            pieces.push(Self { far_ends, faces: Vec::new(), exits: Vec::new() });
        }
        for face in plane.faces() {
            pieces[homes[face[0] / 4].0].faces.push(face.into_iter().map(local).collect());
        }
        for (component, passages) in plane.components.iter().enumerate() {
            let exits = passages.iter().map(|&p| local(4 * p.crossing + plane.entry_slot(p)) ^ 2);
            if let Some(first) = passages.first() {
                pieces[homes[first.crossing].0].exits.push((component, exits.collect()));
            }
        }
        pieces
    }

    pub fn crossings(&self) -> usize {
        self.far_ends.len() / 4
    }

    /// The face that is best put outside: a large one, from which no other is far.
    pub fn outer_face(&self) -> usize {
        const CANDIDATES: usize = 12;
        let mut face_of = vec![0; self.far_ends.len()];
        for (face, slots) in self.faces.iter().enumerate() {
            slots.iter().for_each(|&slot| face_of[slot] = face);
        }
        // How many strands lie round each corner of each face, which takes length to draw.
        let nesting = |&outer: &usize| {
            let (mut depths, mut order) = (vec![None; self.faces.len()], vec![outer]);
            depths[outer] = Some(0);
            let (mut done, mut sum) = (0, 0);
            while let Some(&face) = order.get(done) {
                let depth: usize = depths[face].unwrap_or_default();
                for next in self.faces[face].iter().map(|&slot| face_of[self.far_ends[slot]]) {
                    if depths[next].is_none() {
                        depths[next] = Some(depth + 1);
                        order.push(next);
                    }
                }
                (done, sum) = (done + 1, sum + depth * self.faces[face].len());
            }
            1000 * sum / self.faces[outer].len().pow(2)
        };
        let mut faces: Vec<usize> = (0..self.faces.len()).collect();
        faces.shared_sort_by_key(|&face| std::cmp::Reverse(self.faces[face].len()));
        faces.into_iter().take(CANDIDATES).min_by_key(nesting).unwrap_or(0)
    }

    /// The first points are the crossings. `between` has the points inside a slot's edge.
    pub fn net(&self, points: Vec<Point>, between: impl Fn(usize) -> Vec<usize>) -> Net {
        let strands = self.exits.iter().map(|(component, exits)| {
            let nodes = exits.iter().flat_map(|&slot| [slot / 4].into_iter().chain(between(slot)));
            (*component, nodes.collect())
        });
        Net::new(points, self.crossings(), strands.collect())
    }
}
