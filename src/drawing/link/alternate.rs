//! Choosing overs and unders so that a diagram alternates as far as it can.

use super::{Level, Shadow};
use crate::graph::Partition;

/// Truth values with constraints that two be equal or differ. A constraint that conflicts with earlier ones
/// is dropped. Value k is true in class 2k and false in class 2k + 1.
struct Constraints(Partition);

impl Constraints {
    fn require(&mut self, a: usize, b: usize, differ: bool) {
        let (a, b) = (2 * a, 2 * b + usize::from(differ));
        if self.0.find(a) != self.0.find(b ^ 1) {
            self.0.join(a, b);
            self.0.join(a ^ 1, b ^ 1);
        }
    }
}

/// A level for each meeting.
///
/// What is `fixed` stays, and virtual crossings must be. Then the strands alternate through their
/// classical crossings, the last strand first, since it is the one just drawn. Any freedom that is
/// left follows `preferred`.
pub fn alternating(shadow: &Shadow, fixed: &[Option<Level>], preferred: &[bool]) -> Vec<Level> {
    let truth = shadow.meetings().len();
    let is_virtual = |meeting: usize| matches!(fixed.get(meeting), Some(Some(l)) if l.is_virtual);
    let mut constraints = Constraints(Partition::new(2 * truth + 2));
    for (meeting, fixed) in fixed.iter().enumerate() {
        fixed.iter().for_each(|level| constraints.require(meeting, truth, !level.first_is_over));
    }
    for mut visits in shadow.visits().into_iter().rev() {
        visits.retain(|&(meeting, _)| !is_virtual(meeting));
        for (&(a, a_spot), &(b, b_spot)) in visits.iter().zip(visits.iter().cycle().skip(1)) {
            constraints.require(a, b, a_spot == b_spot);
        }
    }
    for meeting in 0..truth {
        constraints.require(meeting, truth, preferred.get(meeting) == Some(&false));
    }
    let level = |meeting| Level {
        first_is_over: constraints.0.find(2 * meeting) == constraints.0.find(2 * truth),
        is_virtual: is_virtual(meeting),
    };
    (0..truth).map(level).collect()
}
