//! Whether an exercise is solved, and if not, why not.

use super::{Exercise, Task, are_isomorphic, budget};
use crate::editor::Workspace;
use crate::finite_type::Measure;
use crate::graph::Graph;
use crate::moves::{Claim, Claims, MoveKind};
use crate::quandle::Target;

const MOVES: [&str; 8] = ["R0", "R1", "R2", "R3", "R0⁻¹", "R1⁻¹", "R2⁻¹", "R3⁻¹"];
const PATTERNS: [&str; 4] = [
    "deletes a leaf that labels nothing, with its arrow",
    "contracts an arrow that one of its own ends labels",
    "folds two arrows that share a label and an end",
    "removes a side of a square or sends flow round it, and keeps every vertex",
];
const INVARIANTS: [&str; 7] = [
    "The number of components",
    "The linking numbers",
    "The Alexander polynomial Δ₁",
    "The colorings by dihedral 3",
    "The colorings by dihedral 5",
    "The tetrahedron's state sum",
    "The octahedron's state sum",
];

/// Words for the student either way. Names stand between `$` signs.
type Grade = Result<String, String>;

fn bare(graph: &Graph) -> Graph {
    let mut graph = graph.clone();
    graph.set_has_flow(false);
    graph
}

impl Exercise {
    /// What there is to choose from. The other tasks are done on the canvas.
    pub fn options(&self) -> &'static [&'static str] {
        match self.task {
            Task::Name => &MOVES,
            Task::Tell => &INVARIANTS,
            _ => &[],
        }
    }

    pub fn grade(&self, work: &Workspace) -> Grade {
        let (graph, option) =
            (&*work.document.graph, work.answer.filter(|&k| k < self.options().len()));
        match (self.task, option) {
            (Task::Draw, _) => self.grade_drawing(graph),
            (Task::Flow, _) => self.grade_flow(graph),
            (Task::Reach, _) => self.grade_moves(work),
            (Task::Color, _) if !graph.is_same_up_to_order(&self.given) => {
                Err("The graph was changed. Start over.".into())
            }
            (Task::Color, _)
                if work
                    .palette
                    .as_ref()
                    .is_none_or(|p| p.text.target != self.palette.text.target) =>
            {
                Err(format!("The colors must be those of “{}”.", self.palette.target.title))
            }
            (Task::Color, _) => work
                .flaw_of_coloring()
                .map_or(Ok("Every arrow agrees with these colors.".into()), Err),
            (_, None) => Err("Choose an answer first.".into()),
            (Task::Name, Some(option)) => self.grade_name(option),
            (Task::Tell, Some(option)) => self.grade_invariant(option),
        }
    }

    pub(super) fn has_an_answer(&self) -> bool {
        (0..INVARIANTS.len()).any(|option| self.grade_invariant(option).is_ok())
    }

    fn grade_drawing(&self, drawn: &Graph) -> Grade {
        let wanted = &self.other;
        let [vertices, arcs, arrows, crossings] = [
            drawn.names().len(),
            wanted.names().len(),
            drawn.arrows().len(),
            wanted.arrows().len(),
        ];
        let named = |graph: &Graph, arrow: &crate::Arrow| {
            arrow.vertices().map(|vertex| graph.name(vertex).to_owned())
        };
        Err(match () {
            () if are_isomorphic(drawn, wanted) => return Ok("That is the diagram's comte.".into()),
            () if vertices != arcs => format!("Each arc is a vertex. The number of arcs is {arcs}, and you have {vertices}."),
            () if arrows != crossings => format!("Each crossing is an arrow. The number of crossings is {crossings}, and you have {arrows}."),
            () if are_isomorphic(&bare(drawn), &bare(wanted)) => {
                "The graph is right, but its flow is not. An arrow's flow is the sign of its crossing, 1 or −1.".into()
            }
            () => {
                let mut lacking = wanted.arrows().iter().map(|arrow| named(wanted, arrow));
                let lacking = lacking.find(|ends| drawn.arrows().iter().all(|arrow| named(drawn, arrow) != *ends));
                let [b, a, c] = lacking.unwrap_or_else(|| named(wanted, &wanted.arrows()[0]));
                format!("Look at the crossing where ${a}$ is on top of ${b}$ and ${c}$. Its arrow has the label ${a}$, and starts on the right of ${a}$.")
            }
        })
    }

    fn grade_flow(&self, graph: &Graph) -> Grade {
        let mut pairs = self.given.arrows().iter().zip(graph.arrows());
        if bare(graph).solid() != bare(&self.given) {
            return Err("The graph was changed, and only its flows may be. Start over.".into());
        } else if let Some((given, _)) =
            pairs.find(|(given, own)| given.flow != 0 && given.flow != own.flow)
        {
            let [source, _, target] = given.vertices().map(|vertex| graph.name(vertex));
            return Err(format!(
                "The arrow from ${source}$ to ${target}$ must keep its flow of {}.",
                given.flow
            ));
        }
        graph
            .check_balance()
            .map(|()| "At every vertex, as much comes in as goes out.".into())
            .map_err(|cause| format!("Not yet: {cause}."))
    }

    fn grade_moves(&self, work: &Workspace) -> Grade {
        let (graph, count) = (&*work.document.graph, work.steps_made().count());
        if !are_isomorphic(
            work.steps_made().next().map_or(graph, |step| step.before()),
            &self.given,
        ) {
            Err("The comte was edited, and only moves are allowed. Undo that, or start over."
                .into())
        } else if !are_isomorphic(graph, &self.other) {
            let surplus = graph.arrows().len() as i64 - self.other.arrows().len() as i64;
            Err(match surplus {
                0 => "The number of arrows is right, but this is another comte. Compare the labels and the flows.".into(),
                1.. => format!("This is not the goal yet. Arrows too many: {surplus}."),
                _ => format!("This is not the goal yet. Arrows too few: {}.", -surplus),
            })
        } else if count > self.moves {
            Err(format!(
                "That is the goal, but it took {count} moves, and {} are allowed.",
                self.moves
            ))
        } else {
            Ok(format!("That is the goal. Moves made: {count}."))
        }
    }

    fn grade_name(&self, option: usize) -> Grade {
        let (name, is_inverse) = (MOVES[option % 4], option >= 4);
        let leads_there = |kind: MoveKind| {
            let steps = vec![Ok(Claim { kind, is_inverse, result: self.other.clone() })];
            Claims { start: self.given.clone(), steps, end: None }.check(&budget()).is_ok()
        };
        let words = format!(
            "{name} {}{}.",
            PATTERNS[option % 4],
            if is_inverse { ", and its inverse undoes that" } else { "" }
        );
        match MoveKind::ALL
            .into_iter()
            .filter(|kind| kind.to_string().starts_with(name))
            .any(leads_there)
        {
            true => Ok(words),
            false => Err(format!("{words} No such move gives the picture.")),
        }
    }

    fn grade_invariant(&self, option: usize) -> Grade {
        let target = match option {
            3 | 4 => Target::dihedral([3, 5][option - 3]).expect("it is small"),
            5 => Target::tetrahedron(),
            _ => Target::octahedron(),
        };
        let measure = match option {
            0 => Measure::Components,
            1 => Measure::Linking,
            2 => Measure::Alexander(1),
            3 | 4 => Measure::Colorings(&target),
            _ => Measure::StateSum(&target),
        };
        let value = |graph| {
            measure
                .of_sum(graph, &budget())
                .ok()
                .flatten()
                .map(|value| value.to_string().replace('*', ""))
        };
        match value(&self.given).zip(value(&self.other)) {
            Some((first, second)) if first != second => {
                Ok(format!("It is {first} for the first, and {second} for the second."))
            }
            Some((both, _)) => Err(format!("That is {both} for both, which proves nothing.")),
            None => Err("That has no value here: it needs a flow, or takes too long.".into()),
        }
    }
}
