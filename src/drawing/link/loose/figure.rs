//! Loose strokes as they are drawn: in grey, with their gaps dotted and their single ends ringed.

use super::closing::bridge;
use super::erasing::{Underpasses, runs};
use super::{Loose, Pairing};
use crate::drawing::scene::{Ink, Scene, Text};

impl Loose {
    /// `pen` is the unit of the diagram's strokes.
    pub fn paint(&self, pairing: &Pairing, scene: &mut Scene, pen: f64) {
        for &doubt in self.checking.iter().flat_map(|checking| &checking.doubts) {
            scene.ring(doubt, 20.0 * pen, 2.0 * pen, Ink::Line, 1.0);
            let place = doubt + (16.0 * pen, -16.0 * pen);
            scene.tag(Text::plain("?", Ink::Line, 16.0 * pen), place, Ink::Glow, 1.0);
        }
        if self.is_empty() {
            return;
        }
        for gap in &self.waiting {
            scene.line(gap, 7.0 * pen, Ink::Paper, 0.85);
        }

        let underpasses = self.former.as_ref().map(|former| Underpasses::of(former, self.pixel));
        let mut lines = Vec::new();
        for stroke in &self.strokes {
            let Some(underpasses) = underpasses.as_ref().filter(|_| stroke.is_old) else {
                lines.push(stroke.points.clone());
                continue;
            };
            let is_seen = Vec::from_iter(
                (0..stroke.points.len()).map(|k| !underpasses.hides(&stroke.points, k)),
            );
            for run in runs(&stroke.points, &is_seen) {
                // A closed component that it lay on has lost its gap there.
                scene.line(&run[1..run.len() - 1], 15.0 * pen, Ink::Paper, 1.0);
                lines.push(run);
            }
        }

        for [from, to] in pairing.gaps() {
            let line = [vec![from.at], bridge([from, to], self.pixel), vec![to.at]].concat();
            scene.dashes(&line, 1.3 * pen, Ink::Faint, 0.7);
        }
        for end in pairing.single_ends() {
            scene.disc(end, 8.0 * pen, Ink::Glow, 1.0);
            scene.ring(end, 8.0 * pen, 1.3 * pen, Ink::Line, 1.0);
        }
        lines.iter().for_each(|line| scene.line(line, 4.0 * pen, Ink::Faint, 1.0));
    }
}
