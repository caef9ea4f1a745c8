//! Links by name: the entries of the table, torus links, and a few more that everyone knows.

use super::source::{Source, eat, eat_integer};
use super::{MAX_ITEMS, ReadError, Reading, TOO_MANY_CROSSINGS, braid, read_as};
use crate::table::{self, SCOPE, spelling};

const MAX_LENGTH: usize = 120;

/// Names that are not the table's, as [`spelling`] leaves them, with their codes.
const OTHERS: [(&str, &str); 9] = [
    ("righttrefoil", "T(2,3)"),
    ("righthandedtrefoil", "T(2,3)"),
    ("lefttrefoil", "T(2,-3)"),
    ("lefthandedtrefoil", "T(2,-3)"),
    ("granny", "BR[3, {1,1,1,2,2,2}]"),
    ("square", "BR[3, {1,1,1,-2,-2,-2}]"),
    ("reef", "BR[3, {1,1,1,-2,-2,-2}]"),
    ("unlink", "BR[2, {}]"),
    ("virtualtrefoil", "O1-O2-U1-U2-"),
];

/// The spelling of the name, and whether its mirror image is asked for.
fn parse(text: &str) -> Option<(String, bool)> {
    let text = text.trim().trim_end_matches(',').trim_matches(['“', '”']);
    if text.len() > MAX_LENGTH || text.contains(['\n', ';', '>', '→']) {
        return None;
    }
    // A hyphen is dropped from a name, but is a sign in T(p,q).
    let spelled = spelling(&if text.contains(',') { text.replace('-', "~") } else { text.into() });
    let mirrored =
        ["mirrorimageof", "mirrorof", "mirror"].iter().find_map(|word| spelled.strip_prefix(word));
    let name = mirrored.unwrap_or(&spelled).replace('~', "-");
    Some((translated(&name).unwrap_or(name), mirrored.is_some()))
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

pub(super) fn is_likely(text: &str) -> bool {
    parse(text).is_some_and(|(name, _)| {
        name.starts_with("t(")
            || has_the_form_of_an_entry(&name)
            || OTHERS.iter().any(|(known, _)| *known == name)
            // Otherwise every short code would be compared with the whole table.
            || (name.len() > 3 && name.starts_with(char::is_alphabetic) && table::find(&name).is_some())
    })
}

/// Such as `8_19`, `11n_34`, `K11n34`, `L6a4{0,1}` or `6^3_2`, whether or not the table has it.
fn has_the_form_of_an_entry(name: &str) -> bool {
    let is_digit = |c: char| c.is_ascii_digit();
    let stem = name.split('{').next().unwrap_or_default();
    let stem = stem.strip_prefix(['k', 'l']).unwrap_or(stem);
    let middle = stem.trim_matches(is_digit).replace(is_digit, "");
    stem.starts_with(is_digit)
        && stem.ends_with(is_digit)
        && ["_", "a", "n", "a_", "n_", "^_"].contains(&&*middle)
}

pub(super) fn read(source: &Source) -> Result<Reading, ReadError> {
    let place = source.text().trim_start();
    let (name, is_mirrored) =
        parse(place).ok_or_else(|| source.error(place, "expected one name, such as 4_1"))?;
    let reading = if let Some(arguments) = name.strip_prefix("t(") {
        torus_link(arguments).map_err(|cause| source.error(place, cause))?
    } else if let Some((_, code)) = OTHERS.iter().find(|(known, _)| *known == name) {
        read_as(code, None)?.noting(format!("The name is read as {code}."))
    } else {
        entry(&name).ok_or_else(|| {
            let cause = format!(
                "“{}” is not in the table, which has {SCOPE}, named as in 8_19, L6a4 and \
                 L6a4{{0,1}}; give a code instead",
                place.trim_end()
            );
            source.error(place, cause)
        })?
    };
    Ok(match reading.mirrored().filter(|_| is_mirrored) {
        Some(mirrored) => Reading { notes: reading.notes, ..mirrored },
        None => reading,
    })
}

fn entry(name: &str) -> Option<Reading> {
    let entry = table::find(name)?;
    let (diagram, full_name) = (entry.diagram(), entry.full_name());
    let note = if diagram.components.len() == 1 {
        format!("{full_name} is taken from KnotInfo. Other tables may have its mirror image.")
    } else {
        format!(
            "{full_name} is taken from LinkInfo. Other tables may have its mirror image, or other \
             directions."
        )
    };
    let notes = if diagram.positive.is_empty() { Vec::new() } else { vec![note] };
    Some(Reading::of_link(diagram, notes))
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
