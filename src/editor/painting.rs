//! One coloring, shown on both canvases: a page of the list, or the user's own.

use std::collections::HashMap;
use std::rc::Rc;

use dashu_int::UBig;

use super::timeline::Stage;
use super::{Bond, Editor, Job, Palette, Pane, Part, Values};
use crate::drawing::coloring::{self, Swatch};
use crate::drawing::scene::Scene;
use crate::graph::{ArrowId, Graph};
use crate::invariants::PartialColoring;
use crate::quandle::{Color, Group};

#[derive(Clone, Debug, PartialEq)]
pub enum Paint {
    /// Shows the coloring with this number, as typed; or else one that is worth looking at.
    Turn(Option<String>),
    Next,
    Previous,
    /// The answer to [`Painting::request`].
    Arrive(Values),
    /// Starts by hand, with no vertex colored.
    Blank,
    Brush(Color),
    FillIn,
    Stop,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Painting {
    graph: Rc<Graph>,
    coloring: PartialColoring,
    /// By name, since the diagram and a move in mid-air have other vertices than the graph.
    by_name: HashMap<String, Color>,
    pub brush: Color,
    /// Its number from 1 and the count, while it is a page of the list.
    pub page: Option<[UBig; 2]>,
    /// What must be computed to show the page that was asked for.
    pub request: Option<Job>,
    pub objections: Vec<ArrowId>,
    /// Of the whole coloring, if it is one and has a weight.
    pub weight: Option<String>,
}

impl Painting {
    fn blank(graph: &Rc<Graph>) -> Self {
        Self {
            graph: Rc::clone(graph),
            coloring: PartialColoring(vec![None; graph.names().len()]),
            by_name: HashMap::new(),
            brush: 0,
            page: None,
            request: None,
            objections: Vec::new(),
            weight: None,
        }
    }

    pub fn colors(&self) -> Vec<Option<Color>> {
        self.coloring.0.clone()
    }

    pub fn blanks(&self) -> usize {
        self.coloring.blanks()
    }

    fn has_weights(&self) -> bool {
        self.graph.has_flow() && self.graph.check_balance().is_ok()
    }

    /// A move's new vertices get the colors that its arrows force.
    fn carry_to(&mut self, Stage { graph, diagram, .. }: Stage, palette: &Palette) {
        let was_whole = self.blanks() == 0 && self.objections.is_empty();
        let mut old = std::mem::take(&mut self.by_name);
        self.coloring.0 = graph.names().iter().map(|name| old.get(name).copied()).collect();
        self.by_name = diagram.names().iter().filter_map(|name| old.remove_entry(name)).collect();
        if was_whole {
            self.coloring.fill_in(&graph, &palette.target);
        }
        (self.graph, self.page, self.request) = (graph, None, None);
        self.judge(palette);
    }

    fn judge(&mut self, Palette { target, .. }: &Palette) {
        for (name, color) in self.graph.names().iter().zip(&self.coloring.0) {
            match color {
                Some(color) => self.by_name.insert(name.clone(), *color),
                None => self.by_name.remove(name),
            };
        }
        self.objections = self.coloring.objections(&self.graph, target);
        let is_weighed = self.has_weights() && self.blanks() == 0 && self.objections.is_empty();
        let weight = self.coloring.weight(self.graph.arrows(), target).filter(|_| is_weighed);
        self.weight = weight.as_deref().map(Group::written);
    }
}

impl Editor {
    pub fn palette(&self) -> &Palette {
        &self.palette
    }

    pub fn painting(&self) -> Option<&Rc<Painting>> {
        self.painting.as_ref()
    }

    pub(super) fn choose_palette(&mut self, palette: Palette) {
        let has_same_colors = palette.text.target == self.palette.text.target;
        self.palette = palette;
        self.painting.take_if(|_| !has_same_colors);
        self.repaint(|_| {});
    }

    pub(super) fn paint(&mut self, paint: Paint) {
        let (graph, palette) = (Rc::clone(&self.document().graph), self.palette.clone());
        let page = self.painting.as_ref().and_then(|painting| painting.page.clone());
        let index = match paint {
            Paint::Stop => return self.painting = None,
            Paint::Brush(color) => return self.repaint(|painting| painting.brush = color),
            Paint::Blank => {
                self.painting = Some(Rc::new(Painting::blank(&graph)));
                return self.hint("Pick a color, then click arcs or vertices.");
            }
            Paint::FillIn => {
                return self.repaint(|painting| painting.coloring.fill_in(&graph, &palette.target));
            }
            Paint::Arrive(values) => return self.show_page(&values),
            Paint::Next => page.map(|[number, _]| number),
            Paint::Previous => page.map(|[number, count]| number + count * 2_u8 - 2_u8),
            Paint::Turn(None) => None,
            Paint::Turn(Some(typed)) => match (typed.trim().parse::<UBig>(), page) {
                (Ok(number), Some([_, count])) if !number.is_zero() && number <= count => {
                    Some(number - 1_u8)
                }
                _ => return self.refuse(format!("No coloring has the number “{typed}”.")),
            },
        };
        self.forget_refusal();
        self.painting.get_or_insert_with(|| Rc::new(Painting::blank(&graph)));
        let request = Job::Coloring(palette, index.map(|index| index.to_string()));
        self.repaint(|painting| painting.request = Some(request));
    }

    /// A color or a blank for each vertex; or none at all, for no coloring.
    pub(super) fn paint_with(&mut self, colors: Vec<Option<Color>>) {
        self.painting =
            (!colors.is_empty()).then(|| Rc::new(Painting::blank(&self.document().graph)));
        self.repaint(|painting| painting.coloring.0 = colors);
    }

    fn show_page(&mut self, values: &Values) {
        if self.painting.as_ref().is_none_or(|painting| painting.request.is_none()) {
            return;
        }
        let [place, colors] = &values[..] else {
            self.painting = None;
            return self.hint("There is no coloring to show.");
        };
        let [index, count] = [0, 1].map(|k| place[k].parse::<UBig>().unwrap_or_default());
        self.repaint(|painting| {
            painting.coloring.0 = colors.iter().map(|color| color.parse().ok()).collect();
            (painting.page, painting.request) = (Some([index + 1_u8, count]), None);
        });
    }

    /// Gives the brush's color to an arc or a vertex, or takes it away. Says whether it did.
    pub(super) fn daub(&mut self, part: Option<Part>) -> bool {
        let super::Document { graph, diagram, bond, .. } = self.document();
        let vertex = match part {
            Some(Part::Vertex(vertex)) => Some(vertex),
            Some(Part::Arc(arc)) if *bond != Bond::Detached => graph.vertex(&diagram.names()[arc]),
            _ => None,
        };
        let Some(vertex) = vertex.filter(|_| self.painting.is_some()) else { return false };
        self.repaint(|painting| {
            let color = &mut painting.coloring.0[vertex.0];
            *color = Some(painting.brush).filter(|&brush| *color != Some(brush));
            (painting.page, painting.request) = (None, None);
        });
        true
    }

    /// Carries the colors over to a graph that has changed, one move at a time: a later move may
    /// remove the arrows that decide a color, or use a name again.
    pub(super) fn carry_colors(&mut self) {
        let now = Stage::of(self.document());
        let Some(painting) = self.painting.as_mut().filter(|p| !Rc::ptr_eq(&p.graph, &now.graph))
        else {
            return;
        };
        let way = self.state.timeline.between(&painting.graph, &now.graph);
        for stage in way.into_iter().chain([now]) {
            Rc::make_mut(painting).carry_to(stage, &self.palette);
        }
    }

    fn repaint(&mut self, change: impl FnOnce(&mut Painting)) {
        if let Some(painting) = self.painting.as_mut().map(Rc::make_mut) {
            change(painting);
            painting.judge(&self.palette);
        }
    }

    /// Turns the colors of the names into those of the coloring.
    pub(super) fn color(&self, scene: &mut Scene, pane: Pane) {
        let Some(painting) = &self.painting else { return };
        let (document, target) = (self.document(), &self.palette.target);
        let swatch =
            |color: Color| Swatch { index: color.into(), name: &target.names[usize::from(color)] };
        let colors = painting.by_name.iter().map(|(name, &color)| (name.as_str(), swatch(color)));
        let is_still = self.film_in_play().is_none();
        if pane != Pane::Comte {
            if document.bond != Bond::Detached {
                coloring::recolor(scene, colors, true);
            }
            if is_still && pane == Pane::Link && document.bond == Bond::Follows {
                let meetings = document.diagram.shadow().meetings();
                painting
                    .objections
                    .iter()
                    .for_each(|id| coloring::object(scene, meetings[id.0].at, self.pen()));
            }
            return;
        }
        coloring::recolor(scene, colors, false);
        if !is_still || self.preview.is_some() || self.draft.is_some() {
            return;
        }
        let (figure, has_weights) = (self.graph_figure(), painting.has_weights());
        for (id, arrow) in document.graph.arrows_by_id() {
            if painting.objections.contains(&id) {
                coloring::object(scene, figure.tag_place(id), 0.8);
            } else if has_weights && let Some(weight) = painting.coloring.weight(&[arrow], target) {
                coloring::weigh(scene, figure.tag_place(id), &Group::written(&weight));
            }
        }
        for (vertex, color) in document.graph.vertices().zip(&painting.coloring.0) {
            color
                .iter()
                .for_each(|&color| coloring::badge(scene, figure.disc(vertex), swatch(color)));
        }
    }
}
