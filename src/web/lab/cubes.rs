//! Y_n with its faces, and the homomorphisms from it to the graph.

use kurbo::Size;
use yew::prelude::*;

use super::Bench;
use super::parts::{chain, number, output, pager, quiet, scripted, setter, use_lab, use_light};
use crate::Budget;
use crate::drawing::graph::{GraphFigure, GraphLight, MAX_DRAWN_CUBE, cube_places};
use crate::editor::Values;
use crate::editor::lab::{Question, light, numbers};
use crate::homology::{Cube, Face};
use crate::web::canvas::picture;
use crate::web::math::caption;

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
    let answer = use_lab(Question::Cube { degree: *degree, index: *index }, graph);
    let face = chosen.and_then(|face| Face::all(*degree).nth(face)).map(|face| cube.face(face));
    let image = answer.values().filter(|values| values.len() > 1).map(|v| light(&v[2], &v[3]));
    let mut image = image.unwrap_or_default();
    let mut part = GraphLight::default();
    if let Some(face) = face {
        image.vertices =
            face.vertices.iter().filter_map(|v| image.vertices.get(v.0).copied()).collect();
        image.arrows = face.arrows.iter().filter_map(|a| image.arrows.get(a.0).copied()).collect();
        (part.vertices, part.arrows) = (face.vertices, face.arrows);
    }
    use_light(image, act);

    let named = answer.values().and_then(|values| values.get(1));
    let face_button = |(number, face): (usize, Face)| {
        let (is_chosen, side) = (*chosen == Some(number), u8::from(face.is_far));
        let name = format!("Face D_{}^{side}", face.direction);
        html! {
            <button class="offer" title={name} aria-pressed={is_chosen.to_string()} onclick={setter(&chosen).reform(move |_| (!is_chosen).then_some(number))}>
                { if face.sign() > 0 { "+ " } else { "− " } }
                { scripted("D", side.to_string(), face.direction.to_string()) }
                { named.and_then(|names| names.get(number)).map(|name| chain(&format!(" = {name}"))) }
            </button>
        }
    };
    let show = |values: &Values| {
        let [count, at] = numbers(&values[0]).take(2).collect::<Vec<usize>>()[..] else {
            return quiet("Your graph has no cube of this degree.");
        };
        let images = cube.graph.names().iter().zip(numbers::<usize>(&values[2]));
        let images: Vec<String> = (images
            .filter_map(|(own, image)| Some((own, graph.names().get(image)?))))
        .map(|(own, image)| format!("{own}\u{a0}↦\u{a0}${image}$"))
        .collect();
        let sides = [count - 1, 1].map(|ahead| Some((at + ahead) % count));
        html! {
            <>
                <div class="row">
                    { pager(format!("Cube {} of {count}", at + 1), sides, &setter(&index)) }
                    <span class="value">{ output("Cube", chain(&values[0][2])) }</span>
                </div>
                <p class="working">{ caption(&images.join(", ")) }</p>
                <p class="value">{ "∂ = " }{ output("Boundary", chain(&values[0][3])) }</p>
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
