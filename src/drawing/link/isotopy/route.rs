//! Finds a way through one face from one strand to another, keeping clear of the walls.

use std::cmp::Reverse;
use std::collections::{BinaryHeap, VecDeque};

use kurbo::{Point, Rect, Vec2};

use crate::drawing::curve;
use crate::drawing::link::{Diagram, Spot};

const MAX_CELLS_ACROSS: f64 = 500.0;
/// In cells: more room than this is no better.
const AMPLE_ROOM: u32 = 13;
/// For each cell between a place and the one preferred. A cell of open way costs 80.
const DETOUR_COST: f64 = 35.0;

struct Raster {
    area: Rect,
    cell: f64,
    width: usize,
    /// The distance from each cell to a strand or the rim, in cells.
    room: Vec<u32>,
}

/// A curve that crosses no strand, from one of `starts` to one of `ends`, if there is one. The first
/// of each is preferred. Returns the two places too.
pub fn route(
    diagram: &Diagram,
    starts: &[Spot],
    ends: &[Spot],
    pen: f64,
) -> Option<(Spot, Spot, Vec<Point>)> {
    let raster = Raster::new(diagram, pen)?;
    let shadow = diagram.shadow();
    // The cells on both sides of each place, with what it costs to use that place.
    let doors = |spots: &[Spot]| -> Vec<(usize, u32, Spot)> {
        let both = spots.iter().flat_map(|&spot| [(spot, 2.0), (spot, -2.0)]);
        both.map(|(spot, side)| {
            let door = shadow.point(spot) + shadow.tangent(spot).turn_90() * side * raster.cell;
            let detour = shadow.point(spot).distance(shadow.point(spots[0])) / raster.cell;
            (raster.index(door), (DETOUR_COST * detour) as u32, spot)
        })
        .collect()
    };
    let (entrances, exits) = (doors(starts), doors(ends));
    let mut came_from = vec![None; raster.room.len()];
    let mut queue: BinaryHeap<_> =
        entrances.iter().map(|&(cell, cost, _)| Reverse((cost, cell, cell))).collect();
    let mut best: Option<(u32, usize, Spot)> = None;
    while let Some(Reverse((cost, cell, previous))) =
        queue.pop().filter(|next| best.is_none_or(|best| next.0.0 < best.0))
    {
        if raster.room[cell] == 0 || came_from[cell].is_some() {
            continue;
        }
        came_from[cell] = Some(previous);
        let here = exits
            .iter()
            .filter(|exit| exit.0 == cell)
            .map(|&(_, extra, spot)| (cost + extra, cell, spot));
        best = here.chain(best).min_by_key(|&(cost, ..)| cost);
        let [left, right, up, down] = raster.sides(cell);
        let corners = [(left, up), (left, down), (right, up), (right, down)].into_iter();
        let corners = corners
            .filter(|&(a, b)| raster.room[a].min(raster.room[b]) > 0)
            .map(|(a, b)| (a + b - cell, 14));
        for (next, length) in
            [left, right, up, down].map(|side| (side, 10)).into_iter().chain(corners)
        {
            let tightness = AMPLE_ROOM - raster.room[next].min(AMPLE_ROOM);
            queue.push(Reverse((cost + length * (8 + tightness * tightness / 2), next, cell)));
        }
    }
    let (_, last, to) = best?;
    let cells: Vec<usize> = std::iter::successors(Some(last), |&cell| {
        came_from[cell].filter(|&previous| previous != cell)
    })
    .collect();
    let &(.., from) = entrances.iter().find(|entrance| Some(&entrance.0) == cells.last())?;
    let inside = cells.iter().rev().map(|&cell| raster.center(cell));
    let points: Vec<Point> =
        [shadow.point(from)].into_iter().chain(inside).chain([shadow.point(to)]).collect();
    Some((from, to, curve::blurred(&curve::resampled(&points, false, raster.cell), false, 3.0)))
}

impl Raster {
    fn new(diagram: &Diagram, pen: f64) -> Option<Self> {
        let bounds = diagram.bounds()?;
        let cell = (3.0 * pen).max(bounds.size().max_side() / MAX_CELLS_ACROSS);
        let area = bounds.inflate(30.0 * cell, 30.0 * cell);
        let [width, height] = [area.width(), area.height()].map(|side| (side / cell) as usize + 1);
        let mut raster = Self { area, cell, width, room: vec![u32::MAX; width * height] };
        let is_rim = |cell: &usize| {
            [0, width - 1].contains(&(cell % width)) || [0, height - 1].contains(&(cell / width))
        };
        (0..width * height).filter(is_rim).for_each(|cell| raster.room[cell] = 0);
        let mut queue = VecDeque::new();
        for point in
            diagram.strands().iter().flat_map(|strand| curve::resampled(strand, true, cell / 2.0))
        {
            let index = raster.index(point);
            raster.room[index] = 0;
            queue.push_back(index);
        }
        while let Some(cell) = queue.pop_front() {
            for side in raster.sides(cell) {
                if raster.room[side] == u32::MAX {
                    raster.room[side] = raster.room[cell] + 1;
                    queue.push_back(side);
                }
            }
        }
        Some(raster)
    }

    fn index(&self, point: Point) -> usize {
        let offset = (point - self.area.origin()) / self.cell;
        offset.y as usize * self.width + offset.x as usize
    }

    fn center(&self, cell: usize) -> Point {
        self.area.origin()
            + Vec2::new((cell % self.width) as f64 + 0.5, (cell / self.width) as f64 + 0.5)
                * self.cell
    }

    /// The cell must not be on the rim.
    fn sides(&self, cell: usize) -> [usize; 4] {
        [cell - 1, cell + 1, cell - self.width, cell + self.width]
    }
}
