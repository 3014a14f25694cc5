//! Seeded instances and exact arithmetic for the tests.
#![allow(dead_code, reason = "each test file uses its own part")]

use anchored_packing::{Anchoring, Bounds, Rect, Solution, check};
use fastrand::Rng;
use num_rational::BigRational;

pub type Points = Vec<[f64; 2]>;

pub fn on_side(side: usize, fraction: f64, bounds: Bounds) -> [f64; 2] {
    let (w, h) = (bounds.width(), bounds.height());
    [[fraction * w, 0.0], [w, fraction * h], [fraction * w, h], [0.0, fraction * h]][side]
}

/// Tenths tie but for rounding, sixteenths tie truly, and tiny fractions underflow in products.
pub fn fraction(rng: &mut Rng, kind: u64) -> f64 {
    match kind % 5 {
        0 => f64::from(rng.u8(1..10)) / 10.0,
        1 => f64::from(rng.u8(0..=16)) / 16.0,
        2 => f64::from(rng.u8(1..100)) / 100.0,
        3 => rng.f64() * 0.5_f64.powi(rng.i32(0..1000)),
        _ => rng.f64(),
    }
}

pub fn instance(seed: u64, most_points: usize) -> (Points, Bounds) {
    let mut rng = Rng::with_seed(seed);
    let sides = [1.0, 1.0, 1.0, 16.0, 9.0, 0.3, 1e-9, 1e12, 1e-100, 1e100];
    let [w, h] = [(); 2].map(|()| sides[rng.usize(..sides.len())]);
    let bounds = if rng.bool() { Bounds::UNIT } else { Bounds::new(w, h).unwrap() };
    let count = rng.usize(0..=most_points);
    let point = |_| on_side(rng.usize(..4), fraction(&mut rng, seed), bounds);
    ((0..count).map(point).collect(), bounds)
}

pub fn exact_area(rect: Rect) -> BigRational {
    let [x0, y0, x1, y1] =
        [rect.x0, rect.y0, rect.x1, rect.y1].map(|v| BigRational::from_float(v).unwrap());
    (x1 - x0) * (y1 - y0)
}

pub fn exact_hole(solution: &Solution) -> BigRational {
    solution.hole.map(exact_area).unwrap_or_default()
}

/// The packing is legal, and with its hole it tiles Q exactly.
pub fn assert_tiles(points: &[[f64; 2]], bounds: Bounds, solution: &Solution) {
    let verdict = check(points, bounds, &solution.rectangles, Anchoring::AnyCorner);
    assert!(verdict.is_ok(), "{verdict:?} for {points:?}");
    let mut area = exact_hole(solution);
    for piece in &solution.rectangles {
        assert!(!solution.hole.is_some_and(|hole| hole.overlaps(&piece.rect)), "{points:?}");
        area += exact_area(piece.rect);
    }
    assert_eq!(area, exact_area(bounds.rect()), "{points:?}");
}
