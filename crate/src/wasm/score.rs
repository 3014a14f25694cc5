//! How a student's packing compares with the best one.

use crate::cover::{covered_area, gaps, total_area};
use crate::{AnchoredRect, Bounds};
use serde::Serialize;
use tsify::Tsify;

/// Holes that differ by at most this fraction of their area tie, as 0.3 and 1 − 0.7 should.
const TIE: f64 = 1e-9;

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Score {
    covered_area: f64,
    coverage: f64,
    uncovered_area: f64,
    fully_covered: bool,
    /// Whether the packing is proved to leave no more than any other.
    solved: bool,
}

impl Score {
    /// `min_uncovered_area` is an area that every packing leaves.
    pub(super) fn of(packing: &[AnchoredRect], bounds: Bounds, min_uncovered_area: f64) -> Self {
        let gaps = gaps(packing, bounds);
        let (fully_covered, uncovered_area) = (gaps.is_empty(), total_area(&gaps));
        let covered_area = covered_area(packing);
        let is_least =
            min_uncovered_area > 0.0 && uncovered_area <= min_uncovered_area * (1.0 + TIE);
        Self {
            covered_area,
            coverage: (covered_area / bounds.area()).min(1.0),
            uncovered_area,
            fully_covered,
            solved: fully_covered || (is_least && !packing.is_empty()),
        }
    }
}
