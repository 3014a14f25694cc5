//! Optimal packings of rectangles anchored at points.

mod bounds;
mod check;
mod error;
mod shapes;

pub use bounds::Bounds;
pub use check::{Violation, check};
pub use error::Error;
pub use shapes::{AnchoredRect, Anchoring, Point, Rect};

/// The most points that any function accepts.
pub const MAX_POINTS: usize = 10_000_000;
