//! The names of vertices.

use std::collections::HashSet;

/// `t` is left out: it is the variable of the Alexander polynomials.
const LETTERS: &str = "abcdefghijklmnopqrsuvwxyz";

pub(crate) fn is_name_character(character: char) -> bool {
    character == '\'' || character.is_alphanumeric() || unicode_ident::is_xid_continue(character)
}

pub(crate) fn is_name(text: &str) -> bool {
    !text.is_empty() && text.chars().all(is_name_character)
}

/// a, b, …, z, a1, b1, …
pub(crate) fn standard() -> impl Iterator<Item = String> {
    (0..).flat_map(|round: usize| {
        let suffix = if round == 0 { String::new() } else { round.to_string() };
        LETTERS.chars().map(move |letter| String::from(letter) + &suffix)
    })
}

/// The standard names that are not taken.
pub(crate) fn unused<'a>(
    taken: impl IntoIterator<Item = &'a String>,
) -> impl Iterator<Item = String> + 'a {
    let taken: HashSet<&String> = taken.into_iter().collect();
    standard().filter(move |name| !taken.contains(name))
}

/// A name as it is typeset: `x12` is `x` with the subscript `12`.
pub(crate) fn stem_and_subscript(name: &str) -> (&str, &str) {
    let stem = name.trim_end_matches(|c: char| c.is_ascii_digit());
    if stem.ends_with(char::is_alphabetic) { name.split_at(stem.len()) } else { (name, "") }
}

/// "a", "a and b", "a, b and c"; a long list is cut short.
pub(crate) fn in_words(names: &[impl AsRef<str>]) -> String {
    const SHOWN: usize = 6;
    let names: Vec<&str> = names.iter().map(AsRef::as_ref).collect();
    match &names[..] {
        _ if names.len() > SHOWN + 1 => {
            format!("{} and {} more", names[..SHOWN].join(", "), names.len() - SHOWN)
        }
        [first @ .., last] if !first.is_empty() => format!("{} and {last}", first.join(", ")),
        _ => names.concat(),
    }
}
