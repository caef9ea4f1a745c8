//! A proof as pictures.

use super::{PictureError, svg, tikz};
use crate::drawing::graph::{Places, Storyboard};
use crate::moves::Proof;
use crate::notation::Written;

/// The most vertices and arrows in all of a proof's graphs together.
const MAX_ITEMS: usize = 5000;
const FRAMES_PER_STEP: u32 = 24;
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

impl ProofPicture {
    pub fn write(self, proof: &Proof, places: &Places) -> Result<Written, PictureError> {
        let graphs = [&proof.start].into_iter().chain(proof.steps.iter().map(|step| step.after()));
        if graphs.map(|graph| graph.names().len() + graph.arrows().len()).sum::<usize>() > MAX_ITEMS
        {
            return Err(PictureError::ProofTooLarge);
        }
        let (board, plain) =
            (Storyboard::new(proof, places), |text| Written { text, notes: Vec::new() });
        let count = f64::from(FRAMES_PER_STEP);
        match self {
            Self::Svg => svg::write(&board.strip()).map(plain),
            Self::Tikz => tikz::write_overlays(&[board.strip()], tikz::COLUMN),
            Self::Beamer => tikz::write_overlays(&board.frames(&[0.16, 1.0]), tikz::SLIDE),
            Self::Animation => {
                let times: Vec<f64> = (1..=FRAMES_PER_STEP).map(|k| f64::from(k) / count).collect();
                svg::write_film(&board.frames(&times), SECONDS_PER_STEP / count).map(plain)
            }
        }
    }
}
