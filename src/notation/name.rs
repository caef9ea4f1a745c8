//! Links by name: the entries of the table, torus links, the paper's examples, and a few more that
//! everyone knows.

use super::source::{Source, eat, eat_integer, eat_while, shown};
use super::{MAX_ITEMS, ReadError, Reading, TOO_MANY_CROSSINGS, braid, examples, read_as};
use crate::graph::names;
use crate::sorting::SharedSort;
use crate::table::{self, SCOPE, spelling};

const MAX_LENGTH: usize = 120;
const SUBSCRIPTS: &str = "₀₁₂₃₄₅₆₇₈₉";
const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/// Names that are not the table's, with their codes.
const OTHERS: [(&str, &str); 9] = [
    ("right trefoil", "T(2,3)"),
    ("right-handed trefoil", "T(2,3)"),
    ("left trefoil", "T(2,-3)"),
    ("left-handed trefoil", "T(2,-3)"),
    ("granny knot", "BR[3, {1,1,1,2,2,2}]"),
    ("square knot", "BR[3, {1,1,1,-2,-2,-2}]"),
    ("reef knot", "BR[3, {1,1,1,-2,-2,-2}]"),
    ("unlink", "BR[2, {}]"),
    ("virtual trefoil", "O1-O2-U1-U2-"),
];

/// Rolfsen's names, which SnapPy keeps, beside KnotInfo's for the same knots. He listed one knot
/// twice, and had two pictures swapped.
const RENUMBERED: [(&str, &str); 7] = [
    ("10_83", "10_86"),
    ("10_86", "10_83"),
    ("10_162", "10_161"),
    ("10_163", "10_162"),
    ("10_164", "10_163"),
    ("10_165", "10_164"),
    ("10_166", "10_165"),
];

/// The name without its typesetting, in lower case.
fn parse(text: &str) -> Option<String> {
    let text = text.trim().trim_end_matches(',').trim_matches(['“', '”', '"', '$']);
    if text.len() > MAX_LENGTH
        || text.starts_with(['[', '{'])
        || text.contains(['\n', ';', '>', '→', '~'])
    {
        return None;
    }
    let text = without_typesetting(text);
    let words: Vec<&str> = text.split_whitespace().collect();
    // `8_1 9` and `1 a 1` are no names, but `figure 8 knot` is.
    let parts_a_number = |pair: &[&str]| {
        pair[0].ends_with(char::is_numeric)
            && pair[1].starts_with(|c: char| c.is_alphanumeric() || c == '_')
            && !spelling(pair[1]).is_empty()
    };
    if words.windows(2).any(parts_a_number) {
        return None;
    }

    // A hyphen joins words, but is a sign anywhere else.
    let joins = |at: usize| {
        text[..at].ends_with(char::is_alphabetic)
            && text[at + 1..].starts_with(char::is_alphanumeric)
    };
    let signed = text.char_indices().map(|(at, c)| if c == '-' && !joins(at) { '~' } else { c });
    let name = spelling(&signed.collect::<String>()).replace('~', "-");
    // Alone, “Conway” is more often his notation or his polynomial.
    if name == "conway" && !text.to_lowercase().contains("knot") {
        return None;
    }
    Some(translated(&name).unwrap_or(name))
}

/// `8₁₉` and TeX's `8_{19}` become `8_19`, and `6³₂` becomes `6^3_2`.
fn without_typesetting(mut rest: &str) -> String {
    let mut plain = String::new();
    while let Some(first) = rest.chars().next() {
        let small = [('_', SUBSCRIPTS), ('^', SUPERSCRIPTS)]
            .into_iter()
            .find(|(_, digits)| digits.contains(first));
        if let Some((sign, digits)) = small {
            plain.push(sign);
            let run = eat_while(&mut rest, |c| digits.contains(c));
            let values = run.chars().filter_map(|c| digits.chars().position(|digit| digit == c));
            plain.extend(values.map(|value| char::from(b'0' + value as u8)));
            continue;
        }
        plain.push(first);
        rest = &rest[first.len_utf8()..];
        if matches!(first, '_' | '^')
            && let Some((script, after)) = rest.strip_prefix('{').and_then(|r| r.split_once('}'))
            && !after.starts_with(char::is_numeric)
        {
            plain += script;
            rest = after;
        }
    }
    plain
}

/// The usual form of TeX's `T_{3,5}`, and of Mathematica's `Knot[8, 19]`, `TorusKnot[3, 5]` and
/// `Link[6, Alternating, 4]`.
fn translated(name: &str) -> Option<String> {
    if let Some(pair) = name.strip_prefix("t_").filter(|pair| pair.contains(',')) {
        return Some(format!("t({pair})"));
    }
    let (head, arguments) = name.strip_suffix(']')?.split_once('[')?;
    Some(match (head, &arguments.split(',').collect::<Vec<_>>()[..]) {
        ("torusknot", _) => format!("t({arguments})"),
        ("knot", [crossings, index]) => format!("{crossings}_{index}"),
        ("knot" | "link", [crossings, kind @ ("alternating" | "nonalternating"), index]) => {
            format!("{}{crossings}{}{index}", &head[..1], &kind[..1])
        }
        _ => return None,
    })
}

fn names_in_words() -> impl Iterator<Item = &'static str> {
    table::all_common_names().chain(OTHERS.map(|(name, _)| name))
}

pub(super) fn is_likely(text: &str) -> bool {
    static SPELLINGS: std::sync::LazyLock<Vec<String>> =
        std::sync::LazyLock::new(|| names_in_words().map(spelling).collect());
    parse(text).is_some_and(|name| {
        has_a_numbered_form(&name) || SPELLINGS.contains(&name) || examples::find(&name).is_some()
    })
}

pub(super) fn is_numbered(text: &str) -> bool {
    parse(text).is_some_and(|name| has_a_numbered_form(&name))
}

/// Such as `8_19`, `K11n34`, `L6a4{0,1}`, `6^3_2` or `T(3,5)`, whether or not there is such a link.
fn has_a_numbered_form(name: &str) -> bool {
    if let Some(arguments) = name.strip_prefix("t(") {
        return arguments.find(')').is_none_or(|end| end + 1 == arguments.len());
    }
    let is_digit = |c: char| c.is_ascii_digit();
    let (stem, orientation) = name.split_once('{').unwrap_or((name, "}"));
    let stem = stem.strip_prefix(['k', 'l']).unwrap_or(stem);
    let middle = stem.trim_matches(is_digit).replace(is_digit, "");
    stem.starts_with(is_digit)
        && stem.ends_with(is_digit)
        && ["_", "a", "n", "a_", "n_", "^_", "_^"].contains(&&*middle)
        && orientation.find('}').is_none_or(|end| end + 1 == orientation.len())
}

pub(super) fn read(source: &Source) -> Result<Reading, ReadError> {
    let place = source.text().trim_start();
    let unknown = || {
        let cause = format!(
            "“{}” is not in the table, which has {SCOPE}, named as in 8_19, 11n_34, L6a4 and \
             L6a4{{0,1}}{}",
            shown(place.trim_end()),
            suggestion(place.trim_end()),
        );
        source.error(place, cause)
    };
    let name = parse(place).ok_or_else(unknown)?;

    if let Some(arguments) = name.strip_prefix("t(") {
        return torus_link(arguments).map_err(|cause| source.error(place, cause));
    } else if let Some((_, code)) = OTHERS.iter().find(|(known, _)| spelling(known) == name) {
        return Ok(read_as(code, None)?.noting(format!("The name is read as {code}.")));
    }
    match (entry(&name).map_err(|cause| source.error(place, cause))?, examples::find(&name)) {
        (Some(reading), _) => Ok(reading),
        (None, Some(example)) => {
            let reading = read_as(example.code, None)?;
            let mut note = format!("The name is read as the example “{}”.", example.title);
            if names::is_name(place.trim_end()) {
                note += " For a vertex of that name, add a “;”.";
            }
            Ok(Reading {
                notes: reading.notes.into_iter().filter(|_| reading.link.is_none()).collect(),
                ..reading
            }
            .noting(note))
        }
        (None, None) => Err(unknown()),
    }
}

fn entry(name: &str) -> Result<Option<Reading>, String> {
    let renumbered =
        RENUMBERED.iter().find(|(rolfsen, _)| *rolfsen == name.trim_start_matches('k'));
    let find = |name| table::find(name).map_err(|cause| cause.to_string());
    let (entry, warning) = match (find(name)?, renumbered) {
        (Some(entry), None) => (entry, None),
        (Some(entry), Some((same, other))) => {
            let warning = format!(
                "This is KnotInfo's {same}. What SnapPy calls {same} is KnotInfo's {other}: write \
                 {other} for that."
            );
            (entry, Some(warning))
        }
        (None, Some((same, other))) => {
            let Some(entry) = find(other)? else { return Ok(None) };
            (
                entry,
                Some(format!(
                    "KnotInfo has no {same}. What SnapPy calls {same} is KnotInfo's {other}, which is taken."
                )),
            )
        }
        (None, None) => return Ok(None),
    };

    let (diagram, full_name) = (entry.diagram(), entry.full_name());
    let origin = if diagram.components.len() == 1 {
        format!("{full_name} is taken from KnotInfo. Other tables may have its mirror image.")
    } else {
        format!(
            "{full_name} is taken from LinkInfo. Other tables may have its mirror image, or other \
             directions."
        )
    };
    let notes =
        warning.into_iter().chain((!diagram.positive.is_empty()).then_some(origin)).collect();
    Ok(Some(Reading::of_link(diagram, notes)))
}

/// The names that are nearest to a text that is none.
pub(super) fn nearest(text: &str) -> Vec<String> {
    const MOST: usize = 3;
    if text.len() > MAX_LENGTH {
        return Vec::new();
    }
    let typed = spelling(&without_typesetting(text));
    let distance = |name: &str| {
        let known = spelling(name);
        let distance = strsim::osa_distance(&typed, &known);
        let is_start = typed.len() > 3 && known.starts_with(&typed);
        (distance <= known.len() / 4 + usize::from(known.len() > 3) || is_start).then_some(distance)
    };
    let in_words = names_in_words().chain(examples::ALL.iter().map(|example| example.id));
    let mut near: Vec<(usize, &str)> =
        in_words.filter_map(|name| Some((distance(name)?, name))).collect();
    near.shared_sort_by_key(|&(distance, _)| distance);
    near.dedup_by_key(|&mut (_, name)| spelling(name));

    // `819` and `8.19` may be `8_19`. Only the small part is tried, which needs no fetching.
    let digits: String = typed.chars().filter(char::is_ascii_digit).collect();
    let splits = (1..digits.len().min(3)).map(|at| format!("{}_{}", &digits[..at], &digits[at..]));
    let numbered = splits.filter(|name| {
        typed.len() <= digits.len() + 2
            && table::crossings_of(name) <= Some(table::SMALL_CROSSINGS)
            && matches!(table::find(name), Ok(Some(_)))
    });
    numbered.chain(near.into_iter().map(|(_, name)| name.to_owned())).take(MOST).collect()
}

/// The end of a message that refuses the text.
pub(super) fn suggestion(text: &str) -> String {
    let quoted: Vec<String> = nearest(text).iter().map(|name| format!("“{name}”")).collect();
    if quoted.is_empty() { String::new() } else { format!(". It may mean {}", quoted.join(" or ")) }
}

/// Reads `p,q)`. The link is the closure of (σ₁ ⋯ σ_{p−1})^q, where p is the smaller of the two.
fn torus_link(mut rest: &str) -> Result<Reading, &'static str> {
    let mut number = |end| eat_integer(&mut rest).filter(|_| eat(&mut rest, end));
    let (p, q) = (number(","), number(")"));
    let (p, q) =
        p.zip(q).filter(|_| rest.is_empty()).ok_or("expected a torus link, such as T(3,5)")?;
    let (strands, turns) = match (p.abs().min(q.abs()), p.abs().max(q.abs())) {
        (0, 0) => return Err("T(0,0) is no link"),
        (0, circles) => (circles, 0),
        (1, _) => (1, 0),
        sizes => sizes,
    };
    if (strands - 1).saturating_mul(turns) > MAX_ITEMS as i128 {
        return Err(TOO_MANY_CROSSINGS);
    } else if strands > MAX_ITEMS as i128 {
        return Err(braid::TOO_MANY_STRANDS);
    }
    let sign = if (p < 0) == (q < 0) { 1 } else { -1 };
    let word: Vec<i64> =
        (0..turns).flat_map(|_| 1..strands as i64).map(|letter| sign * letter).collect();
    Ok(Reading::of_link(braid::closure(strands as usize, &word), Vec::new()))
}
