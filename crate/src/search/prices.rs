//! Prices on the cells of a grid: the Lagrangian relaxation of "no cell is covered twice".
//!
//! A block's profit is its area less the prices of its cells. A packing pays for each cell at most
//! once, so for any prices ≥ 0 it covers at most their total plus each anchor's best profit.

use super::problem::{Block, Problem};

/// A cap on the prices' total, which keeps a bound's rounding error below half the tolerance.
const MAX_TOTAL: f64 = 8.0;
/// The share of one step's direction that the next one keeps, which damps zigzags.
const MOMENTUM: f64 = 0.5;

/// Each table has an entry for every crossing, which also stands for the cell to its upper right.
#[derive(Default)]
pub(super) struct Prices {
    stride: usize,
    areas: Vec<f64>,
    /// How readily each price moves.
    weights: Vec<f64>,
    cells: Vec<f64>,
    total: f64,
    /// The profit of the block from the origin to each crossing.
    profits: Vec<f64>,
    /// How many of the tallied blocks cover each cell.
    demand: Vec<i32>,
    /// Where each price is heading.
    trend: Vec<f64>,
}

impl Prices {
    /// Prices every cell at its area, which makes the bound the area of Q.
    pub fn new(problem: &Problem) -> Self {
        let (mut areas, mut weights) = (Vec::new(), Vec::new());
        let Block { x1: right, y1: top, .. } = problem.whole;
        let stride = usize::from(right) + 1;
        for y in 0..=top {
            for x in 0..=right {
                let area =
                    problem.area(Block::spanning([x, y], [right.min(x + 1), top.min(y + 1)]));
                areas.push(area);
                // A contest over a tiny cell can be worth far more than the cell.
                weights.push(if x < right && y < top {
                    area.sqrt() + 0.15 / stride as f64
                } else {
                    0.0
                });
            }
        }
        let size = areas.len();
        let (profits, demand, trend) = (vec![0.0; size], vec![0; size], vec![0.0; size]);
        Self { stride, cells: areas.clone(), areas, weights, total: 1.0, profits, demand, trend }
    }

    pub fn len(&self) -> usize {
        self.cells.len()
    }

    pub fn total(&self) -> f64 {
        self.total
    }

    /// Gives a block's profit, in constant time.
    pub fn profit(&self) -> impl Fn(Block) -> f64 {
        let (profits, stride) = (&self.profits[..], self.stride);
        move |Block { x0, x1, y0, y1 }| {
            let at = |x, y| profits[usize::from(y) * stride + usize::from(x)];
            (at(x1, y1) - at(x0, y1)) - (at(x1, y0) - at(x0, y0))
        }
    }

    /// Counts the blocks on each cell, and tells whether they are disjoint.
    pub fn tally(&mut self, blocks: &[Block]) -> bool {
        let (demand, stride) = (&mut self.demand[..], self.stride);
        demand.fill(0);
        for &Block { x0, x1, y0, y1 } in blocks {
            for (x, y, sign) in [(x0, y0, 1), (x1, y0, -1), (x0, y1, -1), (x1, y1, 1)] {
                demand[usize::from(y) * stride + usize::from(x)] += sign;
            }
        }
        // Every row of these differences sums to zero, so one running sum serves all rows.
        let (mut running, mut all) = (0, 0);
        for cell in 0..demand.len() {
            running += demand[cell];
            demand[cell] = running + demand.get(cell.wrapping_sub(stride)).unwrap_or(&0);
            all |= demand[cell];
        }
        all <= 1
    }

    /// Raises the prices of contested cells and lowers those of unwanted ones, by a subgradient
    /// step meant to take `excess` off the bound.
    pub fn adjust(&mut self, excess: f64) {
        let size = self.cells.len();
        let (cells, trend) = (&mut self.cells[..size], &mut self.trend[..size]);
        let (weights, demand) = (&self.weights[..size], &self.demand[..size]);
        let mut norm = 1e-30;
        for cell in 0..size {
            let heading = MOMENTUM * trend[cell] + f64::from(demand[cell] - 1);
            // A free cell cannot get cheaper, and a faded trend must not linger as a subnormal.
            trend[cell] = if (heading > 1e-9) | ((heading < -1e-9) & (cells[cell] > 0.0)) {
                heading
            } else {
                0.0
            };
            norm += trend[cell] * trend[cell] * weights[cell];
        }
        let step = excess / norm;
        for cell in 0..size {
            let price = cells[cell] + step * trend[cell] * weights[cell];
            cells[cell] = if price > 0.0 { price } else { 0.0 };
        }
        self.publish();
        if self.total > MAX_TOTAL {
            self.cells.clone_from(&self.areas);
            self.publish();
        }
    }

    /// Brings the total and the profits up to date with the cells.
    fn publish(&mut self) {
        let stride = self.stride;
        self.total = 0.0;
        for start in (stride..self.cells.len()).step_by(stride) {
            let (below, row) = self.profits[start - stride..start + stride].split_at_mut(stride);
            let (areas, cells) =
                (&self.areas[start - stride..start], &self.cells[start - stride..start]);
            let (mut profit, mut total) = (0.0, 0.0);
            for x in 0..stride {
                row[x] = below[x] + profit;
                profit += areas[x] - cells[x];
                total += cells[x];
            }
            self.total += total;
        }
    }
}
