//! The search for the general problem, which JavaScript runs a few milliseconds at a time.

use super::answer::Answer;
use super::convert::{JsResult, to_js};
use super::instance::Instance;
use crate::general::Progress;
use crate::{GeneralSolution, Search};
use tsify::Ts;
use wasm_bindgen::prelude::*;
use web_sys::Performance;

#[wasm_bindgen(js_name = Search)]
pub struct JsSearch {
    progress: Progress,
    /// The solution behind the last answer that JavaScript received.
    last_sent: Option<GeneralSolution>,
    clock: Performance,
}

#[wasm_bindgen(js_class = Search)]
impl JsSearch {
    /// With `try_linear`, points that are all on the boundary go to the linear algorithm instead.
    #[wasm_bindgen(constructor)]
    pub fn new(instance: &Instance, try_linear: bool) -> JsResult<JsSearch> {
        let (points, &Instance { bounds, anchoring, .. }) = (instance.raw_points(), instance);
        let progress = if try_linear {
            Progress::start(points, bounds, anchoring)?
        } else {
            Progress::Searching(Box::new(Search::new(points, bounds, anchoring)?))
        };
        // `web_sys::window()` would fail in a worker and in Node.
        let clock =
            js_sys::Reflect::get(&js_sys::global(), &"performance".into())?.unchecked_into();
        Ok(Self { progress, last_sent: None, clock })
    }

    /// Searches for this long, and returns whether the best packing is proved optimal.
    pub fn advance(&mut self, milliseconds: f64) -> bool {
        let deadline = self.clock.now() + milliseconds;
        self.progress.advance(|| self.clock.now() >= deadline)
    }

    pub fn best(&self) -> Ts<GeneralSolution> {
        to_js(&self.progress.best())
    }

    /// The best answer so far, or `undefined` if it has not changed since the last call.
    #[wasm_bindgen(js_name = changedAnswer)]
    pub fn changed_answer(&mut self, instance: &Instance) -> JsResult<Option<Ts<Answer>>> {
        let best = self.progress.best();
        if self.last_sent.as_ref() == Some(&best) {
            return Ok(None);
        }
        self.last_sent = Some(best.clone());
        Ok(Some(to_js(&Answer::of_search(best, instance.points()?, instance.bounds))))
    }

    /// How many steps the search has taken.
    pub fn work(&self) -> f64 {
        if let Progress::Searching(search) = &self.progress { search.work() as f64 } else { 0.0 }
    }
}
