//! The small pictures that a menu offers.

use std::rc::Rc;

use yew::prelude::*;

use crate::drawing::camera::Camera;
use crate::drawing::scene::Scene;
use crate::web::platform::painter::Theme;
use crate::web::widgets::canvas::Thumbnail;

pub const THUMBNAIL: kurbo::Size = kurbo::Size::new(128.0, 128.0);

pub fn card(
    id: &str,
    title: &str,
    (scene, camera): (Scene, Camera),
    theme: &Rc<Theme>,
    onclick: Callback<MouseEvent>,
) -> Html {
    html! {
        <button class="card" data-example={id.to_owned()} {onclick}>
            <Thumbnail scene={Rc::new(scene)} {camera} theme={theme.clone()} />
            { title }
        </button>
    }
}
