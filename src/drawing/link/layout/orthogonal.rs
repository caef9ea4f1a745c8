//! A drawing of a planar Gauss diagram on a square grid.
//!
//! Headings are 0 to 3, counterclockwise from east. Once the bends are chosen, helper lines cut
//! every face into rectangles, and then any coordinates that respect the lines' order will do.

use kurbo::Point;

use super::net::Net;
use super::{Piece, bends};
use crate::graph::Partition;

const CELL: f64 = 62.0;

fn turned(heading: usize, left_turns: i32) -> usize {
    (heading as i32 + left_turns).rem_euclid(4) as usize
}

pub fn net(piece: &Piece, outer: usize) -> Net {
    let (far_ends, crossings) = (&piece.far_ends, piece.crossings());
    let bends = bends::choose(&piece.faces, outer, far_ends);
    let mut lattice = Lattice { links: vec![[None; 4]; crossings] };
    let mut corners = vec![Vec::new(); far_ends.len()];
    // The heading of each crossing's slot 0.
    let mut headings = vec![None; crossings];
    headings[0] = Some(0);
    let mut pending = vec![(0, 0)];
    while let Some((node, first_heading)) = pending.pop() {
        for slot in 4 * node..4 * node + 4 {
            let heading = (first_heading + slot) % 4;
            if lattice.links[node][heading].is_some() {
                continue;
            }
            let far = far_ends[slot];
            corners[slot] = lattice.add_edge(node, heading, bends[slot], far / 4);
            corners[far] = corners[slot].iter().rev().copied().collect();
            let far_heading = turned(heading, bends[slot] + 2 - (far % 4) as i32);
            if headings[far / 4].replace(far_heading).is_none() {
                pending.push((far / 4, far_heading));
            }
        }
    }
    let drawn = lattice.links.len();
    lattice.cut_into_rectangles(crossings..drawn);
    let (xs, ys) = (lattice.coordinates(0), lattice.coordinates(1));
    let points = (0..drawn).map(|node| Point::new(xs[node] * CELL, -ys[node] * CELL)).collect();
    piece.net(points, |slot| corners[slot].clone())
}

/// Nodes, each with its neighbor in each heading.
struct Lattice {
    links: Vec<[Option<usize>; 4]>,
}

impl Lattice {
    fn add_node(&mut self) -> usize {
        self.links.push([None; 4]);
        self.links.len() - 1
    }

    fn link(&mut self, from: usize, heading: usize, to: usize) {
        self.links[from][heading] = Some(to);
        self.links[to][heading ^ 2] = Some(from);
    }

    /// Returns the nodes at its bends.
    fn add_edge(
        &mut self,
        mut from: usize,
        mut heading: usize,
        bends: i32,
        to: usize,
    ) -> Vec<usize> {
        let corners: Vec<usize> = (0..bends.abs()).map(|_| self.add_node()).collect();
        for &corner in &corners {
            self.link(from, heading, corner);
            (from, heading) = (corner, turned(heading, bends.signum()));
        }
        self.link(from, heading, to);
        corners
    }

    /// Continues one line straight on from each bend, to the wall in front of it.
    fn cut_into_rectangles(&mut self, corners: std::ops::Range<usize>) {
        for corner in corners {
            let has = |heading: usize| self.links[corner][heading].is_some();
            let heading =
                (0..4).find(|&h| has(h ^ 2) && has(turned(h, -1))).expect("a bend has two lines");
            let wall = self.wall_facing(corner, heading).unwrap_or_else(|| self.add_frame(heading));
            let along = turned(heading, 1);
            let (foot, beyond) =
                (self.add_node(), self.links[wall][along].expect("a wall has two ends"));
            self.link(wall, along, foot);
            self.link(foot, along, beyond);
            self.link(corner, heading, foot);
        }
    }

    /// Walks round the face from a right turn until it has turned left of `heading`, and returns
    /// the node where that wall starts. The outer face may have none.
    fn wall_facing(&self, corner: usize, heading: usize) -> Option<usize> {
        let (mut node, mut turns) = (corner, -1);
        while turns != 1 {
            node = self.links[node][turned(heading, turns)]?;
            turns = [turns + 1, turns, turns - 1]
                .into_iter()
                .find(|&turns| self.links[node][turned(heading, turns)].is_some())?;
            if node == corner && turns < -1 {
                return None;
            }
        }
        Some(node)
    }

    /// A rectangle round everything. Returns the start of its wall that faces `heading`.
    fn add_frame(&mut self, heading: usize) -> usize {
        let start = self.add_node();
        self.add_edge(start, turned(heading, 1), 3, start);
        start
    }

    /// Coordinates that grow by at least 1 along every line with this heading. Each is halfway
    /// between its least and its greatest value, so that slack is shared out evenly.
    fn coordinates(&self, heading: usize) -> Vec<f64> {
        let mut lines = Partition::new(self.links.len());
        for (node, links) in self.links.iter().enumerate() {
            links[turned(heading, 1)].iter().for_each(|&next| _ = lines.join(node, next));
        }
        let line_of: Vec<usize> = (0..self.links.len()).map(|node| lines.find(node)).collect();
        let [least, from_far_side] = [heading, heading ^ 2].map(|heading| {
            let mut after = vec![Vec::new(); line_of.len()];
            let mut waiting = vec![0; line_of.len()];
            for (node, next) in
                self.links.iter().enumerate().filter_map(|(n, l)| Some((n, l[heading]?)))
            {
                after[line_of[node]].push(line_of[next]);
                waiting[line_of[next]] += 1;
            }
            let mut depths = vec![0.0_f64; line_of.len()];
            let mut ready: Vec<usize> =
                (0..line_of.len()).filter(|&line| waiting[line] == 0).collect();
            while let Some(line) = ready.pop() {
                for &next in &after[line] {
                    depths[next] = depths[next].max(depths[line] + 1.0);
                    waiting[next] -= 1;
                    ready.extend((waiting[next] == 0).then_some(next));
                }
            }
            depths
        });
        line_of.iter().map(|&line| (least[line] - from_far_side[line]) / 2.0).collect()
    }
}
