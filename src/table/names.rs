//! Finding entries by what people call them.

use super::Entry;
use super::parts::{self, NotFetched};

/// The first name for an entry is the one that is shown.
const COMMON_NAMES: [(&str, &str); 23] = [
    ("unknot", "0_1"),
    ("trivial knot", "0_1"),
    ("trefoil", "3_1"),
    ("figure-eight knot", "4_1"),
    ("figure-8 knot", "4_1"),
    ("figure-of-eight knot", "4_1"),
    ("cinquefoil", "5_1"),
    ("pentafoil", "5_1"),
    ("three-twist knot", "5_2"),
    ("stevedore knot", "6_1"),
    ("Miller Institute knot", "6_2"),
    ("septafoil", "7_1"),
    ("endless knot", "7_4"),
    ("Carrick mat", "8_18"),
    ("Perko pair", "10_161"),
    ("Perko knot", "10_161"),
    ("Conway knot", "11n_34"),
    ("Kinoshita-Terasaka knot", "11n_42"),
    ("Hopf link", "L2a1"),
    ("Solomon's link", "L4a1"),
    ("Solomon link", "L4a1"),
    ("Whitehead link", "L5a1"),
    ("Borromean rings", "L6a4"),
];

/// What people call the entry with this name.
pub(crate) fn common_names(own: &str) -> impl Iterator<Item = &'static str> {
    COMMON_NAMES.iter().filter(move |(_, name)| *name == own).map(|(common, _)| *common)
}

/// The names in words, of all entries.
pub(crate) fn all_common_names() -> impl Iterator<Item = &'static str> {
    COMMON_NAMES.iter().map(|(common, _)| *common)
}

/// What is left of a name in words without case, spacing, and words such as “knot”.
pub(crate) fn spelling(name: &str) -> String {
    let words = name.split([' ', '-']).map(|word| word.to_lowercase().replace("'s", "s"));
    words.filter(|word| !["the", "knot", "link", "rings"].contains(&&**word)).collect()
}

/// The table's way to write a numbered name, or the start of one: `k11n34` becomes `11n_34`.
fn standard(spelled: &str) -> String {
    let is_digit = |c: char| c.is_ascii_digit();
    if let Some(link) = spelled.strip_prefix('l') {
        return format!("L{}", link.replacen("a_", "a", 1).replacen("n_", "n", 1));
    }
    let knot = spelled.strip_prefix('k').filter(|rest| rest.starts_with(is_digit));
    let mut name = knot.unwrap_or(spelled).to_owned();
    if let Some(kind) = name.find(['a', 'n'])
        && name[kind + 1..].starts_with(is_digit)
    {
        name.insert(kind + 1, '_');
    }
    // Rolfsen's links are written with the superscript first or last.
    match name.split_once('_').and_then(|(head, rest)| Some((head, rest.split_once('^')?))) {
        Some((crossings, (index, components))) => format!("{crossings}^{components}_{index}"),
        None => name,
    }
}

/// The entry with this name, as [`spelling`] leaves it. A link gets its first orientation, unless
/// the name has one.
pub(crate) fn find(spelled: &str) -> Result<Option<Entry>, NotFetched> {
    let name = standard(spelled);
    if parts::crossings_of(&name).is_some() {
        return parts::entry_named(&name);
    }
    match COMMON_NAMES.iter().find(|(common, _)| spelling(common) == spelled) {
        Some((_, name)) => parts::entry_named(name),
        None => Ok(None),
    }
}

/// The entries at hand with a name that starts with the query, and first the one that has just that
/// name. A link is listed once, unless the query asks for orientations with a `{`.
#[cfg(any(feature = "web", test))]
pub(crate) fn search(query: &str) -> Vec<Entry> {
    let spelled = spelling(query);
    let wanted = standard(&spelled);
    let in_words = COMMON_NAMES.iter().filter(|(common, _)| spelling(common).starts_with(&spelled));
    let in_words: Vec<&str> = in_words.map(|(_, name)| *name).collect();

    let is_listed = |entry: &Entry| entry.is_first_orientation() || wanted.contains('{');
    let fits = |entry: &Entry| {
        entry.names().any(|name| name.starts_with(&wanted)) || in_words.contains(&entry.name)
    };
    let mut found: Vec<Entry> = parts::entries().filter(fits).filter(is_listed).collect();
    if let Some(exact) = found.iter().position(|entry| entry.names().any(|name| name == wanted)) {
        found[..=exact].rotate_right(1);
    }
    found
}
