//! A search for the general problem, run a little at a time.

use super::convert::{Answer, points_from, to_js};
use super::{Frame, anchoring};
use crate::Search;
use crate::general::Progress;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub struct Run(Progress);

#[wasm_bindgen]
impl Run {
    /// Without `shortcut`, even boundary points are searched.
    #[wasm_bindgen(constructor)]
    pub fn new(
        frame: &Frame,
        points: &[f64],
        lower_left: bool,
        shortcut: bool,
    ) -> Result<Run, JsValue> {
        let (points, anchoring) = (points_from(points), anchoring(lower_left));
        Ok(Self(if shortcut {
            Progress::start(&points, frame.0, anchoring)?
        } else {
            Progress::Searching(Box::new(Search::new(&points, frame.0, anchoring)?))
        }))
    }

    /// Returns whether the best packing is proved optimal.
    pub fn advance(&mut self, milliseconds: f64) -> Result<bool, JsValue> {
        // Windows, workers and Node all have this global, though no one web-sys type covers them.
        let clock: web_sys::Performance =
            js_sys::Reflect::get(&js_sys::global(), &"performance".into())?.unchecked_into();
        let deadline = clock.now() + milliseconds;
        Ok(self.0.advance(|| clock.now() >= deadline))
    }

    pub fn best(&self) -> Answer {
        to_js(&self.0.best())
    }

    pub fn work(&self) -> f64 {
        if let Progress::Searching(search) = &self.0 { search.work() as f64 } else { 0.0 }
    }
}
