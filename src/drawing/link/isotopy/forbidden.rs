//! Tells a forbidden move by the picture.
//!
//! Nearly always the Gauss diagram gives it away. But on a circle with two passages a swap does not
//! show, and a crossing that cancels against a virtual one can pass for a kink.

use crate::drawing::link::Diagram;
use crate::sorting::SharedSort;

/// For each crossing of `after`, `origins` has the one of `before` that it continues.
pub fn is_made(before: &Diagram, after: &Diagram, origins: &[Option<usize>]) -> bool {
    let [old, new] = [before, after].map(|diagram| diagram.virtual_crossings());
    if old.start != new.start {
        return old.len() != new.len();
    } else if old.is_empty() {
        return false;
    }
    // A triangle that has been passed lies in the opposite quadrant of each of its corners.
    let (olds, news) = (triangles(before, Some), triangles(after, |new| origins[new]));
    olds.iter().any(|&(corner, [a, b])| {
        !news.contains(&(corner, [a, b])) && news.contains(&(corner, [a ^ 2, b ^ 2]))
    })
}

/// The triangles with one virtual corner: its number, and their slots at the other two.
fn triangles(
    diagram: &Diagram,
    number: impl Fn(usize) -> Option<usize>,
) -> Vec<(usize, [usize; 2])> {
    let triangles = diagram.plane().faces().into_iter().filter_map(|face| {
        let mut slots: [usize; 3] = face.try_into().ok()?;
        if slots.iter().filter(|&slot| diagram.is_virtual(slot / 4)).count() != 1 {
            return None;
        }
        for slot in &mut slots {
            *slot = 4 * number(*slot / 4)? + *slot % 4;
        }
        slots.shared_sort();
        Some((slots[2] / 4, [slots[0], slots[1]]))
    });
    triangles.collect()
}
