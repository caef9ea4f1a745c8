//! Computations that may outlast a frame, as values that can be sent to a worker.

use std::num::NonZeroU32;

use dashu_int::UBig;
use serde::{Deserialize, Serialize};

use super::lab::Question;
use super::{Document, Palette};
use crate::invariants::{self, ColoringList, Presentation, Structure};
use crate::isotopy::{Comparison, Side, compare, simplify};
use crate::link::GaussDiagram;
use crate::moves::Proof;
use crate::notation::json::GraphJson;
use crate::notation::proof;
use crate::quandle::{SecondCohomology, Target};
use crate::table::{self, Summary};
use crate::{Budget, Comte, Graph, OutOfBudget};

/// A basis of more cocycles is cut short.
const MOST_COCYCLES: usize = 60;

/// Lists of values, as the command line prints them. Each job says what its lists are.
pub type Values = Vec<Vec<String>>;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Job {
    /// The Δ_i, and any remark on them.
    Alexander,
    /// The Δ_i.
    Multivariable,
    /// The generators that are in a relation, those in none, and then the rows.
    ReducedMatrix,
    /// The counts.
    Dihedral(Vec<NonZeroU32>),
    /// The generators, and the relations.
    Simplified(Structure),
    /// The count, followed by Φ if there is one.
    Colorings(Palette),
    /// Its index and the count, and its colors; or no list, if there is no coloring. Without an
    /// index, it is one that is worth looking at.
    Coloring(Palette, Option<String>),
    /// The orders of the summands of H², and the table of a cocycle for each.
    Cohomology(Palette, NonZeroU32),
    /// Of this diagram, whatever the graph: the Jones polynomial, followed by Conway's if there is
    /// one; and the entries of the table that fit them.
    Identify(GaussDiagram),
    Lab(Question),
    /// The proof, if any moves were found.
    Simplify,
    /// The verdict and the reason; and the proof, if it has any moves. It answers “Unknown” once
    /// its seconds are over.
    Compare {
        other: GraphJson,
        links: [Option<GaussDiagram>; 2],
        as_bare: bool,
        seconds: u32,
    },
}

pub(super) fn printed(values: impl IntoIterator<Item = impl ToString>) -> Vec<String> {
    values.into_iter().map(|value| value.to_string()).collect()
}

/// The file of a proof that has steps.
fn written(proof: &Proof) -> Vec<String> {
    Vec::from_iter((!proof.steps.is_empty()).then(|| proof::write(proof)))
}

impl Job {
    /// It is to be run on the first's graph.
    pub fn comparing(sides: &[Document; 2], as_bare: bool, seconds: u32) -> Self {
        let links = sides.each_ref().map(|side| side.link().map(|diagram| diagram.gauss().clone()));
        Self::Compare { other: (&*sides[1].graph).into(), links, as_bare, seconds }
    }

    /// For a job that uses all the time that it has, how much that is.
    pub fn seconds(&self) -> Option<u32> {
        if let Self::Compare { seconds, .. } = self { Some(*seconds) } else { None }
    }

    pub fn run(&self, graph: &Graph, budget: &Budget) -> Result<Values, OutOfBudget> {
        Ok(match self {
            Self::Alexander => {
                let polynomials = invariants::alexander_polynomials(graph, budget)?;
                let remark = "Δ₁ is not symmetric, so this is the graph of no classical link.";
                let remark = invariants::is_no_link(&polynomials).then_some(remark);
                vec![printed(polynomials), printed(remark)]
            }
            Self::Multivariable => {
                vec![printed(invariants::multivariable_alexander_polynomials(graph, budget)?)]
            }
            Self::ReducedMatrix => {
                let reduced = invariants::relation_matrix(graph).reduce(budget)?;
                let names =
                    |columns: Vec<usize>| printed(columns.iter().map(|&c| &graph.names()[c]));
                let headings = [reduced.columns, reduced.free].map(names);
                headings.into_iter().chain(reduced.rows.into_iter().map(printed)).collect()
            }
            Self::Dihedral(orders) => {
                let count = |&order| invariants::dihedral_colorings(graph, order, budget);
                vec![printed(orders.iter().map(count).collect::<Result<Vec<_>, _>>()?)]
            }
            &Self::Simplified(structure) => {
                let presentation = Presentation::simplified(graph, structure, budget)?;
                vec![presentation.names(graph), presentation.equations(graph, structure)]
            }
            Self::Colorings(palette) => vec![colorings(graph, &palette.target, budget)?],
            Self::Coloring(palette, index) => {
                coloring(graph, &palette.target, index.as_deref(), budget)?
            }
            Self::Cohomology(palette, modulus) => cohomology(&palette.target, *modulus, budget)?,
            Self::Lab(question) => question.answer(graph, budget)?,
            Self::Simplify => {
                let start = graph.solid();
                vec![written(&Proof { steps: simplify(&start, budget)?, start, end: None })]
            }
            Self::Compare { other, links, as_bare, .. } => {
                let [first, second] = links.clone();
                let other = other.to_graph().expect("it was written from a graph");
                let sides = [(graph.clone(), first), (other, second)]
                    .map(|(graph, link)| Side { graph, link });
                let Comparison { verdict, reason, proof } = compare(sides, *as_bare, budget);
                vec![vec![format!("{verdict:?}"), reason], written(&proof)]
            }
            Self::Identify(link) => {
                let Summary { jones, conway, candidates } =
                    table::identify(link, budget)?.summary();
                vec![[jones].into_iter().chain(conway).collect(), table::phrases(&candidates)]
            }
        })
    }
}

fn colorings(graph: &Graph, target: &Target, budget: &Budget) -> Result<Vec<String>, OutOfBudget> {
    let sum = Comte::new(graph.clone()).map(|comte| invariants::state_sum(&comte, target, budget));
    Ok(match sum.unwrap_or(Ok(None))? {
        Some(sum) => vec![sum.colorings().to_string(), sum.to_string()],
        None => printed([invariants::colorings(graph, target, budget)?]),
    })
}

fn coloring(
    graph: &Graph,
    target: &Target,
    index: Option<&str>,
    budget: &Budget,
) -> Result<Values, OutOfBudget> {
    let list = ColoringList::new(graph, target, budget)?;
    let Some(count) = UBig::try_from(list.count()).ok().filter(|count| !count.is_zero()) else {
        return Ok(Vec::new());
    };
    let index = match index.and_then(|index| index.parse::<UBig>().ok()) {
        Some(index) => index % &count,
        None => list.first_varied(target, budget)?.unwrap_or_default(),
    };
    Ok(vec![printed([&index, &count]), printed(list.nth(index.clone(), budget)?)])
}

fn cohomology(
    target: &Target,
    modulus: NonZeroU32,
    budget: &Budget,
) -> Result<Values, OutOfBudget> {
    let Some(quandle) = target.quandle() else { return Ok(vec![Vec::new(); 2]) };
    let group = SecondCohomology::new(quandle, modulus.get(), budget)?;
    let table = |summand| {
        let values = group.generator(summand);
        // It will be read back in the convention of the quandle's own table.
        let at =
            |x, y| if target.was_transposed { quandle.place(y, x) } else { quandle.place(x, y) };
        let row = |x| printed(quandle.elements().map(|y| values[at(x, y)])).join(" ");
        budget.check().map(|()| quandle.elements().map(row).collect::<Vec<_>>().join("\n"))
    };
    let tables = (0..group.orders().len().min(MOST_COCYCLES)).map(table);
    Ok(vec![printed(group.orders()), tables.collect::<Result<_, _>>()?])
}
