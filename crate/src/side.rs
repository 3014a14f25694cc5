//! Positions on the boundary of Q.

use crate::{Bounds, Error, Point, work};

/// A side of Q. Q's corners count as part of the bottom and the top.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    /// y = 0.
    Bottom,
    /// y = height.
    Top,
    /// x = 0.
    Left,
    /// x = width.
    Right,
}

impl Side {
    #[cfg(feature = "wasm")]
    pub(crate) const ALL: [Self; 4] = [Self::Bottom, Self::Top, Self::Left, Self::Right];

    #[cfg(feature = "wasm")]
    pub(crate) fn opposite(self) -> Self {
        [Self::Top, Self::Bottom, Self::Right, Self::Left][self as usize]
    }

    /// The axis that the side runs along: 0 for x, 1 for y.
    pub(crate) fn axis(self) -> usize {
        self as usize / 2
    }

    /// Which of its axis's two sides it is: 0 for the one through the origin, else 1.
    pub(crate) fn end(self) -> usize {
        self as usize % 2
    }
}

/// A boundary point, as its side and its coordinate along that side.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Site {
    pub side: Side,
    pub at: f64,
}

impl Site {
    /// The site of a point that lies exactly on the boundary.
    pub fn of(Point { x, y }: Point, bounds: Bounds) -> Self {
        let (side, at) = if y == 0.0 {
            (Side::Bottom, x)
        } else if y == bounds.height() {
            (Side::Top, x)
        } else if x == 0.0 {
            (Side::Left, y)
        } else {
            (Side::Right, y)
        };
        Self { side, at }
    }

    #[cfg(feature = "wasm")]
    pub fn point(self, bounds: Bounds) -> Point {
        let axis = self.side.axis();
        let level = [0.0, bounds.extent(1 - axis)][self.side.end()];
        if axis == 0 { Point::new(self.at, level) } else { Point::new(level, self.at) }
    }

    /// The site of the input point at `index`.
    pub fn admit(point: Point, index: usize, bounds: Bounds) -> Result<Self, Error> {
        let admitted = bounds.admit(point, index)?;
        if bounds.is_on_boundary(admitted) {
            Ok(Self::of(admitted, bounds))
        } else {
            Err(Error::OffBoundary { index, point, bounds })
        }
    }

    pub fn admit_all(
        points: &[impl Copy + Into<Point>],
        bounds: Bounds,
    ) -> Result<Vec<Self>, Error> {
        Error::check_count(points.len(), crate::MAX_POINTS)?;
        let mut sites = Vec::with_capacity(points.len());
        for (index, &point) in points.iter().enumerate() {
            sites.push(Self::admit(point.into(), index, bounds)?);
        }
        work::count(points.len());
        Ok(sites)
    }

    /// A number that orders an axis's sites by coordinate, then by side. Doubles that are not
    /// negative have their sign bit free, and order as their bits do.
    pub fn key(self) -> u64 {
        self.at.to_bits() << 1 | self.side.end() as u64
    }
}

/// A site's key with its point's index. The order is the order along an axis.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Entry {
    pub key: u64,
    pub index: usize,
}

impl Entry {
    pub fn at(self) -> f64 {
        f64::from_bits(self.key >> 1)
    }

    pub fn end(self) -> usize {
        (self.key & 1) as usize
    }

    /// The sites that lie along `axis`, in order.
    pub fn along(axis: usize, sites: &[Site]) -> Vec<Self> {
        let mut entries = Vec::new();
        // The sort is stable, so this order breaks its ties as `key` and `index` would.
        for end in 0..2 {
            work::count(sites.len());
            let on_side = |(_, site): &(usize, &Site)| site.side as usize == 2 * axis + end;
            let sites = sites.iter().enumerate().filter(on_side);
            entries.extend(sites.map(|(index, site)| Self { key: site.key(), index }));
        }
        crate::radix::sort(&mut entries, Self::at);
        entries
    }
}
