//! Writes what is on the screen: as a picture, a code, a graph or the whole document.

use std::rc::Rc;

use kurbo::Size;
use yew::prelude::*;

use crate::drawing::camera::Camera;
use crate::editor::{Exportable, Pane};
use crate::export::{self, PictureError, PictureFormat, ProofPicture};
use crate::formats;
use crate::notation::{Format, WriteError, Written, proof};
use crate::web::platform::files;
use crate::web::platform::painter::{self, Theme};
use crate::web::widgets::canvas::Thumbnail;
use crate::web::widgets::controls::{CopyButton, choice, refusal};

const PREVIEW: Size = Size::new(560.0, 360.0);
const MOST_CHARACTERS_SHOWN: usize = 20_000;

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Text(Format),
    Picture(PictureFormat),
    Png,
    Document,
    Proof,
    Storyboard(ProofPicture),
}

/// A button's words, what it writes, and the end of the file's name.
type Offer = (&'static str, Kind, &'static str);

const OFFERS: [(&str, &[Offer]); 5] = [
    (
        "Picture",
        &[
            ("SVG", Kind::Picture(PictureFormat::Svg), "svg"),
            ("PNG", Kind::Png, "png"),
            ("TikZ", Kind::Picture(PictureFormat::Tikz), "tex"),
        ],
    ),
    (
        "Diagram's code",
        &[
            ("PD", Kind::Text(Format::Pd), "pd.txt"),
            ("DT", Kind::Text(Format::Dt), "dt.txt"),
            ("Gauss", Kind::Text(Format::Gauss), "gauss.txt"),
            ("Signed Gauss", Kind::Text(Format::SignedGauss), "signed-gauss.txt"),
        ],
    ),
    (
        "Graph",
        &[
            ("Text", Kind::Text(Format::Comte), "comte"),
            ("JSON", Kind::Text(Format::Json), "json"),
            ("Graphviz", Kind::Text(Format::Dot), "dot"),
            ("GAP", Kind::Text(Format::Gap), "g"),
        ],
    ),
    ("Both drawings, to open again", &[("Document", Kind::Document, "comte.json")]),
    (
        "The timeline's moves",
        &[
            ("Proof", Kind::Proof, "proof.json"),
            ("SVG strip", Kind::Storyboard(ProofPicture::Svg), "moves.svg"),
            ("TikZ strip", Kind::Storyboard(ProofPicture::Tikz), "moves.tex"),
            ("Animation", Kind::Storyboard(ProofPicture::Animation), "animation.svg"),
            ("Beamer", Kind::Storyboard(ProofPicture::Beamer), "beamer.tex"),
        ],
    ),
];

/// With its title, and the start of the file's name.
const VIEWS: [(Pane, &str, &str); 3] = [
    (Pane::Link, "The link diagram", "diagram"),
    (Pane::Gauss, "The Gauss diagram", "gauss-diagram"),
    (Pane::Comte, "The comte", "comte"),
];

#[derive(Debug, thiserror::Error)]
enum NotWritten {
    #[error(transparent)]
    Text(#[from] WriteError),
    #[error(transparent)]
    Picture(#[from] PictureError),
    #[error("the timeline has no comte moves")]
    NoMoves,
}

impl Kind {
    fn is_picture(self) -> bool {
        matches!(self, Self::Picture(_) | Self::Png)
    }

    /// A PNG has no text, and is painted only when it is downloaded.
    fn write(self, exportable: &Exportable, pane: Pane) -> Result<Written, NotWritten> {
        match self {
            Self::Text(format) => Ok(exportable.write(format)?),
            Self::Picture(format) => Ok(format.write(exportable.figure(pane))?),
            Self::Png => Ok(export::frame(exportable.figure(pane)).map(|_| Written::default())?),
            Self::Proof | Self::Storyboard(_) if exportable.proof.steps.is_empty() => {
                Err(NotWritten::NoMoves)
            }
            Self::Storyboard(format) => Ok(format.write(&exportable.proof, &exportable.places)?),
            Self::Proof => {
                let note = "A proof holds the comte moves, and not the diagram.";
                Ok(Written {
                    text: proof::write(&exportable.proof) + "\n",
                    notes: vec![note.into()],
                })
            }
            Self::Document => {
                let note = "The timeline and the coloring are not part of a document.";
                Ok(Written {
                    text: formats::document::write(&exportable.document, "") + "\n",
                    notes: vec![note.into()],
                })
            }
        }
    }
}

#[derive(PartialEq, Properties)]
pub struct ExportBoxProps {
    pub exportable: Rc<Exportable>,
    pub theme: Rc<Theme>,
}

#[component]
pub fn ExportBox(ExportBoxProps { exportable, theme }: &ExportBoxProps) -> Html {
    let chosen = use_state(|| OFFERS[0].1[0]);
    let view =
        use_state(|| VIEWS.iter().position(|view| view.0 == exportable.foremost).unwrap_or(0));
    let has_failed = use_state(|| false);
    let theme = (*use_memo(theme.clone(), |theme| Rc::new(theme.on_paper()))).clone();
    let ((_, kind, ending), (pane, _, view_name)) = (*chosen, VIEWS[*view]);
    let written = kind.write(exportable, pane);

    let group = |(title, offers): (&'static str, &[Offer])| {
        let option = |&offer: &Offer| {
            let choose = chosen.setter();
            html! {
                <button aria-pressed={(offer == *chosen).to_string()} onclick={move |_| choose.set(offer)}>{ offer.0 }</button>
            }
        };
        html! { <><h3>{ title }</h3><div class="row" role="group" aria-label={title}>{ for offers.iter().map(option) }</div></> }
    };
    let scene = exportable.figure(pane).clone();
    let preview = match &written {
        Err(cause) => refusal(&format!("Not written: {cause}.")),
        Ok(_) if kind.is_picture() => {
            let camera = Camera { size: PREVIEW, ..Camera::default() };
            let camera = camera.fitted(export::frame(&scene).ok(), 1.5);
            html! { <Thumbnail scene={scene.clone()} {camera} theme={theme.clone()} /> }
        }
        Ok(Written { text, .. }) if ending.ends_with(".svg") => {
            let src = format!("data:image/svg+xml,{}", js_sys::encode_uri_component(text));
            html! { <Preview {src} /> }
        }
        Ok(Written { text, .. }) => {
            let cut = text.char_indices().nth(MOST_CHARACTERS_SHOWN);
            let shown = cut.map_or_else(|| text.clone(), |(end, _)| format!("{}…", &text[..end]));
            html! { <textarea aria-label="What is written" readonly=true value={shown} /> }
        }
    };
    let (is_written, Written { text, notes }) = (written.is_ok(), written.unwrap_or_default());
    let name = format!("{}.{ending}", if kind.is_picture() { view_name } else { "drawing" });
    let (text, report) = (AttrValue::from(text), has_failed.setter());
    let contents = text.clone();
    let download = move |_| {
        let outcome = match kind {
            Kind::Png => painter::png(&scene, &theme).and_then(|png| files::offer(&name, &png)),
            _ => files::offer_text(&name, &contents),
        };
        report.set(outcome.is_err());
    };
    let show = view.setter();
    html! {
        <div class="export">
            <div class="formats">{ for OFFERS.map(group) }</div>
            <div class="outcome">
                <div class="preview">{ preview }</div>
                { for notes.iter().map(|note| html! { <p class="quiet" role="note">{ note }</p> }) }
                if *has_failed { { refusal("The browser would not make the file.") } }
                <div class="row">
                    if kind.is_picture() {
                        { choice("Picture of", &VIEWS.map(|view| view.1), *view, Callback::from(move |index| show.set(index))) }
                    }
                    <div class="spacer" />
                    if !text.is_empty() { <CopyButton words="Copy" {text} /> }
                    <button class="primary" disabled={!is_written} onclick={download}>{ "Download" }</button>
                </div>
            </div>
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct PreviewProps {
    src: AttrValue,
}

#[component]
fn Preview(PreviewProps { src }: &PreviewProps) -> Html {
    let is_blocked = use_state(|| false);
    let block = is_blocked.setter();
    html! {
        if *is_blocked {
            <p class="quiet">{ "There is no preview, since the host's rule img-src forbids it. Download works." }</p>
        } else {
            <img alt="The moves" {src} onerror={move |_| block.set(true)} />
        }
    }
}
