//! A presentation with its names spelled out, as symbols that can be printed or typeset.

use std::fmt;

use serde::{Deserialize, Serialize};

use super::presentation::{Conjugation, Letter, Presentation, Structure};
use crate::Graph;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct SpelledPresentation {
    pub generators: Vec<String>,
    pub relations: Vec<Equation>,
}

/// It prints as `a*b = c*a` or `a ▷ (b ▷^-1 c) = d`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Equation(pub Vec<Symbol>);

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Symbol {
    /// With its exponent.
    Generator(String, i64),
    Times,
    Acts {
        is_inverse: bool,
    },
    Open,
    Close,
    Equals,
}

impl Presentation {
    pub fn spelled(&self, graph: &Graph, structure: Structure) -> SpelledPresentation {
        let spell = match structure {
            Structure::Group => in_group,
            Structure::Quandle => in_quandle,
        };
        SpelledPresentation {
            generators: self.generators.iter().map(|&vertex| graph.name(vertex).into()).collect(),
            relations: self.relations.iter().map(|relation| spell(graph, relation)).collect(),
        }
    }
}

fn in_group(graph: &Graph, relation: &Conjugation) -> Equation {
    let power = |run: &[Letter]| {
        let sign = if run[0].is_inverse { -1 } else { 1 };
        vec![Symbol::Generator(graph.name(run[0].vertex).into(), sign * run.len() as i64)]
    };
    let word = |letters: Vec<Letter>| {
        letters.chunk_by(Letter::eq).map(power).collect::<Vec<_>>().join(&Symbol::Times)
    };
    Equation(relation.sides().map(word).join(&Symbol::Equals))
}

fn in_quandle(graph: &Graph, relation: &Conjugation) -> Equation {
    let generator = |vertex| Symbol::Generator(graph.name(vertex).into(), 1);
    let action =
        |&Letter { vertex, is_inverse }| vec![generator(vertex), Symbol::Acts { is_inverse }];
    let actions: Vec<Vec<Symbol>> = relation.actors.iter().map(action).collect();

    let mut symbols = actions.join(&Symbol::Open);
    symbols.push(generator(relation.source));
    symbols.extend(std::iter::repeat_n(Symbol::Close, actions.len().saturating_sub(1)));
    symbols.extend([Symbol::Equals, generator(relation.target)]);
    Equation(symbols)
}

impl fmt::Display for Equation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.iter().try_for_each(|symbol| symbol.fmt(f))
    }
}

impl fmt::Display for Symbol {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Generator(name, 1) => name,
            Self::Generator(name, exponent) => return write!(f, "{name}^{exponent}"),
            Self::Times => "*",
            Self::Acts { is_inverse: false } => " ▷ ",
            Self::Acts { is_inverse: true } => " ▷^-1 ",
            Self::Open => "(",
            Self::Close => ")",
            Self::Equals => " = ",
        })
    }
}

impl SpelledPresentation {
    pub fn printed_relations(&self) -> Vec<String> {
        self.relations.iter().map(Equation::to_string).collect()
    }
}

impl fmt::Display for SpelledPresentation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "< {} | {} >", self.generators.join(", "), self.printed_relations().join(", "))
    }
}
