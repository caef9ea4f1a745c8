//! Presentations, written out as plain text.

use super::presentation::{Conjugation, Letter, Presentation, Structure};
use crate::Graph;

impl Presentation {
    /// As `a*b = c*a` or `a ▷ (b ▷^-1 c) = d`. No name holds any of the signs between the names.
    pub fn equations(&self, graph: &Graph, structure: Structure) -> Vec<String> {
        let write = match structure {
            Structure::Group => in_group,
            Structure::Quandle => in_quandle,
        };
        self.relations.iter().map(|relation| write(graph, relation)).collect()
    }

    pub fn names(&self, graph: &Graph) -> Vec<String> {
        self.generators.iter().map(|&vertex| graph.name(vertex).to_owned()).collect()
    }
}

fn in_group(graph: &Graph, relation: &Conjugation) -> String {
    let power = |run: &[Letter]| {
        let exponent = if run[0].is_inverse { -(run.len() as i128) } else { run.len() as i128 };
        crate::algebra::power(graph.name(run[0].vertex), exponent)
    };
    let word = |word: Vec<Letter>| {
        word.chunk_by(Letter::eq).filter_map(power).collect::<Vec<_>>().join("*")
    };
    relation.sides().map(word).join(" = ")
}

fn in_quandle(graph: &Graph, relation: &Conjugation) -> String {
    let action = |letter: &Letter| {
        format!("{} {} ", graph.name(letter.vertex), if letter.is_inverse { "▷^-1" } else { "▷" })
    };
    let actions: Vec<String> = relation.actors.iter().map(action).collect();
    let closings = ")".repeat(actions.len().saturating_sub(1));
    let [source, target] = [relation.source, relation.target].map(|vertex| graph.name(vertex));
    format!("{}{source}{closings} = {target}", actions.join("("))
}
