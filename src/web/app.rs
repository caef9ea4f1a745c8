//! The root component: it owns the editor, and ties it to the browser.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use gloo::events::EventListener;
use gloo::render::{AnimationFrame, request_animation_frame};
use gloo::timers::callback::Timeout;
use gloo::utils::{body, document, window};
use wasm_bindgen::JsCast;
use yew::prelude::*;

use super::dialogs::{Dialog, Dialogs};
use super::intake::{self, Rejected};
use super::lab::Lab;
use super::painter::Theme;
use super::panel::{HidesValues, Panel, Subject};
use super::panes::ComteView;
use super::preferences::Preferences;
use super::session::{Change, Session};
use super::terms::Definitions;
use super::{address, api, crash, events, footer, guide, header, panes};
use crate::drawing::link::Diagram;
use crate::editor::{Action, Bond, Editor, Exhibit, Notice, Pointer, Transport, Workspace};
use crate::graph::Graph;

/// A longer gap between frames means that the tab was hidden, and nothing should be skipped.
const LONGEST_FRAME: f64 = 0.1;

pub enum Message {
    Act(Action),
    Change(Change),
    /// Saves, and draws the page again.
    Refresh,
    Frame(f64),
    Show(Option<Dialog>),
    /// Text to open, or why a file gave none.
    Take(Result<String, String>),
    SwitchView(ComteView),
    Share(Rc<Workspace>),
    SetMode(Mode),
    TogglePanning,
    ToggleLab,
    ToggleMore,
    ToggleSection(&'static str),
    RestyleCanvases,
    Print,
    AddressChanged,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Mode {
    Working,
    Presenting,
    Embedded,
}

/// What the parts of the page are drawn from.
pub struct Page<'a> {
    pub editor: &'a Editor,
    pub theme: &'a Rc<Theme>,
    pub send: Callback<Message>,
    pub act: Callback<Action>,
}

impl Page<'_> {
    /// A handler that does the same whatever the event.
    pub fn on<E: 'static>(&self, action: Action) -> Callback<E> {
        self.act.reform(move |_| action.clone())
    }
}

pub struct App {
    editor: Rc<RefCell<Editor>>,
    session: Session,
    mode: Rc<Cell<Mode>>,
    shared: Option<Rc<Workspace>>,
    theme: Rc<Theme>,
    dialog: Option<Dialog>,
    exhibit: Option<Rc<Exhibit>>,
    rejected: Option<Rejected>,
    view: ComteView,
    is_panning: bool,
    /// The graph that the panel shows.
    assessed: Rc<Graph>,
    is_assessment_due: bool,
    /// The same, but as it was when a pull began.
    steady: Rc<Graph>,
    steady_diagram: Rc<Diagram>,
    preferences: Preferences,
    frame: Option<AnimationFrame>,
    last_frame: Option<f64>,
    send: Callback<Message>,
    act: Callback<Action>,
    _listeners: Vec<EventListener>,
}

impl Component for App {
    type Message = Message;
    type Properties = ();

    fn create(context: &Context<Self>) -> Self {
        let send = context.link().callback(|message| message);
        let preferences = Preferences::load();
        let (session, mut editor) = Session::start(preferences.palette.clone());
        let mode =
            Rc::new(Cell::new(if address::is_embedded() { Mode::Embedded } else { Mode::Working }));
        let mut listeners = events::listen(&send, &mode);
        if let Ok(Some(query)) = window().match_media("(prefers-reduced-motion: reduce)") {
            editor.update(Action::ReduceMotion(query.matches()));
            let (send, watched) = (send.clone(), query.clone());
            let tell =
                move |_: &Event| send.emit(Message::Act(Action::ReduceMotion(watched.matches())));
            listeners.push(EventListener::new(&query, "change", tell));
        }
        let editor = Rc::new(RefCell::new(editor));
        api::install(&editor, send.reform(Message::Act));
        let mut app = Self {
            editor,
            session,
            mode,
            shared: None,
            theme: Rc::new(Theme::current()),
            dialog: None,
            exhibit: None,
            rejected: None,
            view: ComteView::Picture,
            is_panning: false,
            assessed: Rc::default(),
            is_assessment_due: false,
            steady: Rc::default(),
            steady_diagram: Rc::default(),
            preferences,
            frame: None,
            last_frame: None,
            act: send.reform(Message::Act),
            send,
            _listeners: listeners,
        };
        app.set_mode(app.mode.get());
        app.open_address();
        crash::keep(app.editor.borrow().document());
        // A solution that was opened has begun to replay.
        app.send.emit(Message::Refresh);
        app.assessed = Rc::clone(&app.editor.borrow().document().graph);
        app.steady = Rc::clone(&app.assessed);
        app.steady_diagram = Rc::clone(&app.editor.borrow().document().diagram);
        app
    }

    fn update(&mut self, _: &Context<Self>, message: Message) -> bool {
        let is_mid_drag = matches!(message, Message::Act(Action::Pointer(_, Pointer::Move { .. })));
        let is_frequent = is_mid_drag || matches!(message, Message::Frame(_));
        match message {
            Message::Act(Action::ColorBy(palette)) => {
                self.editor.borrow_mut().update(Action::ColorBy(palette.clone()));
                self.prefer(|preferences| preferences.palette = palette);
            }
            Message::ToggleSection(key) => {
                let mut hidden = self.shown_preferences().hidden;
                if !hidden.remove(key) {
                    hidden.insert(key.into());
                }
                match &mut self.session.hidden {
                    Some(borrowed) => *borrowed = hidden,
                    None => self.prefer(|preferences| preferences.hidden = hidden),
                }
            }
            Message::Act(Action::Transport(Transport::StepForward)) if self.reveal_next() => {}
            Message::Act(action) => self.perform(action),
            Message::Change(change) => self.change(change),
            Message::Share(workspace) => {
                (self.dialog, self.shared) = (Some(Dialog::Share), Some(workspace))
            }
            Message::SetMode(mode) => self.set_mode(mode),
            Message::Print => self.theme = Rc::new(self.theme.on_paper()),
            Message::Refresh => {}
            Message::Frame(milliseconds) => {
                let elapsed =
                    self.last_frame.replace(milliseconds).map_or(0.0, |last| milliseconds - last);
                self.frame = None;
                self.editor
                    .borrow_mut()
                    .update(Action::Tick((elapsed / 1000.0).min(LONGEST_FRAME)));
            }
            Message::Show(dialog) => self.show(dialog),
            Message::Take(Ok(text)) if self.take_link(&text) => {}
            Message::Take(text) => match intake::attempt(text) {
                Ok(action) => {
                    self.perform(action);
                    self.show(None);
                }
                Err(rejected) => {
                    (self.dialog, self.rejected) = (Some(Dialog::Open), Some(rejected))
                }
            },
            Message::SwitchView(view) => self.view = view,
            Message::TogglePanning => self.is_panning ^= true,
            Message::ToggleLab => self.session.shows_lab ^= true,
            Message::ToggleMore => self.prefer(|preferences| preferences.shows_more ^= true),
            Message::RestyleCanvases => self.theme = Rc::new(Theme::current()),
            Message::AddressChanged => self.open_address(),
        }
        let mut editor = self.editor.borrow_mut();
        if !(editor.is_busy() && is_frequent) {
            self.session.save(&mut editor);
            crash::keep(editor.document());
        }
        // A frame is about to draw the page anyway.
        if is_mid_drag && self.frame.is_some() {
            return false;
        }
        // A frame of a pull in which a move was made is full, so the panel takes the next one. The
        // move has changed no invariant.
        let (graph, was_due) =
            (&editor.document().graph, std::mem::take(&mut self.is_assessment_due));
        if was_due || !(editor.is_pulling() && editor.is_animating()) {
            self.assessed = Rc::clone(graph);
        } else {
            self.is_assessment_due = !Rc::ptr_eq(&self.assessed, graph);
        }
        if !editor.is_pulling() {
            self.steady = Rc::clone(&self.assessed);
            self.steady_diagram = Rc::clone(&editor.document().diagram);
        }
        if !editor.is_animating() {
            (self.frame, self.last_frame) = (None, None);
        } else if self.frame.is_none() {
            let send = self.send.clone();
            self.frame = Some(request_animation_frame(move |time| send.emit(Message::Frame(time))));
        }
        true
    }

    fn view(&self, _: &Context<Self>) -> Html {
        let editor = self.editor.borrow();
        let page = Page {
            editor: &editor,
            theme: &self.theme,
            send: self.send.clone(),
            act: self.act.clone(),
        };
        let subject = Subject {
            graph: self.assessed.clone(),
            steady: self.steady.clone(),
            diagram: self.steady_diagram.clone(),
            is_detached: editor.document().bond == Bond::Detached,
            edits: editor.edits(),
            send: self.send.clone(),
        };
        html! {
            <>
                { header::view(&page, &self.session, self.mode.get(), self.preferences.shows_more) }
                { guide::view(&page, &self.session) }
                <main class={classes!(editor.leads_with_graph().then_some("graph-first"), self.session.shows_lab.then_some("with-lab"))} data-moving={editor.is_animating().to_string()}>
                    { panes::link(&page, self.is_panning) }
                    { panes::comte(&page, self.view) }
                    if self.session.shows_lab {
                        // A lesson's words assume that the lab starts on its first part.
                        <Lab
                            key={self.session.lesson_title()}
                            graph={editor.document().graph.clone()}
                            places={editor.document().places.clone()}
                            palette={editor.palette().clone()}
                            theme={self.theme.clone()}
                            send={&self.send}
                            act={&self.act}
                        />
                    } else {
                        <ContextProvider<HidesValues> context={HidesValues(self.mode.get() == Mode::Presenting)}>
                            <Panel {subject} preferences={self.shown_preferences()} focus={editor.arrow_in_focus()} />
                        </ContextProvider<HidesValues>>
                    }
                </main>
                { footer::view(&page) }
                <Definitions />
                <Dialogs
                    open={self.dialog}
                    palette={editor.palette().clone()}
                    exhibit={self.exhibit.clone()}
                    document={self.dialog.map(|_| editor.document().clone())}
                    shared={self.shared.clone()}
                    slot={(AttrValue::from(self.session.slot.title.clone()), self.session.slot.key().map(String::from))}
                    rejected={self.rejected.clone()}
                    theme={self.theme.clone()}
                    send={self.send.clone()}
                />
            </>
        }
    }
}

impl App {
    fn show(&mut self, dialog: Option<Dialog>) {
        let exhibit = || Rc::new(self.editor.borrow().exhibit());
        self.exhibit = (dialog == Some(Dialog::Export)).then(exhibit);
        let shared = || {
            let hidden = Some(self.shown_preferences().hidden);
            Rc::new(Workspace { hidden, ..self.session.workspace(&self.editor.borrow()) })
        };
        self.shared = (dialog == Some(Dialog::Share)).then(shared);
        (self.dialog, self.rejected) = (dialog, None);
    }

    fn perform(&mut self, action: Action) {
        crash::note(&action);
        self.session.act(action, &mut self.editor.borrow_mut());
    }

    fn change(&mut self, change: Change) {
        if !matches!(change, Change::Rename(_)) {
            self.show(None);
        }
        self.session.change(change, &mut self.editor.borrow_mut());
    }

    /// Says whether the text was a link.
    fn take_link(&mut self, text: &str) -> bool {
        address::request_of(text).map(|request| self.change(Change::Request(request))).is_some()
    }

    fn set_mode(&mut self, mode: Mode) {
        let was_presenting = self.mode.replace(mode) == Mode::Presenting;
        body().set_class_name(["", "presenting", "embedded"][mode as usize]);
        self.theme = Rc::new(Theme::current());
        events::fill_screen(mode == Mode::Presenting, was_presenting);
    }

    /// On a projector, a step past the last move shows the next invariant. Says whether it did.
    fn reveal_next(&self) -> bool {
        let editor = self.editor.borrow();
        let is_at_end = editor.timeline().position() >= editor.timeline().length();
        let next = document().query_selector(".reveal").ok().flatten().filter(|_| is_at_end);
        next.map(|button| {
            Timeout::new(0, move || button.unchecked_into::<web_sys::HtmlElement>().click())
                .forget()
        })
        .is_some()
    }

    /// The user's own, unless a link or a lesson has brought others.
    fn shown_preferences(&self) -> Preferences {
        let mut shown = self.preferences.clone();
        shown.palette = self.editor.borrow().palette().clone();
        shown.hidden = self.session.hidden.clone().unwrap_or(shown.hidden);
        shown
    }

    fn prefer(&mut self, change: impl FnOnce(&mut Preferences)) {
        change(&mut self.preferences);
        if !self.preferences.save() {
            let words = "The browser's storage is full or blocked, so this choice will not be back after a reload.";
            self.editor.borrow_mut().update(Action::Notify(Notice::Refusal(words.into())));
        }
    }

    fn open_address(&mut self) {
        address::request().into_iter().for_each(|request| self.change(Change::Request(request)));
    }
}
