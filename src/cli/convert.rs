//! `comte convert`.

use std::sync::LazyLock;

use clap::ValueEnum;
use clap::builder::PossibleValue;

use super::{Failure, Job};
use crate::drawing::document::{Document, check_size};
use crate::drawing::gauss::GaussFigure;
use crate::drawing::graph::{GraphFigure, GraphLight, layout};
use crate::drawing::inks::Inks;
use crate::drawing::link::{Diagram, LinkFigure, LinkLight};
use crate::drawing::scene::Scene;
use crate::export::PictureFormat;
use crate::link::NamedLink;
use crate::notation::{self, Format, Reading, Subject};

#[derive(clap::Args)]
pub(super) struct Output {
    /// The format to write
    #[arg(long, value_name = "FORMAT", ignore_case = true)]
    to: AnyFormat,
    /// What svg and tikz show [default: the diagram, if there is one]
    #[arg(long, ignore_case = true)]
    view: Option<View>,
}

#[derive(Clone, Copy)]
enum AnyFormat {
    Text(Format),
    Picture(PictureFormat),
}

impl ValueEnum for AnyFormat {
    fn value_variants<'a>() -> &'a [Self] {
        static ALL: LazyLock<Vec<AnyFormat>> = LazyLock::new(|| {
            let texts = Format::value_variants().iter().copied().map(AnyFormat::Text);
            let pictures = PictureFormat::value_variants().iter().copied().map(AnyFormat::Picture);
            texts.chain(pictures).collect()
        });
        &ALL
    }

    fn to_possible_value(&self) -> Option<PossibleValue> {
        match self {
            Self::Text(format) => format.to_possible_value(),
            Self::Picture(format) => format.to_possible_value(),
        }
    }
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum View {
    Diagram,
    Gauss,
    Comte,
}

pub(super) fn run(mut job: Job, output: &Output, each_line: bool) -> Result<(), Failure> {
    let written = match output.to {
        AnyFormat::Text(_) if output.view.is_some() => {
            return Err(Failure::BadInput("--view is only for --to svg and --to tikz".into()));
        }
        AnyFormat::Text(format) => {
            let subject = Subject { graph: &job.reading.graph, link: job.reading.link.as_ref() };
            notation::write(format, subject).map_err(bad_input)?
        }
        AnyFormat::Picture(format) => {
            let mut scene = scene(&job.reading, job.saved.as_ref(), output.view)?;
            Inks::of(&job.reading.graph).apply(&mut scene);
            format.write(&scene).map_err(bad_input)?
        }
    };

    if each_line {
        return job.print_json(&written);
    }
    written.notes.iter().for_each(|note| tell!("note: {note}"));
    Ok(job.out.write_all(written.text.as_bytes())?)
}

fn bad_input(cause: impl ToString) -> Failure {
    Failure::BadInput(cause.to_string())
}

/// A saved document is drawn as it was left, and anything else is laid out.
fn scene(
    reading: &Reading,
    saved: Option<&Document>,
    view: Option<View>,
) -> Result<Scene, Failure> {
    let Reading { graph, link, .. } = reading;
    check_size(graph).map_err(bad_input)?;

    let mut scene = Scene::default();
    if view.map_or(link.is_none(), |view| view == View::Comte) {
        let places = saved.map_or_else(|| layout(graph), |saved| (*saved.places).clone());
        GraphFigure::new(graph, &places).paint(&mut scene, &GraphLight::default(), 1.0);
        return Ok(scene);
    }

    let saved = saved.map(|saved| &*saved.diagram).filter(|diagram| !diagram.is_empty());
    let link = link.clone().map(|gauss| NamedLink { gauss, names: graph.names().to_vec() });
    let link = (saved.map(Diagram::named_link).or(link))
        .ok_or_else(|| bad_input("this --view needs a link diagram, not a graph"))?;
    if view == Some(View::Gauss) {
        let pen = LinkFigure::pen_for(GaussFigure::bounds(&link));
        GaussFigure::new(&link, pen).paint(&mut scene, &LinkLight::default(), 1.0);
        return Ok(scene);
    }

    let diagram = (saved.cloned().or_else(|| Diagram::of_named_link(&link)))
        .ok_or_else(|| bad_input("the diagram could not be drawn; --view comte draws its comte"))?;
    let pen = LinkFigure::pen_for(diagram.bounds());
    LinkFigure::new(&diagram, pen).paint(&mut scene, &LinkLight::default(), 1.0);
    Ok(scene)
}
