//! The solver behind a boundary figure that is being edited.

use super::answer::{Answer, MAX_EXPLAINED_POINTS, PlacedPoint};
use super::convert::{JsResult, to_js};
use super::instance::Instance;
use crate::linear::Summary;
use crate::live::density::Density;
use crate::side::Site;
use crate::{Bounds, LiveSolver, Point, Side};
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// How many lines a neighbourhood takes from each side of Q, in each direction.
const NEIGHBORHOOD_LINES: usize = 4;

/// The grid lines near a position.
#[derive(Serialize, Tsify)]
pub struct Neighborhood {
    center: Point,
    /// The lines' coordinates, for each axis.
    lines: [Vec<f64>; 2],
    /// No line within this distance of the centre is missing.
    radius: f64,
}

/// Its methods number the sides 0 to 3: bottom, top, left, right.
#[wasm_bindgen(js_name = LiveSolver)]
pub struct JsLiveSolver {
    bounds: Bounds,
    solver: LiveSolver,
    /// Computed when first asked for, and then kept up to date.
    density: Option<Density>,
    /// Each axis's `Summary` at the last answer. While they stay the same, so does the answer.
    /// `None` once a point that the answer lists has changed.
    last_summaries: Option<[Summary; 2]>,
    /// The points that the last answer lists.
    last_placed: Vec<Site>,
}

#[wasm_bindgen(js_class = LiveSolver)]
impl JsLiveSolver {
    #[wasm_bindgen(constructor)]
    pub fn new(instance: &Instance) -> JsResult<JsLiveSolver> {
        let bounds = instance.bounds;
        let solver = LiveSolver::new(instance.raw_points(), bounds)?;
        Ok(Self { bounds, solver, density: None, last_summaries: None, last_placed: Vec::new() })
    }

    /// Moves a point, or adds one if `index` is the number of points.
    pub fn set(&mut self, index: usize, x: f64, y: f64) -> JsResult<()> {
        self.update_caches(index, -1);
        let result = self.solver.set(index, (x, y));
        self.update_caches(index, 1);
        Ok(result?)
    }

    /// Removes the last point.
    pub fn pop(&mut self) {
        self.update_caches(self.solver.sites.len().wrapping_sub(1), -1);
        self.solver.pop();
    }

    /// The answer, or `undefined` if it has not changed since the last call. Among many points,
    /// most moves do not change it.
    #[wasm_bindgen(js_name = changedAnswer)]
    pub fn changed_answer(&mut self) -> Option<Ts<Answer>> {
        let count = self.solver.sites.len();
        let summaries = (count > MAX_EXPLAINED_POINTS).then(|| self.solver.summaries());
        if summaries.is_some() && summaries == self.last_summaries {
            return None;
        }
        let solution = self.solver.solution();
        let indices: Vec<usize> = match summaries {
            Some(_) => solution.rectangles.iter().map(|piece| piece.anchor).collect(),
            None => (0..count).collect(),
        };
        self.last_summaries = summaries;
        self.last_placed = indices.iter().map(|&index| self.solver.sites[index]).collect();
        let placed_points = indices.iter().map(|&index| self.place(index)).collect();
        Some(to_js(&Answer::of_boundary(solution, placed_points, self.bounds)))
    }

    #[wasm_bindgen(js_name = placedPoint)]
    pub fn placed_point(&self, index: usize) -> Ts<PlacedPoint> {
        to_js(&self.place(index))
    }

    /// The indices of a side's points that are next below and next above the coordinate `at`.
    #[wasm_bindgen(js_name = adjacentPoints)]
    pub fn adjacent_points(&self, side: usize, at: f64) -> Vec<usize> {
        let side = Side::ALL[side % 4];
        let adjacent = [false, true].map(|above| self.next_on(side, at, above));
        let index_of = |at| self.solver.index_of(Site { side, at });
        adjacent.into_iter().flatten().filter_map(index_of).collect()
    }

    /// The coordinates on a side at which the point `moving` would let all of Q be covered: the
    /// corners, and opposite another point. Among many points only the corners are given, because
    /// some point would always be near enough to snap to.
    #[wasm_bindgen(js_name = fullCoverPositions)]
    pub fn full_cover_positions(&self, side: usize, moving: usize) -> Vec<f64> {
        let (sites, opposite) = (&self.solver.sites, Side::ALL[side % 4].opposite());
        let mut positions = vec![0.0, self.bounds.extent(opposite.axis())];
        if sites.len() <= MAX_EXPLAINED_POINTS {
            let faces = |&(index, site): &(usize, &Site)| index != moving && site.side == opposite;
            positions.extend(sites.iter().enumerate().filter(faces).map(|(_, site)| site.at));
        }
        positions
    }

    pub fn neighborhood(&self, x: f64, y: f64) -> Ts<Neighborhood> {
        let mut lines = [Vec::new(), Vec::new()];
        let mut radius = self.bounds.width().min(self.bounds.height());
        for side in Side::ALL {
            for above in [false, true] {
                let start = [x, y][side.axis()];
                let onward =
                    std::iter::successors(Some(start), |&at| self.next_on(side, at, above));
                let found: Vec<f64> = onward.skip(1).take(NEIGHBORHOOD_LINES).collect();
                if let Some(last) = found.get(NEIGHBORHOOD_LINES - 1) {
                    radius = radius.min((last - start).abs());
                }
                lines[side.axis()].extend(found);
            }
        }
        to_js(&Neighborhood { center: Point::new(x, y), lines, radius })
    }

    /// A histogram of the points along a side, without the point at the index `except`.
    pub fn density(&mut self, side: usize, except: usize) -> Vec<i32> {
        let sites = &self.solver.sites;
        let density = self.density.get_or_insert_with(|| Density::new(sites, self.bounds));
        density.along(Side::ALL[side % 4], sites.get(except).copied())
    }
}

impl JsLiveSolver {
    fn place(&self, index: usize) -> PlacedPoint {
        PlacedPoint::new(index, self.solver.sites[index].point(self.bounds), self.bounds)
    }

    /// The coordinate of the side's next point above or below `at`.
    fn next_on(&self, side: Side, at: f64, above: bool) -> Option<f64> {
        self.solver.axes[side.axis()].beyond(side.end(), at, above)
    }

    /// Call with an `amount` of −1 before a point leaves its position, and 1 after it arrives.
    fn update_caches(&mut self, index: usize, amount: i32) {
        let Some(&site) = self.solver.sites.get(index) else { return };
        if let Some(density) = &mut self.density {
            density.add(site, amount);
        }
        if self.last_placed.contains(&site) {
            self.last_summaries = None;
        }
    }
}
