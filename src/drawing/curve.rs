//! Curves as lists of points. A closed curve does not repeat its first point.

use std::f64::consts::TAU;

use kurbo::{BezPath, Line, ParamCurveNearest, Point, Rect, Vec2};

pub fn length(points: &[Point]) -> f64 {
    points.windows(2).map(|pair| pair[0].distance(pair[1])).sum()
}

/// A closed curve as an open one that ends where it starts.
pub fn round_trip(points: &[Point]) -> Vec<Point> {
    points.iter().chain(points.first()).copied().collect()
}

/// As `f64::min` for numbers. That one minds NaN, and is a slow call in WebAssembly.
#[inline(always)]
pub fn lesser(a: f64, b: f64) -> f64 {
    if b < a { b } else { a }
}

#[inline(always)]
pub fn greater(a: f64, b: f64) -> f64 {
    if b > a { b } else { a }
}

pub fn bounds(points: impl IntoIterator<Item = Point>) -> Option<Rect> {
    points.into_iter().map(|point| span(point, point)).reduce(union)
}

/// As `Rect::from_points`. That and `Rect::union` call `f64::min`.
#[inline(always)]
pub fn span(a: Point, b: Point) -> Rect {
    Rect::new(lesser(a.x, b.x), lesser(a.y, b.y), greater(a.x, b.x), greater(a.y, b.y))
}

#[inline(always)]
pub fn union(a: Rect, b: Rect) -> Rect {
    Rect::new(lesser(a.x0, b.x0), lesser(a.y0, b.y0), greater(a.x1, b.x1), greater(a.y1, b.y1))
}

/// The distance to an open curve, and the nearest place on it, counted in segments.
pub fn nearest(points: &[Point], to: Point) -> (f64, f64) {
    let segments = points.windows(2).enumerate().map(|(index, pair)| {
        let nearest = Line::new(pair[0], pair[1]).nearest(to, 0.0);
        (nearest.distance_sq, index as f64 + nearest.t)
    });
    let (squared, along) = segments.min_by(|a, b| a.0.total_cmp(&b.0)).unwrap_or((f64::MAX, 0.0));
    (squared.sqrt(), along)
}

/// The nearest point of a segment, as a part of its length, and the way from there to `point`.
#[inline(always)]
pub fn foot(from: Point, to: Point, point: Point) -> (f64, Vec2) {
    let squared = greater((to - from).hypot2(), 1e-18);
    let part = ((point - from).dot(to - from) / squared).clamp(0.0, 1.0);
    (part, point - from.lerp(to, part))
}

/// The point of a closed curve at a place counted in segments, which may wrap either way.
pub fn point_at(points: &[Point], along: f64) -> Point {
    let index = (along.floor() as isize).rem_euclid(points.len() as isize) as usize;
    points[index].lerp(points[(index + 1) % points.len()], along - along.floor())
}

/// The part of a closed curve between two places, with `from` below `to`.
pub fn stretch(points: &[Point], from: f64, to: f64) -> Vec<Point> {
    let first = from.floor() as isize + 1;
    let count = usize::try_from(to.ceil() as isize - first).unwrap_or(0);
    let mut kept = Vec::with_capacity(count + 2);
    kept.push(point_at(points, from));

    let mut index = first.rem_euclid(points.len() as isize) as usize;
    for _ in 0..count {
        kept.push(points[index]);
        index = if index + 1 == points.len() { 0 } else { index + 1 };
    }
    kept.push(point_at(points, to));
    kept
}

/// An open curve without the given lengths at its two ends. It may be left empty.
pub fn trimmed(points: &[Point], head: f64, tail: f64) -> Vec<Point> {
    let (from, to) = (head, length(points) - tail);
    let mut kept = Vec::with_capacity(points.len());
    let mut walked = 0.0;
    for pair in points.windows(2).filter(|pair| pair[0] != pair[1] && from < to) {
        let span = pair[0].distance(pair[1]);
        if walked + span > from && walked < to {
            let at =
                |distance: f64| pair[0].lerp(pair[1], ((distance - walked) / span).clamp(0.0, 1.0));
            if kept.is_empty() {
                kept.push(at(from));
            }
            kept.push(at(to));
        }
        walked += span;
    }
    kept
}

/// The point of an open curve at this distance along it.
pub fn point_after(points: &[Point], distance: f64) -> Point {
    trimmed(points, distance, 0.0).first().copied().unwrap_or(points[points.len() - 1])
}

/// `segments + 1` points at equal distances along an open curve, its ends included.
pub fn divided(points: &[Point], segments: usize) -> Vec<Point> {
    let step = length(points) / segments as f64;
    let mut even = Vec::with_capacity(segments + 1);
    even.push(points[0]);
    let mut walked = 0.0;
    for pair in points.windows(2) {
        let span = pair[0].distance(pair[1]);
        while even.len() < segments && even.len() as f64 * step < walked + span {
            even.push(pair[0].lerp(pair[1], (even.len() as f64 * step - walked) / span));
        }
        walked += span;
    }
    even.resize(segments + 1, points[points.len() - 1]);
    even
}

pub fn resampled(points: &[Point], closed: bool, step: f64) -> Vec<Point> {
    let open = if closed { round_trip(points) } else { points.to_vec() };
    let mut even =
        divided(&open, ((length(&open) / step).round() as usize).max(if closed { 6 } else { 1 }));
    even.truncate(even.len() - usize::from(closed));
    even
}

/// Keeps an eighth of the points where the curve is nearly straight, and all where it turns fast.
pub fn coarsened(points: &[Point]) -> Vec<Point> {
    let (mut kept, mut last) = (vec![points[0]], 0);
    for index in 1..points.len() {
        let heading = |k: usize| direction(points[(k + 1) % points.len()] - points[k]);
        if index - last >= 8 || heading(last).dot(heading(index)) < 0.999 {
            kept.push(points[index]);
            last = index;
        }
    }
    kept
}

/// Removes wiggles shorter than about `sigma` points. Blurring what the first blur took away, and
/// adding that back, keeps round parts from shrinking.
pub fn smoothed(points: &[Point], closed: bool, sigma: f64) -> Vec<Point> {
    let once = blurred(points, closed, sigma);
    let twice = blurred(&once, closed, sigma);
    once.iter().zip(twice).map(|(&once, twice)| once + (once - twice)).collect()
}

pub fn blurred(points: &[Point], closed: bool, sigma: f64) -> Vec<Point> {
    let count = points.len() as isize;
    let reach = ((3.0 * sigma).ceil() as isize).min(count - 1);
    let weights: Vec<f64> =
        (-reach..=reach).map(|k| (-0.5 * (k as f64 / sigma).powi(2)).exp()).collect();
    let total: f64 = weights.iter().sum();
    let get = |index: isize| points[index.rem_euclid(count) as usize].to_vec2();
    // An open curve is continued by turning it about its ends, which therefore stay.
    let extended = |index: isize| match index {
        _ if closed || (0..count).contains(&index) => get(index),
        ..0 => 2.0 * get(0) - get(-index),
        _ => 2.0 * get(count - 1) - get(2 * (count - 1) - index),
    };
    let average = |center: isize| {
        let terms = weights.iter().zip(center - reach..).map(|(&weight, k)| weight * extended(k));
        (terms.fold(Vec2::ZERO, |sum, term| sum + term) / total).to_point()
    };
    (0..count).map(average).collect()
}

/// The cubic spline through the knots, with continuous curvature, as points about `step` apart.
pub fn spline(knots: &[Point], closed: bool, step: f64) -> Vec<Point> {
    let count = knots.len();
    if count < 2 {
        return knots.to_vec();
    }
    let segments = if closed { count } else { count - 1 };
    let chord = |index: usize| knots[(index + 1) % count] - knots[index];
    // Centripetal spans keep the curve from looping where knots are unevenly spread.
    let spans: Vec<f64> =
        (0..segments).map(|index| chord(index).length().sqrt().max(0.1)).collect();
    let mut tangents = vec![Vec2::ZERO; count];
    // The equations are diagonally dominant, so each sweep at least halves the error.
    for index in (0..24).flat_map(|_| 0..count) {
        let previous = (index + count - 1) % count;
        let sides = [(previous, previous), (index, (index + 1) % count)];
        let (mut sum, mut weight) = (Vec2::ZERO, 0.0);
        for (segment, neighbor) in sides.into_iter().filter(|&(segment, _)| segment < segments) {
            sum += (3.0 * chord(segment) / spans[segment] - tangents[neighbor]) / spans[segment];
            weight += 2.0 / spans[segment];
        }
        tangents[index] = sum / weight;
    }
    let mut points = Vec::new();
    for (index, &span) in spans.iter().enumerate() {
        let next = (index + 1) % count;
        let [out, back] = [tangents[index], tangents[next]].map(|tangent| tangent * span / 3.0);
        let cubic =
            kurbo::CubicBez::new(knots[index], knots[index] + out, knots[next] - back, knots[next]);
        let samples = (2.0 * chord(index).length() / step).ceil().max(2.0) as usize;
        points.extend(
            (0..samples).map(|k| kurbo::ParamCurve::eval(&cubic, k as f64 / samples as f64)),
        );
    }
    points.extend((!closed).then_some(knots[count - 1]));
    resampled(&points, closed, step)
}

/// A closed curve from a function of the angle.
pub fn sampled(step: f64, curve: impl Fn(f64) -> Point) -> Vec<Point> {
    let points: Vec<Point> = (0..720).map(|k| curve(TAU * f64::from(k) / 720.0)).collect();
    resampled(&points, true, step)
}

/// An open curve with its corners rounded off, so that it stays smooth at any zoom.
pub fn path(points: &[Point]) -> BezPath {
    let points = sparse(points);
    let mut path = BezPath::with_capacity(points.len() + 1);
    if let [first, .., last] = &points[..] {
        path.move_to(*first);
        path.line_to(first.midpoint(points[1]));
        for pair in points[1..].windows(2) {
            path.quad_to(pair[0], pair[0].midpoint(pair[1]));
        }
        path.line_to(*last);
    }
    path
}

/// Without the points that a painter would spend time on and no eye would miss.
fn sparse(points: &[Point]) -> Vec<Point> {
    const MAX_TURN: f64 = 0.16;
    /// How far the curve may stray from the line that it set out on.
    const MAX_STRAY: f64 = 0.9;
    let mut kept = Vec::with_capacity(points.len());
    kept.extend(points.first());
    let mut heading = None;
    for pair in points.windows(2) {
        let heading_so_far: Vec2 = *heading.get_or_insert_with(|| direction(pair[1] - pair[0]));
        let strays = heading_so_far.cross(pair[1] - kept[kept.len() - 1]).abs() > MAX_STRAY;
        if strays || heading_so_far.dot(direction(pair[1] - pair[0])) < MAX_TURN.cos() {
            kept.push(pair[0]);
            heading = Some(direction(pair[1] - pair[0]));
        }
    }
    kept.extend(points.last().filter(|_| points.len() > 1));
    kept
}

/// The unit vector, or zero for zero.
pub fn direction(vector: Vec2) -> Vec2 {
    if vector == Vec2::ZERO { vector } else { vector.normalize() }
}

/// Rises smoothly from 0 to 1 as `value` goes from `from` to `to`.
pub fn ease(value: f64, from: f64, to: f64) -> f64 {
    let part = ((value - from) / (to - from)).clamp(0.0, 1.0);
    part * part * (3.0 - 2.0 * part)
}
