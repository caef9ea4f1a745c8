//! Typesetting: formulas as MathML and as LaTeX, and the names in captions.

use yew::prelude::*;

use super::painter::variable;
use crate::drawing::scene::{Ink, typeset_number};
use crate::graph::names::stem_and_subscript;

const MOST_TERMS: usize = 300;
/// Those round a fractional exponent.
const PARENTHESES: [char; 2] = ['(', ')'];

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
    let last = names.len().saturating_sub(1);
    let item = |(index, name)| {
        html! { <><math>{ vertex(name) }if index < last { <mtext>{ "," }</mtext> }</math>if index < last { { " " } }</> }
    };
    names.enumerate().map(item).collect()
}

enum Token<'a> {
    Name(&'a str),
    Power(&'a str),
    Times,
    Sign(&'a str),
}

/// The parts of `a*b^-1 = c, a ▷ (b ▷^-1 c) = d`.
fn tokens(mut text: &str) -> impl Iterator<Item = Token<'_>> {
    const SIGNS: [char; 8] = ['*', '^', ' ', '=', ',', '▷', '(', ')'];
    std::iter::from_fn(move || {
        let first = text.chars().next()?;
        let start = first.len_utf8();
        let end = text[start..].find(SIGNS).map_or(text.len(), |length| start + length);
        let (token, length) = match first {
            '*' => (Token::Times, start),
            '^' => (Token::Power(&text[start..end]), end),
            _ if SIGNS.contains(&first) => (Token::Sign(&text[..start]), start),
            _ => (Token::Name(&text[..end]), end),
        };
        text = &text[length..];
        Some(token)
    })
}

/// Words in a group or a quandle, as the command line prints them.
pub fn words(text: &str, has_dots: bool) -> Html {
    let typeset = |token| match token {
        Token::Name(name) => variable_named(name),
        Token::Power(power) => html! { <sup>{ typeset_number(power) }</sup> },
        Token::Times => Html::from(if has_dots { "·\u{200b}" } else { "\u{200b}" }),
        Token::Sign(sign) => html! { sign },
    };
    tokens(text).map(typeset).collect()
}

pub fn words_in_latex(text: &str) -> String {
    let typeset = |token| match token {
        Token::Name(name) => format!("{{{}}}", name_in_latex(name)),
        Token::Power(power) => script('^', power),
        Token::Times => "\\,".into(),
        Token::Sign(sign) => sign.replace('▷', "\\triangleright"),
    };
    tokens(text).map(typeset).collect()
}

fn variable_named(name: &str) -> Html {
    let (stem, subscript) = stem_and_subscript(name);
    html! { <var style={color_of(name)}>{ stem }if !subscript.is_empty() { <sub>{ subscript }</sub> }</var> }
}

/// Words with names between `$` signs.
pub fn caption(words: &str) -> Html {
    let piece = |(index, piece): (usize, &str)| {
        if index % 2 == 0 { piece.into() } else { variable_named(piece) }
    };
    words.split('$').enumerate().map(piece).collect()
}

/// Words with exponents in them, such as `ℤ^2`, and subscripts.
pub fn with_scripts(text: &str) -> Html {
    let piece = |(index, piece): (usize, &str)| {
        let rest = if index == 0 { piece } else { piece.trim_start_matches(char::is_numeric) };
        html! { <>if index > 0 { <sup>{ &piece[..piece.len() - rest.len()] }</sup> }{ with_subscripts(rest) }</> }
    };
    text.split('^').enumerate().map(piece).collect()
}

/// Words with the names of knots in them, such as `10_161`.
pub fn with_subscripts(words: &str) -> Html {
    let mut follows_a_digit = false;
    let piece = |(index, piece): (usize, &str)| {
        let rest = piece.trim_start_matches(char::is_numeric);
        let digits = &piece[..piece.len() - rest.len()];
        let is_subscript = follows_a_digit && !digits.is_empty();
        follows_a_digit = piece.ends_with(|last: char| last.is_numeric() || last == 'Δ');
        match index {
            _ if is_subscript => html! { <><sub>{ digits }</sub>{ rest }</> },
            0 => piece.into(),
            _ => format!("_{piece}").into(),
        }
    };
    words.split('_').enumerate().map(piece).collect()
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
            html! { <msup>{ identifier(base) }<mn>{ typeset_number(power.trim_matches(PARENTHESES)) }</mn></msup> }
        }
        None if factor.starts_with(char::is_alphabetic) => identifier(factor),
        None => html! { <mn>{ factor }</mn> },
    };
    let mut sign = Html::default();
    let mut terms = Vec::new();
    for (index, word) in text.split(' ').enumerate() {
        if index == 2 * MOST_TERMS {
            let rest = text.split(' ').count().div_ceil(2) - MOST_TERMS;
            terms.push(html! { <span class="quiet">{ format!(" … and {rest} more terms, which “How?” can copy") }</span> });
            break;
        }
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
        format!("{stem}{}{}", script('_', subscript), script('^', power.trim_matches(PARENTHESES)))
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
