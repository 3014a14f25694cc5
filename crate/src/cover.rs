//! What a packing leaves, and whether that is as little as can be.

use crate::{AnchoredRect, Bounds, Rect};

/// Holes that differ by at most this fraction of themselves tie, as 0.3 and 1 − 0.7 should.
#[cfg(feature = "wasm")]
const TIE: f64 = 1e-9;

/// What a packing leaves of Q, cut into rectangles. There are none exactly when Q is covered.
pub(crate) fn gaps(packing: &[AnchoredRect], bounds: Bounds) -> Vec<Rect> {
    let mut gaps = vec![bounds.rect()];
    for AnchoredRect { rect: cut, .. } in packing {
        let hit: Vec<Rect> = gaps.extract_if(.., |gap| gap.overlaps(cut)).collect();
        for gap in hit {
            let (whole, level) = ([gap.x0, gap.x1], [gap.y0.max(cut.y0), gap.y1.min(cut.y1)]);
            let around = [
                Rect::new(whole, [gap.y0, cut.y0]),
                Rect::new(whole, [cut.y1, gap.y1]),
                Rect::new([gap.x0, cut.x0], level),
                Rect::new([cut.x1, gap.x1], level),
            ];
            gaps.extend(around.into_iter().filter(Rect::has_interior));
        }
    }
    gaps
}

pub(crate) fn covered_area(packing: &[AnchoredRect]) -> f64 {
    packing.iter().fold(0.0, |sum, piece| sum + piece.rect.area())
}

/// The gaps' own areas keep their digits however small they are, where Q less the packing would not.
#[cfg(feature = "wasm")]
pub(crate) fn total_area(gaps: &[Rect]) -> f64 {
    gaps.iter().fold(0.0, |sum, gap| sum + gap.area())
}

/// How a student's packing compares with the best.
#[cfg(feature = "wasm")]
pub(crate) struct Score {
    covered_area: f64,
    coverage: f64,
    uncovered_area: f64,
    fully_covered: bool,
    solved: bool,
}

#[cfg(feature = "wasm")]
crate::wasm::js_object!(Score: covered_area, coverage, uncovered_area, fully_covered, solved);

#[cfg(feature = "wasm")]
impl Score {
    /// `min_uncovered_area` is an area that every packing leaves.
    pub fn of(packing: &[AnchoredRect], bounds: Bounds, min_uncovered_area: f64) -> Self {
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
