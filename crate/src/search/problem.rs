//! The problem restated on the lines through the points, where some optimal packing lies.

use crate::{Anchoring, Bounds, Point, Rect};

/// A crossing of two grid lines, by their indices. There are at most 202 lines each way.
pub(super) type Crossing = [u8; 2];

/// A direction from an anchor: for each axis, the mask whose XOR makes indices increase that way.
pub(super) type Quadrant = [u8; 2];

pub(super) fn mirror([x, y]: Crossing, [flip_x, flip_y]: Quadrant) -> Crossing {
    [x ^ flip_x, y ^ flip_y]
}

/// A rectangle between grid lines.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Block {
    pub x0: u8,
    pub x1: u8,
    pub y0: u8,
    pub y1: u8,
}

impl Block {
    /// What an unused anchor holds. It has no area and overlaps nothing.
    pub const NONE: Self = Self { x0: 0, x1: 0, y0: 0, y1: 0 };

    pub fn spanning([ax, ay]: Crossing, [bx, by]: Crossing) -> Self {
        Self { x0: ax.min(bx), x1: ax.max(bx), y0: ay.min(by), y1: ay.max(by) }
    }

    /// Whether the interiors meet or, if one block is a point, the other surrounds it.
    pub fn overlaps(self, to: Self) -> bool {
        (self.x0 < to.x1) & (to.x0 < self.x1) & (self.y0 < to.y1) & (to.y0 < self.y1)
    }

    pub fn touches(self, to: Self) -> bool {
        (self.x0 <= to.x1) & (to.x0 <= self.x1) & (self.y0 <= to.y1) & (to.y0 <= self.y1)
    }

    pub fn contains(self, part: Self) -> bool {
        (self.x0 <= part.x0) & (part.x1 <= self.x1) & (self.y0 <= part.y0) & (part.y1 <= self.y1)
    }

    pub fn intersection(self, other: Self) -> Self {
        let (x0, x1) = (self.x0.max(other.x0), self.x1.min(other.x1));
        let (y0, y1) = (self.y0.max(other.y0), self.y1.min(other.y1));
        if x0 < x1 && y0 < y1 { Self { x0, x1, y0, y1 } } else { Self::NONE }
    }

    pub fn hull(self, other: Self) -> Self {
        let (x0, x1) = (self.x0.min(other.x0), self.x1.max(other.x1));
        Self { x0, x1, y0: self.y0.min(other.y0), y1: self.y1.max(other.y1) }
    }

    /// The block among `lines`, the positions of the vertical lines and of the horizontal ones.
    pub fn rect(self, [xs, ys]: &[Vec<f64>; 2]) -> Rect {
        let span = |lines: &[f64], from, to| [lines[usize::from(from)], lines[usize::from(to)]];
        Rect::new(span(xs, self.x0, self.x1), span(ys, self.y0, self.y1))
    }
}

/// The problem in grid indices. A packing is a block for each anchor.
pub(super) struct Problem {
    /// The lines in Q's own coordinates.
    pub lines: [Vec<f64>; 2],
    /// The same lines with Q scaled to the unit square, where the search measures every area.
    pub unit: [Vec<f64>; 2],
    /// Q.
    pub whole: Block,
    /// The distinct points.
    pub anchors: Vec<Crossing>,
    /// The same points as blocks, which as obstacles keep rectangles empty.
    pub points: Vec<Block>,
    /// The lowest index in the input of each.
    pub indices: Vec<usize>,
    /// The directions in which a rectangle may reach from its anchor.
    pub quadrants: &'static [Quadrant],
}

impl Problem {
    pub fn new(input: &[Point], bounds: Bounds, anchoring: Anchoring) -> Self {
        let sides = [bounds.width(), bounds.height()];
        let mut lines = sides.map(|side| vec![0.0, side]);
        let rank = |lines: &[f64], value: f64| lines.partition_point(|&line| line < value);
        for point in input {
            for (lines, value) in lines.iter_mut().zip([point.x, point.y]) {
                let at = rank(lines, value);
                if lines[at] != value {
                    lines.insert(at, value);
                }
            }
        }
        let crossing = |x, y| [rank(&lines[0], x) as u8, rank(&lines[1], y) as u8];
        let (mut anchors, mut points, mut indices) = (Vec::new(), Vec::new(), Vec::new());
        for (index, point) in input.iter().enumerate() {
            let anchor = crossing(point.x, point.y);
            if !anchors.contains(&anchor) {
                anchors.push(anchor);
                points.push(Block::spanning(anchor, anchor));
                indices.push(index);
            }
        }
        let whole = Block::spanning([0, 0], crossing(sides[0], sides[1]));
        let unit = [0, 1].map(|axis| lines[axis].iter().map(|line| line / sides[axis]).collect());
        let quadrants: &[Quadrant] = match anchoring {
            Anchoring::AnyCorner => &[[0, 0], [255, 0], [0, 255], [255, 255]],
            Anchoring::LowerLeft => &[[0, 0]],
        };
        Self { lines, unit, whole, anchors, points, indices, quadrants }
    }

    pub fn is_lower_left(&self) -> bool {
        self.quadrants.len() == 1
    }

    /// The block's fraction of Q.
    pub fn area(&self, block: Block) -> f64 {
        block.rect(&self.unit).area()
    }

    pub fn covered(&self, packing: &[Block]) -> f64 {
        packing.iter().map(|&block| self.area(block)).sum()
    }
}
