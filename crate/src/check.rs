//! The definition of a legal packing. It shares no reasoning with the solvers.

use crate::{AnchoredRect, Anchoring, Bounds, Error, Point, Rect};
use std::fmt;

/// Why a packing is illegal. `rectangle` and `other` index the packing; `point` indexes the points.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
#[allow(missing_docs, reason = "the variants' docs cover their fields")]
pub enum Violation {
    /// The points themselves are invalid.
    BadPoints(Error),
    /// The rectangle has no interior.
    Flat { rectangle: usize },
    /// The rectangle reaches outside Q.
    LeavesBox { rectangle: usize },
    /// Its anchor is not one of the points.
    NoSuchAnchor { rectangle: usize },
    /// Its anchor is not at an allowed corner.
    NotAnchored { rectangle: usize },
    /// Its anchor, or a point that coincides with it, already anchors `other`.
    AnchorReused { rectangle: usize, other: usize },
    /// Its interior meets that of `other`.
    Overlap { rectangle: usize, other: usize },
    /// It has `point` strictly inside.
    NotEmpty { rectangle: usize, point: usize },
}

/// Checks a packing against the problem's definition, and returns the area that it covers.
///
/// ```
/// use anchored_packing::{AnchoredRect, Anchoring, Bounds, Rect, Violation, check};
///
/// let everything = AnchoredRect { rect: Rect::new([0.0, 1.0], [0.0, 1.0]), anchor: 0 };
/// let verdict = check(&[(0.5, 0.0)], Bounds::UNIT, &[everything], Anchoring::AnyCorner);
/// assert_eq!(verdict, Err(Violation::NotAnchored { rectangle: 0 }));
/// ```
///
/// # Errors
/// The first [`Violation`], in the order of the rectangles.
pub fn check(
    points: &[impl Copy + Into<Point>],
    bounds: Bounds,
    packing: &[AnchoredRect],
    anchoring: Anchoring,
) -> Result<f64, Violation> {
    let points = bounds.admit_all(points).map_err(Violation::BadPoints)?;
    let mut covered = 0.0;
    for (rectangle, &AnchoredRect { rect, anchor }) in packing.iter().enumerate() {
        let earlier = &packing[..rectangle];
        if !rect.has_interior() {
            return Err(Violation::Flat { rectangle });
        }
        if rect.x0 < 0.0 || rect.y0 < 0.0 || rect.x1 > bounds.width() || rect.y1 > bounds.height() {
            return Err(Violation::LeavesBox { rectangle });
        }
        let &anchor = points.get(anchor).ok_or(Violation::NoSuchAnchor { rectangle })?;
        if !is_anchored(rect, anchor, anchoring) {
            return Err(Violation::NotAnchored { rectangle });
        }
        if let Some(other) = earlier.iter().position(|other| points[other.anchor] == anchor) {
            return Err(Violation::AnchorReused { rectangle, other });
        }
        if let Some(other) = earlier.iter().position(|other| other.rect.overlaps(&rect)) {
            return Err(Violation::Overlap { rectangle, other });
        }
        if let Some(point) = points.iter().position(|&point| rect.surrounds(point)) {
            return Err(Violation::NotEmpty { rectangle, point });
        }
        covered += rect.area();
    }
    Ok(covered)
}

fn is_anchored(rect: Rect, Point { x, y }: Point, anchoring: Anchoring) -> bool {
    match anchoring {
        Anchoring::AnyCorner => (x == rect.x0 || x == rect.x1) && (y == rect.y0 || y == rect.y1),
        Anchoring::LowerLeft => x == rect.x0 && y == rect.y0,
    }
}

impl fmt::Display for Violation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::BadPoints(error) => error.fmt(f),
            Self::Flat { rectangle } => write!(f, "Rectangle {rectangle} has no area."),
            Self::LeavesBox { rectangle } => write!(f, "Rectangle {rectangle} leaves the box."),
            Self::NoSuchAnchor { rectangle } => {
                write!(f, "The anchor of rectangle {rectangle} is not one of the points.")
            }
            Self::NotAnchored { rectangle } => {
                write!(f, "Rectangle {rectangle} does not have its anchor at an allowed corner.")
            }
            Self::AnchorReused { rectangle, other } => {
                write!(f, "Rectangles {other} and {rectangle} have the same anchor.")
            }
            Self::Overlap { rectangle, other } => {
                write!(f, "Rectangles {other} and {rectangle} overlap.")
            }
            Self::NotEmpty { rectangle, point } => {
                write!(f, "Rectangle {rectangle} has point {point} inside it.")
            }
        }
    }
}

impl std::error::Error for Violation {}
