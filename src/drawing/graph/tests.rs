use kurbo::{Rect, Shape};
use proptest::prelude::*;

use super::*;
use crate::graph::Graph;
use crate::moves::{self, Step};
use crate::testing::{bare_graphs, comtes, graph, seeded};

/// The first two labels or vertices that lie on each other.
fn overlap(graph: &Graph, places: &Places) -> Option<(Rect, Rect)> {
    let figure = GraphFigure::new(graph, places);
    let discs = figure.vertices.iter().map(|vertex| vertex.disc.bounding_box());
    let areas: Vec<Rect> = discs.chain(figure.labels().map(|label| label.area())).collect();
    let mut pairs = (0..areas.len()).flat_map(|i| (0..i).map(move |j| (i, j)));
    pairs.find(|&(i, j)| areas[i].overlaps(areas[j])).map(|(i, j)| (areas[i], areas[j]))
}

#[test]
fn crowded_graphs_get_no_overlap() {
    let repeat =
        |count: usize, line: &dyn Fn(usize) -> String| (0..count).map(line).collect::<String>();
    for text in [
        repeat(30, &|k| format!("a -b,{k}-> b;")),
        repeat(20, &|k| format!("a -a,{k}-> a;")),
        repeat(40, &|k| format!("hub -hub-> v{k};")),
        repeat(64, &|k| format!("v{} -v0-> v{};", k / 8, k % 8)),
        repeat(15, &|k| format!("v{k} -v0,1-> v{};", (k + 1) % 15)),
        repeat(101, &|k| format!("v{k} -v0,1-> v{};", (k + 1) % 101)),
        "a_very_long_name -another_long_name,9007199254740992-> another_long_name".into(),
    ] {
        let graph = graph(&text);
        assert_eq!(overlap(&graph, &layout(&graph)), None, "{text}");
    }
}

proptest! {
    #![proptest_config(seeded(120))]

    #[test]
    fn no_label_lies_on_another(graph in prop_oneof![bare_graphs(12, 16), comtes(8, 10)]) {
        prop_assert_eq!(overlap(&graph, &layout(&graph)), None);
    }

    #[test]
    fn new_vertices_leave_the_old_ones_where_they_are(graph in bare_graphs(9, 10), kept in 1..9_usize) {
        let old: Places = layout(&graph).into_iter().take(kept).collect();
        let mut places = old.clone();
        place_new_vertices(&graph, &mut places);
        prop_assert!(old.iter().all(|(name, place)| places[name] == *place));
        prop_assert_eq!(overlap(&graph, &places), None);
    }

    #[test]
    fn a_film_runs_from_the_picture_before_to_the_picture_after(graph in comtes(6, 4)) {
        let places = layout(&graph);
        let picture = |graph| {
            let mut scene = crate::drawing::scene::Scene::default();
            GraphFigure::new(graph, &places).paint(&mut scene, &GraphLight::default(), 0.0);
            scene
        };
        let steps: Vec<Step> = moves::find_with_halves(&graph, 2).take(20).map(|m| Step::new(&graph, m).unwrap()).collect();
        for step in &steps {
            let film = Film::new(step, &places);
            let [start, middle, end] = [0.0, 0.5, 1.0].map(|time| film.frame(time));
            prop_assert!(start == picture(step.before()) && end == picture(step.after()));
            prop_assert!(middle != start && middle != end);
        }
    }
}
