//! Follows crossings from one drawing to the next.

use rustc_hash::FxHashMap;

use super::shadow::{Meeting, Shadow, Spot};
use super::{Diagram, Level};
use crate::sorting::SharedSort;

/// In segments. Nearly all crossings slide less, so those are paired first, and few pairs are sorted.
const USUAL_SLIDE: f64 = 4.0;

/// An old crossing found again in a new shadow.
#[derive(Clone, Copy, Debug)]
pub struct Survivor {
    pub old: usize,
    pub level: Level,
}

/// An old crossing where it is thought to be now, with its spots in one order or the other.
#[derive(Clone, Copy)]
struct Guess {
    spots: [Spot; 2],
    turns_left: bool,
    survivor: Survivor,
}

impl Guess {
    /// How far the meeting is from it along the two strands together, if they are the same two.
    #[inline(always)]
    fn slide(&self, shadow: &Shadow, meeting: &Meeting) -> Option<f64> {
        let ([a, b], [c, d]) = (self.spots, meeting.spots);
        (a.strand == c.strand && b.strand == d.strand)
            .then(|| shadow.offset(a, c).abs() + shadow.offset(b, d).abs())
    }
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
        let (mut survivors, mut lost) = self.unmoved(shadow, &carry);
        let mut is_found = vec![false; self.first_is_over().len()];

        for limit in [USUAL_SLIDE.min(max_slide), max_slide] {
            let mut pairs = Vec::new();
            for (new, meeting) in shadow.meetings().iter().enumerate() {
                if survivors[new].is_some() {
                    continue;
                }
                for guess in lost.iter().filter(|guess| guess.turns_left == meeting.turns_left) {
                    if let Some(slide) = guess.slide(shadow, meeting).filter(|&by| by < limit) {
                        pairs.push((slide, new, guess.survivor));
                    }
                }
            }

            pairs.shared_sort_by(|a, b| a.0.total_cmp(&b.0));
            for (_, new, survivor) in pairs {
                if survivors[new].is_none() && !is_found[survivor.old] {
                    survivors[new] = Some(survivor);
                    is_found[survivor.old] = true;
                }
            }
            lost.retain(|guess| !is_found[guess.survivor.old]);
        }
        survivors
    }

    /// The survivors that are exactly where they were, and the guesses for the other crossings.
    fn unmoved(
        &self,
        shadow: &Shadow,
        carry: &dyn Fn(Spot) -> Option<Spot>,
    ) -> (Vec<Option<Survivor>>, Vec<Guess>) {
        let key = |meeting: &Meeting| {
            let rounded = |value: f64| (value * 1e4).round_ties_even() as i64;
            (rounded(meeting.at.x), rounded(meeting.at.y))
        };
        let by_place: FxHashMap<_, usize> = shadow.meetings().iter().map(key).zip(0..).collect();
        let (mut survivors, mut lost) = (vec![None; shadow.meetings().len()], Vec::new());

        for (old, meeting) in self.shadow().meetings().iter().enumerate() {
            let Some((a, b)) = carry(meeting.spots[0]).zip(carry(meeting.spots[1])) else {
                continue;
            };
            let guess = |spots, swapped: bool| Guess {
                spots,
                turns_left: meeting.turns_left != swapped,
                survivor: Survivor { old, level: self.level(old).swapped_if(swapped) },
            };
            let guesses = [guess([a, b], false), guess([b, a], true)];

            let same = by_place.get(&key(meeting)).filter(|&&new| survivors[new].is_none());
            let found = same.and_then(|&new| {
                let slides = guesses.iter().filter_map(|guess| {
                    Some((guess.slide(shadow, &shadow.meetings()[new])?, guess.survivor))
                });
                Some((new, slides.min_by(|a, b| a.0.total_cmp(&b.0))?.1))
            });
            match found {
                Some((new, survivor)) => survivors[new] = Some(survivor),
                None => lost.extend(guesses),
            }
        }
        (survivors, lost)
    }
}
