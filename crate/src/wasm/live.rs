//! The solver behind a figure that is being edited.

use super::Frame;
use super::convert::{Answer, to_js};
use crate::linear::Summary;
use crate::live::density::Density;
use crate::side::Site;
use crate::{LiveSolver, Side, Solution};
use wasm_bindgen::prelude::*;

/// Sides are numbered bottom, top, left, right.
#[wasm_bindgen]
pub struct Live {
    solver: LiveSolver,
    density: Density,
    /// The summaries behind the last answer. `None` once an edit may have changed an anchor's index.
    answered: Option<[Summary; 2]>,
    answer: Option<Solution>,
    anchors: Vec<Site>,
}

#[wasm_bindgen]
impl Live {
    #[wasm_bindgen(constructor)]
    pub fn new(frame: &Frame, points: &[f64]) -> Result<Live, JsValue> {
        let solver = LiveSolver::new(points.as_chunks::<2>().0, frame.0)?;
        let density = Density::new(&solver.sites, frame.0);
        Ok(Self { solver, density, answered: None, answer: None, anchors: Vec::new() })
    }

    pub fn set(&mut self, index: usize, x: f64, y: f64) -> Result<(), JsValue> {
        self.count(index, -1);
        let outcome = self.solver.set(index, (x, y));
        self.count(index, 1);
        Ok(outcome?)
    }

    pub fn pop(&mut self) {
        self.count(self.solver.sites.len().wrapping_sub(1), -1);
        self.solver.pop();
    }

    /// The solution, or `undefined` if it is as it was. Among many points, most moves change nothing.
    pub fn news(&mut self) -> Answer {
        let summaries = Some(self.solver.summaries());
        if std::mem::replace(&mut self.answered, summaries) == summaries {
            return Ok(JsValue::UNDEFINED);
        }
        let solution = self.solver.solution();
        self.anchors = solution.rectangles.iter().map(|r| self.solver.sites[r.anchor]).collect();
        if self.answer.as_ref() == Some(&solution) {
            return Ok(JsValue::UNDEFINED);
        }
        to_js(self.answer.insert(solution))
    }

    /// The nearest point on a side that lies strictly above or below `at`.
    pub fn beyond(&self, side: usize, at: f64, above: bool) -> Option<usize> {
        let side = Side::ALL[side % 4];
        let at = self.solver.axes[side.axis()].beyond(side.end(), at, above)?;
        self.solver.index_of(Site { side, at })
    }

    /// Points per pixel along a side, without the point at `except`.
    pub fn density(&mut self, side: usize, pixels: usize, blur: f64, except: usize) -> Vec<f32> {
        self.count(except, -1);
        let density = self.density.per_pixel(Side::ALL[side % 4], pixels, blur);
        self.count(except, 1);
        density
    }

    fn count(&mut self, index: usize, amount: i32) {
        if let Some(&site) = self.solver.sites.get(index) {
            self.density.add(site, amount);
            if self.anchors.contains(&site) {
                self.answered = None;
            }
        }
    }
}
