//! Moving a loose wall sideways, in a direction that loses no area (Lemma 4).

use super::Step;
use super::axes::first_stop;
use crate::exact::compare_total_lengths;
use crate::walls::walls;
use crate::{AnchoredRect, Bounds, Point, Rect, Wall};
use std::cmp::Ordering;

/// Trying every loose wall for every slide takes quartic time, so larger packings try only one.
const MAX_PLANNED: usize = 24;

/// A loose wall's move, up to the first wall that it joins or else the edge of Q.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Slide {
    /// The wall before it moved.
    pub wall: Wall,
    /// Its new x if it is vertical, its new y if it is horizontal.
    pub to: f64,
    /// The total length of the rectangles' sides on it: those to its left or below, then the
    /// others. The longer total pushes the shorter back. Both are rounded.
    pub lengths: [f64; 2],
    /// Whether the totals are exactly equal, so that neither direction changes the area.
    pub tie: bool,
    /// Where it would have stopped in the opposite direction.
    pub other_to: f64,
    /// The packing that the opposite direction would have given.
    pub other_rectangles: Vec<AnchoredRect>,
}

/// The next slide with the packing after it, unless no wall is loose. For the sake of a short
/// proof, it is the one that leaves the fewest loose walls.
pub(super) fn next(
    step: &Step,
    points: &[Point],
    bounds: Bounds,
) -> Option<(Slide, Vec<AnchoredRect>)> {
    let tries = if step.rectangles.len() <= MAX_PLANNED { usize::MAX } else { 1 };
    let loose = step.walls.iter().filter(|wall| wall.loose).take(tries);
    let slides = loose.flat_map(|&wall| harmless_slides(wall, step, bounds));
    let outcomes = slides.map(|slide| {
        let packing = moved(&step.rectangles, slide.wall, slide.to);
        (slide, packing)
    });
    outcomes.min_by_key(|(_, packing)| {
        walls(points, bounds, packing).iter().filter(|wall| wall.loose).count()
    })
}

/// The wall's slides that lose nothing: one, or both in a tie.
fn harmless_slides(wall: Wall, step: &Step, bounds: Bounds) -> Vec<Slide> {
    let axis = wall.axis();
    let in_the_way = |other: &&Wall| other.axis() == axis && other.reaches(wall.span());
    let [down, up] = [0.0, bounds.extent(axis)].map(|edge| {
        let stops = step.walls.iter().filter(in_the_way).map(|other| other.at());
        first_stop(wall.at(), edge, stops)
    });

    let lower = sides_on(wall, &step.rectangles, 1);
    let higher = sides_on(wall, &step.rectangles, 0);
    let balance = compare_total_lengths(&lower, &higher);
    let slide = |to, other_to| Slide {
        wall,
        to,
        lengths: [total_length(&lower), total_length(&higher)],
        tie: balance.is_eq(),
        other_to,
        other_rectangles: moved(&step.rectangles, wall, other_to),
    };
    match balance {
        Ordering::Greater => vec![slide(up, down)],
        Ordering::Less => vec![slide(down, up)],
        Ordering::Equal => vec![slide(up, down), slide(down, up)],
    }
}

/// Whether the rectangle's low side (`end` 0) or high side (`end` 1) is part of the wall.
fn has_side_on(wall: Wall, rect: Rect, end: usize) -> bool {
    let axis = wall.axis();
    rect.span(axis)[end] == wall.at() && wall.reaches(rect.span(1 - axis))
}

/// The spans of the rectangles that have the given end on the wall.
fn sides_on(wall: Wall, packing: &[AnchoredRect], end: usize) -> Vec<[f64; 2]> {
    let touching = packing.iter().filter(|piece| has_side_on(wall, piece.rect, end));
    touching.map(|piece| piece.rect.span(1 - wall.axis())).collect()
}

fn total_length(spans: &[[f64; 2]]) -> f64 {
    spans.iter().fold(0.0, |sum, [low, high]| sum + (high - low))
}

/// The packing with the wall at `to`, less any rectangle that this flattens.
fn moved(packing: &[AnchoredRect], wall: Wall, to: f64) -> Vec<AnchoredRect> {
    let mut result = Vec::new();
    for &AnchoredRect { rect, anchor } in packing {
        let mut span = rect.span(wall.axis());
        if let Some(end) = (0..2).find(|&end| has_side_on(wall, rect, end)) {
            span[end] = to;
        }
        let rect = rect.with_span(wall.axis(), span);
        if rect.has_interior() {
            result.push(AnchoredRect { rect, anchor });
        }
    }
    result
}
