//! A box, a problem and its points, and the questions that a figure asks about them.

use super::answer::grid_through;
use super::convert::{Reply, packing_from};
use super::{Object, ToJs};
use crate::cover::{Score, gaps};
use crate::side::Site;
use crate::{Anchoring, Bounds, Cell, Error, Grid, Point, Side, Violation};
use wasm_bindgen::prelude::*;

/// A packing is passed as five numbers a rectangle: x0, y0, x1, y1 and the anchor.
#[wasm_bindgen]
pub struct Instance {
    pub(super) bounds: Bounds,
    pub(super) anchoring: Anchoring,
    allows_inside: bool,
    coordinates: Vec<f64>,
}

impl Instance {
    pub(super) fn given(&self) -> &[[f64; 2]] {
        self.coordinates.as_chunks().0
    }

    /// The points, with near misses moved onto the boundary.
    pub(super) fn points(&self) -> Result<Vec<Point>, Error> {
        self.bounds.admit_all(self.given())
    }

    pub(super) fn grid(&self) -> Result<Grid, Error> {
        Grid::new(self.given(), self.bounds)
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
    ) -> Result<Instance, JsValue> {
        let (allows_inside, anchoring) = match problem {
            "boundary" => (false, Anchoring::AnyCorner),
            "any" => (true, Anchoring::AnyCorner),
            "lower-left" => (true, Anchoring::LowerLeft),
            _ => return Err(JsError::new("There is no such problem.").into()),
        };
        Ok(Self { bounds: Bounds::new(width, height)?, anchoring, allows_inside, coordinates })
    }

    /// The indices of the points that the problem does not allow.
    pub fn misses(&self) -> Vec<u32> {
        let is_allowed = |point| self.allows_inside || self.bounds.is_on_boundary(point);
        let fits = |point: [f64; 2]| self.bounds.admit(point.into(), 0).is_ok_and(is_allowed);
        (0..).zip(self.given()).filter(|&(_, &point)| !fits(point)).map(|(i, _)| i).collect()
    }

    /// Why the packing is illegal, or null.
    pub fn fault(&self, packing: &[f64]) -> Reply {
        match crate::check(self.given(), self.bounds, &packing_from(packing), self.anchoring) {
            Err(Violation::BadPoints(error)) => Err(error.into()),
            verdict => Ok(verdict.err().to_js()),
        }
    }

    pub fn score(&self, packing: &[f64], min_uncovered_area: f64) -> JsValue {
        Score::of(&packing_from(packing), self.bounds, min_uncovered_area).to_js()
    }

    pub fn gaps(&self, packing: &[f64]) -> JsValue {
        gaps(&packing_from(packing), self.bounds).to_js()
    }

    pub fn walls(&self, packing: &[f64]) -> Reply {
        Ok(crate::walls::walls(&self.points()?, self.bounds, &packing_from(packing)).to_js())
    }

    /// The cells that can be the hole.
    pub fn holes(&self) -> Reply {
        let grid = self.grid()?;
        let possible = |cell: &Cell| grid.full_cover().is_none() && grid.can_be_hole(*cell);
        let cells = grid.cells().filter(possible);
        Ok(cells.filter_map(|cell| grid.rect(cell)).collect::<Vec<_>>().to_js())
    }

    /// The cell at a position, with the packing that leaves it or the corner that rules it out.
    pub fn inspect(&self, x: f64, y: f64) -> Reply {
        let grid = self.grid()?;
        let cell = grid.cell_at(Point::new(x, y));
        let inspection = Object::new()
            .with("cell", &grid.rect(cell))
            .with("obstruction", &grid.obstruction(cell))
            .with("packing", &grid.packing_leaving(cell));
        Ok(inspection.into())
    }

    /// Where a new point has most room: the emptiest side, and each axis's widest gap between lines.
    pub fn vacancy(&self) -> Reply {
        let points = self.points()?;
        let crowd = |side: &Side| {
            points.iter().filter(|&&point| Site::of(point, self.bounds).side == *side).count()
        };
        let side = Side::ALL.into_iter().min_by_key(crowd);
        let spans = grid_through(points, self.bounds).map(|lines| widest_span(&lines));
        Ok(Object::new().with("side", &side).with("spans", &spans).into())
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
