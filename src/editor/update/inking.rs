//! Keeps the colors of the names apart, in the graphs that are on the screen.

use std::rc::Rc;

use super::Editor;
use crate::drawing::document::Bond;
use crate::drawing::inks::Inks;
use crate::editor::cache::Same;

impl Editor {
    /// Goes on with the colors that another editor has given the names.
    pub(in crate::editor) fn take_inks(&mut self, inks: &Rc<Inks>) {
        self.context.inks = Rc::clone(inks);
        self.inked.clear();
    }

    pub(super) fn separate_inks(&mut self) {
        let (context, document) = (&self.context, self.context.document());
        // A move's two ends share their colors, so that none changes while it plays.
        let entry = context.moment_in_play().filter(|_| !context.playback.is_chasing());
        let before = entry.map(|moment| &moment.entry.before.graph);
        let graphs = Vec::from_iter([&document.graph].into_iter().chain(before).map(Same::of));
        if graphs == self.inked {
            return;
        }

        let own = (document.bond != Bond::Follows).then(|| document.diagram.comte());
        let all = Vec::from_iter(graphs.iter().map(|graph| &*graph.0).chain(&own));
        Rc::make_mut(&mut self.context.inks).separate(&all);
        self.inked = graphs;
    }
}
