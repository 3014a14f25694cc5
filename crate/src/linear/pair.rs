//! Two coordinates along an axis, compared exactly by the distance between them.

use crate::exact::difference;

/// Two coordinates, `from ≤ to`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Pair {
    pub from: f64,
    pub to: f64,
}

impl Pair {
    pub const NONE: Self = Self { from: f64::NEG_INFINITY, to: f64::INFINITY };

    pub fn exists(self) -> bool {
        self.length().is_finite()
    }

    #[inline]
    fn length(self) -> f64 {
        self.to - self.from
    }

    #[inline]
    pub fn is_closer_than(self, other: Self) -> bool {
        self.length() < other.length()
            || (self.length() == other.length()
                && difference(self.from, self.to).1 < difference(other.from, other.to).1)
    }

    /// Pairs are offered from low to high, so of equally close ones the lowest stays.
    #[inline]
    pub fn offer(&mut self, from: f64, to: f64) {
        let other = Self { from, to };
        if other.is_closer_than(*self) {
            *self = other;
        }
    }
}
