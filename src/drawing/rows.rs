//! Arranges separate pictures in rows.

use kurbo::{Point, Rect, Vec2};

/// The shift of each picture, so that together they fit the smallest square, about the origin.
pub fn pack(areas: &[Rect], gap: f64) -> Vec<Vec2> {
    let widths = (1..=areas.len().min(60)).map(|count| span(&areas[..count], gap));
    let attempts = widths.map(|width| rows_within(areas, gap, width));
    attempts.min_by(|a, b| a.0.total_cmp(&b.0)).unwrap_or_default().1
}

fn span(row: &[Rect], gap: f64) -> f64 {
    row.iter().map(|area| area.width() + gap).sum()
}

/// Centered rows no wider than `width`: the side of the square that they need, and the shifts.
fn rows_within(areas: &[Rect], gap: f64, width: f64) -> (f64, Vec<Vec2>) {
    /// Below this size a row reads better than a column, whatever its shape.
    const SMALL: f64 = 400.0;
    let (mut shifts, mut top, mut widest) = (Vec::new(), 0.0, SMALL);
    while shifts.len() < areas.len() {
        let rest = &areas[shifts.len()..];
        let count = (2..=rest.len()).take_while(|&count| span(&rest[..count], gap) <= width).last();
        let row = &rest[..count.unwrap_or(1)];
        let height = row.iter().map(Rect::height).fold(0.0, f64::max) + gap;
        for (index, area) in row.iter().enumerate() {
            let x = span(&row[..index], gap) + (area.width() + gap - span(row, gap)) / 2.0;
            shifts.push(Point::new(x, top + height / 2.0) - area.center());
        }
        top += height;
        widest = widest.max(span(row, gap));
    }
    shifts.iter_mut().for_each(|shift: &mut Vec2| shift.y -= top / 2.0);
    (widest.max(top) + 0.01 * top, shifts)
}
