//! Moves in plain words. Names stand between `$` signs, so that they can be typeset.

use super::{Move, Pattern, Square};
use crate::graph::{ArrowId, End, Graph, VertexId};

struct Words<'a>(&'a Graph);

impl Words<'_> {
    fn vertex(&self, vertex: VertexId) -> String {
        format!("${}$", self.0.name(vertex))
    }

    fn end(&self, id: ArrowId, end: End) -> String {
        self.vertex(self.0.arrow(id).end(end))
    }

    fn label(&self, id: ArrowId) -> String {
        self.vertex(self.0.arrow(id).label)
    }

    /// Parallel arrows are told apart by their labels.
    fn arrow(&self, id: ArrowId) -> String {
        let this = self.0.arrow(id);
        let ends = format!("{}\u{a0}→\u{a0}{}", self.vertex(this.source), self.vertex(this.target));
        let is_ambiguous = self.0.arrows().iter().any(|other| {
            (other.source, other.target) == (this.source, this.target) && other.label != this.label
        });
        if is_ambiguous { format!("{ends} (label {})", self.label(id)) } else { ends }
    }

    fn square(&self, square: Square) -> String {
        square.corners(self.0).map(|corner| self.vertex(corner)).join("\u{a0}")
    }
}

fn number(value: i128) -> String {
    value.to_string().replace('-', "−")
}

impl Move {
    /// A few words that tell this move from the others of its kind.
    pub(crate) fn summary(&self, graph: &Graph) -> String {
        let words = Words(graph);
        match self.0 {
            Pattern::R0 { arrow, leaf } => format!("delete the leaf {}", words.end(arrow, leaf)),
            Pattern::R1 { arrow, kept } if graph.arrow(arrow).is_loop() => {
                format!("delete the loop at {}", words.end(arrow, kept))
            }
            Pattern::R1 { arrow, .. } => format!("contract {}", words.arrow(arrow)),
            Pattern::R2 { kept, folded, .. } if words.arrow(kept) == words.arrow(folded) => {
                format!("fold the two {}", words.arrow(kept))
            }
            Pattern::R2 { kept, folded, .. } => {
                format!("fold {} onto {}", words.arrow(folded), words.arrow(kept))
            }
            Pattern::R3 { square, side } | Pattern::R3a { square, side } => {
                format!("remove {}", words.arrow(square.sides[side]))
            }
            Pattern::R3b { square, amount } => {
                format!("shift {} round {}", number(amount.into()), words.square(square))
            }
        }
    }

    /// What tells it from a move with the same summary: the labels and flows of its arrows.
    #[cfg(any(feature = "web", test))]
    pub(crate) fn details(&self, graph: &Graph) -> String {
        let words = Words(graph);
        let mark = |id: ArrowId| {
            let flow = format!(",\u{2009}{}", number(graph.arrow(id).flow.into()));
            words.label(id) + if graph.has_flow() { &flow } else { "" }
        };
        let marks = Vec::from_iter(self.arrows().into_iter().map(mark)).join("; ");
        match self.0 {
            Pattern::R3 { square, .. } | Pattern::R3a { square, .. } => {
                format!("of {} ({marks})", words.square(square))
            }
            Pattern::R0 { .. } | Pattern::R1 { .. } | Pattern::R2 { .. } | Pattern::R3b { .. } => {
                format!("({marks})")
            }
        }
    }

    /// What the inverse move does, given the graph that it leads to.
    pub(crate) fn inverse_caption(&self, graph: &Graph) -> String {
        let words = Words(graph);
        let flow = |id: ArrowId| number(graph.arrow(id).flow.into());
        let if_flow = |text: String| if graph.has_flow() { text } else { String::new() };
        match self.0 {
            Pattern::R0 { arrow, leaf } => format!(
                "A leaf {} grows from {}, on an arrow labeled {}{}.",
                words.end(arrow, leaf),
                words.end(arrow, leaf.opposite()),
                words.label(arrow),
                if_flow(" with flow 0".into()),
            ),
            Pattern::R1 { arrow, kept } if graph.arrow(arrow).is_loop() => format!(
                "{} gets a loop that it labels itself{}.",
                words.end(arrow, kept),
                if_flow(format!(", with flow {}", flow(arrow))),
            ),
            Pattern::R1 { arrow, kept } => format!(
                "{0} splits into {0} and {1}, joined by an arrow labeled {2}.{3}",
                words.end(arrow, kept),
                words.end(arrow, kept.opposite()),
                words.label(arrow),
                if_flow(format!(" Balance forces its flow to be {}.", flow(arrow))),
            ),
            Pattern::R2 { kept, folded, shared } => {
                let [old, new] = [kept, folded].map(|id| words.end(id, shared.opposite()));
                format!(
                    "The arrow {} unfolds into two{}{}.",
                    words.arrow(kept),
                    if_flow(format!(", with flows {} and {}", flow(kept), flow(folded))),
                    if old == new {
                        String::new()
                    } else {
                        format!(": {old} splits into {old} and {new}")
                    },
                )
            }
            Pattern::R3 { square, side } | Pattern::R3a { square, side } => format!(
                "The arrow {} is a witness, so the side {} can close the square {}{}.",
                words.arrow(square.witness),
                words.arrow(square.sides[side]),
                words.square(square),
                if_flow(format!(", with flow {}", flow(square.sides[side]))),
            ),
            Pattern::R3b { square, amount } => {
                Self(Pattern::R3b { square, amount: -amount }).caption(graph)
            }
        }
    }

    /// Why the move applies to this graph, and what it does.
    pub(crate) fn caption(&self, graph: &Graph) -> String {
        let words = Words(graph);
        let flow = |id: ArrowId| i128::from(graph.arrow(id).flow);
        let witnessed = |square: Square| {
            let (witness, corners) = (words.arrow(square.witness), words.square(square));
            format!("The arrow {witness} is a witness for the square {corners}")
        };
        match self.0 {
            Pattern::R0 { arrow, leaf } => format!(
                "{} has one arrow and labels none, so it goes, and its arrow with it.",
                words.end(arrow, leaf)
            ),
            Pattern::R1 { arrow, kept } if graph.arrow(arrow).is_loop() => {
                format!(
                    "The loop at {0} is labeled by {0} itself, so it goes.",
                    words.end(arrow, kept)
                )
            }
            Pattern::R1 { arrow, kept } => format!(
                "The arrow {} is labeled by one of its own ends, so it contracts: \
                 {} and {} become one vertex.",
                words.arrow(arrow),
                words.end(arrow, kept),
                words.end(arrow, kept.opposite()),
            ),
            Pattern::R2 { kept, folded, shared } => {
                let verb = if shared == End::Source { "leave" } else { "enter" };
                let (label, vertex) = (words.label(kept), words.end(kept, shared));
                let mut text =
                    format!("Two arrows labeled {label} {verb} {vertex}, so they fold into one");
                if graph.has_flow() {
                    text += &format!(" with flow {}", number(flow(kept) + flow(folded)));
                }
                let [stays, gone] = [kept, folded].map(|id| words.end(id, shared.opposite()));
                if stays != gone {
                    text += &format!(": {stays} and {gone} become one vertex");
                }
                text + "."
            }
            Pattern::R3 { square, side } | Pattern::R3a { square, side } => {
                let id = square.sides[side];
                let flow = match flow(id) {
                    _ if !graph.has_flow() => String::new(),
                    0 => ". It carries no flow".to_owned(),
                    flow => format!(". Its flow of {} takes the other three sides", number(flow)),
                };
                format!("{}, so the side {} can go{flow}.", witnessed(square), words.arrow(id))
            }
            Pattern::R3b { square, amount } => format!(
                "{}, so a flow of {} can run round it.",
                witnessed(square),
                number(amount.into())
            ),
        }
    }
}
