//! The steps of the string, each of which goes through the exact test.

use kurbo::{Point, Vec2};

use super::beads::{Beads, Respaced};
use super::bight::Bight;
use super::contacts::Contacts;
use super::motion::{Motion, Tension};
use super::warmth;
use crate::drawing::curve::ease;
use crate::drawing::link::isotopy::{Change, Pass};
use crate::drawing::link::{Diagram, Spot};
use crate::link::Reidemeister;

/// The hand warms this much of its strand on either side.
const WARMED_BY_THE_HAND: f64 = 200.0;
/// The contacts are found once for this many rounds of motion.
const ROUNDS: usize = 5;
const ROUNDS_OF_A_STRIDE: usize = 3;
/// After a step is refused: the part of it to try, and on which side of the hand.
const RETRIES: [(f64, f64); 6] =
    [(0.5, 0.0), (0.2, 0.0), (0.2, 1.0), (0.2, -1.0), (0.04, 1.0), (0.04, -1.0)];
/// A warm bead takes as long in a step as this many cold ones.
const WORK_OF_A_WARM_BEAD: usize = 9;

const AT_REST: Tension = Tension { lying: 0.06, lifted: 0.0 };
const TIDYING: f64 = 0.12;
/// The side of the square that tidy string gives to each crossing.
const ROOM_OF_A_CROSSING: f64 = 54.0;
const IN_A_STRIDE: Tension = Tension { lying: 0.05, lifted: 0.25 };

/// String that is coming to rest. It must be given the diagram that its last step made.
#[derive(Clone, Debug, PartialEq)]
pub struct Relaxation {
    pub(super) unit: f64,
    /// For each bead, from 0 to 1.
    warmth: Vec<f64>,
    /// Where the string is held, or was. That place stays.
    pub(super) hand: Option<Spot>,
    pub(super) anchor: Option<Point>,
    tension: f64,
    /// Whether all of it is warm, so that nothing keeps it in its place.
    is_adrift: bool,
    /// How many steps have been refused.
    refusals: usize,
    /// How many proposals the last step had to take back.
    retries: usize,
}

/// What the hand does in one step.
pub(super) struct Stride {
    pub way: Vec2,
    pub pass: Pass,
}

impl Relaxation {
    fn new(diagram: &Diagram, unit: f64, warmth: impl Fn(Point) -> f64) -> Self {
        let warmth = diagram.strands().iter().flatten().map(|&point| warmth(point)).collect();
        Self {
            unit,
            warmth,
            hand: None,
            anchor: None,
            tension: 0.0,
            is_adrift: false,
            refusals: 0,
            retries: 0,
        }
    }

    /// Of all the string, which is made so thick that it fills about the area that it has.
    pub fn everywhere(diagram: &Diagram) -> Self {
        let area = diagram.bounds().unwrap_or_default().area();
        let share = area / (diagram.shadow().meetings().len() + 2) as f64;
        let unit = (share.sqrt() / ROOM_OF_A_CROSSING).clamp(0.9, 2.6);
        Self { tension: TIDYING, is_adrift: true, ..Self::new(diagram, unit, |_| 1.0) }
    }

    /// Only to make room, at the points that pass a test.
    pub fn at(diagram: &Diagram, pixel: f64, is_cramped: impl Fn(Point) -> bool) -> Self {
        Self::new(diagram, unit_for(diagram, pixel), |point| f64::from(is_cramped(point)))
    }

    /// `pixel` is the size of one in the drawing, here and above.
    pub(super) fn held(diagram: &Diagram, pixel: f64, hand: Spot) -> Self {
        let cold = Self::new(diagram, unit_for(diagram, pixel), |_| 0.0);
        Self { hand: Some(hand), tension: AT_REST.lying, ..cold }
    }

    /// Each of up to so many steps, which slow down towards the last. Fewer if `work` runs out.
    pub fn run(&mut self, start: &Diagram, steps: usize, work: usize) -> Vec<Change> {
        let steps = steps.min(work / self.work().max(1)).max(1);
        let mut changes: Vec<Change> = Vec::new();
        for left in (1..=steps).rev() {
            let diagram = changes.last().map_or(start, |change| &change.diagram);
            changes.extend(self.step(diagram, (4.0 * left as f64 / steps as f64).min(1.0)));
        }
        changes
    }

    /// What the next step will cost, in cold beads.
    pub fn work(&self) -> usize {
        let warm = self.warmth.iter().filter(|&&warmth| warmth > 0.0).count();
        self.warmth.len() + WORK_OF_A_WARM_BEAD * warm
    }

    /// What the last step did cost. A retry needs no new contacts, and counts half.
    pub fn last_work(&self) -> usize {
        self.work() * (2 + self.retries) / 2
    }

    /// One step without a move, at a pace of up to 1.
    pub fn step(&mut self, diagram: &Diagram, pace: f64) -> Option<Change> {
        let beads = Beads::of(diagram);
        let bight = self.hand.map(|hand| Bight::lying(&beads, hand, self.unit));
        self.rest(diagram, &beads, bight.as_ref(), pace)
    }

    pub(super) fn rest(
        &mut self,
        diagram: &Diagram,
        beads: &Beads,
        bight: Option<&Bight>,
        pace: f64,
    ) -> Option<Change> {
        let contacts = self.contacts(diagram, beads, bight);
        let tension = Tension { lying: self.tension, ..AT_REST };
        for (retries, part) in [1.0, 0.3, 0.05, 0.0].into_iter().enumerate() {
            self.retries = retries;
            let mut moved = beads.clone();
            let mut motion = Motion::new(&mut moved, &self.warmth, &contacts, bight, self.unit);
            // The same step would be refused for ever, so the last resort is another lens each time.
            motion.magnify_wedges(pace, (part == 0.0).then_some(self.refusals));
            (0..ROUNDS).for_each(|_| motion.relax(&self.warmth, tension, self.anchor, pace * part));

            if self.is_adrift {
                moved.move_back_to(beads);
            }
            let respaced =
                moved.respaced(self.unit, |bead| retries == 0 && self.warmth[bead] > 0.0);
            let Some(change) = self.proposed(diagram, &respaced, Pass::Over) else { continue };
            if change.event.is_none() && change.origins.len() == diagram.first_is_over().len() {
                self.accept(beads, &contacts, &respaced);
                return Some(change);
            }
        }
        self.refusals += 1;
        None
    }

    /// One step in which the bight follows the hand, and may make a move.
    pub(super) fn stride(
        &mut self,
        diagram: &Diagram,
        beads: &Beads,
        bight: &Bight,
        stride: &Stride,
    ) -> Option<Change> {
        for bead in beads.of_strand(bight.hand.strand) {
            if bight.from_hand[bead].abs() < WARMED_BY_THE_HAND {
                self.warmth[bead] = 1.0;
            }
        }
        let contacts = self.contacts(diagram, beads, Some(bight));
        let effort = (stride.way.length() / (super::beads::SPACING * self.unit)).min(1.0);
        let tension =
            Tension { lying: IN_A_STRIDE.lying * effort, lifted: IN_A_STRIDE.lifted * effort };

        let way = bight.ways(diagram, stride.way, self.unit);
        for (retries, (part, side)) in [(1.0, 0.0)].into_iter().chain(RETRIES).enumerate() {
            self.retries = retries;
            let lean = |bead: usize| {
                if side == 0.0 { 1.0 } else { ease(side * bight.from_hand[bead], -25.0, 25.0) }
            };
            let mut moved = beads.clone();
            let mut motion =
                Motion::new(&mut moved, &self.warmth, &contacts, Some(bight), self.unit);
            motion.follow(stride.way.length(), |bead| way(bead) * part * lean(bead));
            let rounds = if side == 0.0 { ROUNDS_OF_A_STRIDE } else { 0 };
            let anchor = Some(motion.point(bight.hand));
            (0..rounds).for_each(|_| motion.relax(&self.warmth, tension, anchor, part));

            let respaced = moved.respaced(self.unit, |bead| side == 0.0 && self.warmth[bead] > 0.0);
            let change = self.proposed(diagram, &respaced, stride.pass);
            // A kink comes only from a twist.
            if let Some(change) = change.filter(|change| !change.is(Reidemeister::One, true)) {
                self.anchor = anchor;
                self.accept(beads, &contacts, &respaced);
                return Some(change);
            }
        }
        None
    }

    /// For a diagram in which the hand's strand has been given other points.
    pub(super) fn regrip(&mut self, before: &Diagram, after: &Diagram, hand: Spot) {
        let own = Beads::of(before).of_strand(hand.strand);
        let old_points = &before.strands()[hand.strand];
        let was_warm: Vec<Point> = own
            .clone()
            .zip(old_points)
            .filter(|(bead, _)| self.warmth[*bead] > 0.5)
            .map(|(_, point)| *point)
            .collect();
        let warmth = |point: &Point| {
            f64::from(was_warm.iter().any(|warm| warm.distance(*point) < 20.0 * self.unit))
        };
        let warmths: Vec<f64> = after.strands()[hand.strand].iter().map(warmth).collect();
        self.warmth.splice(own, warmths);
        self.retries = 0;
        self.hand = Some(hand);
        self.anchor = Some(after.shadow().point(hand));
    }

    fn contacts(&mut self, diagram: &Diagram, beads: &Beads, bight: Option<&Bight>) -> Contacts {
        warmth::spread(beads, &mut self.warmth, self.unit);
        Contacts::find(diagram, beads, &self.warmth, bight, self.unit)
    }

    /// At a new crossing, the strand that is nearer the hand passes in the given way.
    fn proposed(&self, diagram: &Diagram, respaced: &Respaced, pass: Pass) -> Option<Change> {
        let hand = self.hand.map(|hand| respaced.carry(hand));
        let from_hand = |spot: Spot| match hand {
            Some(hand) if hand.strand == spot.strand => {
                let offset = (spot.along - hand.along).abs();
                offset.min(respaced.strands[hand.strand].len() as f64 - offset)
            }
            _ => f64::MAX,
        };
        diagram.continued(
            respaced.strands.clone(),
            |spot| respaced.carry(spot),
            |meeting| pass.level(from_hand(meeting.spots[0]) < from_hand(meeting.spots[1])),
        )
    }

    fn accept(&mut self, beads: &Beads, contacts: &Contacts, respaced: &Respaced) {
        warmth::conduct(beads, contacts, &mut self.warmth, self.unit);
        self.warmth = respaced.sources.iter().map(|&bead| self.warmth[bead]).collect();
        self.hand = self.hand.map(|hand| respaced.carry(hand));
    }
}

/// The string thins out when it is seen from afar, and a large diagram has no room for thick string.
fn unit_for(diagram: &Diagram, pixel: f64) -> f64 {
    pixel
        .min(pixel.sqrt())
        .min((60.0 / diagram.shadow().meetings().len().max(1) as f64).clamp(1.2, 4.0))
}
