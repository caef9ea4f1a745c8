//! Whether two racks are the same but for the names of their elements.

use super::{Color, Rack};

/// How many products may be looked at.
const MOST_STEPS: usize = 5_000_000;

/// `None` if the search was cut short.
pub(crate) fn are_isomorphic(from: &Rack, to: &Rack) -> Option<bool> {
    if from.size() != to.size() {
        return Some(false);
    }
    let size = from.size();
    let (images, is_taken) = (vec![None; size], vec![false; size]);
    Search { from, to, images, is_taken, mapped: Vec::new(), steps: 0 }.extend()
}

/// A one-to-one map on a subrack, which grows by one generator at a time.
struct Search<'a> {
    from: &'a Rack,
    to: &'a Rack,
    images: Vec<Option<Color>>,
    is_taken: Vec<bool>,
    /// Each element that has an image, with it.
    mapped: Vec<(Color, Color)>,
    steps: usize,
}

impl Search<'_> {
    fn extend(&mut self) -> Option<bool> {
        let Some(next) = self.images.iter().position(Option::is_none) else { return Some(true) };
        let before = self.mapped.len();
        for image in 0..self.images.len() {
            if self.assign(next as Color, image as Color) && self.close(before) && self.extend()? {
                return Some(true);
            }
            if self.steps > MOST_STEPS {
                return None;
            }
            for (element, image) in self.mapped.drain(before..) {
                self.images[usize::from(element)] = None;
                self.is_taken[usize::from(image)] = false;
            }
        }
        Some(false)
    }

    /// Says whether that agrees with the map so far.
    fn assign(&mut self, element: Color, image: Color) -> bool {
        self.steps += 1;
        if let Some(known) = self.images[usize::from(element)] {
            return known == image;
        } else if std::mem::replace(&mut self.is_taken[usize::from(image)], true) {
            return false;
        }
        self.images[usize::from(element)] = Some(image);
        self.mapped.push((element, image));
        true
    }

    /// Maps every product that involves an element from this one on.
    fn close(&mut self, mut newest: usize) -> bool {
        while let Some(&(x, image_of_x)) = self.mapped.get(newest) {
            for other in 0..=newest {
                let (y, image_of_y) = self.mapped[other];
                if !self.assign(self.from.act(x, y), self.to.act(image_of_x, image_of_y))
                    || !self.assign(self.from.act(y, x), self.to.act(image_of_y, image_of_x))
                {
                    return false;
                }
            }
            newest += 1;
        }
        true
    }
}
