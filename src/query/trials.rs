//! The quandles by which Compare colors two graphs, the cheapest first.

use super::invariant::Trial;

/// Conjugacy classes of symmetric groups: the round, the degree, the cycles, and the modulus of the
/// cocycles for a state sum.
const CLASSES: [(usize, u32, &str, Option<u32>); 23] = [
    (1, 4, "2", Some(2)),
    (1, 4, "3", Some(6)),
    (2, 5, "2", Some(2)),
    (2, 5, "2+2", Some(2)),
    (2, 5, "3", Some(6)),
    (2, 5, "3+2", Some(6)),
    (2, 5, "5", Some(10)),
    (2, 5, "4", Some(4)),
    (3, 6, "2", Some(2)),
    (3, 6, "3", Some(6)),
    (3, 6, "2+2", Some(2)),
    // The cocycles of these four take long, so their counts come a round earlier.
    (3, 6, "4", None),
    (3, 6, "4+2", None),
    (3, 6, "3+2", None),
    (3, 6, "5", None),
    (4, 6, "4", Some(4)),
    (4, 6, "4+2", Some(12)),
    (4, 6, "3+2", Some(6)),
    (4, 6, "5", Some(15)),
    (5, 7, "7", None),
    (5, 7, "5", None),
    (5, 7, "4+2", None),
    (5, 7, "3+3", None),
];

fn in_round_1(quandle: String) -> Trial {
    Trial { round: 1, quandle: Some(quandle), modulus: None }
}

fn solids() -> impl Iterator<Item = Trial> {
    ["tetrahedron", "octahedron"].into_iter().map(|name| in_round_1(name.into()))
}

fn classes() -> impl Iterator<Item = Trial> {
    CLASSES.into_iter().map(|(round, degree, cycles, modulus)| Trial {
        round,
        quandle: Some(format!("conjugation:{degree}:{cycles}")),
        modulus,
    })
}

pub(crate) fn of_colorings() -> Vec<Trial> {
    let mut trials: Vec<Trial> = solids().collect();
    for prime in [3, 5, 7, 11, 13] {
        trials.push(in_round_1(format!("dihedral:{prime}")));
        trials.extend((2..prime - 1).rev().map(|t| in_round_1(format!("alexander:{prime}:{t}"))));
    }
    trials.extend([4, 8, 9, 25, 27].map(|order| in_round_1(format!("dihedral:{order}"))));
    for class in classes() {
        if trials.iter().all(|known| known.quandle != class.quandle) {
            trials.push(Trial { modulus: None, ..class });
        }
    }
    trials
}

pub(crate) fn of_state_sums() -> Vec<Trial> {
    solids().chain(classes().filter(|class| class.modulus.is_some())).collect()
}
