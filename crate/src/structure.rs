//! A packing's anatomy: its walls, joined into the max-segments of G(S), and what it leaves.

use crate::{AnchoredRect, Bounds, Point, Rect};

/// A maximal straight chain of rectangle sides inside Q.
#[derive(Clone, Copy, Debug, PartialEq, serde::Serialize)]
pub(crate) struct MaxSegment {
    /// The end that anchors a rectangle, if either does.
    pub from: Point,
    pub to: Point,
    /// Whether `from` anchors a rectangle.
    pub introduced: bool,
    /// Whether both ends are on the boundary of Q.
    pub guillotine: bool,
}

/// `anchors` are the points that the packing uses.
pub(crate) fn max_segments(
    packing: &[AnchoredRect],
    anchors: &[Point],
    bounds: Bounds,
) -> Vec<MaxSegment> {
    // Each wall is a flat rectangle, so two that touch in line have a flat union.
    let mut walls: Vec<Rect> = Vec::new();
    for &AnchoredRect { rect: Rect { x0, y0, x1, y1 }, .. } in packing {
        let upright = [x0, x1].into_iter().filter(|&x| 0.0 < x && x < bounds.width());
        let level = [y0, y1].into_iter().filter(|&y| 0.0 < y && y < bounds.height());
        let sides = upright.map(|x| Rect::new([x, x], [y0, y1]));
        for mut wall in sides.chain(level.map(|y| Rect::new([x0, x1], [y, y]))) {
            walls.retain(|other| joined(wall, *other).map(|union| wall = union).is_none());
            walls.push(wall);
        }
    }
    let direct = |wall: Rect| {
        let ends = [Point::new(wall.x0, wall.y0), Point::new(wall.x1, wall.y1)];
        let start = ends.iter().position(|end| anchors.contains(end));
        MaxSegment {
            from: ends[start.unwrap_or(0)],
            to: ends[1 - start.unwrap_or(0)],
            introduced: start.is_some(),
            guillotine: ends.iter().all(|&end| bounds.is_on_boundary(end)),
        }
    };
    walls.into_iter().map(direct).collect()
}

fn joined(a: Rect, b: Rect) -> Option<Rect> {
    let touch = a.x0 <= b.x1 && b.x0 <= a.x1 && a.y0 <= b.y1 && b.y0 <= a.y1;
    let union = a.union(b);
    (touch && !union.has_interior()).then_some(union)
}

/// What a packing leaves of Q, cut into rectangles.
pub(crate) fn uncovered(packing: &[AnchoredRect], bounds: Bounds) -> Vec<Rect> {
    let mut free = vec![bounds.rect()];
    for AnchoredRect { rect: cut, .. } in packing {
        let mut rest = Vec::new();
        free.retain(|piece| {
            if !piece.overlaps(cut) {
                return true;
            }
            let (whole, level) =
                ([piece.x0, piece.x1], [piece.y0.max(cut.y0), piece.y1.min(cut.y1)]);
            let around = [
                Rect::new(whole, [piece.y0, cut.y0]),
                Rect::new(whole, [cut.y1, piece.y1]),
                Rect::new([piece.x0, cut.x0], level),
                Rect::new([cut.x1, piece.x1], level),
            ];
            rest.extend(around.into_iter().filter(Rect::has_interior));
            false
        });
        free.append(&mut rest);
    }
    free
}
