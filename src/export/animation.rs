//! An animation as a strip, as overlays, or as an SVG that plays.

use super::{PictureError, svg, tikz};
use crate::drawing::storyboard::{self, Animated};
use crate::graph::Graph;
use crate::notation::Written;

/// The most vertices and arrows in all of an animation's graphs together.
const MAX_ITEMS: usize = 5000;
const FRAMES_PER_STEP: f64 = 24.0;
const SECONDS_PER_STEP: f64 = 2.0;

#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
pub(crate) enum ProofPicture {
    /// A strip of figures
    Svg,
    /// A strip of figures, for LaTeX
    Tikz,
    /// An SVG that plays the moves over and over
    Animation,
    /// Overlays for a frame of Beamer, two for each move
    Beamer,
}

/// With the graph that each step leads to.
pub(crate) fn check_size<'a>(graphs: impl Iterator<Item = &'a Graph>) -> Result<(), PictureError> {
    let items: usize = graphs.map(|graph| graph.names().len() + graph.arrows().len()).sum();
    if items > MAX_ITEMS { Err(PictureError::ProofTooLarge) } else { Ok(()) }
}

impl ProofPicture {
    pub fn write(self, animated: &dyn Animated) -> Result<Written, PictureError> {
        let plain = |text| Written { text, notes: Vec::new() };
        let frame = |time| storyboard::frame(animated, time);
        match self {
            Self::Svg => svg::write(&storyboard::strip(animated)).map(plain),
            Self::Tikz => tikz::write_overlays(&[storyboard::strip(animated)], tikz::COLUMN),
            Self::Beamer => {
                let stops = animated.stops();
                let mut frames = vec![frame(0.0)];
                for pair in stops.windows(2) {
                    let end_of_step = Some(pair[1].ceil() - 1.0).filter(|&end| end > pair[0]);
                    frames.extend(end_of_step.into_iter().chain([pair[1]]).map(frame));
                }
                tikz::write_overlays(&frames, tikz::SLIDE)
            }
            Self::Animation => {
                let times = storyboard::times(animated, FRAMES_PER_STEP);
                let frames = Vec::from_iter(times.into_iter().map(|(time, _)| frame(time)));
                svg::write_film(&frames, SECONDS_PER_STEP / FRAMES_PER_STEP).map(plain)
            }
        }
    }
}
