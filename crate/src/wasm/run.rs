//! A search for the general problem, run a little at a time.

use super::ToJs;
use super::answer::Answer;
use super::convert::Reply;
use super::instance::Instance;
use crate::general::Progress;
use crate::{GeneralSolution, Search};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = performance)]
    fn now() -> f64;
}

#[wasm_bindgen]
pub struct Run {
    progress: Progress,
    answered: Option<GeneralSolution>,
}

#[wasm_bindgen]
impl Run {
    /// Without `shortcut`, even boundary points are searched.
    #[wasm_bindgen(constructor)]
    pub fn new(instance: &Instance, shortcut: bool) -> Result<Run, JsValue> {
        let (points, &Instance { bounds, anchoring, .. }) = (instance.given(), instance);
        let progress = if shortcut {
            Progress::start(points, bounds, anchoring)?
        } else {
            Progress::Searching(Box::new(Search::new(points, bounds, anchoring)?))
        };
        Ok(Self { progress, answered: None })
    }

    /// Returns whether the best packing is proved optimal.
    pub fn advance(&mut self, milliseconds: f64) -> bool {
        let deadline = now() + milliseconds;
        self.progress.advance(|| now() >= deadline)
    }

    pub fn best(&self) -> JsValue {
        self.progress.best().to_js()
    }

    /// The answer so far, or `undefined` if it is as it was.
    pub fn news(&mut self, instance: &Instance) -> Reply {
        let best = self.progress.best();
        if self.answered.as_ref() == Some(&best) {
            return Ok(JsValue::UNDEFINED);
        }
        self.answered = Some(best.clone());
        Ok(Answer::of_search(best, instance.points()?, instance.bounds).to_js())
    }

    pub fn work(&self) -> f64 {
        if let Progress::Searching(search) = &self.progress { search.work() as f64 } else { 0.0 }
    }
}
