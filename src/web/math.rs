//! Typesetting: formulas as MathML and as LaTeX, and the names in captions.

use yew::prelude::*;

use super::painter::variable;
use crate::drawing::scene::{Ink, typeset_number};
use crate::graph::names::stem_and_subscript;

/// An identifier, to go inside `<math>`.
pub fn identifier(name: &str) -> Html {
    match stem_and_subscript(name) {
        (stem, "") => html! { <mi>{ stem }</mi> },
        (stem, subscript) => html! { <msub><mi>{ stem }</mi><mn>{ subscript }</mn></msub> },
    }
}

/// A vertex's name in its color, to go inside `<math>`.
pub fn vertex(name: &str) -> Html {
    html! { <mrow style={color_of(name)}>{ identifier(name) }</mrow> }
}

/// Names with commas between them. A line may break after each.
pub fn vertex_list<'a>(names: impl ExactSizeIterator<Item = &'a str>) -> Html {
    comma_list(names.map(vertex))
}

pub fn comma_list(items: impl ExactSizeIterator<Item = Html>) -> Html {
    let last = items.len().saturating_sub(1);
    let item = |(index, item)| {
        html! { <><math>{ item }if index < last { <mtext>{ "," }</mtext> }</math>if index < last { { " " } }</> }
    };
    items.enumerate().map(item).collect()
}

/// Words with names between `$` signs.
pub fn caption(words: &str) -> Html {
    let piece = |(index, piece): (usize, &str)| {
        let (stem, subscript) = stem_and_subscript(piece);
        html! {
            if index % 2 == 0 { { piece } } else {
                <var style={color_of(piece)}>{ stem }if !subscript.is_empty() { <sub>{ subscript }</sub> }</var>
            }
        }
    };
    words.split('$').enumerate().map(piece).collect()
}

fn color_of(name: &str) -> String {
    format!("color: var({})", variable(Ink::of_name(name)))
}

pub fn indexed(letter: &'static str, index: impl ToString) -> Html {
    html! { <msub><mi class="upright">{ letter }</mi><mn>{ index.to_string() }</mn></msub> }
}

/// A polynomial as the command line prints it. Each term is a formula of its own, since browsers
/// do not break a line inside one.
pub fn polynomial(text: &str) -> Html {
    let factor = |factor: &str| match factor.split_once('^') {
        Some((base, power)) => {
            html! { <msup>{ identifier(base) }<mn>{ typeset_number(power) }</mn></msup> }
        }
        None if factor.starts_with(char::is_alphabetic) => identifier(factor),
        None => html! { <mn>{ factor }</mn> },
    };
    let mut sign = Html::default();
    let mut terms = Vec::new();
    for word in text.split(' ') {
        if word == "+" || word == "-" {
            sign = html! { <mo form="infix">{ typeset_number(word) }</mo> };
            continue;
        }
        let minus = word.starts_with('-').then(|| html! { <mo form="prefix">{ "−" }</mo> });
        let factors = word.trim_start_matches('-').split('*').map(factor);
        terms.push(html! { <math>{ std::mem::take(&mut sign) }{ minus }{ for factors }</math> });
    }
    html! { <span class="formula" role="math" aria-label={text.to_owned()}>{ for terms }</span> }
}

pub fn polynomial_in_latex(text: &str) -> String {
    let factor = |factor: &str| {
        let (base, power) = factor.split_once('^').unwrap_or((factor, ""));
        let (stem, subscript) = stem_and_subscript(base);
        format!("{stem}{}{}", script('_', subscript), script('^', power))
    };
    let words = text.split(' ').map(|word| word.split('*').map(factor).collect::<String>());
    words.collect::<Vec<_>>().join(" ")
}

pub fn name_in_latex(name: &str) -> String {
    let (stem, subscript) = stem_and_subscript(name);
    let stem = match stem.trim_end_matches('\'') {
        letter if letter.len() == 1 && letter != "_" => stem.to_owned(),
        _ => format!("\\textit{{{}}}", stem.replace('_', "\\_")),
    };
    stem + &script('_', subscript)
}

fn script(mark: char, text: &str) -> String {
    if text.is_empty() { String::new() } else { format!("{mark}{{{text}}}") }
}
