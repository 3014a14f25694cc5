//! A legal packing that covers little, for the proof to improve.

use super::rng::Rng;
use crate::{AnchoredRect, Anchoring, Bounds, Point, Rect, check};

const RECTANGLES: usize = 4;
const TRIES: usize = 200;
/// Far corners lie on a lattice with this many steps along each side of Q.
const STEPS: u32 = 50;
/// A rectangle is at least this fraction of Q's width and height, so that it is easy to see.
const MIN_SIDE: f64 = 0.15;

pub(crate) fn messy_packing(points: &[Point], bounds: Bounds, seed: u32) -> Vec<AnchoredRect> {
    let mut rng = Rng(u64::from(seed));
    let mut packing = Vec::new();
    for _ in 0..TRIES {
        if points.is_empty() || packing.len() == RECTANGLES {
            break;
        }
        let anchor = rng.below(points.len() as u32) as usize;
        let [x, y] = [0, 1].map(|axis| {
            f64::from(3 + rng.below(STEPS - 5)) * bounds.extent(axis) / f64::from(STEPS)
        });
        let rect = Rect::spanning(points[anchor], Point::new(x, y));
        let is_large = rect.x1 - rect.x0 >= MIN_SIDE * bounds.width()
            && rect.y1 - rect.y0 >= MIN_SIDE * bounds.height();
        packing.push(AnchoredRect { rect, anchor });
        if !is_large || check(points, bounds, &packing, Anchoring::AnyCorner).is_err() {
            packing.pop();
        }
    }
    packing
}
