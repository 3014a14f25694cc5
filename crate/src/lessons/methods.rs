//! The paper's two faster methods, each with a count of its work. Its slowest is `Search`.

use crate::exact::compare_areas;
use crate::{Bounds, Error, Grid, Point, Rect, solve, work};
use serde::Serialize;
use tsify::Tsify;

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Outcome {
    pub covered_area: f64,
    /// Whether the method found no hole. The rounded area cannot tell that from a tiny one.
    pub fully_covered: bool,
    pub work: f64,
}

impl Outcome {
    fn new(hole: Option<Rect>, bounds: Bounds, steps: u64) -> Self {
        let covered_area = bounds.area() - hole.map_or(0.0, |hole| hole.area());
        Self { covered_area, fully_covered: hole.is_none(), work: steps as f64 }
    }
}

/// Sorts all cells by area and takes the first that can be the hole. Work is the steps of building
/// the grid and then, unless it shows a full cover, cells made, areas compared and cells tested.
pub(crate) fn walk_cells(points: &[Point], bounds: Bounds) -> Result<Outcome, Error> {
    let (hole, steps) = work::measure(|| Grid::new(points, bounds).map(|grid| least_hole(&grid)));
    Ok(Outcome::new(hole?, bounds, steps))
}

fn least_hole(grid: &Grid) -> Option<Rect> {
    if grid.full_cover().is_some() {
        return None;
    }
    let mut cells: Vec<_> =
        grid.cells().map(|cell| (cell, grid.rect_between(cell.into()))).collect();
    work::count(cells.len());
    cells.sort_unstable_by(|(_, a), (_, b)| {
        work::count(1);
        compare_areas(a, b)
    });
    for (cell, rect) in cells {
        work::count(1);
        if grid.can_be_hole(cell) {
            return Some(rect);
        }
    }
    unreachable!("an optimal packing that is no full cover leaves one cell")
}

/// Work is every step of [`solve`]: dealing the points to their sides, ordering and scanning those,
/// trying the candidates, and finding the anchors' indices.
pub(crate) fn linear(points: &[Point], bounds: Bounds) -> Result<Outcome, Error> {
    let (solution, steps) = work::measure(|| solve(points, bounds));
    Ok(Outcome::new(solution?.hole, bounds, steps))
}

#[cfg(test)]
mod tests {
    use super::*;

    type Method = fn(&[Point], Bounds) -> Result<Outcome, Error>;

    /// Random points, in order round the boundary.
    fn in_order(count: usize) -> Vec<Point> {
        let mut random = fastrand::Rng::with_seed(1);
        let mut distances: Vec<f64> = (0..count).map(|_| 4.0 * random.f64()).collect();
        distances.sort_by(f64::total_cmp);
        let point = |distance: f64| {
            let at = distance.fract();
            Point::from([(at, 0.0), (1.0, at), (1.0 - at, 1.0), (0.0, 1.0 - at)][distance as usize])
        };
        distances.into_iter().map(point).collect()
    }

    fn shuffled(count: usize) -> Vec<Point> {
        let mut points = in_order(count);
        fastrand::Rng::with_seed(2).shuffle(&mut points);
        points
    }

    fn cost(method: Method, points: &[Point]) -> f64 {
        method(points, Bounds::UNIT).unwrap().work
    }

    #[test]
    fn shuffled_points_pay_for_the_passes_of_a_sort() {
        let extra = cost(linear, &shuffled(10_000)) - cost(linear, &in_order(10_000));
        assert!(extra > 3.0 * 10_000.0, "{extra}");
    }

    #[test]
    fn linear_work_per_point_is_bounded() {
        for count in [1_000, 10_000, 100_000] {
            for (points, expected) in [(in_order(count), 4.0..12.0), (shuffled(count), 8.0..20.0)] {
                let per_point = cost(linear, &points) / count as f64;
                assert!(expected.contains(&per_point), "{per_point} for each of {count} points");
            }
        }
    }

    #[test]
    fn without_points_only_the_candidates_are_tried() {
        assert_eq!(cost(linear, &[]), 40.0);
    }

    #[test]
    fn the_cell_walk_grows_at_least_quadratically() {
        let [few, many] = [40, 400].map(|count| cost(walk_cells, &in_order(count)));
        assert!(many > 100.0 * few, "{few}, then {many}");
    }

    #[test]
    fn a_full_cover_costs_the_cell_walk_only_its_grid() {
        let mut points = in_order(400);
        points.push(Point::new(0.0, 0.0));
        let per_point = cost(walk_cells, &points) / points.len() as f64;
        assert!((6.0..20.0).contains(&per_point), "{per_point}");
    }

    #[test]
    fn both_methods_cover_the_same_area() {
        for points in (0..40).map(shuffled) {
            let expected = solve(&points, Bounds::UNIT).unwrap().covered_area;
            for method in [walk_cells, linear] {
                assert_eq!(method(&points, Bounds::UNIT).unwrap().covered_area, expected);
            }
        }
    }

    #[test]
    fn a_hole_too_small_to_change_the_area_is_no_full_cover() {
        let facing = [Point::new(0.5, 0.0), Point::new(0.5, 1.0)];
        let near_corner = [Point::new(1e-30, 0.0)];
        for method in [walk_cells, linear] {
            for (points, fully_covered) in [(&facing[..], true), (&near_corner[..], false)] {
                let outcome = method(points, Bounds::UNIT).unwrap();
                assert_eq!((outcome.covered_area, outcome.fully_covered), (1.0, fully_covered));
            }
        }
    }
}
