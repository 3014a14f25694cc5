//! The binding of `solve`, which the element does not need.

use super::convert::{JsResult, to_js};
use crate::linear::Source;
use crate::{Bounds, Solution};
use js_sys::Float64Array;
use tsify::Ts;
use wasm_bindgen::prelude::*;

/// Reads the points in batches from JavaScript's memory, so that they are never copied whole.
#[wasm_bindgen]
pub fn solve(points: &Float64Array, width: f64, height: f64) -> JsResult<Ts<Solution>> {
    Ok(to_js(&crate::linear::solve_source(points, Bounds::new(width, height)?)?))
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
