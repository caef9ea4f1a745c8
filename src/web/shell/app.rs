//! The root component: it owns the editor, and ties it to the browser.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use gloo::events::EventListener;
use gloo::render::{AnimationFrame, request_animation_frame};
use gloo::timers::callback::Timeout;
use gloo::utils::{body, document, window};
use wasm_bindgen::JsCast;
use yew::prelude::*;

use super::{api, crash, events, footer, header, intake};
use crate::course::Workspace;
use crate::drawing::document::{Bond, Document};
use crate::drawing::link::Diagram;
use crate::editor::{Action, Editor, Exportable, Pointer, Transport};
use crate::graph::Graph;
use crate::session::address::Request;
use crate::session::{Change, Host, Session};
use crate::web::dialogs::Dialogs;
use crate::web::lab::Lab;
use crate::web::page::{ComteView, Dialog, Message, Mode, Page, Rejected};
use crate::web::panel::{HidesValues, Panel, Subject};
use crate::web::platform::browser::{self, Browser};
use crate::web::platform::painter::Theme;
use crate::web::platform::photo::Photo;
use crate::web::widgets::math::color_names;
use crate::web::widgets::terms::Definitions;
use crate::web::{guide, panes};

/// A longer gap between frames means that the tab was hidden, and nothing should be skipped.
const LONGEST_FRAME: f64 = 0.1;
const MOST_PHOTOS: usize = 5;

/// What the panel's values are of. During a pull it lags behind the document.
struct Assessed {
    graph: Rc<Graph>,
    is_due: bool,
    /// These two are as they were when a pull began.
    steady: Rc<Graph>,
    diagram: Rc<Diagram>,
}

impl Assessed {
    fn of(document: &Document) -> Self {
        let Document { graph, diagram, .. } = document;
        Self {
            graph: graph.clone(),
            is_due: false,
            steady: graph.clone(),
            diagram: diagram.clone(),
        }
    }

    /// A frame of a pull in which a move was made is full, so the panel takes the next one. The
    /// move has changed no invariant.
    fn follow(&mut self, editor: &Editor) {
        let graph = &editor.document().graph;
        if editor.comte_waits() {
            return;
        }
        if !editor.is_pulling() {
            *self = Self::of(editor.document());
        } else if std::mem::take(&mut self.is_due) || !editor.is_playing() {
            self.graph = Rc::clone(graph);
        } else {
            self.is_due = !Rc::ptr_eq(&self.graph, graph);
        }
    }
}

pub struct App {
    editor: Rc<RefCell<Editor>>,
    session: Session,
    mode: Rc<Cell<Mode>>,
    shared: Option<Rc<Workspace>>,
    theme: Rc<Theme>,
    dialog: Option<Dialog>,
    exportable: Option<Rc<Exportable>>,
    rejected: Option<Rejected>,
    photos: Vec<Rc<Photo>>,
    view: ComteView,
    is_panning: bool,
    assessed: Assessed,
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
        let (session, mut editor) = Session::start(Rc::new(Browser));
        events::set_theme(session.is_dark());
        let mode =
            Rc::new(Cell::new(if Browser.is_embedded() { Mode::Embedded } else { Mode::Working }));
        let mut listeners = events::listen(&send, &mode);
        if let Ok(Some(query)) = window().match_media("(prefers-reduced-motion: reduce)") {
            editor.update(Action::ReduceMotion(query.matches()));
            let (send, watched) = (send.clone(), query.clone());
            let tell =
                move |_: &Event| send.emit(Message::Act(Action::ReduceMotion(watched.matches())));
            listeners.push(EventListener::new(&query, "change", tell));
        }
        let assessed = Assessed::of(editor.document());
        let editor = Rc::new(RefCell::new(editor));
        api::install(&editor, send.reform(Message::Act));
        let mut app = Self {
            editor,
            session,
            mode,
            shared: None,
            theme: Rc::new(Theme::current()),
            dialog: None,
            exportable: None,
            rejected: None,
            photos: Vec::new(),
            view: ComteView::Picture,
            is_panning: false,
            assessed,
            frame: None,
            last_frame: None,
            act: send.reform(Message::Act),
            send,
            _listeners: listeners,
        };
        app.set_mode(app.mode.get());
        match browser::request() {
            Some(request) => app.change(Change::Request(request)),
            None => app.session.greet(&mut app.editor.borrow_mut()),
        }
        crash::keep(app.editor.borrow().document());
        // A solution that was opened has begun to replay.
        app.send.emit(Message::Refresh);
        app.assessed = Assessed::of(app.editor.borrow().document());
        app
    }

    fn update(&mut self, _: &Context<Self>, message: Message) -> bool {
        let is_mid_drag = matches!(message, Message::Act(Action::Pointer(_, Pointer::Move { .. })));
        let is_frequent = is_mid_drag || matches!(message, Message::Frame(_));
        match message {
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
            Message::TakeFile(file) => intake::read(file, &self.send),
            Message::Traced(photo, opening) => {
                self.photos.drain(..self.photos.len().saturating_sub(MOST_PHOTOS - 1));
                self.photos.push(photo);
                self.perform(opening.into());
                self.show(None);
            }
            Message::SwitchView(view) => self.view = view,
            Message::TogglePanning => self.is_panning ^= true,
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
        self.assessed.follow(&editor);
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
        color_names(editor.inks());
        let page = Page {
            editor: &editor,
            theme: &self.theme,
            photos: &self.photos,
            send: self.send.clone(),
            act: self.act.clone(),
        };
        let subject = Subject {
            graph: self.assessed.graph.clone(),
            steady: self.assessed.steady.clone(),
            diagram: self.assessed.diagram.clone(),
            is_detached: editor.document().bond == Bond::Detached,
            is_unfinished: editor.document().loose.is_unfinished(),
            palette: editor.palette().clone(),
            edits: editor.edits(),
            send: self.send.clone(),
        };
        html! {
            <>
                { header::view(&page, &self.session, self.mode.get()) }
                { guide::view(&page, &self.session) }
                <main class={classes!(editor.leads_with_graph().then_some("graph-first"), self.session.shows_lab().then_some("with-lab"))} data-moving={editor.is_animating().to_string()} data-playing={editor.is_playing().to_string()}>
                    { panes::link(&page, &self.session, self.is_panning) }
                    { panes::comte(&page, &self.session, self.view) }
                    if self.session.shows_lab() {
                        // A lesson's words assume that the lab starts on its first part.
                        <Lab
                            key={self.session.lesson().map_or("", |lesson| lesson.title.as_str())}
                            graph={editor.document().graph.clone()}
                            places={editor.document().places.clone()}
                            palette={editor.palette().clone()}
                            theme={self.theme.clone()}
                            send={&self.send}
                            act={&self.act}
                        />
                    } else {
                        <ContextProvider<HidesValues> context={HidesValues(self.mode.get() == Mode::Presenting)}>
                            <Panel {subject} hidden={self.session.hidden().clone()} focus={editor.arrow_in_focus()} rule={panes::rule(&page)} />
                        </ContextProvider<HidesValues>>
                    }
                </main>
                { footer::view(&page) }
                <Definitions />
                <Dialogs
                    open={self.dialog}
                    palette={editor.palette().clone()}
                    exportable={self.exportable.clone()}
                    document={self.dialog.map(|_| editor.document().clone())}
                    shared={self.shared.clone()}
                    slot={(AttrValue::from(self.session.title().to_owned()), self.session.key().map(String::from))}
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
        let exportable = || Rc::new(self.editor.borrow().exportable());
        self.exportable = (dialog == Some(Dialog::Export)).then(exportable);
        let shared = || {
            let hidden = Some(self.session.hidden().clone());
            Rc::new(Workspace { hidden, ..self.session.workspace(&self.editor.borrow()) })
        };
        self.shared = (dialog == Some(Dialog::Share)).then(shared);
        (self.dialog, self.rejected) = (dialog, None);
    }

    fn perform(&mut self, action: Action) {
        crash::note(&action);
        self.session.act(action, &mut self.editor.borrow_mut());

        let crop = self.editor.borrow_mut().take_crop();
        let photo = || Photo::under(&self.photos, self.editor.borrow().document());
        if let Some((file, part)) = crop.and_then(|area| Some(photo()?.0.part_in(area))) {
            intake::trace(file, Some(part), self.send.clone());
        }
    }

    fn change(&mut self, change: Change) {
        if change.opens_something() {
            self.show(None);
        }
        let restyles = matches!(change, Change::SetDark(_));
        self.session.change(change, &mut self.editor.borrow_mut());
        if restyles {
            events::set_theme(self.session.is_dark());
            self.theme = Rc::new(Theme::current());
        }
    }

    /// Says whether the text was a link.
    fn take_link(&mut self, text: &str) -> bool {
        Request::of_pasted(text).map(|request| self.change(Change::Request(request))).is_some()
    }

    fn set_mode(&mut self, mode: Mode) {
        let was_presenting = self.mode.replace(mode) == Mode::Presenting;
        body().set_class_name(match mode {
            Mode::Working => "",
            Mode::Presenting => "presenting",
            Mode::Embedded => "embedded",
        });
        self.theme = Rc::new(Theme::current());
        events::fill_screen(mode == Mode::Presenting, was_presenting);
    }

    /// On a projector, a step past the last move shows the next invariant. Says whether it did.
    fn reveal_next(&self) -> bool {
        let editor = self.editor.borrow();
        let is_at_end = editor.timeline().position() >= editor.timeline().length()
            && editor.translation().is_none_or(|shown| shown.is_at_the_end());
        let next = document().query_selector(".reveal").ok().flatten().filter(|_| is_at_end);
        next.map(|button| {
            Timeout::new(0, move || button.unchecked_into::<web_sys::HtmlElement>().click())
                .forget()
        })
        .is_some()
    }

    fn open_address(&mut self) {
        browser::request().into_iter().for_each(|request| self.change(Change::Request(request)));
    }
}
