//! A PNG or a JPEG as the command line's input.
#![cfg(feature = "cli")]

mod common;

use std::io::Cursor;

use common::{comte, json};
use image::{GrayImage, ImageFormat, Luma};

/// Two rings that cross at (300, 87) and (300, 313). Each has a gap of this radius at one of those.
fn hopf_link(gap: f64, format: ImageFormat) -> Vec<u8> {
    let image = GrayImage::from_fn(600, 400, |x, y| {
        let from = |center: (f64, f64)| (f64::from(x) - center.0).hypot(f64::from(y) - center.1);
        let on_ring = |center, cut| (from(center) - 133.0).abs() < 3.0 && from(cut) >= gap;
        let is_ink =
            on_ring((230.0, 200.0), (300.0, 87.0)) || on_ring((370.0, 200.0), (300.0, 313.0));
        Luma([if is_ink { 20 } else { 250 }])
    });
    let mut file = Cursor::new(Vec::new());
    image.write_to(&mut file, format).unwrap();
    file.into_inner()
}

#[test]
fn a_picture_is_read_as_its_link() {
    for format in [ImageFormat::Png, ImageFormat::Jpeg] {
        let run = comte(&["invariants", "-", "--json"], &hopf_link(14.0, format));
        assert!(run.status == 0 && run.err.contains("the orientation was chosen"), "{}", run.err);
        assert_eq!(run.json_lines()[0]["alexander"], json(&["invariants", "L2a1"])["alexander"]);
    }
}

#[test]
fn a_doubtful_trace_exits_2_and_names_the_place() {
    let run = comte(&["invariants", "-"], &hopf_link(0.0, ImageFormat::Png));
    assert_eq!((run.status, run.out.as_str()), (2, ""));

    let place = run.err.split("at (").nth(1).and_then(|rest| rest.split(')').next()).unwrap();
    let (x, y) = place.split_once(", ").unwrap();
    let [x, y] = [x, y].map(|number| number.parse::<i32>().unwrap());
    assert!((x - 300).abs() < 8 && ((y - 200).abs() - 113).abs() < 8, "{}", run.err);
}

#[test]
fn a_damaged_picture_is_refused() {
    let run = comte(&["invariants", "-"], &hopf_link(14.0, ImageFormat::Png)[..200]);
    assert!(run.status == 2 && run.err.contains("damaged"), "{}", run.err);
}
