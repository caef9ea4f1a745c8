//! From a comte back to a Gauss diagram.
//!
//! An arrow of flow 1 is a step along a circle, and one of flow −1 a step against it. The comte
//! does not know the order of the tails on an arc: it is a welded link.

use super::{GaussDiagram, NamedLink, Passage};
use crate::chance::Chance;
use crate::graph::{Arrow, Graph};

/// Passages to look at, in all, in the search for a good order of the tails.
const WORK: usize = 1_000_000;
const MAX_TRIES: usize = 20_000;
/// A try that loses a pair of faces is kept once in so many times, to get out of dead ends.
const RELUCTANCE: usize = 25;

/// Why a graph is no Gauss diagram's comte.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub(crate) enum NoLink {
    #[error("it has no flow, and the flows are the signs of the crossings")]
    Bare,
    #[error("the arrow from {from} to {to} has flow {flow}, and a crossing gives 1 or −1")]
    Flow { from: String, to: String, flow: String },
    #[error("the arrow from {from} to {to} is semi-virtual, which no crossing is")]
    SemiVirtual { from: String, to: String },
    #[error(
        "the flow runs into {vertex} along {} and out along {out}, but an arc has one start and \
         one end",
        match .into { 1 => "1 arrow".to_owned(), into => format!("{into} arrows") }
    )]
    NoArc { vertex: String, into: usize, out: usize },
}

/// The vertices before and after an arrow, in the direction of its flow.
fn along(arrow: &Arrow) -> [usize; 2] {
    let [source, target] = [arrow.source.0, arrow.target.0];
    if arrow.flow > 0 { [source, target] } else { [target, source] }
}

impl NamedLink {
    /// Checks that the flows are ±1 along directed circles.
    pub fn check_comte(graph: &Graph) -> Result<(), NoLink> {
        let mut degrees = vec![[0; 2]; graph.names().len()];
        for arrow in graph.arrows() {
            let ends = || [arrow.source, arrow.target].map(|end| graph.name(end).to_owned());
            if !graph.has_flow() {
                return Err(NoLink::Bare);
            } else if arrow.flow.abs() != 1 {
                let ([from, to], flow) = (ends(), arrow.flow.to_string().replace('-', "−"));
                return Err(NoLink::Flow { from, to, flow });
            } else if arrow.semi_virtual {
                let [from, to] = ends();
                return Err(NoLink::SemiVirtual { from, to });
            }
            along(arrow).into_iter().enumerate().for_each(|(end, at)| degrees[at][end] += 1);
        }
        match degrees.iter().zip(graph.names()).find(|&(&[out, into], _)| out != into || out > 1) {
            Some((&[out, into], name)) => Err(NoLink::NoArc { vertex: name.clone(), into, out }),
            None => Ok(()),
        }
    }

    /// A diagram with this comte, and as near to planar as a short search can make it.
    pub fn of_comte(graph: &Graph) -> Result<Self, NoLink> {
        Self::check_comte(graph)?;
        let count = graph.names().len();
        let (mut tails, mut exits) = (vec![Vec::new(); count], vec![None; count]);
        for (crossing, arrow) in graph.arrows().iter().enumerate() {
            let [before, after] = along(arrow);
            tails[arrow.label.0].push(Passage { crossing, over: true });
            exits[before] = Some((Passage { crossing, over: false }, after));
        }
        let positive = graph.arrows().iter().map(|arrow| arrow.flow > 0).collect();
        let mut gauss = GaussDiagram { components: Vec::new(), positive };
        let (mut names, mut seen) = (Vec::new(), vec![false; count]);
        for start in 0..count {
            let (mut vertex, mut passages) = (start, Vec::new());
            if seen[start] {
                continue;
            }
            while !std::mem::replace(&mut seen[vertex], true) {
                names.push(graph.names()[vertex].clone());
                passages.append(&mut tails[vertex]);
                if let Some((head, next)) = exits[vertex] {
                    passages.push(head);
                    vertex = next;
                }
            }
            gauss.components.push(passages);
        }
        Ok(Self { gauss: gauss.with_tails_untangled(), names })
    }
}

impl GaussDiagram {
    /// Makes welded moves in search of the most faces, which is the least genus.
    fn with_tails_untangled(mut self) -> Self {
        let runs = self.components.iter().enumerate().flat_map(|(component, passages)| {
            let lengths = passages.split(|passage| !passage.over).map(<[_]>::len);
            lengths.scan(0, move |start, length| {
                Some((component, std::mem::replace(start, *start + length + 1), length))
            })
        });
        let runs: Vec<_> = runs.filter(|&(.., length)| length > 1).collect();
        let if_planar = self.positive.len() + 2 * self.pieces().len();
        let (mut chance, mut faces) = (Chance::default(), self.faces().len());
        let mut best = (faces, self.clone());
        for _ in 0..MAX_TRIES.min(WORK / (2 * self.positive.len() + 1)) {
            if best.0 == if_planar || runs.is_empty() {
                break;
            }
            let (component, start, length) = runs[chance.below(runs.len())];
            let [from, to] = [(); 2].map(|()| start + chance.below(length));
            let tail = self.components[component].remove(from);
            self.components[component].insert(to, tail);
            let now = self.faces().len();
            if now >= faces || (now + 2 == faces && chance.below(RELUCTANCE) == 0) {
                faces = now;
            } else {
                self.components[component].remove(to);
                self.components[component].insert(from, tail);
            }
            if faces > best.0 {
                best = (faces, self.clone());
            }
        }
        best.1
    }
}
