//! An animation as figures: one strip of its stills, or the frames of a film.

use kurbo::{Affine, Point, Rect};

use super::scene::{Ink, Scene, Text};

const GAP: f64 = 50.0;
const TITLE_SIZE: f64 = 24.0;
/// A row of a strip takes as many stills as fit into this, and at least two.
const ROW_WIDTH: f64 = 1400.0;

/// Time is counted in steps.
pub trait Animated {
    /// The times that a lecturer would stop at, from 0 to the end.
    fn stops(&self) -> Vec<f64>;
    /// Holds every frame.
    fn area(&self) -> Rect;
    /// The picture, and a few words for it.
    fn still(&self, time: f64) -> (Scene, String);
}

/// With its title under it. All frames have one size.
pub fn frame(animated: &dyn Animated, time: f64) -> Scene {
    let (area, (picture, words)) = (frame_area(animated), animated.still(time));
    let mut scene = Scene::default();
    scene.blank(area, 1.0);
    scene.append(picture);

    let mut title = Text::words(&words, title_size(animated.area()));
    title.size *= (0.8 * area.width() / title.extent().width).min(1.0);
    let place = Point::new(area.center().x, area.y1 - 1.1 * title_size(animated.area()));
    title.runs.iter_mut().for_each(|run| run.ink = Ink::Black);
    scene.text(title, place, 1.0);
    scene
}

fn title_size(area: Rect) -> f64 {
    TITLE_SIZE.max(area.size().min_side() / 20.0)
}

fn frame_area(animated: &dyn Animated) -> Rect {
    let area = animated.area();
    let wider = area.inflate(((260.0 - area.width()) / 2.0).max(20.0), 20.0);
    Rect { y1: wider.y1 + 1.8 * title_size(area), ..wider }
}

pub fn strip(animated: &dyn Animated) -> Scene {
    let size = frame_area(animated).size();
    let in_a_row = ((ROW_WIDTH / size.width) as usize).max(2);

    let mut strip = Scene::default();
    for (index, time) in animated.stops().into_iter().enumerate() {
        let x = (index % in_a_row) as f64 * (size.width + GAP);
        let y = (index / in_a_row) as f64 * (size.height + GAP);
        strip.append(frame(animated, time).transformed(Affine::translate((x, y))));
    }
    strip
}

/// The times of a film with about this many frames to a step. Each stop is among them, and is marked.
pub fn times(animated: &dyn Animated, frames_per_step: f64) -> Vec<(f64, bool)> {
    let mut times = vec![(0.0, true)];
    for pair in animated.stops().windows(2) {
        let count = ((pair[1] - pair[0]) * frames_per_step).ceil() as usize;
        let between = (1..count).map(|k| pair[0] + (pair[1] - pair[0]) * k as f64 / count as f64);
        times.extend(between.map(|time| (time, false)).chain([(pair[1], true)]));
    }
    times
}
