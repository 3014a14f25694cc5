//! Moves a packing onto the grid. A stray line carries a rectangle's side, and is neither a line of
//! Λ nor a side of Q. All the sides on one stray line move together, the way that loses no area.

use super::boxes::lines_along;
use crate::exact::compare_total_lengths;
use crate::{AnchoredRect, Bounds, Grid};
use serde::Serialize;
use tsify::Tsify;

/// Total lengths that differ by at most this fraction tie, as 0.4 − 0.1 and 0.3 should.
const TIE: f64 = 1e-9;

/// One stray line's move to the next parallel line.
#[derive(Serialize, Tsify)]
pub struct StrayMove {
    /// The coordinate that changes: 0 for x, 1 for y.
    pub(super) axis: usize,
    pub(super) from: f64,
    pub(super) to: f64,
    /// The next parallel line on each side of `from`, the lower first. `to` is one of them.
    pub(super) limits: [f64; 2],
    /// Whether neither direction changes the area by more than a rounding error.
    pub(super) tie: bool,
    /// The packing after the move, less any rectangle that the move flattens.
    pub(super) rectangles: Vec<AnchoredRect>,
}

/// The moves that take a legal packing onto the grid, in order.
pub(crate) fn moves_onto_grid(
    grid: &Grid,
    bounds: Bounds,
    packing: &[AnchoredRect],
) -> Vec<StrayMove> {
    let fixed = [0, 1].map(|axis| lines_along(grid, bounds, axis));
    let first = next_move(&fixed, packing);
    std::iter::successors(first, |last| next_move(&fixed, &last.rectangles)).collect()
}

/// The first line to move is one with rectangles on both sides, if there is one, since it shows most.
fn next_move(fixed: &[Vec<f64>; 2], packing: &[AnchoredRect]) -> Option<StrayMove> {
    let sides = |axis: usize| packing.iter().flat_map(move |piece| piece.rect.span(axis));
    // The spans of the rectangles that end on the line, and of those that begin on it.
    let spans_on = |axis: usize, at: f64| {
        [1, 0].map(|end| {
            let touching = packing.iter().filter(|piece| piece.rect.span(axis)[end] == at);
            touching.map(|piece| piece.rect.span(1 - axis)).collect::<Vec<_>>()
        })
    };
    let lines = (0..2).flat_map(|axis| sides(axis).map(move |at| (axis, at)));
    let strays = lines.filter(|(axis, at)| !fixed[*axis].contains(at));
    let (axis, from) =
        strays.min_by_key(|&(axis, at)| spans_on(axis, at).iter().any(Vec::is_empty))?;

    let parallel = || fixed[axis].iter().copied().chain(sides(axis));
    let limits = [
        parallel().filter(|&at| at < from).fold(f64::MIN, f64::max),
        parallel().filter(|&at| at > from).fold(f64::MAX, f64::min),
    ];
    let [lower, higher] = spans_on(axis, from);
    let balance = compare_total_lengths(&lower, &higher);
    let to = limits[usize::from(balance.is_ge())];
    let moved = packing.iter().map(|&AnchoredRect { rect, anchor }| {
        let span = rect.span(axis).map(|at| if at == from { to } else { at });
        AnchoredRect { rect: rect.with_span(axis, span), anchor }
    });
    let rectangles = moved.filter(|piece| piece.rect.has_interior()).collect();
    let [a, b] =
        [lower, higher].map(|spans| spans.iter().map(|[low, high]| high - low).sum::<f64>());
    Some(StrayMove { axis, from, to, limits, tie: (a - b).abs() <= TIE * a.max(b), rectangles })
}
