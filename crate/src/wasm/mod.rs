//! The JavaScript bindings. They convert and nothing more; `www/solver` gives them their types.

mod convert;
#[cfg(feature = "lessons")]
mod lessons;
mod live;
mod run;

#[cfg(target_arch = "wasm32")]
pub(crate) use convert::number_text;

use crate::{Anchoring, Bounds, Cell, Grid, Point, Violation};
use convert::{Answer, flat_rects, packing_from, points_from, to_js};
use js_sys::Float64Array;
use serde::Serialize;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(start)]
fn start() {
    console_error_panic_hook::set_once();
}

/// Q.
#[wasm_bindgen]
pub struct Frame(Bounds);

#[wasm_bindgen]
impl Frame {
    #[wasm_bindgen(constructor)]
    pub fn new(width: f64, height: f64) -> Result<Frame, JsValue> {
        Ok(Self(Bounds::new(width, height)?))
    }

    pub fn solve(&self, points: &Float64Array) -> Answer {
        to_js(&crate::linear::solve_source(points, self.0)?)
    }

    /// The points with near misses moved onto the boundary.
    pub fn admit(&self, points: &[f64]) -> Result<Vec<f64>, JsValue> {
        Ok(self.0.admit_all(&points_from(points))?.iter().flat_map(|p| [p.x, p.y]).collect())
    }

    /// The indices of the points that are outside Q or, unless `inside` is allowed, inside it.
    pub fn misses(&self, points: &[f64], inside: bool) -> Vec<u32> {
        let fits = |point| self.0.admit(point, 0).is_ok_and(|p| inside || self.0.is_on_boundary(p));
        (0..).zip(points_from(points)).filter(|&(_, p)| !fits(p)).map(|(index, _)| index).collect()
    }

    /// `packing` has five numbers a rectangle: x0, y0, x1, y1 and the anchor.
    pub fn check(&self, points: &[f64], packing: &[f64], lower_left: bool) -> Answer {
        let verdict = crate::check(
            &points_from(points),
            self.0,
            &packing_from(packing),
            anchoring(lower_left),
        );
        match verdict {
            Err(Violation::BadPoints(error)) => Err(error.into()),
            Err(violation) => to_js(&convert::Fault::from(violation)),
            Ok(area) => Ok(area.into()),
        }
    }

    pub fn segments(&self, anchors: &[f64], packing: &[f64]) -> Answer {
        let anchors = self.0.admit_all(&points_from(anchors))?;
        to_js(&crate::structure::max_segments(&packing_from(packing), &anchors, self.0))
    }

    /// Rectangles, as x0, y0, x1, y1, that tile what the packing leaves.
    pub fn uncovered(&self, packing: &[f64]) -> Vec<f64> {
        flat_rects(crate::structure::uncovered(&packing_from(packing), self.0))
    }

    /// The cells that can be the hole, as x0, y0, x1, y1.
    pub fn holes(&self, points: &[f64]) -> Result<Vec<f64>, JsValue> {
        let grid = Grid::new(&points_from(points), self.0)?;
        let possible = |cell: &Cell| grid.full_cover().is_none() && grid.can_be_hole(*cell);
        Ok(flat_rects(grid.cells().filter(possible).filter_map(|cell| grid.rect(cell)).collect()))
    }

    /// The cell at a position, with the packing that leaves it or the corner that rules it out.
    pub fn inspect(&self, points: &[f64], x: f64, y: f64) -> Answer {
        #[derive(Serialize)]
        struct Inspection {
            cell: Option<crate::Rect>,
            obstruction: Option<Point>,
            packing: Option<crate::Solution>,
        }
        let grid = Grid::new(&points_from(points), self.0)?;
        let cell = grid.cell_at(Point::new(x, y));
        let (obstruction, packing) = (grid.obstruction(cell), grid.packing_leaving(cell));
        to_js(&Inspection { cell: grid.rect(cell), obstruction, packing })
    }
}

fn anchoring(lower_left: bool) -> Anchoring {
    if lower_left { Anchoring::LowerLeft } else { Anchoring::AnyCorner }
}
