//! Choosing overs and unders so that a diagram alternates as far as it can.

use super::Shadow;
use crate::graph::Partition;

/// Truth values with wishes that two be equal or differ. A wish that conflicts with earlier ones
/// is dropped. Value k is true in class 2k and false in class 2k + 1.
struct Wishes(Partition);

impl Wishes {
    fn wish(&mut self, a: usize, b: usize, differ: bool) {
        let (a, b) = (2 * a, 2 * b + usize::from(differ));
        if self.0.find(a) != self.0.find(b ^ 1) {
            self.0.join(a, b);
            self.0.join(a ^ 1, b ^ 1);
        }
    }
}

/// For each meeting, whether its first spot is over.
///
/// What is `fixed` stays. Then the strands alternate, the last one first, since it is the one just
/// drawn. Any freedom that is left follows `preferred`.
pub fn alternating(shadow: &Shadow, fixed: &[Option<bool>], preferred: &[bool]) -> Vec<bool> {
    let truth = shadow.meetings().len();
    let mut wishes = Wishes(Partition::new(2 * truth + 2));
    for (meeting, fixed) in fixed.iter().enumerate() {
        fixed.iter().for_each(|&over| wishes.wish(meeting, truth, !over));
    }
    for visits in shadow.visits().iter().rev() {
        for (&(a, a_spot), &(b, b_spot)) in visits.iter().zip(visits.iter().cycle().skip(1)) {
            wishes.wish(a, b, a_spot == b_spot);
        }
    }
    for meeting in 0..truth {
        wishes.wish(meeting, truth, preferred.get(meeting) == Some(&false));
    }
    (0..truth).map(|meeting| wishes.0.find(2 * meeting) == wishes.0.find(2 * truth)).collect()
}
