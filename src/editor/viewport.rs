//! Keeps each pane's camera on its drawing, without ever making the picture jump.

use kurbo::Rect;

use super::{Editor, Pane, ViewChange};
use crate::drawing::camera::Camera;
use crate::drawing::curve;

/// A small drawing is enlarged up to this, in each pane. A diagram's lines do not grow with it.
const MAX_FITTED_SCALE: [f64; 2] = [2.0, 1.4];
/// Room for the names round a diagram.
const NAME_MARGIN: f64 = 30.0;
const GLIDE_SECONDS: f64 = 0.09;

#[derive(Clone, Copy, Default)]
pub struct Viewport {
    camera: Camera,
    goal: Option<Camera>,
    /// Whether the camera should be fitted again when the pane changes size.
    is_fitted: bool,
}

impl Viewport {
    pub fn is_gliding(&self) -> bool {
        self.goal.is_some()
    }

    pub fn tick(&mut self, seconds: f64) {
        let Some(goal) = self.goal else { return };
        self.camera = self.camera.towards(goal, 1.0 - (-seconds / GLIDE_SECONDS).exp());
        let pixels_off = self.camera.center.distance(goal.center) * goal.scale
            + (self.camera.scale / goal.scale - 1.0).abs() * goal.size.max_side();
        if pixels_off < 0.5 {
            (self.camera, self.goal) = (goal, None);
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
                (viewport.camera.size, viewport.goal) = (size, None);
                return if viewport.is_fitted { self.fit(pane) } else { self.keep_in_view(pane) };
            }
            ViewChange::Pan(by) => camera.panned(by),
            ViewChange::Zoom(at, factor) => {
                camera.zoomed(at.unwrap_or(camera.size.to_rect().center()), factor)
            }
        };
        *viewport = Viewport { camera, goal: None, is_fitted: false };
    }

    pub(super) fn fit(&mut self, pane: Pane) {
        let camera = self.camera(pane).fitted(self.bounds(pane), MAX_FITTED_SCALE[pane as usize]);
        self.viewports[pane as usize] = Viewport { camera, goal: None, is_fitted: true };
    }

    /// Stops the camera, since the user is working at this very place.
    pub(super) fn hold_view(&mut self, pane: Pane) {
        self.viewports[pane as usize] =
            Viewport { camera: self.camera(pane), goal: None, is_fitted: false };
    }

    /// Glides to a fit, but only if part of the drawing is out of sight.
    pub(super) fn keep_in_view(&mut self, pane: Pane) {
        self.bring_into_view(pane, self.bounds(pane));
    }

    pub(super) fn bring_into_view(&mut self, pane: Pane, area: Option<Rect>) {
        let camera = self.camera(pane);
        if area.is_some_and(|area| !camera.shows(area)) {
            let goal = camera.fitted(area, MAX_FITTED_SCALE[pane as usize]);
            self.viewports[pane as usize] = if self.reduced_motion {
                Viewport { camera: goal, goal: None, is_fitted: true }
            } else {
                Viewport { camera, goal: Some(goal), is_fitted: true }
            };
        }
    }

    fn bounds(&self, pane: Pane) -> Option<Rect> {
        let document = self.document();
        match pane {
            Pane::Comte => self.graph_figure().bounds(),
            Pane::Link => {
                let points = document.diagram.strands().iter().flatten().chain(&document.sketch);
                curve::bounds(points.copied()).map(|area| area.inflate(NAME_MARGIN, NAME_MARGIN))
            }
        }
    }
}
