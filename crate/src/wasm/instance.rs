//! A box, a problem and its points, with the queries that a figure makes about them.

use super::answer::grid_through;
use super::convert::{JsResult, packing_from, to_js, to_js_array};
use super::score::Score;
use crate::cover::gaps;
use crate::grid::Clash;
use crate::side::Site;
use crate::{Anchoring, Bounds, Cell, Error, Grid, Point, Rect, Side, Solution, Violation, Wall};
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// A packing is passed to its methods as five numbers for each rectangle: x0, y0, x1, y1, anchor.
#[wasm_bindgen]
pub struct Instance {
    pub(super) bounds: Bounds,
    pub(super) anchoring: Anchoring,
    allows_inside: bool,
    coordinates: Vec<f64>,
}

/// Why a packing is illegal. JavaScript puts the reason into words.
#[derive(Serialize, Tsify)]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub enum PackingViolation {
    Flat,
    Outside,
    NotAnchored,
    Overlap { rectangle: usize },
    Reused { rectangle: usize },
    NotEmpty { point: usize },
}

/// A cell, with either the corner that rules it out or the packing that leaves it as the hole.
#[derive(Serialize, Tsify)]
#[tsify(missing_as_null)]
pub struct Inspection {
    cell: Rect,
    obstruction: Option<Point>,
    packing: Option<Solution>,
}

/// Where a new point would be farthest from the others.
#[derive(Serialize, Tsify)]
pub struct LargestGaps {
    /// The side with the fewest points.
    side: Side,
    /// For each axis, the ends of the widest gap between neighbouring lines.
    spans: [[f64; 2]; 2],
}

impl Instance {
    /// The points as JavaScript gave them.
    pub(super) fn raw_points(&self) -> &[[f64; 2]] {
        self.coordinates.as_chunks().0
    }

    /// The points, with those within rounding error of the boundary moved onto it.
    pub(super) fn points(&self) -> Result<Vec<Point>, Error> {
        self.bounds.admit_all(self.raw_points())
    }

    pub(super) fn grid(&self) -> Result<Grid, Error> {
        Grid::new(self.raw_points(), self.bounds)
    }
}

#[wasm_bindgen]
impl Instance {
    /// `problem` is a key of `PROBLEMS` in `www/figure/state/figure.js`.
    #[wasm_bindgen(constructor)]
    pub fn new(
        width: f64,
        height: f64,
        problem: &str,
        coordinates: Vec<f64>,
    ) -> JsResult<Instance> {
        let (allows_inside, anchoring) = match problem {
            "boundary" => (false, Anchoring::AnyCorner),
            "any" => (true, Anchoring::AnyCorner),
            "lower-left" => (true, Anchoring::LowerLeft),
            _ => return Err(JsError::new("There is no such problem.").into()),
        };
        Ok(Self { bounds: Bounds::new(width, height)?, anchoring, allows_inside, coordinates })
    }

    /// The indices of the points that the problem does not allow.
    #[wasm_bindgen(js_name = invalidPoints)]
    pub fn invalid_points(&self) -> Vec<u32> {
        let is_allowed = |point| self.allows_inside || self.bounds.is_on_boundary(point);
        let is_valid = |point: [f64; 2]| self.bounds.admit(point.into(), 0).is_ok_and(is_allowed);
        let invalid = (0..).zip(self.raw_points()).filter(|&(_, &point)| !is_valid(point));
        invalid.map(|(index, _)| index).collect()
    }

    /// Why the packing is illegal, if it is.
    pub fn violation(&self, packing: &[f64]) -> JsResult<Option<Ts<PackingViolation>>> {
        let packing = packing_from(packing);
        let violation = match crate::check(self.raw_points(), self.bounds, &packing, self.anchoring)
        {
            Ok(_) => return Ok(None),
            Err(Violation::BadPoints(error)) => return Err(error.into()),
            Err(Violation::Flat { .. }) => PackingViolation::Flat,
            Err(Violation::LeavesBox { .. }) => PackingViolation::Outside,
            Err(Violation::Overlap { other, .. }) => PackingViolation::Overlap { rectangle: other },
            Err(Violation::AnchorReused { other, .. }) => {
                PackingViolation::Reused { rectangle: other }
            }
            Err(Violation::NotEmpty { point, .. }) => PackingViolation::NotEmpty { point },
            Err(Violation::NotAnchored { .. } | Violation::NoSuchAnchor { .. }) => {
                PackingViolation::NotAnchored
            }
        };
        Ok(Some(to_js(&violation)))
    }

    /// Compares a packing with the best one, which leaves `min_uncovered_area`.
    pub fn score(&self, packing: &[f64], min_uncovered_area: f64) -> Ts<Score> {
        to_js(&Score::of(&packing_from(packing), self.bounds, min_uncovered_area))
    }

    /// Rectangles that tile what the packing leaves uncovered.
    pub fn gaps(&self, packing: &[f64]) -> Vec<Ts<Rect>> {
        to_js_array(&gaps(&packing_from(packing), self.bounds))
    }

    pub fn walls(&self, packing: &[f64]) -> JsResult<Vec<Ts<Wall>>> {
        Ok(to_js_array(&crate::walls::walls(&self.points()?, self.bounds, &packing_from(packing))))
    }

    /// The cells that can be the hole. There are none if all of Q can be covered.
    #[wasm_bindgen(js_name = possibleHoles)]
    pub fn possible_holes(&self) -> JsResult<Vec<Ts<Rect>>> {
        let grid = self.grid()?;
        let is_possible = |cell: &Cell| grid.full_cover().is_none() && grid.can_be_hole(*cell);
        let cells = grid.cells().filter(is_possible);
        Ok(cells.map(|cell| to_js(&grid.rect_between(cell.into()))).collect())
    }

    /// Four numbers for each clash: its crossing, and the opposite corner of its cell. There are none
    /// if all of Q can be covered. Two hundred points make too many clashes to pass as objects.
    pub fn clashes(&self) -> JsResult<Vec<f64>> {
        let grid = self.grid()?;
        let mut numbers = Vec::new();
        for Clash { at, cell } in grid.clashes().filter(|_| grid.full_cover().is_none()) {
            let far = grid.rect_between(cell.into()).opposite_corner(at);
            numbers.extend([at.x, at.y, far.x, far.y]);
        }
        Ok(numbers)
    }

    /// Tests the cell that contains the position (x, y).
    #[wasm_bindgen(js_name = inspectCell)]
    pub fn inspect_cell(&self, x: f64, y: f64) -> JsResult<Ts<Inspection>> {
        let grid = self.grid()?;
        let cell = grid.cell_at(Point::new(x, y));
        Ok(to_js(&Inspection {
            cell: grid.rect_between(cell.into()),
            obstruction: grid.obstruction(cell),
            packing: grid.packing_leaving(cell),
        }))
    }

    #[wasm_bindgen(js_name = largestGaps)]
    pub fn largest_gaps(&self) -> JsResult<Ts<LargestGaps>> {
        let points = self.points()?;
        let count_on = |side: &Side| {
            points.iter().filter(|&&point| Site::of(point, self.bounds).side == *side).count()
        };
        let side = Side::ALL.into_iter().min_by_key(count_on).unwrap_or(Side::Bottom);
        let spans = grid_through(points, self.bounds).map(|lines| widest_span(&lines));
        Ok(to_js(&LargestGaps { side, spans }))
    }
}

fn widest_span(lines: &[f64]) -> [f64; 2] {
    let mut widest = [0.0, 0.0];
    for pair in lines.windows(2) {
        if pair[1] - pair[0] > widest[1] - widest[0] {
            widest = [pair[0], pair[1]];
        }
    }
    widest
}
