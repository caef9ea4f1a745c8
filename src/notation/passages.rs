//! Gathers the passages of a Gauss code, and checks that they pair up.

use std::collections::HashMap;

use super::source::Source;
use super::{MAX_ITEMS, ReadError, TOO_MANY_CROSSINGS};
use crate::link::{GaussDiagram, Passage};

pub(super) struct Passages<'a> {
    source: &'a Source,
    diagram: GaussDiagram,
    crossings: HashMap<u64, usize>,
    /// For each crossing: its number, its first place, and whether it was passed under and over.
    seen: Vec<(u64, &'a str, [bool; 2])>,
}

impl<'a> Passages<'a> {
    pub fn new(source: &'a Source) -> Self {
        Self {
            source,
            diagram: GaussDiagram::default(),
            crossings: HashMap::new(),
            seen: Vec::new(),
        }
    }

    pub fn start_component(&mut self, place: &str) -> Result<(), ReadError> {
        if self.diagram.components.len() == MAX_ITEMS {
            return Err(self
                .source
                .error(place, "there are more components than the limit of 100,000"));
        }
        self.diagram.components.push(Vec::new());
        Ok(())
    }

    pub fn pass(
        &mut self,
        number: u64,
        over: bool,
        positive: bool,
        place: &'a str,
    ) -> Result<(), ReadError> {
        let crossing = *self.crossings.entry(number).or_insert_with(|| {
            self.seen.push((number, place, [false; 2]));
            self.diagram.positive.push(positive);
            self.seen.len() - 1
        });
        let cause = if crossing == MAX_ITEMS {
            TOO_MANY_CROSSINGS.into()
        } else if std::mem::replace(&mut self.seen[crossing].2[usize::from(over)], true) {
            format!("crossing {number} is passed {} twice", if over { "over" } else { "under" })
        } else if self.diagram.positive[crossing] != positive {
            format!("crossing {number} has both signs")
        } else {
            let component = self.diagram.components.last_mut();
            component.expect("a component was started").push(Passage { crossing, over });
            return Ok(());
        };
        Err(self.source.error(place, cause))
    }

    pub fn finish(self) -> Result<GaussDiagram, ReadError> {
        match self.seen.iter().find(|(.., levels)| *levels != [true; 2]) {
            Some((number, place, _)) => {
                Err(self.source.error(place, format!("crossing {number} is passed only once")))
            }
            None => Ok(self.diagram),
        }
    }
}
