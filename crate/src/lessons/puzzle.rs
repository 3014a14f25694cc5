//! Seeded puzzles. Links name a puzzle by its level and seed, so nothing here may ever change what
//! a seed gives.

use super::rng::Rng;
use crate::linear::Candidate;
use crate::{AnchoredRect, Bounds, Error, LiveSolver, Point, Rect, Rule, solve};
use serde::Serialize;
use tsify::Tsify;

/// Puzzles have whole coordinates in a square of this side, so their areas are exact.
const SIDE: u32 = 20;
/// Anything narrower is hard to hit with a finger.
const CLEARANCE: f64 = 2.0;

#[derive(Serialize, Tsify)]
pub struct Puzzle {
    side: u32,
    points: Vec<Point>,
}

impl Rng {
    /// One place along each side: bottom, right, top and left.
    fn places(&mut self) -> [Point; 4] {
        let (at, side) = (f64::from(3 + self.below(SIDE - 5)), f64::from(SIDE));
        [(at, 0.0), (side, at), (at, side), (0.0, at)].map(Point::from)
    }
}

pub(crate) fn puzzle(level: usize, seed: u32) -> Result<Puzzle, Error> {
    let level = level.clamp(1, Rule::ALL.len() + 1);
    let bounds = Bounds::new(f64::from(SIDE), f64::from(SIDE))?;
    let rng = Rng(u64::from(seed) << 8 | level as u64);
    let points = match Rule::ALL.get(level - 1) {
        Some(&rule) => of_shape(rule, level + 1, bounds, rng)?,
        None => close_race(bounds, rng)?,
    };
    Ok(Puzzle { side: SIDE, points })
}

/// Levels 1 to 5 each have one shape as their answer. Greedy play misses the pinwheel.
fn of_shape(rule: Rule, count: usize, bounds: Bounds, mut rng: Rng) -> Result<Vec<Point>, Error> {
    loop {
        let points: Vec<_> = (0..count).map(|_| rng.places()[rng.below(4) as usize]).collect();
        if !has_clear_lines(&points) {
            continue;
        }
        let best = solve(&points, bounds)?;
        if best.rule == Some(rule)
            && (rule != Rule::Pinwheel || greedy_area(&points, bounds) < best.covered_area)
        {
            return Ok(points);
        }
    }
}

/// Level 6 uses every side, and draws its winner independently of how many points each side has.
/// An edge or a slab cannot win then: a point on a side that its strip runs along shortens the hole.
fn close_race(bounds: Bounds, mut rng: Rng) -> Result<Vec<Point>, Error> {
    let mut shapes = [Rule::Corner, Rule::Notch, Rule::Pinwheel];
    // One random number decides both, since successive numbers are correlated across seeds.
    let draw = rng.below(12);
    shapes.swap(0, draw as usize / 4);
    let sides = [0, 1, 2, 3, draw & 2, 1 + 2 * (draw & 1)];
    loop {
        let points = sides.map(|side| rng.places()[side as usize]);
        if !has_clear_lines(&points) {
            continue;
        }
        let live = LiveSolver::new(&points, bounds)?;
        let [winner, one, other] = shapes.map(|rule| {
            let candidates = Candidate::all(live.summaries(), bounds).flatten();
            let holes = candidates.filter(|c| c.rule == rule).map(|c| c.hole.area());
            holes.fold(f64::INFINITY, f64::min)
        });
        let (second, third) = (one.min(other), one.max(other));
        if winner < second && second <= 1.25 * winner && third <= 2.0 * winner {
            return Ok(points.into());
        }
    }
}

fn has_clear_lines(points: &[Point]) -> bool {
    let apart = |a: f64, b: f64| a % f64::from(SIDE) == 0.0 || (a - b).abs() >= CLEARANCE;
    let clear = |i: usize, p: Point| points[..i].iter().all(|q| apart(p.x, q.x) && apart(p.y, q.y));
    points.iter().enumerate().all(|(i, &point)| clear(i, point))
}

/// The most that taking the largest rectangle that still fits can cover, however ties are broken.
fn greedy_area(points: &[Point], bounds: Bounds) -> f64 {
    let xs = || points.iter().map(|p| p.x).chain([0.0, bounds.width()]);
    let ys = || points.iter().map(|p| p.y).chain([0.0, bounds.height()]);
    let mut options = Vec::new();
    for (anchor, &point) in points.iter().enumerate() {
        let corners = xs().flat_map(|x| ys().map(move |y| Point::new(x, y)));
        let rects = corners.map(|corner| Rect::spanning(point, corner)).filter(Rect::has_interior);
        options.extend(rects.map(|rect| AnchoredRect { rect, anchor }));
    }
    greedy_among(&options)
}

fn greedy_among(options: &[AnchoredRect]) -> f64 {
    let largest = options.iter().map(|option| option.rect.area()).fold(0.0, f64::max);
    let after = |taken: &AnchoredRect| {
        let fits = |o: &&AnchoredRect| o.anchor != taken.anchor && !o.rect.overlaps(&taken.rect);
        largest + greedy_among(&options.iter().filter(fits).copied().collect::<Vec<_>>())
    };
    options.iter().filter(|option| option.rect.area() == largest).map(after).fold(0.0, f64::max)
}
