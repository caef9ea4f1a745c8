//! Chains and cochains as sums of cubes: `2<a,b> - <b,c>`.
//!
//! Where several cubes have one tuple, `<a,b;2>` is the second. A cochain is written the same way,
//! with its values as the coefficients: `(1,0)<a,b>` in a group with two factors.

use std::fmt;

use dashu_int::IBig;
use dashu_int::ops::UnsignedAbs;
use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use super::source::{Source, eat, eat_integer, eat_while};
use super::{MAX_BYTES, ReadError, TOO_LONG};
use crate::algebra::sign;
use crate::graph::{Graph, VertexId, checked_flow, names};
use crate::homology::{Chain, Cochain, Complex, MAX_DEGREE, Terms};
use crate::quandle::Group;
use crate::sorting::SharedSort;

const MAX_TERMS: usize = 1 << 20;
const TOO_LARGE: &str = "this coefficient is past the limit of ±2^53";

/// A cube by its tuple. It prints as `<a,b>` or `<a,b;2>`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct CubeName {
    pub tuple: Vec<String>,
    /// From 1, where several cubes have this tuple.
    pub ordinal: Option<usize>,
}

/// Each term as what stands before its cube, such as ` - 2`, and that cube.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct WrittenChain(pub Vec<(String, CubeName)>);

impl fmt::Display for CubeName {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.ordinal {
            Some(ordinal) => write!(f, "<{};{ordinal}>", self.tuple.join(",")),
            None => write!(f, "<{}>", self.tuple.join(",")),
        }
    }
}

impl fmt::Display for WrittenChain {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.0.is_empty() {
            return f.write_str("0");
        }
        self.0.iter().try_for_each(|(coefficient, cube)| write!(f, "{coefficient}{cube}"))
    }
}

pub(crate) fn cube(complex: &Complex, degree: usize, index: usize) -> CubeName {
    let tuple = complex.tuple(degree, index);
    let alike = complex.with_tuple(&tuple);
    CubeName {
        tuple: tuple.iter().map(|&vertex| complex.graph.name(vertex).to_owned()).collect(),
        ordinal: (alike.len() > 1).then(|| index - alike.start + 1),
    }
}

/// Its coefficients lie in one of several factors of a group, as (index, count).
pub(crate) fn write(
    complex: &Complex,
    degree: usize,
    chain: &Chain,
    (factor, factors): (usize, usize),
) -> WrittenChain {
    let mut terms: Vec<&(u32, IBig)> = chain.iter().collect();
    terms.shared_sort_by_key(|(index, _)| complex.tuple(degree, *index as usize));

    let mut written = Vec::new();
    for (index, coefficient) in terms {
        let mut text = sign(coefficient, written.is_empty()).to_owned();
        let size = coefficient.unsigned_abs();
        if factors > 1 {
            let entries =
                (0..factors).map(|k| if k == factor { size.to_string() } else { "0".into() });
            text += &format!("({})", entries.collect::<Vec<_>>().join(","));
        } else if !size.is_one() {
            text += &size.to_string();
        }
        written.push((text, cube(complex, degree, *index as usize)));
    }
    WrittenChain(written)
}

struct Term {
    /// How many bytes from the end of the text it starts.
    place: usize,
    coefficient: Vec<i64>,
    tuple: Vec<VertexId>,
    ordinal: Option<usize>,
}

/// A sum that has been read, but whose cubes have not been looked up.
pub(crate) struct Sum {
    source: Source,
    terms: Vec<Term>,
}

impl Sum {
    /// Each coefficient has so many factors.
    pub fn read(text: &str, graph: &Graph, factors: usize) -> Result<Self, ReadError> {
        if text.len() > MAX_BYTES {
            return Err(ReadError::at_start(TOO_LONG));
        }
        let source =
            Source::new(&text.replace(['⟨', '〈', '‹'], "<").replace(['⟩', '〉', '›'], ">"));
        if source.text().trim().is_empty() {
            return Err(ReadError::at_start("there is no term. Zero is written “0”"));
        }
        let vertices = graph.vertices().map(|vertex| (graph.name(vertex), vertex)).collect();
        let mut reader = Reader { source: &source, rest: source.text(), vertices, factors };
        let mut terms: Vec<Term> = Vec::new();
        while !matches!(reader.rest.trim(), "" | ",") && source.text().trim() != "0" {
            let (start, term) = (reader.rest.trim_start(), reader.term(terms.is_empty())?);
            if let Some(first) = terms.first().filter(|first| first.tuple.len() != term.tuple.len())
            {
                let degrees = (term.tuple.len(), first.tuple.len());
                let cause =
                    format!("this cube has degree {}, and the first has {}", degrees.0, degrees.1);
                return Err(source.error(start, cause));
            } else if terms.len() == MAX_TERMS {
                return Err(source.error(start, "there are more terms than the limit of 2^20"));
            }
            terms.push(term);
        }
        Ok(Self { source, terms })
    }

    /// Zero has none.
    pub fn degree(&self) -> Option<usize> {
        self.terms.first().map(|term| term.tuple.len())
    }

    fn error(&self, term: &Term, cause: impl Into<String>) -> ReadError {
        let text = self.source.text();
        self.source.error(&text[text.len() - term.place..], cause)
    }

    fn find(&self, term: &Term, complex: &Complex) -> Result<usize, ReadError> {
        let mut alike = complex.with_tuple(&term.tuple);
        let cause = match (alike.len(), term.ordinal) {
            (0, _) => "the graph has no cube with these vertices".to_owned(),
            (count @ 2.., None) => {
                format!("{count} cubes have these vertices: put “;1” to “;{count}” before the “>”")
            }
            (count, ordinal) => {
                match ordinal.unwrap_or(1).checked_sub(1).and_then(|n| alike.nth(n)) {
                    Some(index) => return Ok(index),
                    None => format!("the cubes with these vertices are numbered from 1 to {count}"),
                }
            }
        };
        Err(self.error(term, cause))
    }

    /// The complex has reached the degree.
    pub fn chain(&self, complex: &Complex) -> Result<Terms, ReadError> {
        self.terms.iter().map(|term| Ok((self.find(term, complex)?, term.coefficient[0]))).collect()
    }

    pub fn cochain(&self, complex: &Complex, group: Group) -> Result<Cochain, ReadError> {
        let mut values: FxHashMap<usize, Vec<i64>> = FxHashMap::default();
        for term in &self.terms {
            let sums = values.entry(self.find(term, complex)?).or_insert(vec![0; group.0.len()]);
            for (sum, &value) in sums.iter_mut().zip(&term.coefficient) {
                *sum = checked_flow((*sum + value).into())
                    .ok_or_else(|| self.error(term, TOO_LARGE))?;
            }
        }
        Ok(Cochain { group, values })
    }
}

struct Reader<'a> {
    source: &'a Source,
    rest: &'a str,
    vertices: FxHashMap<&'a str, VertexId>,
    factors: usize,
}

impl Reader<'_> {
    fn eat(&mut self, token: &str) -> bool {
        self.rest = self.rest.trim_start();
        eat(&mut self.rest, token)
    }

    fn expect(&mut self, token: &str, what: &str) -> Result<(), ReadError> {
        if self.eat(token) { Ok(()) } else { Err(self.source.expected(self.rest, what)) }
    }

    fn integer(&mut self) -> Result<Option<i64>, ReadError> {
        self.rest = self.rest.trim_start();
        let start = self.rest;
        let checked =
            |number| checked_flow(number).ok_or_else(|| self.source.error(start, TOO_LARGE));
        eat_integer(&mut self.rest).map(checked).transpose()
    }

    fn coefficient(&mut self) -> Result<Vec<i64>, ReadError> {
        if !self.eat("(") {
            return Ok(vec![self.integer()?.unwrap_or(1)]);
        }
        let mut entries = Vec::new();
        while entries.is_empty() || self.eat(",") {
            entries.push(
                self.integer()?.ok_or_else(|| self.source.expected(self.rest, "an integer"))?,
            );
        }
        self.expect(")", "“,” or “)”").map(|()| entries)
    }

    fn term(&mut self, is_first: bool) -> Result<Term, ReadError> {
        let is_negative = self.eat("-");
        if !is_negative && !self.eat("+") && !is_first {
            return Err(self.source.expected(self.rest, "“+” or “-”"));
        }
        let start = self.rest.trim_start();
        let mut coefficient = self.coefficient()?;
        if coefficient.len() != self.factors {
            let cause = match self.factors {
                1 => "a coefficient here is one integer".into(),
                factors => format!("a coefficient here is {factors} integers in parentheses"),
            };
            return Err(self.source.error(start, cause));
        }
        coefficient.iter_mut().filter(|_| is_negative).for_each(|entry| *entry = -*entry);
        let _ = self.eat("*") || self.eat("·");
        self.expect("<", "a cube, such as <a,b>")?;
        let mut tuple = Vec::new();
        while tuple.is_empty() || self.eat(",") {
            self.rest = self.rest.trim_start();
            let (at, name) = (self.rest, eat_while(&mut self.rest, names::is_name_character));
            tuple.push(match self.vertices.get(name) {
                _ if tuple.len() == MAX_DEGREE => {
                    return Err(self.source.error(at, "the degree is past the limit of 100"));
                }
                Some(&vertex) => vertex,
                None if name.is_empty() => return Err(self.source.expected(at, "a vertex")),
                None => {
                    return Err(self.source.error(at, format!("the graph has no vertex {name}")));
                }
            });
        }
        let ordinal = if self.eat(";") { Some(self.integer()?.unwrap_or(0)) } else { None };
        self.expect(">", "“,” or “>”")?;
        let ordinal = ordinal.map(|ordinal| usize::try_from(ordinal).unwrap_or(0));
        Ok(Term { place: start.len(), coefficient, tuple, ordinal })
    }
}
