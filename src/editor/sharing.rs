//! A workspace as the text of a link. docs/formats.md describes it.

use std::collections::BTreeSet;
use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::course::{Exercise, ExerciseJson};
use super::proofs::checked;
use super::timeline::{Entry, MAX_ENTRIES, Stage};
use super::{Bond, Document, Palette, Timeline, Workspace};
use crate::drawing::graph::place_new_vertices;
use crate::drawing::link::Diagram;
use crate::drawing::link::isotopy::{Animation, AnimationHeader};
use crate::moves::Proof;
use crate::notation::document::{Saved, SavedPlaces, restored_places, saved_places};
use crate::notation::proof::ProofJson;
use crate::notation::share;
use crate::quandle::Color;

/// A link's films share about this many frames: the first number with which it fits a QR code, or
/// else the first of all.
const FRAMES: [usize; 4] = [24, 16, 10, 4];
/// It leaves some room for the page's own address.
const FITS_A_QR_CODE: usize = 2800;

#[derive(Serialize, Deserialize)]
struct LinkJson {
    title: String,
    start: Saved,
    entries: Vec<EntryJson>,
    /// In hundredths of a step.
    position: u32,
    palette: Option<Palette>,
    hidden: Option<BTreeSet<String>>,
    colors: Vec<Option<Color>>,
    exercise: Option<ExerciseJson>,
    answer: Option<usize>,
    is_solution: bool,
}

#[derive(Serialize, Deserialize)]
struct EntryJson {
    proof: ProofJson,
    places: SavedPlaces,
    /// For a move of the diagram. Its first frame is left out: the entry before ends in it.
    #[serde(rename = "reel")]
    animation: Option<(AnimationHeader, Vec<Saved>)>,
}

fn frame(diagram: &Rc<Diagram>) -> Saved {
    Document { diagram: diagram.clone(), bond: Bond::Detached, ..Document::default() }.packed()
}

impl Workspace {
    pub fn to_link(&self) -> Result<String, &'static str> {
        let richest = self.with_frames(FRAMES[0])?;
        let may_fit = (FITS_A_QR_CODE..3 * FITS_A_QR_CODE).contains(&richest.len());
        let poorer = FRAMES[1..].iter().filter(|_| may_fit);
        let mut poorer = poorer.filter_map(|&frames| self.with_frames(frames).ok());
        Ok(poorer.find(|link| link.len() < FITS_A_QR_CODE).unwrap_or(richest))
    }

    fn with_frames(&self, frames: usize) -> Result<String, &'static str> {
        let entries: Vec<&Entry> = self.timeline.entries().map(|(_, entry)| entry).collect();
        let frames =
            (frames / entries.iter().filter(|e| e.animation.is_some()).count().max(2)).max(1);
        let write = |entry: &&Entry| {
            let steps = entry.steps.iter().map(|step| (**step).clone()).collect();
            let film = |animation: &Animation| {
                (1..=frames).map(|k| frame(animation.frame(k as f64 / frames as f64))).collect()
            };
            EntryJson {
                proof: (&Proof { start: (*entry.before.graph).clone(), steps, end: None }).into(),
                places: saved_places(&entry.places),
                animation: entry
                    .animation
                    .as_ref()
                    .map(|animation| (animation.header(), film(animation))),
            }
        };
        let mut start = self.document.clone();
        if let Some(first) = entries.first() {
            first.before.put_into(&mut start);
            start.places = first.places.clone();
        }
        let json = LinkJson {
            title: self.title.clone(),
            start: start.packed(),
            entries: entries.iter().map(write).collect(),
            position: (self.timeline.position() * 100.0).ceil() as u32,
            palette: self.palette.clone(),
            hidden: self.hidden.clone(),
            colors: self.colors.clone(),
            exercise: self.exercise.as_deref().map(ExerciseJson::from),
            answer: self.answer,
            is_solution: self.is_solution,
        };
        share::pack(&serde_json::to_string(&json).expect("every key is a string"))
    }

    /// Every comte move in it is checked.
    pub fn of_link(text: &str) -> Result<Self, String> {
        let json: LinkJson = serde_json::from_str(&share::unpack(text)?)
            .map_err(|error| format!("the link's contents are damaged: {error}"))?;
        if json.entries.len() > MAX_ENTRIES {
            return Err("the link's timeline is past the limit of 2,000 moves".into());
        }
        let (mut document, mut timeline) = (Document::unpacked(json.start)?, Timeline::default());
        let mut stage = Stage::of(&document);
        for (entry, number) in json.entries.into_iter().zip(1..) {
            let entry = entry
                .read(stage)
                .map_err(|cause| format!("in move {number} of the link: {cause}"))?;
            stage = entry.after.clone();
            timeline.push(entry);
        }
        timeline.set_position((f64::from(json.position) / 100.0).min(timeline.length()));
        timeline.put_into(&mut document);
        let LinkJson { title, palette, hidden, mut colors, answer, is_solution, .. } = json;
        let count = palette.as_ref().map_or(0, |palette| palette.target.names.len());
        if colors.len() != document.graph.names().len()
            || colors.iter().flatten().any(|&c| usize::from(c) >= count)
        {
            colors.clear();
        }
        let exercise = json.exercise.map(Exercise::try_from).transpose()?.map(Rc::new);
        Ok(Self {
            title,
            document,
            timeline,
            palette,
            hidden,
            colors,
            exercise,
            answer,
            is_solution,
        })
    }
}

impl EntryJson {
    fn read(self, before: Stage) -> Result<Entry, String> {
        let Proof { start, steps, .. } = checked(&self.proof.claims(before.graph.has_flow())?)?;
        let end = steps.last().map_or(&start, |step| step.after());
        let (animation, after) = match self.animation {
            None if steps.len() != 1 => return Err("it is not one step".into()),
            None => (None, before.moved_to(end)),
            Some((header, frames)) => {
                let later =
                    frames.into_iter().map(|frame| Document::unpacked(frame).map(|d| d.diagram));
                let frames = [Ok(before.diagram.clone())].into_iter().chain(later);
                let animation =
                    Animation::with_header(header, &frames.collect::<Result<Vec<_>, _>>()?);
                let after = Stage::following(animation.last());
                (Some(animation), after)
            }
        };
        if !start.is_same_up_to_order(&before.graph) || !end.is_same_up_to_order(&after.graph) {
            return Err("its steps do not join the graphs before and after it".into());
        }
        let mut places = restored_places(&self.places);
        for graph in [&start].into_iter().chain(steps.iter().map(|step| step.after())) {
            place_new_vertices(graph, &mut places);
        }
        Ok(Entry {
            before,
            after,
            steps: steps.into_iter().map(Rc::new).collect(),
            places: Rc::new(places),
            animation,
        })
    }
}
