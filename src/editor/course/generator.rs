//! Exercises from a seed, and from what is on the screen.

use std::rc::Rc;

use super::{Exercise, Task, are_isomorphic, budget};
use crate::chance::Chance;
use crate::editor::{Document, Palette, Workspace};
use crate::graph::{Comte, Graph, Partition};
use crate::invariants;
use crate::moves::{MoveKind, scramble};

const SMALL: [&str; 8] = ["3_1", "4_1", "5_1", "5_2", "L2a1", "L4a1", "L5a1", "6_2"];
/// Each has a coloring by its quandle with more than one color.
const COLORABLE: [(&str, &str); 7] = [
    ("3_1", "dihedral:3"),
    ("6_1", "dihedral:3"),
    ("7_4", "dihedral:3"),
    ("4_1", "dihedral:5"),
    ("5_1", "dihedral:5"),
    ("5_2", "dihedral:7"),
    ("4_1", "tetrahedron"),
];
const UNLIKE: [[&str; 2]; 6] = [
    ["3_1", "4_1"],
    ["4_1", "5_1"],
    ["5_1", "5_2"],
    ["L2a1", "L4a1"],
    ["3_1", "6_1"],
    ["braid: 1 1 1", "braid: -1 -1 -1"],
];

fn drawn(code: &str, is_mirrored: bool) -> Document {
    let reading = crate::read(code).expect("the codes are tested");
    let reading = reading.mirrored().filter(|_| is_mirrored).unwrap_or(reading);
    Document::of_reading(reading).expect("it is small")
}

impl Task {
    /// The same seed gives the same exercise.
    pub fn generate(self, seed: u32) -> Workspace {
        let mut chance = Chance::new(seed);
        loop {
            if let Ok(workspace) = self.attempt(&mut chance) {
                return workspace;
            }
        }
    }

    fn attempt(self, chance: &mut Chance) -> Result<Workspace, String> {
        let (is_mirrored, mut other) = (chance.below(2) == 0, Graph::default());
        let mut screen = Workspace::from(drawn(SMALL[chance.below(SMALL.len())], is_mirrored));
        let of_graph = |graph: &Graph| Document::default().with_graph(graph.clone());
        match self {
            Self::Draw => {}
            Self::Flow => {
                let steps = scramble(&screen.document.graph, 2, chance);
                let mut graph = steps[1].after().clone();
                let [source, label, target] =
                    [(); 3].map(|()| crate::VertexId(chance.below(graph.names().len())));
                graph.add_arrow(crate::Arrow::new(source, label, target, 0));
                let mut flows = vec![0; graph.arrows().len()];
                for circuit in graph.flow_basis() {
                    let times = [-3, -2, -1, 1, 2, 3, 4][chance.below(7)];
                    flows.iter_mut().zip(circuit).for_each(|(flow, unit)| *flow += times * unit);
                }
                screen.document = of_graph(&graph.with_flows(&flows));
            }
            Self::Name | Self::Reach => {
                let mut steps = scramble(&screen.document.graph, 3, chance);
                if self == Self::Name {
                    steps.drain(..2);
                }
                if self == Self::Reach || chance.below(3) > 0 {
                    steps = steps.into_iter().rev().map(|step| step.reversed()).collect();
                }
                // A shift is hard to see, and harder to guess.
                if steps.iter().any(|step| step.kind() == MoveKind::R3b) {
                    return Err(String::new());
                }
                screen.document = of_graph(steps[0].before());
                screen.timeline.push_steps(&screen.document, &steps);
            }
            Self::Color => {
                let (code, quandle) = COLORABLE[chance.below(COLORABLE.len())];
                (screen.document, screen.palette) =
                    (drawn(code, is_mirrored), Palette::read(quandle).ok());
            }
            Self::Tell => {
                let [first, second] =
                    UNLIKE[chance.below(UNLIKE.len())].map(|code| drawn(code, is_mirrored).graph);
                other = scramble(&second, 1, chance)[0].after().clone();
                screen.document = of_graph(&first);
            }
        }
        self.set(&screen, "", other)
    }

    /// The exercise that asks for what is on the screen. `second` is for telling two apart.
    pub fn set(self, screen: &Workspace, text: &str, second: Graph) -> Result<Workspace, String> {
        let (mut drawn, palette) =
            (screen.document.clone(), screen.palette.clone().unwrap_or_default());
        let own = drawn.graph.solid();
        let mut exercise = Exercise {
            task: self,
            text: text.trim().into(),
            given: own.clone(),
            other: Graph::default(),
            moves: 0,
            palette,
        };
        match self {
            Self::Draw if drawn.diagram.is_empty() => return Err("This needs a diagram.".into()),
            Self::Draw => {
                (exercise.given, exercise.other) = (Graph::default(), drawn.diagram.comte())
            }
            _ if own.names().is_empty() => return Err("This needs a graph.".into()),
            Self::Flow => exercise.given = with_gaps(&own)?,
            Self::Name | Self::Reach => {
                let entries: Vec<_> = screen.timeline.entries().map(|(_, entry)| entry).collect();
                let current =
                    screen.timeline.moment().and_then(|moment| Some((moment.entry, moment.step?)));
                let mut steps: Vec<_> = entries
                    .iter()
                    .flat_map(|&entry| entry.steps.iter().map(move |step| (entry, step)))
                    .collect();
                if self == Self::Name {
                    steps = Vec::from_iter(current.or(steps.first().copied()));
                }
                let ((entry, first), (_, last)) =
                    steps.first().zip(steps.last()).ok_or("This needs a move on the timeline.")?;
                (exercise.given, exercise.other, exercise.moves) =
                    (first.before().solid(), last.after().solid(), steps.len());
                drawn.places = entry.places.clone();
                if are_isomorphic(&exercise.given, &exercise.other) {
                    return Err("The moves end where they began.".into());
                }
            }
            Self::Color => {
                let target = &exercise.palette.target;
                let count = invariants::colorings(&own, target, &budget())
                    .map_err(|_| "The graph is too large for this.")?;
                if target.quandle().is_none() || count.0 <= target.names.len().into() {
                    return Err(format!(
                        "This needs a quandle by which there is a coloring with several colors, and “{}” is none.",
                        target.title
                    ));
                }
            }
            Self::Tell => {
                exercise.other = second.solid();
                exercise.other.set_has_flow(own.has_flow() && second.has_flow());
                exercise.given.set_has_flow(exercise.other.has_flow());
                if second.names().is_empty() || !exercise.has_an_answer() {
                    return Err("This needs a second graph that one of the exercise's invariants tells apart.".into());
                }
            }
        }
        Ok(Workspace { title: screen.title.clone(), ..Rc::new(exercise).start(&drawn) })
    }
}

/// With the flow left out on a spanning forest, where the rest decides it.
fn with_gaps(graph: &Graph) -> Result<Graph, String> {
    let mut forest = Partition::new(graph.names().len());
    let flows =
        graph.arrows().iter().map(|a| if forest.join(a.source.0, a.target.0) { 0 } else { a.flow });
    let given = graph.with_flows(&flows.collect::<Vec<_>>());
    if Comte::new(graph.clone()).is_err() || given.check_balance().is_ok() {
        return Err(
            "This needs a flow that balances, and that runs between different vertices.".into()
        );
    }
    Ok(given)
}
