//! The gallery of oriented Reidemeister moves.

use std::rc::Rc;

use yew::prelude::*;

use super::cards::{THUMBNAIL, card};
use crate::editor::Action;
use crate::editor::gallery::{Variant, variants};
use crate::link::Reidemeister;
use crate::web::platform::painter::Theme;

pub fn view(theme: &Rc<Theme>, choose: &Callback<Action>) -> Html {
    let row = |(kind, title): (Reidemeister, &str)| {
        let card = |(variant, number): (Variant, usize)| {
            let onclick = choose.reform(move |_| variant.playing());
            card(
                &format!("{kind}-{number}"),
                &variant.title(),
                variant.thumbnail(THUMBNAIL),
                theme,
                onclick,
            )
        };
        html! { <><h3>{ title }</h3><div class="cards">{ for variants(kind).zip(1..).map(card) }</div></> }
    };
    let kinds = [
        (Reidemeister::One, "I is one R1"),
        (Reidemeister::Two, "II is R2 and R0"),
        (Reidemeister::Three, "III is R0⁻¹, R3(a)⁻¹, R3(b), R3(a) and R0"),
    ];
    html! {
        <>
            <p class="quiet">{ "Every oriented move. Choose one to see it with its translation; play it backwards for its inverse." }</p>
            { for kinds.map(row) }
        </>
    }
}
