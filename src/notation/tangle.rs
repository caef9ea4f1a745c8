//! Conway's algebraic tangles, and the links that close them.
//!
//! ```text
//! NW   NE
//!   \ /
//!    /      the tangle 1
//!   / \
//! SW   SE
//! ```

use crate::graph::Partition;
use crate::link::{GaussDiagram, from_pd, oriented_pd};

pub(super) enum Tangle {
    /// So many crossings side by side.
    Twist(i64),
    /// Side by side.
    Sum(Vec<Tangle>),
    /// Each step reflects all that came before in the diagonal from NW to SE, and adds the next.
    Product(Vec<Tangle>),
    /// With every crossing switched.
    Mirror(Box<Tangle>),
}

/// The edges at a tangle's corners.
#[derive(Clone, Copy)]
struct Ends {
    nw: usize,
    ne: usize,
    sw: usize,
    se: usize,
}

/// How a part lies in the whole.
#[derive(Clone, Copy, Default)]
struct Pose {
    is_reflected: bool,
    is_mirrored: bool,
}

#[derive(Default)]
struct Builder {
    /// Counterclockwise from an end of the under-strand.
    crossings: Vec<[usize; 4]>,
    /// Pairs of ends that belong to one edge.
    joints: Vec<(usize, usize)>,
    ends: usize,
}

impl Tangle {
    /// Conway's `a, b, c`: each is reflected, and they stand side by side.
    pub fn ramification(parts: Vec<Self>) -> Self {
        Self::Sum(parts.into_iter().map(|part| Self::Product(vec![part, Self::Twist(0)])).collect())
    }

    pub fn crossings(&self) -> u64 {
        match self {
            Self::Twist(count) => count.unsigned_abs(),
            Self::Sum(parts) | Self::Product(parts) => {
                parts.iter().map(Self::crossings).fold(0, u64::saturating_add)
            }
            Self::Mirror(inner) => inner.crossings(),
        }
    }

    /// Joins NW to NE, and SW to SE. Each component gets some direction.
    pub fn closure(&self) -> GaussDiagram {
        let mut builder = Builder::default();
        let Ends { nw, ne, sw, se } = builder.build(self, Pose::default());
        builder.joints.extend([(nw, ne), (sw, se)]);

        let mut edges = Partition::new(builder.ends);
        for (a, b) in builder.joints {
            edges.join(a, b);
        }
        let labeled = |ends: &[usize; 4]| ends.map(|end| edges.find(end) as i64);
        let crossings: Vec<[i64; 4]> = builder.crossings.iter().map(labeled).collect();
        let circles = edges.sets().len() - 2 * crossings.len();

        let mut link = GaussDiagram::default();
        if !crossings.is_empty() {
            link = from_pd(&oriented_pd(&crossings)).expect("each edge has two ends").diagram;
        }
        link.components.extend(vec![Vec::new(); circles]);
        link
    }
}

impl Builder {
    fn build(&mut self, tangle: &Tangle, pose: Pose) -> Ends {
        match tangle {
            Tangle::Twist(count) => {
                let mut ends = self.zero(pose);
                for _ in 0..count.unsigned_abs() {
                    let next = self.crossing((*count > 0) != pose.is_mirrored);
                    ends = self.add(ends, next, pose);
                }
                ends
            }
            Tangle::Sum(parts) => {
                let mut ends = self.zero(pose);
                for part in parts {
                    let next = self.build(part, pose);
                    ends = self.add(ends, next, pose);
                }
                ends
            }
            Tangle::Product(parts) => {
                let mut ends = None;
                for (later, part) in (0..parts.len()).rev().zip(parts) {
                    let pose = Pose { is_reflected: pose.is_reflected != (later % 2 == 1), ..pose };
                    let next = self.build(part, pose);
                    ends = Some(ends.map_or(next, |ends| self.add(ends, next, pose)));
                }
                ends.unwrap_or_else(|| self.zero(pose))
            }
            Tangle::Mirror(inner) => {
                self.build(inner, Pose { is_mirrored: !pose.is_mirrored, ..pose })
            }
        }
    }

    fn new_ends(&mut self) -> Ends {
        let first = self.ends;
        self.ends += 4;
        Ends { nw: first, ne: first + 1, sw: first + 2, se: first + 3 }
    }

    /// Two strands that do not cross.
    fn zero(&mut self, pose: Pose) -> Ends {
        let ends @ Ends { nw, ne, sw, se } = self.new_ends();
        self.joints.extend(if pose.is_reflected {
            [(nw, sw), (ne, se)]
        } else {
            [(nw, ne), (sw, se)]
        });
        ends
    }

    /// The reflection leaves a crossing as it is.
    fn crossing(&mut self, is_one: bool) -> Ends {
        let ends @ Ends { nw, ne, sw, se } = self.new_ends();
        self.crossings.push(if is_one { [nw, sw, se, ne] } else { [sw, se, ne, nw] });
        ends
    }

    /// Puts `b` to the right of `a`, which the reflection turns into below.
    fn add(&mut self, a: Ends, b: Ends, pose: Pose) -> Ends {
        if pose.is_reflected {
            self.joints.extend([(a.sw, b.nw), (a.se, b.ne)]);
            Ends { sw: b.sw, se: b.se, ..a }
        } else {
            self.joints.extend([(a.ne, b.nw), (a.se, b.sw)]);
            Ends { ne: b.ne, se: b.se, ..a }
        }
    }
}
