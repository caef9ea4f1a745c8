//! Finding entries by what people call them.

use super::{Entry, entries};

/// The first name for an entry is the one that is shown.
const COMMON_NAMES: [(&str, &str); 21] = [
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

impl Entry {
    fn spellings(&self) -> impl Iterator<Item = String> {
        // KnotInfo's 8n_3 is SnapPy's K8n3.
        let snappy = self
            .other_name
            .contains(['a', 'n'])
            .then(|| format!("k{}", self.other_name.replace('_', "")));
        let names = [self.name, self.other_name].into_iter().chain(common_names(self.name));
        let names = names.filter(|name| !name.is_empty()).map(spelling);
        names.chain([spelling(&self.full_name())]).chain(snappy)
    }
}

/// What is left of a name without case, spacing, typesetting, and words such as “knot”.
pub(crate) fn spelling(name: &str) -> String {
    let mut plain = String::new();
    for word in name.split([' ', '-']).map(str::to_ascii_lowercase) {
        if !["the", "knot", "link", "rings"].contains(&&*word) {
            plain += &word;
        }
    }
    if let Some(start) = plain.find(|c| ('₀'..='₉').contains(&c)) {
        plain.insert(start, '_');
    }
    let digit = |c: char| char::from_digit((c as u32).wrapping_sub('₀' as u32), 10).unwrap_or(c);
    // Braces hold an orientation, except in TeX's `8_{19}`.
    let is_tex = plain.contains("_{");
    let is_dropped = |c: char| matches!(c, '$' | '\'' | '"') || (is_tex && matches!(c, '{' | '}'));
    plain.chars().filter(|&c| !is_dropped(c)).map(digit).collect()
}

/// The entry with this name. A link without an orientation gets its first.
pub(crate) fn find(name: &str) -> Option<Entry> {
    let wanted = spelling(name);
    entries().find(|entry| entry.spellings().any(|known| known == wanted))
}

/// The entries with a name that starts with the query. A link is listed once, unless the query
/// asks for orientations with a `{`.
#[cfg(any(feature = "web", test))]
pub(crate) fn search(query: &str) -> Vec<Entry> {
    let wanted = spelling(query);
    let listed = entries().filter(|entry| entry.is_first_orientation() || wanted.contains('{'));
    listed.filter(|entry| entry.spellings().any(|known| known.starts_with(&wanted))).collect()
}
