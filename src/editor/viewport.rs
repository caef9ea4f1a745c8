//! Keeps each pane's camera on its drawing, without ever making the picture jump.

use kurbo::Rect;

use super::{Editor, Pane, ViewChange};
use crate::drawing::camera::Camera;
use crate::drawing::curve;
use crate::drawing::gauss::GaussFigure;

/// A small drawing is enlarged up to this, in each pane. A diagram's lines do not grow with it.
const MAX_FITTED_SCALE: [f64; 3] = [2.0, 1.4, 1.5];
/// Room for the names round a diagram.
const NAME_MARGIN: f64 = 30.0;
const GLIDE_SECONDS: f64 = 0.2;
/// A drawing that has grown out of view will likely grow more, so it gets this share of spare room.
const ROOM_TO_GROW: f64 = 0.04;

#[derive(Clone, Copy, Default)]
pub struct Viewport {
    camera: Camera,
    /// Where it is gliding from and to, and for how long it has been.
    glide: Option<(Camera, Camera, f64)>,
    /// Whether the camera should be fitted again when the pane changes size.
    is_fitted: bool,
}

impl Viewport {
    pub fn is_gliding(&self) -> bool {
        self.glide.is_some()
    }

    pub fn tick(&mut self, seconds: f64) {
        let Some((from, to, elapsed)) = &mut self.glide else { return };
        *elapsed += seconds;
        if *elapsed < GLIDE_SECONDS {
            self.camera = from.towards(*to, curve::ease(*elapsed, 0.0, GLIDE_SECONDS));
        } else {
            (self.camera, self.glide) = (*to, None);
        }
    }
}

impl Editor {
    pub fn camera(&self, pane: Pane) -> Camera {
        self.viewports[pane as usize].camera
    }

    /// The size of a pixel in the pane's drawing.
    pub(super) fn pixel(&self, pane: Pane) -> f64 {
        1.0 / self.camera(pane).scale
    }

    pub(super) fn change_view(&mut self, pane: Pane, change: ViewChange) {
        let camera = self.camera(pane);
        let viewport = &mut self.viewports[pane as usize];
        let camera = match change {
            ViewChange::Fit => return self.fit(pane),
            ViewChange::Resize(size) if size.is_zero_area() || size == camera.size => return,
            ViewChange::Resize(size) => {
                (viewport.camera.size, viewport.glide) = (size, None);
                return if viewport.is_fitted { self.fit(pane) } else { self.keep_in_view(pane) };
            }
            ViewChange::Pan(by) => camera.panned(by),
            ViewChange::Zoom(at, factor) => {
                camera.zoomed(at.unwrap_or(camera.size.to_rect().center()), factor)
            }
        };
        *viewport = Viewport { camera, glide: None, is_fitted: false };
    }

    pub(super) fn fit(&mut self, pane: Pane) {
        let camera = self.camera(pane).fitted(self.bounds(pane), MAX_FITTED_SCALE[pane as usize]);
        self.viewports[pane as usize] = Viewport { camera, glide: None, is_fitted: true };
    }

    /// Stops the camera, since the user is working at this very place.
    pub(super) fn hold_view(&mut self, pane: Pane) {
        self.viewports[pane as usize] =
            Viewport { camera: self.camera(pane), glide: None, is_fitted: false };
    }

    /// Glides to a fit, but only if part of the drawing is out of sight, or if it has shrunk to a
    /// speck in a view that the user has not set.
    pub(super) fn keep_in_view(&mut self, pane: Pane) {
        let (area, camera) = (self.bounds(pane), self.camera(pane));
        let fitted = camera.fitted(area, MAX_FITTED_SCALE[pane as usize]);
        if self.viewports[pane as usize].is_fitted && fitted.scale > 1.7 * camera.scale {
            self.glide_to(pane, fitted);
        } else {
            self.bring_into_view(pane, area);
        }
    }

    fn glide_to(&mut self, pane: Pane, goal: Camera) {
        let camera = if self.reduced_motion { goal } else { self.camera(pane) };
        let glide = (camera != goal).then_some((camera, goal, 0.0));
        self.viewports[pane as usize] = Viewport { camera, glide, is_fitted: true };
    }

    pub(super) fn bring_into_view(&mut self, pane: Pane, area: Option<Rect>) {
        let camera = self.camera(pane);
        let destination = self.viewports[pane as usize].glide.map_or(camera, |(_, to, _)| to);
        if let Some(area) = area.filter(|&area| !destination.shows(area)) {
            let spare = ROOM_TO_GROW * area.size().max_side();
            let goal =
                camera.fitted(Some(area.inflate(spare, spare)), MAX_FITTED_SCALE[pane as usize]);
            self.glide_to(pane, goal);
        }
    }

    pub(super) fn bounds(&self, pane: Pane) -> Option<Rect> {
        let document = self.document();
        match pane {
            Pane::Comte => self.graph_figure().bounds(),
            Pane::Gauss => GaussFigure::bounds(&document.diagram.named_link()),
            Pane::Link => {
                let points = document.diagram.strands().iter().flatten().chain(&document.sketch);
                curve::bounds(points.copied()).map(|area| area.inflate(NAME_MARGIN, NAME_MARGIN))
            }
        }
    }
}
