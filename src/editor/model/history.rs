//! Undo and redo, by keeping whole states. They share what did not change, so they are cheap.

use std::collections::VecDeque;

use super::command::UndoGroup;

const MAX_UNDOS: usize = 1000;

#[derive(Default)]
pub struct History<T> {
    past: VecDeque<T>,
    future: Vec<T>,
    group: Option<UndoGroup>,
}

impl<T> History<T> {
    /// Within a group, only the state before its first change is kept.
    pub fn record(&mut self, before: T, group: Option<UndoGroup>) {
        if group.is_none() || group != self.group {
            self.past.push_back(before);
        }
        if self.past.len() > MAX_UNDOS {
            self.past.pop_front();
        }
        self.future.clear();
        self.group = group;
    }

    pub fn end_group(&mut self) {
        self.group = None;
    }

    pub fn can_undo(&self) -> bool {
        !self.past.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.future.is_empty()
    }

    /// Returns whether there was anything to undo.
    pub fn undo(&mut self, present: &mut T) -> bool {
        let Some(past) = self.past.pop_back() else { return false };
        self.future.push(std::mem::replace(present, past));
        true
    }

    pub fn redo(&mut self, present: &mut T) -> bool {
        let Some(next) = self.future.pop() else { return false };
        self.past.push_back(std::mem::replace(present, next));
        true
    }
}
