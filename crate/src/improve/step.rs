//! What each step of the proof reports.

use super::{Room, Slide};
use crate::cover::{covered_area, gaps};
use crate::walls::walls;
use crate::{AnchoredRect, Bounds, Point, Rect, Rule, Solution, Wall};

/// The packing after one step of [`improve`](crate::improve).
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Step {
    /// What was done.
    pub kind: StepKind,
    /// A legal packing.
    pub rectangles: Vec<AnchoredRect>,
    /// The area covered. It is rounded, so it may dip in its last digits where the true area ties.
    pub covered_area: f64,
    /// The fraction of Q covered.
    pub coverage: f64,
    /// Before `Fill`, rectangles that tile what is uncovered.
    pub gaps: Vec<Rect>,
    /// From `Fill` on, all that is uncovered, if anything is.
    pub hole: Option<Rect>,
    /// From `Fill` on, the packing's shape, if it has any rectangles.
    pub rule: Option<Rule>,
    /// The packing's walls. In `Rooms` they include their extensions.
    pub walls: Vec<Wall>,
}

/// The steps of [`improve`](crate::improve), in their order. Slides and splits come any number of times.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum StepKind {
    /// The packing as given.
    Start,
    /// A loose wall has moved sideways (Lemma 4).
    Slide(Slide),
    /// No wall is loose, so k rectangles have k walls. With c crossings they make k + 1 + c rooms.
    #[non_exhaustive]
    Rooms {
        /// They tile Q, and each rectangle is one of them.
        rooms: Vec<Room>,
        /// Where two walls pass through each other.
        crossings: Vec<Point>,
        /// Where two walls ended on each other in an L, the piece by which one was run on.
        extensions: Vec<[Point; 2]>,
    },
    /// The largest empty good room has become the only hole (Lemma 8).
    Fill,
    /// A grid line has cut the hole, and its smaller good part is the new hole (Lemma 9).
    #[non_exhaustive]
    Split {
        /// The index of the line's point.
        cutter: usize,
        /// The left or lower part, then the other.
        parts: [Room; 2],
    },
    /// What [`solve`](crate::solve) returns.
    Best,
}

impl Step {
    pub(super) fn of_packing(
        kind: StepKind,
        rectangles: Vec<AnchoredRect>,
        points: &[Point],
        bounds: Bounds,
    ) -> Self {
        let covered_area = covered_area(&rectangles);
        Self {
            kind,
            covered_area,
            coverage: (covered_area / bounds.area()).min(1.0),
            gaps: gaps(&rectangles, bounds),
            hole: None,
            rule: None,
            walls: walls(points, bounds, &rectangles),
            rectangles,
        }
    }

    pub(super) fn of_solution(
        kind: StepKind,
        solution: Solution,
        points: &[Point],
        bounds: Bounds,
    ) -> Self {
        Self {
            kind,
            covered_area: solution.covered_area,
            coverage: solution.coverage,
            gaps: Vec::new(),
            hole: solution.hole,
            rule: solution.rule,
            walls: walls(points, bounds, &solution.rectangles),
            rectangles: solution.rectangles,
        }
    }
}
