//! A tool for each canvas, and one for the keyboard.
//!
//! A tool keeps the gesture in progress. It looks at the `Context`, changes nothing but itself, and
//! answers each input with the actions that the input comes to.

pub mod comte;
mod gauss;
mod keyboard;
pub mod link;

#[derive(Default)]
pub struct Tools {
    pub link: link::LinkTool,
    pub comte: comte::ComteTool,
    pub gauss: gauss::GaussTool,
    pub keyboard: keyboard::KeyboardTool,
}

impl Tools {
    /// Whether the pointer is in the middle of something.
    pub fn is_busy(&self) -> bool {
        self.link.is_busy() || self.comte.is_busy() || self.gauss.is_busy()
    }

    pub fn forget_parts(&mut self) {
        self.link.forget_parts();
        self.comte.forget_parts();
        self.gauss.forget_parts();
    }

    pub fn drop_gestures(&mut self) {
        self.link.drop_gesture();
        self.comte.drop_gesture();
        self.gauss.drop_gesture();
    }
}
