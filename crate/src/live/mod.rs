//! Keeps the optimum while points move, come and go.

#[cfg(feature = "wasm")]
pub(crate) mod density;
mod summary_tree;

use crate::linear::{Candidate, Summary};
use crate::side::{Entry, Site};
use crate::{Bounds, Error, Point, Solution};
use summary_tree::SummaryTree;

/// Boundary points that can be edited in O(log n) time each, with the optimum on hand.
///
/// ```
/// use anchored_packing::{Bounds, LiveSolver};
///
/// let mut live = LiveSolver::new(&[(0.25, 0.0), (0.375, 1.0)], Bounds::UNIT)?;
/// assert_eq!(live.solution().hole_area, 0.125);
/// live.set(1, (0.25, 1.0))?;
/// assert_eq!(live.solution().hole, None);
/// # Ok::<(), anchored_packing::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct LiveSolver {
    bounds: Bounds,
    pub(crate) sites: Vec<Site>,
    pub(crate) axes: [SummaryTree; 2],
}

impl LiveSolver {
    /// Takes in the points, in linear time.
    ///
    /// # Errors
    /// As for [`solve`](crate::solve).
    pub fn new(points: &[impl Copy + Into<Point>], bounds: Bounds) -> Result<Self, Error> {
        let sites = Site::admit_all(points, bounds)?;
        let axes = [0, 1].map(|axis| SummaryTree::of_sorted(&Entry::along(axis, &sites)));
        Ok(Self { bounds, sites, axes })
    }

    /// Moves the point at `index`, or adds one if `index` is the number of points.
    ///
    /// # Errors
    /// As for [`solve`](crate::solve), and [`Error::NoSuchPoint`] for a higher index. After an
    /// error nothing has changed.
    pub fn set(&mut self, index: usize, point: impl Into<Point>) -> Result<(), Error> {
        if index > self.sites.len() {
            return Err(Error::NoSuchPoint { index });
        }
        Error::check_count(index + 1, crate::MAX_POINTS)?;
        let site = Site::admit(point.into(), index, self.bounds)?;
        if let Some(old) = self.sites.get_mut(index) {
            self.axes[old.side.axis()].remove(Entry { key: old.key(), index });
            *old = site;
        } else {
            self.sites.push(site);
        }
        self.axes[site.side.axis()].insert(Entry { key: site.key(), index });
        Ok(())
    }

    /// Removes the last point, if there is one. To remove another, first move it onto the last.
    pub fn pop(&mut self) {
        if let Some(site) = self.sites.pop() {
            self.axes[site.side.axis()].remove(Entry { key: site.key(), index: self.sites.len() });
        }
    }

    /// Exactly what [`solve`](crate::solve) returns for the current points, in O(log n) time.
    pub fn solution(&self) -> Solution {
        let best = Candidate::best(self.summaries(), self.bounds);
        self.describe(best.as_ref())
    }

    pub(crate) fn summaries(&self) -> [Summary; 2] {
        [self.axes[0].summary, self.axes[1].summary]
    }

    pub(crate) fn describe(&self, candidate: Option<&Candidate>) -> Solution {
        let indices_of = |sites: &[Site]| sites.iter().filter_map(|&s| self.index_of(s)).collect();
        Solution::new(candidate, self.bounds, &indices_of)
    }

    pub(crate) fn index_of(&self, site: Site) -> Option<usize> {
        self.axes[site.side.axis()].index_of(site.key())
    }
}
