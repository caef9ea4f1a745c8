//! The quandles that have names.

use rustc_hash::FxHashMap;

use super::{Cocycle, Color, Group, MAX_COLORS, Rack, Target};
use crate::algebra::{Residue, Ring};

/// No conjugacy class of a symmetric group up to this degree is past the limit of elements.
pub(crate) const MAX_DEGREE: usize = 7;

const TETRAHEDRON: [[Color; 4]; 4] = [[0, 2, 3, 1], [3, 1, 0, 2], [1, 3, 2, 0], [2, 0, 1, 3]];
const OCTAHEDRON: [[Color; 6]; 6] = [
    [0, 5, 3, 1, 4, 2],
    [3, 1, 2, 4, 5, 0],
    [5, 1, 2, 0, 3, 4],
    [2, 0, 4, 3, 1, 5],
    [0, 3, 5, 2, 4, 1],
    [1, 4, 0, 3, 2, 5],
];
const OCTAHEDRON_COCYCLE: [[i64; 6]; 6] = [
    [0, 0, 0, 0, 1, 0],
    [0, 0, 1, 0, 3, 1],
    [0, 1, 0, 1, 1, 2],
    [0, 1, 3, 0, 0, 1],
    [1, 1, 1, 1, 0, 1],
    [0, 1, 1, 1, 2, 0],
];

impl Target {
    pub(crate) fn dihedral(order: i64) -> Result<Self, String> {
        Ok(Self { title: format!("dihedral {order}"), ..Self::alexander(order, -1)? })
    }

    pub(crate) fn trivial(order: i64) -> Result<Self, String> {
        Ok(Self { title: format!("trivial {order}"), ..Self::alexander(order, 1)? })
    }

    pub(crate) fn alexander(order: i64, t: i64) -> Result<Self, String> {
        if !(1..=MAX_COLORS as i64).contains(&order) {
            return Err("a quandle has from 1 element up to the limit of 1,000".into());
        }
        let unit = Residue::new(t, order as u32);
        if unit.inverse().is_none() {
            return Err(format!("t = {t} has no inverse modulo {order}, so ▷ is not bijective"));
        }
        let rack = Rack::linear(order as usize, unit.value() as usize);
        Ok(Self::of_rack(format!("Alexander {order}, t = {t}"), rack, 0))
    }

    pub(crate) fn tetrahedron() -> Self {
        let pairs = (0..4).flat_map(|x| (0..4).map(move |y| (x, y)));
        let cocycle = pairs.map(|(x, y)| i64::from(x != y && x != 0 && y != 0)).collect();
        Self::solid("tetrahedron", TETRAHEDRON.as_flattened(), 2, cocycle)
    }

    pub(crate) fn octahedron() -> Self {
        Self::solid("octahedron", OCTAHEDRON.as_flattened(), 4, OCTAHEDRON_COCYCLE.concat())
    }

    fn solid(title: &str, table: &[Color], modulus: u64, values: Vec<i64>) -> Self {
        let rack = Rack::new(table.len().isqrt(), table.to_vec()).expect("it is a quandle");
        let cocycle = Cocycle::new(&rack, Group(vec![modulus]), values).expect("it is a cocycle");
        Self { cocycle: Some(cocycle), ..Self::of_rack(title.into(), rack, 0) }
    }

    /// The permutations of 1, …, `degree` with these cycles, under `x ▷ y = x y x⁻¹`.
    pub(crate) fn conjugation(degree: i64, cycles: &[i64]) -> Result<Self, String> {
        if !(1..=MAX_DEGREE as i64).contains(&degree) {
            return Err(format!("the symmetric group's degree is from 1 to {MAX_DEGREE}"));
        }
        if cycles.iter().any(|length| !(1..=degree).contains(length))
            || cycles.iter().sum::<i64>() > degree
        {
            return Err(format!(
                "the cycles' lengths are positive, and add up to at most {degree}"
            ));
        }
        let mut first: Permutation = std::array::from_fn(|point| point as u8);
        let mut start = 0;
        for &length in cycles {
            first[start..start + length as usize].rotate_left(1);
            start += length as usize;
        }
        let class = class_of(first, degree as usize);
        let colors: FxHashMap<Permutation, Color> = class.iter().copied().zip(0..).collect();
        let table = class.iter().flat_map(|x| class.iter().map(|y| colors[&conjugate(x, y)]));
        let rack = Rack::new(class.len(), table.collect()).expect("conjugation is a quandle");
        let title = format!("class of {} in S{degree}", in_cycles(&first));
        Ok(Self {
            meanings: class.iter().map(in_cycles).collect(),
            ..Self::of_rack(title, rack, 0)
        })
    }
}

type Permutation = [u8; MAX_DEGREE];

/// `x y x⁻¹`.
fn conjugate(x: &Permutation, y: &Permutation) -> Permutation {
    let mut result = *y;
    for (point, &image) in y.iter().enumerate() {
        result[usize::from(x[point])] = x[usize::from(image)];
    }
    result
}

fn class_of(first: Permutation, degree: usize) -> Vec<Permutation> {
    let mut class = std::collections::BTreeSet::new();
    let mut waiting = vec![first];
    while let Some(member) = waiting.pop() {
        for point in (1..degree).filter(|_| !class.contains(&member)) {
            let mut swap: Permutation = std::array::from_fn(|point| point as u8);
            swap.swap(point - 1, point);
            waiting.push(conjugate(&swap, &member));
        }
        class.insert(member);
    }
    class.into_iter().collect()
}

/// As `(1 2)(3 4)`.
fn in_cycles(permutation: &Permutation) -> String {
    let mut text = String::new();
    for start in 0..MAX_DEGREE as u8 {
        let next = |&point: &u8| Some(permutation[usize::from(point)]).filter(|&p| p != start);
        let cycle: Vec<u8> = std::iter::successors(Some(start), next).collect();
        if cycle.len() > 1 && cycle.iter().all(|&point| point >= start) {
            let points: Vec<String> = cycle.iter().map(|point| (point + 1).to_string()).collect();
            text += &format!("({})", points.join(" "));
        }
    }
    if text.is_empty() { "()".into() } else { text }
}

/// The cycle types of a symmetric group, without the identity's and without cycles of length 1.
#[cfg(any(feature = "web", test))]
pub(crate) fn conjugacy_classes(degree: i64) -> Vec<Vec<i64>> {
    let mut classes: Vec<Vec<i64>> = (2..=degree).map(|length| vec![length]).collect();
    let mut next = 0;
    while let Some(class) = classes.get(next).cloned() {
        let longest = class[class.len() - 1].min(degree - class.iter().sum::<i64>());
        classes.extend((2..=longest).map(|length| [&class[..], &[length]].concat()));
        next += 1;
    }
    classes
}
