//! Points anywhere in Q: the linear algorithm where it applies, and otherwise the search.

use crate::{Anchoring, Bounds, Error, GeneralSolution, Point, Search};

#[cfg(any(feature = "wasm-full", not(feature = "wasm")))]
use crate::solve;

/// The element links `LiveSolver`, which gives the same answer. Linking `crate::solve` as well would
/// take the element past its size limit.
#[cfg(all(feature = "wasm", not(feature = "wasm-full")))]
fn solve(points: &[impl Copy + Into<Point>], bounds: Bounds) -> Result<crate::Solution, Error> {
    Ok(crate::LiveSolver::new(points, bounds)?.solution())
}

pub(crate) enum Progress {
    Solved(GeneralSolution),
    Searching(Box<Search>),
}

impl Progress {
    pub fn start(
        points: &[impl Copy + Into<Point>],
        bounds: Bounds,
        anchoring: Anchoring,
    ) -> Result<Self, Error> {
        match (anchoring == Anchoring::AnyCorner).then(|| solve(points, bounds)) {
            Some(Ok(solution)) => Ok(Self::Solved(GeneralSolution {
                rectangles: solution.rectangles,
                covered_area: solution.covered_area,
                coverage: solution.coverage,
                upper_bound: solution.covered_area,
                optimal: true,
            })),
            None | Some(Err(Error::OffBoundary { .. })) => {
                Ok(Self::Searching(Box::new(Search::new(points, bounds, anchoring)?)))
            }
            Some(Err(error)) => Err(error),
        }
    }

    /// Returns whether the best packing is proved optimal.
    pub fn advance(&mut self, mut time_is_up: impl FnMut() -> bool) -> bool {
        let Self::Searching(search) = self else { return true };
        while !time_is_up() {
            if search.advance() {
                return true;
            }
        }
        false
    }

    pub fn best(&self) -> GeneralSolution {
        match self {
            Self::Solved(solution) => solution.clone(),
            Self::Searching(search) => search.best(),
        }
    }
}

/// The best packing that can be found for points anywhere in Q before `time_is_up` returns true.
///
/// Points that are all on the boundary, with any corner allowed, go to [`solve`](crate::solve) and
/// have its limits. Others go to a [`Search`].
///
/// ```
/// use anchored_packing::{Anchoring, Bounds, solve_general};
/// use std::time::{Duration, Instant};
///
/// let deadline = Instant::now() + Duration::from_secs(60);
/// let points = [(0.0, 0.0), (0.5, 0.5)];
/// let best =
///     solve_general(&points, Bounds::UNIT, Anchoring::LowerLeft, || Instant::now() > deadline)?;
/// assert_eq!((best.coverage, best.optimal), (0.75, true));
/// # Ok::<(), anchored_packing::Error>(())
/// ```
///
/// # Errors
/// For a point that is not finite or is outside Q, and for too many points.
pub fn solve_general(
    points: &[impl Copy + Into<Point>],
    bounds: Bounds,
    anchoring: Anchoring,
    time_is_up: impl FnMut() -> bool,
) -> Result<GeneralSolution, Error> {
    let mut progress = Progress::start(points, bounds, anchoring)?;
    progress.advance(time_is_up);
    Ok(progress.best())
}
