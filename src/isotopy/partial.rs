//! A comte without R1 and R2 to make, as a partial quandle: `a ▷ b = c` for each arrow `b -a-> c`.
//!
//! Every vertex is taken to have its loop `a -a-> a`, and an arrow may fill several places in a
//! square, since R1⁻¹ and R2⁻¹ can make both true at any time. A table is *saturated* when R3 can
//! add no side. Comtes that differ only by moves that keep their vertices have one saturated table,
//! so the search need only look at which vertices there are.

use crate::graph::{Arrow, Graph, Partition, VertexId};
use crate::moves::DIRECTIONS;
use crate::{Budget, OutOfBudget};

/// A larger comte is not searched.
pub(crate) const MAX_VERTICES: usize = 200;
const NONE: u8 = u8::MAX;

/// Source, label and target.
pub(super) type Triple = [u8; 3];

/// The sides are in the order of a [`Square`](crate::moves::Square)'s.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Cell {
    pub witness: Triple,
    pub sides: [Triple; 4],
}

/// One side of a square, as following from the other three and the witness.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Rule {
    pub cell: Cell,
    pub side: usize,
}

impl Rule {
    pub fn conclusion(&self) -> Triple {
        self.cell.sides[self.side]
    }

    pub fn premises(&self) -> [Triple; 4] {
        let mut premises = self.cell.sides;
        premises[self.side] = self.cell.witness;
        premises
    }
}

pub(super) fn is_loop([source, label, target]: Triple) -> bool {
    source == label && label == target
}

pub(super) fn triple(arrow: &Arrow) -> Triple {
    arrow.vertices().map(|vertex| vertex.0 as u8)
}

#[derive(Clone, Debug)]
pub(super) struct Table {
    pub size: usize,
    /// With their flows. The loops are not listed.
    pub arrows: Vec<(Triple, i64)>,
    /// At 2 · (label · size + vertex): where that label takes the vertex, and next, whence.
    steps: Vec<u8>,
}

impl Table {
    fn empty(size: usize) -> Self {
        let mut steps = vec![NONE; 2 * size * size];
        (0..size).for_each(|a| steps[2 * a * (size + 1)..][..2].fill(a as u8));
        Self { size, arrows: Vec::new(), steps }
    }

    /// The arrows are some of those of a table.
    pub fn with(size: usize, arrows: impl IntoIterator<Item = (Triple, i64)>) -> Self {
        let mut table = Self::empty(size);
        arrows.into_iter().for_each(|(arrow, flow)| table.push(arrow, flow));
        table
    }

    /// The graph allows no R1 and no R2.
    pub fn of(graph: &Graph) -> Self {
        Self::with(
            graph.names().len(),
            graph.arrows().iter().map(|arrow| (triple(arrow), arrow.flow)),
        )
    }

    pub fn bare_graph(&self) -> Graph {
        let mut graph = Graph::default();
        (0..self.size).for_each(|_| _ = graph.add_vertex(""));
        for (arrow, _) in &self.arrows {
            let [source, label, target] = arrow.map(|vertex| VertexId(vertex.into()));
            graph.add_arrow(Arrow::new(source, label, target, 0));
        }
        graph
    }

    fn place(&self, label: u8, vertex: u8) -> usize {
        2 * (usize::from(label) * self.size + usize::from(vertex))
    }

    fn act(&self, label: u8, source: u8) -> Option<u8> {
        Some(self.steps[self.place(label, source)]).filter(|&target| target != NONE)
    }

    fn undo(&self, label: u8, target: u8) -> Option<u8> {
        Some(self.steps[self.place(label, target) + 1]).filter(|&source| source != NONE)
    }

    pub fn has(&self, [source, label, target]: Triple) -> bool {
        self.act(label, source) == Some(target)
    }

    /// The two vertices that this arrow, which the table lacks, would fold into one.
    pub fn clash(&self, [source, label, target]: Triple) -> Option<[u8; 2]> {
        let ahead = self.act(label, source).map(|other| [other, target]);
        ahead.or_else(|| self.undo(label, target).map(|other| [other, source]))
    }

    pub fn push(&mut self, arrow @ [source, label, target]: Triple, flow: i64) {
        let [ahead, back] = [self.place(label, source), self.place(label, target) + 1];
        (self.steps[ahead], self.steps[back]) = (target, source);
        self.arrows.push((arrow, flow));
    }

    pub fn pop(&mut self) {
        if let Some(([source, label, target], _)) = self.arrows.pop() {
            let [ahead, back] = [self.place(label, source), self.place(label, target) + 1];
            (self.steps[ahead], self.steps[back]) = (NONE, NONE);
        }
    }

    fn flow_mut(&mut self, arrow: Triple) -> Option<&mut i64> {
        self.arrows.iter_mut().find(|(known, _)| *known == arrow).map(|(_, flow)| flow)
    }

    /// Each square on this witness that has all its sides but perhaps this one, from the vertex
    /// `x` at one of its corners.
    fn cell(&self, witness @ [b, a, t]: Triple, side: usize, x: u8) -> Option<Cell> {
        let [c, u, r, s] = match side {
            0 => self
                .act(b, x)
                .and_then(|r| self.act(a, r).and_then(|s| Some([x, self.undo(t, s)?, r, s])))?,
            1 => self.act(b, x).and_then(|r| Some([x, self.act(a, x)?, r, self.act(a, r)?]))?,
            2 => self
                .act(a, x)
                .and_then(|u| self.act(t, u).and_then(|s| Some([x, u, self.undo(a, s)?, s])))?,
            _ => self.act(a, x).and_then(|u| Some([x, u, self.act(b, x)?, self.act(t, u)?]))?,
        };
        Some(Cell { witness, sides: [[c, a, u], [u, t, s], [c, b, r], [r, a, s]] })
    }

    /// The rules on this witness whose conclusions the table lacks.
    pub fn open_rules(&self, witness: Triple, mut visit: impl FnMut(Rule)) {
        for x in 0..self.size as u8 {
            for side in 0..4 {
                match self.cell(witness, side, x) {
                    Some(cell) if !self.has(cell.sides[side]) => visit(Rule { cell, side }),
                    _ => {}
                }
            }
        }
    }

    /// All squares of a saturated table.
    pub fn cells(&self) -> impl Iterator<Item = Cell> + '_ {
        let on = move |&(witness, _): &(Triple, i64)| {
            (0..self.size as u8).filter_map(move |x| self.cell(witness, 1, x))
        };
        self.arrows.iter().flat_map(on)
    }

    /// Adds sides, those that are fewest steps away first, and lists their rules. It stops before
    /// a side that would fold two vertices, and gives that rule apart.
    pub fn derive(&mut self, budget: &Budget) -> Result<(Vec<Rule>, Option<Rule>), OutOfBudget> {
        let (mut rules, mut open) = (Vec::new(), Vec::new());
        loop {
            budget.check()?;
            for &(witness, _) in &self.arrows {
                self.open_rules(witness, |rule| open.push(rule));
            }
            if open.is_empty() {
                return Ok((rules, None));
            }
            for rule in open.drain(..) {
                match rule.conclusion() {
                    side if self.has(side) => {}
                    side if self.clash(side).is_some() => return Ok((rules, Some(rule))),
                    side => (self.push(side, 0), rules.push(rule)).0,
                }
            }
        }
    }

    /// Vertices that fold keep the place of the earliest. `None` if a flow overflows.
    pub fn saturated(mut self, budget: &Budget) -> Result<Option<Self>, OutOfBudget> {
        while let (_, Some(rule)) = self.derive(budget)? {
            self.arrows.push((rule.conclusion(), 0));
            let Some(folded) = Self::folded(self.size, self.arrows) else { return Ok(None) };
            self = folded;
        }
        Ok(Some(self))
    }

    fn folded(mut size: usize, mut arrows: Vec<(Triple, i64)>) -> Option<Self> {
        loop {
            let (mut table, mut partition) = (Self::empty(size), Partition::new(size));
            for &(arrow, flow) in &arrows {
                if let Some(sum) = table.has(arrow).then(|| table.flow_mut(arrow)) {
                    sum.map_or(Some(()), |sum| sum.checked_add(flow).map(|new| *sum = new))?;
                } else if let Some([a, b]) = table.clash(arrow) {
                    partition.join(a.into(), b.into());
                } else {
                    table.push(arrow, flow);
                }
            }
            let (classes, mut images) = (partition.sets(), vec![0; size]);
            if classes.len() == size {
                return Some(table);
            }
            for (class, image) in classes.iter().zip(0..) {
                class.iter().for_each(|&vertex| images[vertex] = image);
            }
            arrows.iter_mut().for_each(|(arrow, _)| *arrow = arrow.map(|v| images[usize::from(v)]));
            size = classes.len();
        }
    }

    /// The rules by which R3 gets all of this saturated table from the arrows that are `kept`.
    pub fn rules_from(
        &self,
        kept: impl Fn(Triple) -> bool,
        budget: &Budget,
    ) -> Result<Option<Vec<Rule>>, OutOfBudget> {
        let mut part = Self::with(self.size, self.arrows.iter().copied().filter(|a| kept(a.0)));
        let (rules, _) = part.derive(budget)?;
        Ok((part.arrows.len() == self.arrows.len()).then_some(rules))
    }

    /// Sends the flow of each conclusion round its square, as the R3 that removes it does.
    pub fn drain(&mut self, rules: &[Rule]) -> Option<()> {
        for rule in rules.iter().rev() {
            let amount = self.flow_mut(rule.conclusion())?.checked_mul(-DIRECTIONS[rule.side])?;
            for (side, direction) in rule.cell.sides.into_iter().zip(DIRECTIONS) {
                if let Some(flow) = (amount != 0).then(|| self.flow_mut(side)).flatten() {
                    *flow = flow.checked_add(amount.checked_mul(direction)?)?;
                }
            }
        }
        Some(())
    }

    pub fn without(&self, vertex: u8) -> Self {
        let kept = self.arrows.iter().filter(|(arrow, _)| !arrow.contains(&vertex));
        let moved = kept.map(|&(arrow, flow)| (arrow.map(|v| v - u8::from(v > vertex)), flow));
        Self::with(self.size - 1, moved)
    }
}
