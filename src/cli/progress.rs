//! The budget of one input, and a line on the terminal that says how far the work has come.

use std::cell::Cell;
use std::io::{IsTerminal, stderr};
use std::time::{Duration, Instant};

use crate::Budget;

const INTERVAL: Duration = Duration::from_secs(1);

pub(super) fn budget(allowed: Duration, megabytes: u32) -> Budget {
    let start = Instant::now();
    let budget = Budget::until(move || start.elapsed() >= allowed).with_megabytes(megabytes);
    thread_local!(static IS_WATCHED: bool = stderr().is_terminal());
    if !IS_WATCHED.with(|is_watched| *is_watched) {
        return budget;
    }
    let due = Cell::new(start + INTERVAL);
    budget.reporting(move |progress| {
        if Instant::now() >= due.get() {
            due.set(Instant::now() + INTERVAL);
            tell!("{}: {}%", progress.stage, 100 * progress.done / progress.steps);
        }
    })
}
