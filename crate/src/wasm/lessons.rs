//! The bindings of the `lessons` module.

use super::convert::{JsResult, to_js, to_js_array};
use super::instance::Instance;
use crate::lessons::hole::{FilledHole, HoleLesson, HoleNeed};
use crate::lessons::{messy, methods, puzzle, strings, table, trace, travel};
use crate::{AnchoredRect, Rect};
use tsify::Ts;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
impl Instance {
    pub fn trace(&self) -> JsResult<Ts<trace::Trace>> {
        Ok(to_js(&trace::trace(&self.points()?, self.bounds)?))
    }

    pub fn travel(&self, index: usize) -> JsResult<Vec<Ts<travel::Sample>>> {
        Ok(to_js_array(&travel::travel(&self.points()?, self.bounds, index)?))
    }

    /// Fills round a box. `hole` is x0, y0, x1 and y1, or empty to get an example.
    #[wasm_bindgen(js_name = fillHole)]
    pub fn fill_hole(&self, hole: &[f64], need: Ts<HoleNeed>) -> JsResult<Ts<FilledHole>> {
        let given = hole.first_chunk().map(|&[x0, y0, x1, y1]| Rect { x0, y0, x1, y1 });
        let need = serde_wasm_bindgen::from_value(need.js_value())?;
        let lesson = HoleLesson { grid: self.grid()?, bounds: self.bounds };
        Ok(to_js(&lesson.fill_for(given, need)))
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
