//! The result that a figure is drawn from. Both solvers give this one type.

use crate::cover::{gaps, total_area};
use crate::side::Site;
use crate::{AnchoredRect, Bounds, GeneralSolution, Point, Rect, Rule, Side, Solution, radix};
use serde::Serialize;
use tsify::Tsify;

/// Up to this many points, an answer describes each of them and the grid.
pub(super) const MAX_EXPLAINED_POINTS: usize = 200;

/// All that the solver has decided about a figure.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
#[tsify(missing_as_null)]
pub struct Answer {
    kind: SolverKind,
    rectangles: Vec<AnchoredRect>,
    /// What the boundary solver leaves uncovered.
    hole: Option<Rect>,
    /// What the search leaves uncovered.
    gaps: Vec<Rect>,
    /// The shape of the boundary solver's packing.
    rule: Option<Rule>,
    covered_area: f64,
    hole_area: f64,
    /// The fraction covered, from 0 to 1.
    coverage: f64,
    /// An area that no packing exceeds.
    upper_bound: f64,
    /// An area that every packing leaves uncovered.
    min_uncovered_area: f64,
    /// Whether the packing is proved optimal.
    optimal: bool,
    /// Whether nothing at all is left uncovered. The rounded coverage cannot tell.
    fully_covered: bool,
    /// Every point in order or, past 200 points, only the anchors.
    placed_points: Vec<PlacedPoint>,
    /// For each axis, the coordinates of Q's sides and of the placed points' lines, ascending.
    grid: [Vec<f64>; 2],
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
enum SolverKind {
    Boundary,
    Search,
}

/// A point as the solver sees it: one within rounding error of the boundary is on the boundary.
#[derive(Serialize, Tsify)]
#[tsify(missing_as_null)]
pub struct PlacedPoint {
    index: usize,
    position: Point,
    /// A point inside Q has no side.
    side: Option<Side>,
}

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
            kind: SolverKind::Boundary,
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
            grid: grid_through(placed_points.iter().map(|point| point.position).collect(), bounds),
            placed_points,
        }
    }

    pub fn of_search(best: GeneralSolution, points: Vec<Point>, bounds: Bounds) -> Self {
        let gaps = gaps(&best.rectangles, bounds);
        let hole_area = total_area(&gaps);
        Self {
            kind: SolverKind::Search,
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
