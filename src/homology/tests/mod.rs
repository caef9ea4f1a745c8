mod pairings;

use std::collections::BTreeSet;

use dashu_int::{IBig, UBig};
use proptest::prelude::*;

use super::*;
use crate::algebra::{
    Residue, Solutions, SparseMatrix, Vector, cancel, diagonalize, gcds_of_all_minors,
    invariant_factors, plus_multiple,
};
use crate::graph::Graph;
use crate::quandle::Group;
use crate::testing::{bare_graphs, graph, seeded};
use crate::{Budget, Laurent, OutOfBudget, read_target};

fn groups(graph: &Graph, theory: Theory, up_to: usize) -> String {
    let groups =
        integral_homology(Complex::new(graph, theory).unwrap(), up_to, &Budget::unlimited());
    groups.unwrap().iter().map(ToString::to_string).collect::<Vec<_>>().join(", ")
}

pub(super) fn rack(name: &str) -> Graph {
    read_target(name).unwrap().graph()
}

/// Most random graphs have no cube above degree 2, so these take nearly full injections.
pub(super) fn census_graphs(kind: GraphKind) -> impl Strategy<Value = Graph> {
    let census = Census::new(kind, 3).unwrap();
    let graphs =
        census.codes(&Budget::unlimited()).unwrap().into_iter().map(|code| census.graph(code));
    prop::sample::select(graphs.filter(|graph| graph.arrows().len() >= 6).collect::<Vec<_>>())
}

/// With parallel arrows and forks, but with few enough cubes to list them to degree 4.
pub(super) fn any_graphs() -> impl Strategy<Value = Graph> {
    let is_small = |graph: &Graph| {
        Complex::full(graph).reach(4, &Budget::unlimited().with_megabytes(1)).is_ok()
    };
    let racks =
        prop::sample::select(["dihedral:3", "dihedral:4", "tetrahedron"].map(rack).to_vec());
    prop_oneof![4 => bare_graphs(3, 7).prop_filter("too many cubes", is_small), 3 => census_graphs(GraphKind::R), 1 => racks]
}

pub(super) fn boundary_of(complex: &Complex, degree: usize, chain: &Chain) -> Chain {
    let add = |sum, (cube, times): &(u32, IBig)| {
        plus_multiple(sum, times, &complex.boundary(degree, *cube as usize), drop)
    };
    chain.iter().fold(Vec::new(), add)
}

#[test]
fn the_known_groups() {
    let example = |text| graph(text).with_loops();
    let betti = example(include_str!("../../../tests/data/examples/betti.comte"));
    let g2 = example(include_str!("../../../tests/data/examples/g2.comte"));
    let g3 = example(include_str!("../../../tests/data/examples/g3.comte"));
    for (graph, full, quotient) in [
        (betti, "ℤ, ℤ^2, ℤ^4, ℤ^7, ℤ^11, ℤ^16, ℤ^22", "ℤ, ℤ, ℤ, 0, 0"),
        (g2, "ℤ, ℤ^3, ℤ^4, ℤ^5", "ℤ, ℤ^2, 0, 0"),
        (g3, "ℤ, ℤ^3, ℤ^5, ℤ^7", "ℤ, ℤ^2, 0, 0"),
        (rack("dihedral:3"), "ℤ, ℤ, ℤ ⊕ ℤ/3, ℤ ⊕ (ℤ/3)^2", "ℤ, 0, ℤ/3, ℤ/3, ℤ/3"),
        (rack("tetrahedron"), "ℤ, ℤ ⊕ ℤ/2, ℤ ⊕ (ℤ/2)^2 ⊕ ℤ/4", "ℤ, ℤ/2, ℤ/2 ⊕ ℤ/4"),
        (rack("octahedron"), "ℤ", "ℤ, ℤ/4, ℤ/24"),
    ] {
        for (theory, known) in [(Theory::Full, full), (Theory::Quotient, quotient)] {
            assert_eq!(groups(&graph, theory, known.split(',').count()), known);
        }
    }
}

/// The torsion of H^Q_n is (ℤ/p)^f(n), where f begins 0, 0, 1 and f(n) = f(n − 1) + f(n − 3).
#[test]
fn dihedral_quandles_have_the_known_torsion() {
    for (prime, up_to) in [(3_u8, 10), (5, 5), (7, 4)] {
        let mut counts = vec![0, 0, 1];
        (3..up_to).for_each(|n| counts.push(counts[n - 1] + counts[n - 3]));
        let known = counts.iter().map(|&count| vec![UBig::from(prime); count]);

        let quandle = rack(&format!("dihedral:{prime}"));
        let complex = Complex::new(&quandle, Theory::Quotient).unwrap();
        let groups = integral_homology(complex, up_to, &Budget::unlimited()).unwrap();
        assert_eq!(Vec::from_iter(groups.into_iter().map(|g| g.torsion)), Vec::from_iter(known));
    }
}

#[test]
fn the_census_of_the_paper() {
    let budget = Budget::unlimited();
    for (kind, counts, homologies) in
        [(GraphKind::R, [2, 28, 6664], 281), (GraphKind::Q, [1, 3, 70], 28)]
    {
        let sizes = [1, 2, 3]
            .map(|vertices| Census::new(kind, vertices).unwrap().codes(&budget).unwrap().len());
        assert_eq!(sizes, counts);
        let census = Census::new(kind, 3).unwrap();
        let graphs: Vec<Graph> =
            census.codes(&budget).unwrap().into_iter().map(|code| census.graph(code)).collect();
        let forms: BTreeSet<_> =
            graphs.iter().map(|graph| graph.canonical_form(&budget).unwrap()).collect();
        let values: BTreeSet<_> =
            graphs.iter().map(|graph| groups(graph, Theory::Full, 5)).collect();
        assert_eq!((forms.len(), values.len()), (counts[2], homologies));
        assert!((0.5..=1.0).contains(&(Census::estimate(kind, 3) / counts[2] as f64)));
    }
}

/// Burnside's lemma. A renumbering fixes a q-graph when, for each of its cycles, the injection of
/// one label in it commutes with the renumbering's power by the cycle's length. Of the 34 injections
/// of the other three vertices, 6 commute with a transposition, and 4 with a cycle of all three.
#[test]
fn the_q_graphs_on_four_vertices_are_as_many_as_burnside_says() {
    let by_cycle_type = [(1, 34_usize.pow(4)), (6, 34 * 6 * 6), (3, 34 * 34), (8, 34 * 4), (6, 34)];
    let expected = by_cycle_type.iter().map(|(alike, fixed)| alike * fixed).sum::<usize>() / 24;
    let census = Census::new(GraphKind::Q, 4).unwrap();
    assert_eq!(census.codes(&Budget::unlimited()).unwrap().len(), expected);
}

#[test]
fn the_cube_has_the_labels_and_the_faces_of_the_paper() {
    let cube = Cube::new(4, &Budget::unlimited()).unwrap();
    let text = cube.graph.to_string();
    for arrow in [
        "2 -1-> 12",
        "13 -12-> 123",
        "24 -23-> 234",
        "14 -13-> 134",
        "124 -123-> 1234",
        "34 -2-> 234",
    ] {
        assert!(text.lines().any(|line| line == arrow), "{arrow}");
    }
    let rear = cube.face(Face { direction: 2, is_far: true });
    let images: Vec<&str> = rear.vertices.iter().map(|&vertex| cube.graph.name(vertex)).collect();
    // Of 1, 2, 12, 3, 13, 23 and 123.
    assert_eq!(images, ["1", "23", "123", "24", "124", "234", "1234"]);
    for map in Face::all(4).map(|face| cube.face(face)) {
        for (arrow, &image) in cube.graph.arrows().iter().zip(&map.arrows) {
            assert_eq!(arrow.map(|vertex| map.vertices[vertex.0]), cube.graph.arrow(image));
        }
    }
}

#[test]
fn parallel_arrows_make_different_cubes() {
    let loops = graph("a -a-> a; a -a-> a");
    let mut complex = Complex::full(&loops);
    complex.reach(3, &Budget::unlimited()).unwrap();
    // Y_2 has one arrow, and Y_3 has five.
    assert_eq!([1, 2, 3].map(|degree| complex.count(degree)), [1, 2, 32]);
    assert_eq!(complex.reach(5, &Budget::unlimited().with_megabytes(2)), Err(OutOfBudget::Memory));
}

#[test]
fn orders_become_invariant_factors() {
    let factors = invariant_factors([4_u8, 6, 1, 9, 2].map(UBig::from));
    assert_eq!(factors, [2_u8, 6, 36].map(UBig::from));
}

/// The number of solutions modulo m, with the chains as equations, or else as unknowns.
fn kernel(rows: &[Chain], columns: usize, modulus: u32, are_equations: bool) -> IBig {
    let mut matrix = if are_equations {
        SparseMatrix::new(rows.len(), columns)
    } else {
        SparseMatrix::new(columns, rows.len())
    };
    for (row, chain) in rows.iter().enumerate() {
        for (column, value) in chain {
            let (i, j) =
                if are_equations { (row, *column as usize) } else { (*column as usize, row) };
            matrix.add(i, j, Residue::new(value.try_into().unwrap(), modulus));
        }
    }
    Solutions::new(matrix, modulus, &Budget::unlimited()).unwrap().count()
}

fn transposed(rows: &[Chain], columns: usize) -> Vec<Vector> {
    let mut result = vec![Vec::new(); columns];
    for (row, index) in rows.iter().zip(0..) {
        row.iter()
            .for_each(|(column, value)| result[*column as usize].push((index, value.clone())));
    }
    result
}

/// The group on `columns` generators with these relations, and with m = 0.
fn quotient(rows: Vec<Vector>, columns: usize, modulus: u64) -> AbelianGroup {
    let multiples =
        (0..columns as u32).filter(|_| modulus > 0).map(|column| vec![(column, modulus.into())]);
    let pivots = diagonalize(
        rows.into_iter().chain(multiples).collect(),
        columns,
        None,
        &Budget::unlimited(),
    )
    .unwrap();
    let free = vec![UBig::ZERO; columns - pivots.len()];
    AbelianGroup::of_orders(pivots.into_iter().map(|pivot| pivot.size).chain(free))
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn the_diagonal_has_the_gcds_of_the_minors(matrix in prop::collection::vec(prop::collection::vec(prop::sample::select(vec![0, 0, 1, 2, -2, 4, 6, -9, 15, i64::MAX]), 4), 1..5)) {
        let sparse = |row: &Vec<i64>| (0..).zip(row).filter(|(_, v)| **v != 0).map(|(c, &v)| (c, v.into())).collect();
        let pivots = diagonalize(matrix.iter().map(sparse).collect(), 4, None, &Budget::unlimited()).unwrap();
        let mut factors = invariant_factors(pivots.iter().map(|pivot| pivot.size.clone()));
        factors.splice(0..0, vec![UBig::ONE; pivots.len() - factors.len()]);
        let products = (1..=factors.len()).map(|order| Laurent::new(0, [factors[..order].iter().product::<UBig>()]));
        let constants: Vec<Vec<Laurent>> = matrix.iter().map(|row| row.iter().map(|&v| Laurent::new(0, [v])).collect()).collect();
        prop_assert_eq!(products.collect::<Vec<_>>(), gcds_of_all_minors(&constants));
    }

    #[test]
    fn cancelling_keeps_the_diagonal(matrix in prop::collection::vec(prop::collection::btree_map(0..12_u32, prop::sample::select(vec![1, -1, 2, -2, 4, 6, -9, 15, i64::MAX]), 0..4), 0..80), scale in 1..4) {
        let budget = Budget::unlimited();
        let entry = |(column, value): (u32, i64)| (column, IBig::from(value) * if column < 6 { scale } else { 1 });
        let rows: Vec<Vector> = matrix.into_iter().map(|row| row.into_iter().map(entry).collect()).collect();
        let found = cancel(&rows, 12, &budget).unwrap();
        let (whole, rest) = (quotient(rows, 12, 0), quotient(found.rest, 12, 0));
        prop_assert_eq!((whole.rank + found.rows.len(), whole.torsion), (rest.rank, rest.torsion));
    }

    #[test]
    fn a_boundary_has_no_boundary(any in any_graphs(), q in census_graphs(GraphKind::Q)) {
        for mut complex in [Complex::full(&any), Complex::new(&q, Theory::Quotient).unwrap()] {
            for degree in 2..=4 {
                for boundary in complex.boundaries(degree, &Budget::unlimited()).unwrap() {
                    prop_assert_eq!(boundary_of(&complex, degree - 1, &boundary), []);
                }
            }
        }
    }

    #[test]
    fn the_two_forms_agree_on_r_graphs(graph in census_graphs(GraphKind::R)) {
        let budget = Budget::unlimited();
        let [tuples, literal] = [Complex::full(&graph), Complex::literal(&graph)].map(|mut complex| {
            complex.reach(5, &budget).unwrap();
            let cubes = (1..=5).flat_map(|degree| (0..complex.count(degree)).map(move |index| (degree, index)));
            let described = cubes.map(|(degree, index)| {
                let faces = complex.faces(degree, index).map(|(_, face)| complex.tuple(degree - 1, face.unwrap() as usize));
                let map = complex.homomorphisms(&Cube::new(degree, &budget).unwrap(), [index], &budget).unwrap().remove(0);
                (complex.tuple(degree, index), faces.collect::<Vec<_>>(), map.vertices, map.arrows)
            });
            described.collect::<BTreeSet<_>>()
        });
        prop_assert_eq!(tuples, literal);
    }

    /// The groups modulo m are computed by the theorem, so they are checked against counting.
    #[test]
    fn universal_coefficients(graph in any_graphs(), modulus in prop::sample::select(vec![2, 3, 4, 12_u32])) {
        let (budget, mut homology) = (Budget::unlimited(), Homology::new(Complex::full(&graph)));
        let (mut torsion_below, integers) = (Vec::new(), Group(vec![0]));
        for degree in 1..=3 {
            let pieces = homology.next_degree(&budget).unwrap();
            let complex = &mut homology.complex;
            let [down, up] = [degree, degree + 1].map(|n| complex.boundaries(n, &budget).unwrap());
            let [below, here] = [degree - 1, degree].map(|n| complex.count(n));
            let all = |count| IBig::from(modulus).pow(count);
            let cycles = kernel(&down, below, modulus, false) * kernel(&up, here, modulus, false) / all(up.len());
            let cocycles = kernel(&up, here, modulus, true) * kernel(&down, below, modulus, true) / all(below);
            for (variance, size) in [(Variance::Homology, cycles), (Variance::Cohomology, cocycles)] {
                let group = pieces.group(variance, &Group(vec![modulus.into()]));
                prop_assert_eq!((group.rank, IBig::from(group.torsion.iter().product::<UBig>())), (0, size));
            }
            let AbelianGroup { rank, torsion } = pieces.group(Variance::Homology, &integers);
            prop_assert_eq!(&torsion, &quotient(up, here, 0).torsion);
            prop_assert_eq!(&torsion_below, &quotient(transposed(&down, below), here, 0).torsion);
            let torsion = std::mem::replace(&mut torsion_below, torsion);
            prop_assert_eq!(pieces.group(Variance::Cohomology, &integers), AbelianGroup { rank, torsion });
        }
    }

    #[test]
    fn the_generators_are_cycles_that_span_the_group(graph in any_graphs(), degree in 1..=3_usize, modulus in prop::sample::select(vec![0, 0, 2, 3, 4_u64]), is_dual: bool) {
        let (budget, coefficients) = (Budget::unlimited(), Group(vec![modulus]));
        let variance = if is_dual { Variance::Cohomology } else { Variance::Homology };
        let mut homology = Homology::new(Complex::full(&graph));
        let group = (0..degree).map(|_| homology.next_degree(&budget).unwrap()).last().unwrap().group(variance, &coefficients);
        let complex = &mut homology.complex;
        let found = Generators::new(complex, degree, variance, &coefficients, &budget).unwrap();
        prop_assert_eq!(AbelianGroup::of_orders(found.summands.iter().map(|s| s.order.clone())), group);

        let [down, up] = [degree, degree + 1].map(|n| complex.boundaries(n, &budget).unwrap());
        let [below, here, above] = [degree - 1, degree, degree + 1].map(|n| complex.count(n));
        let (onward, width, trivial) = if is_dual { (transposed(&up, here), above, transposed(&down, below)) } else { (down, below, up) };
        let generators: Vec<Chain> = found.summands.iter().map(|s| found.generator(s, &budget).unwrap()).collect();
        let untouched = quotient(trivial.clone(), here, modulus);
        for (generator, summand) in generators.iter().zip(&found.summands) {
            let image = generator.iter().fold(Vec::new(), |sum, (cube, times)| plus_multiple(sum, times, &onward[*cube as usize], drop));
            prop_assert!(image.iter().all(|(_, value)| modulus > 0 && (value % IBig::from(modulus)).is_zero()));
            let multiple = plus_multiple(Vec::new(), &summand.order.clone().into(), generator, drop);
            prop_assert_eq!(&quotient([trivial.clone(), vec![multiple]].concat(), here, modulus), &untouched);
        }
        // With them, the chains modulo all cycles are left, and that is the image of the map onward.
        let rest = quotient([trivial, generators].concat(), here, modulus);
        let cokernel = quotient(onward, width, modulus);
        if modulus == 0 {
            prop_assert_eq!(rest, AbelianGroup { rank: width - cokernel.rank, torsion: Vec::new() });
        } else {
            prop_assert_eq!(rest.torsion.iter().chain(&cokernel.torsion).product::<UBig>(), UBig::from(modulus).pow(width));
        }
    }
}
