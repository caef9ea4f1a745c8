//! Changes of the curves that keep the link.
//!
//! Geometry only proposes. New curves are accepted when their Gauss diagram is the old one, or
//! follows from it by exactly one Reidemeister move that translates into comte moves. So however a
//! proposal was made, it cannot change the link.

mod hooks;
mod polish;
mod pull;
mod reel;
mod route;
mod splice;
mod surgery;

use kurbo::Point;

pub use pull::Pull;
pub use reel::{Reel, thinned};
pub use surgery::Wish;

use super::Diagram;
use super::shadow::{Meeting, Shadow, Spot};
use crate::drawing::curve;
use crate::link::{Heir, Reidemeister, Site, Transition, Translation};

/// A Reidemeister move that has happened.
#[derive(Clone, Debug, PartialEq)]
pub struct Event {
    pub translation: Translation,
    pub adds: bool,
    /// About where it happened.
    center: Point,
    /// For a III, what [`Diagram::arc_after_witness`] gives. The move does not change it.
    witness: Option<String>,
}

/// A diagram that follows from another by one move or none.
#[derive(Clone, Debug)]
pub struct Change {
    pub diagram: Diagram,
    pub event: Option<Event>,
    /// For each crossing, the one that it continues.
    origins: Vec<Option<usize>>,
}

impl Change {
    fn is(&self, kind: Reidemeister, adds: bool) -> bool {
        self.event
            .as_ref()
            .is_some_and(|event| event.translation.kind == kind && event.adds == adds)
    }
}

impl Diagram {
    /// The diagram with new points for one strand, if that is at most one move away.
    ///
    /// `carry` says about where a place of that strand has gone, and `first_is_over` decides the
    /// crossings that are new.
    fn continued(
        &self,
        strand: usize,
        points: Vec<Point>,
        carry: impl Fn(f64) -> f64,
        first_is_over: impl Fn(&Meeting) -> bool,
    ) -> Option<Change> {
        let mut strands = self.strands().to_vec();
        strands[strand] = points;
        let shadow = Shadow::new(strands)?;
        let carry = |spot: Spot| {
            Some(if spot.strand == strand {
                Spot { strand, along: carry(spot.along) }
            } else {
                spot
            })
        };
        let survivors = self.survivors(&shadow, carry, f64::MAX);
        let overs = survivors.iter().zip(shadow.meetings());
        let overs = overs.map(|(old, meeting)| {
            old.map_or_else(|| first_is_over(meeting), |old| old.first_is_over)
        });
        let overs = overs.collect();
        let (diagram, meetings) = Self::with_order(shadow, overs);
        let origins: Vec<_> =
            meetings.iter().map(|&meeting| survivors[meeting].map(|old| old.old)).collect();

        let numbers: Option<Vec<usize>> = origins.iter().copied().collect();
        if let Some(numbers) =
            numbers.filter(|numbers| self.gauss().agrees_with(diagram.gauss(), numbers))
        {
            let arcs = diagram.gauss().counterpart_arcs(self.gauss(), &numbers);
            let diagram =
                diagram.with_names(arcs.iter().map(|&arc| self.names()[arc].clone()).collect())?;
            return Some(Change { diagram, event: None, origins });
        }
        let transition = Transition::recognize(self.gauss(), diagram.gauss(), &origins)?;
        let larger = if transition.adds { &diagram } else { self };
        let translation =
            transition.translate(self.names(), larger.longer_of(transition.outer_arcs())).ok()?;
        let center = larger.center_of(transition.site);
        let witness = self.arc_after_witness(transition.site).map(str::to_owned);
        let diagram = diagram.with_names(translation.names.clone())?;
        Some(Change {
            diagram,
            event: Some(Event { translation, adds: transition.adds, center, witness }),
            origins,
        })
    }

    /// The arc that starts where a triangle's middle strand passes under its top one.
    fn arc_after_witness(&self, site: Site) -> Option<&str> {
        let Site::Triangle { middle, .. } = site else { return None };
        let under = self.gauss().ends(middle).into_iter().find(|passage| !passage.over)?;
        Some(&self.names()[self.gauss().arcs_at_crossings()[under.crossing].outgoing])
    }

    /// The longer arc keeps its name, so that as little as possible changes color.
    fn longer_of(&self, arcs: [usize; 2]) -> Heir {
        let [incoming, outgoing] = arcs.map(|arc| {
            let arc = self.arcs()[arc];
            curve::length(&curve::stretch(&self.strands()[arc.strand], arc.from, arc.to))
        });
        if incoming >= outgoing { Heir::Incoming } else { Heir::Outgoing }
    }
}

#[cfg(test)]
mod tests;
