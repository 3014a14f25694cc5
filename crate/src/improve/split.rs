//! Cutting a good hole along a grid line, which leaves at least one good part (Lemma 9).

use super::Room;
use crate::exact::compare_areas;
use crate::{Grid, GridLine, Rect};

pub(super) struct Cut {
    pub line: GridLine,
    pub parts: [Room; 2],
    /// How many more parallel lines cross one part than the other.
    imbalance: usize,
}

impl Cut {
    /// The smaller good part.
    pub fn kept(&self) -> Rect {
        let good = self.parts.iter().filter(|part| part.is_good());
        good.map(|part| part.rect).min_by(compare_areas).expect("one part of a good room is good")
    }
}

/// The next cut, unless the hole is a cell. One that spoils a part shows why the arrows matter, so
/// it comes first. After that, the most central line keeps the steps few.
pub(super) fn next(hole: Rect, grid: &Grid) -> Option<Cut> {
    let cuts = (0..2).flat_map(|axis| cuts_on(axis, hole, grid));
    cuts.min_by_key(|cut| (cut.parts.iter().all(Room::is_good), cut.imbalance))
}

fn cuts_on(axis: usize, hole: Rect, grid: &Grid) -> Vec<Cut> {
    let [low, high] = hole.span(axis);
    let lines = [grid.vertical(), grid.horizontal()][axis];
    let crossing: Vec<_> = lines.iter().filter(|line| low < line.at && line.at < high).collect();
    let mut cuts = Vec::new();
    for (before, line) in crossing.iter().enumerate() {
        let after = crossing.len() - 1 - before;
        let spans = [[low, line.at], [line.at, high]];
        let parts = spans.map(|span| Room::empty(hole.with_span(axis, span), grid));
        cuts.push(Cut { line: **line, parts, imbalance: before.abs_diff(after) });
    }
    cuts
}
