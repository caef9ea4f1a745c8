//! The entries of the table.
//!
//! A line of `small.txt` or `large.txt` has a name, the key of its Jones polynomial, a code, and
//! perhaps another name: Thistlethwaite's for a knot, and Rolfsen's for a link's first orientation.
//!
//! The code lists the passages, with `|` between components. A passage under is the crossing's
//! sign. A passage over is a letter: `a` for the first crossing that is passed under, and so on.

use crate::link::{GaussDiagram, Passage};

pub(crate) const CREDIT: &str = "KnotInfo and LinkInfo, by C. Livingston and A. H. Moore";
pub(crate) const SCOPE: &str = "the prime knots up to 13 crossings and links up to 11";

/// A knot, or a link with one choice of directions.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Entry {
    /// Such as `4_1` or `L6a4`.
    pub name: &'static str,
    /// Such as `{0,1}`: which components after the first are reversed. Empty for a knot.
    pub orientation: &'static str,
    full_name: &'static str,
    other_name: &'static str,
    /// What `identify` looks it up by.
    pub(super) key: u64,
    code: &'static str,
}

impl Entry {
    pub(super) fn of_line(line: &'static str) -> Self {
        let mut words = line.split(' ');
        let [full_name, key, code, other_name] = [(); 4].map(|()| words.next().unwrap_or_default());
        let (name, orientation) =
            full_name.split_at(full_name.find('{').unwrap_or(full_name.len()));
        let key = key.parse().unwrap_or_default();
        Self { name, orientation, full_name, other_name, key, code }
    }

    pub(super) fn names(&self) -> impl Iterator<Item = &'static str> {
        [self.name, self.full_name, self.other_name].into_iter().filter(|name| !name.is_empty())
    }

    /// The name that reads back as this entry.
    pub fn full_name(&self) -> String {
        self.full_name.into()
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
