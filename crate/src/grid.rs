//! The directed grid Λ, and which of its cells can be the hole.

use crate::linear::{Candidate, Summary};
use crate::side::{Entry, Site};
use crate::{Bounds, Error, Point, Rect, Side, Solution, work};

/// A line of Λ. It crosses Q, directed away from its point.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct GridLine {
    /// Its x if it is vertical, its y if it is horizontal.
    pub at: f64,
    /// The side on which it starts.
    pub from: Side,
    /// The index of its point.
    pub anchor: usize,
    /// The index of a point at its other end, if there is one.
    pub facing: Option<usize>,
}

/// A reason that all of Q can be covered. There are no others (Observation 1, Lemma 10).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FullCover {
    /// The point with this index is a corner of Q.
    Corner(usize),
    /// The points with these indices face each other across Q.
    Facing(usize, usize),
}

/// A cell of Λ, counted from Q's lower left corner.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Cell {
    /// How many vertical lines lie to its left.
    pub column: usize,
    /// How many horizontal lines lie below it.
    pub row: usize,
}

/// The quarter of a crossing that lies between the two lines' outgoing directions.
#[cfg(feature = "wasm")]
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Clash {
    /// The crossing.
    pub at: Point,
    /// The cell in whose corner the clash lies.
    pub cell: Cell,
}

/// The directed grid Λ.
///
/// ```
/// use anchored_packing::{Bounds, Cell, Grid, Point};
///
/// let grid = Grid::new(&[(0.25, 0.0), (0.0, 0.5)], Bounds::UNIT)?;
/// // Both lines lead out of the crossing along the upper right cell, which rules it out.
/// assert_eq!(grid.obstruction(Cell { column: 1, row: 1 }), Some(Point::new(0.25, 0.5)));
/// let packing = grid.packing_leaving(Cell { column: 0, row: 0 }).unwrap();
/// assert_eq!(packing.hole_area, 0.125);
/// # Ok::<(), anchored_packing::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Grid {
    bounds: Bounds,
    lines: [Vec<GridLine>; 2],
    full_cover: Option<FullCover>,
}

/// A rectangle on Λ, as the numbers of its walls along each axis. Wall 0 is Q's left or bottom side.
pub(crate) type Walls = [[usize; 2]; 2];

impl From<Cell> for Walls {
    fn from(Cell { column, row }: Cell) -> Self {
        [[column, column.saturating_add(1)], [row, row.saturating_add(1)]]
    }
}

impl Grid {
    /// The grid of the given boundary points.
    ///
    /// # Errors
    /// As for [`solve`](crate::solve).
    pub fn new(points: &[impl Copy + Into<Point>], bounds: Bounds) -> Result<Self, Error> {
        let sites = Site::admit_all(points, bounds)?;
        let mut corner = None;
        let mut lines: [Vec<GridLine>; 2] = Default::default();
        for (axis, length) in [bounds.width(), bounds.height()].into_iter().enumerate() {
            let lines = &mut lines[axis];
            for entry in Entry::along(axis, &sites) {
                let (Site { side: from, at }, anchor) = (sites[entry.index], entry.index);
                if at == 0.0 || at == length {
                    corner.get_or_insert(FullCover::Corner(anchor));
                } else if let Some(line) = lines.last_mut().filter(|line| line.at == at) {
                    line.facing = line.facing.or((line.from != from).then_some(anchor));
                } else {
                    lines.push(GridLine { at, from, anchor, facing: None });
                }
            }
        }
        work::count(sites.len());
        let facing = |line: &GridLine| Some(FullCover::Facing(line.anchor, line.facing?));
        let full_cover = corner.or_else(|| lines.iter().flatten().find_map(facing));
        Ok(Self { bounds, lines, full_cover })
    }

    /// The vertical lines strictly inside Q, from left to right.
    pub fn vertical(&self) -> &[GridLine] {
        &self.lines[0]
    }

    /// The horizontal lines strictly inside Q, from bottom to top.
    pub fn horizontal(&self) -> &[GridLine] {
        &self.lines[1]
    }

    /// Why all of Q can be covered, or `None` if it cannot.
    pub fn full_cover(&self) -> Option<FullCover> {
        self.full_cover
    }

    /// Every cell, row by row.
    pub fn cells(&self) -> impl Iterator<Item = Cell> + use<> {
        let columns = self.vertical().len();
        let row = move |row| (0..=columns).map(move |column| Cell { column, row });
        (0..=self.horizontal().len()).flat_map(row)
    }

    /// The cell that holds a point. One on a line belongs to the cell above or to the right.
    pub fn cell_at(&self, point: Point) -> Cell {
        let passed = |lines: &[GridLine], at| lines.partition_point(|line| line.at <= at);
        Cell { column: passed(self.vertical(), point.x), row: passed(self.horizontal(), point.y) }
    }

    /// The cell's rectangle, or `None` if the grid has no such cell.
    pub fn rect(&self, cell: Cell) -> Option<Rect> {
        let exists = cell.column <= self.vertical().len() && cell.row <= self.horizontal().len();
        exists.then(|| self.rect_between(cell.into()))
    }

    /// A corner of the cell from which both of its edges lead out, in O(1) time.
    ///
    /// Unless Q can be fully covered, a cell can be the only hole exactly when it has no such corner
    /// (Lemmas 1 and 8). If Q can be, having none is still enough.
    pub fn obstruction(&self, cell: Cell) -> Option<Point> {
        self.obstruction_between(cell.into())
    }

    /// Whether the cell exists and has no [obstruction](Self::obstruction).
    pub fn can_be_hole(&self, cell: Cell) -> bool {
        self.rect(cell).is_some() && self.obstruction(cell).is_none()
    }

    /// The packing that covers all but this cell, if it [can be the hole](Self::can_be_hole), in
    /// O(1) time.
    pub fn packing_leaving(&self, cell: Cell) -> Option<Solution> {
        self.rect(cell).and_then(|_| self.packing_around(cell.into()))
    }

    /// The clash at the crossing of two walls, unless either is a side of Q.
    #[cfg(feature = "wasm")]
    pub(crate) fn clash(&self, x_wall: usize, y_wall: usize) -> Option<Clash> {
        let (vertical, horizontal) = (self.line(0, x_wall)?, self.line(1, y_wall)?);
        // The cell to the right of a wall has the wall's number, and so has the cell above one.
        let cell =
            Cell { column: x_wall - horizontal.from.end(), row: y_wall - vertical.from.end() };
        Some(Clash { at: Point::new(vertical.at, horizontal.at), cell })
    }

    /// The clash of every crossing.
    #[cfg(feature = "wasm")]
    pub(crate) fn clashes(&self) -> impl Iterator<Item = Clash> {
        self.cells().filter_map(|Cell { column, row }| self.clash(column, row))
    }

    /// The line that is this wall, unless the wall is a side of Q.
    pub(crate) fn line(&self, axis: usize, wall: usize) -> Option<&GridLine> {
        self.lines[axis].get(wall.checked_sub(1)?)
    }

    /// The walls of a rectangle whose sides lie on Λ or on the boundary.
    pub(crate) fn walls_of(&self, Rect { x0, y0, x1, y1 }: Rect) -> Walls {
        let between = |lines: &[GridLine], low: f64, high: f64| {
            let up_to_low = lines.partition_point(|line| line.at <= low);
            let before_high = lines.partition_point(|line| line.at < high);
            [up_to_low, before_high + 1]
        };
        [between(self.vertical(), x0, x1), between(self.horizontal(), y0, y1)]
    }

    pub(crate) fn rect_between(&self, [xs, ys]: Walls) -> Rect {
        let at = |axis: usize, wall: usize, length: f64| {
            self.line(axis, wall).map_or(if wall == 0 { 0.0 } else { length }, |line| line.at)
        };
        let (width, height) = (self.bounds.width(), self.bounds.height());
        Rect::new(xs.map(|wall| at(0, wall, width)), ys.map(|wall| at(1, wall, height)))
    }

    pub(crate) fn obstruction_between(&self, [xs, ys]: Walls) -> Option<Point> {
        // An edge leads out of a lower corner if its line starts on the bottom, and so on round.
        [(0, 0), (0, 1), (1, 0), (1, 1)].into_iter().find_map(|(i, j)| {
            let (vertical, horizontal) = (self.line(0, xs[i])?, self.line(1, ys[j])?);
            let leads_out = vertical.from.end() == j && horizontal.from.end() == i;
            leads_out.then_some(Point::new(vertical.at, horizontal.at))
        })
    }

    /// Among the at most four points whose lines bound the hole, some rule yields exactly that hole.
    pub(crate) fn packing_around(&self, walls: Walls) -> Option<Solution> {
        let mut axes = [Summary::EMPTY; 2];
        let mut lines = Vec::new();
        for (axis, summary) in axes.iter_mut().enumerate() {
            for line in walls[axis].iter().filter_map(|&wall| self.line(axis, wall)) {
                summary.push(line.from.end(), line.at);
                lines.push(line);
            }
        }
        let hole = self.rect_between(walls);
        let candidate = Candidate::all(axes, self.bounds).flatten().find(|c| c.hole == hole);
        let anchor = |site: &Site| lines.iter().find(|l| l.from == site.side && l.at == site.at);
        let indices_of =
            |sites: &[Site]| sites.iter().filter_map(anchor).map(|l| l.anchor).collect();
        (candidate.is_some() || lines.is_empty())
            .then(|| Solution::new(candidate.as_ref(), self.bounds, &indices_of))
    }
}
