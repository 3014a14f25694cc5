//! The eight symmetries of a rectangle, and the points as seen through one.

use super::Summary;
use crate::{Bounds, Point, Rect, Side};

/// A rotation or reflection: exchange the axes or not, then negate each or not.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "wasm-full", derive(serde::Serialize, tsify::Tsify))]
#[cfg_attr(feature = "wasm-full", serde(rename_all = "camelCase"))]
pub(crate) struct Symmetry {
    transpose: bool,
    flip_x: bool,
    flip_y: bool,
}

impl Symmetry {
    pub fn all() -> [Self; 8] {
        std::array::from_fn(|i| Self {
            transpose: i & 4 != 0,
            flip_x: i & 1 != 0,
            flip_y: i & 2 != 0,
        })
    }

    fn flip(self, Point { x, y }: Point) -> Point {
        Point::new(if self.flip_x { -x } else { x }, if self.flip_y { -y } else { y })
    }

    fn exchange(self, point: Point) -> Point {
        if self.transpose { Point::new(point.y, point.x) } else { point }
    }

    /// Takes a point of the view back to Q.
    pub fn undo(self, point: Point) -> Point {
        let Point { x, y } = self.exchange(self.flip(point));
        // In Q nothing is negative, not even a zero.
        Point::new(x.abs(), y.abs())
    }

    pub fn undo_rect(self, rect: Rect) -> Rect {
        let corners = [(rect.x0, rect.y0), (rect.x1, rect.y1)].map(|c| self.undo(c.into()));
        Rect::spanning(corners[0], corners[1])
    }

    pub fn view(self, [mut x, mut y]: [Summary; 2], bounds: Bounds) -> View {
        if self.transpose {
            (x, y) = (y, x);
        }
        if self.flip_x {
            (x, y) = (x.mirrored(), y.swapped());
        }
        if self.flip_y {
            (x, y) = (x.swapped(), y.mirrored());
        }
        let far = self.flip(self.exchange(Point::new(bounds.width(), bounds.height())));
        View { symmetry: self, frame: Rect::spanning(Point::default(), far), axes: [x, y] }
    }
}

/// Q and its points after a symmetry. Reflection negates, where `width − x` would round, so the
/// frame may lie on either side of the origin.
pub(crate) struct View {
    pub symmetry: Symmetry,
    pub frame: Rect,
    axes: [Summary; 2],
}

impl View {
    fn point(&self, side: Side, at: f64) -> Point {
        match side {
            Side::Bottom => Point::new(at, self.frame.y0),
            Side::Top => Point::new(at, self.frame.y1),
            Side::Left => Point::new(self.frame.x0, at),
            Side::Right => Point::new(self.frame.x1, at),
        }
    }

    /// The leftmost or lowest point on the given parallel sides.
    pub fn first(&self, sides: &[Side]) -> Option<Point> {
        let firsts = sides.iter().map(|&side| (side, self.axes[side.axis()].first[side.end()]));
        let (side, at) = firsts.reduce(|best, next| if next.1 < best.1 { next } else { best })?;
        at.is_finite().then(|| self.point(side, at))
    }

    /// The closest pair with its earlier point on one of `from` and its later one on one of `to`.
    pub fn closest(&self, from: &[Side], to: &[Side]) -> Option<(Point, Point)> {
        let pair = |s: Side, t: Side| (s, t, self.axes[s.axis()].closest[s.end()][t.end()]);
        let (s, t, pair) = from
            .iter()
            .flat_map(|&s| to.iter().map(move |&t| pair(s, t)))
            .reduce(|best, next| if next.2.is_closer_than(best.2) { next } else { best })?;
        pair.exists().then(|| (self.point(s, pair.from), self.point(t, pair.to)))
    }
}
