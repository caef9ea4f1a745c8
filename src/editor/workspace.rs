//! All that a link holds: the drawing, its timeline, what the panel shows, and any exercise.

use std::collections::BTreeSet;
use std::rc::Rc;

use super::course::Exercise;
use super::history::History;
use super::{Document, Editor, Notice, Palette, Pane, State, Timeline, Transport};
use crate::quandle::Color;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Workspace {
    pub title: String,
    pub document: Document,
    pub timeline: Timeline,
    /// Without one, the page keeps its own; and so for the panel's hidden sections.
    pub palette: Option<Palette>,
    pub hidden: Option<BTreeSet<String>>,
    /// For each vertex, if a coloring is shown.
    pub colors: Vec<Option<Color>>,
    pub exercise: Option<Rc<Exercise>>,
    /// The option that the student chose.
    pub answer: Option<usize>,
    pub is_solution: bool,
}

impl From<Document> for Workspace {
    fn from(document: Document) -> Self {
        Self { document, ..Self::default() }
    }
}

impl Editor {
    pub fn workspace(&self) -> Workspace {
        let mut timeline = self.timeline().clone();
        if self.is_chasing() {
            timeline.set_position(timeline.length());
        }
        Workspace {
            timeline,
            palette: Some(self.palette.clone()),
            colors: self.painting.as_ref().map(|painting| painting.colors()).unwrap_or_default(),
            ..self.document().clone().into()
        }
    }

    /// In an exercise the diagram is fixed, and nothing does the student's work.
    pub fn is_examined(&self) -> bool {
        self.is_examined
    }

    /// Undo does not lead back from here, since what was there belongs to another document.
    pub(super) fn begin(&mut self, workspace: &Workspace, notice: Notice) {
        let Workspace { document, timeline, palette, colors, exercise, .. } = workspace.clone();
        self.open(document.clone(), notice);
        (self.state, self.history) = (State { document, timeline }, History::default());
        (self.is_examined, self.link_tools) = (exercise.is_some(), Default::default());
        self.palette = palette.unwrap_or_else(|| self.palette.clone());
        self.paint_with(colors);
        Pane::ALL.into_iter().for_each(|pane| self.fit(pane));
        if workspace.is_solution {
            self.transport(Transport::Replay(0, self.timeline().position().ceil() as usize));
        }
    }
}
