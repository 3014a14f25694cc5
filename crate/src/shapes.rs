//! Points and axis-aligned rectangles. The y axis points up.

/// A point of the plane.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Point {
    /// The distance from Q's left side.
    pub x: f64,
    /// The distance from Q's bottom side.
    pub y: f64,
}

impl Point {
    /// The point (x, y).
    pub const fn new(x: f64, y: f64) -> Self {
        Self { x, y }
    }
}

impl From<[f64; 2]> for Point {
    fn from([x, y]: [f64; 2]) -> Self {
        Self { x, y }
    }
}

impl From<(f64, f64)> for Point {
    fn from((x, y): (f64, f64)) -> Self {
        Self { x, y }
    }
}

/// The rectangle [x0, x1] × [y0, y1].
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "wasm", derive(serde::Serialize, tsify::Tsify))]
pub struct Rect {
    /// The left side.
    pub x0: f64,
    /// The bottom side.
    pub y0: f64,
    /// The right side.
    pub x1: f64,
    /// The top side.
    pub y1: f64,
}

impl Rect {
    /// The rectangle [x0, x1] × [y0, y1].
    pub const fn new([x0, x1]: [f64; 2], [y0, y1]: [f64; 2]) -> Self {
        Self { x0, y0, x1, y1 }
    }

    /// The rectangle with these two opposite corners.
    pub fn spanning(a: Point, b: Point) -> Self {
        Self::new([a.x.min(b.x), a.x.max(b.x)], [a.y.min(b.y), a.y.max(b.y)])
    }

    /// The least rectangle that holds both.
    pub fn union(self, other: Self) -> Self {
        let xs = [self.x0.min(other.x0), self.x1.max(other.x1)];
        Self::new(xs, [self.y0.min(other.y0), self.y1.max(other.y1)])
    }

    /// The area, rounded.
    pub fn area(&self) -> f64 {
        (self.x1 - self.x0) * (self.y1 - self.y0)
    }

    /// Whether it has an interior. Unlike `area() > 0.0`, this cannot underflow.
    pub fn has_interior(&self) -> bool {
        self.x0 < self.x1 && self.y0 < self.y1
    }

    /// Whether the interiors meet. Sharing an edge is no overlap.
    pub fn overlaps(&self, other: &Rect) -> bool {
        self.x0 < other.x1 && other.x0 < self.x1 && self.y0 < other.y1 && other.y0 < self.y1
    }

    /// The corner that is diagonally opposite the given corner.
    #[cfg(feature = "wasm")]
    pub(crate) fn opposite_corner(&self, Point { x, y }: Point) -> Point {
        Point::new(
            if x == self.x0 { self.x1 } else { self.x0 },
            if y == self.y0 { self.y1 } else { self.y0 },
        )
    }

    /// Whether the point lies strictly inside.
    pub fn surrounds(&self, point: Point) -> bool {
        self.x0 < point.x && point.x < self.x1 && self.y0 < point.y && point.y < self.y1
    }
}

/// A rectangle of a packing, with the point that anchors it.
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "wasm", derive(serde::Serialize, tsify::Tsify))]
pub struct AnchoredRect {
    /// The rectangle.
    #[cfg_attr(feature = "wasm", serde(flatten))]
    pub rect: Rect,
    /// The anchor's index in the input.
    pub anchor: usize,
}

/// Which corner of its rectangle an anchor may be.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Anchoring {
    /// Any of the four.
    #[default]
    AnyCorner,
    /// Only the lower left one, as in Freedman's problem.
    LowerLeft,
}
