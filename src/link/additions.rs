//! The Reidemeister moves that add crossings.

use super::{Edge, GaussDiagram, Passage, Site, Transition};

/// A place before a component's passage `index`, where new passages can go.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Gap {
    pub component: usize,
    pub index: usize,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Addition {
    Kink {
        gap: Gap,
        over_first: bool,
        positive: bool,
    },
    /// `over_first` matters only when both strands are in one gap. `positive` is the sign of the
    /// crossing that the upper strand meets first.
    Bigon {
        over: Gap,
        under: Gap,
        over_first: bool,
        parallel: bool,
        positive: bool,
    },
}

impl GaussDiagram {
    pub fn gaps(&self) -> Vec<Gap> {
        let components = self.components.iter().enumerate();
        components
            .flat_map(|(component, passages)| {
                (0..passages.len().max(1)).map(move |index| Gap { component, index })
            })
            .collect()
    }

    /// Every I and II that adds crossings. A classical diagram gets only those that keep it so.
    pub fn adding_moves(&self) -> impl Iterator<Item = Transition> + '_ {
        let bits =
            |count: u32| (0..1 << count).map(|bits: u32| [1, 2, 4].map(|bit| bits & bit != 0));
        let kinks = self.gaps().into_iter().flat_map(move |gap| {
            bits(2).map(move |[over_first, positive, _]| Addition::Kink {
                gap,
                over_first,
                positive,
            })
        });
        let pairs = self
            .gaps()
            .into_iter()
            .flat_map(|over| self.gaps().into_iter().map(move |under| (over, under)));
        let bigons = pairs.flat_map(move |(over, under)| {
            let has_order = over == under && !self.components[over.component].is_empty();
            bits(if has_order { 3 } else { 2 }).map(move |[parallel, positive, over_first]| {
                Addition::Bigon { over, under, over_first, parallel, positive }
            })
        });
        let is_classical = self.is_planar();
        let moves = kinks.chain(bigons).map(|addition| self.adding(addition));
        moves.filter(move |made| !is_classical || made.larger.is_planar())
    }

    pub fn adding(&self, addition: Addition) -> Transition {
        let mut larger = self.clone();
        let (x, y) = (self.positive.len(), self.positive.len() + 1);
        let mut insert = |gap: Gap, passages: [(usize, bool); 2]| {
            let passages = passages.map(|(crossing, over)| Passage { crossing, over });
            larger.components[gap.component].splice(gap.index..gap.index, passages);
            Edge { component: gap.component, index: gap.index }
        };
        let (site, signs) = match addition {
            Addition::Kink { gap, over_first, positive } => {
                (Site::Kink(insert(gap, [(x, over_first), (x, !over_first)])), vec![positive])
            }
            Addition::Bigon { over, mut under, over_first, parallel, positive } => {
                let mut over = insert(over, [(x, true), (y, true)]);
                if over.component == under.component {
                    let comes_first =
                        over.index < under.index || (over.index == under.index && over_first);
                    *if comes_first { &mut under.index } else { &mut over.index } += 2;
                }
                let under = insert(
                    under,
                    if parallel { [(x, false), (y, false)] } else { [(y, false), (x, false)] },
                );
                (Site::Bigon { over, under }, vec![positive, !positive])
            }
        };
        larger.positive.extend(signs);
        Transition { larger, site, smaller: self.clone(), in_larger: (0..x).collect(), adds: true }
    }
}
