//! The bindings that only the full page has.

use super::ToJs;
use super::convert::Reply;
use super::instance::Instance;
use crate::lessons::{methods, puzzle, trace, travel};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
impl Instance {
    pub fn trace(&self) -> Reply {
        Ok(trace::trace(&self.points()?, self.bounds)?.to_js())
    }

    pub fn travel(&self, index: usize) -> Reply {
        Ok(travel::travel(&self.points()?, self.bounds, index)?.to_js())
    }

    pub fn scan(&self) -> Reply {
        Ok(trace::scan(&self.points()?, self.bounds)?.to_js())
    }

    #[wasm_bindgen(js_name = walkCells)]
    pub fn walk_cells(&self) -> Reply {
        Ok(methods::walk_cells(&self.points()?, self.bounds)?.to_js())
    }

    pub fn linear(&self) -> Reply {
        Ok(methods::linear(&self.points()?, self.bounds)?.to_js())
    }

    pub fn puzzle(level: usize, seed: u32) -> Reply {
        Ok(puzzle::puzzle(level, seed)?.to_js())
    }
}
