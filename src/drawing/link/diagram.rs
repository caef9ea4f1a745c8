//! A link diagram: a shadow, which strand is on top at each crossing, and the names of the arcs.

use std::collections::BTreeMap;
use std::rc::Rc;

use kurbo::{Point, Rect};
use rustc_hash::FxHashSet;

use super::shadow::{Shadow, Spot};
use crate::drawing::curve;
use crate::graph::{Graph, names};
use crate::link::{GaussDiagram, NamedLink, Passage};
use crate::sorting::SharedSort;

/// Crossings are numbered in the order that they are passed under, the virtual ones last. Crossing k
/// is meeting k of the shadow and, if it is classical, arrow k of the comte. Arc k is vertex k.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Diagram {
    shadow: Shadow,
    first_is_over: Vec<bool>,
    gauss: GaussDiagram,
    plane: GaussDiagram,
    arcs: Vec<Arc>,
    /// The frames of a pull share them, from one move to the next.
    names: Rc<[String]>,
}

/// What a meeting is as a crossing. A virtual one remembers which strand would be on top.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Level {
    pub first_is_over: bool,
    pub is_virtual: bool,
}

impl Level {
    pub fn classical(first_is_over: bool) -> Self {
        Self { first_is_over, is_virtual: false }
    }

    pub fn swapped_if(self, swapped: bool) -> Self {
        Self { first_is_over: self.first_is_over != swapped, ..self }
    }
}

/// A stretch of a strand from one undercrossing to the next. `from` may be negative.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Arc {
    pub strand: usize,
    pub from: f64,
    pub to: f64,
    /// The crossings where it starts and ends; none if it is a whole component.
    pub ends: Option<[usize; 2]>,
}

impl Diagram {
    /// A classical diagram. `first_is_over` has an entry for each meeting.
    pub fn new(shadow: Shadow, first_is_over: Vec<bool>) -> Self {
        Self::with_levels(shadow, first_is_over.into_iter().map(Level::classical).collect())
    }

    /// As a document stores it: an entry of `first_is_over` for each meeting, and the meetings that
    /// are virtual. Fails if those do not match the curves.
    pub fn restored(
        strands: Vec<Vec<Point>>,
        first_is_over: &[bool],
        virtuals: &[usize],
    ) -> Option<Self> {
        let mut levels: Vec<Level> = first_is_over.iter().copied().map(Level::classical).collect();
        for &meeting in virtuals {
            levels.get_mut(meeting)?.is_virtual = true;
        }
        let shadow =
            Shadow::new(strands).filter(|shadow| shadow.meetings().len() == levels.len())?;
        Some(Self::with_levels(shadow, levels))
    }

    /// `levels` has an entry for each meeting. The arcs get the standard names.
    pub fn with_levels(shadow: Shadow, levels: Vec<Level>) -> Self {
        let diagram = Self::unnamed(shadow, levels).0;
        Self { names: names::standard().take(diagram.arcs.len()).collect(), ..diagram }
    }

    /// A diagram that has yet to be given its names, and for each crossing the meeting that it was
    /// in the given shadow.
    pub(super) fn unnamed(shadow: Shadow, levels: Vec<Level>) -> (Self, Vec<usize>) {
        let under = |k: usize| shadow.meetings()[k].spots[usize::from(levels[k].first_is_over)];
        let mut order: Vec<usize> = (0..levels.len()).collect();
        order.shared_sort_by(|&a, &b| {
            levels[a].is_virtual.cmp(&levels[b].is_virtual).then(under(a).order(&under(b)))
        });
        let first_is_over: Vec<bool> = order.iter().map(|&k| levels[k].first_is_over).collect();
        let shadow = shadow.reordered(&order);

        let passage = |&(crossing, which): &(usize, usize)| Passage {
            crossing,
            over: first_is_over[crossing] == (which == 0),
        };
        let signs = shadow.meetings().iter().zip(&first_is_over);
        let plane = GaussDiagram {
            components: shadow
                .visits()
                .iter()
                .map(|visits| visits.iter().map(passage).collect())
                .collect(),
            positive: signs.map(|(meeting, &over)| meeting.turns_left == over).collect(),
        };
        let gauss = plane.truncated(levels.iter().filter(|level| !level.is_virtual).count());
        let mut diagram =
            Self { shadow, first_is_over, gauss, plane, arcs: Vec::new(), names: Rc::default() };
        diagram.arcs = (0..diagram.strands().len()).flat_map(|s| diagram.arcs_of(s)).collect();
        (diagram, order)
    }

    /// The diagram on these curves whose passages, from each curve's first point, are those of
    /// `plane`, with its crossings from `classical` on virtual. Fails if the curves do not cross in
    /// that pattern.
    pub fn realizing(
        strands: Vec<Vec<Point>>,
        plane: &GaussDiagram,
        classical: usize,
    ) -> Option<Self> {
        let shadow = Shadow::new(strands)?;
        let mut levels = vec![Level::classical(false); shadow.meetings().len()];
        let visits = shadow.visits().concat();
        for ((meeting, which), passage) in visits.into_iter().zip(plane.components.iter().flatten())
        {
            levels[meeting] = Level {
                first_is_over: passage.over == (which == 0),
                is_virtual: passage.crossing >= classical,
            };
        }
        Some(Self::with_levels(shadow, levels))
            .filter(|diagram| diagram.plane.renumbered() == plane.renumbered())
    }

    fn arcs_of(&self, strand: usize) -> Vec<Arc> {
        let count = self.strands()[strand].len() as f64;
        let unders = self.gauss.components[strand].iter().filter(|passage| !passage.over);
        let cuts: Vec<(usize, f64)> = unders.map(|&p| (p.crossing, self.spot(p).along)).collect();
        let Some(&(last, last_along)) = cuts.last() else {
            return vec![Arc { strand, from: 0.0, to: count, ends: None }];
        };
        let starts = [(last, last_along - count)].into_iter().chain(cuts.iter().copied());
        let arc = |((start, from), &(end, to))| Arc { strand, from, to, ends: Some([start, end]) };
        starts.zip(&cuts).map(arc).collect()
    }

    pub fn shadow(&self) -> &Shadow {
        &self.shadow
    }

    pub fn strands(&self) -> &[Vec<Point>] {
        self.shadow.strands()
    }

    /// For every crossing, classical or virtual.
    pub fn first_is_over(&self) -> &[bool] {
        &self.first_is_over
    }

    pub fn gauss(&self) -> &GaussDiagram {
        &self.gauss
    }

    /// The planar diagram that this would be if its virtual crossings were classical. Its edges
    /// and faces are those of the picture.
    pub fn plane(&self) -> &GaussDiagram {
        &self.plane
    }

    pub fn is_virtual(&self, crossing: usize) -> bool {
        crossing >= self.gauss.positive.len()
    }

    pub fn virtual_crossings(&self) -> std::ops::Range<usize> {
        self.gauss.positive.len()..self.plane.positive.len()
    }

    pub fn level(&self, crossing: usize) -> Level {
        Level { first_is_over: self.first_is_over[crossing], is_virtual: self.is_virtual(crossing) }
    }

    pub fn levels(&self) -> Vec<Level> {
        (0..self.first_is_over.len()).map(|crossing| self.level(crossing)).collect()
    }

    pub fn named_link(&self) -> NamedLink {
        NamedLink { gauss: self.gauss.clone(), names: self.names.to_vec() }
    }

    pub fn arcs(&self) -> &[Arc] {
        &self.arcs
    }

    pub fn names(&self) -> &[String] {
        &self.names
    }

    pub fn is_empty(&self) -> bool {
        self.strands().is_empty()
    }

    pub fn bounds(&self) -> Option<Rect> {
        let areas = self.strands().iter().map(|points| curve::bounds(points.iter().copied()));
        areas.flatten().reduce(curve::union)
    }

    pub fn comte(&self) -> Graph {
        self.gauss.comte(self.names.iter().cloned())
    }

    pub fn spot(&self, passage: Passage) -> Spot {
        let is_second = self.first_is_over[passage.crossing] != passage.over;
        self.shadow.meetings()[passage.crossing].spots[usize::from(is_second)]
    }

    pub fn arc_at(&self, spot: Spot) -> usize {
        let first = self.arcs.partition_point(|arc| arc.strand < spot.strand);
        let index =
            self.arcs.partition_point(|arc| (arc.strand, arc.to) <= (spot.strand, spot.along));
        if self.arcs.get(index).is_some_and(|arc| arc.strand == spot.strand) {
            index
        } else {
            first
        }
    }

    /// Fails unless there is one name for each arc, and they are all different.
    pub fn with_names(self, names: Vec<String>) -> Option<Self> {
        let distinct: FxHashSet<&String> =
            names.iter().filter(|name| names::is_name(name)).collect();
        let fits = distinct.len() == names.len() && names.len() == self.arcs.len();
        fits.then(|| Self { names: names.into(), ..self })
    }

    /// Gives arc k the name of arc `old_arcs[k]` of the old diagram.
    pub(super) fn with_names_of(self, old: &Self, old_arcs: &[usize]) -> Option<Self> {
        if self.arcs.len() == old.arcs.len() && old_arcs.iter().copied().eq(0..old.arcs.len()) {
            return Some(Self { names: Rc::clone(&old.names), ..self });
        }
        self.with_names(old_arcs.iter().map(|&arc| old.names[arc].clone()).collect())
    }

    /// Gives each old name to the arc that has most of the old arc, and new names to the rest.
    /// `carry` says where a place of the old diagram has gone.
    pub fn inheriting_names(self, old: &Self, carry: impl Fn(Spot) -> Option<Spot>) -> Self {
        const SAMPLES_PER_SEGMENT: f64 = 2.0;
        let mut overlaps: BTreeMap<(usize, usize), usize> = BTreeMap::new();
        for (old_arc, arc) in old.arcs.iter().enumerate() {
            let count = old.strands()[arc.strand].len() as f64;
            let samples = ((arc.to - arc.from) * SAMPLES_PER_SEGMENT).ceil() as usize;
            for sample in 0..samples {
                let along = arc.from + (arc.to - arc.from) * (sample as f64 + 0.5) / samples as f64;
                if let Some(spot) =
                    carry(Spot { strand: arc.strand, along: along.rem_euclid(count) })
                {
                    *overlaps.entry((old_arc, self.arc_at(spot))).or_default() += 1;
                }
            }
        }
        let mut overlaps: Vec<_> = overlaps.into_iter().collect();
        overlaps.shared_sort_by_key(|&(_, overlap)| std::cmp::Reverse(overlap));
        let mut unclaimed: Vec<Option<&String>> = old.names.iter().map(Some).collect();
        let mut inherited = vec![None; self.arcs.len()];
        for ((old_arc, arc), _) in overlaps {
            inherited[arc] = inherited[arc].or_else(|| unclaimed[old_arc].take());
        }
        // A name that has just been freed is not used again at once: it would seem to have moved.
        let mut fresh = names::unused(old.names());
        let names = inherited.into_iter().filter_map(|name| name.cloned().or_else(|| fresh.next()));
        Self { names: names.collect(), ..self }
    }
}
