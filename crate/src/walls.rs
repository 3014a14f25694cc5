//! The walls of a packing, which the paper calls the max-segments of G(S).

use crate::{AnchoredRect, Bounds, Point, Rect};

/// A longest straight run of rectangle sides inside Q.
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "wasm", derive(serde::Serialize, tsify::Tsify))]
#[non_exhaustive]
pub struct Wall {
    /// The end that anchors a rectangle, if either does.
    pub from: Point,
    /// The other end.
    pub to: Point,
    /// Whether neither end anchors a rectangle.
    pub loose: bool,
    /// Whether both ends are on the boundary of Q.
    pub across: bool,
}

pub(crate) fn walls(points: &[Point], bounds: Bounds, packing: &[AnchoredRect]) -> Vec<Wall> {
    // Each run is a flat rectangle, so two that touch in line have a flat union.
    let mut runs: Vec<Rect> = Vec::new();
    for &AnchoredRect { rect: Rect { x0, y0, x1, y1 }, .. } in packing {
        let upright = [x0, x1].into_iter().filter(|&x| 0.0 < x && x < bounds.width());
        let level = [y0, y1].into_iter().filter(|&y| 0.0 < y && y < bounds.height());
        let sides = upright.map(|x| Rect::new([x, x], [y0, y1]));
        for side in sides.chain(level.map(|y| Rect::new([x0, x1], [y, y]))) {
            let touching = runs.extract_if(.., |run| continues(side, *run));
            let run = touching.fold(side, Rect::union);
            runs.push(run);
        }
    }
    let is_anchor = |end: &Point| packing.iter().any(|piece| points[piece.anchor] == *end);
    let direct = |run: Rect| {
        let ends = [Point::new(run.x0, run.y0), Point::new(run.x1, run.y1)];
        let start = ends.iter().position(is_anchor);
        Wall {
            from: ends[start.unwrap_or(0)],
            to: ends[1 - start.unwrap_or(0)],
            loose: start.is_none(),
            across: ends.iter().all(|&end| bounds.is_on_boundary(end)),
        }
    };
    runs.into_iter().map(direct).collect()
}

fn continues(a: Rect, b: Rect) -> bool {
    let touch = a.x0 <= b.x1 && b.x0 <= a.x1 && a.y0 <= b.y1 && b.y0 <= a.y1;
    touch && !a.union(b).has_interior()
}
