//! Shapes read by axis, 0 for x and 1 for y, so that each move is written once for both.

use crate::{Point, Rect, Wall};

impl Point {
    pub(super) fn along(self, axis: usize) -> f64 {
        [self.x, self.y][axis]
    }

    pub(crate) fn moved_to(self, axis: usize, at: f64) -> Self {
        if axis == 0 { Self { x: at, ..self } } else { Self { y: at, ..self } }
    }
}

impl Rect {
    pub(crate) fn span(self, axis: usize) -> [f64; 2] {
        [[self.x0, self.x1], [self.y0, self.y1]][axis]
    }

    pub(crate) fn with_span(self, axis: usize, span: [f64; 2]) -> Self {
        if axis == 0 { Self::new(span, self.span(1)) } else { Self::new(self.span(0), span) }
    }
}

impl Wall {
    /// The axis along which it has no extent: 0 if it is vertical.
    pub(crate) fn axis(self) -> usize {
        usize::from(self.from.x != self.to.x)
    }

    /// Its coordinate on that axis.
    pub(crate) fn at(self) -> f64 {
        self.from.along(self.axis())
    }

    /// Its extent along the other axis, ascending.
    pub(super) fn span(self) -> [f64; 2] {
        Rect::spanning(self.from, self.to).span(1 - self.axis())
    }

    /// Whether its span shares a point with the given one.
    pub(super) fn reaches(self, [low, high]: [f64; 2]) -> bool {
        let [start, end] = self.span();
        start <= high && low <= end
    }
}

/// The first of `stops` that is met on the way from `from` to `limit`, or else `limit`.
pub(super) fn first_stop(from: f64, limit: f64, stops: impl Iterator<Item = f64>) -> f64 {
    if from < limit {
        stops.filter(|&stop| stop > from).fold(limit, f64::min)
    } else {
        stops.filter(|&stop| stop < from).fold(limit, f64::max)
    }
}
