//! The cubes of an r-graph, as tuples.
//!
//! ⟨a, f⟩ is a cube when f is one and a carries it to another, a · f. Whether a carries ⟨b, f⟩ can
//! be read off the degree below, so a cube costs the same in every degree.

use crate::graph::{Graph, VertexId};
use crate::{Budget, OutOfBudget};

const BYTES_PER_CUBE: usize = 48;

/// A vertex that carries a cube to another.
#[derive(Clone, Copy)]
struct Extension {
    head: u32,
    image: u32,
    /// The number of ⟨head, cube⟩, unless the quotient leaves it out.
    number: Option<u32>,
}

#[derive(Default)]
struct Level {
    /// Each as its first vertex, the cube of the other vertices, and that cube's image.
    cubes: Vec<[u32; 3]>,
    /// Those of each cube of the degree below, sorted by head, and where each cube's begin.
    extensions: Vec<Extension>,
    starts: Vec<usize>,
}

impl Level {
    fn extensions(&self, tail: u32) -> &[Extension] {
        &self.extensions[self.starts[tail as usize]..self.starts[tail as usize + 1]]
    }

    fn extension(&self, head: u32, tail: u32) -> Option<Extension> {
        let extensions = self.extensions(tail);
        extensions.binary_search_by_key(&head, |found| found.head).ok().map(|at| extensions[at])
    }

    /// Takes the extensions of the next cube of the degree below, as heads with images.
    fn extend(&mut self, found: impl Iterator<Item = (u32, u32)>, left_out: Option<u32>) {
        let tail = self.starts.len() as u32 - 1;
        for (head, image) in found {
            let number = (Some(head) != left_out).then_some(self.cubes.len() as u32);
            self.cubes.extend(number.map(|_| [head, tail, image]));
            self.extensions.push(Extension { head, image, number });
        }
        self.starts.push(self.extensions.len());
    }
}

pub(super) struct Tuples {
    /// By degree. The empty tuple of degree 0 is no cube, but the vertices extend it.
    levels: Vec<Level>,
    /// Whether tuples with two equal neighbors are left out.
    is_quotient: bool,
}

impl Tuples {
    pub fn new(graph: &Graph, is_quotient: bool) -> Self {
        let [mut vertices, mut arrows] =
            [(); 2].map(|()| Level { starts: vec![0], ..Level::default() });
        vertices.extend(graph.vertices().map(|vertex| (vertex.0 as u32, 0)), None);
        let mut leaving = vec![Vec::new(); graph.names().len()];
        for arrow in graph.arrows() {
            leaving[arrow.source.0].push((arrow.label.0 as u32, arrow.target.0 as u32));
        }
        for (mut found, source) in leaving.into_iter().zip(0..) {
            found.sort_unstable();
            arrows.extend(found.into_iter(), is_quotient.then_some(source));
        }
        Self { levels: vec![Level::default(), vertices, arrows], is_quotient }
    }

    pub fn reach(&mut self, degree: usize, budget: &Budget) -> Result<(), OutOfBudget> {
        while self.levels.len() <= degree {
            let (arrows, top) = (&self.levels[2], &self.levels[self.levels.len() - 1]);
            let mut next = Level { starts: vec![0], ..Level::default() };
            for (index, &[b, f, bf]) in top.cubes.iter().enumerate() {
                if index % 256 == 0 {
                    budget.step("Listing cubes", index, top.cubes.len())?;
                    budget.check_room(next.extensions.len(), BYTES_PER_CUBE)?;
                }
                let carries = |&Extension { head: a, image: af, .. }: &Extension| {
                    let image = top.extension(arrows.extension(a, b)?.image, af)?;
                    let is_distributive = top.extension(a, bf)?.image == image.image;
                    Some((a, image.number.filter(|_| is_distributive)?))
                };
                next.extend(
                    top.extensions(f).iter().filter_map(carries),
                    self.is_quotient.then_some(b),
                );
                if next.extensions.len() > i32::MAX as usize {
                    return Err(OutOfBudget::Memory);
                }
            }
            self.levels.push(next);
        }
        Ok(())
    }

    pub fn count(&self, degree: usize) -> usize {
        self.levels[degree].cubes.len()
    }

    /// The first vertex, the rest and its image, and the same for the rest, down to degree 1.
    fn parts(&self, degree: usize, index: usize) -> impl Iterator<Item = [u32; 3]> + '_ {
        self.levels[1..=degree].iter().rev().scan(index, |index, level| {
            let cube = level.cubes[*index];
            *index = cube[1] as usize;
            Some(cube)
        })
    }

    pub fn tuple(&self, degree: usize, index: usize) -> Vec<VertexId> {
        self.parts(degree, index).map(|[head, ..]| VertexId(head as usize)).collect()
    }

    /// The cube with these vertices in front of a cube of that degree.
    fn prefixed(
        &self,
        heads: impl DoubleEndedIterator<Item = u32>,
        degree: usize,
        tail: u32,
    ) -> Option<u32> {
        let mut steps = heads.rev().zip(&self.levels[degree + 1..]);
        steps.try_fold(tail, |tail, (head, level)| level.extension(head, tail)?.number)
    }

    pub fn find(&self, tuple: &[VertexId]) -> Option<usize> {
        self.prefixed(tuple.iter().map(|vertex| vertex.0 as u32), 0, 0).map(|index| index as usize)
    }

    /// In the order of [`Face::all`](super::Face::all); `None` for one that the quotient leaves out.
    pub fn faces(&self, degree: usize, index: usize) -> Vec<Option<u32>> {
        let parts: Vec<[u32; 3]> = self.parts(degree, index).collect();
        let pair = |kept: usize| {
            let heads = || parts[..kept].iter().map(|part| part[0]);
            [1, 2].map(|side| self.prefixed(heads(), degree - kept - 1, parts[kept][side]))
        };
        (0..degree.saturating_sub(1)).flat_map(pair).collect()
    }
}
