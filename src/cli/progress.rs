//! The budget of one input, and a line on the terminal each second that says how far the work is.
//!
//! The line is due at any look at the budget, so a part of the work that reports no steps is not
//! silent either.

use std::cell::{Cell, RefCell};
use std::io::{IsTerminal, stderr};
use std::rc::Rc;
use std::time::{Duration, Instant};

use crate::Budget;
use crate::budget::Progress;

pub(super) fn budget(allowed: Duration, megabytes: u32) -> Budget {
    let start = Instant::now();
    thread_local!(static IS_WATCHED: bool = stderr().is_terminal());
    if !IS_WATCHED.with(|is_watched| *is_watched) {
        return Budget::until(move || start.elapsed() >= allowed).with_megabytes(megabytes);
    }

    let meter = Rc::new(Meter::default());
    let listener = Rc::clone(&meter);
    let is_spent = move || {
        let elapsed = start.elapsed();
        if let Some(line) = meter.line(elapsed) {
            tell!("{line}");
        }
        elapsed >= allowed
    };
    Budget::until(is_spent).with_megabytes(megabytes).reporting(move |step| listener.hear(step))
}

#[derive(Default)]
struct Meter {
    /// The whole seconds at the last line.
    told: Cell<u64>,
    /// The last report since that line.
    news: RefCell<Option<Progress>>,
}

impl Meter {
    fn hear(&self, progress: Progress) {
        self.news.replace(Some(progress));
    }

    /// `None` until another second is full.
    fn line(&self, elapsed: Duration) -> Option<String> {
        let seconds = elapsed.as_secs();
        if self.told.replace(seconds) == seconds {
            return None;
        }
        Some(match self.news.take() {
            Some(Progress { stage, done, steps }) => {
                format!("{seconds} s: {stage}, {}%", 100 * done as u128 / steps.max(1) as u128)
            }
            None => format!("{seconds} s: Working"),
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_second_has_one_line_with_the_latest_step() {
        let meter = Meter::default();
        let at = |milliseconds| meter.line(Duration::from_millis(milliseconds));
        for done in [1, 3] {
            meter.hear(Progress { stage: "Counting".into(), done, steps: 4 });
        }
        assert_eq!(at(900), None);
        assert_eq!(at(1100).unwrap(), "1 s: Counting, 75%");
        assert_eq!(at(1900), None);
        assert_eq!(at(3000).unwrap(), "3 s: Working");
    }
}
