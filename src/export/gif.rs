//! Frames of pixels as an animated GIF, which plays in any program for slides.
//!
//! Every pixel is an ink on white paper or on a light, so one palette of those serves all frames.
//! A frame holds only the pixels that have changed.

use std::borrow::Cow;

use gif::{DisposalMethod, Encoder, EncodingError, Frame, Repeat};
use rustc_hash::FxHashMap;

use super::color;
use crate::drawing::scene::{ARC_COLORS, Ink};

const UNCHANGED: u8 = 255;

pub(crate) struct Gif {
    encoder: Encoder<Vec<u8>>,
    size: [u16; 2],
    palette: Vec<[u8; 3]>,
    nearest: FxHashMap<[u8; 3], u8>,
    shown: Vec<u8>,
}

fn palette() -> Vec<[u8; 3]> {
    let mut palette = vec![[255; 3]];
    let mut blend = |ink: Ink, ground: Ink, levels: u32| {
        let channels = |ink| [16, 8, 0].map(|shift| color(ink) >> shift & 0xff);
        let (ink, ground) = (channels(ink), channels(ground));
        for level in 1..=levels {
            let mix = |k: usize| (ink[k] * level + ground[k] * (levels - level)) / levels;
            palette.push([0, 1, 2].map(|k| mix(k) as u8));
        }
    };
    for ink in (0..ARC_COLORS).map(Ink::Arc).chain([Ink::Line]) {
        blend(ink, Ink::Paper, 16);
        blend(ink, Ink::Glow, 5);
    }
    for (ink, levels) in [(Ink::Glow, 10), (Ink::Witness, 10), (Ink::Black, 24), (Ink::Alarm, 8)] {
        blend(ink, Ink::Paper, levels);
    }
    blend(Ink::Line, Ink::Witness, 5);
    palette
}

impl Gif {
    pub fn new(size: [u16; 2]) -> Result<Self, EncodingError> {
        let palette = palette();
        let mut table = palette.concat();
        table.resize(3 * 256, 0);
        let mut encoder = Encoder::new(Vec::new(), size[0], size[1], &table)?;
        encoder.set_repeat(Repeat::Infinite)?;

        let shown = vec![UNCHANGED; usize::from(size[0]) * usize::from(size[1])];
        Ok(Self { encoder, size, palette, nearest: FxHashMap::default(), shown })
    }

    /// `pixels` are opaque RGBA, row by row.
    pub fn add(&mut self, pixels: &[u8], hundredths: u16) -> Result<(), EncodingError> {
        let mut changes = Vec::with_capacity(self.shown.len());
        let mut last = ([255; 3], 0);
        for (pixel, shown) in pixels.chunks_exact(4).zip(&mut self.shown) {
            let pixel = [pixel[0], pixel[1], pixel[2]];
            if pixel != last.0 {
                let index =
                    self.nearest.entry(pixel).or_insert_with(|| nearest(&self.palette, pixel));
                last = (pixel, *index);
            }
            changes.push(if std::mem::replace(shown, last.1) == last.1 {
                UNCHANGED
            } else {
                last.1
            });
        }
        self.encoder.write_frame(&Frame {
            width: self.size[0],
            height: self.size[1],
            delay: hundredths,
            dispose: DisposalMethod::Keep,
            transparent: Some(UNCHANGED),
            buffer: Cow::Owned(changes),
            ..Frame::default()
        })
    }

    pub fn finish(self) -> Result<Vec<u8>, EncodingError> {
        self.encoder.into_inner()
    }
}

fn nearest(palette: &[[u8; 3]], pixel: [u8; 3]) -> u8 {
    let distance = |color: &[u8; 3]| -> u32 {
        color.iter().zip(pixel).map(|(a, b)| u32::from(a.abs_diff(b)).pow(2)).sum()
    };
    palette.iter().zip(0..).min_by_key(|(color, _)| distance(color)).map_or(0, |(_, index)| index)
}
