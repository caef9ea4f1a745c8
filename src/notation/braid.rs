//! Braid words. The letter k crosses strands k and k + 1 positively, and −k negatively. The link is
//! the braid's closure.

use super::brackets::{self, Node, Number};
use super::source::Source;
use super::{MAX_ITEMS, ReadError, Reading, TOO_MANY_CROSSINGS};
use crate::link::{GaussDiagram, Passage};

pub(super) const TOO_MANY_STRANDS: &str = "there are more strands than the limit of 100,000";

/// A word, the number of strands and a word, or several words for one knot, as KnotInfo has them.
pub(super) fn read(source: &Source, nodes: &[Node]) -> Result<Reading, ReadError> {
    let (strands, words) = match nodes {
        [count, word] if count.number().is_some() && word.items().is_some() => {
            (count.number(), &nodes[1..])
        }
        _ => (None, nodes),
    };
    let words = brackets::rows(source, words)?;
    let reading = of_word(source, &words[0], strands)?;
    let note = "Of several braid words, the first is read.";
    Ok(if words.len() > 1 { reading.noting(note) } else { reading })
}

/// Without a number of strands, it has as few as it can.
pub(super) fn of_word(
    source: &Source,
    word: &[Number],
    strands: Option<Number>,
) -> Result<Reading, ReadError> {
    if let Some((_, place)) = word.get(MAX_ITEMS) {
        return Err(source.error(place, TOO_MANY_CROSSINGS));
    }
    let most = match strands {
        Some((..1, place)) => return Err(source.error(place, "a braid has at least one strand")),
        Some((count, place)) if count > MAX_ITEMS as i64 => {
            return Err(source.error(place, TOO_MANY_STRANDS));
        }
        Some((count, _)) => count,
        None => MAX_ITEMS as i64,
    };
    let mut needed = 1;
    for &(letter, place) in word {
        let cause = match strands {
            _ if letter == 0 => "a braid has no letter 0: its strands count from 1".into(),
            _ if -most < letter && letter < most => {
                needed = needed.max(letter.abs() + 1);
                continue;
            }
            Some(_) => format!("the letter {letter} needs more strands than the braid's {most}"),
            None => TOO_MANY_STRANDS.to_owned(),
        };
        return Err(source.error(place, cause));
    }
    let word: Vec<i64> = word.iter().map(|&(letter, _)| letter).collect();
    let link = closure(strands.map_or(needed, |_| most) as usize, &word);
    Ok(Reading::of_link(link, Vec::new()))
}

/// Components are ordered by their leftmost strands.
pub(super) fn closure(strands: usize, word: &[i64]) -> GaussDiagram {
    let mut paths = vec![Vec::new(); strands];
    let mut strand_at: Vec<usize> = (0..strands).collect();
    for (crossing, &letter) in word.iter().enumerate() {
        let right = letter.unsigned_abs() as usize;
        paths[strand_at[right - 1]].push(Passage { crossing, over: letter > 0 });
        paths[strand_at[right]].push(Passage { crossing, over: letter < 0 });
        strand_at.swap(right - 1, right);
    }
    let mut next = vec![None; strands];
    strand_at.iter().enumerate().for_each(|(end, &strand)| next[strand] = Some(end));
    let mut components = Vec::new();
    for start in 0..strands {
        if next[start].is_some() {
            let (mut passages, mut strand) = (Vec::new(), start);
            while let Some(following) = next[strand].take() {
                passages.append(&mut paths[strand]);
                strand = following;
            }
            components.push(passages);
        }
    }
    GaussDiagram { components, positive: word.iter().map(|&letter| letter > 0).collect() }
}
