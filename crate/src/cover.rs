//! What a packing covers, and what it leaves.

use crate::{AnchoredRect, Bounds, Rect};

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
