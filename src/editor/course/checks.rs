//! What a lesson can ask of the student's work.

use super::{are_isomorphic, budget};
use crate::editor::Workspace;
use crate::finite_type::{Measure, semi_virtual};
use crate::graph::{Comte, Graph};
use crate::invariants::{self, PartialColoring};
use crate::link::LinkMove;

const KINDS: &str = "answer, graph, move, reidemeister, coloring, alexander, state-sum, linking, \
                     crossings, virtual, semi-virtual or q-graph";

#[derive(Debug, PartialEq)]
pub(super) enum Check {
    Answer(String),
    Graph(Graph),
    /// The start of a move's name.
    Move(String),
    Reidemeister(String),
    Coloring,
    Alexander(String),
    StateSum(String),
    Linking(i128),
    Crossings(usize),
    Virtual(usize),
    SemiVirtual(usize),
    QGraph,
}

/// Without the differences that typing makes.
fn plain(text: &str) -> String {
    text.to_lowercase()
        .replace(['−', '–'], "-")
        .replace(|c: char| c.is_whitespace() || c == '*', "")
        .trim_matches(['+', '.'])
        .into()
}

impl Workspace {
    /// The steps behind the timeline's position.
    pub(super) fn steps_made(&self) -> impl Iterator<Item = &crate::moves::Step> {
        let made = self
            .timeline
            .entries()
            .take_while(|&(start, _)| (start as f64) < self.timeline.position());
        made.flat_map(|(_, entry)| &entry.steps).map(|step| &**step)
    }

    /// What keeps the colors from being a coloring that is not constant.
    pub(super) fn flaw_of_coloring(&self) -> Option<String> {
        let (graph, coloring) = (&self.document.graph, PartialColoring(self.colors.clone()));
        let Some(palette) = self.palette.as_ref().filter(|_| !self.colors.is_empty()) else {
            return Some("Nothing is colored. Press “Color by hand” on the panel.".into());
        };
        if let Some(&id) = coloring.objections(graph, &palette.target).first() {
            let [b, a, c] = graph.arrow(id).vertices().map(|vertex| graph.name(vertex));
            return Some(format!(
                "The arrow from ${b}$ to ${c}$ objects: the color of ${c}$ must be that of ${a}$ ▷ ${b}$."
            ));
        }
        match self.colors.iter().position(Option::is_none) {
            Some(blank) => Some(format!("${}$ has no color yet.", graph.names()[blank])),
            None => self
                .colors
                .iter()
                .all(|color| *color == self.colors[0])
                .then(|| "One color for all always works. Use more than one.".into()),
        }
    }
}

impl Check {
    pub fn read(text: &str) -> Result<Self, String> {
        let (kind, value) = text.split_once(char::is_whitespace).unwrap_or((text, ""));
        let (typed, count) =
            (plain(value), plain(value).parse().map_err(|_| "expected a whole number"));
        Ok(match &*kind.to_lowercase() {
            "coloring" => Self::Coloring,
            "q-graph" => Self::QGraph,
            _ if typed.is_empty() => {
                return Err(format!("expected one of {KINDS}, and what it should be"));
            }
            "answer" => Self::Answer(typed),
            "graph" => Self::Graph(crate::read(value).map_err(|error| error.cause)?.graph),
            "move" if ["r0", "r1", "r2", "r3"].iter().any(|name| typed.starts_with(name)) => {
                Self::Move(typed)
            }
            "move" => return Err("expected R0, R1, R2 or R3".into()),
            "reidemeister" if ["i", "ii", "iii"].contains(&&*typed) => Self::Reidemeister(typed),
            "reidemeister" => return Err("expected I, II or III".into()),
            "alexander" => Self::Alexander(typed),
            "state-sum" => Self::StateSum(typed),
            "linking" => Self::Linking(typed.parse().map_err(|_| "expected an integer")?),
            "crossings" => Self::Crossings(count?),
            "virtual" => Self::Virtual(count?),
            "semi-virtual" => Self::SemiVirtual(count?),
            _ => return Err(format!("expected one of {KINDS}")),
        })
    }

    pub fn holds(&self, work: &Workspace, answer: &str) -> bool {
        let (graph, diagram) = (&*work.document.graph, &work.document.diagram);
        let is = |measure: Measure, wanted: &str| {
            measure
                .of_sum(&graph.solid(), &budget())
                .is_ok_and(|value| value.is_some_and(|value| plain(&value.to_string()) == wanted))
        };
        match self {
            Self::Answer(wanted) => plain(answer) == *wanted,
            Self::Graph(wanted) => are_isomorphic(graph, wanted),
            Self::Move(name) => work.steps_made().any(|step| plain(&step.title()).starts_with(name)),
            Self::Reidemeister(name) => work.timeline.entries().filter_map(|(_, entry)| entry.animation.as_ref()).any(|animation| {
                matches!(animation.kind, LinkMove::Classical(kind) if plain(&kind.to_string()) == *name)
            }),
            Self::Coloring => work.flaw_of_coloring().is_none(),
            Self::Alexander(wanted) => !graph.names().is_empty() && is(Measure::Alexander(1), wanted),
            Self::StateSum(wanted) => work.palette.as_ref().is_some_and(|p| is(Measure::StateSum(&p.target), wanted)),
            Self::Linking(wanted) => Comte::new(graph.clone()).is_ok_and(|comte| {
                let linking = invariants::linking(&comte);
                linking.rows().next().is_some_and(|row| row.get(1) == Some(wanted))
            }),
            Self::Crossings(count) => !diagram.is_empty() && diagram.gauss().positive.len() == *count,
            Self::Virtual(count) => diagram.virtual_crossings().len() == *count,
            Self::SemiVirtual(count) => semi_virtual(graph).count() == *count,
            Self::QGraph => !graph.names().is_empty() && graph.q_graph_obstacle().is_none(),
        }
    }
}
