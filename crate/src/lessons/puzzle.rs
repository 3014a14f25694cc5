//! Seeded puzzles. Links name a puzzle by its level and seed, so nothing here may ever change what
//! a seed gives.

use crate::{AnchoredRect, Bounds, Error, Point, Rect, Rule, solve};

/// Puzzles have whole coordinates in a square of this side, so their areas are exact.
const SIDE: u32 = 20;
/// Anything narrower is hard to hit with a finger.
const CLEARANCE: f64 = 2.0;

#[derive(serde::Serialize)]
pub(crate) struct Puzzle {
    side: u32,
    points: Vec<Point>,
}

/// Level 1 to 5 has one point more than its number, and that rule's shape as its answer. At level 5
/// greedy play falls short.
pub(crate) fn puzzle(level: usize, seed: u32) -> Result<Puzzle, Error> {
    let level = level.clamp(1, Rule::ALL.len());
    let (side, rule) = (f64::from(SIDE), Rule::ALL[level - 1]);
    let bounds = Bounds::new(side, side)?;
    // A generator of our own, since a library's may change its sequence. Knuth's MMIX constants.
    let mut state = u64::from(seed) << 8 | level as u64;
    let mut below = |limit: u32| {
        state = state.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        (state >> 33) as u32 % limit
    };
    loop {
        let point = |_| {
            let at = f64::from(3 + below(SIDE - 5));
            Point::from([(at, 0.0), (side, at), (at, side), (0.0, at)][below(4) as usize])
        };
        let points: Vec<Point> = (0..=level).map(point).collect();
        if !has_clear_lines(&points) {
            continue;
        }
        let best = solve(&points, bounds)?;
        if best.rule == Some(rule)
            && (rule != Rule::Pinwheel || greedy_area(&points, bounds) < best.covered_area)
        {
            return Ok(Puzzle { side: SIDE, points });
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
