//! Edits of a diagram. They may change the link; crossings and names that they do not touch stay.
//!
//! Those that move points fail only if the curves cannot be put in general position.

use kurbo::{Point, Vec2};

use super::Diagram;
use super::alternate::alternating;
use super::shadow::{Shadow, Spot};

/// How far, in segments, a crossing may slide in one edit and still be the same crossing.
const SLIDE: f64 = 12.0;

/// An old crossing found again in a new shadow.
#[derive(Clone, Copy, Debug)]
pub struct Survivor {
    pub old: usize,
    pub first_is_over: bool,
}

impl Diagram {
    /// An alternating diagram of the curves.
    pub fn alternating(strands: Vec<Vec<Point>>) -> Option<Self> {
        let shadow = Shadow::new(strands)?;
        let overs = alternating(&shadow, &[], &[]);
        Some(Self::new(shadow, overs))
    }

    /// The new strand's crossings alternate along it.
    pub fn with_strand(&self, strand: Vec<Point>) -> Option<Self> {
        let shadow = Shadow::new([self.strands(), &[strand]].concat())?;
        let survivors = self.survivors(&shadow, Some);
        let fixed: Vec<_> = survivors.iter().map(|s| s.map(|s| s.first_is_over)).collect();
        let overs = alternating(&shadow, &fixed, &[]);
        Some(Self::new(shadow, overs).inheriting_names(self, Some))
    }

    pub fn without_strand(&self, gone: usize) -> Option<Self> {
        let mut strands = self.strands().to_vec();
        strands.remove(gone);
        self.redrawn(strands, None, |Spot { strand, along }| {
            (strand != gone).then(|| Spot { strand: strand - usize::from(strand > gone), along })
        })
    }

    pub fn with_strand_reversed(&self, strand: usize) -> Option<Self> {
        let mut strands = self.strands().to_vec();
        strands[strand][1..].reverse();
        let count = strands[strand].len() as f64;
        let flipped = |spot: Spot| Spot { along: (count - spot.along) % count, ..spot };
        let carry = |spot: Spot| Some(if spot.strand == strand { flipped(spot) } else { spot });
        let shadow = Shadow::new(strands)?;
        let survivors = self.survivors_by(&shadow, carry, false);
        let overs = survivors.iter().map(|s| s.is_none_or(|s| s.first_is_over)).collect();
        Some(Self::new(shadow, overs).inheriting_names(self, carry))
    }

    /// The strand passes over whatever it newly meets.
    pub fn with_strand_moved(&self, strand: usize, by: Vec2) -> Option<Self> {
        // Small steps let each crossing be followed.
        let steps = (by.length() / super::STEP).ceil().clamp(1.0, 40.0);
        (0..steps as usize).try_fold(self.clone(), |diagram, _| {
            let mut strands = diagram.strands().to_vec();
            strands[strand].iter_mut().for_each(|point| *point += by / steps);
            diagram.redrawn(strands, Some(strand), Some)
        })
    }

    pub fn with_crossing_swapped(&self, crossing: usize) -> Self {
        let mut overs = self.first_is_over().to_vec();
        overs[crossing] ^= true;
        self.with_overs(overs)
    }

    /// The mirror image in the plane of the page: every crossing is swapped.
    pub fn mirrored(&self) -> Self {
        self.with_overs(self.first_is_over().iter().map(|over| !over).collect())
    }

    pub fn made_alternating(&self) -> Self {
        self.with_overs(alternating(self.shadow(), &[], self.first_is_over()))
    }

    fn with_overs(&self, first_is_over: Vec<bool>) -> Self {
        Self::new(self.shadow().clone(), first_is_over).inheriting_names(self, Some)
    }

    fn redrawn(
        &self,
        strands: Vec<Vec<Point>>,
        on_top: Option<usize>,
        carry: impl Fn(Spot) -> Option<Spot> + Copy,
    ) -> Option<Self> {
        let shadow = Shadow::new(strands)?;
        let overs = self.survivors(&shadow, carry).into_iter().zip(shadow.meetings());
        let overs = overs.map(|(survivor, meeting)| match survivor {
            Some(survivor) => survivor.first_is_over,
            None => Some(meeting.spots[0].strand) == on_top,
        });
        let overs = overs.collect();
        Some(Self::new(shadow, overs).inheriting_names(self, carry))
    }

    /// For each meeting of the new shadow, the old crossing that it continues, if any. `carry` says
    /// about where a place of this diagram has gone.
    pub fn survivors(
        &self,
        shadow: &Shadow,
        carry: impl Fn(Spot) -> Option<Spot>,
    ) -> Vec<Option<Survivor>> {
        self.survivors_by(shadow, carry, true)
    }

    fn survivors_by(
        &self,
        shadow: &Shadow,
        carry: impl Fn(Spot) -> Option<Spot>,
        keeps_signs: bool,
    ) -> Vec<Option<Survivor>> {
        let mut candidates = Vec::new();
        for (old, before) in self.shadow().meetings().iter().enumerate() {
            let [Some(a), Some(b)] = before.spots.map(&carry) else { continue };
            for (new, after) in shadow.meetings().iter().enumerate() {
                for (swapped, [a, b]) in [(false, [a, b]), (true, [b, a])] {
                    let [c, d] = after.spots;
                    let same_sign = (before.turns_left == after.turns_left) != swapped;
                    if (a.strand, b.strand) != (c.strand, d.strand) || (keeps_signs && !same_sign) {
                        continue;
                    }
                    let slide = shadow.offset(a, c).abs() + shadow.offset(b, d).abs();
                    if slide < 2.0 * SLIDE {
                        let first_is_over = self.first_is_over()[old] != swapped;
                        candidates.push((slide, new, Survivor { old, first_is_over }));
                    }
                }
            }
        }
        candidates.sort_by(|a, b| a.0.total_cmp(&b.0));
        let mut survivors = vec![None; shadow.meetings().len()];
        let mut taken = vec![false; self.first_is_over().len()];
        for (_, new, survivor) in candidates {
            if survivors[new].is_none() && !std::mem::replace(&mut taken[survivor.old], true) {
                survivors[new] = Some(survivor);
            }
        }
        survivors
    }
}
