//! The diagram as string, which has thickness and stiffness.
//!
//! The string's points are its *beads*. In one step they move a few pixels, and the new curves are
//! proposed to the exact test, like any others. Only *warm* beads move. The hand warms the strand
//! that it holds, and a warm bead warms whatever it presses on, so the far parts stay as they are.
//!
//! | File | Holds |
//! |---|---|
//! | `beads` | All points in one list, and keeping them evenly spaced |
//! | `warmth` | Which beads may move |
//! | `contacts` | Which beads and crossings are too near each other |
//! | `motion` | How far each bead moves for that, and to get smooth |
//! | `relaxation` | The steps, each through the exact test |
//! | `bight` | The stretch in the hand, which alone may make moves |
//! | `kinks` | The twist that adds a kink, and the push that undoes one |
//! | `pull` | A pull from the first touch until the string rests |
//!
//! Lengths are in the string's `unit`, which is about a pixel.

mod beads;
mod bight;
mod contacts;
mod kinks;
mod motion;
mod pull;
mod relaxation;
mod warmth;

pub use pull::Pull;
pub use relaxation::Relaxation;
