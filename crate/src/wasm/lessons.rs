//! The bindings that only the full page has.

use super::Frame;
use super::convert::{Answer, points_from, to_js};
use crate::Grid;
use crate::lessons::{methods, proof, puzzle, trace, travel};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
impl Frame {
    pub fn trace(&self, points: &[f64]) -> Answer {
        to_js(&trace::trace(&points_from(points), self.0)?)
    }

    pub fn travel(&self, points: &[f64], index: usize) -> Answer {
        to_js(&travel::travel(&points_from(points), self.0, index)?)
    }

    #[wasm_bindgen(js_name = looseWall)]
    pub fn loose_wall(&self, points: &[f64], position: f64) -> Answer {
        to_js(&proof::loose_wall(&points_from(points), self.0, position)?)
    }

    pub fn splits(&self, points: &[f64]) -> Answer {
        to_js(&proof::splits(&Grid::new(&points_from(points), self.0)?))
    }

    #[wasm_bindgen(js_name = walkCells)]
    pub fn walk_cells(&self, points: &[f64]) -> Answer {
        to_js(&methods::walk_cells(&points_from(points), self.0)?)
    }

    pub fn linear(&self, points: &[f64]) -> Answer {
        to_js(&methods::linear(&points_from(points), self.0)?)
    }

    pub fn puzzle(level: usize, seed: u32) -> Answer {
        to_js(&puzzle::puzzle(level, seed)?)
    }
}
