//! Edits: changes that, unlike moves, may change the invariants.

use std::rc::Rc;

use super::document::check_size;
use super::history::Burst;
use super::{Bond, Document, Editor, GraphEdit, LinkEdit, Notice, Pane, Part, State, Timeline};
use crate::drawing::curve;
use crate::drawing::graph::layout;
use crate::drawing::link::{Diagram, STEP};
use crate::graph::{ArrowId, Graph, VertexId, names};
use crate::link::GaussEdit;
use crate::notation::parse_flow;

impl Editor {
    pub(super) fn edit_link(&mut self, edit: LinkEdit, burst: Option<Burst>) {
        let mut document = self.document().clone();
        let (old, pixel) = (Rc::clone(&document.diagram), self.pixel(Pane::Link));
        let selection =
            self.selection.filter(|_| matches!(edit, LinkEdit::Reverse(_) | LinkEdit::Move(..)));
        let (diagram, words) = match edit {
            LinkEdit::DiscardSketch if document.sketch.is_empty() => return,
            LinkEdit::DiscardSketch => {
                self.rearrange(Document { sketch: Vec::new(), ..document }, None);
                return self.hint("The open strand was discarded.");
            }
            LinkEdit::CloseSketch if document.sketch.len() < 3 => {
                return self.refuse("A closed curve needs at least three points.");
            }
            LinkEdit::CloseSketch => {
                let strand = curve::spline(&document.sketch, true, STEP * pixel);
                return self.edit_link(LinkEdit::AddStrand(strand), None);
            }
            LinkEdit::AddStrand(strand) => {
                document.sketch.clear();
                (
                    old.with_drawn_strand(&strand, pixel),
                    "A component was added. Click a crossing to swap it.",
                )
            }
            LinkEdit::Swap(crossing) => {
                (Some(old.with_crossing_swapped(crossing)), "A crossing was swapped.")
            }
            LinkEdit::ToggleVirtual(crossing) => (
                Some(old.with_virtual_toggled(crossing)),
                if old.is_virtual(crossing) {
                    "A crossing was made classical."
                } else {
                    "A crossing was made virtual: it cuts no arc and gives no arrow."
                },
            ),
            LinkEdit::Reverse(strand) => {
                (old.with_strand_reversed(strand), "A component was reversed.")
            }
            LinkEdit::Move(strand, by) => {
                (old.with_strand_moved(strand, by), "A component was moved.")
            }
            LinkEdit::Delete(strand) => (old.without_strand(strand), "A component was deleted."),
            LinkEdit::Mirror => {
                (Some(old.mirrored()), "This is the mirror image: every crossing was swapped.")
            }
            LinkEdit::MakeAlternating => match old.made_alternating() {
                same if same.gauss() == old.gauss() => {
                    return self.hint("The diagram alternates already.");
                }
                diagram => (Some(diagram), "The crossings now alternate."),
            },
        };
        let Some(diagram) = diagram else {
            return self.refuse("The crossings of that curve cannot be told apart.");
        };
        if let Err(refusal) = check_size(&diagram.comte()) {
            return self.refuse(refusal);
        }
        self.adopt(document, diagram, words, burst);
        self.selection = selection;
    }

    /// Makes the edit that gives `document` a new diagram.
    pub(super) fn adopt(
        &mut self,
        document: Document,
        diagram: Diagram,
        words: &str,
        burst: Option<Burst>,
    ) {
        let (was_empty, was_blank) =
            (document.graph.names().is_empty(), document.diagram.is_empty());
        let mut words = words.to_owned();
        if document.bond != Bond::Follows && !was_empty {
            words += " The comte follows the diagram again; undo brings yours back.";
        }
        self.apply_edit(document.following(diagram), words, burst);
        if was_empty || was_blank { self.fit(Pane::Comte) } else { self.keep_in_view(Pane::Comte) }
    }

    pub(super) fn edit_graph(&mut self, edit: GraphEdit) {
        if edit == GraphEdit::SetHasFlow(false) {
            self.with_flow = Some(self.document().clone());
        } else if edit == GraphEdit::SetHasFlow(true)
            && let Some(document) =
                self.with_flow.take().and_then(|old| self.document().with_flow_of(&old))
        {
            return self.apply_edit(document, "The flow is back.".into(), None);
        }
        let keeps_indices = !matches!(
            edit,
            GraphEdit::DeleteVertex(_) | GraphEdit::DeleteArrow(_) | GraphEdit::Replace(_)
        );
        let selection = self.selection.filter(|_| keeps_indices);
        let is_on_canvas = matches!(edit, GraphEdit::AddVertex(Some(_)));
        let burst = matches!(edit, GraphEdit::Replace(_)).then_some(Burst::Typing);
        match edited(self.document(), edit) {
            Err(refusal) => self.refuse(refusal),
            Ok((document, _)) if document.graph == self.document().graph => {}
            Ok((document, mut words)) => {
                if document.graph.check_balance().is_err() {
                    words +=
                        " The flow does not balance yet: the marked vertices show their surplus.";
                }
                self.apply_edit(document, words, burst);
                self.selection = selection;
                if is_on_canvas {
                    self.hold_view(Pane::Comte)
                } else {
                    self.keep_in_view(Pane::Comte)
                }
            }
        }
    }

    fn apply_edit(&mut self, document: Document, words: String, burst: Option<Burst>) {
        self.commit(State { document, timeline: Timeline::default() }, burst);
        self.forget_parts();
        self.edits += 1;
        self.notice = Some(Notice::Edit(words));
    }

    pub(super) fn mirror_and_reverse(&mut self) {
        let document = self.document().mirrored_and_reversed();
        let words = "Mirrored and reversed: the graph is the same, and every flow is negated.";
        self.apply_edit(document, words.into(), None);
    }

    pub(super) fn rejoin(&mut self) {
        let document = self.document().following((*self.document().diagram).clone());
        self.apply_edit(document, "This is the diagram's comte again.".into(), None);
        self.keep_in_view(Pane::Comte);
    }

    pub(super) fn tidy_in(&mut self, pane: Pane, burst: Option<Burst>) {
        let State { mut document, mut timeline } = self.state.clone();
        match pane {
            Pane::Link | Pane::Gauss => {
                let Some(diagram) = document.diagram.tidied() else {
                    return self
                        .refuse("The diagram is too tight to tidy without changing a crossing.");
                };
                document.diagram = Rc::new(diagram);
                timeline.drop_what_lies_ahead();
                if document.bond == Bond::Follows {
                    timeline.extend_last(&[Rc::clone(&document.diagram)]);
                } else {
                    timeline = Timeline::default();
                }
            }
            Pane::Comte => {
                for (name, place) in layout(&document.graph) {
                    timeline.move_vertex(&name, document.places[&name], place);
                    Rc::make_mut(&mut document.places).insert(name, place);
                }
            }
        }
        let loss = self.loss_of_moves(&timeline);
        self.commit(State { document, timeline }, burst);
        self.forget_parts();
        self.hint(format!("Tidied, without a move or an edit.{loss}"));
        self.fit(pane);
    }

    pub(super) fn delete_selection(&mut self) {
        match self.selection {
            Some(Part::Vertex(vertex)) => self.edit_graph(GraphEdit::DeleteVertex(vertex)),
            Some(Part::Arrow(arrow)) => self.edit_graph(GraphEdit::DeleteArrow(arrow)),
            Some(Part::Crossing(arrow)) => self.edit_gauss(GaussEdit::DeleteArrow(arrow)),
            Some(Part::Strand(strand)) => self.edit_link(LinkEdit::Delete(strand), None),
            _ => {}
        }
    }
}

/// The document after the edit, and words for what happened.
fn edited(document: &Document, edit: GraphEdit) -> Result<(Document, String), String> {
    let mut document = document.clone();
    let mut graph = (*document.graph).clone();
    let words = match edit {
        GraphEdit::Rename(vertex, name) => return renamed(&document, vertex, name.trim()),
        GraphEdit::AddVertex(place) => {
            // A graph drawn from nothing has no flow until one is typed.
            graph.set_has_flow(graph.has_flow() && !graph.names().is_empty());
            let name = names::unused(document.places.keys()).next().unwrap_or_default();
            if let Some(place) = place {
                document = document.with_place(&name, place);
            }
            graph.add_vertex(&name);
            format!("${name}$ was added. Drag from its rim to draw an arrow.")
        }
        GraphEdit::AddArrow(arrow) => {
            graph.add_arrow(arrow);
            "An arrow was added. Click it to set its flow or its label.".into()
        }
        GraphEdit::SetArrow(id, arrow) => {
            *graph.arrow_mut(id) = arrow;
            "An arrow was changed.".into()
        }
        GraphEdit::SetFlow(id, typed) => {
            let flow =
                parse_flow(&typed).map_err(|cause| format!("“{typed}” was not taken: {cause}."))?;
            graph.set_has_flow(true);
            graph.arrow_mut(id).flow = flow;
            "A flow was set.".into()
        }
        GraphEdit::DeleteVertex(vertex) => {
            let (name, arrows) = (graph.name(vertex).to_owned(), graph.arrows().len());
            graph.remove_vertex(vertex);
            let with = if graph.arrows().len() < arrows {
                ", with the arrows that it touched or labeled"
            } else {
                ""
            };
            format!("${name}$ was deleted{with}.")
        }
        GraphEdit::DeleteArrow(id) => {
            graph.remove_arrow(id);
            "An arrow was deleted.".into()
        }
        GraphEdit::SetHasFlow(has_flow) => {
            graph.set_has_flow(has_flow);
            if has_flow {
                "Every arrow has flow 0."
            } else {
                "This is now a bare graph, without a flow."
            }
            .into()
        }
        GraphEdit::Balance => {
            graph = balanced(&graph, &document.pinned)?;
            "The flow balances. The flows that you set were kept.".into()
        }
        GraphEdit::SetFlows(flows) => {
            graph = graph.with_flows(&flows);
            "The flow is now that cycle.".into()
        }
        GraphEdit::AddLoops => {
            graph = graph.with_loops();
            "Every vertex has a loop that it labels itself.".into()
        }
        GraphEdit::Replace(mut typed) => {
            if typed.arrows().is_empty() {
                typed.set_has_flow(graph.has_flow());
            }
            graph = typed;
            "The graph follows the text.".into()
        }
    };
    check_size(&graph)?;
    Ok((document.with_graph(graph), words))
}

/// Fills in zeros if that is enough, and otherwise changes any flow that the user did not just set.
fn balanced(graph: &Graph, pinned: &[ArrowId]) -> Result<Graph, String> {
    let gently = graph.balanced(|id| pinned.contains(&id) || graph.arrow(id).flow != 0);
    let comte = gently.or_else(|_| graph.balanced(|id| pinned.contains(&id)));
    comte.map(|comte| comte.graph().clone()).map_err(|cause| cause.to_string())
}

/// A comte that follows the diagram goes on doing so: the arc is renamed too.
fn renamed(
    document: &Document,
    vertex: VertexId,
    name: &str,
) -> Result<(Document, String), String> {
    let old = document.graph.name(vertex);
    if !names::is_name(name) {
        return Err(format!("“{name}” is no name: use letters, digits, _ and '."));
    }
    if name != old && document.graph.vertex(name).is_some() {
        return Err(format!("There is a vertex {name} already."));
    }
    let mut renamed = document.with_place(name, document.places[old]);
    Rc::make_mut(&mut renamed.graph).rename(vertex, name);
    if document.bond == Bond::Follows {
        let diagram = (*document.diagram).clone().with_names(renamed.graph.names().to_vec());
        renamed.diagram = Rc::new(diagram.expect("each vertex is an arc"));
    }
    Ok((renamed, format!("${old}$ is now called ${name}$.")))
}
