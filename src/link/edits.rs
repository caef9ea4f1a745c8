//! Edits of a Gauss diagram, and the welded move. Arcs that they do not touch keep their names.
//!
//! A crossing is an arrow, with its tail at the over-passage and its head at the under-passage.

use std::collections::HashSet;

use super::{Edge, Gap, GaussDiagram, Passage};
#[cfg(any(feature = "web", test))]
use crate::graph::Graph;
use crate::graph::names;
use crate::sorting::SharedSort;

/// A Gauss diagram with a name for each arc.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct NamedLink {
    pub gauss: GaussDiagram,
    pub names: Vec<String>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(not(feature = "web"), allow(dead_code, reason = "only the page makes them"))]
pub(crate) enum GaussEdit {
    AddCircle,
    /// A positive one. `head_first` matters only when both ends are in one gap.
    AddArrow {
        tail: Gap,
        head: Gap,
        head_first: bool,
    },
    DeleteArrow(usize),
    FlipSign(usize),
    ReverseArrow(usize),
    /// Swaps the two ends that an edge joins.
    Swap(Edge),
    MoveEnd {
        end: Passage,
        to: Gap,
    },
}

impl GaussDiagram {
    /// The edges between two tails, or else between two heads, where a swap would show.
    #[cfg(any(feature = "web", test))]
    pub fn swaps(&self, tails: bool) -> impl Iterator<Item = Edge> + '_ {
        self.edges().filter(move |&edge| {
            self.components[edge.component].len() > 2
                && self.ends(edge).iter().all(|passage| passage.over == tails)
        })
    }

    /// The edge that starts at a passage.
    pub fn edge_from(&self, passage: Passage) -> Edge {
        self.edges().find(|&edge| self.ends(edge)[0] == passage).expect("it is passed")
    }

    /// The arc that a gap lies on.
    pub fn arc_of(&self, gap: Gap) -> usize {
        let heads = |passages: &[Passage]| passages.iter().filter(|p| !p.over).count();
        let passages = &self.components[gap.component];
        let first: usize = self.arc_counts().take(gap.component).sum();
        first + heads(&passages[..gap.index]) % heads(passages).max(1)
    }

    /// Whether an edit only takes a tail past other tails, which leaves the comte as it is.
    pub fn is_welded_move(&self, edit: GaussEdit) -> bool {
        match edit {
            GaussEdit::Swap(edge) => self.ends(edge).iter().all(|passage| passage.over),
            GaussEdit::MoveEnd { end, to } => {
                end.over && self.arcs_at_crossings()[end.crossing].over == self.arc_of(to)
            }
            _ => false,
        }
    }
}

/// The passages of a circle, each with the old arc that led to it.
type Circle = Vec<(Passage, usize)>;

impl NamedLink {
    #[cfg(any(feature = "web", test))]
    pub fn comte(&self) -> Graph {
        self.gauss.comte(self.names.iter().cloned())
    }

    /// Arrows keep their numbers, except those after one that is deleted.
    pub fn edited(&self, edit: GaussEdit) -> Self {
        let (gauss, arcs) = (&self.gauss, self.gauss.arcs_at_crossings());
        let traced = |&passage: &Passage| {
            let at = arcs[passage.crossing];
            (passage, if passage.over { at.over } else { at.incoming })
        };
        let mut circles: Vec<Circle> =
            gauss.components.iter().map(|all| all.iter().map(traced).collect()).collect();
        let mut positive = gauss.positive.clone();
        let insert = |circles: &mut [Circle], gap: Gap, passage| {
            circles[gap.component].insert(gap.index, (passage, gauss.arc_of(gap)));
        };
        match edit {
            GaussEdit::AddCircle => circles.push(Vec::new()),
            GaussEdit::FlipSign(crossing) => positive[crossing] ^= true,
            GaussEdit::AddArrow { tail, head, head_first } => {
                let mut ends = [(head, false), (tail, true)];
                ends.shared_sort_by_key(|&(gap, over)| {
                    std::cmp::Reverse((gap.index, over == head_first))
                });
                for (gap, over) in ends {
                    insert(&mut circles, gap, Passage { crossing: positive.len(), over });
                }
                positive.push(true);
            }
            GaussEdit::DeleteArrow(crossing) => {
                circles.iter_mut().for_each(|all| all.retain(|(p, _)| p.crossing != crossing));
                for (passage, _) in circles.iter_mut().flatten() {
                    passage.crossing -= usize::from(passage.crossing > crossing);
                }
                positive.remove(crossing);
            }
            GaussEdit::ReverseArrow(crossing) => {
                circles.iter_mut().flatten().for_each(|(p, _)| p.over ^= p.crossing == crossing);
            }
            GaussEdit::Swap(edge) => {
                let (circle, [first, second]) = (&mut circles[edge.component], gauss.ends(edge));
                let next = (edge.index + 1) % circle.len();
                (circle[edge.index].0, circle[next].0) = (second, first);
            }
            GaussEdit::MoveEnd { end, to } => {
                let Edge { component, index } = gauss.edge_from(end);
                insert(&mut circles, to, end);
                let is_shifted = to.component == component && to.index <= index;
                circles[component].remove(index + usize::from(is_shifted));
            }
        }
        let components = circles.iter().map(|all| all.iter().map(|&(p, _)| p).collect()).collect();
        let gauss = GaussDiagram { components, positive };
        Self { names: self.inherited_names(&gauss, &circles), gauss }
    }

    /// Each arc takes the first name along it that is still free, or else a new one.
    fn inherited_names(&self, new: &GaussDiagram, circles: &[Circle]) -> Vec<String> {
        let mut claims = vec![Vec::new(); new.arc_counts().sum()];
        let arcs = new.arcs_at_crossings();
        for (component, circle) in circles.iter().enumerate() {
            for &(passage, old) in circle {
                let at = arcs[passage.crossing];
                claims[if passage.over { at.over } else { at.incoming }].push(old);
            }
            if circle.is_empty() && component < self.gauss.components.len() {
                let gap = Gap { component, index: 0 };
                claims[new.arc_of(gap)].push(self.gauss.arc_of(gap));
            }
        }
        let (mut taken, mut fresh) = (HashSet::new(), names::unused(&self.names));
        let name = |olds: Vec<usize>| match olds.into_iter().find(|&old| taken.insert(old)) {
            Some(old) => Some(self.names[old].clone()),
            None => fresh.next(),
        };
        claims.into_iter().filter_map(name).collect()
    }
}

/// A move with the diagrams on both sides of it, as much as is needed to show it.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Rewrite {
    pub larger: NamedLink,
    pub smaller: NamedLink,
    /// For each crossing of `smaller`, its number in `larger`.
    pub in_larger: Vec<usize>,
    /// The crossings of `larger` that take part.
    pub involved: Vec<usize>,
    /// Whether the move goes from `smaller` to `larger`.
    pub adds: bool,
}
