use kurbo::Point;

use super::*;
use crate::drawing::scene::{Face, Text};

fn labeled(name: &str) -> Scene {
    let mut scene = Scene::default();
    scene.dashes(&[Point::new(100.0, 100.0), Point::new(200.0, 140.0)], 2.0, Ink::Line, 0.5);
    let text = Text::plain("", Ink::Line, 20.0).then(name, Face::Italic, Ink::Arc(1));
    scene.text(text, Point::new(150.0, 120.0), 1.0);
    scene
}

#[test]
fn the_palette_is_the_pages_light_theme() {
    let light = include_str!("../../static/theme.css");
    let roles =
        [Ink::Line, Ink::Faint, Ink::Paper, Ink::Glow, Ink::Witness, Ink::Alarm, Ink::Black];
    for ink in roles.into_iter().chain((0..ARC_COLORS).map(Ink::Arc)) {
        let name = format!("{ink:?}").to_lowercase().replace('(', "-").replace(')', "");
        let rule = format!("--{name}: #{:06x};", color(ink));
        assert!(light.contains(&rule), "{rule}");
    }
}

#[test]
fn pictures_are_cropped_and_the_right_way_up() {
    let svg = svg::write(&labeled("a")).unwrap();
    assert!(svg.contains(r#"viewBox="94 94 112 52""#), "{svg}");
    assert!(svg.contains(r#"opacity="0.5" stroke-dasharray="4.8 6""#));
    let tikz = tikz::write(&labeled("a")).unwrap().text;
    assert!(tikz.contains("rectangle (56,26)") && tikz.contains("] (3,23) --"), "{tikz}");
    assert_eq!(svg::write(&Scene::default()), Err(PictureError::Empty));
}

#[test]
fn names_stay_text() {
    let svg = svg::write(&labeled("</text>&結\0")).unwrap();
    assert!(svg.contains(">&lt;/text&gt;&amp;結\u{fffd}</tspan>"));
    let tikz = tikz::write(&labeled(r"\x{%_βé結")).unwrap();
    assert!(
        tikz.text.contains(
            r"\textit{$\backslash$x$\{$\%\_$\beta$é\ifdefined\comtechar\comtechar{7D}{50}"
        )
    );
    assert!(tikz.notes[0].contains("“結”"));
}

#[test]
fn a_huge_picture_stays_within_the_lengths_of_tex() {
    let mut scene = labeled("a");
    scene.disc(Point::new(400_000.0, 0.0), 5.0, Ink::Line, 1.0);
    assert!(tikz::write(&scene).unwrap().text.contains("papersize={4000pt,"));
}
