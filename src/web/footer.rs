//! The bar at the bottom: the timeline's controls, and a line that says what is going on.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::app::Page;
use super::math::caption;
use super::widgets::{Icon, choice};
use crate::editor::{Action, Notice, Transport};

const SPEEDS: [(&str, f64); 4] = [("½×", 0.5), ("1×", 1.0), ("2×", 2.0), ("4×", 4.0)];

pub fn view(page: &Page) -> Html {
    let (tag, class, words) = match (page.editor.preview(), page.editor.notice()) {
        (Some(step), _) => (step.title(), "move", caption(&step.caption())),
        (_, Some(Notice::Hint(words))) => (String::new(), "hint", caption(words)),
        (_, Some(Notice::Edit(words))) => ("Edit".into(), "edit", caption(words)),
        (_, Some(Notice::Refusal(words))) => (String::new(), "refusal", html! { { words } }),
        (_, None) => match page.editor.timeline().moment() {
            Some(moment) => (moment.step.title(), "move", caption(&moment.step.caption())),
            None => (String::new(), "hint", html! { { "This is where the moves start." } }),
        },
    };
    let meaning = if class == "edit" {
        "An edit may change the invariants"
    } else {
        "A move keeps every invariant"
    };
    html! {
        <footer>
            if page.editor.timeline().length() > 0.0 { { transport(page) } }
            <p class={classes!("caption", class)} role="status">
                if !tag.is_empty() { <b class="tag" title={meaning}>{ tag }</b>{ " " } }
                <span>{ words }</span>
            </p>
        </footer>
    }
}

fn transport(page: &Page) -> Html {
    let (position, length) = (page.editor.timeline().position(), page.editor.timeline().length());
    let on = |transport| page.on(Action::Transport(transport));
    let (icon, name) =
        if page.editor.is_playing() { (Icon::PAUSE, "Pause") } else { (Icon::PLAY, "Play") };
    let oninput = page.act.reform(|event: InputEvent| {
        Action::Transport(Transport::Seek(
            event.target_unchecked_into::<HtmlInputElement>().value_as_number(),
        ))
    });
    let speed = SPEEDS.iter().position(|&(_, speed)| speed == page.editor.speed()).unwrap_or(1);
    let set_speed =
        page.act.reform(|index: usize| Action::Transport(Transport::SetSpeed(SPEEDS[index].1)));
    html! {
        <div class="transport" role="group" aria-label="Playback">
            { Icon::FIRST.button("To the start", position > 0.0, on(Transport::Seek(0.0))) }
            { Icon::BACK.button("Step back", position > 0.0, on(Transport::StepBack)) }
            { icon.button(name, true, on(Transport::PlayOrPause)) }
            { Icon::FORWARD.button("Step forward", position < length, on(Transport::StepForward)) }
            { Icon::LAST.button("To the end", position < length, on(Transport::Seek(length))) }
            <input
                type="range"
                aria-label="Place on the timeline"
                min="0"
                max={length.to_string()}
                step="0.01"
                value={position.to_string()}
                {oninput}
            />
            { choice("Speed", &SPEEDS.map(|(name, _)| name), speed, set_speed) }
        </div>
    }
}
