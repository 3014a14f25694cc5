//! The count that proves the theorem. A region scores its cells minus its clashes. Q scores n + 1,
//! and a rectangle scores at most the points that it uses, so every packing leaves a good cell.
//!
//! The grid must have no full cover, so that each line has exactly one point.

use super::boxes::{ClashMark, contains_cell, crossing_lines, example_boxes};
use crate::exact::compare_areas;
use crate::{AnchoredRect, Bounds, Cell, Error, Grid, Point, Rect};
use serde::Serialize;
use tsify::Tsify;

/// The cells and the clashes that some of the arrows make in a box.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Tally {
    pub(super) score: i32,
    pub(super) cells: Vec<ScoredCell>,
    /// Every clash of these arrows, in the box or not.
    pub(super) clashes: Vec<ClashMark>,
}

#[derive(Clone, Copy, Serialize, Tsify)]
pub(super) struct ScoredCell {
    pub rect: Rect,
    /// 1, minus the clashes in the cell.
    pub score: i32,
}

/// A box's score, and the points whose arrows cut through the box.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct BoxCount {
    pub(super) score: i32,
    /// The points partway along its sides.
    pub(super) blocked: Vec<usize>,
    /// The points whose arrows enter from outside.
    pub(super) entering: Vec<usize>,
    /// The points on its corners.
    pub(super) on_corners: Vec<usize>,
}

/// The count for a packing on the grid.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct PackingCount {
    /// One for each rectangle. A rectangle uses its anchor and the points that it blocks.
    pub(super) rectangles: Vec<BoxCount>,
    /// The rectangles' total score.
    pub(super) score: i32,
    /// How many points the rectangles use.
    pub(super) used: usize,
    pub(super) uncovered: Vec<ScoredCell>,
    /// The largest good cell that is uncovered.
    pub(super) good_cell: Rect,
}

/// Counts in a box with only the arrows of the given points. The box's sides must be among them.
pub(crate) fn tally(points: &[Point], bounds: Bounds, rect: Rect) -> Result<Tally, Error> {
    let grid = Grid::new(points, bounds)?;
    let walls = grid.walls_of(rect);
    let cells = scored_cells(&grid, |cell| contains_cell(walls, cell));
    let clashes = grid.clashes().map(|clash| ClashMark::new(&grid, clash, walls)).collect();
    Ok(Tally { score: total(&cells), cells, clashes })
}

fn scored_cells(grid: &Grid, is_wanted: impl Fn(Cell) -> bool) -> Vec<ScoredCell> {
    let scored = |cell: Cell| {
        let corners = [(0, 0), (0, 1), (1, 0), (1, 1)].into_iter();
        let clashes = corners.filter_map(|(i, j)| grid.clash(cell.column + i, cell.row + j));
        let inside = clashes.filter(|clash| clash.cell == cell).count();
        ScoredCell { rect: grid.rect_between(cell.into()), score: 1 - inside as i32 }
    };
    grid.cells().filter(|&cell| is_wanted(cell)).map(scored).collect()
}

fn total(cells: &[ScoredCell]) -> i32 {
    cells.iter().map(|cell| cell.score).sum()
}

pub(crate) fn count_box(points: &[Point], grid: &Grid, rect: Rect) -> BoxCount {
    let walls = grid.walls_of(rect);
    let (blocked, entering) = crossing_lines(grid, walls);
    let score = total(&scored_cells(grid, |cell| contains_cell(walls, cell)));
    BoxCount { score, blocked, entering, on_corners: corner_points(points, grid, rect) }
}

/// Of coincident points, only the one that names their line is listed.
fn corner_points(points: &[Point], grid: &Grid, Rect { x0, y0, x1, y1 }: Rect) -> Vec<usize> {
    let anchors = grid.vertical().iter().chain(grid.horizontal()).map(|line| line.anchor);
    anchors
        .filter(|&i| [x0, x1].contains(&points[i].x) && [y0, y1].contains(&points[i].y))
        .collect()
}

/// The packing must be legal and on the grid.
pub(crate) fn count_packing(
    points: &[Point],
    grid: &Grid,
    packing: &[AnchoredRect],
) -> PackingCount {
    let rectangles: Vec<_> =
        packing.iter().map(|piece| count_box(points, grid, piece.rect)).collect();
    let covered: Vec<_> = packing.iter().map(|piece| grid.walls_of(piece.rect)).collect();
    let uncovered =
        scored_cells(grid, |cell| !covered.iter().any(|&walls| contains_cell(walls, cell)));
    let good_cells = uncovered.iter().filter(|cell| cell.score > 0).map(|cell| cell.rect);
    PackingCount {
        score: rectangles.iter().map(|count| count.score).sum(),
        used: rectangles.iter().map(|count| 1 + count.blocked.len()).sum(),
        good_cell: good_cells.max_by(compare_areas).expect("a packing scores less than Q"),
        rectangles,
        uncovered,
    }
}

/// A rectangle that shows each case of the count with as few arrows as it can: one that blocks
/// two points whose arrows cross, is entered from outside, and has a second point on a corner. There
/// must be a point.
pub(crate) fn example_rectangle(points: &[Point], grid: &Grid) -> Option<AnchoredRect> {
    let ranked = example_boxes(grid).into_iter().filter_map(|walls| {
        let rect = grid.rect_between(walls);
        let on_corners = corner_points(points, grid, rect);
        let (blocked, entering) = crossing_lines(grid, walls);
        let vertical = grid.vertical().iter().filter(|line| blocked.contains(&line.anchor)).count();
        let have_crossing = 0 < vertical && vertical < blocked.len();
        let cases =
            [!blocked.is_empty(), !entering.is_empty(), have_crossing, on_corners.len() > 1];
        let is_good = grid.obstruction_between(walls).is_none();
        let rank = (cases, is_good, std::cmp::Reverse(blocked.len() + entering.len()));
        Some((rank, AnchoredRect { rect, anchor: *on_corners.first()? }))
    });
    let best =
        ranked.max_by(|a, b| a.0.cmp(&b.0).then_with(|| compare_areas(&a.1.rect, &b.1.rect)));
    best.map(|(_, rectangle)| rectangle)
}
