//! Two moves of the proof, carried out on given points.

use crate::grid::Walls;
use crate::side::Site;
use crate::{AnchoredRect, Bounds, Error, Grid, Point, Rect, Side, Solution};
use serde::Serialize;

/// A packing with a wall that no point introduced (Lemma 4).
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub(crate) struct LooseWall {
    rectangles: Vec<AnchoredRect>,
    /// A flat rectangle.
    wall: Rect,
    covered_area: f64,
}

/// Grows rectangles from two opposite points, or from one if there are no such two, up to a wall
/// that stands `position` (0 to 1) of the way across Q.
pub(crate) fn loose_wall(
    points: &[Point],
    bounds: Bounds,
    position: f64,
) -> Result<Option<LooseWall>, Error> {
    let sites = Site::admit_all(points, bounds)?;
    let first_on = |side: Side| sites.iter().position(|site| site.side == side);
    let anchors = [[Side::Left, Side::Right], [Side::Bottom, Side::Top]]
        .into_iter()
        .find_map(|[low, high]| Some(vec![first_on(low)?, first_on(high)?]))
        .unwrap_or_else(|| (0..sites.len().min(1)).collect());

    let piece = |anchor: usize| {
        let Site { side, at } = sites[anchor];
        let size = [bounds.width(), bounds.height()];
        let (length, depth) = (size[side.axis()], size[1 - side.axis()]);
        let along = if 2.0 * at < length { [at, length] } else { [0.0, at] };
        let wall = position * depth;
        let orient = |across| match side.axis() {
            0 => Rect::new(along, across),
            _ => Rect::new(across, along),
        };
        let rect = orient([[0.0, wall], [wall, depth]][side.end()]);
        (AnchoredRect { rect, anchor }, orient([wall, wall]))
    };
    let (mut rectangles, walls): (Vec<_>, Vec<_>) = anchors.into_iter().map(piece).unzip();
    rectangles.retain(|piece| piece.rect.has_interior());
    let covered_area = rectangles.iter().fold(0.0, |sum, piece| sum + piece.rect.area());
    Ok(walls.into_iter().reduce(Rect::union).map(|wall| LooseWall {
        rectangles,
        wall,
        covered_area,
    }))
}

/// A hole, and the point whose line crosses it unless it is a cell.
#[derive(Serialize)]
pub(crate) struct Split {
    packing: Solution,
    cutter: Option<usize>,
}

/// Starts with all of Q as the hole. While a line crosses the hole, one of the two parts can be the
/// hole instead (Lemma 9); this takes the larger such part, so that the next cut shows well.
pub(crate) fn splits(grid: &Grid) -> Vec<Split> {
    let mut walls: Walls = [grid.vertical(), grid.horizontal()].map(|lines| [0, lines.len() + 1]);
    let mut steps = Vec::new();
    while let Some(packing) = grid.packing_around(walls) {
        let crossing = (0..2).flat_map(|axis| {
            let inner = walls[axis][0] + 1..walls[axis][1];
            inner.filter_map(move |wall| Some((grid.line(axis, wall)?.anchor, axis, wall)))
        });
        let cut = crossing.min();
        steps.push(Split { packing, cutter: cut.map(|(anchor, ..)| anchor) });
        let Some((_, axis, wall)) = cut else { break };
        let parts = [0, 1].map(|end| {
            let mut part = walls;
            part[axis][end] = wall;
            part
        });
        let area = |part: &Walls| grid.rect_between(*part).area();
        let possible = parts.into_iter().filter(|&part| grid.obstruction_between(part).is_none());
        let Some(part) = possible.max_by(|a, b| area(a).total_cmp(&area(b))) else { break };
        walls = part;
    }
    steps
}
