//! Undo and redo, by snapshots.

use std::collections::VecDeque;

const MAX_SNAPSHOTS: usize = 1000;

/// A run of changes that is undone as one.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Burst {
    Dragging,
    Typing,
    Untangling,
}

#[derive(Default)]
pub struct History<T> {
    past: VecDeque<T>,
    future: Vec<T>,
    burst: Option<Burst>,
}

impl<T> History<T> {
    pub fn record(&mut self, before: T, burst: Option<Burst>) {
        if burst.is_none() || burst != self.burst {
            self.past.push_back(before);
        }
        if self.past.len() > MAX_SNAPSHOTS {
            self.past.pop_front();
        }
        self.future.clear();
        self.burst = burst;
    }

    pub fn end_burst(&mut self) {
        self.burst = None;
    }

    pub fn can_undo(&self) -> bool {
        !self.past.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.future.is_empty()
    }

    /// Returns whether there was anything to undo.
    pub fn undo(&mut self, present: &mut T) -> bool {
        self.past
            .pop_back()
            .map(|past| self.future.push(std::mem::replace(present, past)))
            .is_some()
    }

    pub fn redo(&mut self, present: &mut T) -> bool {
        self.future
            .pop()
            .map(|next| self.past.push_back(std::mem::replace(present, next)))
            .is_some()
    }
}
