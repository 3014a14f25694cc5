//! The linear-time algorithm (Theorems 2 and 3): sides, then summaries, then rules.

mod pair;
mod rules;
mod scan;
mod sides;
mod summary;
mod symmetry;

pub use rules::Rule;
pub(crate) use {rules::Candidate, sides::Source, summary::Summary, symmetry::Symmetry};

use crate::side::Site;
use crate::{AnchoredRect, Bounds, Error, Point, Rect};
use sides::Sides;

/// A packing that covers all of Q but at most one rectangular hole.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "wasm", derive(serde::Serialize, tsify::Tsify))]
#[cfg_attr(feature = "wasm", serde(rename_all = "camelCase"), tsify(missing_as_null))]
#[non_exhaustive]
pub struct Solution {
    /// At most four rectangles. Of coinciding points, the first is named as the anchor.
    pub rectangles: Vec<AnchoredRect>,
    /// What is left uncovered: `None` exactly when Q is covered.
    pub hole: Option<Rect>,
    /// The area covered, rounded.
    pub covered_area: f64,
    /// The hole's area, rounded.
    pub hole_area: f64,
    /// The fraction of Q covered. It rounds to 1 when the hole is below about 1e-16 of Q.
    pub coverage: f64,
    /// The packing's shape: `None` when it has no rectangles.
    pub rule: Option<Rule>,
}

impl Solution {
    pub(crate) fn new(
        candidate: Option<&Candidate>,
        bounds: Bounds,
        indices_of: &dyn Fn(&[Site]) -> Vec<usize>,
    ) -> Self {
        let hole = candidate.map_or(bounds.rect(), |candidate| candidate.hole);
        let pieces = candidate.map_or(&[][..], |candidate| &candidate.pieces);
        let sites: Vec<Site> = pieces.iter().map(|&(point, _)| Site::of(point, bounds)).collect();
        let anchored = |(&(_, rect), anchor)| AnchoredRect { rect, anchor };
        let covered_area = bounds.area() - hole.area();
        Self {
            rectangles: pieces.iter().zip(indices_of(&sites)).map(anchored).collect(),
            hole: hole.has_interior().then_some(hole),
            covered_area,
            hole_area: hole.area(),
            coverage: covered_area / bounds.area(),
            rule: candidate.map(|candidate| candidate.rule),
        }
    }
}

/// Finds a packing of greatest area for points on the boundary of Q.
///
/// The hole is the least in exact arithmetic on the given doubles, and ties do not depend on the
/// points' order. Time is linear. Points in order round the boundary, from any start and in either
/// direction, are fastest, since they need no radix sort.
///
/// ```
/// use anchored_packing::{Bounds, Rect, Rule, solve};
///
/// let solution = solve(&[(2.0, 0.0), (3.0, 9.0)], Bounds::new(16.0, 9.0)?)?;
/// assert_eq!(solution.rule, Some(Rule::Slab));
/// assert_eq!(solution.hole, Some(Rect::new([2.0, 3.0], [0.0, 9.0])));
/// # Ok::<(), anchored_packing::Error>(())
/// ```
///
/// # Errors
/// For the first point that is not finite or not on the boundary, and for more than
/// [`MAX_POINTS`](crate::MAX_POINTS) points.
pub fn solve(points: &[impl Copy + Into<Point>], bounds: Bounds) -> Result<Solution, Error> {
    solve_source(points, bounds)
}

pub(crate) fn solve_source(source: impl Source, bounds: Bounds) -> Result<Solution, Error> {
    let mut sides = Sides::deal(source, bounds)?;
    let best = Candidate::best(sides.summarise(), bounds);
    Ok(Solution::new(best.as_ref(), bounds, &|sites| sides.indices_of(sites)))
}
