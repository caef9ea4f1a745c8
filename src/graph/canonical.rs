//! A form that two graphs share exactly when they are isomorphic.
//!
//! Vertices are told apart by their neighbors, and where that stalls, each of the like vertices is
//! singled out in turn. The least numbering that results is the canonical one. Hashes only guide
//! the search: numberings are compared in full, so a collision costs time and nothing else.

use super::{Graph, Partition, VertexId};
use crate::{Budget, OutOfBudget};

/// The search recurses once for each vertex that it singles out, and a browser's stack is small.
const MAX_DEPTH: usize = 1000;

/// The arrows under one numbering, sorted: source, label and target, flow, and being semi-virtual.
type Arrows = Vec<([u32; 3], i64, bool)>;

/// For each piece, its number of vertices and its arrows. Flows and dashes count, and names do not.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct CanonicalForm(Vec<(usize, Arrows)>);

impl CanonicalForm {
    /// Each arrow's vertices, numbered through all pieces, and its flow.
    pub fn arrows(&self) -> impl Iterator<Item = ([usize; 3], i64)> + '_ {
        let starts =
            self.0.iter().scan(0, |end, (size, _)| Some(std::mem::replace(end, *end + size)));
        starts.zip(&self.0).flat_map(|(start, (_, arrows))| {
            arrows.iter().map(move |(ends, flow, _)| (ends.map(|end| start + end as usize), *flow))
        })
    }
}

/// A canonical numbering of the vertices.
pub(crate) struct Labeling {
    pub numbers: Vec<usize>,
    /// They generate all symmetries. Each has the image of every vertex.
    pub symmetries: Vec<Vec<usize>>,
    arrows: Arrows,
}

impl Graph {
    pub(crate) fn canonical_form(&self, budget: &Budget) -> Result<CanonicalForm, OutOfBudget> {
        let form = |piece: Self| Ok((piece.names.len(), piece.labeling(budget)?.arrows));
        let mut pieces: Vec<_> = self.split().into_iter().map(form).collect::<Result<_, _>>()?;
        pieces.sort_unstable();
        Ok(CanonicalForm(pieces))
    }

    pub(crate) fn labeling(&self, budget: &Budget) -> Result<Labeling, OutOfBudget> {
        let mut search = Search { graph: self, budget, leaves: Vec::new(), symmetries: Vec::new() };
        search.explore(vec![0; self.names.len()], &mut Vec::new())?;
        let least = search.leaves.pop().expect("every search reaches a leaf");
        let whole = |moved: Vec<(usize, usize)>| {
            let mut images: Vec<usize> = (0..self.names.len()).collect();
            moved.into_iter().for_each(|(from, to)| images[from] = to);
            images
        };
        Ok(Labeling {
            numbers: least.numbers.into_iter().map(|number| number as usize).collect(),
            symmetries: search.symmetries.into_iter().map(whole).collect(),
            arrows: least.arrows,
        })
    }

    /// The image of each vertex under an isomorphism that keeps the flows, if there is one.
    ///
    /// ```
    /// let one = comte::read("a -b,2-> a; b")?.graph;
    /// let other = comte::read("x; y -x,2-> y")?.graph;
    /// let images = one.isomorphism_to(&other, &comte::Budget::unlimited())?.expect("they are alike");
    /// assert_eq!(other.name(images[0]), "y");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn isomorphism_to(
        &self,
        other: &Self,
        budget: &Budget,
    ) -> Result<Option<Vec<VertexId>>, OutOfBudget> {
        if (self.names.len(), self.arrows.len()) != (other.names.len(), other.arrows.len()) {
            return Ok(None);
        }
        // Each piece's form, with its vertices in their canonical order.
        let pieces = |graph: &Self| {
            let ordered = |(piece, members): (Self, Vec<VertexId>)| {
                let (Labeling { numbers, arrows, .. }, mut order) =
                    (piece.labeling(budget)?, members.clone());
                numbers
                    .into_iter()
                    .zip(members)
                    .for_each(|(number, vertex)| order[number] = vertex);
                Ok(((order.len(), arrows), order))
            };
            let mut pieces: Vec<_> = graph
                .split()
                .into_iter()
                .zip(graph.pieces())
                .map(ordered)
                .collect::<Result<_, _>>()?;
            pieces.sort_unstable();
            Ok(pieces.into_iter().unzip::<_, _, Vec<_>, Vec<_>>())
        };
        let ((mine, sources), (theirs, targets)) = (pieces(self)?, pieces(other)?);
        let mut images = vec![VertexId(0); self.names.len()];
        sources
            .concat()
            .into_iter()
            .zip(targets.concat())
            .for_each(|(from, to)| images[from.0] = to);
        Ok((mine == theirs).then_some(images))
    }
}

struct Leaf {
    arrows: Arrows,
    numbers: Vec<u32>,
    path: Vec<usize>,
}

struct Search<'a> {
    graph: &'a Graph,
    budget: &'a Budget,
    /// The first leaf, and the least if that is another.
    leaves: Vec<Leaf>,
    /// Each as the vertices that it moves, with their images.
    symmetries: Vec<Vec<(usize, usize)>>,
}

fn mix(hash: u64, value: u64) -> u64 {
    let product = (hash ^ value).wrapping_add(1).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    product ^ (product >> 29)
}

impl Search<'_> {
    /// A vertex's rank is the number of vertices that are known to come before it.
    fn refine(&self, ranks: &mut [u32]) -> Result<(), OutOfBudget> {
        let mut order: Vec<usize> = (0..ranks.len()).collect();
        loop {
            self.budget.check()?;
            let mut keys: Vec<(u32, u64)> = ranks.iter().map(|&rank| (rank, 0)).collect();
            for arrow in &self.graph.arrows {
                let vertices = arrow.vertices();
                let kind = mix(mix(0, arrow.flow as u64), arrow.semi_virtual.into());
                let hash = vertices.iter().fold(kind, |hash, v| mix(hash, ranks[v.0].into()));
                for vertex in vertices {
                    let roles =
                        vertices.iter().fold(0, |roles, &v| 2 * roles + u64::from(v == vertex));
                    keys[vertex.0].1 = keys[vertex.0].1.wrapping_add(mix(hash, roles));
                }
            }
            order.sort_unstable_by_key(|&vertex| keys[vertex]);
            let (mut before, mut has_split) = (0, false);
            for cell in order.chunk_by(|&a, &b| keys[a] == keys[b]) {
                has_split |= ranks[cell[0]] != before;
                cell.iter().for_each(|&vertex| ranks[vertex] = before);
                before += cell.len() as u32;
            }
            if !has_split {
                return Ok(());
            }
        }
    }

    /// `path` has the vertices that were singled out. Returns the depth at which to go on.
    fn explore(
        &mut self,
        mut ranks: Vec<u32>,
        path: &mut Vec<usize>,
    ) -> Result<usize, OutOfBudget> {
        let depth = path.len();
        if depth > MAX_DEPTH {
            return Err(OutOfBudget::Memory);
        }
        self.refine(&mut ranks)?;
        let mut sizes = vec![0; ranks.len()];
        ranks.iter().for_each(|&rank| sizes[rank as usize] += 1);
        let Some(shared) = sizes.iter().position(|&size| size > 1) else {
            return Ok(self.reach(ranks, path));
        };
        let (mut orbits, mut merged, mut tried) = (Partition::new(ranks.len()), 0, Vec::new());
        for vertex in (0..ranks.len()).filter(|&vertex| ranks[vertex] as usize == shared) {
            // A symmetry that keeps every rank keeps the path, whose vertices have their own.
            for symmetry in &self.symmetries[merged..] {
                if symmetry.iter().all(|&(from, to)| ranks[from] == ranks[to]) {
                    symmetry.iter().for_each(|&(from, to)| _ = orbits.join(from, to));
                }
            }
            merged = self.symmetries.len();
            if tried.iter().any(|&other| orbits.find(other) == orbits.find(vertex)) {
                continue;
            }
            tried.push(vertex);
            let is_behind = |other: usize| other != vertex && ranks[other] == ranks[vertex];
            let singled = (0..ranks.len()).map(|other| ranks[other] + u32::from(is_behind(other)));
            path.push(vertex);
            let resume = self.explore(singled.collect(), path)?;
            path.pop();
            if resume < depth {
                return Ok(resume);
            }
        }
        Ok(depth)
    }

    fn reach(&mut self, numbers: Vec<u32>, path: &[usize]) -> usize {
        let numbered = self.graph.arrows.iter();
        let mut arrows: Arrows = numbered
            .map(|a| (a.vertices().map(|v| numbers[v.0]), a.flow, a.semi_virtual))
            .collect();
        arrows.sort_unstable();
        if let Some(twin) = self.leaves.iter().find(|leaf| leaf.arrows == arrows) {
            let mut vertex_numbered = vec![0; numbers.len()];
            (0..numbers.len()).for_each(|v| vertex_numbered[twin.numbers[v] as usize] = v);
            let images = numbers.iter().map(|&number| vertex_numbered[number as usize]);
            self.symmetries.push(images.enumerate().filter(|(from, to)| from != to).collect());
            // The rest of this branch mirrors the twin's, from where the two paths part.
            return path.iter().zip(&twin.path).take_while(|(a, b)| a == b).count();
        }
        if self.leaves.last().is_none_or(|least| arrows < least.arrows) {
            self.leaves.truncate(1);
            self.leaves.push(Leaf { arrows, numbers, path: path.to_vec() });
        }
        path.len()
    }
}
