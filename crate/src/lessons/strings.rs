//! A few candidate rectangles as strings that cross exactly when the rectangles conflict (Figure 2).
//!
//! A string comes in from outside Q beside its anchor, runs once round the inside of its rectangle,
//! and stops just short of itself. It stays within half a cell of the outline, so:
//!
//! - rectangles that only touch have strings that do not;
//! - if two overlap, either their loops cross, or one loop holds the other and is crossed by its tail;
//! - the tails of two rectangles with one anchor change places outside Q.

use crate::{AnchoredRect, Bounds, Error, Point, Rect, solve};
use serde::Serialize;
use tsify::Tsify;

/// The room between a string and its rectangle or the next string, as a share of Q's longer side.
const SPACING: f64 = 0.024;
/// How far a tail reaches out of Q, likewise.
const REACH: f64 = 0.056;
/// A bend, or the opening of a loop, takes this share of the spacing, so no other string gets into it.
const BEND: f64 = 0.8;
/// The sides that a rival to the optimum aims for, as a share of Q's.
const RIVAL_SIZE: f64 = 0.3;

#[tsify::declare]
type Pair = [f64; 2];

#[derive(Serialize, Tsify)]
pub struct Strings {
    strings: Vec<Curve>,
    crossings: Vec<Pair>,
}

#[derive(Serialize, Tsify)]
struct Curve {
    rectangle: AnchoredRect,
    /// Whether the rectangle belongs to the optimum.
    chosen: bool,
    /// From the end outside Q.
    path: Vec<Pair>,
}

pub(crate) fn strings(points: &[Point], bounds: Bounds) -> Result<Strings, Error> {
    let size = [bounds.width(), bounds.height()];
    let best = solve(points, bounds)?.rectangles;
    let points: Vec<Pair> = points.iter().map(|p| [p.x, p.y]).collect();
    let mut shown = [best.clone(), rivals(&points, size, &best)].concat();
    // Smaller rectangles run further in, which keeps the crossings few.
    shown.sort_by(|a, b| b.rect.area().total_cmp(&a.rect.area()));

    let sheet = Sheet { points: &points, size, shown: &shown };
    let curve = |(index, &rectangle)| Curve {
        rectangle,
        chosen: best.contains(&rectangle),
        path: sheet.path(index),
    };
    let strings: Vec<Curve> = shown.iter().enumerate().map(curve).collect();
    let mut crossings = Vec::new();
    for (index, one) in strings.iter().enumerate() {
        for a in one.path.windows(2) {
            let earlier = strings[..index].iter().flat_map(|other| other.path.windows(2));
            crossings.extend(earlier.filter_map(|b| crossing(a, b)));
        }
    }
    Ok(Strings { strings, crossings })
}

/// Two or three candidates that lose, if there are so many. No anchor gets more than two rectangles.
fn rivals(points: &[Pair], size: Pair, best: &[AnchoredRect]) -> Vec<AnchoredRect> {
    let rival = |anchor: usize| {
        let (at, own) = (points[anchor], best.iter().find(|r| r.anchor == anchor));
        let along = along(at, size);
        let far = [0, 1].map(|axis| {
            let is_onward = match own {
                Some(own) if axis == along => span(own.rect, axis)[0] < at[axis],
                _ => at[axis] < size[axis] / 2.0,
            };
            let miss = |line: &f64| ((line - at[axis]).abs() - RIVAL_SIZE * size[axis]).abs();
            let lines = points.iter().map(|p| p[axis]).chain([0.0, size[axis]]);
            let ahead = lines.filter(|&line| line != at[axis] && (line > at[axis]) == is_onward);
            ahead.min_by(|a, b| miss(a).total_cmp(&miss(b)))
        });
        let rect = Rect::spanning(at.into(), Point::new(far[0]?, far[1]?));
        Some(AnchoredRect { rect, anchor })
    };
    let is_idle = |&index: &usize| {
        !points[..index].contains(&points[index]) && best.iter().all(|r| r.anchor != index)
    };
    let mut twins = best.iter().filter_map(|r| rival(r.anchor));
    let idle = (0..points.len()).filter(is_idle).filter_map(rival);
    let wanted = if best.len() > 2 { 2 } else { 3 };
    twins.next().into_iter().chain(idle).chain(twins).take(wanted).collect()
}

/// The axis of the side that a point is on.
fn along(point: Pair, size: Pair) -> usize {
    usize::from(point[1] != 0.0 && point[1] != size[1])
}

fn span(rect: Rect, axis: usize) -> Pair {
    [[rect.x0, rect.x1], [rect.y0, rect.y1]][axis]
}

/// The rectangles that are shown together, largest first.
struct Sheet<'a> {
    points: &'a [Pair],
    size: Pair,
    shown: &'a [AnchoredRect],
}

/// Where a string runs beside one edge of its rectangle.
#[derive(Clone, Copy)]
struct Lane {
    at: f64,
    /// From there to where a bend ends, inwards.
    bend: f64,
}

impl Sheet<'_> {
    /// Q's longer side, in the measure of one axis. Beyond ten to one, Q is drawn stretched.
    fn unit(&self, axis: usize) -> f64 {
        self.size[0].max(self.size[1]).min(10.0 * self.size[axis])
    }

    /// A rectangle's lanes on one axis: beside its anchor, and then away from it.
    fn lanes(&self, index: usize, axis: usize) -> [Lane; 2] {
        let AnchoredRect { rect, anchor } = self.shown[index];
        let edges = span(rect, axis);
        let near = usize::from(edges[1] == self.points[anchor][axis]);
        [near, 1 - near].map(|end| {
            let (edge, inwards) = (edges[end], [1.0, -1.0][end]);
            let lines = self.shown.iter().flat_map(|other| span(other.rect, axis));
            let distances = lines.map(|line| (line - edge) * inwards);
            let cell = distances.filter(|&distance| distance > 0.0).fold(f64::INFINITY, f64::min);
            let sharing = |among: &[AnchoredRect]| {
                among.iter().filter(|other| span(other.rect, axis)[end] == edge).count() as f64
            };
            let room = cell / 2.0 / (sharing(self.shown) + 1.0);
            let step = inwards * room.min(SPACING * self.unit(axis));
            Lane { at: edge + step * sharing(&self.shown[..=index]), bend: BEND * step }
        })
    }

    fn path(&self, index: usize) -> Vec<Pair> {
        let anchor = self.shown[index].anchor;
        let u = along(self.points[anchor], self.size);
        let v = 1 - u;
        let ([near, far], [shore, deep]) = (self.lanes(index, u), self.lanes(index, v));

        let is_twin = |&other: &usize| other != index && self.shown[other].anchor == anchor;
        let twin = (0..self.shown.len()).find(is_twin);
        let start = twin.map_or(near.at, |twin| self.lanes(twin, u)[0].at);
        let out = |share: f64| {
            self.points[anchor][v] - shore.bend.signum() * share * REACH * self.unit(v)
        };
        let mut path = vec![[start, out(1.0)], [near.at, out(0.4)]];
        path.extend(bend(near, deep));
        path.extend(bend(far, deep).rev());
        path.extend(bend(far, shore));
        path.push([near.at + near.bend, shore.at]);
        path.iter().map(|place| [place[u], place[v]]).collect()
    }
}

/// A quarter turn from the first lane into the second.
fn bend(from: Lane, to: Lane) -> impl DoubleEndedIterator<Item = Pair> {
    let shares = [0.0, 0.076, 0.293, 0.617, 1.0];
    (0..5).map(move |i| [from.at + from.bend * shares[i], to.at + to.bend * shares[4 - i]])
}

/// Where two segments cross.
fn crossing(a: &[Pair], b: &[Pair]) -> Option<Pair> {
    let turn =
        |p: Pair, q: Pair, r: Pair| (q[0] - p[0]) * (r[1] - p[1]) - (q[1] - p[1]) * (r[0] - p[0]);
    let sides = |of: &[Pair], line: &[Pair]| [0, 1].map(|end| turn(line[0], line[1], of[end]));
    let straddles = |[p, q]: Pair| p.min(q) < 0.0 && p.max(q) > 0.0;
    let [before, after] = sides(a, b);
    let place = |axis: usize| a[0][axis] + (a[1][axis] - a[0][axis]) * (before / (before - after));
    (straddles([before, after]) && straddles(sides(b, a))).then(|| [0, 1].map(place))
}
