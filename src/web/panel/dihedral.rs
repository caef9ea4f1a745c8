//! The numbers of dihedral colorings.

use std::num::NonZeroU32;

use yew::prelude::*;

use super::{Copies, Invariant, SectionProps};
use crate::editor::Job;
use crate::web::live::use_answer;
use crate::web::widgets::Field;

const MAX_ORDER: u32 = 1000;

#[component]
pub fn Dihedral(SectionProps { subject, .. }: &SectionProps) -> Html {
    let own_order = use_state(|| 7);
    let was_refused = use_state(|| false);
    let orders = [3, 5, *own_order];
    let answer = use_answer(
        Job::Dihedral(orders.into_iter().filter_map(NonZeroU32::new).collect()),
        subject.graph.clone(),
    );
    let copies = answer.values().map(|values| {
        let counts = &values[0];
        let lines = |line: fn((u32, &String)) -> String| {
            orders.into_iter().zip(counts).map(line).collect::<Vec<_>>()
        };
        Copies {
            text: lines(|(order, count)| format!("dihedral:{order} = {count}")).join("\n"),
            latex: lines(|(order, count)| format!("\\mathrm{{Col}}_{{{order}}} = {count}"))
                .join(",\\quad "),
        }
    });
    let (set_order, set_refused) = (own_order.setter(), was_refused.setter());
    let commit = Callback::from(move |typed: String| {
        let order = typed.trim().parse().ok().filter(|order| (1..=MAX_ORDER).contains(order));
        set_refused.set(order.is_none());
        order.into_iter().for_each(|order| set_order.set(order));
    });
    let table = |counts: &[String]| {
        let row = |(index, (order, count)): (usize, (u32, &String))| {
            html! {
                <p class="equation">
                    <span class="order">
                        { "order " }
                        if index < 2 { { order } } else {
                            <Field class="number" name="Order of your own" value={order.to_string()} commit={&commit} />
                        }
                    </span>
                    <output aria-label={format!("Colorings of order {order}")}>{ count }</output>
                    if *count == order.to_string() { <span class="quiet">{ "only constant ones" }</span> }
                </p>
            }
        };
        orders.into_iter().zip(counts).enumerate().map(row).collect()
    };
    let how = html! {
        <p>
            { "A coloring of order " }<i>{ "n" }</i>{ " gives each vertex a residue modulo " }<i>{ "n" }</i>
            { ", so that " }<i class="whole">{ "c = 2a − b" }</i>{ " for every arrow from " }<i>{ "b" }</i>{ " to " }
            <i>{ "c" }</i>{ " with label " }<i>{ "a" }</i>
            { ". These linear equations are solved exactly. The constant colorings are counted too." }
        </p>
    };
    let watch = subject.watch(copies.as_ref().map(|copies| copies.text.clone()));
    html! {
        <Invariant title="Dihedral colorings" {watch} {how} {copies}>
            { answer.view(|values| table(&values[0])) }
            if *was_refused { <p class="refusal" role="alert">{ "An order is a whole number from 1 to 1,000." }</p> }
        </Invariant>
    }
}
