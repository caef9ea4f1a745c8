//! Playing, stepping through and scrubbing the timeline.

use std::rc::Rc;

use super::history::Burst;
use super::timeline::Entry;
use super::{Editor, Pane, State, Transport};

const SECONDS_PER_STEP: f64 = 2.0;
const LARGE_COMTE: usize = 25;

pub struct Playback {
    /// The place on the timeline that it is heading for.
    goal: Option<f64>,
    speed: f64,
    /// Moves that come by the dozen are played faster.
    haste: f64,
    /// During and after a drag the diagram is ahead, and only the comte plays, to catch up.
    is_chasing: bool,
}

impl Default for Playback {
    fn default() -> Self {
        Self { goal: None, speed: 1.0, haste: 1.0, is_chasing: false }
    }
}

impl Editor {
    pub fn is_playing(&self) -> bool {
        self.playback.goal.is_some()
    }

    pub fn speed(&self) -> f64 {
        self.playback.speed
    }

    pub(super) fn is_chasing(&self) -> bool {
        self.playback.is_chasing
    }

    /// Puts an entry on the timeline, in place of what lay ahead, and starts to play it.
    pub(super) fn record(
        &mut self,
        State { mut document, mut timeline }: State,
        entry: Entry,
        burst: Option<Burst>,
    ) {
        entry.after.put_into(&mut document);
        document.places = Rc::clone(&entry.places);
        timeline.drop_what_lies_ahead();
        timeline.push(entry);
        self.commit(State { document, timeline }, burst);
        self.head_for(self.timeline().length());
    }

    pub(super) fn hurry_to_the_end(&mut self, haste: f64) {
        self.head_for(self.timeline().length());
        self.playback.haste = if self.is_playing() { haste } else { 1.0 };
    }

    pub(super) fn chase(&mut self) {
        self.playback.is_chasing = true;
        self.head_for(self.timeline().length());
    }

    pub(super) fn transport(&mut self, transport: Transport) {
        if let Transport::SetSpeed(speed) = transport {
            return self.playback.speed = speed;
        }
        self.let_go_of_strand();
        let (position, length) = (self.timeline().position(), self.timeline().length());
        let goal = self.playback.goal.take();
        self.playback.haste = 1.0;
        if std::mem::take(&mut self.playback.is_chasing) {
            self.seek(position);
        }
        let heading = goal.filter(|goal| (goal - position).abs() <= 1.0).unwrap_or(position);
        match transport {
            Transport::Seek(position) => {
                self.seek(position.clamp(0.0, length));
                if self.film_in_play().is_none() {
                    self.keep_in_view(Pane::Comte);
                }
            }
            Transport::StepBack => self.head_for((heading.min(position).ceil() - 1.0).max(0.0)),
            Transport::StepForward => {
                self.head_for((heading.max(position).floor() + 1.0).min(length))
            }
            Transport::PlayOrPause if goal.is_none() => {
                self.replay(if position == length { 0.0 } else { position }, length)
            }
            Transport::PlayBackwards => {
                self.replay(if position == 0.0 { length } else { position }, 0.0)
            }
            Transport::Replay(from, to) => {
                self.replay((from as f64).min(length), (to as f64).min(length))
            }
            Transport::PlayOrPause | Transport::SetSpeed(_) => {}
        }
    }

    fn replay(&mut self, from: f64, to: f64) {
        self.seek(from);
        self.head_for(to);
    }

    fn head_for(&mut self, goal: f64) {
        let position = self.timeline().position();
        if goal != position {
            self.playback.goal = Some(goal);
            // Leaving at once makes the step current, so its caption shows in this very frame.
            self.seek(position + (goal - position).clamp(-1e-6, 1e-6));
        }
    }

    pub(super) fn tick(&mut self, seconds: f64) {
        self.viewports.iter_mut().for_each(|viewport| viewport.tick(seconds));
        let Some(goal) = self.playback.goal else { return };
        let way = goal - self.timeline().position();
        let haste = if self.playback.is_chasing { 2.0 + 1.3 * way } else { self.playback.haste };
        let stride = seconds * self.playback.speed * haste / SECONDS_PER_STEP;
        if way.abs() <= stride {
            self.seek(goal);
            self.playback = Playback { speed: self.playback.speed, ..Playback::default() };
            self.untangle();
        } else {
            self.seek(self.timeline().position() + stride * way.signum());
        }
    }

    /// Jumps to the end of whatever is in mid-air.
    pub(super) fn finish_entry(&mut self) {
        self.let_go_of_strand();
        if self.playback.is_chasing {
            self.seek(self.timeline().length());
        }
        self.playback = Playback { speed: self.playback.speed, ..Playback::default() };
        if let Some(moment) = self.timeline().moment().filter(|moment| !moment.is_at_rest) {
            self.seek((moment.start + moment.entry.length()) as f64);
        }
    }

    fn seek(&mut self, position: f64) {
        let State { document, timeline } = &mut self.state;
        if timeline.length() == 0.0 {
            return;
        }
        let is_new_step = timeline.position().ceil() != position.ceil();
        timeline.set_position(position);
        if !self.playback.is_chasing {
            timeline.put_into(document);
            self.forget_parts();
            self.notice = None;
        }
        // Gliding repaints the whole comte in every frame, which a drag has no time for if it is large.
        let may_glide =
            !self.playback.is_chasing || self.document().graph.arrows().len() < LARGE_COMTE;
        if is_new_step && may_glide {
            self.bring_into_view(
                Pane::Comte,
                self.film_in_play().and_then(|(film, _)| film.bounds()),
            );
        }
    }
}
