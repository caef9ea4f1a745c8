//! The moves made since the last edit.

use std::rc::Rc;

use kurbo::Point;

use super::{Bond, Document};
use crate::drawing::graph::{Places, place_new_vertices};
use crate::drawing::link::Diagram;
use crate::drawing::link::isotopy::Animation;
use crate::graph::Graph;
use crate::moves::{MoveKind, Step};

/// A move of the diagram holds a film, so the oldest entries are let go past this many of those.
const MAX_ANIMATIONS: usize = 300;
pub(super) const MAX_ENTRIES: usize = 2000;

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

    pub fn following(diagram: &Rc<Diagram>) -> Self {
        Self { diagram: Rc::clone(diagram), graph: Rc::new(diagram.comte()), bond: Bond::Follows }
    }

    /// After a move of the comte alone.
    pub fn moved_to(&self, graph: &Graph) -> Self {
        let bond = if self.bond == Bond::Detached { Bond::Detached } else { Bond::Moved };
        Self { graph: Rc::new(graph.clone()), bond, diagram: self.diagram.clone() }
    }

    pub fn put_into(&self, document: &mut Document) {
        Self { diagram: document.diagram, graph: document.graph, bond: document.bond } =
            self.clone();
    }
}

/// One comte move, or a Reidemeister move with its comte moves.
#[derive(Clone, Debug, PartialEq)]
pub struct Entry {
    pub before: Stage,
    pub after: Stage,
    pub steps: Vec<Rc<Step>>,
    /// For every vertex of every step.
    pub places: Rc<Places>,
    pub animation: Option<Animation>,
}

impl Entry {
    pub fn of_step(document: &Document, step: Step) -> Self {
        let before = Stage::of(document);
        let after = before.moved_to(step.after());
        Self::new(before, after, vec![step], &document.places, None)
    }

    pub fn of_animation(animation: Animation, steps: Vec<Step>, places: &Places) -> Self {
        Self::new(
            Stage::following(animation.first()),
            Stage::following(animation.last()),
            steps,
            places,
            Some(animation),
        )
    }

    fn new(
        before: Stage,
        after: Stage,
        steps: Vec<Step>,
        places: &Places,
        animation: Option<Animation>,
    ) -> Self {
        let names = before.graph.names().iter().chain(before.diagram.names());
        let mut places: Places =
            names.filter_map(|name| Some((name.clone(), *places.get(name)?))).collect();
        // The fullest graph has every new vertex, with all the arrows that bear on its place.
        if let Some(fullest) =
            steps.iter().map(Step::after).max_by_key(|graph| graph.arrows().len())
        {
            place_new_vertices(fullest, &mut places);
        }
        Self {
            before,
            after,
            steps: steps.into_iter().map(Rc::new).collect(),
            places: Rc::new(places),
            animation,
        }
    }

    /// A move that leaves the comte as it is takes the time of one step.
    pub fn length(&self) -> usize {
        self.steps.len().max(1)
    }

    /// The step during which the strand moves: R1, R2 or R3(b), not those that prepare or clear up.
    pub fn key_step(&self) -> usize {
        self.steps
            .iter()
            .position(|step| !matches!(step.kind(), MoveKind::R0 | MoveKind::R3a))
            .unwrap_or(0)
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Timeline {
    entries: Vec<Rc<Entry>>,
    /// Counted in steps.
    position: f64,
}

/// A place inside an entry, or at its end.
pub struct Moment<'a> {
    pub entry: &'a Entry,
    /// Where the entry starts.
    pub start: usize,
    /// There is none in a virtual or welded move.
    pub step: Option<&'a Rc<Step>>,
    /// Within the step: above 0, and at most 1.
    pub time: f64,
    pub is_at_rest: bool,
}

impl Timeline {
    /// Each entry, with the place where it starts.
    pub fn entries(&self) -> impl Iterator<Item = (usize, &Entry)> {
        self.entries
            .iter()
            .scan(0, |end, entry| Some((std::mem::replace(end, *end + entry.length()), &**entry)))
    }

    pub fn length(&self) -> f64 {
        self.entries.iter().map(|entry| entry.length()).sum::<usize>() as f64
    }

    pub fn position(&self) -> f64 {
        self.position
    }

    pub(super) fn set_position(&mut self, position: f64) {
        self.position = position;
    }

    /// `None` at the very start.
    pub fn moment(&self) -> Option<Moment<'_>> {
        let index = (self.position.ceil() as usize).checked_sub(1)?;
        let (start, entry) = self.entries().take_while(|&(start, _)| start <= index).last()?;
        let is_at_rest = self.position == (start + entry.length()) as f64;
        Some(Moment {
            entry,
            start,
            step: entry.steps.get(index - start),
            time: self.position - index as f64,
            is_at_rest,
        })
    }

    /// The stages on the shortest way between two graphs, without its ends.
    pub(super) fn between(&self, from: &Graph, to: &Graph) -> Vec<Stage> {
        let start = self.entries.first().map(|entry| &entry.before);
        let stages: Vec<_> =
            start.into_iter().chain(self.entries.iter().map(|e| &e.after)).collect();
        let places = |graph: &Graph| -> Vec<usize> {
            (0..stages.len()).filter(|&index| *stages[index].graph == *graph).collect()
        };
        let ends = places(to);
        let ways = places(from).into_iter().flat_map(|a| ends.iter().map(move |&b| (a, b)));
        let Some((a, b)) = ways.min_by_key(|&(a, b)| a.abs_diff(b)) else { return Vec::new() };
        let index = |step| if a < b { a + step } else { a - step };
        (1..a.abs_diff(b)).map(|step| stages[index(step)].clone()).collect()
    }

    /// Shows the end of the entry at the position, or else the start of the first.
    pub(super) fn put_into(&self, document: &mut Document) {
        let first = self.entries.first().map(|entry| (&entry.before, &entry.places));
        if let Some((stage, places)) =
            self.moment().map(|m| (&m.entry.after, &m.entry.places)).or(first)
        {
            stage.put_into(document);
            document.places = Rc::clone(places);
        }
    }

    pub(super) fn drop_what_lies_ahead(&mut self) {
        self.entries
            .truncate(self.entries().filter(|&(start, _)| (start as f64) < self.position).count());
    }

    /// Keeps only the moves behind the position that the diagram took part in.
    pub(super) fn drop_what_left_the_diagram(&mut self) {
        self.drop_what_lies_ahead();
        self.entries.retain(|entry| entry.animation.is_some());
        self.position = self.length();
    }

    pub(super) fn push(&mut self, entry: Entry) {
        self.entries.push(Rc::new(entry));
        let animations =
            |entries: &[Rc<Entry>]| entries.iter().filter(|e| e.animation.is_some()).count();
        while self.entries.len() > MAX_ENTRIES || animations(&self.entries) > MAX_ANIMATIONS {
            self.position = (self.position - self.entries.remove(0).length() as f64).max(0.0);
        }
    }

    /// Adds comte moves that start from the document's graph.
    pub(super) fn push_steps(&mut self, document: &Document, steps: &[Step]) {
        let mut document = document.clone();
        for step in steps {
            let entry = Entry::of_step(&document, step.clone());
            entry.after.put_into(&mut document);
            document.places = Rc::clone(&entry.places);
            self.push(entry);
        }
    }

    /// Adds motion without a move to the end of the last entry.
    pub(super) fn extend_last(&mut self, frames: &[Rc<Diagram>]) {
        if let (Some(entry), Some(last)) =
            (self.entries.last_mut().map(Rc::make_mut), frames.last())
        {
            entry.after = Stage::following(last);
            entry.animation.iter_mut().for_each(|animation| animation.extend(frames));
        }
    }

    /// A vertex that is dragged has been at its new place all along, so that replays do not jump.
    pub(super) fn move_vertex(&mut self, name: &str, from: Point, to: Point) {
        for entry in self.entries.iter_mut().filter(|entry| entry.places.get(name) == Some(&from)) {
            Rc::make_mut(&mut Rc::make_mut(entry).places).insert(name.to_owned(), to);
        }
    }
}
