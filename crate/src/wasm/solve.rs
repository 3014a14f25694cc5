//! The binding of `solve`, which the element does not need.

use super::ToJs;
use super::convert::Reply;
use crate::Bounds;
use crate::linear::Source;
use js_sys::Float64Array;
use wasm_bindgen::prelude::*;

/// It reads the points where they are, so millions of them are never copied whole.
#[wasm_bindgen(js_name = solveBoundary)]
pub fn solve_boundary(points: &Float64Array, width: f64, height: f64) -> Reply {
    Ok(crate::linear::solve_source(points, Bounds::new(width, height)?)?.to_js())
}

impl Source for &Float64Array {
    fn count(&self) -> usize {
        self.length() as usize / 2
    }

    fn read(&self, start: usize, batch: &mut [[f64; 2]]) {
        let [from, to] = [start, start + batch.len()].map(|index| 2 * index as u32);
        self.subarray(from, to).copy_to(batch.as_flattened_mut());
    }
}
