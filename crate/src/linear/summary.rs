//! All that the rules need to know about the points along one axis.

use super::pair::Pair;
use super::scan::{closest_across, closest_within};

/// The extremes and closest pairs on two opposite sides, each array indexed by [`Side::end`].
/// An empty side has infinite extremes.
///
/// [`Side::end`]: crate::Side::end
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Summary {
    pub first: [f64; 2],
    pub last: [f64; 2],
    /// `closest[s][t]` starts on side `s` and ends on side `t`. Coinciding points are no pair, and
    /// facing points are a pair from side 0 to side 1.
    pub closest: [[Pair; 2]; 2],
}

impl Summary {
    pub const EMPTY: Self = Self {
        first: [f64::INFINITY; 2],
        last: [f64::NEG_INFINITY; 2],
        closest: [[Pair::NONE; 2]; 2],
    };

    /// Summarises two ascending lists.
    pub fn of_sorted(sides: [&[f64]; 2]) -> Self {
        let mut summary = Self::EMPTY;
        for (end, side) in sides.into_iter().enumerate() {
            if let (Some(&first), Some(&last)) = (side.first(), side.last()) {
                summary.first[end] = first;
                summary.last[end] = last;
                summary.closest[end][end] = closest_within(side);
            }
        }
        [summary.closest[0][1], summary.closest[1][0]] = closest_across(sides);
        summary
    }

    /// Adds a point that comes after all those so far.
    pub fn push(&mut self, end: usize, at: f64) {
        self.bridge(end, at);
        self.first[end] = self.first[end].min(at);
        self.last[end] = at;
    }

    /// Adds a summary whose points all come after those so far.
    pub fn append(&mut self, later: &Self) {
        for end in 0..2 {
            self.bridge(end, later.first[end]);
        }
        for end in 0..2 {
            for (pair, other) in self.closest[end].iter_mut().zip(later.closest[end]) {
                pair.offer(other.from, other.to);
            }
            self.first[end] = self.first[end].min(later.first[end]);
            self.last[end] = self.last[end].max(later.last[end]);
        }
    }

    /// Offers the pairs that end at a later point.
    fn bridge(&mut self, end: usize, at: f64) {
        if self.last[end] != at {
            self.closest[end][end].offer(self.last[end], at);
        }
        self.closest[1 - end][end].offer(self.last[1 - end], at);
    }

    /// The same points with their coordinates negated, which is exact.
    pub fn mirrored(self) -> Self {
        let pair = |s: usize, t: usize| {
            let Pair { from, to } = self.closest[t][s];
            Pair { from: -to, to: -from }
        };
        Self {
            first: self.last.map(|at| -at),
            last: self.first.map(|at| -at),
            closest: [[pair(0, 0), pair(0, 1)], [pair(1, 0), pair(1, 1)]],
        }
    }

    /// The same points with the two sides exchanged.
    pub fn swapped(self) -> Self {
        fn swap<T>([a, b]: [T; 2]) -> [T; 2] {
            [b, a]
        }
        Self {
            first: swap(self.first),
            last: swap(self.last),
            closest: swap(self.closest.map(swap)),
        }
    }
}
