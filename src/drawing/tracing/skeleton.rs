//! Thins the ink to lines one pixel wide, and cuts those into branches at their junctions.

use kurbo::Point;
use rustc_hash::FxHashMap;

use super::Mask;

pub struct Branch {
    /// There are at least two, and each has the half width of the ink there.
    pub points: Vec<(Point, f64)>,
    /// The junction at each end, unless that end is free.
    pub ends: [Option<usize>; 2],
}

impl Mask {
    /// Round a pixel, starting on its right.
    fn around(&self, at: usize) -> [usize; 8] {
        let (above, below) = (at - self.width, at + self.width);
        [at + 1, above + 1, above, above - 1, at - 1, below - 1, below, below + 1]
    }

    fn neighbors(&self, at: usize) -> impl Iterator<Item = usize> + '_ {
        self.around(at).into_iter().filter(|&other| self.is_ink[other])
    }

    /// From each of these pixels to the ground, in thirds of a pixel. A diagonal step counts four.
    fn depths(&self, ink: &[usize]) -> Vec<u16> {
        let mut depths = Vec::from_iter(self.is_ink.iter().map(|&is_ink| u16::from(is_ink) * 3000));
        for &at in ink.iter().chain(ink.iter().rev()) {
            let steps = self.around(at).into_iter().zip([3, 4].into_iter().cycle());
            depths[at] = steps.map(|(other, step)| depths[other] + step).fold(depths[at], u16::min);
        }
        depths
    }

    /// Whether it is no end, and nothing falls apart without it: its Yokoi number is 1.
    fn can_go(&self, at: usize) -> bool {
        let is_ink = self.around(at).map(|other| self.is_ink[other]);
        let opens = |&side: &usize| !is_ink[side] && (is_ink[side + 1] || is_ink[(side + 2) % 8]);
        [0, 2, 4, 6].into_iter().filter(opens).count() == 1 && self.neighbors(at).count() > 1
    }

    /// Peels a layer from each side in turn, so that what is left lies in the middle.
    fn thin(&mut self, ink: &mut Vec<usize>) {
        loop {
            let before = ink.len();
            for side in [2, 6, 0, 4] {
                let mut layer = ink.clone();
                layer.retain(|&at| !self.is_ink[self.around(at)[side]] && self.can_go(at));
                for at in layer {
                    self.is_ink[at] = !self.can_go(at);
                }
                ink.retain(|&at| self.is_ink[at]);
            }
            if ink.len() == before {
                return;
            }
        }
    }

    /// Junction pixels that touch are one junction, known by its first pixel.
    fn junctions(&self, ink: &[usize]) -> FxHashMap<usize, usize> {
        let is_junction = |&at: &usize| self.neighbors(at).count() > 2;
        let mut junctions = FxHashMap::default();
        for &first in ink {
            let mut waiting = vec![first];
            while let Some(at) = waiting.pop() {
                if is_junction(&at) && !junctions.contains_key(&at) {
                    junctions.insert(at, first);
                    waiting.extend(self.neighbors(at));
                }
            }
        }
        junctions
    }

    pub(super) fn branches(mut self) -> Vec<Branch> {
        let mut ink = Vec::from_iter((0..self.is_ink.len()).filter(|&at| self.is_ink[at]));
        let depths = self.depths(&ink);
        self.thin(&mut ink);
        let junctions = self.junctions(&ink);

        let mut is_taken = vec![false; self.is_ink.len()];
        let mut branches = Vec::new();
        for &start in ink.iter().filter(|at| !junctions.contains_key(at)) {
            if std::mem::replace(&mut is_taken[start], true) {
                continue;
            }
            // One way as far as it goes, and then the other.
            let (mut path, mut ends) = (vec![start], [None; 2]);
            for end in &mut ends {
                loop {
                    let (at, previous) = (path[path.len() - 1], path.iter().rev().nth(1).copied());
                    let is_open = |&other: &usize| !is_taken[other] && Some(other) != previous;
                    let Some(next) = self.neighbors(at).find(is_open) else { break };
                    path.push(next);
                    *end = junctions.get(&next).copied();
                    if end.is_some() {
                        break;
                    }
                    is_taken[next] = true;
                }
                path.reverse();
            }

            let point = |at: usize| {
                let place =
                    Point::new((at % self.width) as f64 + 0.5, (at / self.width) as f64 + 0.5);
                (place, f64::from(depths[at]) / 3.0)
            };
            if path.len() > 1 {
                ends.reverse();
                branches.push(Branch { points: path.into_iter().map(point).collect(), ends });
            }
        }
        branches
    }
}
