//! Why an input was refused.

use crate::{Bounds, Point};
use std::fmt;

/// Why an input was refused. `index` is always the position in the input of the point at fault.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
#[allow(missing_docs, reason = "the variants' docs cover their fields")]
pub enum Error {
    /// A side of Q lies outside [`Bounds::MIN_SIDE`] to [`Bounds::MAX_SIDE`].
    BadBox { width: f64, height: f64 },
    /// A coordinate is NaN or infinite.
    NotFinite { index: usize, point: Point },
    /// A point lies inside Q where the boundary was required.
    OffBoundary { index: usize, point: Point, bounds: Bounds },
    /// A point lies outside Q.
    Outside { index: usize, point: Point, bounds: Bounds },
    /// There are `count` points where at most `limit` are allowed.
    TooManyPoints { count: usize, limit: usize },
    /// An edit names a point that does not exist.
    NoSuchPoint { index: usize },
}

impl Error {
    /// The name that JavaScript sees as `error.code`.
    pub fn code(&self) -> &'static str {
        match self {
            Self::BadBox { .. } => "bad-box",
            Self::NotFinite { .. } => "not-finite",
            Self::OffBoundary { .. } => "off-boundary",
            Self::Outside { .. } => "outside",
            Self::TooManyPoints { .. } => "too-many-points",
            Self::NoSuchPoint { .. } => "bad-input",
        }
    }

    /// The index of the point at fault, if one is.
    pub fn index(&self) -> Option<usize> {
        match *self {
            Self::NotFinite { index, .. }
            | Self::NoSuchPoint { index }
            | Self::OffBoundary { index, .. }
            | Self::Outside { index, .. } => Some(index),
            Self::BadBox { .. } | Self::TooManyPoints { .. } => None,
        }
    }

    pub(crate) fn check_count(count: usize, limit: usize) -> Result<(), Self> {
        if count > limit { Err(Self::TooManyPoints { count, limit }) } else { Ok(()) }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let name = |f: &mut fmt::Formatter<'_>, index: usize, point: Point| {
            write!(f, "The point at index {index}, ({}, {}), ", Number(point.x), Number(point.y))
        };
        match *self {
            Self::BadBox { width, height } => write!(
                f,
                "The box is {} by {}. Give a width and a height from {} to {}.",
                Number(width),
                Number(height),
                Number(Bounds::MIN_SIDE),
                Number(Bounds::MAX_SIDE)
            ),
            Self::NotFinite { index, point } => {
                name(f, index, point)?;
                f.write_str("is not finite. Give it two finite coordinates.")
            }
            Self::OffBoundary { index, point, bounds } => {
                name(f, index, point)?;
                let (width, height) = (Number(bounds.width()), Number(bounds.height()));
                write!(
                    f,
                    "is not on the boundary. Make its x 0 or {width}, or its y 0 or {height}."
                )
            }
            Self::Outside { index, point, bounds } => {
                name(f, index, point)?;
                let (width, height) = (Number(bounds.width()), Number(bounds.height()));
                write!(f, "is outside the {width} by {height} box. Move it, or enlarge the box.")
            }
            Self::NoSuchPoint { index } => write!(f, "There is no point at index {index}."),
            Self::TooManyPoints { count, limit } => {
                write!(f, "There are {count} points. Give at most {limit}.")
            }
        }
    }
}

impl std::error::Error for Error {}

/// A double as a message shows it.
struct Number(f64);

impl fmt::Display for Number {
    // A message for JavaScript spells numbers as JavaScript does: `Infinity`, not `inf`.
    #[cfg(all(feature = "wasm", target_arch = "wasm32"))]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&String::from(
            js_sys::Number::from(self.0).to_string_with_radix(10).or(Err(fmt::Error))?,
        ))
    }

    #[cfg(not(all(feature = "wasm", target_arch = "wasm32")))]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        // Debug switches to an exponent where Display would print a hundred zeros.
        f.write_str(format!("{:?}", self.0).trim_end_matches(".0"))
    }
}
