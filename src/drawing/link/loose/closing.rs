//! Makes components of the strokes that have paired up in a circle, and decides their crossings.
//!
//! A strand is under where it had a gap. Failing that, a crossing of the former diagram stays as it
//! was, and a stroke that mends a hole lies on top. What is still open then alternates.

use kurbo::{CubicBez, ParamCurve, Point, Vec2};

use super::{End, Gap, Loose, Pairing, snapped};
use crate::drawing::curve::direction;
use crate::drawing::grid::Grid;
use crate::drawing::link::alternate::alternating;
use crate::drawing::link::shadow::Meeting;
use crate::drawing::link::survivors::Survivor;
use crate::drawing::link::{Diagram, Level, STEP, Shadow, Spot};
use crate::link::Passage;

/// Something that has moved by less than this is taken to be the same.
const SAME_PLACE: f64 = 5.0;
/// A narrower gap is only where the pen was lifted.
const NARROWEST_GAP: f64 = 7.0;
/// A wider gap may be where an arc is still to come, so its circle waits until no end is single.
const ROOM_FOR_AN_ARC: f64 = 64.0;
/// So many points on each side of a joint are smoothed.
const JOINT: usize = 4;

/// Where a stretch of a new component comes from.
#[derive(Clone, Copy, PartialEq)]
enum Origin {
    Old,
    New,
    Gap,
}

pub struct Closed {
    pub diagram: Diagram,
    /// The crossings that nothing has decided.
    pub guessed: Vec<Point>,
}

/// The curve from one end to another, without those two.
pub(super) fn bridge([from, to]: [End; 2], pixel: f64) -> Vec<Point> {
    let (chord, width) = (to.at - from.at, from.at.distance(to.at));
    let handle = |way: Vec2, towards: Vec2| direction(way + direction(towards)) * width / 3.0;
    let curve = CubicBez::new(
        from.at,
        from.at + handle(from.way, chord),
        to.at + handle(to.way, -chord),
        to.at,
    );
    let count = (width / (STEP * pixel)).ceil() as usize;
    (1..count).map(|k| curve.eval(k as f64 / count as f64)).collect()
}

/// Which of a meeting's two strands runs along this direction.
fn along(shadow: &Shadow, meeting: &Meeting, way: Vec2) -> usize {
    let [first, second] = meeting.spots.map(|spot| shadow.tangent(spot).dot(way).abs());
    usize::from(second > first)
}

fn with_under(which: usize) -> Level {
    Level::classical(which == 1)
}

impl Loose {
    /// The diagram with the circles that the strokes form, which leave them. Gives `None` if there is
    /// no circle, or if its crossings cannot be told apart.
    pub fn close(&mut self, diagram: &Diagram) -> Option<Closed> {
        self.close_circles(diagram, true)
    }

    /// The same when no more strokes are to come.
    pub fn close_for_good(&mut self, diagram: &Diagram) -> Option<Closed> {
        self.close_circles(diagram, false)
    }

    fn close_circles(&mut self, diagram: &Diagram, may_wait: bool) -> Option<Closed> {
        let pairing = self.pairing(diagram);
        let mut circles = pairing.circles();
        if may_wait && pairing.single_ends().next().is_some() {
            circles.retain(|circle| !self.has_room_for_an_arc(&pairing, circle));
        }
        if circles.is_empty() {
            return None;
        }

        let mut strands = diagram.strands().to_vec();
        let mut origins =
            Vec::from_iter(strands.iter().map(|strand| vec![Origin::Old; strand.len()]));
        for circle in &circles {
            let (points, own) = self.strand(&pairing, circle);
            strands.push(points);
            origins.push(own);
        }
        let shadow = Shadow::new(strands)?;

        let kept = diagram.survivors(&shadow, Some, 1.0);
        let level = |(meeting, kept): (&Meeting, Option<Survivor>)| {
            let origins = meeting.spots.map(|spot| origins[spot.strand][spot.along as usize]);
            kept.map(|kept| kept.level).or_else(|| self.level(&shadow, meeting, origins))
        };
        let fixed = Vec::from_iter(shadow.meetings().iter().zip(kept).map(level));
        let open = shadow.meetings().iter().zip(&fixed).filter(|(_, level)| level.is_none());
        let guessed = open.map(|(meeting, _)| meeting.at).collect();
        let levels = alternating(&shadow, &fixed, &[]);
        let closed = self.named(Diagram::with_levels(shadow, levels), diagram);

        for &entry in circles.iter().flatten() {
            let partner = pairing.partners[entry].unwrap_or(entry);
            self.wait_at([entry, partner].map(|end| pairing.ends[end].at), &closed, self.pixel);
        }
        let mut indices = 0..;
        let is_closed = |index: usize| circles.iter().flatten().any(|entry| entry / 2 == index);
        self.strokes.retain(|_| !indices.next().is_some_and(is_closed));
        self.forget(&closed);
        Some(Closed { diagram: closed, guessed })
    }

    fn has_room_for_an_arc(&self, pairing: &Pairing, circle: &[usize]) -> bool {
        let width = |entry: usize| {
            let partner = pairing.partners[entry].unwrap_or(entry);
            pairing.ends[entry].at.distance(pairing.ends[partner].at)
        };
        circle.iter().any(|&entry| width(entry) > ROOM_FOR_AN_ARC * self.pixel)
    }

    /// The points round a circle, each with the origin of the segment that it starts.
    fn strand(&self, pairing: &Pairing, circle: &[usize]) -> (Vec<Point>, Vec<Origin>) {
        // It runs the way that most of its old pieces did, or else the way of its first stroke.
        let old = circle.iter().filter(|&&entry| self.strokes[entry / 2].is_old);
        let agreement: i32 = old.map(|entry| if entry % 2 == 0 { 1 } else { -1 }).sum();
        let mut circle = circle.to_vec();
        if agreement < 0 {
            circle = circle.iter().rev().map(|entry| entry ^ 1).collect();
        }

        let (mut points, mut origins, mut joints) = (Vec::new(), Vec::new(), Vec::new());
        for (&entry, &next) in circle.iter().zip(circle.iter().cycle().skip(1)) {
            let stroke = &self.strokes[entry / 2];
            let mut line = stroke.points.clone();
            if entry % 2 == 1 {
                line.reverse();
            }
            let (mut from, to) = (pairing.ends[entry ^ 1], pairing.ends[next]);
            let is_gap = from.at.distance(to.at) >= NARROWEST_GAP * self.pixel
                && (to.at - from.at).dot(from.way - to.way) > 0.0;
            // A stroke that has run past the start of the next would make a hook.
            while line.len() > 2
                && !is_gap
                && (to.at - from.at).dot(from.way) < 0.5 * STEP * self.pixel
            {
                line.pop();
                from.at = line[line.len() - 1];
                if from.at.distance(to.at) > 5.0 * STEP * self.pixel {
                    break;
                }
            }

            let own =
                if stroke.is_old && self.former.is_some() { Origin::Old } else { Origin::New };
            origins.resize(points.len() + line.len() - 1, own);
            points.extend(line);
            joints.extend((!is_gap).then_some(points.len() - 1));
            points.extend(bridge([from, to], self.pixel));
            origins.resize(points.len(), if is_gap { Origin::Gap } else { Origin::New });
        }

        for joint in joints {
            smooth_round(&mut points, joint);
        }
        // A hand may stop right on the strand that it means to go under.
        let count = origins.len();
        let is_gap = |index: usize| origins[index % count] == Origin::Gap;
        let widened = |index: usize| match origins[index] {
            Origin::New if is_gap(index + 1) || is_gap(index + count - 1) => Origin::Gap,
            origin => origin,
        };
        (points, (0..count).map(widened).collect())
    }

    fn level(&self, shadow: &Shadow, meeting: &Meeting, origins: [Origin; 2]) -> Option<Level> {
        let only = |origin| {
            (origins[0] != origins[1]).then(|| origins.iter().position(|&own| own == origin))?
        };
        let former = || {
            let former = self.former.as_ref()?;
            let is_here =
                |old: &Meeting| old.at.distance(meeting.at) < 2.0 * SAME_PLACE * self.pixel;
            let distance = |&k: &usize| former.shadow().meetings()[k].at.distance(meeting.at);
            let near = (0..former.first_is_over().len())
                .filter(|&k| is_here(&former.shadow().meetings()[k]));
            let crossing = near.min_by(|a, b| distance(a).total_cmp(&distance(b)))?;

            let way = former.shadow().tangent(former.spot(Passage { crossing, over: false }));
            let under = along(shadow, meeting, way);
            let is_virtual = former.is_virtual(crossing) && origins == [Origin::Old; 2];
            (origins[under] == Origin::Old).then_some(Level { is_virtual, ..with_under(under) })
        };
        let mending = || only(Origin::Old).filter(|_| self.former.is_some()).map(with_under);
        (only(Origin::Gap).map(with_under))
            .or_else(former)
            .or_else(|| self.level_in_a_gap(shadow, meeting))
            .or_else(mending)
    }

    fn level_in_a_gap(&self, shadow: &Shadow, meeting: &Meeting) -> Option<Level> {
        let holds =
            |&&[from, to]: &&Gap| meeting.at.distance(from.midpoint(to)) < 0.55 * from.distance(to);
        let &[from, to] = self.waiting.iter().find(holds)?;
        Some(with_under(along(shadow, meeting, direction(to - from))))
    }

    /// Remembers a gap in a closed component, unless a strand runs through it already.
    fn wait_at(&mut self, [from, to]: Gap, diagram: &Diagram, pixel: f64) {
        let is_within =
            |meeting: &Meeting| meeting.at.distance(from.midpoint(to)) < from.distance(to) / 2.0;
        if from.distance(to) >= NARROWEST_GAP * pixel
            && !diagram.shadow().meetings().iter().any(is_within)
        {
            self.waiting.push([from, to].map(snapped));
        }
    }

    /// For a diagram whose last strand was just drawn in one stroke, and closed across `own`. Its
    /// crossings in gaps are as those say, and the rest alternate with them.
    pub fn heed_gaps(&mut self, diagram: Diagram, own: Option<Gap>, pixel: f64) -> Diagram {
        let known = self.waiting.len();
        self.waiting.extend(own.filter(|[from, to]| from.distance(*to) >= NARROWEST_GAP * pixel));
        let (shadow, last) = (diagram.shadow(), diagram.strands().len() - 1);
        let level = |(index, meeting): (usize, &Meeting)| match meeting.spots[1].strand == last {
            true => self.level_in_a_gap(shadow, meeting),
            false => Some(diagram.level(index)),
        };
        let fixed = Vec::from_iter(shadow.meetings().iter().enumerate().map(level));
        let is_news = |(index, level): (usize, &Option<Level>)| {
            level.is_some_and(|own| own != diagram.level(index))
        };

        let mut heeded = diagram.clone();
        if fixed.iter().enumerate().any(is_news) {
            let levels = alternating(shadow, &fixed, diagram.first_is_over());
            heeded = Diagram::with_levels(shadow.clone(), levels).inheriting_names(&diagram, Some);
        }
        for gap in self.waiting.split_off(known) {
            self.wait_at(gap, &heeded, pixel);
        }
        self.forget(&heeded);
        heeded
    }

    /// Arcs that lie where those of the former diagram did get their names back.
    fn named(&self, closed: Diagram, before: &Diagram) -> Diagram {
        let Some(former) = &self.former else { return closed.inheriting_names(before, Some) };
        let mut grid = Grid::new(4.0 * STEP * self.pixel);
        for (strand, points) in closed.strands().iter().enumerate() {
            for (index, &point) in points.iter().enumerate() {
                grid.insert_at(point, (point, Spot { strand, along: index as f64 }));
            }
        }
        let carry = |spot| {
            let place = former.shadow().point(spot);
            let near = grid.near(place, 2.0 * SAME_PLACE * self.pixel);
            let nearest = near.min_by(|a, b| a.0.distance(place).total_cmp(&b.0.distance(place)));
            nearest.map(|(_, spot)| spot)
        };
        closed.inheriting_names(former, carry)
    }
}

fn smooth_round(points: &mut [Point], joint: usize) {
    let count = points.len();
    for _ in 0..JOINT {
        for offset in 0..=2 * JOINT {
            let index = (joint + count * JOINT + offset - JOINT) % count;
            let between = points[(index + count - 1) % count].midpoint(points[(index + 1) % count]);
            points[index] = points[index].midpoint(between);
        }
    }
}
