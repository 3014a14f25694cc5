//! The Tour's linear-time method: keep the narrowest column and row of each kind, and test only the
//! cells where those cross.

use crate::exact::{compare_areas, difference};
use crate::side::{Entry, Site};
use crate::{Bounds, Error, Point, Rect, Side};
use serde::Serialize;
use tsify::Tsify;

#[derive(Serialize, Tsify)]
pub struct CellTable {
    /// Every column from left to right, and every row from bottom to top.
    strips: [Vec<Strip>; 2],
    /// For each kept row, its cell in each kept column.
    cells: Vec<Vec<TableCell>>,
}

/// A column or a row. Facing points make one of width 0.
#[derive(Clone, Copy, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
#[tsify(missing_as_null)]
struct Strip {
    span: [f64; 2],
    /// For each of its two lines, the side of Q that the line starts on. Q's own side has none.
    kind: [Option<Side>; 2],
    /// Where the walk along the axis finds that another of its kind is at least as narrow. The strip
    /// that is kept of each kind has none.
    dropped_at: Option<f64>,
}

#[derive(Serialize, Tsify)]
struct TableCell {
    rect: Rect,
    good: bool,
    /// Whether it is the smallest good cell.
    best: bool,
}

/// No point may be on a corner of Q.
pub(crate) fn cell_table(points: &[Point], bounds: Bounds) -> Result<CellTable, Error> {
    let sites = Site::admit_all(points, bounds)?;
    let strips = [0, 1].map(|axis| strips_along(axis, &sites, bounds));
    let kept = |axis: usize| strips[axis].iter().filter(|strip| strip.dropped_at.is_none());
    let cells_of = |row| kept(0).map(|column| cell(column, row)).collect();
    let mut cells: Vec<Vec<_>> = kept(1).map(cells_of).collect();
    let good_cells = cells.iter_mut().flatten().filter(|cell| cell.good);
    if let Some(best) = good_cells.min_by(|a, b| compare_areas(&a.rect, &b.rect)) {
        best.best = true;
    }
    Ok(CellTable { strips, cells })
}

fn strips_along(axis: usize, sites: &[Site], bounds: Bounds) -> Vec<Strip> {
    let mut entries = Entry::along(axis, sites);
    // Coincident points have one line.
    entries.dedup_by_key(|entry| entry.key);
    let mut lines = vec![(0.0, None)];
    lines.extend(entries.iter().map(|entry| (entry.at(), Some(sites[entry.index].side))));
    lines.push((bounds.extent(axis), None));

    let mut strips: Vec<Strip> = Vec::new();
    let mut narrowest: Vec<usize> = Vec::new();
    let width = |strip: Strip| difference(strip.span[0], strip.span[1]);
    for (index, pair) in lines.windows(2).enumerate() {
        let [(low, low_side), (high, high_side)] = [pair[0], pair[1]];
        strips.push(Strip { span: [low, high], kind: [low_side, high_side], dropped_at: None });
        match narrowest.iter_mut().find(|other| strips[**other].kind == strips[index].kind) {
            Some(other) if width(strips[index]) < width(strips[*other]) => {
                strips[std::mem::replace(other, index)].dropped_at = Some(high);
            }
            Some(_) => strips[index].dropped_at = Some(high),
            None => narrowest.push(index),
        }
    }
    strips
}

fn cell(column: &Strip, row: &Strip) -> TableCell {
    // Both arrows leave the lower left corner if they start on the bottom and on the left, and so on.
    let both_leave = |(i, j): (usize, usize)| {
        column.kind[i].map(Side::end) == Some(j) && row.kind[j].map(Side::end) == Some(i)
    };
    let good = ![(0, 0), (0, 1), (1, 0), (1, 1)].into_iter().any(both_leave);
    TableCell { rect: Rect::new(column.span, row.span), good, best: false }
}
