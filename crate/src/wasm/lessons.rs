//! The bindings that only the full page has.

use super::convert::{Reply, to_js};
use super::instance::Instance;
use crate::lessons::{methods, puzzle, trace, travel};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
impl Instance {
    pub fn trace(&self) -> Reply {
        to_js(&trace::trace(&self.points()?, self.bounds)?)
    }

    pub fn travel(&self, index: usize) -> Reply {
        to_js(&travel::travel(&self.points()?, self.bounds, index)?)
    }

    pub fn scan(&self) -> Reply {
        to_js(&trace::scan(&self.points()?, self.bounds)?)
    }

    #[wasm_bindgen(js_name = walkCells)]
    pub fn walk_cells(&self) -> Reply {
        to_js(&methods::walk_cells(&self.points()?, self.bounds)?)
    }

    pub fn linear(&self) -> Reply {
        to_js(&methods::linear(&self.points()?, self.bounds)?)
    }

    pub fn puzzle(level: usize, seed: u32) -> Reply {
        to_js(&puzzle::puzzle(level, seed)?)
    }
}
