//! A picture that the user has handed to the page. The browser decodes and scales it, off this thread.

use std::rc::Rc;
use std::time::Duration;

use gloo::utils::{document, window};
use js_sys::Uint8Array;
use kurbo::{Affine, Rect};
use wasm_bindgen::prelude::*;
use web_sys::{
    CanvasRenderingContext2d, File, HtmlCanvasElement, ImageBitmap, ImageBitmapOptions,
    ResizeQuality,
};

use crate::drawing::document::Document;
use crate::drawing::tracing::{BadPicture, MAX_BYTES, Pixels, Trace, check_file, working_size};

/// The part of a picture that was traced, as it lies under the drawing.
#[derive(PartialEq)]
pub struct Photo {
    file: File,
    /// In the file's own pixels.
    part: Rect,
    pub canvas: HtmlCanvasElement,
    /// From the canvas to the drawing.
    pub placing: Affine,
}

pub fn is_picture(file: &File) -> bool {
    ["image/png", "image/jpeg"].contains(&file.type_().as_str())
}

impl Photo {
    pub async fn trace(file: File, part: Option<Rect>) -> Result<(Rc<Self>, Trace), BadPicture> {
        if file.size() > MAX_BYTES as f64 {
            return Err(BadPicture::TooLong);
        }
        let bytes = file.array_buffer().await.map_err(|_| BadPicture::Damaged)?;
        check_file(&Uint8Array::new(&bytes).to_vec())?;
        let (canvas, part, pixels) = scaled(&file, part).await.map_err(|_| BadPicture::Damaged)?;

        // The page is drawn, and answers its user, between the stages.
        let pause = || yew::platform::time::sleep(Duration::from_millis(5));
        let mut contrast = pixels.contrast();
        pause().await;
        while contrast.measure_a_channel() {
            pause().await;
        }
        let mask = contrast.ink();
        pause().await;
        let trace = mask.trace();
        pause().await;
        Ok((Rc::new(Self { file, part, canvas, placing: trace.placing }), trace))
    }

    /// The one that a document was traced from, and where it lies. Pictures are not saved, so there may be none.
    pub fn under<'a>(photos: &'a [Rc<Self>], document: &Document) -> Option<(&'a Rc<Self>, Rect)> {
        let area = document.loose.checking.as_ref()?.area;
        let is_there = |photo: &&Rc<Self>| {
            photo.placing.translation().to_point().distance(area.origin()) < 0.1
        };
        Some((photos.iter().rfind(is_there)?, area))
    }

    /// The file, and the part of it that lies in an area of the drawing.
    pub fn part_in(&self, area: Rect) -> (File, Rect) {
        let to_file = Affine::translate(self.part.origin().to_vec2())
            * Affine::scale(self.part.width() / f64::from(self.canvas.width()))
            * self.placing.inverse();
        (self.file.clone(), to_file.transform_rect_bbox(area))
    }
}

async fn scaled(
    file: &File,
    part: Option<Rect>,
) -> Result<(HtmlCanvasElement, Rect, Pixels), JsValue> {
    let whole: ImageBitmap = window().create_image_bitmap_with_blob(file)?.await?.unchecked_into();
    let frame = Rect::new(0.0, 0.0, whole.width().into(), whole.height().into());
    let part = part
        .map(|part| part.intersect(frame).round())
        .filter(|part| part.area() > 0.0)
        .unwrap_or(frame);
    let [width, height] = working_size(part.width(), part.height());

    let options = ImageBitmapOptions::new();
    options.set_resize_width(width);
    options.set_resize_height(height);
    options.set_resize_quality(ResizeQuality::Medium);
    let [x, y, wide, high] =
        [part.x0, part.y0, part.width(), part.height()].map(|value| value as i32);
    let scaling = window()
        .create_image_bitmap_with_image_bitmap_and_a_sx_and_a_sy_and_a_sw_and_a_sh_and_a_options(
            &whole, x, y, wide, high, &options,
        )?;
    let small: ImageBitmap = scaling.await?.unchecked_into();
    whole.close();

    let canvas: HtmlCanvasElement = document().create_element("canvas")?.unchecked_into();
    canvas.set_width(width);
    canvas.set_height(height);
    let context: CanvasRenderingContext2d =
        canvas.get_context("2d")?.ok_or(JsValue::NULL)?.unchecked_into();
    let [wide, high] = [width, height].map(f64::from);
    context.set_fill_style_str("white");
    context.fill_rect(0.0, 0.0, wide, high);
    context.draw_image_with_image_bitmap_and_dw_and_dh(&small, 0.0, 0.0, wide, high)?;

    let rgba = context.get_image_data(0.0, 0.0, wide, high)?.data().0;
    Ok((canvas, part, Pixels { width: width as usize, height: height as usize, rgba }))
}
