//! Improves any packing to the optimum: slide, count the rooms, fill, split, compare.

mod axes;
mod rooms;
mod slide;
mod split;
mod step;

pub use rooms::Room;
pub use slide::Slide;
pub use step::{Step, StepKind};

use crate::{AnchoredRect, Anchoring, Bounds, Error, Grid, Point, Rect, Violation, check, solve};
use rooms::FloorPlan;

/// Each step holds a whole packing, so the output grows with the square of this.
const MAX_POINTS: usize = 200;

/// Turns any legal packing of up to 200 boundary points into the optimum, by steps that lose no area.
///
/// The steps come in the order of [`StepKind`]. With a point on a corner, or two that face each
/// other, there are only `Start` and `Best`. Every decision is exact on the given doubles.
///
/// ```
/// use anchored_packing::{AnchoredRect, Bounds, Rect, StepKind, improve};
///
/// let timid = AnchoredRect { rect: Rect::new([0.25, 1.0], [0.0, 0.5]), anchor: 0 };
/// let steps = improve(&[(0.25, 0.0), (0.0, 0.5)], Bounds::UNIT, &[timid])?;
///
/// // Nothing holds the rectangle's top side, so it slides up to the edge.
/// assert!(matches!(&steps[1].kind, StepKind::Slide(slide) if slide.to == 1.0));
/// let areas: Vec<f64> = steps.iter().map(|step| step.covered_area).collect();
/// assert_eq!(areas, [0.375, 0.75, 0.75, 0.75, 0.875, 0.875]);
/// # Ok::<(), anchored_packing::Violation>(())
/// ```
///
/// # Errors
/// [`Violation::BadPoints`] for more than 200 points or any that [`solve`] refuses. Otherwise as
/// for [`check`].
pub fn improve(
    points: &[impl Copy + Into<Point>],
    bounds: Bounds,
    packing: &[AnchoredRect],
) -> Result<Vec<Step>, Violation> {
    Error::check_count(points.len(), MAX_POINTS).map_err(Violation::BadPoints)?;
    let best = solve(points, bounds).map_err(Violation::BadPoints)?;
    let grid = Grid::new(points, bounds).map_err(Violation::BadPoints)?;
    let points = bounds.admit_all(points).map_err(Violation::BadPoints)?;
    check(&points, bounds, packing, Anchoring::AnyCorner)?;

    let mut proof = Proof { points, bounds, grid, steps: Vec::new() };
    let start = Step::of_packing(StepKind::Start, packing.to_vec(), &proof.points, bounds);
    proof.steps.push(start);
    if proof.grid.full_cover().is_none() {
        proof.slide_loose_walls();
        let room = proof.count_rooms();
        proof.leave_only(room, StepKind::Fill);
        proof.split_to_a_cell(room);
    }
    proof.steps.push(Step::of_solution(StepKind::Best, best, &proof.points, bounds));
    Ok(proof.steps)
}

struct Proof {
    points: Vec<Point>,
    bounds: Bounds,
    grid: Grid,
    steps: Vec<Step>,
}

impl Proof {
    fn latest(&self) -> &Step {
        self.steps.last().expect("the start is a step")
    }

    /// This ends, because each slide removes a rectangle or, failing that, a wall.
    fn slide_loose_walls(&mut self) {
        while let Some((slide, packing)) = slide::next(self.latest(), &self.points, self.bounds) {
            let kind = StepKind::Slide(slide);
            self.steps.push(Step::of_packing(kind, packing, &self.points, self.bounds));
        }
    }

    /// Returns the largest room that is good and empty.
    fn count_rooms(&mut self) -> Rect {
        let settled = self.latest().clone();
        let plan = FloorPlan::new(settled.walls, self.bounds);
        let rooms = plan.rooms(&self.grid, &settled.rectangles);
        let vacant = rooms::largest_vacant(&rooms).expect("good rooms outnumber the rectangles");
        let crossings = plan.crossings();
        let kind = StepKind::Rooms { rooms, crossings, extensions: plan.extensions };
        self.steps.push(Step { kind, walls: plan.walls, ..settled });
        vacant
    }

    fn split_to_a_cell(&mut self, mut hole: Rect) {
        while let Some(cut) = split::next(hole, &self.grid) {
            hole = cut.kept();
            self.leave_only(hole, StepKind::Split { cutter: cut.line.anchor, parts: cut.parts });
        }
    }

    fn leave_only(&mut self, hole: Rect, kind: StepKind) {
        let packing = self.grid.packing_around(self.grid.walls_of(hole));
        let packing = packing.expect("a good room can be the only hole");
        self.steps.push(Step::of_solution(kind, packing, &self.points, self.bounds));
    }
}
