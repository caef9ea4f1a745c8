//! The mirror image that keeps the arcs.

use kurbo::Point;

use super::Diagram;

impl Diagram {
    /// Reflected from left to right, with every strand reversed. Its comte has the same arrows,
    /// with their flows negated.
    pub fn mirrored_and_reversed(&self) -> Option<Self> {
        let axis = self.bounds()?.center().x;
        let reflect = |point: &Point| Point::new(2.0 * axis - point.x, point.y);
        let strands = self.strands().iter().map(|s| s.iter().map(reflect).collect()).collect();
        let mut plane = self.plane().clone();
        plane.positive.iter_mut().for_each(|is_positive| *is_positive ^= true);
        let reflected = Self::realizing(strands, &plane, self.gauss().positive.len())?
            .inheriting_names(self, Some);
        (0..self.strands().len()).try_fold(reflected, |diagram, k| diagram.with_strand_reversed(k))
    }
}
