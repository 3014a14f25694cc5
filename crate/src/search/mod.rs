//! The exact search for points anywhere in Q. `docs/search.md` explains the method.

mod branching;
mod choice;
mod heuristics;
mod prices;
mod problem;
mod stairs;

use crate::{AnchoredRect, Anchoring, Bounds, Error, Point};
use branching::BranchAndBound;
use heuristics::{Annealer, Record, greedy};
use problem::{Block, Problem};

/// The most points that a [`Search`] accepts.
pub const MAX_GENERAL_POINTS: usize = 200;

/// The work after which [`Search::advance`] returns.
const SLICE: u64 = 50_000;

/// The best packing that a [`Search`] has found, and how far from the optimum it can be.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "wasm", derive(serde::Serialize, tsify::Tsify))]
#[cfg_attr(feature = "wasm", serde(rename_all = "camelCase"))]
#[non_exhaustive]
pub struct GeneralSolution {
    /// The rectangles, in the order of their anchors.
    pub rectangles: Vec<AnchoredRect>,
    /// Their total area.
    pub covered_area: f64,
    /// That area as a fraction of Q.
    pub coverage: f64,
    /// An area that no packing exceeds. Once `optimal`, it equals `covered_area`.
    pub upper_bound: f64,
    /// Whether the packing is proved the best, to within [`Search::TOLERANCE`].
    pub optimal: bool,
}

/// An exact search for the best packing of empty rectangles anchored at points anywhere in Q.
///
/// A proof can take exponential time, so the search runs in short slices, and has a packing and an
/// upper bound to show after each. The same input always gives the same slices.
///
/// ```
/// use anchored_packing::{Anchoring, Bounds, Search};
///
/// let points = [(0.5, 0.5), (0.25, 0.25)];
/// let mut search = Search::new(&points, Bounds::UNIT, Anchoring::AnyCorner)?;
/// while !search.advance() {}
/// let best = search.best();
/// assert!(best.optimal);
/// assert_eq!(best.coverage, 0.4375);
/// # Ok::<(), anchored_packing::Error>(())
/// ```
pub struct Search {
    bounds: Bounds,
    problem: Problem,
    record: Record,
    /// The least upper bound so far, as a fraction of Q.
    ceiling: f64,
    branching: BranchAndBound,
    branching_work: u64,
    annealer: Annealer,
    heuristic_work: u64,
}

impl Search {
    /// No packing covers more than this fraction of Q beyond one that is called optimal.
    pub const TOLERANCE: f64 = 1e-9;

    /// Starts a search, with a greedy packing as its best. Coinciding points count once, under
    /// their lowest index.
    ///
    /// # Errors
    /// If there are more than [`MAX_GENERAL_POINTS`] points, or one is not finite or outside Q.
    pub fn new(
        points: &[impl Copy + Into<Point>],
        bounds: Bounds,
        anchoring: Anchoring,
    ) -> Result<Self, Error> {
        Error::check_count(points.len(), MAX_GENERAL_POINTS)?;
        let problem = Problem::new(&bounds.admit_all(points)?, bounds, anchoring);
        let branching = BranchAndBound::new(&problem);
        let packing = greedy(&problem, &branching.bids);
        Ok(Self {
            bounds,
            record: Record { covered: problem.covered(&packing), packing },
            problem,
            ceiling: 1.0,
            branching,
            branching_work: 0,
            annealer: Annealer::default(),
            heuristic_work: 0,
        })
    }

    /// Works for a fraction of a millisecond, or a few on the largest inputs, and tells whether the
    /// best packing is now proved optimal.
    pub fn advance(&mut self) -> bool {
        let end = self.work() + SLICE;
        let Self { problem, record, branching, .. } = self;
        let count = problem.anchors.len() as u64;
        while self.branching_work + self.heuristic_work < end && !branching.is_done() {
            if problem.is_lower_left() && 16 * self.heuristic_work < self.branching_work {
                // Here the bound is nearly tight, so the bids are nearly a packing.
                record.offer(problem, &greedy(problem, &branching.bids));
                self.heuristic_work += 2 * count * count + 1;
            } else if !problem.is_lower_left()
                && self.heuristic_work < self.branching_work.min(count.pow(5) / 2)
            {
                // Annealing gets half of the work, but stops early where a proof is within reach.
                self.heuristic_work += self.annealer.step(problem, record) as u64;
            } else {
                self.branching_work += branching.step(problem, record) as u64;
            }
        }
        self.ceiling = self.ceiling.min(branching.bound().max(record.covered) + Self::TOLERANCE);
        branching.is_done()
    }

    /// The best packing so far, with an upper bound that never rises.
    pub fn best(&self) -> GeneralSolution {
        let mut rectangles = Vec::new();
        let (mut covered_area, area) = (0.0, self.bounds.area());
        for (&block, &anchor) in self.record.packing.iter().zip(&self.problem.indices) {
            if block != Block::NONE {
                let rect = block.rect(&self.problem.lines);
                rectangles.push(AnchoredRect { rect, anchor });
                // Rounding must not carry a full cover past the area of Q.
                covered_area = area.min(covered_area + rect.area());
            }
        }
        let optimal = self.branching.is_done();
        let upper_bound = if optimal { covered_area } else { self.ceiling * area };
        GeneralSolution {
            rectangles,
            covered_area,
            coverage: covered_area / area,
            upper_bound,
            optimal,
        }
    }

    /// The elementary steps that [`Self::advance`] has taken: one for each rectangle generated or
    /// examined, and one for each cell priced.
    pub fn work(&self) -> u64 {
        self.branching_work + self.heuristic_work
    }
}
