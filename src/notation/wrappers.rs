//! What a code brings along when it is copied: prompts, assignments, calls, quotation marks, a
//! caption, a title, and closing semicolons.

use super::source::{Source, eat, eat_while, enclosed, strip_word};
use super::{Notation, codes, lists, name, text};

const MAX_LAYERS: usize = 12;
const MAX_TITLE_BYTES: usize = 60;

const PROMPTS: [&str; 10] =
    ["sep=,", "sep=;", ">>>", "....:", "...:", "...", "sage:", "gap>", "julia>", "> "];
const QUOTES: [(char, char); 5] = [('"', '"'), ('\'', '\''), ('“', '”'), ('`', '`'), ('$', '$')];

/// Functions, and the last part of a method's name, that say nothing of the notation inside.
const CALLS: [&str; 6] = ["link", "knot", "manifold", "array", "list", "tuple"];

pub(super) struct Unwrapped<'a> {
    pub code: &'a str,
    /// The notation that a caption or a function names.
    pub caption: Option<Notation>,
    /// A knot's name that stood before the code.
    pub title: Option<&'a str>,
    /// Whether anything but semicolons came off.
    pub is_wrapped: bool,
    /// Whether semicolons came off.
    pub is_closed: bool,
}

/// With spaces for the prompts that start its lines, Markdown's fences, and Excel's `sep=;`.
pub(super) fn without_prompts(source: Source) -> Source {
    source.blanked(|line| {
        let mut rest = line.trim_start();
        let is_prompt = PROMPTS.iter().any(|prompt| eat(&mut rest, prompt))
            || eat_numbered_prompt(&mut rest)
            || eat_fence(&mut rest);
        if is_prompt { line.len() - rest.len() } else { 0 }
    })
}

/// Mathematica's `In[3]:=` and `Out[3]//InputForm=`, and IPython's `In [3]:`.
fn eat_numbered_prompt(rest: &mut &str) -> bool {
    let mut after = *rest;
    let opens = ["In[", "In [", "Out[", "Out ["].iter().any(|start| eat(&mut after, start));
    eat_while(&mut after, |c| c.is_ascii_digit());
    let closes = ["]//InputForm=", "]:=", "]=", "]:"].iter().any(|end| eat(&mut after, end));
    if opens && closes {
        *rest = after;
    }
    opens && closes
}

fn eat_fence(rest: &mut &str) -> bool {
    let is_fence = rest
        .strip_prefix("```")
        .is_some_and(|language| language.trim_end().chars().all(|c| c.is_ascii_alphabetic()));
    if is_fence {
        *rest = &rest[rest.len()..];
    }
    is_fence
}

pub(super) fn remove(text: &str) -> Unwrapped<'_> {
    let mut found = Unwrapped {
        code: text.trim(),
        caption: None,
        title: None,
        is_wrapped: false,
        is_closed: false,
    };
    for _ in 0..MAX_LAYERS {
        let open = found.code.trim_end_matches([';', ' ', '\n']);
        found.is_closed |= open.len() < found.code.len();
        found.code = open;

        let inner = if let Some((notation, inner)) = captioned(open)
            && found.caption.is_none_or(|outer| outer == notation)
        {
            found.caption = Some(notation);
            inner
        } else if let Some((title, notation, inner)) = under_a_header(open) {
            (found.title, found.caption) = (Some(title), found.caption.or(notation));
            inner
        } else if found.caption.is_none()
            && found.title.is_none()
            && let Some((title, inner)) = titled(open)
        {
            found.title = Some(title);
            inner
        } else if let Some(inner) = quoted(open).or_else(|| called(open)) {
            inner
        } else if let Some(inner) = assigned(open).filter(|_| found.caption.is_none()) {
            inner
        } else {
            break;
        };
        found.code = inner.trim();
        found.is_wrapped = true;
    }
    found
}

/// The notation that a caption, a function or a column's heading names.
pub(crate) fn notation_named(word: &str) -> Option<Notation> {
    let word = word.to_ascii_lowercase().replace(['_', ' ', '-'], "");
    let word = word.strip_prefix("from").unwrap_or(&word);
    let suffixes = ["notation", "code", "word", "diagram", "closure", "tangle", "knot", "link"];
    let stem = suffixes.iter().find_map(|suffix| word.strip_suffix(suffix)).unwrap_or(word);
    Some(match stem {
        "pd" | "planar" => Notation::Pd,
        "dt" | "dowker" => Notation::Dt,
        "gauss" | "signedgauss" | "orientedgauss" => Notation::Gauss,
        "br" | "braid" | "closedbraid" => Notation::Braid,
        "conway" if !word.ends_with("knot") => Notation::Conway,
        "rational" => Notation::Rational,
        "pretzel" => Notation::Pretzel,
        "grid" | "arc" | "arcpresentation" => Notation::Grid,
        "signature" | "sig" | "knotsig" => Notation::Signature,
        "polygon" => Notation::Polygon,
        _ => return None,
    })
}

/// A function's name without its module, or a method's without its object, and what follows it.
fn split_head(text: &str) -> (&str, &str) {
    let mut rest = text.strip_prefix("Knots().").unwrap_or(text);
    if rest.starts_with('.') {
        return ("", text);
    }
    let path = eat_while(&mut rest, |c| c.is_ascii_alphabetic() || c == '_' || c == '.');
    (path.rsplit('.').next().unwrap_or(path), rest)
}

/// Such as `DT: 4 6 2`, `BR[2, {1,1,1}]` or `Link.fromSig("dabcabcv-")`.
fn captioned(text: &str) -> Option<(Notation, &str)> {
    let (word, rest) = split_head(text);
    if word.eq_ignore_ascii_case("P") && enclosed(rest, '(', ')').is_some() {
        return Some((Notation::Pretzel, rest));
    }
    let second_word = |word| strip_word(rest.strip_prefix(' ')?, word);
    // The Conway knot is no caption.
    let kinds: &[&str] = if word.eq_ignore_ascii_case("conway") { &[] } else { &["knot", "link"] };
    let rest = ["code", "notation", "word"]
        .iter()
        .chain(kinds)
        .copied()
        .find_map(second_word)
        .unwrap_or(rest);
    let notation = notation_named(word)?;
    let code = rest.trim_start_matches(' ');
    if let Some(code) = [":=", ":", "="].iter().find_map(|sign| code.strip_prefix(sign)) {
        return Some((notation, code));
    }
    let argument = enclosed(code, '(', ')').filter(|argument| quoted(argument.trim()).is_some());
    // `PD[…]` is a part of its code, and `dt2` is a name.
    let is_list = (code.starts_with(['[', '(', '{']) && !word.eq_ignore_ascii_case("pd"))
        || (rest.starts_with(' ') && lists::is_bare(code));
    is_list.then_some((notation, argument.unwrap_or(code)))
}

fn quoted(text: &str) -> Option<&str> {
    QUOTES.iter().find_map(|&(open, close)| {
        text.strip_prefix(open)?.strip_suffix(close).filter(|inner| !inner.contains(close))
    })
}

fn called(text: &str) -> Option<&str> {
    let (function, rest) = split_head(text);
    if !CALLS.iter().any(|known| function.eq_ignore_ascii_case(known)) {
        return None;
    }
    // A selection often stops just short of the call's last bracket.
    let unclosed = || {
        let is_whole = |list: &&str| {
            list.ends_with(']') && list.matches('(').count() == list.matches(')').count()
        };
        rest.strip_prefix('(').filter(is_whole)
    };
    enclosed(rest.trim_start_matches(' '), '(', ')').or_else(unclosed)
}

fn assigned(text: &str) -> Option<&str> {
    let mut rest = text;
    let variable = eat_while(&mut rest, |c| c.is_alphanumeric() || c == '_');
    let rest = rest.trim_start_matches(' ');
    let value = [":=", "=", "<- "].iter().find_map(|sign| rest.strip_prefix(sign))?;
    variable.starts_with(char::is_alphabetic).then_some(value)
}

/// A table of one row under a header such as `name,pd`: the row's name, its notation and its code.
fn under_a_header(text: &str) -> Option<(&str, Option<Notation>, &str)> {
    const SEPARATORS: [char; 3] = [',', ';', ' '];
    let (header, row) = strip_word(text, "name")?.strip_prefix(SEPARATORS)?.split_once('\n')?;
    let notation = notation_named(header);
    let (title, code) = row.trim().split_once(SEPARATORS)?;
    let is_header = notation.is_some() || header.trim().eq_ignore_ascii_case("code");
    (is_header && !code.contains('\n')).then_some((title, notation, code))
}

/// Only a knot's name is a title. Any other word may be a misspelt caption.
fn titled(text: &str) -> Option<(&str, &str)> {
    const SEPARATORS: [char; 6] = [' ', '\n', ':', '=', ',', ';'];
    if text.starts_with(['[', '(', '{']) || lists::is_bare(text) {
        return None;
    }
    let ends = text.char_indices().take_while(|&(end, _)| end <= MAX_TITLE_BYTES);
    let ends: Vec<usize> =
        ends.filter(|(_, c)| SEPARATORS.contains(c)).map(|(end, _)| end).collect();

    ends.into_iter().rev().find_map(|end| {
        let (title, rest) = text.split_at(end);
        let title = title.trim_end_matches(SEPARATORS);
        let title = quoted(title).unwrap_or(title);
        let code = rest.trim_start_matches(SEPARATORS);
        let is_name =
            name::is_likely(title.trim_start_matches(['m', '!', '-']).trim_end_matches('*'))
                && title.matches(['(', '{']).count() == title.matches([')', '}']).count()
                && !text::is_plainly_a_vertex(title);
        (is_name && is_code(code)).then_some((title, code))
    })
}

fn is_code(text: &str) -> bool {
    let text = quoted(text).or_else(|| called(text)).unwrap_or(text);
    let is_one_number = text.parse::<i64>().is_ok();
    !is_one_number
        && (captioned(text).is_some()
            || !matches!(codes::detect(text), Some(Notation::Name | Notation::Comte)))
}
