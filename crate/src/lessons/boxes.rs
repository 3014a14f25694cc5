//! Boxes, which are rectangles with their sides on Λ or on the boundary, and the lines that cross them.

use crate::grid::{Clash, Walls};
use crate::{Bounds, Cell, Grid, GridLine, Point, Rect};
use serde::Serialize;
use tsify::Tsify;

/// An example box has its sides on this many of the first and the last lines of each axis.
const EXAMPLE_LINES: usize = 3;

/// A clash, as the page draws it.
#[derive(Clone, Copy, Serialize, Tsify)]
pub(super) struct ClashMark {
    /// The crossing.
    pub at: Point,
    /// The opposite corner of the cell that the clash lies in.
    to: Point,
    /// Whether the clash lies in the box under discussion.
    pub inside: bool,
}

impl ClashMark {
    pub fn new(grid: &Grid, Clash { at, cell }: Clash, walls: Walls) -> Self {
        let to = grid.rect_between(cell.into()).opposite_corner(at);
        Self { at, to, inside: contains_cell(walls, cell) }
    }
}

pub(super) fn contains_cell([[left, right], [bottom, top]]: Walls, cell: Cell) -> bool {
    (left..right).contains(&cell.column) && (bottom..top).contains(&cell.row)
}

/// The coordinates of Q's sides and of the lines between them.
pub(super) fn lines_along(grid: &Grid, bounds: Bounds, axis: usize) -> Vec<f64> {
    let inner = [grid.vertical(), grid.horizontal()][axis].iter().map(|line| line.at);
    [0.0].into_iter().chain(inner).chain([bounds.extent(axis)]).collect()
}

/// The boxes among which the lessons look for an example. Q is one of them.
pub(super) fn example_boxes(grid: &Grid) -> Vec<Walls> {
    let [columns, rows] = [grid.vertical(), grid.horizontal()].map(|lines| {
        let last = lines.len() + 1;
        let ends = || (0..=last).filter(move |&i| i.min(last - i) <= EXAMPLE_LINES);
        let pairs = ends().flat_map(|low| ends().map(move |high| [low, high]));
        pairs.filter(|[low, high]| low < high).collect::<Vec<_>>()
    });
    columns.iter().flat_map(|&xs| rows.iter().map(move |&ys| [xs, ys])).collect()
}

/// The points whose lines cut through a box: those that lie on one of its sides, and the others.
pub(super) fn crossing_lines(grid: &Grid, walls: Walls) -> (Vec<usize>, Vec<usize>) {
    let (mut blocked, mut entering) = (Vec::new(), Vec::new());
    for (axis, [low, high]) in walls.into_iter().enumerate() {
        for line in (low + 1..high).filter_map(|wall| grid.line(axis, wall)) {
            let entry_wall = walls[1 - axis][line.from.end()];
            let starts_on_box = grid.line(1 - axis, entry_wall).is_none();
            if starts_on_box { &mut blocked } else { &mut entering }.push(line.anchor);
        }
    }
    (blocked, entering)
}

/// The tail and the tip of the part of a grid line that lies in a rectangle.
pub(super) fn arrow_across(rect: Rect, line: &GridLine) -> [Point; 2] {
    let (axis, start) = (line.from.axis(), line.from.end());
    let on_line = Point::default().moved_to(axis, line.at);
    [start, 1 - start].map(|end| on_line.moved_to(1 - axis, rect.span(1 - axis)[end]))
}
