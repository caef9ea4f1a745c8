use std::collections::BTreeSet;

use crate::quandle::Target;
use crate::query::catalogue::CATALOGUE;
use crate::query::invariant::Setting;
use crate::query::measure::{measurable, tell_answers};
use crate::testing::graph;
use crate::{Budget, moves, read_target};

const LINK: &str = "a -b,1-> a; b -a,1-> b; c -a,1-> d; d -d,1-> c";

#[test]
fn keys_are_distinct_and_those_of_the_first_release_are_all_there() {
    let keys = BTreeSet::from_iter(CATALOGUE.iter().map(|invariant| invariant.key));
    assert_eq!(keys.len(), CATALOGUE.len());
    let released = "table components pieces alexander multivariable linking colorings state-sum \
                    diagram dihedral group quandle";
    assert!(keys.is_superset(&released.split_whitespace().collect()));
}

#[test]
fn each_answer_stands_in_the_menu_at_the_number_that_a_hand_in_stores() {
    let menu = tell_answers();
    for answer in measurable().flat_map(|(_, measuring)| measuring.answers) {
        assert_eq!(menu[answer.number].0, answer.title);
    }
}

#[test]
fn every_quandle_that_compare_tries_can_be_read() {
    let trials = measurable().flat_map(|(_, measuring)| (measuring.trials)(&graph(LINK)));
    let names = Vec::from_iter(trials.filter_map(|trial| trial.quandle));
    assert!(names.len() > 10);
    for name in names {
        assert!(read_target(&name).unwrap().quandle().is_some(), "{name}");
    }
}

#[test]
fn no_move_changes_a_value_that_is_compared() {
    let (before, target) = (graph(LINK), Target::tetrahedron());
    let afters = Vec::from_iter(moves::find(&before).map(|found| found.apply(&before).unwrap()));
    assert!(!afters.is_empty());
    for (invariant, measuring) in measurable() {
        let setting = Setting { number: 3.try_into().unwrap(), target: &target };
        let values = |graph| (measuring.values)(graph, setting, &Budget::unlimited()).unwrap();
        assert!(afters.iter().all(|after| values(after) == values(&before)), "{invariant:?}");
    }
}
