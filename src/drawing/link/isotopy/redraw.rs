//! Moves of the Gauss diagram. Where the drawing has no face for one, it is drawn afresh.

use std::rc::Rc;

use super::Event;
use super::surgery::{Played, Refusal};
use crate::drawing::link::Diagram;
use crate::link::{
    GaussDiagram, GaussEdit, LinkMove, NamedArc, NamedLink, Rewrite, Site, Transition,
};

impl Diagram {
    pub(super) fn after_gauss_move(&self, made: &Transition, pen: f64) -> Result<Played, Refusal> {
        let ends = |code: &GaussDiagram, site: Site| -> Vec<_> {
            site.edges().into_iter().map(|edge| code.ends(edge)).collect()
        };
        let is_same =
            |site| !made.adds && ends(self.plane(), site) == ends(self.gauss(), made.site);
        let face = self.movable_faces().into_iter().find(|face| face.verdict.is_ok_and(is_same));
        if let Some(played) = face.and_then(|face| self.across_face(&face, pen).ok()) {
            return Ok(played);
        }
        let translation =
            made.translate(self.names(), NamedArc::Incoming).expect("flows of ±1 cannot overflow");
        let after = NamedLink { gauss: made.after().clone(), names: translation.names.clone() };
        redrawn(&after, Event::translated(made, self.names(), translation))
    }

    pub(super) fn after_welded_move(&self, edit: GaussEdit) -> Result<Played, Refusal> {
        let (before, gauss) = (self.named_link(), self.gauss());
        let involved = match edit {
            GaussEdit::Swap(edge) => gauss.ends(edge).map(|tail| tail.crossing).to_vec(),
            GaussEdit::MoveEnd { end, .. } => vec![end.crossing],
            _ => Vec::new(),
        };
        assert!(gauss.is_welded_move(edit), "{edit:?} is an edit");
        let arc = &self.names()[gauss.arcs_at_crossings()[involved[0]].over];
        let after = before.edited(edit);
        let in_larger = (0..gauss.positive.len()).collect();
        let rewrite =
            Rewrite { larger: before, smaller: after.clone(), in_larger, involved, adds: false };
        let event = Event {
            kind: LinkMove::Welded,
            caption: format!(
                "Tails change places on ${arc}$, and still lie on ${arc}$. The virtual link may change."
            ),
            steps: Vec::new(),
            rewrite: Some(Rc::new(rewrite)),
            center: None,
            witness: None,
        };
        redrawn(&after, event)
    }
}

fn redrawn(link: &NamedLink, event: Event) -> Result<Played, Refusal> {
    Ok(Played { frames: vec![Diagram::of_named_link(link).ok_or(Refusal::TooTangled)?], event })
}
