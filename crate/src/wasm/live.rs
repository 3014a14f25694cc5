//! The solver behind a boundary figure that is being edited.

use super::answer::{Answer, MAX_EXPLAINED_POINTS, PlacedPoint};
use super::instance::Instance;
use super::{Object, ToJs};
use crate::linear::Summary;
use crate::live::density::Density;
use crate::side::Site;
use crate::{Bounds, LiveSolver, Side};
use wasm_bindgen::prelude::*;

/// The lines that a neighbourhood takes from each side, in each direction.
const NEIGHBOURS: usize = 4;

/// Sides are numbered bottom, top, left, right.
#[wasm_bindgen]
pub struct Live {
    bounds: Bounds,
    solver: LiveSolver,
    /// Made when first asked for.
    density: Option<Density>,
    /// The summaries behind the last answer. `None` once an edit may have changed one of its placed_points.
    answered: Option<[Summary; 2]>,
    pinned: Vec<Site>,
}

#[wasm_bindgen]
impl Live {
    #[wasm_bindgen(constructor)]
    pub fn new(instance: &Instance) -> Result<Live, JsValue> {
        let bounds = instance.bounds;
        let solver = LiveSolver::new(instance.given(), bounds)?;
        Ok(Self { bounds, solver, density: None, answered: None, pinned: Vec::new() })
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

    /// The answer, or `undefined` if it is as it was. Among many points, most moves change nothing.
    pub fn news(&mut self) -> JsValue {
        let count = self.solver.sites.len();
        let summaries = (count > MAX_EXPLAINED_POINTS).then(|| self.solver.summaries());
        if summaries.is_some() && summaries == self.answered {
            return JsValue::UNDEFINED;
        }
        let solution = self.solver.solution();
        let indices: Vec<usize> = match summaries {
            Some(_) => solution.rectangles.iter().map(|piece| piece.anchor).collect(),
            None => (0..count).collect(),
        };
        self.answered = summaries;
        self.pinned = indices.iter().map(|&index| self.solver.sites[index]).collect();
        let placed_points = indices.iter().map(|&index| self.pin_of(index)).collect();
        Answer::of_boundary(solution, placed_points, self.bounds).to_js()
    }

    pub fn pin(&self, index: usize) -> JsValue {
        self.pin_of(index).to_js()
    }

    /// The points of a side that are next below and next above `at`.
    pub fn flanking(&self, side: usize, at: f64) -> Vec<usize> {
        let side = Side::ALL[side % 4];
        let beyond = [false, true].map(|above| self.beyond(side, at, above));
        let index_of = |at| self.solver.index_of(Site { side, at });
        beyond.into_iter().flatten().filter_map(index_of).collect()
    }

    /// Where on a side the point `moving` would cover Q: at a corner, or facing another point.
    /// Among many points one is always in reach, so then only the corners are given.
    #[wasm_bindgen(js_name = fullCovers)]
    pub fn full_covers(&self, side: usize, moving: usize) -> Vec<f64> {
        let (sites, opposite) = (&self.solver.sites, Side::ALL[(side ^ 1) % 4]);
        let mut places = vec![0.0, self.bounds.extent(opposite.axis())];
        if sites.len() <= MAX_EXPLAINED_POINTS {
            let facing = |&(index, site): &(usize, &Site)| index != moving && site.side == opposite;
            places.extend(sites.iter().enumerate().filter(facing).map(|(_, site)| site.at));
        }
        places
    }

    /// The grid lines next to a position, by axis. No line within `reach` of it is missing.
    pub fn neighborhood(&self, x: f64, y: f64) -> JsValue {
        let (center, mut lines) = ([x, y], [Vec::new(), Vec::new()]);
        let mut reach = self.bounds.width().min(self.bounds.height());
        for side in Side::ALL {
            for above in [false, true] {
                let start = center[side.axis()];
                let onward = std::iter::successors(Some(start), |&at| self.beyond(side, at, above));
                let found: Vec<f64> = onward.skip(1).take(NEIGHBOURS).collect();
                if let Some(last) = found.get(NEIGHBOURS - 1) {
                    reach = reach.min((last - start).abs());
                }
                lines[side.axis()].extend(found);
            }
        }
        Object::new().with("center", &center).with("lines", &lines).with("radius", &reach).into()
    }

    /// How many points lie in each of many equal stretches of a side, without the one at `except`.
    pub fn density(&mut self, side: usize, except: usize) -> Vec<i32> {
        let sites = &self.solver.sites;
        let density = self.density.get_or_insert_with(|| Density::new(sites, self.bounds));
        density.along(Side::ALL[side % 4], sites.get(except).copied())
    }
}

impl Live {
    fn pin_of(&self, index: usize) -> PlacedPoint {
        PlacedPoint::new(index, self.solver.sites[index].point(self.bounds), self.bounds)
    }

    fn beyond(&self, side: Side, at: f64, above: bool) -> Option<f64> {
        self.solver.axes[side.axis()].beyond(side.end(), at, above)
    }

    fn count(&mut self, index: usize, amount: i32) {
        let Some(&site) = self.solver.sites.get(index) else { return };
        if let Some(density) = &mut self.density {
            density.add(site, amount);
        }
        if self.pinned.contains(&site) {
            self.answered = None;
        }
    }
}
