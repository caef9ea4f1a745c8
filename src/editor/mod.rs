//! The open document and everything that can be done to it, with no browser in sight.
//!
//! Every change is one [`Action`] through [`Editor::update`].

mod action;
mod comte_gestures;
pub mod course;
mod cursor;
mod document;
mod drafts;
mod edits;
pub mod examples;
mod export;
pub mod gallery;
mod gauss;
mod gauss_gestures;
mod gauss_offers;
mod history;
mod jobs;
pub mod lab;
mod link_gestures;
mod memo;
mod offers;
mod opening;
mod painting;
mod playback;
mod proofs;
mod reidemeister;
mod scenes;
mod sharing;
mod timeline;
mod viewport;
mod workspace;

pub(crate) use crate::notation::palette::{Palette, PaletteText};
pub use action::{Action, GraphEdit, LinkEdit, Pane, Part, Pointer, Transport, ViewChange};
pub use cursor::Key;
pub use document::Document;
pub use drafts::{Choice, Draft};
pub use export::Exhibit;
pub use gauss::GaussAction;
pub use jobs::{Job, Values};
pub use offers::Offers;
pub use painting::{Paint, Painting};
pub use reidemeister::{Errand, LinkTool, LinkTools};
pub use timeline::Timeline;
pub use workspace::Workspace;

pub(crate) use crate::notation::document::Bond;

use std::rc::Rc;

use crate::drawing::graph::GraphLight;
use crate::graph::ArrowId;
use crate::notation::Reading;
use comte_gestures::ComteGesture;
use history::{Burst, History};
use link_gestures::LinkGesture;
use viewport::Viewport;

/// What the line under the canvases says. Names stand between `$` signs, except in a refusal
/// and in what was assumed, which may quote the user.
#[derive(Clone, Debug, PartialEq)]
pub enum Notice {
    Hint(String),
    /// Something that may have changed the invariants.
    Edit(String),
    Refusal(String),
    /// What was assumed in reading a code, and its mirror image if that fits the code as well.
    Assumed(String, Option<Rc<Reading>>),
}

/// What undo brings back.
#[derive(Clone, Default, PartialEq)]
struct State {
    document: Document,
    timeline: Timeline,
}

pub struct Editor {
    state: State,
    history: History<State>,
    /// `None` leaves the line to the caption of the move on the timeline.
    notice: Option<Notice>,
    selection: Option<Part>,
    hover: Option<Part>,
    lit: Vec<ArrowId>,
    /// What the lab has lit.
    image: GraphLight,
    palette: Palette,
    painting: Option<Rc<Painting>>,
    /// Goes up with every change that is not a move.
    edits: u64,
    preview: Option<drafts::Prospect>,
    draft: Option<Draft>,
    link_tools: LinkTools,
    link_gesture: LinkGesture,
    comte_gesture: ComteGesture,
    gauss: gauss::GaussView,
    viewports: [Viewport; 3],
    playback: playback::Playback,
    untangler: Option<proofs::Untangler>,
    /// The J of the R3(b) moves that are offered.
    shift: i64,
    /// The document as it was when its flow was last switched off.
    with_flow: Option<Document>,
    reduced_motion: bool,
    is_examined: bool,
    /// Where the keyboard is on a canvas.
    cursor_stop: Option<(Pane, usize)>,
    /// Whether what was last opened is a graph without a diagram, which deserves the most room.
    leads_with_graph: bool,
    cache: scenes::Cache,
}

impl Editor {
    pub fn new(document: Document, notice: Notice) -> Self {
        let mut editor = Self {
            leads_with_graph: document.is_graph_alone(),
            state: State { document, timeline: Timeline::default() },
            history: History::default(),
            notice: Some(notice),
            selection: None,
            hover: None,
            lit: Vec::new(),
            image: GraphLight::default(),
            palette: Palette::default(),
            painting: None,
            edits: 0,
            preview: None,
            link_gesture: LinkGesture::default(),
            comte_gesture: ComteGesture::default(),
            gauss: Default::default(),
            viewports: Default::default(),
            playback: playback::Playback::default(),
            untangler: None,
            draft: None,
            link_tools: LinkTools::default(),
            shift: 1,
            with_flow: None,
            reduced_motion: false,
            is_examined: false,
            cursor_stop: None,
            cache: scenes::Cache::default(),
        };
        Pane::ALL.into_iter().for_each(|pane| editor.fit(pane));
        editor
    }

    pub fn update(&mut self, action: Action) {
        if self.is_examined && action.does_the_students_work() {
            return self.hint("In an exercise, that is yours to do.");
        }
        if action.needs_a_still_picture() {
            self.finish_entry();
        }
        if action.needs_a_still_picture()
            || matches!(action, Action::Transport(transport) if !matches!(transport, Transport::SetSpeed(_)))
        {
            self.untangler = None;
        }
        match action {
            Action::Open(document, notice) => self.open(document, notice),
            Action::Undo if self.draft.is_some() => self.draft = None,
            Action::Undo => self.time_travel(History::undo, "Undone."),
            Action::Redo => self.time_travel(History::redo, "Redone."),
            Action::EditLink(edit) => self.edit_link(edit, None),
            Action::EditGraph(edit) => self.edit_graph(edit),
            Action::Rejoin => self.rejoin(),
            Action::MirrorAndReverse => self.mirror_and_reverse(),
            Action::Tidy(pane) => self.tidy_in(pane, None),
            Action::Prove(proof) => self.take_proof(&proof),
            Action::Untangle => self.start_untangling(),
            Action::Delete => self.delete_selection(),
            Action::Play(choice) => self.play(&choice),
            Action::Preview(choice) => self.set_preview(choice),
            Action::Draft(growth) => self.set_draft(growth),
            Action::Reidemeister(request) => self.grant(&request, self.pen()),
            Action::Demonstrate(document, request) => {
                self.open(document, Notice::Hint(String::new()));
                self.grant(&request, gallery::PEN);
                Pane::ALL.into_iter().for_each(|pane| self.fit(pane));
            }
            Action::Tool(tool) => self.use_tool(tool),
            Action::Gauss(action) => self.act_on_gauss(action),
            Action::SetShift(shift) => self.shift = shift,
            Action::Transport(transport) => self.transport(transport),
            Action::Tick(seconds) => self.tick(seconds),
            Action::Pointer(pane, pointer) => self.point(pane, pointer),
            Action::Key(pane, key) => self.press_key(pane, key),
            Action::Begin(workspace, notice) => self.begin(&workspace, notice),
            Action::View(pane, change) => self.change_view(pane, change),
            Action::Hover(part) => self.hover = part,
            Action::Light(arrows) => self.lit = arrows,
            Action::LightImage(image) => self.image = image,
            Action::ColorBy(palette) => self.choose_palette(palette),
            Action::Paint(paint) => self.paint(paint),
            Action::Escape => self.escape(),
            Action::Notify(notice) => self.notice = Some(notice),
            Action::ReduceMotion(reduced) => self.reduced_motion = reduced,
        }
        self.carry_colors();
        self.frame_gauss();
    }

    pub fn document(&self) -> &Document {
        &self.state.document
    }

    pub fn timeline(&self) -> &Timeline {
        &self.state.timeline
    }

    pub fn notice(&self) -> Option<&Notice> {
        self.notice.as_ref()
    }

    pub fn selection(&self) -> Option<Part> {
        self.selection
    }

    pub fn edits(&self) -> u64 {
        self.edits
    }

    pub fn leads_with_graph(&self) -> bool {
        self.leads_with_graph && self.document().is_graph_alone()
    }

    /// Whether the pointer is in the middle of something.
    pub fn is_busy(&self) -> bool {
        !self.link_gesture.is_idle()
            || !self.comte_gesture.is_idle()
            || self.gauss.gesture != Default::default()
    }

    pub fn can_undo(&self) -> bool {
        self.history.can_undo()
    }

    pub fn can_redo(&self) -> bool {
        self.history.can_redo()
    }

    /// Whether [`Action::Tick`] would change anything.
    pub fn is_animating(&self) -> bool {
        self.is_playing() || self.viewports.iter().any(Viewport::is_gliding)
    }

    fn point(&mut self, pane: Pane, pointer: Pointer) {
        // In an exercise the diagram can be pointed at and colored, and no more.
        match (pane, pointer) {
            (Pane::Comte, _) => self.point_at_comte(pointer),
            (Pane::Link, Pointer::Down { at, is_finger }) if self.is_examined => {
                self.daub(self.link_part_under(at, is_finger));
            }
            (Pane::Gauss, Pointer::Down { .. }) if self.is_examined => {}
            (Pane::Link, _) => self.point_at_link(pointer),
            (Pane::Gauss, _) => self.point_at_gauss(pointer),
        }
    }

    fn open(&mut self, document: Document, notice: Notice) {
        self.leads_with_graph = document.is_graph_alone();
        (self.painting, self.edits) = (None, self.edits + 1);
        self.commit(State { document, timeline: Timeline::default() }, None);
        self.forget_parts();
        self.cancel_gestures();
        self.notice = Some(notice);
        Pane::ALL.into_iter().for_each(|pane| self.fit(pane));
    }

    /// Makes a change that can be undone. Changes in one burst are undone together.
    fn commit(&mut self, state: State, burst: Option<Burst>) {
        if state != self.state {
            // A move of the diagram replaces a comte that was edited by hand.
            let rejoins = self.document().bond == Bond::Detached && state.document.link().is_some();
            self.edits += u64::from(rejoins);
            self.history.record(std::mem::replace(&mut self.state, state), burst);
            (self.preview, self.draft) = (None, None);
        }
    }

    /// As [`Self::commit`], for a change that leaves the timeline's moves valid.
    fn rearrange(&mut self, document: Document, burst: Option<Burst>) {
        self.commit(State { document, timeline: self.state.timeline.clone() }, burst);
    }

    fn time_travel(&mut self, travel: fn(&mut History<State>, &mut State) -> bool, message: &str) {
        if travel(&mut self.history, &mut self.state) {
            self.edits += 1;
            self.forget_parts();
            self.cancel_gestures();
            self.notice = Some(Notice::Hint(message.into()));
            Pane::ALL.into_iter().for_each(|pane| self.keep_in_view(pane));
        }
    }

    fn escape(&mut self) {
        self.untangler = None;
        if !self.is_busy() && self.selection.is_none() {
            self.painting = None;
            self.edit_link(LinkEdit::DiscardSketch, None);
        }
        if self.draft.take().is_none() {
            self.forget_parts();
        }
        self.cancel_gestures();
    }

    /// Parts are known by their indices, which do not outlive a change.
    fn forget_parts(&mut self) {
        (self.selection, self.hover, self.preview, self.draft) = (None, None, None, None);
        (self.link_tools.picked, self.link_tools.errand, self.link_tools.marked) =
            (None, None, None);
        self.lit.clear();
        (self.gauss.picked, self.gauss.marked, self.gauss.gesture) = Default::default();
        self.comte_gesture.forget_vertices();
    }

    fn cancel_gestures(&mut self) {
        self.let_go_of_strand();
        (self.link_gesture, self.comte_gesture, self.gauss.gesture) = Default::default();
        self.history.end_burst();
    }

    fn hint(&mut self, text: impl Into<String>) {
        self.notice = Some(Notice::Hint(text.into()));
    }

    /// Words to add to a hint, if going on to this timeline loses moves.
    fn loss_of_moves(&self, next: &Timeline) -> &'static str {
        if next.length() < self.timeline().length() {
            " Some moves have left the timeline; undo brings them back."
        } else {
            ""
        }
    }

    fn forget_refusal(&mut self) {
        self.notice.take_if(|notice| matches!(notice, Notice::Refusal(_)));
    }

    fn refuse(&mut self, text: impl Into<String>) {
        self.notice = Some(Notice::Refusal(text.into()));
    }
}

#[cfg(test)]
mod tests;
#[cfg(test)]
mod tests_of_careless_use;
#[cfg(test)]
mod tests_of_files;
#[cfg(test)]
mod tests_of_links;
#[cfg(test)]
mod tests_of_painting;
#[cfg(test)]
mod tests_of_virtual_links;
