//! `comte convert`.

use super::{Failure, Job};
use crate::drawing::gauss::GaussFigure;
use crate::drawing::graph::{GraphFigure, GraphLight, layout};
use crate::drawing::link::{Diagram, LinkFigure, LinkLight};
use crate::drawing::scene::Scene;
use crate::link::NamedLink;
use crate::notation::{self, Format, Reading, Subject};

/// The most crossings, vertices or arrows.
const MAX_DRAWN: usize = 2000;

#[derive(clap::Args)]
pub(super) struct Output {
    /// The format to write
    #[arg(long, value_name = "FORMAT", ignore_case = true)]
    to: Format,
    /// What svg and tikz show [default: the diagram, if there is one]
    #[arg(long, ignore_case = true)]
    view: Option<View>,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum View {
    Diagram,
    Gauss,
    Comte,
}

pub(super) fn run(mut job: Job, output: &Output, each_line: bool) -> Result<(), Failure> {
    let reading = &job.reading;
    if output.view.is_some() && !output.to.is_picture() {
        return Err(Failure::BadInput("--view is only for --to svg and --to tikz".into()));
    }
    let scene = output.to.is_picture().then(|| scene(reading, output.view));
    let scene = scene.transpose().map_err(|cause| Failure::BadInput(cause.into()))?;
    let subject =
        Subject { graph: &reading.graph, link: reading.link.as_ref(), scene: scene.as_ref() };
    let written = notation::write(output.to, subject).map_err(Failure::BadInput)?;
    if each_line {
        return job.print_json(&written);
    }
    written.notes.iter().for_each(|note| eprintln!("note: {note}"));
    Ok(job.out.write_all(written.text.as_bytes())?)
}

/// A saved document is drawn as it was left, and anything else is laid out.
fn scene(reading: &Reading, view: Option<View>) -> Result<Scene, &'static str> {
    let Reading { graph, link, drawing, .. } = reading;
    if graph.vertices().len().max(graph.arrows().len()) > MAX_DRAWN {
        return Err("a picture has a limit of 2,000 crossings, vertices or arrows");
    }
    let mut scene = Scene::default();
    if view.map_or(link.is_none(), |view| view == View::Comte) {
        let places = drawing.as_ref().map_or_else(|| layout(graph), |saved| saved.places.clone());
        GraphFigure::new(graph, &places).paint(&mut scene, &GraphLight::default(), 1.0);
        return Ok(scene);
    }
    let saved = drawing.as_ref().map(|saved| &saved.diagram).filter(|saved| !saved.is_empty());
    let link = link.clone().map(|gauss| NamedLink { gauss, names: graph.names().to_vec() });
    let link = (saved.map(Diagram::named_link).or(link))
        .ok_or("this --view needs a link diagram, not a graph")?;
    if view == Some(View::Gauss) {
        let pen = LinkFigure::pen_for(GaussFigure::bounds(&link));
        GaussFigure::new(&link, pen).paint(&mut scene, &LinkLight::default(), 1.0);
        return Ok(scene);
    }
    let diagram = (saved.cloned().or_else(|| Diagram::of_named_link(&link)))
        .ok_or("the diagram could not be drawn; --view comte draws its comte")?;
    let pen = LinkFigure::pen_for(diagram.bounds());
    LinkFigure::new(&diagram, pen).paint(&mut scene, &LinkLight::default(), 1.0);
    Ok(scene)
}
