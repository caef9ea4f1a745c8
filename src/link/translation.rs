//! Each Reidemeister move as comte moves.
//!
//! | Reidemeister | Comte |
//! |---|---|
//! | I | R1 on the kink's arrow |
//! | II | R2 folds the two arrows, and R0 deletes the short arc |
//! | III | R0⁻¹, R3(a)⁻¹, R3(b), R3(a), R0: the bottom strand goes round the other side of a square |
//!
//! Every step is made by the code that makes any other move, and the last must end in the comte of
//! the new diagram, names and all.

use std::collections::HashMap;

use super::{Edge, GaussDiagram, NamedLink, Reidemeister, Rewrite, Site, Transition};
use crate::graph::{ArrowId, End, Graph, VertexId, names};
use crate::moves::{Growth, Move, MoveError, Pattern, Square, Step};
use crate::sorting::SharedSort;

/// Of the two arcs that a I or II joins or parts, the one that has the whole arc's name.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum NamedArc {
    Incoming,
    Outgoing,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Translation {
    pub kind: Reidemeister,
    /// What happens to the arcs. Names stand between `$` signs.
    pub caption: String,
    pub steps: Vec<Step>,
    /// The arcs of the diagram after the move.
    pub names: Vec<String>,
}

impl Transition {
    /// The arcs, in `larger`, that run into and out of the site on its lowest strand.
    pub fn outer_arcs(&self) -> [usize; 2] {
        let lowest = *self.site.edges().last().expect("a site has an edge");
        let (arcs, [first, second]) = (self.larger.arcs_at_crossings(), self.larger.ends(lowest));
        [arcs[first.crossing].incoming, arcs[second.crossing].outgoing]
    }

    /// `names` are those of the arcs before the move. It fails only if a flow would overflow, which
    /// flows of ±1 cannot.
    pub fn translate(&self, names: &[String], named: NamedArc) -> Result<Translation, MoveError> {
        let sources = self.name_sources(named);
        let mut fresh = names::unused(names);
        let mut or_fresh =
            |name: Option<&String>| name.cloned().or_else(|| fresh.next()).unwrap_or_default();
        let (larger_names, smaller_names): (Vec<String>, Vec<String>) = if self.adds {
            let kept: HashMap<_, _> = sources.iter().zip(names).collect();
            let arcs = 0..self.larger.arc_counts().sum();
            (arcs.map(|arc| or_fresh(kept.get(&Some(arc)).copied())).collect(), names.to_vec())
        } else {
            (
                names.to_vec(),
                sources.iter().map(|arc| or_fresh(arc.map(|arc| &names[arc]))).collect(),
            )
        };

        let mut chain =
            Chain { graph: self.larger.comte(larger_names.iter().cloned()), steps: Vec::new() };
        let new_name =
            sources.iter().position(Option::is_none).map_or("", |arc| &smaller_names[arc]);
        let caption = self.caption(&chain.graph, new_name);
        match self.site {
            Site::Kink(edge) => chain.kink(&self.larger, edge, named)?,
            Site::Bigon { under, .. } => chain.bigon(&self.larger, under, named)?,
            Site::Triangle { top, bottom, .. } => {
                chain.triangle(&self.larger, top, bottom, new_name)?
            }
        }
        if !chain.graph.is_same_up_to_order(&self.smaller.comte(smaller_names.iter().cloned())) {
            return Err(MoveError::DoesNotApply(
                "the steps do not end in the new diagram's comte".into(),
            ));
        }
        let (steps, names) = if self.adds {
            (chain.steps.into_iter().rev().map(Step::reversed).collect(), larger_names)
        } else {
            (chain.steps, smaller_names)
        };
        Ok(Translation { kind: self.site.kind(), caption, steps, names })
    }

    /// With the names of the arcs before and after the move.
    pub fn rewrite(&self, before: &[String], after: &[String]) -> Rewrite {
        let [larger, smaller] = if self.adds { [after, before] } else { [before, after] };
        Rewrite {
            larger: NamedLink { gauss: self.larger.clone(), names: larger.to_vec() },
            smaller: NamedLink { gauss: self.smaller.clone(), names: smaller.to_vec() },
            in_larger: self.in_larger.clone(),
            involved: self.larger.crossings_of(self.site).into_iter().collect(),
            adds: self.adds,
        }
    }

    /// For each arc of `smaller`, the arc of `larger` with its name. The short arc of a III is new.
    fn name_sources(&self, named: NamedArc) -> Vec<Option<usize>> {
        let arcs = self.larger.arcs_at_crossings();
        let [incoming, outgoing] = self.outer_arcs();
        let mut sources = self.smaller.counterpart_arcs(&self.larger, &self.in_larger);
        match self.site {
            Site::Triangle { bottom, .. } => {
                let [first, second] =
                    self.larger.ends(bottom).map(|passage| arcs[passage.crossing].outgoing);
                let swapped =
                    |arc| if arc == first { Some(second) } else { (arc != second).then_some(arc) };
                return sources.into_iter().map(swapped).collect();
            }
            Site::Kink(edge) | Site::Bigon { under: edge, .. } => {
                let first_arc: usize = self.smaller.arc_counts().take(edge.component).sum();
                if self.smaller.components[edge.component].iter().all(|passage| passage.over) {
                    sources[first_arc] = incoming;
                }
            }
        }
        let inherited =
            |arc| if arc == incoming && named == NamedArc::Outgoing { outgoing } else { arc };
        sources.into_iter().map(|arc| Some(inherited(arc))).collect()
    }

    fn caption(&self, comte: &Graph, new_name: &str) -> String {
        let arcs = self.larger.arcs_at_crossings();
        let name = |arc: usize| format!("${}$", comte.name(VertexId(arc)));
        let start = |edge| arcs[self.larger.ends(edge)[0].crossing];
        let [incoming, outgoing] = self.outer_arcs().map(name);
        let strand =
            if incoming == outgoing { incoming } else { format!("{incoming}–{outgoing}") };
        match self.site {
            Site::Kink(_) if self.adds => format!("The strand {strand} gets a kink."),
            Site::Kink(_) => format!("The strand {strand} loses a kink."),
            Site::Bigon { over, under } => {
                let (top, short) = (name(start(over).over), name(start(under).outgoing));
                if self.adds {
                    format!(
                        "The strand {strand} goes under {top} and back, which cuts off the short arc {short}."
                    )
                } else {
                    format!(
                        "The strand {strand} comes out from under {top}, and its short arc {short} is gone."
                    )
                }
            }
            Site::Triangle { top, bottom, .. } => format!(
                "The lowest strand, {strand}, passes a crossing under {}. Its short arc {} gives way to ${new_name}$.",
                name(start(top).over),
                name(start(bottom).outgoing),
            ),
        }
    }
}

impl GaussDiagram {
    /// For each arc, the arc of `other` that starts at the same crossing, where crossing k here is
    /// `numbers[k]` there. A whole component gets the first arc of its counterpart.
    pub fn counterpart_arcs(&self, other: &Self, numbers: &[usize]) -> Vec<usize> {
        let firsts =
            other.arc_counts().scan(0, |sum, count| Some(std::mem::replace(sum, *sum + count)));
        let mut arcs: Vec<usize> =
            self.arc_counts().zip(firsts).flat_map(|(count, first)| vec![first; count]).collect();
        let theirs = other.arcs_at_crossings();
        for (mine, &number) in self.arcs_at_crossings().iter().zip(numbers) {
            arcs[mine.outgoing] = theirs[number].outgoing;
        }
        arcs
    }

    /// The end of a crossing's arrow where the under-strand comes in.
    fn incoming_end(&self, crossing: usize) -> End {
        if self.positive[crossing] { End::Source } else { End::Target }
    }
}

/// Steps from a diagram's comte, in which arrow k is crossing k until one is removed.
struct Chain {
    graph: Graph,
    steps: Vec<Step>,
}

impl Chain {
    fn push(&mut self, step: Step) {
        self.graph = step.after().clone();
        self.steps.push(step);
    }

    /// Makes a move, and returns what has become of `watched`.
    fn make(&mut self, pattern: Pattern, watched: ArrowId) -> Result<ArrowId, MoveError> {
        let step = Step::new(&self.graph, Move(pattern))?;
        let watched = step.effect().arrow_after(watched).unwrap_or(watched);
        self.push(step);
        Ok(watched)
    }

    fn kink(
        &mut self,
        diagram: &GaussDiagram,
        edge: Edge,
        named: NamedArc,
    ) -> Result<(), MoveError> {
        let crossing = diagram.ends(edge)[0].crossing;
        let incoming = diagram.incoming_end(crossing);
        let kept = if named == NamedArc::Incoming { incoming } else { incoming.opposite() };
        self.make(Pattern::R1 { arrow: ArrowId(crossing), kept }, ArrowId(crossing)).map(drop)
    }

    fn bigon(
        &mut self,
        diagram: &GaussDiagram,
        under: Edge,
        named: NamedArc,
    ) -> Result<(), MoveError> {
        let [first, second] = diagram.ends(under).map(|passage| ArrowId(passage.crossing));
        // The signs differ, so the short arc is at the same end of both arrows.
        let shared = diagram.incoming_end(second.0);
        let (kept, folded) =
            if named == NamedArc::Incoming { (first, second) } else { (second, first) };
        let arrow = self.make(Pattern::R2 { kept, folded, shared }, kept)?;
        self.make(Pattern::R0 { arrow, leaf: shared }, arrow).map(drop)
    }

    /// The square's corners are the four quadrants between the top and middle strands, and the
    /// crossing of those two is its witness. The bottom strand runs along two of its sides.
    fn triangle(
        &mut self,
        diagram: &GaussDiagram,
        top: Edge,
        bottom: Edge,
        name: &str,
    ) -> Result<(), MoveError> {
        let crossings = |edge| diagram.ends(edge).map(|passage| passage.crossing);
        let (on_top, [first, second]) = (crossings(top), crossings(bottom));
        let witness =
            ArrowId(if [first, second].contains(&on_top[0]) { on_top[1] } else { on_top[0] });
        // The bottom strand's two arrows, each with the end where the short arc is.
        let mut old = [
            (first, diagram.incoming_end(first).opposite()),
            (second, diagram.incoming_end(second)),
        ];
        old.shared_sort_by_key(|(crossing, _)| !on_top.contains(crossing));
        let [(under_top, top_end), (under_middle, middle_end)] =
            old.map(|(crossing, end)| (ArrowId(crossing), end));

        // Sides 0 and 3 pass under the top strand, and sides 2 and 1 under the middle one.
        let top_side = if middle_end == End::Source { 0 } else { 3 };
        let middle_side = if top_end == End::Source { 2 } else { 1 };
        let mut sides = [ArrowId(self.graph.arrows().len()); 4];
        sides[top_side] = under_top;
        sides[middle_side] = under_middle;
        sides[3 - middle_side].0 += 1;
        let square = Square { witness, sides };

        let (at, label) = (
            self.graph.arrow(under_middle).end(middle_end.opposite()),
            self.graph.arrow(under_top).label,
        );
        for growth in [
            Growth::Leaf { at, label, leaf: top_end.opposite() },
            Growth::Side { square, missing: 3 - middle_side },
        ] {
            self.push(growth.step(&self.graph, name)?);
        }
        let amount = square.amount_that_empties(&self.graph, top_side);
        self.make(Pattern::R3b { square, amount }, under_top)?;
        let arrow = self.make(Pattern::R3a { square, side: middle_side }, under_top)?;
        self.make(Pattern::R0 { arrow, leaf: top_end }, arrow).map(drop)
    }
}
