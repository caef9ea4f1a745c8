//! Follows crossings from one drawing to the next.

use std::collections::HashMap;

use super::shadow::{Meeting, Shadow, Spot};
use super::{Diagram, Level};
use crate::sorting::SharedSort;

/// An old crossing found again in a new shadow.
#[derive(Clone, Copy, Debug)]
pub struct Survivor {
    pub old: usize,
    pub level: Level,
}

impl Diagram {
    /// For each meeting of the new shadow, the old crossing that it continues, if any.
    ///
    /// `carry` says about where a place of this diagram has gone. A crossing that has not moved is
    /// itself. The others are paired off, nearest first, with meetings of the same sign that are
    /// within `max_slide` segments along the two strands together.
    pub fn survivors(
        &self,
        shadow: &Shadow,
        carry: impl Fn(Spot) -> Option<Spot>,
        max_slide: f64,
    ) -> Vec<Option<Survivor>> {
        let key = |meeting: &Meeting| {
            [meeting.at.x, meeting.at.y].map(|value| (value * 1e4).round() as i64)
        };
        let by_place: HashMap<_, _> = shadow.meetings().iter().map(key).zip(0..).collect();
        let mut survivors = vec![None; shadow.meetings().len()];
        // The ways to match an old crossing with a new meeting: (slide, keeps its sign, survivor).
        let matches = |old: usize, new: usize| {
            let (before, after) = (&self.shadow().meetings()[old], &shadow.meetings()[new]);
            let spots = carry(before.spots[0]).zip(carry(before.spots[1]));
            spots.into_iter().flat_map(|(a, b)| [(false, a, b), (true, b, a)]).filter_map(
                move |(swapped, a, b)| {
                    let [c, d] = after.spots;
                    ((a.strand, b.strand) == (c.strand, d.strand)).then(|| {
                        let slide = shadow.offset(a, c).abs() + shadow.offset(b, d).abs();
                        let survivor = Survivor { old, level: self.level(old).swapped_if(swapped) };
                        (slide, (before.turns_left == after.turns_left) != swapped, survivor)
                    })
                },
            )
        };

        let mut is_lost = vec![false; self.first_is_over().len()];
        for (old, meeting) in self.shadow().meetings().iter().enumerate() {
            let same =
                by_place.get(&key(meeting)).filter(|&&new: &&usize| survivors[new].is_none());
            match same
                .and_then(|&new| Some((new, matches(old, new).min_by(|a, b| a.0.total_cmp(&b.0))?)))
            {
                Some((new, (.., survivor))) => survivors[new] = Some(survivor),
                None => is_lost[old] = true,
            }
        }
        let mut candidates = Vec::new();
        for new in (0..survivors.len()).filter(|&new| survivors[new].is_none()) {
            let all =
                (0..is_lost.len()).filter(|&old| is_lost[old]).flat_map(|old| matches(old, new));
            candidates.extend(
                all.filter(|&(slide, keeps_sign, _)| keeps_sign && slide < max_slide)
                    .map(|found| (found, new)),
            );
        }
        candidates.shared_sort_by(|a, b| a.0.0.total_cmp(&b.0.0));
        for ((.., survivor), new) in candidates {
            if survivors[new].is_none() && std::mem::take(&mut is_lost[survivor.old]) {
                survivors[new] = Some(survivor);
            }
        }
        survivors
    }
}
