//! Reads traced lines as a diagram. Labels and specks are left out, and whatever might have been
//! read another way is marked.

use std::rc::Rc;

use kurbo::{Affine, Point, Rect};

use super::Mask;
use super::lines::{Line, lines};
use crate::drawing::curve;
use crate::drawing::document::{Document, check_count};
use crate::drawing::link::Diagram;
use crate::drawing::link::loose::{Checking, Loose};
use crate::graph::Partition;

/// The size that the figure gets in the drawing.
const FIGURE: f64 = 440.0;
/// The units in which its ends are paired: for the narrow gaps of print, and for those of a quick hand.
const PIXELS: [f64; 2] = [FIGURE / 760.0, FIGURE / 480.0];
/// In parts of the figure: the most that a letter measures, and the least that an arc does.
const LETTER: f64 = 0.1;
const SPECK: f64 = 0.012;
/// A wider gap is no skip of the pen.
const WIDEST_BREAK: f64 = 0.028;
const WIDEST_LAST_GAP: f64 = 0.08;
/// With more, it is a picture of something else.
const MOST_LINES: usize = 600;

pub struct Trace {
    pub document: Document,
    /// From the pixels that were traced to the drawing.
    pub placing: Affine,
    /// Whether an arrowhead was found on every component.
    pub is_oriented: bool,
    /// Each with what is wrong there.
    pub doubts: Vec<(Point, &'static str)>,
}

fn extent(points: &[Point]) -> f64 {
    curve::bounds(points.iter().copied()).unwrap_or_default().size().max_side()
}

impl Mask {
    pub fn trace(self) -> Trace {
        let picture =
            Rect::new(0.0, 0.0, self.width as f64, (self.is_ink.len() / self.width) as f64);
        let (mut lines, width) = lines(self.branches());
        // What runs out of the picture is the edge of the board, or another figure.
        let inner = picture.inflate(-3.0 - width / 2.0, -3.0 - width / 2.0);
        lines.retain(|line| {
            line.points.iter().all(|&point| inner.contains(point)) && !is_ruled(line, picture)
        });

        let largest = lines.iter().map(|line| extent(&line.points)).fold(0.0, f64::max);
        let large = lines.iter().filter(|line| extent(&line.points) > 0.35 * largest);
        let figure =
            curve::bounds(large.flat_map(|line| line.points.iter().copied())).unwrap_or(picture);
        let size = figure.size().max_side().max(1.0);
        lines.retain(|line| may_be_an_arc(line, figure, width));
        if lines.len() > MOST_LINES {
            lines.clear();
        }

        let placing = Affine::scale(FIGURE / size) * Affine::translate(-figure.center().to_vec2());
        let attempt = |pixel| read(&lines, placing, placing.transform_rect_bbox(picture), pixel);
        let first = attempt(PIXELS[0]);
        if first.doubts.is_empty() && first.has_a_knot() {
            return first;
        }
        std::cmp::min_by_key(first, attempt(PIXELS[1]), |trace| {
            (!trace.has_a_knot(), trace.doubts.len())
        })
    }
}

/// A straight line across most of the picture is no part of a knot.
fn is_ruled(Line { points, .. }: &Line, picture: Rect) -> bool {
    let chord = [points[0], points[points.len() - 1]];
    let length = chord[0].distance(chord[1]);
    length > 0.93 * picture.size().max_side()
        && points.iter().all(|&at| curve::nearest(&chord, at).0 < 0.02 * length)
}

fn may_be_an_arc(Line { points, .. }: &Line, figure: Rect, width: f64) -> bool {
    let (size, even) = (figure.size().max_side(), curve::resampled(points, false, 4.0));
    let (length, chord) = (curve::length(&even), points[0].distance(points[points.len() - 1]));
    let is_letter = extent(points) < LETTER * size && length > 1.45 * chord;
    length > (SPECK * size).max(width)
        && !is_letter
        && figure.inflate(0.6 * size, 0.6 * size).contains(points[0])
}

fn read(lines: &[Line], placing: Affine, area: Rect, pixel: f64) -> Trace {
    let mut loose = Loose::default();
    let mut headed = Vec::new();
    for &Line { ref points, heading } in lines {
        let mut points = Vec::from_iter(points.iter().map(|&point| placing * point));
        if heading < 0.0 {
            points.reverse();
        }
        loose.add(&curve::resampled(&points, false, 2.0 * PIXELS[0]), pixel, heading != 0.0);
        headed.extend((heading != 0.0).then(|| points[points.len() / 2]));
    }

    // Bits of letters may pair with each other, but a knot's circles are larger.
    let nothing = Diagram::default();
    let is_small = |points: &[Point]| extent(points) < 1.5 * LETTER * FIGURE;
    loose.drop_chains(&nothing, &is_small);
    let mut doubts = loose.doubts(&nothing);
    // The last two ends have only each other, whichever way a bend or an arrowhead has turned them.
    if let [from, to] = Vec::from_iter(loose.pairing(&nothing).single_ends())[..]
        && from.distance(to) < WIDEST_LAST_GAP * FIGURE
    {
        loose.join([from, to]);
    }
    let closed = loose
        .close_for_good(&nothing)
        .filter(|closed| check_count(closed.diagram.names().len()).is_ok());
    let (diagram, guessed) =
        closed.map_or((nothing, Vec::new()), |closed| (closed.diagram, closed.guessed));
    doubts.extend(
        guessed
            .into_iter()
            .map(|at| (at, "neither strand has a gap at this crossing, or both have")),
    );

    // A line that was too faint or too small to be kept may have run through such a gap.
    let empty =
        loose.waiting.iter().filter(|[from, to]| from.distance(*to) > WIDEST_BREAK * FIGURE);
    doubts.extend(empty.map(|[from, to]| (from.midpoint(*to), "nothing was found in this gap")));

    // Lines that stay open are something else if they keep clear of a knot that has closed.
    if !diagram.first_is_over().is_empty() {
        let is_clear = |point: &Point| {
            diagram.shadow().nearest(*point).is_some_and(|(gap, _)| gap > 0.025 * FIGURE)
        };
        loose.drop_chains(&diagram, &|points| points.iter().all(is_clear));
    }
    doubts.extend(
        apart(&diagram)
            .map(|at| (at, "this curve crosses none of the rest, and may be another figure")),
    );

    let strand_of = |&at: &Point| {
        diagram.shadow().nearest(at).filter(|(gap, _)| *gap < 4.0).map(|(_, spot)| spot.strand)
    };
    let with_heads = Vec::from_iter(headed.iter().filter_map(strand_of));
    let is_oriented = (0..diagram.strands().len()).all(|strand| with_heads.contains(&strand));

    if diagram.first_is_over().is_empty() && loose.strokes.len() < 2 {
        (loose, doubts) = (Loose::default(), Vec::new());
    }
    loose.waiting.clear();
    loose.checking = Some(Checking::new(area, doubts.iter().map(|&(at, _)| at)));
    // These have their own marks, which go once they are mended.
    let pairing = loose.pairing(&diagram);
    doubts.extend(pairing.single_ends().map(|at| (at, "a line ends here without a partner")));
    let document = Document { loose: Rc::new(loose), ..Document::of_diagram(diagram) };
    Trace { document, placing, is_oriented, doubts }
}

/// A place on each component that is not joined to the first by crossings.
fn apart(diagram: &Diagram) -> impl Iterator<Item = Point> + '_ {
    let mut pieces = Partition::new(diagram.strands().len());
    for meeting in diagram.shadow().meetings() {
        pieces.join(meeting.spots[0].strand, meeting.spots[1].strand);
    }
    pieces.sets().into_iter().skip(1).map(|piece| diagram.strands()[piece[0]][0])
}

impl Trace {
    /// Whether there is anything to show: a crossing, or lines that might be mended.
    pub fn has_a_knot(&self) -> bool {
        !self.document.diagram.first_is_over().is_empty() || !self.document.loose.is_empty()
    }
}
