//! The linking matrix.

use yew::prelude::*;

use super::matrix::{self, Cell};
use super::{Copies, Invariant, MOST_SHOWN, SectionProps};
use crate::drawing::scene::typeset_number;
use crate::web::math::indexed;
use crate::{Comte, FlowError, invariants};

#[component]
pub fn Linking(SectionProps { subject, focus }: &SectionProps) -> Html {
    let graph = &subject.graph;
    let quiet = |words: &str| (html! { <p class="quiet">{ words }</p> }, None);
    let (value, copies) = match Comte::new((**graph).clone())
        .map(|comte| invariants::linking(&comte))
    {
        Err(FlowError::Bare) => quiet("None: a bare graph has no flow."),
        Err(_) => quiet("None until the flow balances."),
        Ok(linking) if linking.rows().len() > MOST_SHOWN => {
            quiet("The matrix is too large to show. The command line prints it.")
        }
        Ok(linking) => {
            let rows: Vec<Vec<String>> =
                linking.rows().map(|row| row.iter().map(i128::to_string).collect()).collect();
            let joined = |cells: &str, lines: &str| {
                rows.iter().map(|r| r.join(cells)).collect::<Vec<_>>().join(lines)
            };
            let copies = Copies {
                text: format!("[[{}]]", joined(", ", "], [")),
                latex: format!("\\begin{{pmatrix}} {} \\end{{pmatrix}}", joined(" & ", " \\\\ ")),
            };
            let heading = |index: usize| html! { <math>{ indexed("L", index + 1) }</math> };
            let mut arrows = invariants::linking_arrows(graph);
            let body = rows.iter().enumerate().map(|(i, row)| {
                let entry = |(j, entry)| Cell {
                    content: html! { <math><mn>{ typeset_number(entry) }</mn></math> },
                    arrows: arrows.remove(&(i, j)).unwrap_or_default(),
                };
                [heading(i).into()].into_iter().chain(row.iter().enumerate().map(entry)).collect()
            });
            (matrix::view(subject, *focus, (0..rows.len()).map(heading), body), Some(copies))
        }
    };
    let how = html! {
        <p>
            { "The entry in row " }<i>{ "i" }</i>{ " and column " }<i>{ "j" }</i>
            { " adds up the flows of the arrows in component " }<i>{ "j" }</i>
            { " whose labels lie in component " }<i>{ "i" }</i>
            { ". The diagonal is 0. For a link the matrix is symmetric; for other comtes it need not be. Point at an entry to see its arrows." }
        </p>
    };
    let watch = subject.watch(Some(copies.as_ref().map(|c| c.text.clone()).unwrap_or_default()));
    html! { <Invariant title="Linking numbers" {watch} {how} {copies}>{ value }</Invariant> }
}
