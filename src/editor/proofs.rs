//! Moves that were found or read, on the timeline; and the timeline as a proof.

use std::rc::Rc;

use super::document::check_size;
use super::history::Burst;
use super::timeline::MAX_ENTRIES;
use super::{Document, Editor, Notice, Pane, State};
use crate::Budget;
use crate::drawing::link::isotopy::MoveRequest;
use crate::isotopy::{Untangling, diagram_key, stitch};
use crate::link::Reidemeister;
use crate::moves::{Claims, Proof};

/// These run on the page's own thread, so each is a second's work at most.
const CHECKS_OF_A_PROOF: usize = 500_000;
const PATIENCE_TIMES_CROSSINGS: usize = 40_000;

/// A diagram that is being simplified, one move at a time.
#[derive(Default)]
pub struct Untangler {
    /// The keys of the diagrams ahead, the next one last.
    route: Vec<u64>,
    crossings_at_start: usize,
}

/// The proof with the names that the timeline needs, or why it cannot be played.
pub fn checked(claims: &Claims) -> Result<Proof, String> {
    if claims.steps.len() > MAX_ENTRIES {
        return Err("The page plays a proof up to a limit of 2,000 steps. The command line checks longer ones.".into());
    }
    let results = claims.steps.iter().flatten().map(|claim| &claim.result);
    results.chain([&claims.start]).try_for_each(check_size)?;
    let budget = Budget::unlimited().capped(CHECKS_OF_A_PROOF);
    let proof =
        claims.check(&budget).map_err(|cause| format!("The proof is rejected: {cause}."))?;
    let steps = stitch(&proof.start, proof.steps, &budget).ok().flatten();
    Ok(Proof { steps: steps.ok_or("The proof is too large to play.")?, ..proof })
}

impl Editor {
    /// Every move of the timeline, those ahead too.
    pub fn proof(&self) -> Proof {
        let entries = || self.timeline().entries().map(|(_, entry)| entry);
        let start = entries().next().map_or(&self.document().graph, |entry| &entry.before.graph);
        let steps = entries().flat_map(|entry| &entry.steps).map(|step| (**step).clone());
        let end = entries().last().map(|entry| (*entry.after.graph).clone());
        Proof { start: (**start).clone(), steps: steps.collect(), end }
    }

    /// A proof that starts from the graph on the canvas goes on from here. Any other replaces it.
    pub(super) fn take_proof(&mut self, proof: &Proof) {
        let mut own = self.document().graph.solid();
        own.set_has_flow(own.has_flow() || (own.arrows().is_empty() && proof.start.has_flow()));
        let is_here = own.is_same_up_to_order(&proof.start)
            || (own.arrows().is_empty()
                && proof.start.arrows().is_empty()
                && own.names() == proof.start.names());
        let mut state = self.state.clone();
        if !is_here {
            state = State {
                document: Document::default().with_graph(proof.start.clone()),
                ..State::default()
            };
            (self.leads_with_graph, self.painting, self.edits) = (true, None, self.edits + 1);
        }
        state.timeline.drop_what_lies_ahead();
        state.timeline.push_steps(&state.document, &proof.steps);
        self.commit(state, None);
        self.forget_parts();
        self.hint("The proof is right, and has no steps.");
        if !is_here {
            self.fit(Pane::Comte);
        }
        self.hurry_to_the_end((proof.steps.len() as f64 / 6.0).clamp(1.0, 4.0));
    }

    pub fn is_untangling(&self) -> bool {
        self.untangler.is_some()
    }

    pub(super) fn start_untangling(&mut self) {
        let crossings_at_start = self.document().diagram.gauss().positive.len();
        self.history.end_burst();
        self.untangler = Some(Untangler { route: Vec::new(), crossings_at_start });
        self.untangle();
    }

    /// Plays the next move, once the last has ended.
    pub(super) fn untangle(&mut self) {
        let Some(mut untangler) = self.untangler.take() else { return };
        let mut played = None;
        for is_fresh_plan in [false, true] {
            let requests = self.requests(&mut untangler, is_fresh_plan);
            played =
                requests.iter().find_map(|request| self.entry_granting(request, self.pen()).ok());
            if played.is_some() {
                break;
            }
        }
        let Some((start, entry)) = played else { return self.finish_untangling(&untangler) };
        let length = entry.length() as f64;
        self.record(start, entry, Some(Burst::Untangling));
        self.hurry_to_the_end(2.0 * length);
        self.keep_in_view(Pane::Link);
        self.untangler = Some(untangler);
    }

    /// The moves that would do next. One that has a face is seen to happen, so those come first.
    fn requests(
        &self,
        Untangler { route, .. }: &mut Untangler,
        is_fresh_plan: bool,
    ) -> Vec<MoveRequest> {
        let (link, budget) = (self.document().diagram.gauss(), Budget::unlimited());
        let key = |link: &_| diagram_key(link, &budget).ok();
        if is_fresh_plan {
            let count = link.positive.len();
            let patience = PATIENCE_TIMES_CROSSINGS / count.max(10);
            let plan = Untangling::new(link, count.saturating_sub(1), patience, &budget);
            *route = plan
                .iter()
                .flat_map(|plan| plan.0.iter().rev())
                .filter_map(|made| key(made.after()))
                .collect();
        }
        let Some(next) = route.pop() else {
            let faces = self.movable_faces();
            let shrinks = |site: crate::link::Site| site.kind() != Reidemeister::Three;
            let faces =
                faces.iter().filter(|face| !is_fresh_plan && face.verdict.is_ok_and(shrinks));
            return faces.cloned().map(MoveRequest::Across).collect();
        };
        let mut moves = link.simplifying_moves().chain(link.adding_moves());
        Vec::from_iter(
            moves
                .find(|made| key(made.after()) == Some(next))
                .map(|made| MoveRequest::Gauss(Rc::new(made))),
        )
    }

    fn finish_untangling(&mut self, untangler: &Untangler) {
        let [before, after] =
            [untangler.crossings_at_start, self.document().diagram.gauss().positive.len()];
        if after < before {
            self.tidy_in(Pane::Link, Some(Burst::Untangling));
            self.keep_in_view(Pane::Comte);
        }
        self.history.end_burst();
        self.notice = Some(Notice::Hint(match after {
            0 => "No crossing is left.".into(),
            _ if after < before => format!(
                "The crossings went from {before} to {after}. No moves were found that remove more."
            ),
            _ => "No moves were found that remove a crossing.".into(),
        }));
    }
}
