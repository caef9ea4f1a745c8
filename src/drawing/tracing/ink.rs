//! Tells ink from ground.
//!
//! The ground is the picture with every thin dark line closed over. That follows uneven light, and
//! keeps the edge of a shadow or of the page. Chalk is ink in the negative.

use std::ops::Range;

/// The ground closes over lines of up to twice this width, in pixels.
const WIDEST_HALF: usize = 16;
/// Ink is at least this strong, in parts of the strongest ink and of the strongest nearby.
const OF_STRONGEST: f64 = 0.2;
const OF_NEARBY: f64 = 0.5;
const NEARBY: usize = 4;
/// A smaller hole is the grain of chalk, and a smaller blot is a speck.
const SMALLEST_AREA: usize = 24;

pub struct Pixels {
    pub width: usize,
    pub height: usize,
    /// Opaque, row by row.
    pub rgba: Vec<u8>,
}

/// Its outermost pixels are never ink, so every other has eight neighbors.
pub struct Mask {
    pub(super) width: usize,
    pub(super) is_ink: Vec<bool>,
}

/// One byte to a pixel.
#[derive(Clone)]
struct Plane {
    width: usize,
    values: Vec<u8>,
}

impl Plane {
    /// Combines each value with those `step` to either side, and then with those above and below.
    fn spread(&mut self, step: usize, combine: impl Fn(u8, u8, u8) -> u8) {
        let (width, mut old) = (self.width, self.values.clone());
        for (row, old) in self.values.chunks_mut(width).zip(old.chunks(width)) {
            let sides = old.iter().zip(old.iter().skip(2 * step));
            for (value, (&left, &right)) in row.iter_mut().skip(step).zip(sides) {
                *value = combine(left, *value, right);
            }
        }
        old.copy_from_slice(&self.values);
        let sides = old.iter().zip(old.iter().skip(2 * step * width));
        for (value, (&above, &below)) in self.values.iter_mut().skip(step * width).zip(sides) {
            *value = combine(above, *value, below);
        }
    }

    fn blurred(mut self, step: usize) -> Self {
        self.spread(step, |a, b, c| {
            ((u16::from(a) + 2 * u16::from(b) + u16::from(c) + 2) / 4) as u8
        });
        self
    }

    fn inverted(mut self) -> Self {
        self.values.iter_mut().for_each(|value| *value = !*value);
        self
    }

    /// The largest value within `radius`. Each pass about triples the reach.
    fn dilated(mut self, radius: usize) -> Self {
        let mut reach = 0;
        while reach < radius {
            let step = (2 * reach + 1).min(radius - reach);
            self.spread(step, |a, b, c| a.max(b).max(c));
            reach += step;
        }
        self
    }

    fn ground(&self, radius: usize) -> Self {
        self.clone().dilated(radius).inverted().dilated(radius).inverted()
    }

    /// The value that this part of the pixels stays below.
    fn quantile(&self, part: f64) -> f64 {
        let mut counts = [0_usize; 256];
        self.values.iter().for_each(|&value| counts[usize::from(value)] += 1);
        let mut below = 0;
        let is_past = |count: &usize| {
            below += count;
            below as f64 >= part * self.values.len() as f64
        };
        counts.iter().position(is_past).unwrap_or(0) as f64
    }
}

impl Pixels {
    fn channel(&self, channel: usize, stride: usize) -> Plane {
        let rows = self.rgba.chunks(4 * self.width).step_by(stride);
        let values = rows.flat_map(|row| row[channel..].iter().step_by(4 * stride).copied());
        Plane { width: self.width.div_ceil(stride), values: values.collect() }
    }

    /// Lines cover little, so they lie much further from the mean round them than their ground does.
    fn is_chalk(&self) -> bool {
        let coarse = self.channel(1, 2);
        let mean = [1, 2, 4, 8].into_iter().fold(coarse.clone(), Plane::blurred);
        let skew = |(own, mean): (u8, u8)| (i64::from(own) - i64::from(mean)).pow(3);
        coarse.values.into_iter().zip(mean.values).map(skew).sum::<i64>() > 0
    }

    pub fn contrast(&self) -> Contrast<'_> {
        let lacks = vec![0; self.width * self.height];
        let lights = lacks.clone();
        Contrast { pixels: self, is_chalk: self.is_chalk(), channels: 0..3, lacks, lights }
    }
}

/// How far each pixel lies below its ground, in the channel where that is furthest. It can be
/// measured a channel at a time, so that a page stays alive in between.
pub struct Contrast<'a> {
    pixels: &'a Pixels,
    is_chalk: bool,
    /// Those that are still to be measured.
    channels: Range<usize>,
    lacks: Vec<u8>,
    lights: Vec<u8>,
}

impl Contrast<'_> {
    /// Gives false if there is none left.
    pub fn measure_a_channel(&mut self) -> bool {
        let Some(channel) = self.channels.next() else { return false };
        let plane = self.pixels.channel(channel, 1).blurred(1);
        let plane = if self.is_chalk { plane.inverted().blurred(1) } else { plane };
        let pixels = plane.ground(WIDEST_HALF).values.into_iter().zip(plane.values);
        let measures = self.lacks.iter_mut().zip(&mut self.lights);
        for ((lack, light), (ground, value)) in measures.zip(pixels) {
            *lack = ground.saturating_sub(value).max(*lack);
            *light = ground.max(*light);
        }
        true
    }

    fn strength(mut self) -> Plane {
        while self.measure_a_channel() {}
        // In a shadow, ink is fainter in proportion.
        let relative =
            |(lack, light): (u8, u8)| (255 * u32::from(lack) / u32::from(light.max(110))) as u8;
        let values = self.lacks.into_iter().zip(self.lights).map(relative).collect();
        Plane { width: self.pixels.width, values }
    }

    pub fn ink(self) -> Mask {
        let strength = self.strength();
        let [plain, noisy, strongest] = [0.5, 0.8, 0.999].map(|part| strength.quantile(part));
        let faint = (plain + 4.0 * (noisy - plain) + 7.0).min(0.5 * strongest).max(10.0);
        let clear = (faint + 4.0).max(plain + OF_STRONGEST * (strongest - plain));

        let nearby = strength.clone().dilated(NEARBY);
        let is_ink = |(&own, &nearby): (&u8, &u8)| {
            f64::from(own) > faint.max(plain + OF_NEARBY * (f64::from(nearby) - plain))
        };
        let is_ink = strength.values.iter().zip(&nearby.values).map(is_ink).collect();
        let mut mask = Mask { width: strength.width, is_ink };
        mask.clear_edge();
        mask.turn_over(false, &|hole| hole.len() < SMALLEST_AREA);
        mask.clear_edge();
        // A line may fade in a glare, but something in it must be clear.
        let is_clear = |&at: &usize| f64::from(strength.values[at]) > clear;
        mask.turn_over(true, &|blot| blot.len() < SMALLEST_AREA || !blot.iter().any(is_clear));
        mask
    }
}

impl Mask {
    fn clear_edge(&mut self) {
        let (width, count) = (self.width, self.is_ink.len());
        for index in (0..width).chain(count - width..count) {
            self.is_ink[index] = false;
        }
        for row in self.is_ink.chunks_mut(width) {
            (row[0], row[width - 1]) = (false, false);
        }
    }

    /// Turns over each patch of ink, or of ground, that is false.
    fn turn_over(&mut self, is_ink: bool, is_false: &dyn Fn(&[usize]) -> bool) {
        let mut is_seen = vec![false; self.is_ink.len()];
        let mut patch = Vec::new();
        for start in 0..self.is_ink.len() {
            if self.is_ink[start] != is_ink || std::mem::replace(&mut is_seen[start], true) {
                continue;
            }
            patch.clear();
            patch.push(start);
            let mut done = 0;
            while let Some(&at) = patch.get(done) {
                for next in
                    [at.wrapping_sub(1), at + 1, at.wrapping_sub(self.width), at + self.width]
                {
                    if self.is_ink.get(next) == Some(&is_ink)
                        && !std::mem::replace(&mut is_seen[next], true)
                    {
                        patch.push(next);
                    }
                }
                done += 1;
            }
            if is_false(&patch) {
                patch.iter().for_each(|&at| self.is_ink[at] = !is_ink);
            }
        }
    }
}
