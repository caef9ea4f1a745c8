//! A scene as SVG. Text stays text, in the page's font if the reader has it.

use std::fmt::Write;

use kurbo::{BezPath, PathEl, Point};

use super::{BASELINE, DASHES, PictureError, color, frame, short, visible};
use crate::drawing::scene::{Face, SUBSCRIPT_SCALE, Scene, Shape, Text};

const FONTS: &str = "'STIX Two Text', Cambria, 'Times New Roman', serif";

pub(super) fn write(scene: &Scene) -> Result<String, PictureError> {
    Ok(opening(scene)? + &shapes(scene) + "</svg>\n")
}

/// Each frame is shown for so many seconds, and the first and the last for a while longer. A
/// viewer that cannot animate shows the first.
pub(super) fn write_film(frames: &[Scene], seconds: f64) -> Result<String, PictureError> {
    const REST: f64 = 1.5;
    let mut svg = opening(&frames[0])?;
    let total = seconds * frames.len() as f64 + 2.0 * REST;
    let start = |index: usize| match index {
        0 => 0.0,
        _ if index == frames.len() => 1.0,
        _ => (REST + seconds * index as f64) / total,
    };
    for (index, scene) in frames.iter().enumerate() {
        let (from, to, shown) =
            (start(index), start(index + 1), if index == 0 { "inline" } else { "none" });
        let _ = writeln!(
            svg,
            r#"<g display="{shown}"><animate attributeName="display" values="none;inline;none" keyTimes="0;{from:.6};{to:.6}" calcMode="discrete" dur="{total:.2}s" repeatCount="indefinite"/>"#
        );
        svg += &(shapes(scene) + "</g>\n");
    }
    Ok(svg + "</svg>\n")
}

fn opening(scene: &Scene) -> Result<String, PictureError> {
    let frame = frame(scene)?;
    let (x, y, width, height) = (frame.x0, frame.y0, frame.width(), frame.height());
    Ok(format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
         viewBox=\"{x} {y} {width} {height}\" fill=\"none\" stroke-linecap=\"round\" \
         stroke-linejoin=\"round\" font-family=\"{FONTS}\" text-anchor=\"middle\">\n"
    ))
}

fn shapes(scene: &Scene) -> String {
    let mut svg = String::new();
    for (shape, opacity) in visible(scene) {
        let mut style = String::new();
        if *opacity < 1.0 {
            style = format!(" opacity=\"{}\"", short(*opacity));
        }
        let _ = match shape {
            Shape::Stroke { path, width, ink, dashed } => {
                if *dashed {
                    let [dash, gap] = DASHES.map(|length| short(length * width));
                    let _ = write!(style, " stroke-dasharray=\"{dash} {gap}\"");
                }
                let (path, color, width) = (data(path), color(*ink), short(*width));
                writeln!(
                    svg,
                    r##"<path d="{path}" stroke="#{color:06x}" stroke-width="{width}"{style}/>"##
                )
            }
            Shape::Fill { path, ink } => {
                writeln!(svg, r##"<path d="{}" fill="#{:06x}"{style}/>"##, data(path), color(*ink))
            }
            Shape::Text { text, at } => {
                let [x, y, size] = [at.x, at.y + BASELINE * text.size, text.size].map(short);
                writeln!(
                    svg,
                    r#"<text x="{x}" y="{y}" font-size="{size}"{style}>{}</text>"#,
                    spans(text)
                )
            }
        };
    }
    svg
}

fn data(path: &BezPath) -> String {
    let pair = |point: Point| format!("{},{}", short(point.x), short(point.y));
    let element = |element| match element {
        PathEl::MoveTo(p) => format!("M{}", pair(p)),
        PathEl::LineTo(p) => format!("L{}", pair(p)),
        PathEl::QuadTo(c, p) => format!("Q{} {}", pair(c), pair(p)),
        PathEl::CurveTo(c, d, p) => format!("C{} {} {}", pair(c), pair(d), pair(p)),
        PathEl::ClosePath => "Z".into(),
    };
    path.iter().map(element).collect()
}

fn spans(text: &Text) -> String {
    let (mut spans, mut level) = (String::new(), 0.0);
    for run in &text.runs {
        let drop = run.face.drop();
        let mut style = match run.face {
            Face::Upright => String::new(),
            Face::Italic => " font-style=\"italic\"".into(),
            Face::Subscript | Face::Superscript => {
                format!(" font-size=\"{}\"", short(SUBSCRIPT_SCALE * text.size))
            }
        };
        if drop != level {
            let _ = write!(style, " dy=\"{}\"", short((drop - level) * text.size));
            level = drop;
        }
        if run.face == Face::Italic && !run.text.is_ascii() {
            // A name in a right-to-left script must not draw the flow after it to its left.
            style += " unicode-bidi=\"embed\"";
        }
        let _ = write!(
            spans,
            "<tspan fill=\"#{:06x}\"{style}>{}</tspan>",
            color(run.ink),
            escaped(&run.text)
        );
    }
    spans
}

fn escaped(text: &str) -> String {
    let is_forbidden = |c: char| c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}');
    text.replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace(is_forbidden, "\u{fffd}")
}
