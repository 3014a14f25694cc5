//! Seeded legal packings, most of them far from the best.

use crate::common::{Points, fraction, instance, on_side};
use anchored_packing::{AnchoredRect, Anchoring, Bounds, Point, Rect, check};
use fastrand::Rng;

#[derive(Debug)]
pub struct Case {
    pub points: Points,
    pub bounds: Bounds,
    pub packing: Vec<AnchoredRect>,
}

impl Case {
    pub fn allows(&self, packing: &[AnchoredRect]) -> bool {
        check(&self.points, self.bounds, packing, Anchoring::AnyCorner).is_ok()
    }

    /// Adds the rectangle from an anchor to its opposite corner, if that is legal.
    fn try_to_add(&mut self, anchor: usize, opposite: [f64; 2]) {
        let rect = Rect::spanning(self.points[anchor].into(), Point::from(opposite));
        self.packing.push(AnchoredRect { rect, anchor });
        if !self.allows(&self.packing) {
            self.packing.pop();
        }
    }
}

/// Far corners lie on the grid always, sometimes or never.
pub fn random(seed: u64) -> Case {
    let (points, bounds) = instance(seed, 9);
    let mut rng = Rng::with_seed(!seed);
    let mut case = Case { points, bounds, packing: Vec::new() };
    let on_grid = [0.0, 0.7, 1.0][rng.usize(..3)];
    let size = [bounds.width(), bounds.height()];
    for _ in 0..8 * case.points.len() {
        let opposite = [0, 1].map(|axis| {
            if rng.f64() < on_grid {
                case.points[rng.usize(..case.points.len())][axis]
            } else {
                fraction(&mut rng, seed) * size[axis]
            }
        });
        case.try_to_add(rng.usize(..case.points.len()), opposite);
    }
    case
}

/// No wall is loose, two cross at (c, e), and two end on each other at (b, d). Chance seldom gives such an L.
pub fn with_an_l(seed: u64) -> Case {
    let mut rng = Rng::with_seed(seed);
    let [a, b, c] = [0.0, 1.0, 2.0].map(|third| (third + rng.f64()) / 3.0);
    let [d, e] = [0.0, 1.0].map(|half| (half + rng.f64()) / 2.0);
    let diagonals = [
        [[b, 0.0], [0.0, d]],
        [[0.0, d], [a, 1.0]],
        [[a, 1.0], [c, e]],
        [[c, 0.0], [1.0, e]],
        [[1.0, e], [c, 1.0]],
    ];
    let (_, bounds) = instance(seed, 0);
    let (transpose, flips) = (rng.bool(), [rng.bool(), rng.bool()]);
    let place = |[x, y]: [f64; 2]| {
        let turned = if transpose { [y, x] } else { [x, y] };
        let [x, y] = [0, 1].map(|axis| if flips[axis] { 1.0 - turned[axis] } else { turned[axis] });
        [x * bounds.width(), y * bounds.height()]
    };

    let mut points: Points = diagonals.iter().map(|&[anchor, _]| place(anchor)).collect();
    for _ in 0..rng.usize(..4) {
        points.push(on_side(rng.usize(..4), rng.f64(), bounds));
    }
    let mut case = Case { points, bounds, packing: Vec::new() };
    for (anchor, [_, opposite]) in diagonals.into_iter().enumerate() {
        case.try_to_add(anchor, place(opposite));
    }
    rng.shuffle(&mut case.packing);
    case
}
