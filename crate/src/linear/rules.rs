//! The five shapes of an optimal packing (Theorem 2), each written once.

use super::{Summary, Symmetry, symmetry::View};
use crate::Side::{Bottom, Left, Right, Top};
use crate::exact::compare_areas;
use crate::{Bounds, Point, Rect, work};

/// The shape of a packing, up to rotation and reflection.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rule {
    /// Rule 1: one rectangle leaves a strip along a side, or covers Q from a corner.
    Edge,
    /// Rule 2a: two rectangles leave a corner.
    Corner,
    /// Rule 2b: two rectangles leave a strip between them, or meet and cover Q.
    Slab,
    /// Rule 3: three rectangles leave a notch in a side.
    Notch,
    /// Rule 4: four rectangles turn round a hole that touches no side.
    Pinwheel,
}

/// What one rule makes of the points in one symmetry.
pub(crate) struct Candidate {
    pub rule: Rule,
    pub hole: Rect,
    /// Each anchor with its rectangle.
    pub pieces: Vec<(Point, Rect)>,
}

impl Rule {
    pub(crate) const ALL: [Self; 5] =
        [Self::Edge, Self::Corner, Self::Slab, Self::Notch, Self::Pinwheel];

    /// The rule's number in the paper: `"1"`, `"2a"`, `"2b"`, `"3"` or `"4"`.
    pub fn number(self) -> &'static str {
        ["1", "2a", "2b", "3", "4"][self as usize]
    }

    /// The packing of this shape with the least hole, if the sides have the points for one.
    pub(crate) fn apply(self, view: &View) -> Option<Candidate> {
        work::count(1);
        let Rect { x0: left, y0: bottom, x1: right, y1: top } = view.frame;
        let full_height = [bottom, top];
        let either = &[Bottom, Top];
        let leave = |xs, ys, pieces: &[(Point, [f64; 2], [f64; 2])]| {
            let in_q = |xs, ys| view.symmetry.undo_rect(Rect::new(xs, ys));
            let pieces = pieces.iter().map(|&(p, xs, ys)| (view.symmetry.undo(p), in_q(xs, ys)));
            // A point on a corner of Q can flatten a rectangle.
            let pieces = pieces.filter(|(_, rect)| rect.has_interior()).collect();
            Some(Candidate { rule: self, hole: in_q(xs, ys), pieces })
        };
        match self {
            Self::Edge => {
                let p = view.first(either)?;
                leave([left, p.x], full_height, &[(p, [p.x, right], full_height)])
            }
            Self::Corner => {
                let (p, q) = (view.first(&[Left])?, view.first(either)?);
                let pieces = [(p, [left, q.x], [p.y, top]), (q, [q.x, right], full_height)];
                leave([left, q.x], [bottom, p.y], &pieces)
            }
            Self::Slab => {
                let (p, q) = view.closest(either, either)?;
                let pieces = [(p, [left, p.x], full_height), (q, [q.x, right], full_height)];
                leave([p.x, q.x], full_height, &pieces)
            }
            Self::Notch => {
                let (p, q) = view.closest(&[Bottom], either)?;
                let r = view.first(&[Left])?;
                let pieces = [
                    (p, [left, p.x], [bottom, r.y]),
                    (q, [q.x, right], full_height),
                    (r, [left, q.x], [r.y, top]),
                ];
                leave([p.x, q.x], [bottom, r.y], &pieces)
            }
            Self::Pinwheel => {
                let (p, q) = view.closest(&[Bottom], &[Top])?;
                let (r, s) = view.closest(&[Right], &[Left])?;
                let pieces = [
                    (p, [left, p.x], [bottom, s.y]),
                    (s, [left, q.x], [s.y, top]),
                    (q, [q.x, right], [r.y, top]),
                    (r, [p.x, right], [bottom, r.y]),
                ];
                leave([p.x, q.x], [r.y, s.y], &pieces)
            }
        }
    }
}

impl Candidate {
    /// All 40 tries, rule by rule. This order breaks ties, in favour of fewer rectangles.
    pub fn all(axes: [Summary; 2], bounds: Bounds) -> impl Iterator<Item = Option<Self>> {
        let views = Symmetry::all().map(|symmetry| symmetry.view(axes, bounds));
        (0..Rule::ALL.len() * views.len()).map(move |i| Rule::ALL[i / 8].apply(&views[i % 8]))
    }

    /// The first candidate with the least hole.
    pub fn best(axes: [Summary; 2], bounds: Bounds) -> Option<Self> {
        Self::least(Self::all(axes, bounds).flatten())
    }

    pub fn least(candidates: impl Iterator<Item = Self>) -> Option<Self> {
        candidates.reduce(|best, next| if next.beats(&best) { next } else { best })
    }

    pub fn beats(&self, other: &Self) -> bool {
        self.hole != other.hole && compare_areas(&self.hole, &other.hole).is_lt()
    }
}
