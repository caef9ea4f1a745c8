//! The root component: it owns the editor, and ties it to the browser.

use std::cell::RefCell;
use std::rc::Rc;

use gloo::events::{EventListener, EventListenerOptions};
use gloo::render::{AnimationFrame, request_animation_frame};
use gloo::utils::{document, window};
use wasm_bindgen::JsCast;
use yew::prelude::*;

use super::dialogs::{Dialog, Dialogs};
use super::intake::{self, Rejected};
use super::lab::Lab;
use super::painter::Theme;
use super::panel::{Panel, Subject};
use super::panes::ComteView;
use super::preferences::Preferences;
use super::storage::Storage;
use super::{api, footer, header, keys, panes};
use crate::drawing::link::Diagram;
use crate::editor::{Action, Bond, Editor, Exhibit, Notice, Pointer};
use crate::graph::Graph;

/// A longer gap between frames means that the tab was hidden, and nothing should be skipped.
const LONGEST_FRAME: f64 = 0.1;

pub enum Message {
    Act(Action),
    /// A script has changed the editor.
    Changed,
    Frame(f64),
    Show(Option<Dialog>),
    /// Text to open, or why a file gave none.
    Take(Result<String, String>),
    SwitchView(ComteView),
    TogglePanning,
    ToggleLab,
    ToggleSection(&'static str),
    RestyleCanvases,
    AddressChanged,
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
    storage: Storage,
    theme: Rc<Theme>,
    dialog: Option<Dialog>,
    exhibit: Option<Rc<Exhibit>>,
    rejected: Option<Rejected>,
    view: ComteView,
    is_panning: bool,
    shows_lab: bool,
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
        let (storage, mut editor) = Storage::open();
        let preferences = Preferences::load();
        editor.update(Action::ColorBy(preferences.palette.clone()));
        let mut listeners = listen(&send);
        if let Ok(Some(query)) = window().match_media("(prefers-reduced-motion: reduce)") {
            editor.update(Action::ReduceMotion(query.matches()));
            let (send, watched) = (send.clone(), query.clone());
            let tell =
                move |_: &Event| send.emit(Message::Act(Action::ReduceMotion(watched.matches())));
            listeners.push(EventListener::new(&query, "change", tell));
        }
        let editor = Rc::new(RefCell::new(editor));
        api::install(&editor, send.reform(|()| Message::Changed));
        let mut app = Self {
            editor,
            storage,
            theme: Rc::new(Theme::current()),
            dialog: None,
            exhibit: None,
            rejected: None,
            view: ComteView::Picture,
            is_panning: false,
            shows_lab: false,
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
        app.open_address();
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
            Message::ToggleSection(key) => self.prefer(|Preferences { hidden, .. }| {
                if !hidden.remove(key) {
                    hidden.insert(key.into());
                }
            }),
            Message::Act(action) => self.editor.borrow_mut().update(action),
            Message::Changed => {}
            Message::Frame(milliseconds) => {
                let elapsed =
                    self.last_frame.replace(milliseconds).map_or(0.0, |last| milliseconds - last);
                self.frame = None;
                self.editor
                    .borrow_mut()
                    .update(Action::Tick((elapsed / 1000.0).min(LONGEST_FRAME)));
            }
            Message::Show(dialog) => self.show(dialog),
            Message::Take(text) => match intake::attempt(text) {
                Ok(action) => {
                    self.editor.borrow_mut().update(action);
                    self.show(None);
                }
                Err(rejected) => {
                    (self.dialog, self.rejected) = (Some(Dialog::Open), Some(rejected))
                }
            },
            Message::SwitchView(view) => self.view = view,
            Message::TogglePanning => self.is_panning ^= true,
            Message::ToggleLab => self.shows_lab ^= true,
            Message::RestyleCanvases => self.theme = Rc::new(Theme::current()),
            Message::AddressChanged => self.open_address(),
        }
        let mut editor = self.editor.borrow_mut();
        if !(editor.is_busy() && is_frequent) {
            self.storage.save(&mut editor);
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
                { header::view(&page, self.shows_lab) }
                <main class={classes!(editor.leads_with_graph().then_some("graph-first"), self.shows_lab.then_some("with-lab"))} data-moving={editor.is_animating().to_string()}>
                    { panes::link(&page, self.is_panning) }
                    { panes::comte(&page, self.view) }
                    if self.shows_lab {
                        <Lab
                            graph={editor.document().graph.clone()}
                            places={editor.document().places.clone()}
                            palette={editor.palette().clone()}
                            theme={self.theme.clone()}
                            send={&self.send}
                            act={&self.act}
                        />
                    } else {
                        <Panel {subject} preferences={self.preferences.clone()} focus={editor.arrow_in_focus()} />
                    }
                </main>
                { footer::view(&page) }
                <Dialogs
                    open={self.dialog}
                    palette={editor.palette().clone()}
                    exhibit={self.exhibit.clone()}
                    document={self.dialog.map(|_| editor.document().clone())}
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
        (self.dialog, self.rejected) = (dialog, None);
    }

    fn prefer(&mut self, change: impl FnOnce(&mut Preferences)) {
        change(&mut self.preferences);
        if !self.preferences.save() {
            let words = "The browser's storage is full or blocked, so this choice will not be back after a reload.";
            self.editor.borrow_mut().update(Action::Notify(Notice::Refusal(words.into())));
        }
    }

    fn open_address(&mut self) {
        if let Some(text) = api::text_in_address() {
            let mut editor = self.editor.borrow_mut();
            // A refusal is already on the page.
            let _ = api::open(&mut editor, &text);
            self.storage.leave_unsaved(editor.document());
        }
    }
}

fn listen(send: &Callback<Message>) -> Vec<EventListener> {
    let on = |target: &web_sys::EventTarget, event: &'static str, message: fn() -> Message| {
        let send = send.clone();
        EventListener::new(target, event, move |_| send.emit(message()))
    };
    let mut listeners = vec![
        on(&window(), "hashchange", || Message::AddressChanged),
        on(&window(), "pagehide", || Message::Changed),
        on(&window(), "resize", || Message::RestyleCanvases),
        on(&document().fonts(), "loadingdone", || Message::RestyleCanvases),
    ];
    if let Ok(Some(query)) = window().match_media("(prefers-color-scheme: dark)") {
        listeners.push(on(&query, "change", || Message::RestyleCanvases));
    }
    listeners.extend(intake::listen(&send.reform(Message::Take)));
    let (send, options) = (send.clone(), EventListenerOptions::enable_prevent_default());
    listeners.push(EventListener::new_with_options(&window(), "keydown", options, move |event| {
        if let Some(action) = event.dyn_ref().and_then(keys::action) {
            event.prevent_default();
            send.emit(Message::Act(action));
        }
    }));
    listeners
}
