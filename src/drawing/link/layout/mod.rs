//! Draws a planar Gauss diagram, and tidies a drawing without changing a crossing.
//!
//! A code first gets a drawing of horizontal and vertical lines, which is always possible. That, or
//! a hand drawing, then relaxes like a stiff wire that cannot pass through itself.

mod bends;
mod net;
mod orthogonal;
mod relax;

use kurbo::{Point, Rect, Vec2};

use super::{Diagram, STEP};
use crate::drawing::curve;
use crate::link::GaussDiagram;
use net::Net;

const LONE_CIRCLE_RADIUS: f64 = 75.0;
const PIECE_GAP: f64 = 70.0;

impl Diagram {
    /// Fails for a diagram that is not planar.
    pub fn laid_out(gauss: &GaussDiagram) -> Option<Self> {
        let nets = gauss.is_planar().then(|| orthogonal::nets(gauss))?;
        from_nets(nets, gauss)
    }

    pub fn tidied(&self) -> Option<Self> {
        // A drawing with all but invisible loops may be too tight to relax, and is drawn afresh.
        let tidy = from_nets(Net::of_pieces(self), self.gauss())
            .or_else(|| Self::laid_out(self.gauss()))?;
        tidy.with_names(self.names().to_vec())
    }
}

/// Each net is one connected piece. Components that are in none have no crossings.
fn from_nets(mut nets: Vec<Net>, gauss: &GaussDiagram) -> Option<Diagram> {
    nets.iter_mut().for_each(relax::relax);
    // A spline could stray across a strand in a tight spot; the net's own corners cannot.
    [true, false].into_iter().find_map(|smooth| {
        let mut pieces: Vec<Vec<(usize, Vec<Point>)>> =
            nets.iter().map(|net| net.curves(smooth)).collect();
        let lone = gauss.components.iter().enumerate().filter(|(_, passages)| passages.is_empty());
        let circle = curve::sampled(STEP, |angle| {
            (Vec2::from_angle(-angle) * LONE_CIRCLE_RADIUS).to_point()
        });
        pieces.extend(lone.map(|(component, _)| vec![(component, circle.clone())]));
        Diagram::realizing(side_by_side(pieces, gauss.components.len()), gauss)
    })
}

/// The curves of all pieces, in rows, listed by component.
fn side_by_side(pieces: Vec<Vec<(usize, Vec<Point>)>>, components: usize) -> Vec<Vec<Point>> {
    let area = |piece: &Vec<(usize, Vec<Point>)>| -> Rect {
        let points = piece.iter().flat_map(|(_, points)| points.iter().copied());
        curve::bounds(points).unwrap_or_default()
    };
    let shifts =
        crate::drawing::rows::pack(&pieces.iter().map(area).collect::<Vec<_>>(), PIECE_GAP);
    let mut strands = vec![Vec::new(); components];
    for (piece, shift) in pieces.into_iter().zip(shifts) {
        for (component, points) in piece {
            strands[component] = points.into_iter().map(|point| point + shift).collect();
        }
    }
    strands
}
