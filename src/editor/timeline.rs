//! The moves made since the last edit, and their playback.

use std::rc::Rc;

use super::{Bond, Document, Editor, Pane, State, Transport};
use crate::drawing::graph::place_new_vertices;
use crate::drawing::link::Diagram;
use crate::graph::Graph;
use crate::moves::Step;

const SECONDS_PER_STEP: f64 = 2.0;

/// The part of a document that a move changes.
#[derive(Clone, Debug, PartialEq)]
pub struct Stage {
    pub diagram: Rc<Diagram>,
    pub graph: Rc<Graph>,
    pub bond: Bond,
}

impl Stage {
    pub fn of(document: &Document) -> Self {
        Self {
            diagram: document.diagram.clone(),
            graph: document.graph.clone(),
            bond: document.bond,
        }
    }

    pub fn put_into(&self, document: &mut Document) {
        Self { diagram: document.diagram, graph: document.graph, bond: document.bond } =
            self.clone();
    }
}

#[derive(Debug, PartialEq)]
pub struct Entry {
    pub before: Stage,
    pub after: Stage,
    pub steps: Vec<Rc<Step>>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Timeline {
    entries: Vec<Rc<Entry>>,
    /// Counted in steps.
    position: f64,
}

/// A place inside an entry, or at its end.
pub struct Moment<'a> {
    pub entry: &'a Rc<Entry>,
    /// Where the entry starts.
    pub start: usize,
    pub step: &'a Rc<Step>,
    /// Within the step: above 0, and at most 1.
    pub time: f64,
    pub is_at_rest: bool,
}

impl Timeline {
    /// Each entry, with the place where it starts.
    pub fn entries(&self) -> impl Iterator<Item = (usize, &Rc<Entry>)> {
        self.entries
            .iter()
            .scan(0, |end, entry| Some((std::mem::replace(end, *end + entry.steps.len()), entry)))
    }

    pub fn length(&self) -> f64 {
        self.entries.iter().map(|entry| entry.steps.len()).sum::<usize>() as f64
    }

    pub fn position(&self) -> f64 {
        self.position
    }

    /// `None` at the very start.
    pub fn moment(&self) -> Option<Moment<'_>> {
        let index = (self.position.ceil() as usize).checked_sub(1)?;
        let (start, entry) = self.entries().take_while(|&(start, _)| start <= index).last()?;
        let is_at_rest = self.position == (start + entry.steps.len()) as f64;
        Some(Moment {
            entry,
            start,
            step: &entry.steps[index - start],
            time: self.position - index as f64,
            is_at_rest,
        })
    }

    /// What lay ahead is dropped.
    fn with_entry(&self, entry: Entry) -> Self {
        let behind = self.entries().take_while(|&(start, _)| (start as f64) < self.position);
        let entries = behind.map(|(_, entry)| Rc::clone(entry)).chain([Rc::new(entry)]).collect();
        Self { entries, position: self.position }
    }
}

impl Editor {
    pub fn is_playing(&self) -> bool {
        self.goal.is_some()
    }

    pub fn speed(&self) -> f64 {
        self.speed
    }

    pub(super) fn record_comte_move(&mut self, step: Step) {
        let before = Stage::of(self.document());
        let bond = if before.bond == Bond::Detached { Bond::Detached } else { Bond::Moved };
        let after = Stage { graph: Rc::new(step.after().clone()), bond, ..before.clone() };
        self.record(Entry { before, after, steps: vec![Rc::new(step)] });
    }

    /// Puts an entry on the timeline, and starts to play it.
    fn record(&mut self, entry: Entry) {
        let mut document = self.document().clone();
        for step in &entry.steps {
            place_new_vertices(step.after(), Rc::make_mut(&mut document.places));
        }
        entry.after.put_into(&mut document);
        let timeline = self.timeline().with_entry(entry);
        self.commit(State { document, timeline }, None);
        self.head_for(self.timeline().length());
    }

    pub(super) fn transport(&mut self, transport: Transport) {
        let (position, length) = (self.timeline().position, self.timeline().length());
        match transport {
            Transport::SetSpeed(speed) => self.speed = speed,
            Transport::PlayOrPause if self.goal.is_some() => self.goal = None,
            Transport::Seek(position) => {
                self.goal = None;
                self.seek(position.clamp(0.0, length));
            }
            Transport::StepBack => {
                self.head_for((self.goal.unwrap_or(position).min(position).ceil() - 1.0).max(0.0))
            }
            Transport::StepForward => {
                self.head_for(
                    (self.goal.unwrap_or(position).max(position).floor() + 1.0).min(length),
                );
            }
            Transport::PlayOrPause => {
                if position == length {
                    self.seek(0.0);
                }
                self.head_for(length);
            }
        }
    }

    fn head_for(&mut self, goal: f64) {
        let position = self.timeline().position;
        if goal != position {
            self.goal = Some(goal);
            // Leaving at once makes the step current, so its caption shows in this very frame.
            self.seek(position + 1e-6 * (goal - position).signum());
        }
    }

    pub(super) fn tick(&mut self, seconds: f64) {
        self.viewports.iter_mut().for_each(|viewport| viewport.tick(seconds));
        let Some(goal) = self.goal else { return };
        let (position, stride) =
            (self.timeline().position, seconds * self.speed / SECONDS_PER_STEP);
        if (goal - position).abs() <= stride {
            self.goal = None;
            self.seek(goal);
        } else {
            self.seek(position + stride * (goal - position).signum());
        }
    }

    /// Jumps to the end of the entry that is in mid-air.
    pub(super) fn finish_entry(&mut self) {
        self.goal = None;
        if let Some(moment) = self.timeline().moment().filter(|moment| !moment.is_at_rest) {
            self.seek((moment.start + moment.entry.steps.len()) as f64);
        }
    }

    fn seek(&mut self, position: f64) {
        let State { document, timeline } = &mut self.state;
        let is_new_step = timeline.position.ceil() != position.ceil();
        timeline.position = position;
        let first = timeline.entries.first().map(|entry| &entry.before);
        let Some(stage) = timeline.moment().map(|moment| &moment.entry.after).or(first) else {
            return;
        };
        stage.put_into(document);
        self.forget_parts();
        self.notice = None;
        if is_new_step {
            self.bring_into_view(
                Pane::Comte,
                self.film_in_play().and_then(|(film, _)| film.bounds()),
            );
        }
    }
}
