//! What the editor is working on, and where that is kept: a document, a lesson or an exercise.

use std::collections::BTreeSet;
use std::rc::Rc;

use super::address::{self, Request};
use super::storage::Slot;
use crate::editor::course::{Exercise, Lesson};
use crate::editor::examples::EXAMPLES;
use crate::editor::{Action, Document, Editor, Notice, Palette, Workspace};

#[derive(Clone, PartialEq)]
pub enum Guide {
    Lesson(Rc<Lesson>, usize),
    /// As it was opened, and the seed if it was made from one.
    Exercise(Rc<Workspace>, Option<u32>),
}

pub enum Change {
    /// Opens the document with this key.
    Switch(String),
    /// Begins a new document, and keeps the open one.
    Fresh,
    Rename(String),
    Guide(Option<Guide>),
    Request(Request),
}

#[derive(Default)]
pub struct Session {
    pub slot: Slot,
    pub guide: Option<Guide>,
    /// The panel's hidden sections, while a link or a guide chooses them.
    pub hidden: Option<BTreeSet<String>>,
    pub shows_lab: bool,
    /// The user's own work, while a guide has the canvases.
    aside: Option<Workspace>,
    /// What the address holds of an exercise.
    noted: Option<Workspace>,
}

fn hint(words: &str) -> Notice {
    Notice::Hint(words.into())
}

impl Session {
    /// On the last work, or else on the trefoil.
    pub fn start(palette: Palette) -> (Self, Editor) {
        let trefoil =
            |notice| (Slot::unsaved(&EXAMPLES[0].document(), ""), EXAMPLES[0].document(), notice);
        let (slot, document, notice) = match Slot::last_key()
            .filter(|_| !address::is_embedded())
            .map(|key| Slot::open(&key))
        {
            None => trefoil(hint(EXAMPLES[0].remark)),
            Some(Ok((slot, document))) => {
                (slot, document, hint("This is your work as you left it."))
            }
            Some(Err(cause)) => trefoil(Notice::Refusal(format!(
                "Your last work cannot be opened: {cause}. It is kept in Documents."
            ))),
        };
        let mut editor = Editor::new(document, notice);
        editor.update(Action::ColorBy(palette));
        (Self { slot, ..Self::default() }, editor)
    }

    pub fn exercise(&self) -> Option<&Rc<Exercise>> {
        if let Some(Guide::Exercise(start, _)) = &self.guide {
            start.exercise.as_ref()
        } else {
            None
        }
    }

    pub fn workspace(&self, editor: &Editor) -> Workspace {
        let title = if let Some(Guide::Exercise(start, _)) = &self.guide {
            &start.title
        } else {
            &self.slot.title
        };
        Workspace { title: title.clone(), exercise: self.exercise().cloned(), ..editor.workspace() }
    }

    pub fn change(&mut self, change: Change, editor: &mut Editor) {
        let refusal = |cause| Action::Notify(Notice::Refusal(format!("Not opened: {cause}.")));
        match change {
            Change::Rename(title) => self.slot.title = title.trim().into(),
            Change::Guide(guide) => self.follow(guide, editor),
            Change::Fresh => {
                self.begin(Workspace::default(), hint("This is a new document."), editor)
            }
            Change::Switch(key) => match Slot::open(&key) {
                Err(cause) => editor.update(refusal(cause)),
                Ok((slot, document)) => {
                    self.begin(
                        document.into(),
                        hint("This is the document as you left it."),
                        editor,
                    );
                    self.slot = slot;
                    address::replace(None);
                }
            },
            Change::Request(Request::Shared(Err(cause))) => editor.update(refusal(cause)),
            Change::Request(Request::Shared(Ok(shared))) if shared.exercise.is_some() => {
                self.follow(Some(Guide::Exercise(shared.into(), None)), editor);
            }
            Change::Request(Request::Shared(Ok(shared))) => {
                let words = if address::is_embedded() {
                    ""
                } else {
                    "Opened from a link. Your own work is kept in Documents."
                };
                self.begin(*shared, hint(words), editor);
            }
            Change::Request(Request::Code(code)) => {
                let action = Editor::opening_text(&code);
                if !matches!(action, Action::Notify(_)) {
                    self.leave_guide(editor);
                    editor.update(action);
                    self.slot = Slot::unsaved(editor.document(), "");
                } else {
                    editor.update(action);
                }
            }
        }
    }

    /// A document that has a name is never replaced by another: that one gets a key of its own.
    pub fn act(&mut self, action: Action, editor: &mut Editor) {
        let replaces = matches!(action, Action::Open(..) | Action::Demonstrate(..));
        if replaces && self.exercise().is_some() {
            self.follow(None, editor);
        }
        let (before, edits) = (editor.document().clone(), editor.edits());
        let may_replace = replaces || matches!(action, Action::Prove(_));
        editor.update(action);
        if may_replace
            && editor.edits() != edits
            && self.guide.is_none()
            && !self.slot.title.is_empty()
        {
            self.slot = Slot::unsaved(&before, "");
        }
    }

    fn begin(&mut self, workspace: Workspace, notice: Notice, editor: &mut Editor) {
        self.leave_guide(editor);
        (self.slot, self.hidden) =
            (Slot::unsaved(&workspace.document, &workspace.title), workspace.hidden.clone());
        editor.update(Action::Begin(workspace.into(), notice));
    }

    /// Empty outside a lesson.
    pub fn lesson_title(&self) -> &str {
        if let Some(Guide::Lesson(lesson, _)) = &self.guide { &lesson.title } else { "" }
    }

    fn leave_guide(&mut self, editor: &mut Editor) {
        (self.guide, self.noted) = (None, None);
        if let Some(own) = self.aside.take() {
            (self.hidden, self.shows_lab) = (None, false);
            editor.update(Action::Begin(own.into(), hint("This is your own work again.")));
        }
    }

    fn follow(&mut self, guide: Option<Guide>, editor: &mut Editor) {
        let workspace = match &guide {
            None => {
                address::replace(None);
                return self.leave_guide(editor);
            }
            Some(Guide::Exercise(start, _)) => Some((**start).clone()),
            Some(Guide::Lesson(lesson, index)) => {
                address::replace(None);
                let (step, is_first) = (&lesson.steps[*index], *index == 0);
                let document = step.document().or_else(|| is_first.then(Document::default));
                document
                    .map(|document| Workspace { palette: step.palette.clone(), ..document.into() })
            }
        };
        self.aside.get_or_insert_with(|| editor.workspace());
        let step = if let Some(Guide::Lesson(lesson, index)) = &guide {
            Some(&lesson.steps[*index])
        } else {
            None
        };
        self.shows_lab = step.is_some_and(|step| step.shows_lab);
        match (workspace, step.and_then(|step| step.palette.clone())) {
            (Some(workspace), _) => {
                let needs_colors = workspace.palette.is_some() && step.is_some();
                let hidden = if needs_colors {
                    &["alexander", "multivariable", "linking", "diagram", "quandle"][..]
                } else {
                    &["diagram", "quandle"]
                };
                self.hidden = Some(hidden.iter().map(|&key| key.into()).collect());
                editor.update(Action::Begin(workspace.into(), hint("")));
            }
            (None, palette) => {
                palette.into_iter().for_each(|palette| editor.update(Action::ColorBy(palette)))
            }
        }
        (self.guide, self.noted) = (guide, Some(editor.workspace()));
    }

    /// Work on an exercise is kept in the address, and so outlives a reload. A lesson's is not kept.
    pub fn save(&mut self, editor: &mut Editor) {
        match &self.guide {
            Some(Guide::Exercise(start, _)) if !start.is_solution && !editor.is_animating() => {
                let before = self.noted.replace(editor.workspace());
                if before != self.noted {
                    address::replace(Some(&self.workspace(editor)));
                }
            }
            None if !self.slot.is_settled(editor.document()) && !address::is_embedded() => {
                // A reload must not open the address over the work that has been done since.
                address::replace(None);
                if let Some(words) = self.slot.save(editor.document()) {
                    editor.update(Action::Notify(Notice::Refusal(words.into())));
                }
            }
            _ => {}
        }
    }
}
