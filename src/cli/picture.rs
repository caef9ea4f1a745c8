//! A PNG or a JPEG as input.

use std::io::Cursor;

use image::imageops::FilterType;
use image::{DynamicImage, ImageDecoder, ImageReader, ImageResult};

use crate::drawing::tracing::{BadPicture, Pixels, check_file, working_size};
use crate::notation::{self, Format, Subject};

const MOST_DOUBTS_TOLD: usize = 4;

#[derive(Debug, thiserror::Error)]
pub(super) enum NotTraced {
    #[error(transparent)]
    File(#[from] BadPicture),
    #[error("no knot was found in the picture")]
    NoKnot,
    #[error(
        "the trace is in doubt. The page can show it, and mend it. In pixels from the top left:{0}"
    )]
    Doubtful(String),
}

pub(super) fn is_picture(bytes: &[u8]) -> bool {
    bytes.starts_with(b"\x89PNG") || bytes.starts_with(b"\xff\xd8\xff")
}

/// The diagram's signed Gauss code, and whether arrowheads gave its orientation.
pub(super) fn trace(bytes: &[u8]) -> Result<(String, bool), NotTraced> {
    check_file(bytes)?;
    let image = decoded(bytes).map_err(|_| BadPicture::Damaged)?;
    let [width, height] = working_size(image.width().into(), image.height().into());
    let mut rgba = image.resize_exact(width, height, FilterType::Triangle).into_rgba8().into_raw();
    rgba.chunks_exact_mut(4).for_each(put_on_white);

    let trace =
        Pixels { width: width as usize, height: height as usize, rgba }.contrast().ink().trace();
    if !trace.has_a_knot() {
        return Err(NotTraced::NoKnot);
    }
    if !trace.doubts.is_empty() {
        let scale = f64::from(image.width()) / f64::from(width);
        let told = trace.doubts.iter().take(MOST_DOUBTS_TOLD).map(|&(place, why)| {
            let place = trace.placing.inverse() * place;
            format!("\n  at ({:.0}, {:.0}), {why}", place.x * scale, place.y * scale)
        });
        return Err(NotTraced::Doubtful(told.collect()));
    }

    let subject =
        Subject { graph: &trace.document.graph, link: Some(trace.document.diagram.gauss()) };
    let code = notation::write(Format::SignedGauss, subject).map_err(|_| NotTraced::NoKnot)?;
    Ok((code.text, trace.is_oriented))
}

/// A camera notes which way is up, and may note a mirroring, which would change the knot.
fn decoded(bytes: &[u8]) -> ImageResult<DynamicImage> {
    let mut decoder = ImageReader::new(Cursor::new(bytes)).with_guessed_format()?.into_decoder()?;
    let orientation = decoder.orientation()?;
    let mut image = DynamicImage::from_decoder(decoder)?;
    image.apply_orientation(orientation);
    Ok(image)
}

fn put_on_white(pixel: &mut [u8]) {
    let opacity = u16::from(pixel[3]);
    for value in pixel {
        *value = 255 - (u16::from(255 - *value) * opacity / 255) as u8;
    }
}
