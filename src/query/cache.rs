//! One entry for each question, shared by all who ask it.
//!
//! An entry is whatever the caller keeps of a question: the page keeps its answer, or the worker
//! that is busy with it. It lasts as long as anyone holds it, and a little longer if it is kept.

use std::any::Any;
use std::collections::VecDeque;
use std::rc::{Rc, Weak};

use super::job::Job;

/// Enough for the panel's questions about a few graphs, so that undo computes nothing again.
const MOST_KEPT: usize = 48;

#[derive(Default)]
pub(crate) struct Cache {
    entries: Vec<(Job, Weak<dyn Any>)>,
    kept: VecDeque<Rc<dyn Any>>,
}

impl Cache {
    pub fn get<T: 'static>(&self, job: &Job) -> Option<Rc<T>> {
        let mut entries = self.entries.iter().filter(|(known, _)| known == job);
        entries.find_map(|(_, entry)| entry.upgrade()?.downcast().ok())
    }

    pub fn insert<T: 'static>(&mut self, job: Job, entry: &Rc<T>) {
        self.entries.retain(|(_, entry)| entry.strong_count() > 0);
        let entry: Rc<dyn Any> = entry.clone();
        self.entries.push((job, Rc::downgrade(&entry)));
    }

    /// For an entry that has its answer, and so costs nothing but memory.
    pub fn keep(&mut self, entry: Rc<dyn Any>) {
        self.kept.push_back(entry);
        if self.kept.len() > MOST_KEPT {
            self.kept.pop_front();
        }
    }
}
