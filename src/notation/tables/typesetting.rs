//! Blanks out what LaTeX, Markdown and GAP put around a table, so that every place stays where it is.

use crate::notation::source::{eat, eat_while, strip_word};

/// Commands that only draw or frame a table, and how many arguments they take.
const COMMANDS: [(&str, usize); 16] = [
    ("\\begin{array}", 1),
    ("\\begin{tabular}", 1),
    ("\\begin", 1),
    ("\\end", 1),
    ("\\hline", 0),
    ("\\toprule", 0),
    ("\\midrule", 0),
    ("\\bottomrule", 0),
    ("\\left[", 0),
    ("\\left(", 0),
    ("\\right]", 0),
    ("\\right)", 0),
    ("\\[", 0),
    ("\\]", 0),
    ("$", 0),
    ("&", 0),
];

pub(super) fn remove(text: &str) -> String {
    let text = gap_matrix(text).unwrap_or_else(|| text.to_owned());
    let text = if text.contains("\\\\") { without_latex(&text) } else { text };
    text.split_inclusive('\n').map(without_rules).collect()
}

pub(super) fn spaces(text: &str) -> String {
    text.replace(|c| c != '\n' && c != '\r', " ")
}

/// Rows end at `\\`, which becomes a semicolon.
fn without_latex(mut rest: &str) -> String {
    let mut plain = String::new();
    while let Some(first) = rest.chars().next() {
        let start = rest;
        if eat(&mut rest, "\\\\") {
            plain += "; ";
        } else if let Some((_, arguments)) = COMMANDS.iter().find(|(name, _)| eat(&mut rest, name))
        {
            if *arguments > 0 && eat(&mut rest, "{") {
                eat_while(&mut rest, |c| c != '}');
                eat(&mut rest, "}");
            }
            plain += &spaces(&start[..start.len() - rest.len()]);
        } else {
            plain.push(first);
            rest = &rest[first.len_utf8()..];
        }
    }
    // A semicolon after the last row, or after a rule, ends no row.
    let end = plain.trim_end_matches([';', ' ', '\n', '\r']).len();
    plain.truncate(end);
    plain
}

/// Without the bars between columns, and a line that only rules off the headings.
fn without_rules(line: &str) -> String {
    let is_rule = line.contains(['-', '=', '─'])
        && line.chars().all(|c| c.is_whitespace() || "-=+|:─│┼".contains(c));
    if is_rule { spaces(line) } else { line.replace(['|', '│'], " ") }
}

/// Only the `matrix` of a record such as `rec(matrix := […], size := 3)`.
fn gap_matrix(text: &str) -> Option<String> {
    let record = text.find("rec(")?;
    let field = record + text[record..].find("matrix")?;
    let value = strip_word(&text[field..], "matrix")?.trim_start().strip_prefix(":=")?.trim_start();

    let mut depth = 0;
    let (end, _) = value.char_indices().find(|&(_, character)| {
        depth += i32::from(character == '[') - i32::from(character == ']');
        depth == 0
    })?;
    Some(spaces(&text[..text.len() - value.len()]) + value.get(..=end)?)
}
