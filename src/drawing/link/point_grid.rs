//! Finds the points in a small area, for work that is done again in every frame.
//!
//! The plane's cells wrap round a square table, so that no key is hashed. The points of a cell are
//! linked through one list, so that no cell allocates.

use kurbo::{Point, Rect};

use crate::drawing::curve::lesser;

const NONE: usize = usize::MAX;

pub struct PointGrid {
    cells_per_unit: f64,
    /// Of the table, in cells. It is a power of two.
    side: usize,
    last_of_cell: Vec<usize>,
    /// Each with the index of the one before it in its cell.
    points: Vec<(Point, usize)>,
}

impl PointGrid {
    /// `expected` is about how many points it will hold.
    pub fn new(cell: f64, expected: usize) -> Self {
        let side = (expected.isqrt() + 8).next_power_of_two();
        Self {
            cells_per_unit: cell.recip(),
            side,
            last_of_cell: vec![NONE; side * side],
            points: Vec::with_capacity(expected),
        }
    }

    pub fn push(&mut self, point: Point) {
        let cell = self.cell(self.line(point.x), self.line(point.y));
        let before = std::mem::replace(&mut self.last_of_cell[cell], self.points.len());
        self.points.push((point, before));
    }

    /// Visits each point in the area once, with its index in the order of pushing.
    pub fn visit(&self, area: Rect, mut visit: impl FnMut(usize)) {
        self.search(area, |index, point| {
            if area.contains(point) {
                visit(index);
            }
            false
        });
    }

    /// The distance to the nearest point, or `reach` if that is less. It gives up on meeting a point
    /// that is nearer than `least`.
    pub fn room(&self, at: Point, least: f64, reach: f64) -> Option<f64> {
        let area = Rect::new(at.x - reach, at.y - reach, at.x + reach, at.y + reach);
        let (mut squared, too_near) = (reach * reach, least * least.abs());
        let is_crowded = self.search(area, |_, point| {
            squared = lesser(squared, point.distance_squared(at));
            squared < too_near
        });
        (!is_crowded).then(|| squared.sqrt())
    }

    /// Whether a point of the cells that meet the area passes a test.
    #[inline(always)]
    fn search(&self, area: Rect, mut passes: impl FnMut(usize, Point) -> bool) -> bool {
        let lines = |from: f64, to: f64| {
            let first = self.line(from);
            first..(self.line(to) + 1).min(first + self.side as i64)
        };
        let columns = lines(area.x0, area.x1);
        for row in lines(area.y0, area.y1) {
            for column in columns.clone() {
                let mut index = self.last_of_cell[self.cell(column, row)];
                while let Some(&(point, before)) = self.points.get(index) {
                    if passes(index, point) {
                        return true;
                    }
                    index = before;
                }
            }
        }
        false
    }

    fn line(&self, coordinate: f64) -> i64 {
        ((coordinate * self.cells_per_unit).floor() as i32).into()
    }

    #[inline(always)]
    fn cell(&self, column: i64, row: i64) -> usize {
        let mask = self.side - 1;
        (row as usize & mask) * self.side + (column as usize & mask)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::Dice;

    #[test]
    fn it_finds_what_looking_at_every_point_finds() {
        let mut dice = Dice::new(1);
        let mut place = || Point::new(dice.roll(-900.0..900.0), dice.roll(-900.0..900.0));
        let points = Vec::from_iter((0..300).map(|_| place()));
        // The table wraps round several times, and most areas are wider than it.
        let mut grid = PointGrid::new(20.0, 10);
        points.iter().for_each(|&point| grid.push(point));

        for _ in 0..200 {
            let area = Rect::from_points(place(), place());
            let mut found = Vec::new();
            grid.visit(area, |index| found.push(index));
            found.sort_unstable();
            assert_eq!(found, Vec::from_iter((0..300).filter(|&k| area.contains(points[k]))));

            let at = place();
            let room = points.iter().map(|point| point.distance(at)).fold(50.0, f64::min);
            assert_eq!(grid.room(at, 20.0, 50.0), (room >= 20.0).then_some(room));
        }
    }
}
