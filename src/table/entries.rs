//! The entries of the table.
//!
//! A line of `entries.txt` has a name, a code, and another name: Thistlethwaite's for a knot, and
//! Rolfsen's for a link's first orientation.
//!
//! The code lists the passages, with `|` between components. A passage under is the crossing's
//! sign. A passage over is a letter: `a` for the first crossing that is passed under, and so on.

use crate::link::{GaussDiagram, Passage};

pub(crate) const CREDIT: &str = "KnotInfo and LinkInfo, by C. Livingston and A. H. Moore";
pub(crate) const SCOPE: &str = "the prime knots up to 10 crossings and links up to 8";

/// A knot, or a link with one choice of directions.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Entry {
    /// Such as `4_1` or `L6a4`.
    pub name: &'static str,
    /// Such as `{0,1}`: which components after the first are reversed. Empty for a knot.
    pub orientation: &'static str,
    pub(super) other_name: &'static str,
    code: &'static str,
}

/// The unknot, the knots, and then the links in every orientation, as the tables order them.
pub(crate) fn entries() -> impl Iterator<Item = Entry> {
    include_str!("entries.txt").lines().filter(|line| !line.starts_with('#')).map(|line| {
        let mut words = line.split(' ');
        let [name, code, other_name] = [(); 3].map(|()| words.next().unwrap_or_default());
        let (name, orientation) = name.split_at(name.find('{').unwrap_or(name.len()));
        Entry { name, orientation, other_name, code }
    })
}

impl Entry {
    /// The name that reads back as this entry.
    pub fn full_name(&self) -> String {
        [self.name, self.orientation].concat()
    }

    /// The same, without a link's first orientation.
    #[cfg(any(feature = "web", test))]
    pub fn short_name(&self) -> String {
        if self.is_first_orientation() { self.name.into() } else { self.full_name() }
    }

    #[cfg(any(feature = "web", test))]
    pub fn is_link(&self) -> bool {
        !self.orientation.is_empty()
    }

    #[cfg(any(feature = "web", test))]
    pub fn is_first_orientation(&self) -> bool {
        !self.orientation.contains('1')
    }

    /// The diagram of the table's PD code.
    pub fn diagram(&self) -> GaussDiagram {
        let mut positive = Vec::new();
        let mut passage = |symbol: u8| {
            if symbol.is_ascii_lowercase() {
                return Passage { crossing: usize::from(symbol - b'a'), over: true };
            }
            positive.push(symbol == b'+');
            Passage { crossing: positive.len() - 1, over: false }
        };
        let components =
            self.code.split('|').map(|code| code.bytes().map(&mut passage).collect()).collect();
        GaussDiagram { components, positive }
    }
}
