//! A proof as an animation of its graphs alone. A vertex keeps its place for as long as it lives.

use kurbo::Rect;

use super::{Film, GraphFigure, GraphLight, Places, place_new_vertices};
use crate::drawing::inks::Inks;
use crate::drawing::scene::Scene;
use crate::drawing::storyboard::Animated;
use crate::graph::Graph;
use crate::moves::Proof;

pub struct ProofFilm {
    start: GraphFigure,
    /// With each step's title, and the time in it at which its pattern is lit.
    films: Vec<(Film, String, f64)>,
    inks: Inks,
}

fn places_of(graph: &Graph, known: &Places) -> Places {
    let mut places =
        graph.names().iter().filter_map(|name| Some((name.clone(), *known.get(name)?))).collect();
    place_new_vertices(graph, &mut places);
    places
}

impl ProofFilm {
    /// The steps keep their names from one to the next.
    pub fn new(proof: &Proof) -> Self {
        let mut places = places_of(&proof.start, &Places::new());
        let start = GraphFigure::new(&proof.start, &places);

        let mut films = Vec::new();
        for step in &proof.steps {
            places = places_of(step.before(), &places);
            place_new_vertices(step.after(), &mut places);
            films.push((Film::new(step, &places), step.title(), Film::lit_time(step)));
        }
        Self { start, films, inks: Inks::of(&proof.start) }
    }
}

impl Animated for ProofFilm {
    fn stops(&self) -> Vec<f64> {
        let lit = self.films.iter().enumerate().map(|(index, (.., lit))| index as f64 + lit);
        let end = (!self.films.is_empty()).then_some(self.films.len() as f64);
        [0.0].into_iter().chain(lit).chain(end).collect()
    }

    fn area(&self) -> Rect {
        let areas = self.films.iter().filter_map(|(film, ..)| film.bounds());
        areas.chain(self.start.bounds()).reduce(|a, b| a.union(b)).unwrap_or_default()
    }

    fn still(&self, time: f64) -> (Scene, String) {
        let (mut scene, title) = match (time.ceil() as usize).checked_sub(1) {
            None => (self.start.scene(&GraphLight::default()), String::new()),
            Some(index) => {
                let (film, title, _) = &self.films[index];
                let title =
                    if time < self.films.len() as f64 { title.clone() } else { String::new() };
                (film.frame(time - index as f64), title)
            }
        };
        self.inks.apply(&mut scene);
        (scene, title)
    }
}
