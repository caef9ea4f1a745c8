//! Puts any Gauss diagram in the plane, by adding virtual crossings.
//!
//! The fewest is hard to find. This keeps as many of the diagram's small faces as fit in the plane,
//! leads each other edge across as few edges as it can, and then looks for better detours. The
//! best of several attempts wins.

use std::collections::VecDeque;

use super::{GaussDiagram, Passage};
use crate::chance::Chance;
use crate::graph::Partition;
use crate::sorting::SharedSort;

const MAX_ATTEMPTS: usize = 60;
/// Slots to visit before no new attempt, or round of detours, is begun.
const WORK: usize = 4_000_000;
/// Rounds of detours in a row that may save nothing. They still shift crossings, which can help.
const PATIENCE: usize = 2;

impl GaussDiagram {
    /// A planar diagram that is this one without its later crossings, which are the virtual ones.
    /// Fails if that seems to take more than `most` of them.
    pub fn planarized(&self, most: usize) -> Option<Self> {
        if self.is_planar() {
            return Some(self.clone());
        }
        let (far_ends, mut faces) = (self.far_ends(), self.faces());
        // Each virtual crossing is a handle at most.
        let genus = (self.positive.len() + 2 * self.pieces().len() - faces.len()) / 2;
        let (mut chance, mut work, mut best) = (Chance::default(), 0, None::<Map>);
        for attempt in 0..MAX_ATTEMPTS {
            chance.shuffle(&mut faces);
            faces.shared_sort_by_key(|face| face.len() + chance.below(1 + attempt % 4 * 3));
            let mut map = Map::new(self.positive.len());
            // Detours will save some of the first draft's crossings.
            if map.draw(faces.concat(), &far_ends, 3 * most).is_none() {
                break;
            }
            map.shorten_detours(&far_ends, &mut chance, WORK.saturating_sub(work));
            work += map.work;
            best = best.into_iter().chain([map]).min_by_key(Map::virtuals);
            if work > WORK || best.as_ref().is_some_and(|map| map.virtuals() == genus) {
                break;
            }
        }
        best.filter(|map| map.virtuals() <= most).map(|map| map.read_off(self))
    }

    /// Without the crossings from `count` on.
    pub fn truncated(&self, count: usize) -> Self {
        let mut kept = self.clone();
        kept.positive.truncate(count);
        kept.components.iter_mut().for_each(|all| all.retain(|passage| passage.crossing < count));
        kept
    }
}

/// Crossings in the plane, with some of their edges. Slots are numbered as in the Gauss diagram.
struct Map {
    /// A slot without an edge is a stub, which sticks out into one face.
    links: Vec<Option<usize>>,
    classical: usize,
    /// Virtual crossings that have been taken out, and whose slots can be used again.
    spare: Vec<usize>,
    work: usize,
}

impl Map {
    fn new(classical: usize) -> Self {
        Self { links: vec![None; 4 * classical], classical, spare: Vec::new(), work: 0 }
    }

    fn virtuals(&self) -> usize {
        self.links.len() / 4 - self.classical - self.spare.len()
    }

    fn link(&mut self, a: usize, b: usize) {
        (self.links[a], self.links[b]) = (Some(b), Some(a));
    }

    fn far_end(&self, slot: usize) -> usize {
        self.links[slot].unwrap_or(slot)
    }

    /// The slots round the face that is on the left of this one.
    fn face(&self, start: usize) -> impl Iterator<Item = usize> + '_ {
        std::iter::successors(Some(start), move |&slot| {
            let end = self.far_end(slot);
            Some(end / 4 * 4 + (end + 3) % 4).filter(|&next| next != start)
        })
    }

    /// Draws the edges at these slots, first all those that need to cross nothing.
    fn draw(&mut self, slots: Vec<usize>, far_ends: &[usize], most: usize) -> Option<()> {
        let mut pieces = Partition::new(self.classical);
        for &slot in &slots {
            let far = far_ends[slot];
            if self.links[slot].is_none()
                && (pieces.join(slot / 4, far / 4) || self.face(slot).any(|other| other == far))
            {
                self.link(slot, far);
            }
        }
        for slot in slots {
            if self.links[slot].is_none() {
                self.lead(slot, far_ends[slot]);
            }
            if self.virtuals() > most {
                return None;
            }
        }
        Some(())
    }

    /// Joins two stubs by the way that crosses the fewest edges.
    fn lead(&mut self, from: usize, to: usize) {
        // For each slot, the slot by which its face was entered.
        let mut doors = vec![None; self.links.len()];
        let mut queue = VecDeque::from([from]);
        while let Some(door) = queue.pop_front().filter(|_| doors[to].is_none()) {
            if doors[door].is_none() {
                for slot in self.face(door) {
                    doors[slot] = Some(door);
                    queue.extend(self.links[slot]);
                }
            }
        }
        self.work += self.links.len();
        let (mut stub, mut door) = (to, doors[to].expect("the two are in one piece"));
        while door != from {
            let node = self.spare.pop().unwrap_or_else(|| {
                self.links.extend([None; 4]);
                self.links.len() / 4 - 1
            });
            let outside = self.far_end(door);
            self.link(stub, 4 * node);
            self.link(door, 4 * node + 1);
            self.link(outside, 4 * node + 3);
            (stub, door) = (4 * node + 2, doors[outside].expect("the search came this way"));
        }
        self.link(stub, from);
    }

    /// The slots by which the edge that leaves by this one enters virtual crossings.
    fn virtual_entries(&self, slot: usize) -> impl Iterator<Item = usize> + '_ {
        std::iter::successors(self.links[slot], |entry| self.links[entry ^ 2])
            .take_while(|entry| entry / 4 >= self.classical)
    }

    /// Takes each edge out and leads it afresh. A diagram has no bridge, so it stays connected.
    fn shorten_detours(&mut self, far_ends: &[usize], chance: &mut Chance, work: usize) {
        let mut slots: Vec<usize> = (0..far_ends.len()).filter(|&s| s < far_ends[s]).collect();
        let mut idle = 0;
        while idle < PATIENCE && self.work < work {
            let before = self.virtuals();
            chance.shuffle(&mut slots);
            for &slot in &slots {
                let entries: Vec<usize> = self.virtual_entries(slot).collect();
                if entries.is_empty() || self.work >= work {
                    continue;
                }
                for entry in entries {
                    self.link(self.far_end(entry ^ 1), self.far_end(entry ^ 3));
                    self.spare.push(entry / 4);
                }
                let mut ends = [slot, far_ends[slot]];
                ends.iter().for_each(|&end| self.links[end] = None);
                chance.shuffle(&mut ends);
                self.lead(ends[0], ends[1]);
            }
            idle = if self.virtuals() < before { 0 } else { idle + 1 };
        }
    }

    /// The diagram with the virtual crossings, each passed under first.
    fn read_off(&self, diagram: &GaussDiagram) -> GaussDiagram {
        let mut plane = GaussDiagram { components: Vec::new(), positive: diagram.positive.clone() };
        let mut first_visits = vec![None; self.links.len() / 4];
        for passages in &diagram.components {
            let mut all = Vec::new();
            for &passage in passages {
                all.push(passage);
                let exit = (4 * passage.crossing + diagram.entry_slot(passage)) ^ 2;
                for entry in self.virtual_entries(exit) {
                    let (crossing, first_entry) =
                        *first_visits[entry / 4].get_or_insert_with(|| {
                            plane.positive.push(false);
                            (plane.positive.len() - 1, entry)
                        });
                    plane.positive[crossing] = (entry + 4 - first_entry) % 4 == 3;
                    all.push(Passage { crossing, over: entry != first_entry });
                }
            }
            plane.components.push(all);
        }
        plane
    }
}
