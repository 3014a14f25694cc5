//! The bindings of the `lessons` module.

use super::convert::{JsResult, to_js, to_js_array};
use super::instance::Instance;
use crate::lessons::{methods, puzzle, strings, trace, travel};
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

    pub fn scan(&self) -> JsResult<Vec<Ts<trace::Sweep>>> {
        Ok(to_js_array(&trace::scan(&self.points()?, self.bounds)?))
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
