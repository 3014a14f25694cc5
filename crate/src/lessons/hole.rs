//! The box that the student tries as the hole, and the Tour's way of filling round it.
//!
//! The grid must have no full cover, so that each line has exactly one point.

use super::boxes::{ClashMark, arrow_across, crossing_lines, example_boxes, lines_along};
use crate::exact::compare_areas;
use crate::grid::Walls;
use crate::{AnchoredRect, Bounds, Grid, GridLine, Point, Rect, Rule};
use serde::{Deserialize, Serialize};
use tsify::Tsify;

/// What a slide needs its box to show.
#[derive(Clone, Copy, PartialEq, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub enum HoleNeed {
    Any,
    Good,
    NotGood,
    /// A good box with a corner at which both arrows arrive.
    Leftover,
    /// A good box with four inner sides.
    Pinwheel,
    /// A good box that has a point partway along a side.
    Blocking,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
#[tsify(missing_as_null)]
pub struct FilledHole {
    hole: Rect,
    good: bool,
    /// The shape, if the box is good and is not all of Q.
    rule: Option<Rule>,
    /// The sides that are not on the boundary of Q.
    sides: Vec<InnerSide>,
    corners: Vec<InnerCorner>,
    /// Each side's piece, with the corner pieces that its arrow passes on the way to that side.
    claims: Vec<AnchoredRect>,
    /// The claims, stretched over the corner pieces that are left. They overlap unless the box is good.
    rectangles: Vec<AnchoredRect>,
}

/// A side of the box. Its arrow begins at `start`, its point, and runs `from` one corner `to` the other.
#[derive(Clone, Copy, Serialize, Tsify)]
struct InnerSide {
    anchor: usize,
    start: Point,
    from: Point,
    to: Point,
    /// The part of Q behind this side.
    piece: Rect,
}

#[derive(Serialize, Tsify)]
struct InnerCorner {
    /// The clash at this corner's crossing. It lies in the box only if no arrow arrives.
    clash: ClashMark,
    /// How many of the two arrows arrive here.
    arrivals: usize,
    /// The part of Q diagonally behind this corner.
    piece: Rect,
}

pub(crate) struct HoleLesson {
    pub grid: Grid,
    pub bounds: Bounds,
}

impl HoleLesson {
    /// Fills round `given`, moved to the nearest lines. If another box meets the need better, or
    /// none is given, fills round an example instead.
    pub fn fill_for(&self, given: Option<Rect>, need: HoleNeed) -> FilledHole {
        let given = given.map(|rect| self.snap(rect));
        let rating = |walls| self.rating(walls, need);
        let walls = given.filter(|&walls| rating(walls) == IDEAL).unwrap_or_else(|| {
            let example = self.example(need);
            given.filter(|&walls| rating(walls) >= rating(example)).unwrap_or(example)
        });
        self.fill(walls)
    }

    fn snap(&self, rect: Rect) -> Walls {
        [0, 1].map(|axis| {
            let lines = lines_along(&self.grid, self.bounds, axis);
            let [low, high] = rect.span(axis).map(|at| {
                let distance = |index: &usize| (lines[*index] - at).abs();
                (0..lines.len()).min_by(|a, b| distance(a).total_cmp(&distance(b))).unwrap_or(0)
            });
            let low = low.min(lines.len() - 2);
            [low, high.max(low + 1)]
        })
    }

    fn rating(&self, walls: Walls, need: HoleNeed) -> u8 {
        let is_good = self.grid.obstruction_between(walls).is_none();
        match need {
            HoleNeed::Any => IDEAL,
            HoleNeed::NotGood if is_good => UNSUITABLE,
            HoleNeed::NotGood => IDEAL,
            _ if !is_good => UNSUITABLE,
            HoleNeed::Good => IDEAL,
            HoleNeed::Leftover if self.corners(walls).iter().any(|c| c.arrivals == 2) => IDEAL,
            HoleNeed::Pinwheel if self.sides(walls).len() == 4 => IDEAL,
            HoleNeed::Blocking if !crossing_lines(&self.grid, walls).0.is_empty() => IDEAL,
            HoleNeed::Leftover | HoleNeed::Pinwheel | HoleNeed::Blocking => ACCEPTABLE,
        }
    }

    /// A box that meets the need and is easy to see: one with several inner sides, and large.
    fn example(&self, need: HoleNeed) -> Walls {
        // The second rating makes slides with different needs agree on one box where they can.
        let rank = |walls| {
            let ratings = [need, HoleNeed::Leftover].map(|need| self.rating(walls, need));
            (ratings, self.sides(walls).len().min(3))
        };
        let boxes = example_boxes(&self.grid).into_iter().chain(self.pinwheel());
        let ranked = boxes.map(|walls| (rank(walls), self.grid.rect_between(walls), walls));
        let best = ranked.max_by(|a, b| a.0.cmp(&b.0).then_with(|| compare_areas(&a.1, &b.1)));
        best.expect("Q itself is a box").2
    }

    /// A good box with four inner sides, if there is one. Its sides may be far from Q's.
    fn pinwheel(&self) -> Option<Walls> {
        let neighbors = |axis: usize, first_end: usize| {
            let lines = [self.grid.vertical(), self.grid.horizontal()][axis];
            let ends = |pair: &[GridLine]| [pair[0].from.end(), pair[1].from.end()];
            let low = lines.windows(2).position(|pair| ends(pair) == [first_end, 1 - first_end])?;
            Some([low + 1, low + 2])
        };
        (0..2).find_map(|end| Some([neighbors(0, end)?, neighbors(1, 1 - end)?]))
    }

    /// The span from the box's low side (`end` 0) or high side (`end` 1) out to Q's boundary.
    fn span_behind(&self, hole: Rect, axis: usize, end: usize) -> [f64; 2] {
        let [low, high] = hole.span(axis);
        [[0.0, low], [high, self.bounds.extent(axis)]][end]
    }

    /// The inner sides with their axes, vertical sides first.
    fn sides(&self, walls: Walls) -> Vec<(usize, InnerSide)> {
        let hole = self.grid.rect_between(walls);
        let side = |(axis, end): (usize, usize)| {
            let line = self.grid.line(axis, walls[axis][end])?;
            let [from, to] = arrow_across(hole, line);
            let [start, _] = arrow_across(self.bounds.rect(), line);
            let piece = hole.with_span(axis, self.span_behind(hole, axis, end));
            Some((axis, InnerSide { anchor: line.anchor, start, from, to, piece }))
        };
        PAIRS.into_iter().filter_map(side).collect()
    }

    fn corners(&self, walls: Walls) -> Vec<InnerCorner> {
        let hole = self.grid.rect_between(walls);
        let corner = |(i, j): (usize, usize)| {
            let vertical = self.grid.line(0, walls[0][i])?;
            let horizontal = self.grid.line(1, walls[1][j])?;
            // An arrow arrives at the end that is farther from its point.
            let arrives = [vertical.from.end() != j, horizontal.from.end() != i];
            Some(InnerCorner {
                clash: ClashMark::new(
                    &self.grid,
                    self.grid.clash(walls[0][i], walls[1][j])?,
                    walls,
                ),
                arrivals: arrives.into_iter().map(usize::from).sum(),
                piece: Rect::new(self.span_behind(hole, 0, i), self.span_behind(hole, 1, j)),
            })
        };
        PAIRS.into_iter().filter_map(corner).collect()
    }

    fn fill(&self, walls: Walls) -> FilledHole {
        let hole = self.grid.rect_between(walls);
        let (sides, corners) = (self.sides(walls), self.corners(walls));
        let good = corners.iter().all(|corner| corner.arrivals > 0);
        let (mut claims, mut rectangles) = (Vec::new(), Vec::new());
        for &(axis, InnerSide { anchor, from, to, piece, .. }) in &sides {
            let passed = corners.iter().find(|corner| corner.clash.at == from);
            let claim = passed.map_or(piece, |corner| piece.union(corner.piece));
            // Either rectangle could take a piece that is left over. The vertical side's does.
            let leftover =
                corners.iter().find(|c| axis == 0 && c.clash.at == to && c.arrivals == 2);
            let rect = leftover.map_or(claim, |corner| claim.union(corner.piece));
            claims.push(AnchoredRect { rect: claim, anchor });
            rectangles.push(AnchoredRect { rect, anchor });
        }
        let rule = match (sides.len(), corners.len()) {
            (1, _) => Some(Rule::Edge),
            (2, 0) => Some(Rule::Slab),
            (2, _) => Some(Rule::Corner),
            (3, _) => Some(Rule::Notch),
            (4, _) => Some(Rule::Pinwheel),
            _ => None,
        };
        FilledHole {
            hole,
            good,
            rule: rule.filter(|_| good),
            sides: sides.into_iter().map(|(_, side)| side).collect(),
            corners,
            claims,
            rectangles,
        }
    }
}

/// How well a box meets a need.
const UNSUITABLE: u8 = 0;
const ACCEPTABLE: u8 = 1;
const IDEAL: u8 = 2;

const PAIRS: [(usize, usize); 4] = [(0, 0), (0, 1), (1, 0), (1, 1)];
