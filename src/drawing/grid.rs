//! Finds what is near a place without looking at everything.

use kurbo::{Point, Rect};
use rustc_hash::FxHashMap;

pub struct Grid<T> {
    cell: f64,
    cells: FxHashMap<(i32, i32), Vec<T>>,
}

impl<T: Copy> Grid<T> {
    pub fn new(cell: f64) -> Self {
        Self { cell, cells: FxHashMap::default() }
    }

    fn keys(&self, area: Rect) -> impl Iterator<Item = (i32, i32)> + use<T> {
        let [x0, y0, x1, y1] =
            [area.x0, area.y0, area.x1, area.y1].map(|v| (v / self.cell).floor() as i32);
        (x0..=x1).flat_map(move |x| (y0..=y1).map(move |y| (x, y)))
    }

    pub fn insert(&mut self, area: Rect, item: T) {
        for key in self.keys(area) {
            self.cells.entry(key).or_default().push(item);
        }
    }

    pub fn insert_at(&mut self, at: Point, item: T) {
        let key = [at.x, at.y].map(|value| (value / self.cell).floor() as i32);
        self.cells.entry(key.into()).or_default().push(item);
    }

    /// Everything that meets the area, and perhaps more. An item may come more than once.
    pub fn within(&self, area: Rect) -> impl Iterator<Item = T> + '_ {
        self.keys(area).filter_map(|key| self.cells.get(&key)).flatten().copied()
    }

    pub fn near(&self, at: Point, reach: f64) -> impl Iterator<Item = T> + '_ {
        self.within(Rect::new(at.x - reach, at.y - reach, at.x + reach, at.y + reach))
    }
}
