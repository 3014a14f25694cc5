//! The paper's two faster methods, each with a count of its work. Its slowest is `Search`.

use crate::exact::compare_areas;
use crate::linear::Candidate;
use crate::{Bounds, Cell, Error, Grid, LiveSolver, Point, Rect, solve};

#[derive(serde::Serialize)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Outcome {
    pub covered_area: f64,
    pub work: f64,
}

/// Sorts all cells by area and takes the first that can be the hole. Work is cells made, areas
/// compared and cells tested.
pub(crate) fn walk_cells(points: &[Point], bounds: Bounds) -> Result<Outcome, Error> {
    let grid = Grid::new(points, bounds)?;
    if grid.full_cover().is_some() {
        return Ok(Outcome { covered_area: bounds.area(), work: points.len() as f64 });
    }
    let mut cells: Vec<(Cell, Rect)> =
        grid.cells().map(|cell| (cell, grid.rect_between(cell.into()))).collect();
    let mut work = cells.len();
    cells.sort_unstable_by(|a, b| {
        work += 1;
        compare_areas(&a.1, &b.1)
    });
    let hole = cells.iter().inspect(|_| work += 1).find(|(cell, _)| grid.can_be_hole(*cell));
    let covered_area = hole.map_or(0.0, |(_, rect)| bounds.area() - rect.area());
    Ok(Outcome { covered_area, work: work as f64 })
}

/// Work is each point dealt to its side, scanned there and merged, and each candidate that exists.
/// Like the paper, it takes the points as given in order.
pub(crate) fn linear(points: &[Point], bounds: Bounds) -> Result<Outcome, Error> {
    let summaries = LiveSolver::new(points, bounds)?.summaries();
    let work = 3 * points.len() + Candidate::all(summaries, bounds).flatten().count();
    Ok(Outcome { covered_area: solve(points, bounds)?.covered_area, work: work as f64 })
}
