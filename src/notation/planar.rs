//! Finds the signs that a DT or Gauss code leaves out, in O(n log n).
//!
//! Smooth the crossings so that each piece of the diagram becomes one circle, and leave a chord in
//! the place of each. In the plane, two chords whose ends alternate lie on different sides of the
//! circle, and a chord's side fixes its crossing's sign. (The idea is Dehn's.) Each set of chords
//! that are tied together in this way is a summand, and can be reflected on its own.

use std::collections::BTreeSet;

use super::source::Source;
use super::{ReadError, Reading};
use crate::graph::Partition;
use crate::link::{GaussDiagram, Passage};

pub(super) struct Realization {
    pub diagram: GaussDiagram,
    /// How many summands and split pieces it has, not counting kinks.
    pub parts: usize,
}

/// The link with these passages, and notes on what was chosen. `place` is where the code starts.
pub(super) fn read(
    source: &Source,
    place: &str,
    unsigned: GaussDiagram,
    notation: &str,
) -> Result<Reading, ReadError> {
    let Realization { diagram, parts } = realize(unsigned).ok_or_else(|| {
        let cause = format!(
            "no diagram in the plane has this {notation} code; a virtual link needs a signed \
             Gauss code or a PD code"
        );
        source.error(place, cause)
    })?;
    let mirror_was_chosen = !diagram.positive.is_empty();
    let choice = if parts > 1 {
        "Each has its first crossing positive."
    } else {
        "The one whose first crossing is positive was chosen."
    };
    let note = mirror_was_chosen.then(|| format!("{} {choice}", left_open(notation, parts)));
    Ok(Reading { mirror_was_chosen, ..Reading::of_link(diagram, Vec::from_iter(note)) })
}

/// What a code without signs does not tell, as a sentence.
pub(super) fn left_open(notation: &str, parts: usize) -> String {
    let of = format!(" of any of this diagram's {parts} summands or split pieces");
    format!("A {notation} code does not fix the mirror image{}.", if parts > 1 { &of } else { "" })
}

/// The same diagram, started at a positive crossing if its first component has one, so that
/// [`realize`] finds the same mirror image. `over` asks for a passage over, where there is a choice.
pub(super) fn restarted(link: &GaussDiagram, over: bool) -> GaussDiagram {
    let mut link = link.clone();
    if let Some(passages) = link.components.iter_mut().find(|passages| !passages.is_empty()) {
        let faults = |p: Passage| (!link.positive[p.crossing], over && !p.over);
        let start = (0..passages.len()).min_by_key(|&index| faults(passages[index]));
        passages.rotate_left(start.unwrap_or(0));
    }
    link
}

/// Ignores the signs that the diagram has. The first crossing of each part becomes positive, as it
/// does in Spherogram.
pub(super) fn realize(mut diagram: GaussDiagram) -> Option<Realization> {
    let count = diagram.positive.len();
    diagram.positive.fill(true);
    let (visits, is_left_if_positive) = chords(&diagram.far_ends());

    // Claim 2k + 1 says that chord k is on the left, and 2k that it is on the right.
    let mut claims = Partition::new(2 * count);
    let mut is_tied = vec![false; count];
    for (a, b) in spanning_alternations(&visits) {
        claims.join(2 * a, 2 * b + 1);
        claims.join(2 * a + 1, 2 * b);
        (is_tied[a], is_tied[b]) = (true, true);
    }
    let (mut holds, mut parts) = (vec![false; 2 * count], 0);
    for &Passage { crossing, .. } in diagram.components.iter().flatten() {
        let claim = 2 * crossing + usize::from(is_left_if_positive[crossing]);
        let (positive, negative) = (claims.find(claim), claims.find(claim ^ 1));
        if !holds[positive] && !holds[negative] {
            holds[positive] = true;
            parts += usize::from(is_tied[crossing]);
        }
        diagram.positive[crossing] = holds[positive];
    }
    diagram.is_planar().then_some(Realization { diagram, parts })
}

/// The crossings in the order that the circles touch them, and whether each is at first on the left.
fn chords(far_ends: &[usize]) -> (Vec<usize>, Vec<bool>) {
    let count = far_ends.len() / 4;
    // A smoothing joins slot s to s ^ 1 or to s ^ 3. The second is used where it merges two circles.
    let mut circles = Partition::new(far_ends.len());
    for (slot, &far_end) in far_ends.iter().enumerate() {
        circles.join(slot, far_end);
        circles.join(slot, slot ^ 1);
    }
    let turns: Vec<usize> =
        (0..count).map(|k| if circles.join(4 * k, 4 * k + 2) { 3 } else { 1 }).collect();

    let (mut visits, mut is_left) = (Vec::new(), vec![None; count]);
    for start in 0..count {
        let mut entry = is_left[start].is_none().then_some(4 * start);
        while let Some(slot) = entry {
            let exit = slot ^ turns[slot / 4];
            visits.push(slot / 4);
            is_left[slot / 4].get_or_insert(exit % 4 == (slot + 1) % 4);
            entry = Some(far_ends[exit]).filter(|&next| next != 4 * start);
        }
    }
    (visits, is_left.into_iter().flatten().collect())
}

/// Pairs of chords whose ends alternate: not all, but enough to connect whatever all would.
fn spanning_alternations(visits: &[usize]) -> Vec<(usize, usize)> {
    let mut opened_at = vec![None; visits.len() / 2];
    let mut open = BTreeSet::new();
    // The open chords from each of these positions up to the next are connected already.
    let mut blocks: Vec<usize> = Vec::new();
    let mut pairs = Vec::new();
    for (position, &chord) in visits.iter().enumerate() {
        let Some(start) = opened_at[chord].replace(position) else {
            open.insert(position);
            blocks.push(position);
            continue;
        };
        open.remove(&start);
        while let Some(block) = blocks.pop_if(|block| *block > start) {
            pairs.extend(open.range(block..).next().map(|&other| (chord, visits[other])));
        }
    }
    pairs
}
