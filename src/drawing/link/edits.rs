//! Edits of a diagram. They may change the link; crossings and names that they do not touch stay.
//!
//! Those that move points fail only if the curves cannot be put in general position.

use kurbo::{Point, Vec2};

use super::alternate::alternating;
use super::shadow::{Shadow, Spot};
use super::{Diagram, Level};

/// How far, in segments, a crossing may slide in one edit and still be the same crossing.
const SLIDE: f64 = 24.0;

impl Diagram {
    /// An alternating diagram of the curves.
    pub fn alternating(strands: Vec<Vec<Point>>) -> Option<Self> {
        let shadow = Shadow::new(strands)?;
        let levels = alternating(&shadow, &[], &[]);
        Some(Self::with_levels(shadow, levels))
    }

    /// The new strand's crossings alternate along it.
    pub fn with_strand(&self, strand: Vec<Point>) -> Option<Self> {
        let shadow = Shadow::new([self.strands(), &[strand]].concat())?;
        let survivors = self.survivors(&shadow, Some, SLIDE);
        let fixed: Vec<_> = survivors.iter().map(|s| s.map(|s| s.level)).collect();
        let levels = alternating(&shadow, &fixed, &[]);
        Some(Self::with_levels(shadow, levels).inheriting_names(self, Some))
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
        let survivors = self.survivors(&shadow, carry, SLIDE);
        let levels = survivors.iter().map(|s| s.map_or(Level::classical(true), |s| s.level));
        Some(Self::with_levels(shadow, levels.collect()).inheriting_names(self, carry))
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
        let mut levels = self.levels();
        levels[crossing].first_is_over ^= true;
        self.releveled(levels)
    }

    /// A classical crossing becomes virtual, and a virtual one what it was before.
    pub fn with_virtual_toggled(&self, crossing: usize) -> Self {
        let mut levels = self.levels();
        levels[crossing].is_virtual ^= true;
        self.releveled(levels)
    }

    /// The mirror image in the plane of the page: every crossing is swapped.
    pub fn mirrored(&self) -> Self {
        self.releveled(self.levels().iter().map(|level| level.swapped_if(true)).collect())
    }

    pub fn made_alternating(&self) -> Self {
        let fixed = self.levels().into_iter().map(|level| level.is_virtual.then_some(level));
        self.releveled(alternating(self.shadow(), &Vec::from_iter(fixed), self.first_is_over()))
    }

    fn releveled(&self, levels: Vec<Level>) -> Self {
        Self::with_levels(self.shadow().clone(), levels).inheriting_names(self, Some)
    }

    fn redrawn(
        &self,
        strands: Vec<Vec<Point>>,
        on_top: Option<usize>,
        carry: impl Fn(Spot) -> Option<Spot> + Copy,
    ) -> Option<Self> {
        let shadow = Shadow::new(strands)?;
        let meetings = self.survivors(&shadow, carry, SLIDE).into_iter().zip(shadow.meetings());
        let levels = meetings.map(|(survivor, meeting)| match survivor {
            Some(survivor) => survivor.level,
            None => Level::classical(Some(meeting.spots[0].strand) == on_top),
        });
        let levels = levels.collect();
        Some(Self::with_levels(shadow, levels).inheriting_names(self, carry))
    }
}
