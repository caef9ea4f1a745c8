//! Paints an animation frame by frame, into a GIF.

use std::rc::Rc;
use std::time::Duration;

use gloo::utils::document;
use kurbo::Size;
use wasm_bindgen::prelude::*;
use web_sys::HtmlCanvasElement;

use super::painter::{Theme, paint_on_white};
use crate::drawing::storyboard::{self, Animated};
use crate::export::{self, gif::Gif};

const LARGEST: Size = Size::new(1280.0, 720.0);
const FRAMES_PER_STEP: f64 = 36.0;
/// A long animation gets fewer frames to a step, and so plays faster.
const MOST_FRAMES: f64 = 900.0;
/// In hundredths of a second: an ordinary frame, one that rests, and the last.
const DELAYS: [u16; 3] = [5, 110, 250];

/// `report` is told the part that is done, and stops the work by returning false.
pub async fn gif(
    animated: &dyn Animated,
    theme: &Rc<Theme>,
    report: &dyn Fn(f64) -> bool,
) -> Result<Option<Vec<u8>>, JsValue> {
    let length = animated.stops().last().copied().unwrap_or(0.0);
    let times = storyboard::times(animated, FRAMES_PER_STEP.min(MOST_FRAMES / length));
    let area =
        export::frame(&storyboard::frame(animated, 0.0)).map_err(|cause| cause.to_string())?;
    let ratio = (LARGEST.width / area.width()).min(LARGEST.height / area.height()).min(2.0);
    let [width, height] = [area.width(), area.height()].map(|side| (side * ratio).round());

    let canvas: HtmlCanvasElement = document().create_element("canvas")?.unchecked_into();
    let mut gif = Gif::new([width as u16, height as u16]).map_err(|cause| cause.to_string())?;
    for (index, &(time, rests)) in times.iter().enumerate() {
        if !report(index as f64 / times.len() as f64) {
            return Ok(None);
        }
        let scene = Rc::new(storyboard::frame(animated, time));
        let context = paint_on_white(&canvas, &scene, area, ratio, theme)?;
        let pixels = context.get_image_data(0.0, 0.0, width, height)?.data();

        let delay = DELAYS[usize::from(rests) + usize::from(index + 1 == times.len())];
        gif.add(&pixels, delay).map_err(|cause| cause.to_string())?;
        yew::platform::time::sleep(Duration::ZERO).await;
    }
    Ok(Some(gif.finish().map_err(|cause| cause.to_string())?))
}
