//! Y_n with its faces, and the homomorphisms from it to the graph.

use kurbo::Size;
use yew::prelude::*;

use super::parts::Bench;
use super::parts::{chain, number, output, pager, quiet, scripted, setter, use_light};
use super::parts::{cube_name, light_of};
use crate::Budget;
use crate::drawing::graph::{GraphFigure, GraphLight, MAX_DRAWN_CUBE, cube_places};
use crate::homology::{Cube, Face};
use crate::query::lab::{CubeFound, NthCube};
use crate::web::widgets::canvas::picture;
use crate::web::widgets::live::use_answer;
use crate::web::widgets::math::caption;

const ABOUT: &str = "A cube of degree n is a homomorphism from this graph to yours. Its boundary \
                     is the sum of its faces, with signs. Choose a face to light it in both.";

#[component]
pub fn Cubes(Bench { graph, theme, act, .. }: &Bench) -> Html {
    let (degree, index, chosen) = (use_state(|| 3), use_state(|| 0), use_state(|| None::<usize>));
    let cube = use_memo(*degree, |&degree| {
        let cube = Cube::new(degree, &Budget::unlimited()).expect("it is small");
        let figure = GraphFigure::new(&cube.graph, &cube_places(&cube.graph));
        (cube, figure)
    });
    let (cube, figure) = &*cube;
    let answer = use_answer(NthCube { graph: graph.into(), degree: *degree, index: *index });
    let found = answer.answer().and_then(Option::as_ref);
    let face = chosen.and_then(|face| Face::all(*degree).nth(face)).map(|face| cube.face(face));
    let mut image = found.map(|found| light_of(&found.images)).unwrap_or_default();
    let mut part = GraphLight::default();
    if let Some(face) = face {
        image.vertices =
            face.vertices.iter().filter_map(|v| image.vertices.get(v.0).copied()).collect();
        image.arrows = face.arrows.iter().filter_map(|a| image.arrows.get(a.0).copied()).collect();
        (part.vertices, part.arrows) = (face.vertices, face.arrows);
    }
    use_light(image, act);

    let face_button = |(number, face): (usize, Face)| {
        let (is_chosen, side) = (*chosen == Some(number), u8::from(face.is_far));
        let name = format!("Face D_{}^{side}", face.direction);
        html! {
            <button class="offer" title={name} aria-pressed={is_chosen.to_string()} onclick={setter(&chosen).reform(move |_| (!is_chosen).then_some(number))}>
                { if face.sign() > 0 { "+ " } else { "− " } }
                { scripted("D", side.to_string(), face.direction.to_string()) }
                if let Some(name) = found.and_then(|found| found.faces.get(number)) { { " = " }{ cube_name(name) } }
            </button>
        }
    };
    let show = |found: &Option<CubeFound>| {
        let Some(CubeFound { index: at, count, name, boundary, images, .. }) = found else {
            return quiet("Your graph has no cube of this degree.");
        };
        let image = |(own, &image): (&String, &usize)| {
            Some(format!("{own}\u{a0}↦\u{a0}${}$", graph.names().get(image)?))
        };
        let images =
            Vec::from_iter(cube.graph.names().iter().zip(&images.vertices).filter_map(image));
        let sides = [count - 1, 1].map(|ahead| Some((at + ahead) % count));
        html! {
            <>
                <div class="row">
                    { pager(format!("Cube {} of {count}", at + 1), sides, &setter(&index)) }
                    <span class="value">{ output("Cube", cube_name(name)) }</span>
                </div>
                <p class="working">{ caption(&images.join(", ")) }</p>
                <p class="value">{ "∂ = " }{ output("Boundary", chain(boundary)) }</p>
            </>
        }
    };
    let size = Size::new(600.0, if *degree == MAX_DRAWN_CUBE { 370.0 } else { 200.0 });
    html! {
        <div class="part">
            <div class="row">{ number("Degree", [1, MAX_DRAWN_CUBE], &degree) }</div>
            <div class="figure" role="img" aria-label={format!("The graph Y_{}", *degree)}>
                { picture(figure.thumbnail(&part, size, 1.0), theme) }
            </div>
            { quiet(ABOUT) }
            { answer.view(show) }
            <div class="offers">{ for Face::all(*degree).enumerate().map(face_button) }</div>
        </div>
    }
}
