//! The bindings of the `lessons` module.

use super::convert::{JsResult, packing_from, to_js, to_js_array};
use super::instance::Instance;
use crate::lessons::hole::{FilledHole, HoleLesson, HoleNeed};
use crate::lessons::{count, messy, methods, puzzle, stray, strings, table, trace, travel};
use crate::{AnchoredRect, Rect, check};
use tsify::Ts;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
impl Instance {
    pub fn trace(&self) -> JsResult<Ts<trace::Trace>> {
        Ok(to_js(&trace::trace(&self.points()?, self.bounds)?))
    }

    #[wasm_bindgen(js_name = shapeCount)]
    pub fn shape_count(&self) -> JsResult<usize> {
        Ok(trace::shape_count(&self.points()?, self.bounds)?)
    }

    pub fn travel(&self, index: usize) -> JsResult<Vec<Ts<travel::Sample>>> {
        Ok(to_js_array(&travel::travel(&self.points()?, self.bounds, index)?))
    }

    /// Fills round a box. `hole` is x0, y0, x1 and y1, or empty to get an example.
    #[wasm_bindgen(js_name = fillHole)]
    pub fn fill_hole(&self, hole: &[f64], need: Ts<HoleNeed>) -> JsResult<Ts<FilledHole>> {
        let need = serde_wasm_bindgen::from_value(need.js_value())?;
        let lesson = HoleLesson { grid: self.grid()?, bounds: self.bounds };
        Ok(to_js(&lesson.fill_for(rect_from(hole), need)))
    }

    /// Counts in a box, or in Q if `rect` is empty, with only the arrows of the given points.
    pub fn tally(&self, rect: &[f64], arrows: &[u32]) -> JsResult<Ts<count::Tally>> {
        let all = self.points()?;
        let points: Vec<_> = arrows.iter().map(|&index| all[index as usize]).collect();
        let rect = rect_from(rect).unwrap_or(self.bounds.rect());
        Ok(to_js(&count::tally(&points, self.bounds, rect)?))
    }

    #[wasm_bindgen(js_name = countBox)]
    pub fn count_box(&self, rect: &[f64]) -> JsResult<Ts<count::BoxCount>> {
        let rect = rect_from(rect).unwrap_or(self.bounds.rect());
        Ok(to_js(&count::count_box(&self.points()?, &self.grid()?, rect)))
    }

    #[wasm_bindgen(js_name = countPacking)]
    pub fn count_packing(&self, packing: &[f64]) -> JsResult<Ts<count::PackingCount>> {
        Ok(to_js(&count::count_packing(&self.points()?, &self.grid()?, &packing_from(packing))))
    }

    /// The given rectangle if it is legal and on the grid, or else an example.
    #[wasm_bindgen(js_name = trialRectangle)]
    pub fn trial_rectangle(&self, given: &[f64]) -> JsResult<Option<Ts<AnchoredRect>>> {
        let (points, grid) = (self.points()?, self.grid()?);
        let is_usable = |piece: &AnchoredRect| {
            check(&points, self.bounds, &[*piece], self.anchoring).is_ok()
                && grid.rect_between(grid.walls_of(piece.rect)) == piece.rect
        };
        let given = packing_from(given).into_iter().find(is_usable);
        Ok(given.or_else(|| count::example_rectangle(&points, &grid)).as_ref().map(to_js))
    }

    #[wasm_bindgen(js_name = movesOntoGrid)]
    pub fn moves_onto_grid(&self, packing: &[f64]) -> JsResult<Vec<Ts<stray::StrayMove>>> {
        Ok(to_js_array(&stray::moves_onto_grid(&self.grid()?, self.bounds, &packing_from(packing))))
    }

    #[wasm_bindgen(js_name = cellTable)]
    pub fn cell_table(&self) -> JsResult<Ts<table::CellTable>> {
        Ok(to_js(&table::cell_table(&self.points()?, self.bounds)?))
    }

    #[wasm_bindgen(js_name = messyPacking)]
    pub fn messy_packing(&self, seed: u32) -> JsResult<Vec<Ts<AnchoredRect>>> {
        Ok(to_js_array(&messy::messy_packing(&self.points()?, self.bounds, seed)))
    }

    pub fn strings(&self) -> JsResult<Ts<strings::Strings>> {
        Ok(to_js(&strings::strings(&self.points()?, self.bounds)?))
    }

    #[wasm_bindgen(js_name = walkCells)]
    pub fn walk_cells(&self) -> JsResult<Ts<methods::Outcome>> {
        Ok(to_js(&methods::walk_cells(&self.points()?, self.bounds)?))
    }

    pub fn linear(&self) -> JsResult<Ts<methods::Outcome>> {
        Ok(to_js(&methods::linear(&self.points()?, self.bounds)?))
    }

    pub fn puzzle(level: usize, seed: u32) -> JsResult<Ts<puzzle::Puzzle>> {
        Ok(to_js(&puzzle::puzzle(level, seed)?))
    }
}

/// JavaScript passes a rectangle as x0, y0, x1 and y1, and passes no numbers for no rectangle.
fn rect_from(numbers: &[f64]) -> Option<Rect> {
    numbers.first_chunk().map(|&[x0, y0, x1, y1]| Rect { x0, y0, x1, y1 })
}
