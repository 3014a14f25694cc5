//! The one answer that a figure is drawn from, whichever solver gave it.

use super::js_object;
use crate::cover::{gaps, total_area};
use crate::side::Site;
use crate::{AnchoredRect, Bounds, GeneralSolution, Point, Rect, Rule, Side, Solution, radix};

/// Up to this many points, an answer describes each of them and the grid.
pub(super) const MAX_EXPLAINED_POINTS: usize = 200;

/// `www/figure/solver/types.js` says what each field holds.
pub(super) struct Answer {
    kind: &'static str,
    rectangles: Vec<AnchoredRect>,
    hole: Option<Rect>,
    gaps: Vec<Rect>,
    rule: Option<Rule>,
    covered_area: f64,
    hole_area: f64,
    coverage: f64,
    upper_bound: f64,
    min_uncovered_area: f64,
    optimal: bool,
    fully_covered: bool,
    placed_points: Vec<PlacedPoint>,
    grid: [Vec<f64>; 2],
}

js_object!(Answer: kind, rectangles, hole, gaps, rule, covered_area, hole_area, coverage, upper_bound, min_uncovered_area, optimal, fully_covered, placed_points, grid);

/// A point as the solver sees it.
pub(super) struct PlacedPoint {
    index: usize,
    position: Point,
    side: Option<Side>,
}

js_object!(PlacedPoint: index, position, side);

impl PlacedPoint {
    pub fn new(index: usize, position: Point, bounds: Bounds) -> Self {
        let side = bounds.is_on_boundary(position).then(|| Site::of(position, bounds).side);
        Self { index, position, side }
    }
}

impl Answer {
    pub fn of_boundary(
        solution: Solution,
        placed_points: Vec<PlacedPoint>,
        bounds: Bounds,
    ) -> Self {
        Self {
            kind: "boundary",
            rectangles: solution.rectangles,
            hole: solution.hole,
            gaps: Vec::new(),
            rule: solution.rule,
            covered_area: solution.covered_area,
            hole_area: solution.hole_area,
            coverage: solution.coverage,
            upper_bound: solution.covered_area,
            min_uncovered_area: solution.hole_area,
            optimal: true,
            fully_covered: solution.hole.is_none(),
            grid: grid_through(placed_points.iter().map(|pin| pin.position).collect(), bounds),
            placed_points,
        }
    }

    pub fn of_search(best: GeneralSolution, points: Vec<Point>, bounds: Bounds) -> Self {
        let gaps = gaps(&best.rectangles, bounds);
        let hole_area = total_area(&gaps);
        Self {
            kind: "search",
            rectangles: best.rectangles,
            hole: None,
            rule: None,
            covered_area: best.covered_area,
            hole_area,
            coverage: best.coverage,
            upper_bound: best.upper_bound,
            min_uncovered_area: if best.optimal {
                hole_area
            } else {
                bounds.area() - best.upper_bound
            },
            optimal: best.optimal,
            fully_covered: gaps.is_empty(),
            gaps,
            placed_points: points
                .iter()
                .enumerate()
                .map(|(i, &point)| PlacedPoint::new(i, point, bounds))
                .collect(),
            grid: grid_through(points, bounds),
        }
    }
}

/// By axis, the coordinates of Q's sides and of the lines through the points, ascending.
pub(super) fn grid_through(mut points: Vec<Point>, bounds: Bounds) -> [Vec<f64>; 2] {
    points.extend([Point::default(), Point::new(bounds.width(), bounds.height())]);
    [0, 1].map(|axis| {
        let mut lines: Vec<f64> = points.iter().map(|point| [point.x, point.y][axis]).collect();
        radix::sort(&mut lines, |at| at);
        lines.dedup();
        lines
    })
}
